// SPDX-License-Identifier: GPL-2.0
/*
 * The safe probes. A PCF8574 puts every data byte on its pins, and those may
 * work relays, so nothing here sends one: it only calls addresses, and reads.
 */
#include <errno.h>
#include <string.h>

#include "scan.h"
#include "util.h"

/* Reads step through an MCP230xx's registers, and start again after the last. */
#define MCP23008_REGISTERS	11
#define MCP23017_REGISTERS	22
#define READ_BYTES		(2 * MCP23017_REGISTERS)

/* The PCF8574 is here too. */
bool can_be_mcp(int address)
{
	return address >= 0x20 && address <= 0x27;
}

bool chip_has_address(const struct catalog_chip *chip, int address)
{
	return strchr((const char *)chip->addresses, address);
}

bool is_address_of_a_chip(int address)
{
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (chip_has_address(chip, address))
			return true;

	return false;
}

/* A few chips can have 0x3f too, but a PCF8574A backpack is far likelier there. */
bool is_for_chips(int address)
{
	return is_address_of_a_chip(address) && address != 0x3f;
}

/* The second range is the PCF8574A's. */
bool is_panel_address(int address)
{
	return can_be_mcp(address) || (address >= 0x38 && address <= 0x3f) ||
	       is_address_of_a_chip(address);
}

/* Counts the places in a cycle of @period bytes that do not read the same every time round. */
static int unsteady_places(const unsigned char *bytes, int period)
{
	int count = 0;

	for (int place = 0; place < period; place++) {
		bool differs = false;

		for (int i = place + period; i < READ_BYTES; i += period)
			differs |= bytes[i] != bytes[place];
		count += differs;
	}

	return count;
}

enum reading take_reading(struct i2c *i2c)
{
	unsigned char bytes[READ_BYTES];

	if (i2c->address == NEVER_READ_ADDRESS)
		return NOT_READ;

	i2c_read_bytes(i2c, bytes, READ_BYTES);
	if (i2c->error)
		return NOT_READ;
	if (!unsteady_places(bytes, 1))
		return READS_STEADY;
	if (!can_be_mcp(i2c->address))
		return READS_AS_OTHER;

	/* Each port has one register for the levels of its pins, and open pins may flutter. */
	if (unsteady_places(bytes, MCP23008_REGISTERS) <= 1)
		return READS_AS_MCP23008;
	if (unsteady_places(bytes, MCP23017_REGISTERS) <= 2)
		return READS_AS_MCP23017;

	return READS_AS_OTHER;
}

/* @if_unknown is the result where the adapter could only find out by a forbidden read. */
static bool answers(struct i2c *i2c, bool if_unknown)
{
	i2c_knock(i2c);
	if (i2c->error != EOPNOTSUPP)
		return !i2c->error;
	if (i2c->address == NEVER_READ_ADDRESS)
		return if_unknown;

	i2c->error = 0;
	i2c_read(i2c);
	return !i2c->error;
}

bool address_answers(const struct bus *bus, int address)
{
	struct i2c i2c;
	bool answered = !i2c_open(&i2c, bus, address, true) && answers(&i2c, true);

	i2c_close(&i2c);
	return answered;
}

/* Returns 1 if something is there, 0 if not, or -errno. */
static int look_at(struct sighting *sighting, bool is_named)
{
	struct i2c i2c;
	int ret;

	sighting->client = find_client(sighting->bus, sighting->address);
	if (sighting->client.folder)
		return 1;

	ret = i2c_open(&i2c, sighting->bus, sighting->address, false);
	if (ret == -EBUSY) {
		/* The owner is on the other side of a multiplexer. */
		sighting->client.driver = "of another bus";
		return 1;
	}
	if (ret)
		return ret;

	/* Elsewhere a read would tell nothing, and some chips there must only be written. */
	ret = answers(&i2c, is_named);
	if (ret && can_be_mcp(sighting->address))
		sighting->reading = take_reading(&i2c);
	i2c_close(&i2c);

	return ret;
}

int scan_bus(struct scan *scan, const struct bus *bus)
{
	load_i2c_dev(bus);
	for (int address = 1; address <= LAST_ADDRESS; address++) {
		struct sighting sighting = { .bus = bus, .address = address };
		int ret;

		if (!is_panel_address(address))
			continue;

		ret = look_at(&sighting, address == scan->named_address);
		if (ret < 0)
			return ret;
		if (!ret)
			continue;

		scan->sightings = grow(scan->sightings, scan->count, sizeof(sighting));
		scan->sightings[scan->count++] = sighting;
	}

	return 0;
}

const char *place_of(const struct sighting *sighting)
{
	return format("0x%02x on I2C bus %d", sighting->address, sighting->bus->number);
}

static const char *what_may_be_at(const struct sighting *sighting)
{
	const struct client *client = &sighting->client;

	if (client->chip && panel_of(client))
		return format("set up already, as %s", basename(panel_of(client)));
	if (client->chip)
		return "described as a panel, but the driver does not run it";
	if (client->driver)
		return format("in use by the driver %s", client->driver);
	if (client->folder)
		return format("kept for a device named %s", client->name);

	switch (sighting->reading) {
	case READS_AS_MCP23008:
		return "an MCP23008, as on Adafruit's backpack";
	case READS_AS_MCP23017:
		return "an MCP23017, as on Adafruit's RGB plate";
	case READS_AS_OTHER:
		return "a chip that is on no known backpack";
	default:
		break;
	}

	if (is_for_chips(sighting->address))
		return "perhaps a display that has I2C built in";

	return "perhaps a backpack, or a relay board";
}

const char *describe(const struct sighting *sighting)
{
	return format("%s: %s", place_of(sighting), what_may_be_at(sighting));
}
