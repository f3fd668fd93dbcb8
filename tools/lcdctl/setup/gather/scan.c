// SPDX-License-Identifier: GPL-2.0
/*
 * The safe probes. A PCF8574 puts every data byte on its pins, and those may
 * work relays, so nothing here sends one: it only sends addresses, and reads.
 */
#include "probe.h"

/* Reads step through an MCP230xx's registers, and start again after the last. */
#define MCP23008_REGISTERS	11
#define MCP23017_REGISTERS	22
#define READ_BYTES		(2 * MCP23017_REGISTERS)

/* Counts the positions in a cycle of @period bytes that differ from one round to another. */
static int unsteady_bytes(const unsigned char *bytes, int period)
{
	int count = 0;

	for (int first = 0; first < period; first++) {
		bool differs = false;

		for (int i = first + period; i < READ_BYTES; i += period)
			differs |= bytes[i] != bytes[first];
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
	if (!unsteady_bytes(bytes, 1))
		return READS_STEADY;
	if (!can_be_mcp(i2c->address))
		return READS_AS_OTHER;

	/* Each port has one register for the levels of its pins, and open pins may flutter. */
	if (unsteady_bytes(bytes, MCP23008_REGISTERS) <= 1)
		return READS_AS_MCP23008;
	if (unsteady_bytes(bytes, MCP23017_REGISTERS) <= 2)
		return READS_AS_MCP23017;

	return READS_AS_OTHER;
}

/* @if_unknown is the result where the adapter could only find out by a forbidden read. */
static bool answers(struct i2c *i2c, bool if_unknown)
{
	if (i2c_knock(i2c) || i2c->error != EOPNOTSUPP)
		return !i2c->error;
	if (i2c->address == NEVER_READ_ADDRESS)
		return if_unknown;

	i2c->error = 0;
	i2c_read(i2c, NO_REGISTER);
	return !i2c->error;
}

/*
 * Returns the addresses where a backlight chip answers. Some must not be read, so only the address
 * is sent. One that a driver owns is tried only if that may be our panel's.
 */
static const char *find_lights(const struct place *place)
{
	const char *called = "", *lights = "";

	for (const struct catalog_module *module = catalog_modules; module->name; module++) {
		struct i2c i2c;

		if (!module->led_address || !has_address(module->chip->addresses, place->address) ||
		    has_address(called, module->led_address))
			continue;

		append(&called, "%c", module->led_address);
		i2c = i2c_open(place->bus, module->led_address, place->client.chip);
		if (i2c_knock(&i2c))
			append(&lights, "%c", module->led_address);
		i2c_close(&i2c);
	}

	return lights;
}

struct place scan_place(const struct bus *bus, int address, bool is_expected)
{
	struct place place = { bus, address, .client = find_client(bus, address), .lights = "" };
	struct i2c i2c = i2c_open(bus, address, place.client.chip);

	if (i2c.error == EBUSY) {
		/* If no device on this bus owns the address, one across a multiplexer does. */
		place.client.driver = place.client.driver ?: "of another bus";
		place.answers = true;
	} else if (i2c.error) {
		place.error = i2c.error;
	} else if (answers(&i2c, is_expected || place.client.chip)) {
		place.answers = true;
		place.lights = find_lights(&place);
		/* Elsewhere a read would tell nothing, and some chips must only be written. */
		if (can_be_mcp(address) && !place.client.folder)
			place.reading = take_reading(&i2c);
	}
	i2c_close(&i2c);

	return place;
}

void scan_bus(struct facts *facts, struct bus *bus, int expected_address)
{
	for (const char *address = PANEL_ADDRESSES; *address && !bus->error; address++) {
		struct place place = scan_place(bus, *address, *address == expected_address);

		bus->error = place.error;
		if (place.answers || place.client.folder)
			facts->places = push(facts->places, keep(&place, sizeof(place)));
	}
}

enum reading read_behind_driver(const struct place *place)
{
	struct i2c i2c = i2c_open(place->bus, place->address, true);
	enum reading reading = can_be_mcp(place->address) ? take_reading(&i2c) : NOT_READ;

	i2c_close(&i2c);
	return reading;
}
