// SPDX-License-Identifier: GPL-2.0
/* Tells expanders and chips apart, and finds a backpack's pin map. */
#include <string.h>

#include "expander.h"
#include "identify.h"
#include "system.h"
#include "util.h"

#define MCP23008_INTERRUPTS	0x02	/* GPINTEN */
#define MCP23008_OPTIONS	0x05	/* IOCON */
#define MCP_POINTER_FROZEN	0x20	/* its bit SEQOP */
#define MCP23017_BANKED		0x80	/* and BANK, which puts an MCP23017's IOCON there */

/* The LCD's lines on port B of Adafruit's plate, as in its overlay. The light is the blue LED. */
static const struct catalog_backpack plate_map = {
	.rs = 7, .rw = 6, .enable = 5, .light = 0, .data = { 4, 3, 2, 1 },
};

/* What an expander held before it was tried. */
struct saved {
	struct i2c *i2c;
	const struct mcp_port *port;
	unsigned char latch, pull_ups, directions;
};

const struct catalog_backpack *first_backpack(enum catalog_expander expander)
{
	const struct catalog_backpack *pack = catalog_backpacks;

	while (pack->expander != expander)
		pack++;

	return pack;
}

static const char *expander_name(const struct catalog_backpack *pack)
{
	return pack->expander == CATALOG_MCP23008 ? "an MCP23008" : "a PCF8574";
}

const struct catalog_backpack *twin_of(const struct catalog_backpack *pack)
{
	for (const struct catalog_backpack *other = catalog_backpacks; other->name; other++)
		if (other->expander == pack->expander && other->enable == pack->enable &&
		    other->rs == pack->rs && other->light == pack->light &&
		    other->light_active_low != pack->light_active_low)
			return other;

	return NULL;
}

static void restore(void *data)
{
	const struct saved *saved = data;

	saved->i2c->error = 0;
	if (!saved->port) {
		i2c_write(saved->i2c, saved->latch);
		return;
	}

	i2c_write_register(saved->i2c, saved->port->latch, saved->latch);
	i2c_write_register(saved->i2c, saved->port->pull_ups, saved->pull_ups);
	i2c_write_register(saved->i2c, saved->port->directions, saved->directions);
}

/* The board may turn out to be no display after all. */
static void restore_mcp_later(struct i2c *i2c, const struct mcp_port *port)
{
	struct saved *saved = grow(NULL, 0, sizeof(*saved));

	saved->i2c = i2c;
	saved->port = port;
	saved->latch = i2c_read_register(i2c, port->latch);
	saved->pull_ups = i2c_read_register(i2c, port->pull_ups);
	saved->directions = i2c_read_register(i2c, port->directions);
	if (!i2c->error)
		undo_later(restore, saved);
}

static void restore_pcf8574_now_and_later(struct i2c *i2c, unsigned char levels)
{
	struct saved *saved = grow(NULL, 0, sizeof(*saved));

	saved->i2c = i2c;
	saved->latch = levels;
	restore(saved);
	undo_later(restore, saved);
}

static enum certainty prove(struct i2c *i2c, const struct mcp_port *port,
			    const struct catalog_backpack *map)
{
	if (map->rw == CATALOG_NO_PIN)
		return GUESSED;

	return lcd_keeps_bytes(&(struct expander){ i2c, port, map }) ? PROVED : GUESSED;
}

/* A backlight's transistor, or the resistor beside it, holds its pin low against a pull-up. */
static struct identity identify_mcp23008(struct i2c *i2c)
{
	const struct mcp_port *port = &mcp23008_port;
	struct identity identity = {
		.board = BOARD_BACKPACK,
		.backpack = first_backpack(CATALOG_MCP23008),
	};

	restore_mcp_later(i2c, port);
	i2c_write_register(i2c, port->directions, 0xff);
	for (const struct catalog_backpack *pack = catalog_backpacks; pack->name; pack++) {
		bool held_low;

		if (pack->expander != CATALOG_MCP23008)
			continue;

		i2c_write_register(i2c, port->pull_ups, PIN(pack->light));
		held_low = !(i2c_read_register(i2c, port->levels) & PIN(pack->light));
		i2c_write_register(i2c, port->pull_ups, 0);
		if (held_low && !i2c->error) {
			identity.backpack = pack;
			identity.certainty = prove(i2c, port, pack);
			break;
		}
	}

	return identity;
}

static struct identity identify_mcp(struct i2c *i2c, enum reading reading, bool expander_only)
{
	struct identity identity = { .board = BOARD_PLATE };

	if (reading == READS_AS_MCP23008 && expander_only)
		return (struct identity){
			.board = BOARD_BACKPACK, .backpack = first_backpack(CATALOG_MCP23008),
		};
	if (reading == READS_AS_MCP23008)
		return identify_mcp23008(i2c);
	if (expander_only)
		return identity;

	restore_mcp_later(i2c, &mcp23017_port_b);
	if (prove(i2c, &mcp23017_port_b, &plate_map) == PROVED)
		identity.certainty = PROVED;

	return identity;
}

/*
 * A program may have left an MCP230xx with its register pointer frozen, and then
 * it reads as steady as a PCF8574. But a PCF8574 cannot read high on a pin that it
 * was told to pull low. The first byte spares most backpacks the second, which raises E.
 * Each write and its read are one transfer, since the driver may be using the board too.
 */
static enum reading look_for_frozen_mcp(struct i2c *i2c)
{
	unsigned char options;

	if (!can_be_mcp(i2c->address))
		return READS_STEADY;

	if (i2c_read_register(i2c, MCP23008_INTERRUPTS) == MCP23008_INTERRUPTS)
		return READS_STEADY;

	options = i2c_read_register(i2c, MCP23008_OPTIONS);
	if (!(options & MCP_POINTER_FROZEN))
		return READS_STEADY;

	return options & MCP23017_BANKED ? READS_AS_OTHER : READS_AS_MCP23008;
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
			if (pack->expander == CATALOG_PCF8574 &&
			    fits_power_on(pack, levels) == fitting &&
			    lcd_answers_strobe(&(struct expander){ i2c, NULL, pack }))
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

	identity.certainty = prove(i2c, NULL, pack);

	/* The backlight's pin is high now. It reads low if it feeds an NPN transistor's base. */
	lit_when_high = !(i2c_read(i2c) & PIN(pack->light));
	if (twin_of(pack) && pack->light_active_low == lit_when_high)
		identity.backpack = twin_of(pack);

	return identity;
}

static bool may_have_part_id(const struct i2c *i2c)
{
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (chip->id && chip_has_address(chip, i2c->address))
			return true;

	return false;
}

static struct identity identify_steady(struct i2c *i2c, bool expander_only)
{
	unsigned char levels = i2c_read(i2c);
	bool fresh = any_fits_power_on(levels);
	struct identity identity = {};
	enum reading reading;

	/* The strobe that has lasted since power-on must first be ended in good order. */
	if (fresh)
		identity = identify_pcf8574(i2c, levels);
	if (identity.certainty == PROVED)
		return identity;

	reading = look_for_frozen_mcp(i2c);
	if (reading == READS_AS_OTHER)
		return (struct identity){ .board = BOARD_OTHER };
	if (reading != READS_STEADY)
		return identify_mcp(i2c, reading, expander_only);

	if (!fresh)
		identity = identify_pcf8574(i2c, levels);
	if (identity.certainty != GUESSED_BLINDLY)
		return identity;

	restore_pcf8574_now_and_later(i2c, levels);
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
	i2c_write(i2c, 0x00);	/* the control byte for instructions and status */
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

struct identity identify(struct i2c *i2c, bool expander_only)
{
	enum reading reading = take_reading(i2c);
	struct identity identity = {};

	if (reading == READS_AS_MCP23008 || reading == READS_AS_MCP23017)
		return identify_mcp(i2c, reading, expander_only);
	if (reading == READS_AS_OTHER && can_be_mcp(i2c->address))
		identity.board = BOARD_OTHER;
	if (reading == READS_STEADY)
		identity = identify_steady(i2c, expander_only);
	if (identity.board == BOARD_UNKNOWN && reading != NOT_READ && may_have_part_id(i2c))
		return identify_chip(i2c);

	return identity;
}

static bool same_pins(const struct catalog_backpack *one, const struct catalog_backpack *other)
{
	return one == other || one == twin_of(other);
}

static bool contradicts(const struct identity *found, const struct client *client)
{
	const struct catalog_backpack *claimed = client->backpack;

	switch (found->board) {
	case BOARD_BACKPACK:
		if (!claimed)
			return found->certainty == PROVED;
		if (found->backpack->expander != claimed->expander)
			return true;
		return found->certainty == PROVED && !same_pins(found->backpack, claimed);
	case BOARD_CHIP:
		return found->chip != client->chip;
	case BOARD_PLATE:
	case BOARD_GRAPHIC_OLED:
	case BOARD_OTHER:
		return true;
	default:
		return false;
	}
}

static bool is_write_only(const struct catalog_chip *chip)
{
	return chip->buses & CATALOG_I2C && !chip->id;
}

bool find_mismatch(const struct sighting *sighting, struct identity *found)
{
	struct i2c *i2c = grow(NULL, 0, sizeof(*i2c));
	const char *panel = panel_of(&sighting->client);

	if (is_write_only(sighting->client.chip) ||
	    i2c_open(i2c, sighting->bus, sighting->address, true))
		return false;

	/* What the driver has been sending is put right by the driver, and not by restore(). */
	*found = identify(i2c, true);
	i2c_close(i2c);
	if (panel)
		write_value(panel, "refresh", "1");

	return !i2c->error && contradicts(found, &sighting->client);
}

const char *name_of_board(const struct identity *identity)
{
	switch (identity->board) {
	case BOARD_BACKPACK:
		if (identity->certainty == GUESSED_BLINDLY)
			return expander_name(identity->backpack);
		return format("%s backpack of the kind '%s'", expander_name(identity->backpack),
			      identity->backpack->name);
	case BOARD_PLATE:
		return "an MCP23017, as on Adafruit's RGB plate";
	case BOARD_CHIP:
		return format("a display with the chip %s", identity->chip->name);
	case BOARD_GRAPHIC_OLED:
		return "a graphic OLED, such as an SSD1306";
	default:
		return "a chip with registers, perhaps an MCP23017 that wrong data has upset";
	}
}
