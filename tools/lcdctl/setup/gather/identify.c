// SPDX-License-Identifier: GPL-2.0
/* Tells expanders and chips apart, and finds a backpack's pin map. */
#include "probe.h"

#define MCP23008_INTERRUPTS	0x02	/* GPINTEN */
#define MCP23008_OPTIONS	0x05	/* IOCON */
#define MCP_POINTER_FROZEN	0x20	/* its bit SEQOP */
#define MCP23017_BANKED		0x80	/* and BANK, which puts an MCP23017's IOCON there */

/* An expander's byte from before the probe, to be put back if the board is no display after all. */
struct saved {
	struct i2c *i2c;
	int number;		/* of its register */
	unsigned char value;
};

static void restore(void *data)
{
	const struct saved *saved = data;

	saved->i2c->error = 0;
	i2c_write(saved->i2c, saved->number, saved->value);
}

/* The registers are restored in reverse order, so that no pin drives before its level is right. */
static void restore_mcp_later(struct i2c *i2c, const struct port *port)
{
	const int numbers[] = { port->directions, port->pull_ups, port->latch };

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct saved saved = { i2c, numbers[i], i2c_read(i2c, numbers[i]) };

		if (!i2c->error)
			undo_later(restore, keep(&saved, sizeof(saved)));
	}
}

static enum certainty prove(struct i2c *i2c, const struct catalog_backpack *map)
{
	return map->rw != CATALOG_NO_PIN && lcd_keeps_bytes(i2c, map) ? PROVED : GUESSED;
}

/* A backlight's transistor, or the resistor beside it, holds its pin low against a pull-up. */
static bool has_light_at(struct i2c *i2c, const struct port *port, int pin)
{
	bool held_low;

	i2c_write(i2c, port->pull_ups, PIN(pin));
	held_low = !(i2c_read(i2c, port->levels) & PIN(pin));
	i2c_write(i2c, port->pull_ups, 0);

	return held_low && !i2c->error;
}

static struct identity identify_mcp(struct i2c *i2c, enum reading reading, bool behind_driver)
{
	struct identity identity = identity_of_reading(reading);
	const struct catalog_backpack *pack = identity.backpack;
	const struct port *port = &ports[pack->expander];

	if (behind_driver)
		return identity;

	restore_mcp_later(i2c, port);
	if (pack->expander == CATALOG_MCP23017) {
		identity.certainty = lcd_keeps_bytes(i2c, pack) ? PROVED : GUESSED_BLINDLY;
		return identity;
	}

	i2c_write(i2c, port->directions, 0xff);
	for (; pack->name; pack++)
		if (pack->expander == CATALOG_MCP23008 && has_light_at(i2c, port, pack->light))
			return (struct identity){
				BOARD_BACKPACK, .backpack = pack, .certainty = prove(i2c, pack),
			};

	return identity;
}

/*
 * A program may have left an MCP230xx with its register pointer frozen, and then it reads as
 * steady as a PCF8574. To tell them apart, write a register's number and read: a PCF8574 puts the
 * number on its pins, and cannot read high where that has a 0. The first number settles it for
 * most backpacks, which spares them the second, whose bits raise E. Each write and its read are
 * one transfer, since the driver may be using the board too.
 */
static enum reading look_for_frozen_mcp(struct i2c *i2c)
{
	unsigned char options;

	if (!can_be_mcp(i2c->address) || i2c_read(i2c, MCP23008_INTERRUPTS) == MCP23008_INTERRUPTS)
		return READS_STEADY;

	options = i2c_read(i2c, MCP23008_OPTIONS);
	if (!(options & MCP_POINTER_FROZEN))
		return READS_STEADY;

	return options & MCP23017_BANKED ? READS_AS_BANKED_MCP23017 : READS_AS_MCP23008;
}

/* After power-on all pins are high, so only the LCD's data and the backlight can read low. */
static bool fits_power_on(const struct catalog_backpack *pack, unsigned char levels)
{
	return pack->expander == CATALOG_PCF8574 &&
	       (levels | data_pins(pack) | PIN(pack->light)) == 0xff;
}

static bool any_fits_power_on(unsigned char levels)
{
	for (const struct catalog_backpack *pack = catalog_backpacks; pack->name; pack++)
		if (fits_power_on(pack, levels))
			return true;

	return false;
}

/* A wrong map can pull at a pin that the LCD drives, so those that fit @levels go first. */
static const struct catalog_backpack *find_map(struct i2c *i2c, unsigned char levels)
{
	for (int fitting = 1; fitting >= 0; fitting--)
		for (const struct catalog_backpack *pack = catalog_backpacks; pack->name; pack++)
			if (pack->expander == CATALOG_PCF8574 && pack->rw != CATALOG_NO_PIN &&
			    fits_power_on(pack, levels) == fitting &&
			    lcd_answers_strobe(i2c, pack))
				return pack;

	return NULL;
}

static struct identity identify_pcf8574(struct i2c *i2c, unsigned char levels)
{
	const struct catalog_backpack *pack = find_map(i2c, levels);
	struct identity identity = {
		.board = BOARD_BACKPACK, .backpack = pack ?: catalog_backpacks,
	};
	bool lit_when_high;

	if (!pack)
		return identity;

	identity.certainty = prove(i2c, pack);

	/* The backlight's pin is high now. It reads low if it feeds an NPN transistor's base. */
	lit_when_high = !(i2c_read(i2c, NO_REGISTER) & PIN(pack->light));
	if (twin_of(pack) && pack->light_active_low == lit_when_high)
		identity.backpack = twin_of(pack);

	return identity;
}

static bool may_have_part_id(const struct i2c *i2c)
{
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (chip->id && has_address(chip->addresses, i2c->address))
			return true;

	return false;
}

static struct identity identify_steady(struct i2c *i2c, bool behind_driver)
{
	unsigned char levels = i2c_read(i2c, NO_REGISTER);
	struct saved saved = { i2c, NO_REGISTER, levels };
	bool fresh = any_fits_power_on(levels);
	struct identity identity = {};
	enum reading reading;

	/*
	 * A PCF8574 wakes with E high. That strobe must end cleanly before the test for an
	 * MCP230xx moves other pins.
	 */
	if (fresh)
		identity = identify_pcf8574(i2c, levels);
	if (identity.certainty == PROVED)
		return identity;

	reading = look_for_frozen_mcp(i2c);
	if (reading == READS_AS_BANKED_MCP23017 && !behind_driver)
		return (struct identity){ .board = BOARD_OTHER };
	if (reading != READS_STEADY)
		return identify_mcp(i2c, reading, behind_driver);

	if (!fresh)
		identity = identify_pcf8574(i2c, levels);
	if (identity.certainty != GUESSED_BLINDLY)
		return identity;

	restore(&saved);
	undo_later(restore, keep(&saved, sizeof(saved)));
	return is_address_of_a_chip(i2c->address) ? (struct identity){} : identity;
}

/* An SSD1306's or SH110x's status has one of these in its low nibble, and bit 7 clear. */
static bool is_graphic_status(unsigned char status)
{
	return !(status & 0x80) && memchr("\x03\x06\x07\x08\x0f", status & 0xf, 5);
}

static struct identity identify_chip(struct i2c *i2c)
{
	unsigned char status[2];

	i2c->error = 0;
	i2c_write(i2c, NO_REGISTER, 0x00);	/* the control byte for instructions and status */
	i2c_read_bytes(i2c, status, sizeof(status));

	/* The address counter comes first, and then the ID. */
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (chip->id && chip->id == (status[1] & 0x7f))
			return (struct identity){
				.board = BOARD_CHIP, .chip = chip, .certainty = PROVED,
			};

	return (struct identity){
		.board = is_graphic_status(status[0]) ? BOARD_GRAPHIC_OLED : BOARD_UNKNOWN,
	};
}

static struct identity identify_any(struct i2c *i2c, bool behind_driver)
{
	enum reading reading = take_reading(i2c);
	struct identity identity = {};

	if (reading == READS_AS_MCP23008 || reading == READS_AS_MCP23017)
		return identify_mcp(i2c, reading, behind_driver);
	if (reading == READS_AS_OTHER && can_be_mcp(i2c->address))
		identity.board = BOARD_OTHER;
	if (reading == READS_STEADY)
		identity = identify_steady(i2c, behind_driver);
	if (identity.board == BOARD_UNKNOWN && reading != NOT_READ && may_have_part_id(i2c))
		return identify_chip(i2c);

	return identity;
}

static void close_i2c(void *i2c)
{
	i2c_close(i2c);
}

struct identity identify(const struct place *place, bool behind_driver)
{
	const struct catalog_chip *chip = place->client.chip;
	struct i2c *i2c = grow(NULL, 0, sizeof(*i2c));
	struct identity identity = {};

	if (behind_driver && chip->buses & CATALOG_I2C && !chip->id)
		return identity;

	/* It stays open, since what the probes change may have to be undone. */
	*i2c = i2c_open(place->bus, place->address, behind_driver);
	undo_later(close_i2c, i2c);
	identity = identify_any(i2c, behind_driver);
	identity.error = i2c->error;
	if (!behind_driver)
		return identity;

	/*
	 * The probe has disturbed the driver's picture, and a refresh repairs that. Closing first
	 * keeps restore() from writing behind the driver.
	 */
	i2c_close(i2c);
	if (place->client.panel)
		write_value(place->client.panel, "refresh", "1");

	return identity;
}
