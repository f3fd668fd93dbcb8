// SPDX-License-Identifier: GPL-2.0
/* The parallel bus: 4 or 8 data lines, strobed by E (68 series) or WR and RD (80 series). */
#include <linux/bitops.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/processor.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "../s6a00xx.h"
#include "match.h"

/* The worst of the datasheets, at their lowest supply. */
#define SETUP_NS	60	/* RS, R/W and CS before the strobe */
#define HOLD_NS		50	/* those and the data after it */
#define PULSE_NS	450	/* longer than data setup and read delay too */

#define CLOCK_TRIALS	24

/* The clock rounds to nanoseconds, so the difference of two times is off by less than this. */
#define ROUNDING_NS	2

/*
 * The link starts an access this long before the chip is ready, to hide the time that
 * the code takes to get from the link's timer to the strobe.
 */
#define LEAD_NS		700

/*
 * If the gap between a byte's two strobes is at least this long, the second nibble is put
 * on the lines during it. Otherwise it is set together with its strobe.
 */
#define LONG_GAP_NS	150

enum line {
	LINE_RS = 8,	/* the data lines come first */
	LINE_RW,
	LINE_CS,
	LINE_RD,
	LINE_STROBE,	/* E or WR */
	LINE_E2,	/* for the lower half of a 40x4 */
	LINES
};

#define STROBES		(BIT(LINE_STROBE) | BIT(LINE_E2))

/**
 * struct s6a00xx_gpio - a parallel bus
 * @bus: what the link sees of it
 * @lines: by &enum line; NULL where not wired
 * @wired: a bit for each of those that is
 * @levels: what the outputs were last set to
 * @stale: a transfer failed, so that @levels and @reading mean nothing
 * @reading: the data lines are inputs
 * @slow: some line is behind another bus, such as I2C
 * @loses_errors: the driver of such a line does not say when it fails to set a value
 * @write_pulse_ns: length of a strobe for a write
 * @read_pulse_ns: and for a read
 * @rest_ns: the chip's strobe cycle minus @write_pulse_ns
 * @gap_ns: time from the end of a strobe to the next
 * @pulse_at: when the next strobe may begin
 */
struct s6a00xx_gpio {
	struct s6a00xx_bus bus;
	struct gpio_desc *lines[LINES];
	unsigned long wired;
	unsigned long levels;
	bool stale;
	bool reading;
	bool slow;
	bool loses_errors;
	unsigned int write_pulse_ns;
	unsigned int read_pulse_ns;
	unsigned int rest_ns;
	unsigned int gap_ns;
	ktime_t pulse_at;
};

static struct s6a00xx_gpio *to_gpio(struct s6a00xx_bus *bus)
{
	return container_of(bus, struct s6a00xx_gpio, bus);
}

static unsigned long data_lines(const struct s6a00xx_gpio *gpio)
{
	return GENMASK(gpio->bus.width - 1, 0);
}

/* If both halves of a 40x4 are selected, they are written one after the other. */
static enum line first_strobe(const struct s6a00xx_bus *bus)
{
	return bus->halves == S6A00XX_LOWER ? LINE_E2 : LINE_STROBE;
}

static enum line last_strobe(const struct s6a00xx_bus *bus)
{
	return bus->halves & S6A00XX_LOWER ? LINE_E2 : LINE_STROBE;
}

/* Times a loop of @spins. The result is a whole number of the clock's steps, and never 0. */
static unsigned int time_some_steps(unsigned int spins)
{
	ktime_t start = ktime_get_raw(), now;

	while (spins--)
		cpu_relax();
	do {
		now = ktime_get_raw();
	} while (now == start);

	return now - start;
}

/*
 * Returns how far the clock may be behind the true time, which is one step of its
 * counter: 1000 ns on a Raspberry Pi 1 or Zero, 53 on a 2 or 3, and 19 on a 4 or 5.
 *
 * Reading the clock can take several steps. So this times loops of different lengths,
 * and takes the least difference between two times. That is at least one step.
 */
static unsigned int measure_clock_tick(void)
{
	unsigned int times[CLOCK_TRIALS] = {}, least = UINT_MAX;
	unsigned int i, j, difference;

	for (i = 1; i < CLOCK_TRIALS; i++) {
		times[i] = time_some_steps(i);
		for (j = 0; j < i; j++) {
			difference = max(times[i], times[j]) - min(times[i], times[j]);
			if (difference >= ROUNDING_NS)
				least = min(least, difference);
		}
	}

	return least + ROUNDING_NS;
}

/* Returns a deadline that is at least @ns from now, even if the clock lags by a step. */
static ktime_t deadline_in(const struct s6a00xx_gpio *gpio, unsigned int ns)
{
	return ktime_add_ns(ktime_get(), gpio->bus.clock_tick_ns + ns);
}

/* ndelay() will not do: it overshoots, and on a 1 MHz timer it can return at once. */
static void spin_until(ktime_t end)
{
	spin_until_cond(ktime_get() >= end);
}

/*
 * Waits out the last strobe's hold time. Call it before changing lines other than a strobe.
 * A new strobe needs no call, since gap_ns includes this time.
 */
static void keep_hold_time(const struct s6a00xx_gpio *gpio)
{
	spin_until(ktime_add_ns(gpio->bus.strobed_at, HOLD_NS));
}

/*
 * A Raspberry Pi 5's writes are posted, and may arrive in a bunch whatever delay
 * was between them. A read returns only when they have arrived.
 */
static void await_writes(struct s6a00xx_gpio *gpio, enum line line)
{
	if (!gpio->slow)
		gpiod_get_raw_value(gpio->lines[line]);
}

static int note_failure(struct s6a00xx_gpio *gpio, int ret)
{
	if (ret < 0)
		gpio->stale = true;

	return ret;
}

static int set_together(struct s6a00xx_gpio *gpio, unsigned long mask)
{
	struct gpio_desc *lines[LINES];
	unsigned int line, count = 0;
	unsigned long values = 0;

	/* This runs between a byte's two strobes, and is quicker than for_each_set_bit(). */
	for (; mask; mask &= mask - 1) {
		line = __ffs(mask);
		values |= ((gpio->levels >> line) & 1) << count;
		lines[count++] = gpio->lines[line];
	}

	return gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

/*
 * Sets each line with gpiod_direction_output(), for which every expander's driver reports
 * errors. The strobes have the highest numbers, so they go last.
 */
static int set_by_direction(struct s6a00xx_gpio *gpio, unsigned long mask)
{
	unsigned int line;
	int ret;

	for_each_set_bit(line, &mask, LINES) {
		ret = gpiod_direction_output(gpio->lines[line], !!(gpio->levels & BIT(line)));
		if (ret)
			return ret;
	}

	return 0;
}

/* Only the lines that change are touched: on an expander, each may cost a transfer. */
static __always_inline int post_lines(struct s6a00xx_gpio *gpio, unsigned long mask,
				      unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	bool alone = is_power_of_2(changed);
	unsigned int last;
	int ret = 0;

	if (!changed)
		return 0;

	gpio->levels ^= changed;
	last = __fls(changed);
	if (!(changed & STROBES))
		keep_hold_time(gpio);

	if (gpio->slow && (alone || gpio->loses_errors))
		ret = set_by_direction(gpio, changed);
	else if (alone)
		gpiod_set_value(gpio->lines[last], !!(levels & BIT(last)));
	else
		ret = set_together(gpio, changed);

	return note_failure(gpio, ret);
}

static int set_lines(struct s6a00xx_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	int ret = post_lines(gpio, mask, levels);

	if (changed)
		await_writes(gpio, __fls(changed));

	return ret;
}

/* Time spent here slows every byte, so a line that cannot sleep bypasses set_lines(). */
static __always_inline int set_strobe(struct s6a00xx_gpio *gpio, enum line line, bool active)
{
	if (gpio->slow)
		return set_lines(gpio, BIT(line), active ? BIT(line) : 0);

	gpiod_set_value(gpio->lines[line], active);
	await_writes(gpio, line);
	return 0;
}

/* Setting the data lines takes longest, so it is done ahead, during a wait. */
static __always_inline int preset_data(struct s6a00xx_gpio *gpio, u8 data)
{
	return gpio->slow || gpio->reading ? 0 : post_lines(gpio, data_lines(gpio), data);
}

static int s6a00xx_gpio_preset(struct s6a00xx_bus *bus, u8 byte)
{
	return preset_data(to_gpio(bus), byte >> (8 - bus->width));
}

static int set_direction(struct s6a00xx_gpio *gpio, bool reading)
{
	unsigned int line;
	int ret = 0;

	keep_hold_time(gpio);
	for (line = 0; line < gpio->bus.width && !ret; line++)
		ret = reading ? gpiod_direction_input(gpio->lines[line]) :
				gpiod_direction_output(gpio->lines[line], gpio->levels & BIT(line));
	gpio->reading = reading;

	return note_failure(gpio, ret);
}

/* Sets some of CS, RS and R/W, and holds the next strobe back until they have settled. */
static int set_controls(struct s6a00xx_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long before = gpio->levels;
	int ret = set_lines(gpio, mask, levels);

	if (gpio->levels != before)
		gpio->pulse_at = max(gpio->pulse_at, deadline_in(gpio, SETUP_NS));

	return ret;
}

/* The data lines become inputs before R/W rises, and outputs only after it has fallen. */
static int set_access(struct s6a00xx_gpio *gpio, bool rs, bool read)
{
	unsigned long levels = BIT(LINE_CS) | (rs ? BIT(LINE_RS) : 0) | (read ? BIT(LINE_RW) : 0);
	unsigned long mask = BIT(LINE_CS) | BIT(LINE_RS) | BIT(LINE_RW);
	int ret;

	/* Most bytes follow one of their own kind. */
	if (read == gpio->reading && !((gpio->levels ^ levels) & mask & gpio->wired))
		return 0;

	if (read && !gpio->reading) {
		ret = set_direction(gpio, true);
		if (ret)
			return ret;
	}

	ret = set_controls(gpio, mask, levels);
	if (ret)
		return ret;

	return !read && gpio->reading ? set_direction(gpio, false) : 0;
}

static int s6a00xx_gpio_prepare(struct s6a00xx_bus *bus, bool rs, bool read, ktime_t ready_at)
{
	struct s6a00xx_gpio *gpio = to_gpio(bus);

	gpio->pulse_at = max(gpio->pulse_at, ready_at);

	return set_access(gpio, rs, read);
}

/* Ends the pulse as soon as the clock shows @end. */
static __always_inline int end_pulse(struct s6a00xx_gpio *gpio, enum line line, ktime_t end)
{
	int ret;

	spin_until(end);
	ret = set_strobe(gpio, line, false);

	gpio->bus.strobed_at = deadline_in(gpio, 0);
	gpio->levels &= ~BIT(line);
	gpio->pulse_at = max(ktime_add_ns(end, gpio->rest_ns),
			     ktime_add_ns(gpio->bus.strobed_at, gpio->gap_ns));

	return ret;
}

/* The chip takes the data as the pulse ends, so it can change as the pulse begins. */
static __always_inline int write_pulse(struct s6a00xx_gpio *gpio, enum line line, u8 data)
{
	unsigned long mask = data_lines(gpio);
	bool is_preset = !((gpio->levels ^ data) & mask);
	int ret;

	spin_until(gpio->pulse_at);
	if (is_preset) {
		ret = set_strobe(gpio, line, true);
	} else {
		ret = post_lines(gpio, mask | BIT(line), (data & mask) | BIT(line));
		await_writes(gpio, line);
	}
	if (ret)
		return ret;

	return end_pulse(gpio, line, deadline_in(gpio, gpio->write_pulse_ns));
}

/* Reads the top @count data lines. Returns the data, or a negative error. */
static int read_pulse(struct s6a00xx_gpio *gpio, unsigned int count)
{
	enum line line = gpio->lines[LINE_RD] ? LINE_RD : first_strobe(&gpio->bus);
	unsigned int first = gpio->bus.width - count;
	unsigned long data = 0;
	ktime_t end;
	int ret;

	spin_until(gpio->pulse_at);
	ret = set_strobe(gpio, line, true);
	if (ret)
		return ret;

	end = deadline_in(gpio, gpio->read_pulse_ns);
	spin_until(end);
	if (count) {
		ret = gpiod_get_array_value_cansleep(count, gpio->lines + first, NULL, &data);
		if (ret)
			return note_failure(gpio, ret);
	}

	ret = end_pulse(gpio, line, end);
	if (ret)
		return ret;

	return data << first;
}

static __always_inline int write_byte(struct s6a00xx_gpio *gpio, enum line line, u8 byte)
{
	int ret;

	if (gpio->bus.width == 4) {
		ret = write_pulse(gpio, line, byte >> 4);
		if (ret)
			return ret;

		ret = gpio->gap_ns < LONG_GAP_NS ? 0 : preset_data(gpio, byte);
		if (ret)
			return ret;
	}

	return write_pulse(gpio, line, byte);
}

/* Each write_byte() is inlined for a constant strobe line, to keep up with the fastest chips. */
static int s6a00xx_gpio_write(struct s6a00xx_bus *bus, bool rs, u8 byte)
{
	int ret;

	ret = set_access(to_gpio(bus), rs, false);
	if (!ret && first_strobe(bus) == LINE_STROBE)
		ret = write_byte(to_gpio(bus), LINE_STROBE, byte);
	if (!ret && last_strobe(bus) == LINE_E2)
		ret = write_byte(to_gpio(bus), LINE_E2, byte);

	return ret;
}

static int s6a00xx_gpio_strobe(struct s6a00xx_bus *bus, u8 byte)
{
	enum line line;
	int ret;

	ret = set_access(to_gpio(bus), false, false);
	for (line = first_strobe(bus); line <= last_strobe(bus) && !ret; line++)
		ret = write_pulse(to_gpio(bus), line, byte >> (8 - bus->width));

	return ret;
}

static int s6a00xx_gpio_read(struct s6a00xx_bus *bus, bool rs, u8 *byte, unsigned int fetch_ns)
{
	struct s6a00xx_gpio *gpio = to_gpio(bus);
	unsigned int bits;
	int ret;

	*byte = 0;
	ret = set_access(gpio, rs, true);
	if (ret)
		return ret;

	for (bits = 0; bits < 8; bits += bus->width) {
		/* Of the status, only the very first bit matters: the busy flag. */
		ret = read_pulse(gpio, rs ? bus->width : !bits);
		if (ret < 0)
			return ret;

		*byte = *byte << bus->width | ret;
	}

	return 0;
}

static int s6a00xx_gpio_idle(struct s6a00xx_bus *bus, bool park)
{
	struct s6a00xx_gpio *gpio = to_gpio(bus);
	int line, ret;

	/* The lines may be freed after this, so let the last strobe's hold time pass. */
	keep_hold_time(gpio);

	/* Every update begins with an instruction, so lowering RS now saves it that time. */
	if (!gpio->stale && !park)
		return set_controls(gpio, BIT(LINE_CS) | BIT(LINE_RS), 0);

	/* The strobes go first: one that is under way must end before other lines move. */
	for (line = LINES - 1; line >= 0; line--) {
		ret = gpio->lines[line] ? gpiod_direction_output(gpio->lines[line], 0) : 0;
		if (ret)
			return ret;
		await_writes(gpio, line);
		spin_until(deadline_in(gpio, gpio->rest_ns));
	}

	gpio->levels = 0;
	gpio->reading = false;
	gpio->stale = false;
	return 0;
}

static const struct s6a00xx_bus_ops s6a00xx_gpio_ops = {
	.write = s6a00xx_gpio_write,
	.read = s6a00xx_gpio_read,
	.preset = s6a00xx_gpio_preset,
	.prepare = s6a00xx_gpio_prepare,
	.strobe = s6a00xx_gpio_strobe,
	.idle = s6a00xx_gpio_idle,
};

static bool is_wired(struct device *dev, const char *name)
{
	return gpiod_count(dev, name) > 0;
}

static int check_wiring(struct device *dev, const struct s6a00xx_port *port)
{
	bool series_80 = is_wired(dev, "wr");
	int width = gpiod_count(dev, "data");
	const char *fault = NULL;

	if (!port->strobe_cycle_ns)
		fault = "compatible: this chip has no parallel bus; it belongs on I2C";
	else if (width != 4 && width != 8)
		fault = "data-gpios must have 4 or 8 lines";
	else if (!is_wired(dev, "rs"))
		fault = "rs-gpios is required";
	else if (!port->has_80_series && (series_80 || is_wired(dev, "rd")))
		fault = "wr-gpios and rd-gpios are not allowed: this chip has no such pins";
	else if (!port->has_cs && is_wired(dev, "cs"))
		fault = "cs-gpios is not allowed: this chip has no such pin on its parallel bus";
	else if (series_80 && (is_wired(dev, "enable") || is_wired(dev, "rw")))
		fault = "wr-gpios goes with rd-gpios, not with enable-gpios or rw-gpios";
	else if (!series_80 && !is_wired(dev, "enable"))
		fault = "enable-gpios is required, or wr-gpios on an 80-series bus";
	else if (gpiod_count(dev, "enable") > 2)
		fault = "enable-gpios must have one line, or two for a 40x4";
	else if (!series_80 && is_wired(dev, "rd"))
		fault = "rd-gpios goes with wr-gpios, not with enable-gpios";

	return fault ? dev_err_probe(dev, -EINVAL, "%s\n", fault) : width;
}

static int get_line(struct device *dev, struct s6a00xx_gpio *gpio, enum line line,
		    const char *name, unsigned int index)
{
	struct gpio_desc *desc = gpiod_get_index_optional(dev, name, index, GPIOD_OUT_LOW);

	if (IS_ERR(desc))
		return dev_err_probe(dev, PTR_ERR(desc), "cannot get %s-gpios\n", name);
	if (!desc && gpiod_count(dev, name) > (int)index)
		return dev_err_probe(dev, -EINVAL, "%s-gpios must have no empty entry\n", name);
	if (!desc)
		return 0;

	gpio->lines[line] = desc;
	gpio->wired |= BIT(line);
	gpio->slow |= gpiod_cansleep(desc);
	gpio->loses_errors |= gpiod_cansleep(desc) && S6A00XX_GPIO_LOSES_ERRORS(desc);
	await_writes(gpio, line);
	spin_until(deadline_in(gpio, gpio->rest_ns));
	return 0;
}

/* One action frees everything, since each thing that devm manages takes 192 bytes more. */
static void free_bus(void *data)
{
	struct s6a00xx_gpio *gpio = data;
	unsigned int line;

	for_each_set_bit(line, &gpio->wired, LINES)
		gpiod_put(gpio->lines[line]);
	kfree(gpio);
}

/*
 * An expander starts with every line high. With R/W and E high, the chip drives the
 * data lines, so those are made outputs last.
 */
static int get_lines(struct device *dev, struct s6a00xx_gpio *gpio)
{
	const struct {
		enum line line;
		const char *name;
		unsigned int index;
	} controls[] = {
		{ LINE_CS, "cs" },
		{ LINE_STROBE, is_wired(dev, "wr") ? "wr" : "enable" },
		{ LINE_E2, "enable", 1 },
		{ LINE_RD, "rd" },
		{ LINE_RW, "rw" },
		{ LINE_RS, "rs" },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(controls); i++) {
		ret = get_line(dev, gpio, controls[i].line, controls[i].name, controls[i].index);
		if (ret)
			return ret;
	}

	for (i = 0; i < gpio->bus.width; i++) {
		ret = get_line(dev, gpio, i, "data", i);
		if (ret)
			return ret;
	}

	return 0;
}

static int s6a00xx_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct s6a00xx_chip *chip = device_get_match_data(dev);
	const struct s6a00xx_port *port;
	struct s6a00xx_gpio *gpio;
	int width, ret;

	if (!chip)
		return -ENODEV;

	port = s6a00xx_port(chip);
	width = check_wiring(dev, port);
	if (width < 0)
		return width;

	gpio = kzalloc(sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, free_bus, gpio);
	if (ret)
		return ret;

	gpio->write_pulse_ns = port->write_pulse_ns ?: PULSE_NS;
	gpio->read_pulse_ns = port->read_pulse_ns ?: PULSE_NS;
	gpio->rest_ns = port->strobe_cycle_ns - gpio->write_pulse_ns;
	gpio->gap_ns = max_t(unsigned int, port->strobe_gap_ns ?: gpio->rest_ns, HOLD_NS);
	gpio->bus.width = width;
	gpio->bus.lead_ns = LEAD_NS;
	gpio->bus.clock_tick_ns = measure_clock_tick();

	ret = get_lines(dev, gpio);
	if (ret)
		return ret;

	gpio->bus.ops = &s6a00xx_gpio_ops;
	gpio->bus.halves = gpio->lines[LINE_E2] ? S6A00XX_BOTH : 0;
	gpio->bus.quick_read = !gpio->slow;
	if (!gpio->lines[LINE_RW] && !gpio->lines[LINE_RD])
		gpio->bus.cannot_read = "rw-gpios, or rd-gpios on an 80-series bus";

	return s6a00xx_probe(dev, chip, &gpio->bus);
}

MODULE_DEVICE_TABLE(of, s6a00xx_of_match);

static struct platform_driver s6a00xx_gpio_driver = {
	.driver = {
		.name = "s6a00xx-gpio",
		.of_match_table = s6a00xx_of_match,
		.pm = pm_sleep_ptr(&s6a00xx_pm_ops),
	},
	.probe = s6a00xx_gpio_probe,
};
module_platform_driver(s6a00xx_gpio_driver);

MODULE_DESCRIPTION("Samsung S6A00xx character LCDs on a parallel bus");
MODULE_IMPORT_NS(S6A00XX_NAMESPACE);
MODULE_LICENSE("GPL");
