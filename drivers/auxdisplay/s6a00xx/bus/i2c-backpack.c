// SPDX-License-Identifier: GPL-2.0
/*
 * A parallel chip behind a PCF8574. Each byte of a transfer becomes the levels of
 * its eight pins, so one transfer can carry all the strobes of a run.
 */
#include <linux/bitops.h>
#include <linux/property.h>

#include "i2c.h"

/**
 * struct backpack - a PCF8574 and its wiring, with pins as masks
 * @bus: its face to the core
 * @i2c: the way to it
 * @nibble: the pins that are high for each value of DB4 to DB7
 * @rs: that pin
 * @rw: likewise
 * @enable: likewise
 * @light: likewise
 * @dark: the level of @light that puts the backlight out
 * @levels: the last byte queued
 * @known: the pins are at @levels, or will be
 * @queued: bytes in the buffer
 * @error: the first error among the transfers for one operation
 */
struct backpack {
	struct s6a00xx_bus bus;
	struct s6a00xx_i2c i2c;
	u8 nibble[16];
	u8 rs, rw, enable, light;
	u8 dark;
	u8 levels;
	bool known;
	unsigned int queued;
	int error;
};

static struct backpack *to_backpack(struct s6a00xx_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static void send_queued(struct backpack *pack)
{
	if (pack->queued && !pack->error)
		pack->error = s6a00xx_i2c_send(&pack->i2c, pack->queued);

	pack->queued = 0;
}

/* The pins hold between transfers, so the bytes may be cut anywhere. */
static void queue(struct backpack *pack, u8 mask, u8 levels)
{
	if (pack->queued == pack->i2c.longest_write)
		send_queued(pack);

	pack->levels = (pack->levels & ~mask) | levels;
	pack->i2c.buffer[pack->queued++] = pack->levels;
}

static int finish(struct backpack *pack)
{
	int ret;

	send_queued(pack);
	ret = pack->error;
	pack->error = 0;
	if (ret)
		pack->known = false;

	return ret;
}

/* RS and R/W have to settle before E rises. A pin that is high can be read. */
static void queue_turn(struct backpack *pack, bool rs, bool read)
{
	u8 mask = pack->rs | pack->rw | (read ? pack->nibble[0xf] : 0);
	u8 levels = (rs ? pack->rs : 0) | (read ? pack->rw | pack->nibble[0xf] : 0);

	if ((pack->levels & mask) != levels)
		queue(pack, mask, levels);
}

static void queue_nibble(struct backpack *pack, u8 nibble)
{
	queue(pack, pack->nibble[0xf], pack->nibble[nibble] | pack->enable);
	queue(pack, pack->enable, 0);
}

static void queue_byte(struct backpack *pack, u8 byte)
{
	queue_nibble(pack, byte >> 4);
	queue_nibble(pack, byte & 0xf);
}

static int backpack_write(struct s6a00xx_bus *bus, bool rs, u8 byte)
{
	struct backpack *pack = to_backpack(bus);

	queue_turn(pack, rs, false);
	queue_byte(pack, byte);

	return finish(pack);
}

static int backpack_strobe(struct s6a00xx_bus *bus, u8 byte)
{
	struct backpack *pack = to_backpack(bus);

	queue_turn(pack, false, false);
	queue_nibble(pack, byte >> 4);

	return finish(pack);
}

/* One byte's time passes before the next strobe anyway. Repeats make up the rest. */
static int backpack_stream(struct s6a00xx_bus *bus, const u8 *bytes, unsigned int count,
			   unsigned int spacing_ns)
{
	struct backpack *pack = to_backpack(bus);
	unsigned int ns;

	queue_turn(pack, true, false);
	while (count--) {
		queue_byte(pack, *bytes++);
		for (ns = pack->i2c.byte_ns; count && ns < spacing_ns; ns += pack->i2c.byte_ns)
			queue(pack, 0, 0);
	}

	return finish(pack);
}

static u8 sense(struct backpack *pack)
{
	int ret;

	send_queued(pack);
	if (pack->error)
		return 0;

	ret = s6a00xx_i2c_check(&pack->i2c, i2c_smbus_read_byte(pack->i2c.client));
	pack->error = min(ret, 0);

	return ret;
}

static u8 read_nibble(struct backpack *pack)
{
	u8 levels, nibble = 0xf;

	queue(pack, 0, pack->enable);
	levels = sense(pack) & pack->nibble[0xf];
	queue(pack, pack->enable, 0);

	while (pack->nibble[nibble] != levels)
		nibble--;

	return nibble;
}

static int backpack_read(struct s6a00xx_bus *bus, bool rs, u8 *byte, unsigned int fetch_ns)
{
	struct backpack *pack = to_backpack(bus);

	queue_turn(pack, rs, true);
	*byte = read_nibble(pack) << 4;
	*byte |= read_nibble(pack);

	return finish(pack);
}

/*
 * The expander starts with every pin high, and a failed transfer may have left E
 * so. That strobe has to end while the other pins stay as they are. What a pin
 * reads as is no guide to the backlight, whose transistor pulls it down.
 */
static void end_any_strobe(struct backpack *pack)
{
	u8 levels = sense(pack) & ~(pack->enable | pack->light);

	queue(pack, ~pack->light, levels | (levels & pack->rw ? pack->nibble[0xf] : 0));
}

static int backpack_idle(struct s6a00xx_bus *bus, bool park)
{
	struct backpack *pack = to_backpack(bus);
	int ret;

	if (!pack->known)
		end_any_strobe(pack);
	if (park)
		queue(pack, ~pack->light, 0);

	ret = finish(pack);
	if (ret)
		return ret;

	pack->known = true;
	s6a00xx_i2c_is_back(&pack->i2c);
	return 0;
}

static int backpack_light(struct s6a00xx_bus *bus, bool on)
{
	struct backpack *pack = to_backpack(bus);

	if (!pack->known)
		end_any_strobe(pack);
	queue(pack, pack->light, on ? pack->dark ^ pack->light : pack->dark);

	return finish(pack);
}

static const struct s6a00xx_bus_ops backpack_ops = {
	.write = backpack_write,
	.read = backpack_read,
	.strobe = backpack_strobe,
	.stream = backpack_stream,
	.idle = backpack_idle,
	.light = backpack_light,
};

enum { PIN_RS, PIN_RW, PIN_ENABLE, PIN_LIGHT, PIN_DB4, PINS = 8 };

static int read_wiring(struct device *dev, struct backpack *pack)
{
	static const char * const names[] = {
		[PIN_RS] = "samsung,backpack-rs-pin",
		[PIN_RW] = "samsung,backpack-rw-pin",
		[PIN_ENABLE] = "samsung,backpack-enable-pin",
		[PIN_LIGHT] = "samsung,backpack-backlight-pin",
		[PIN_DB4] = "samsung,backpack-data-pins",
	};
	u32 pins[PINS] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	unsigned int i, bit, used = 0;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		unsigned int count = i == PIN_DB4 ? 4 : 1;

		if (device_property_present(dev, names[i]) &&
		    (device_property_count_u32(dev, names[i]) != count ||
		     device_property_read_u32_array(dev, names[i], &pins[i], count)))
			return dev_err_probe(dev, -EINVAL, "%s must have %s\n", names[i],
					     count == 1 ? "one pin" : "four pins");
	}

	for (i = 0; i < PINS; i++) {
		if (pins[i] >= PINS || (used & BIT(pins[i])))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is %s\n",
					     names[min_t(unsigned int, i, PIN_DB4)], pins[i],
					     pins[i] >= PINS ? "not 0 to 7" : "used twice");
		used |= BIT(pins[i]);
	}

	for (i = 0; i < ARRAY_SIZE(pack->nibble); i++)
		for (bit = 0; bit < 4; bit++)
			pack->nibble[i] |= ((i >> bit) & 1) << pins[PIN_DB4 + bit];

	pack->rs = BIT(pins[PIN_RS]);
	pack->rw = BIT(pins[PIN_RW]);
	pack->enable = BIT(pins[PIN_ENABLE]);
	pack->light = BIT(pins[PIN_LIGHT]);
	if (device_property_read_bool(dev, "samsung,backpack-backlight-active-low"))
		pack->dark = pack->light;

	return 0;
}

struct s6a00xx_bus *s6a00xx_i2c_backpack(struct i2c_client *client)
{
	struct backpack *pack;
	int ret;

	pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	ret = read_wiring(&client->dev, pack);
	if (ret)
		return ERR_PTR(ret);

	ret = s6a00xx_i2c_init(&pack->i2c, client);
	if (ret)
		return ERR_PTR(ret);

	pack->levels = pack->dark;
	pack->bus.ops = &backpack_ops;
	pack->bus.width = 4;

	return &pack->bus;
}
