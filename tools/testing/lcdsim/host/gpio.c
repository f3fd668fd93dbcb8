// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller whose lines are soldered to the panel. */
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/processor.h>

#include "../compat.h"
#include "../part/part.h"
#include "clock.h"
#include "host.h"

/* The least that gpiolib and the simulator take between two edges, on the swift machine. */
#define CALLS_NS	8

/* How long a posted write is on its way. The figure is a guess. */
#define POSTED_NS	2000

static const u32 pin_of_line[LCDSIM_LINES] = {
	[LCDSIM_LINE_DB0] = BIT(0), BIT(1), BIT(2), BIT(3),
	[LCDSIM_LINE_DB4] = BIT(4),
	[LCDSIM_LINE_DB5] = BIT(5),
	[LCDSIM_LINE_DB6] = BIT(6),
	[LCDSIM_LINE_DB7] = BIT(7),
	[LCDSIM_LINE_RS] = LCDSIM_RS,
	[LCDSIM_LINE_RW] = LCDSIM_RW,
	[LCDSIM_LINE_E] = LCDSIM_E,
	[LCDSIM_LINE_E2] = LCDSIM_E2,
	[LCDSIM_LINE_CSB] = LCDSIM_CSB,
	[LCDSIM_LINE_SCLK] = LCDSIM_SCLK,
	[LCDSIM_LINE_SI] = LCDSIM_SI,
	[LCDSIM_LINE_SERIAL_CSB] = LCDSIM_SERIAL_CSB,
	[LCDSIM_LINE_RESETB] = LCDSIM_RESETB,
	[LCDSIM_LINE_VDD] = LCDSIM_VDD,
	[LCDSIM_LINE_BACKLIGHT] = LCDSIM_BACKLIGHT,
	[LCDSIM_LINE_BACKLIGHT_DRIVER] = LCDSIM_BACKLIGHT_DRIVER,
};

static u32 doubt_ns(const struct sim *sim)
{
	if (!sim->setup.swift)
		return 0;

	/* A clock that moves in ticks does not show the time that the calls take. */
	return sim_clock_doubt_ns() ?: CALLS_NS;
}

/* Writes that are made while one is on its way arrive together with it. */
static u64 arrival(struct sim *sim)
{
	u64 now = sim_exact_ns();

	if (!sim->setup.posted_gpio)
		return now;
	if (now >= sim->posted_until)
		sim->posted_until = now + POSTED_NS;

	return sim->posted_until;
}

void sim_gpio_drive(struct sim *sim, unsigned long mask, unsigned long outputs,
		    unsigned long levels)
{
	u32 pins = 0, high = 0, held = 0;
	unsigned long flags;
	bool switches_on;

	if (sim->setup.gpio_ns)
		ndelay(sim->setup.gpio_ns);

	for (; mask; mask &= mask - 1) {
		unsigned int line = __ffs(mask);

		pins |= pin_of_line[line];
		high |= levels & BIT(line) ? pin_of_line[line] : 0;
		held |= outputs & BIT(line) ? pin_of_line[line] : 0;
	}
	if (!sim->setup.switched_supply)
		pins &= ~LCDSIM_VDD;

	spin_lock_irqsave(&sim->lock, flags);
	switches_on = pins & high & held & ~sim->pins & LCDSIM_VDD;
	sim->doubt_ns = doubt_ns(sim);
	sim_set_pins(sim, arrival(sim), pins, (high & held) | (sim_rest_levels(sim) & ~held),
		     (sim->driven & ~pins) | held);
	sim->doubt_ns = 0;
	if (switches_on)
		sim_parts_power_on(sim);

	/* No host can lower an active-low select without selecting the chip. */
	sim->held_high = (sim->held_high & ~pins) | (high & held);
	if (!(sim->pins & LCDSIM_VDD) &&
	    sim->held_high & (LCDSIM_DB | LCDSIM_RS | LCDSIM_RESETB | LCDSIM_E2 |
			      (sim->setup.series_80 ? 0 : LCDSIM_E | LCDSIM_RW)))
		sim_break(sim, LCDSIM_POWER, "a line is high while the supply is off");
	spin_unlock_irqrestore(&sim->lock, flags);
}

static SIM_GPIO_SET_RESULT host_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					     unsigned long *levels)
{
	struct sim *sim = gpiochip_get_data(chip);

	sim_gpio_drive(sim, *mask, sim->outputs, *levels);
	return (SIM_GPIO_SET_RESULT)0;
}

static SIM_GPIO_SET_RESULT host_set(struct gpio_chip *chip, unsigned int line, int level)
{
	struct sim *sim = gpiochip_get_data(chip);

	sim_gpio_drive(sim, BIT(line), sim->outputs, level ? BIT(line) : 0);
	return (SIM_GPIO_SET_RESULT)0;
}

static int host_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct sim *sim = gpiochip_get_data(chip);

	set_bit(line, &sim->outputs);
	host_set(chip, line, level);
	return 0;
}

static int host_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(chip);

	clear_bit(line, &sim->outputs);
	host_set(chip, line, 0);
	return 0;
}

/* As on a Pi, a freed line becomes an input. */
static void host_free(struct gpio_chip *chip, unsigned int line)
{
	host_direction_input(chip, line);
}

static int host_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(chip);
	unsigned long flags;
	int level;

	spin_lock_irqsave(&sim->lock, flags);
	if (sim->setup.posted_gpio)
		spin_until_cond(sim_exact_ns() >= sim->posted_until);
	sim->now = max(sim->now, sim_exact_ns());
	sim->doubt_ns = doubt_ns(sim);
	if (line == LCDSIM_LINE_SOD)
		level = sim->serial.sod || sim->faults.unplugged;
	else if (!(pin_of_line[line] & LCDSIM_DB))
		level = !!(sim->pins & pin_of_line[line]);
	else if (sim_speaker(sim)->parallel.driving && sim_bus_fails(sim))
		level = -EIO;
	else
		level = !!(sim_parallel_sample(sim_speaker(sim)) & pin_of_line[line]);
	sim->doubt_ns = 0;
	spin_unlock_irqrestore(&sim->lock, flags);

	return level;
}

int sim_add_gpio(struct sim *sim, struct fwnode_handle *node)
{
	sim->gpio = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.fwnode = node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LCDSIM_LINES,
		.free = host_free,
		.direction_input = host_direction_input,
		.direction_output = host_direction_output,
		.get = host_get,
		.set = host_set,
		.set_multiple = host_set_multiple,
	};

	return devm_gpiochip_add_data(sim->dev, &sim->gpio, sim);
}
