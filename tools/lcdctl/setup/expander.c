// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD behind an I2C expander, worked by hand in order to try a pin map on it.
 *
 * A PCF8574 gets each byte in a transfer of its own. If the chip is really one
 * with registers, it takes such a byte for a register's number, and changes nothing.
 */
#include <unistd.h>

#include "expander.h"
#include "util.h"

/* The HD44780's instructions. */
#define EIGHT_BITS	0x3	/* these two are a function set's first nibble */
#define FOUR_BITS	0x2
#define TWO_LINES	0x28
#define COUNT_UP	0x06
#define FIRST_CELL	0x80

/* The slowest instruction, which is a WS0010's clear, and twice any ordinary one. */
#define SLOWEST_US	7000
#define ORDINARY_US	200

const struct mcp_port mcp23008_port = {
	.directions = 0x00, .pull_ups = 0x06, .levels = 0x09, .latch = 0x0a,
};

const struct mcp_port mcp23017_port_b = {
	.directions = 0x01, .pull_ups = 0x0d, .levels = 0x13, .latch = 0x15,
};

static unsigned char pins_of_nibble(const struct catalog_backpack *map, int nibble)
{
	unsigned char pins = 0;

	for (int bit = 0; bit < 4; bit++)
		if (nibble & PIN(bit))
			pins |= PIN(map->data[bit]);

	return pins;
}

unsigned char data_pins(const struct catalog_backpack *map)
{
	return pins_of_nibble(map, 0xf);
}

/* The backlight's pin stays high. With R/W high, the data pins are left to the LCD. */
static void set_pins(const struct expander *expander, unsigned char high)
{
	const struct catalog_backpack *map = expander->map;
	unsigned char inputs = high & PIN(map->rw) ? data_pins(map) : 0;

	high |= PIN(map->light);
	if (!expander->port) {
		/* A PCF8574's pin that is high is only pulled up, so it serves as an input. */
		i2c_write(expander->i2c, high | inputs);
		return;
	}

	i2c_write_register(expander->i2c, expander->port->latch, high);
	i2c_write_register(expander->i2c, expander->port->directions, inputs);
}

static unsigned char get_pins(const struct expander *expander)
{
	if (expander->port)
		return i2c_read_register(expander->i2c, expander->port->levels);

	return i2c_read(expander->i2c);
}

/* Returns the levels that the pins had while E was high. */
static unsigned char strobe(const struct expander *expander, unsigned char high)
{
	unsigned char levels;

	set_pins(expander, high);
	set_pins(expander, high | PIN(expander->map->enable));
	levels = get_pins(expander);
	set_pins(expander, high);

	return levels;
}

/* A PCF8574 wakes with E high. That strobe must end before RS and R/W move. */
static void end_any_strobe(const struct expander *expander)
{
	if (!expander->port)
		set_pins(expander, get_pins(expander) & ~PIN(expander->map->enable));
}

/* Reads the status twice, since in 4-bit mode only every other nibble has the busy flag, 0. */
bool lcd_answers_strobe(const struct expander *expander)
{
	const struct catalog_backpack *map = expander->map;
	unsigned char at_rest, first, second;

	end_any_strobe(expander);
	set_pins(expander, PIN(map->rw));
	at_rest = get_pins(expander);
	first = strobe(expander, PIN(map->rw));
	second = strobe(expander, PIN(map->rw));

	return !expander->i2c->error && (at_rest & ~(first & second) & data_pins(map));
}

static void write_byte(const struct expander *expander, unsigned char rs, unsigned char byte)
{
	strobe(expander, rs | pins_of_nibble(expander->map, byte >> 4));
	strobe(expander, rs | pins_of_nibble(expander->map, byte & 0xf));
	usleep(ORDINARY_US);
}

static bool reads_as(const struct expander *expander, unsigned char byte)
{
	const struct catalog_backpack *map = expander->map;
	unsigned char high = strobe(expander, PIN(map->rs) | PIN(map->rw)) & data_pins(map);
	unsigned char low = strobe(expander, PIN(map->rs) | PIN(map->rw)) & data_pins(map);

	usleep(ORDINARY_US);
	return high == pins_of_nibble(map, byte >> 4) && low == pins_of_nibble(map, byte & 0xf);
}

bool lcd_keeps_bytes(const struct expander *expander)
{
	static const int start[] = { EIGHT_BITS, EIGHT_BITS, EIGHT_BITS, FOUR_BITS };
	/* Each data line is high in one of the nibbles, and low in the others. */
	static const unsigned char bytes[] = { 0x21, 0x48 };
	bool kept = true;

	end_any_strobe(expander);
	for (size_t i = 0; i < ARRAY_SIZE(start); i++) {
		strobe(expander, pins_of_nibble(expander->map, start[i]));
		usleep(SLOWEST_US);
	}
	write_byte(expander, 0, TWO_LINES);
	write_byte(expander, 0, COUNT_UP);

	write_byte(expander, 0, FIRST_CELL);
	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++)
		write_byte(expander, PIN(expander->map->rs), bytes[i]);

	write_byte(expander, 0, FIRST_CELL);
	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++)
		kept &= reads_as(expander, bytes[i]);
	set_pins(expander, 0);

	return kept && !expander->i2c->error;
}
