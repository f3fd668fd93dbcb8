// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor on I2C: what answers, and whether it is what the driver was told. */
#include <stdlib.h>
#include <string.h>

#include "doctor.h"
#include "setup/identify.h"
#include "setup/util.h"

/* An I2C device is named after its bus and address, such as 1-0027. */
bool find_i2c_place(const struct panel *panel, struct sighting *place)
{
	const char *subsystem = realpath(format("%s/device/subsystem", panel->path), NULL);
	const char *device = realpath(format("%s/device", panel->path), NULL);
	unsigned int address;
	int number;

	if (!subsystem || !device || strcmp(basename(subsystem), "i2c") ||
	    sscanf(basename(device), "%d-%x", &number, &address) != 2 || !bus_numbered(number))
		return false;

	*place = (struct sighting){ .bus = bus_numbered(number), .address = address };
	place->client = find_client(place->bus, address);
	load_i2c_dev(place->bus);
	return place->client.chip;
}

/* Without data, only an MCP230xx that steps through its registers gives itself away. */
static bool reading_differs(const struct sighting *place, struct identity *found)
{
	const struct catalog_backpack *claimed = place->client.backpack;
	enum reading reading = NOT_READ;
	struct i2c i2c;

	if (!claimed || !can_be_mcp(place->address))
		return false;

	if (!i2c_open(&i2c, place->bus, place->address, true))
		reading = take_reading(&i2c);
	i2c_close(&i2c);

	found->board = reading == READS_AS_MCP23017 ? BOARD_PLATE : BOARD_BACKPACK;
	found->backpack = first_backpack(CATALOG_MCP23008);
	return reading == READS_AS_MCP23017 ||
	       (reading == READS_AS_MCP23008 && claimed->expander != CATALOG_MCP23008);
}

static const char *name_of_claim(const struct client *client)
{
	return name_of_board(&(struct identity){
		.board = client->backpack ? BOARD_BACKPACK : BOARD_CHIP,
		.chip = client->chip,
		.backpack = client->backpack,
		.certainty = GUESSED,
	});
}

bool check_board(const struct sighting *place, bool may_send_data)
{
	struct identity found = {};
	struct i2c i2c;

	if (i2c_open(&i2c, place->bus, place->address, true)) {
		note("only 'sudo lcdctl doctor', with the module i2c-dev, can check the board.");
		return true;
	}
	i2c_close(&i2c);
	if (!address_answers(place->bus, place->address))
		return true;

	if (place->client.backpack && place->address == NEVER_READ_ADDRESS)
		note("a backpack is rare at 0x%02x. A Grove, Waveshare or AQM display is\n"
		     "  likelier, and 'sudo lcdctl setup' asks which.", place->address);
	if (!(may_send_data ? find_mismatch(place, &found) : reading_differs(place, &found)))
		return true;

	problem("the board at %s is not what its description claims.", place_of(place));
	printf("  It is described as %s.\n", name_of_claim(&place->client));
	printf("  It answers as %s.\n", name_of_board(&found));
	printf("  'sudo lcdctl setup' puts that right.\n");
	return false;
}

static bool is_free(const struct sighting *sighting)
{
	return !sighting->client.folder && !sighting->client.driver;
}

void report_bus_error(const struct sighting *place)
{
	struct scan scan = {};
	bool any = false;

	if (scan_bus(&scan, place->bus)) {
		problem("the driver cannot reach the panel at %s.", place_of(place));
		printf("  'sudo lcdctl doctor' tells why, and lists the addresses that answer.\n");
		return;
	}

	if (address_answers(place->bus, place->address)) {
		problem("address %s answers, but the driver reports errors.", place_of(place));
		printf("  The board may be another than described: 'sudo lcdctl setup' finds out.\n"
		       "  Or a wire is loose, or the chip of a colour backlight fails: see dmesg.\n");
		return;
	}

	problem("nothing answers at address %s.", place_of(place));
	for (const struct bus **bus = header_buses(); *bus; bus++)
		if ((*bus)->number != place->bus->number)
			scan_bus(&scan, *bus);

	for (int i = 0; i < scan.count; i++) {
		const struct sighting *other = &scan.sightings[i];

		if (!is_free(other))
			continue;

		any = true;
		printf("  Something answers at %s.\n", describe(other));
		if (other->bus->number == place->bus->number)
			printf("  If that is the panel, try addr=0x%02x.\n", other->address);
	}

	printf(any ? "  'sudo lcdctl setup' finds out, and changes the line for you.\n" :
		     "  Nor does any other panel's address. Check the power, SDA and SCL.\n");
}

void list_what_answers(void)
{
	struct scan scan = {};

	if (usual_bus_is_off())
		note("I2C is off. 'sudo lcdctl setup' turns it on.");

	for (const struct bus **bus = header_buses(); *bus; bus++)
		if (scan_bus(&scan, *bus))
			note("only 'sudo lcdctl doctor' can see what is on I2C bus %d.",
			     (*bus)->number);

	for (int i = 0; i < scan.count; i++)
		note("%s %s.", is_free(&scan.sightings[i]) ? "something answers at" : "there is",
		     describe(&scan.sightings[i]));
}
