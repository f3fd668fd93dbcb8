// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD behind an I2C expander, worked by hand in order to try a pin map on it.
 *
 * A PCF8574 gets each byte in a transfer of its own. If the chip is really one
 * with registers, it takes such a byte for a register's number, and changes nothing.
 */
#include "probe.h"

/* The HD44780's instructions. */
#define EIGHT_BITS	0x3	/* these two are a function set's first nibble */
#define FOUR_BITS	0x2
#define TWO_LINES	0x28
#define CLEAR		0x01
#define COUNT_UP	0x06
#define FIRST_CELL	0x80

/* The time of the slowest instruction, a WS0010's clear; and twice that of any ordinary one. */
#define SLOWEST_US	7000
#define ORDINARY_US	200

const struct port ports[] = {
	[CATALOG_PCF8574] = { .levels = NO_REGISTER, .latch = NO_REGISTER },
	[CATALOG_MCP23008] = { 0x00, 0x06, 0x09, 0x0a },
	[CATALOG_MCP23017] = { 0x01, 0x0d, 0x13, 0x15 },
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
static void set_pins(struct i2c *i2c, const struct catalog_backpack *map, unsigned char high)
{
	unsigned char inputs = high & PIN(map->rw) ? data_pins(map) : 0;

	/* A PCF8574's pin that is high is only pulled up, so it serves as an input. */
	high |= PIN(map->light) | (map->expander == CATALOG_PCF8574 ? inputs : 0);
	i2c_write(i2c, ports[map->expander].latch, high);
	if (map->expander != CATALOG_PCF8574)
		i2c_write(i2c, ports[map->expander].directions, inputs);
}

/* Returns the levels that the pins had while E was high. */
static unsigned char strobe(struct i2c *i2c, const struct catalog_backpack *map, unsigned char high)
{
	unsigned char levels;

	set_pins(i2c, map, high);
	set_pins(i2c, map, high | PIN(map->enable));
	levels = i2c_read(i2c, ports[map->expander].levels);
	set_pins(i2c, map, high);

	return levels;
}

/* A PCF8574 wakes with E high. That strobe must end before RS and R/W move. */
static void end_any_strobe(struct i2c *i2c, const struct catalog_backpack *map)
{
	if (map->expander == CATALOG_PCF8574)
		set_pins(i2c, map, i2c_read(i2c, NO_REGISTER) & ~PIN(map->enable));
}

/*
 * Tells whether an LCD pulls a data pin low in a status read. Its busy flag is 0, but in 4-bit
 * mode only every other nibble has that, so read twice.
 */
bool lcd_answers_strobe(struct i2c *i2c, const struct catalog_backpack *map)
{
	unsigned char at_rest, first, second;

	end_any_strobe(i2c, map);
	set_pins(i2c, map, PIN(map->rw));
	at_rest = i2c_read(i2c, ports[map->expander].levels);
	first = strobe(i2c, map, PIN(map->rw));
	second = strobe(i2c, map, PIN(map->rw));

	return !i2c->error && (at_rest & ~(first & second) & data_pins(map));
}

static void write_byte(struct i2c *i2c, const struct catalog_backpack *map, int rs, int byte)
{
	strobe(i2c, map, rs | pins_of_nibble(map, byte >> 4));
	strobe(i2c, map, rs | pins_of_nibble(map, byte & 0xf));
	usleep(ORDINARY_US);
}

static bool reads_as(struct i2c *i2c, const struct catalog_backpack *map, unsigned char byte)
{
	unsigned char high = strobe(i2c, map, PIN(map->rs) | PIN(map->rw)) & data_pins(map);
	unsigned char low = strobe(i2c, map, PIN(map->rs) | PIN(map->rw)) & data_pins(map);

	usleep(ORDINARY_US);
	return high == pins_of_nibble(map, byte >> 4) && low == pins_of_nibble(map, byte & 0xf);
}

bool lcd_keeps_bytes(struct i2c *i2c, const struct catalog_backpack *map)
{
	static const int start[] = { EIGHT_BITS, EIGHT_BITS, EIGHT_BITS, FOUR_BITS };
	/* Each data line is high in one of the nibbles, and low in the others. */
	static const unsigned char bytes[] = { 0x21, 0x48 };
	bool kept = true;

	end_any_strobe(i2c, map);
	for (size_t i = 0; i < ARRAY_SIZE(start); i++) {
		strobe(i2c, map, pins_of_nibble(map, start[i]));
		usleep(SLOWEST_US);
	}
	write_byte(i2c, map, 0, TWO_LINES);
	write_byte(i2c, map, 0, COUNT_UP);

	write_byte(i2c, map, 0, FIRST_CELL);
	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++)
		write_byte(i2c, map, PIN(map->rs), bytes[i]);

	write_byte(i2c, map, 0, FIRST_CELL);
	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++)
		kept &= reads_as(i2c, map, bytes[i]);
	write_byte(i2c, map, 0, CLEAR);
	usleep(SLOWEST_US);
	set_pins(i2c, map, 0);

	return kept && !i2c->error;
}
