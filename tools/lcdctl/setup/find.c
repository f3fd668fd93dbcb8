// SPDX-License-Identifier: GPL-2.0
/* Lists what answers on I2C, and gets the person's word on which of it is the panel. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "plan.h"
#include "system.h"
#include "util.h"

static void turn_i2c_on(const struct plan *plan)
{
	if (plan->dry_run || geteuid())
		say("I2C is off, so nothing on it can be seen. 'sudo lcdctl setup' turns it on.");
	else if (turn_usual_bus_on())
		say("I2C was off, and is on now.");
	else
		say("I2C is off, and did not come on (%s). Add the line dtparam=i2c_arm=on to\n"
		    "config.txt, reboot, and try again.", command_output());
}

static const struct bus **choose_buses(const struct plan *plan, int number)
{
	static const struct bus *named[2];

	if (usual_bus_is_off() && (number < 0 || !bus_numbered(number)))
		turn_i2c_on(plan);
	if (number < 0)
		return header_buses();

	named[0] = bus_numbered(number);
	if (!named[0])
		errx(EXIT_FAILURE, "there is no I2C bus %d; 'ls " I2C_DEVICES "' lists them.\n"
		     "On a Pi, a further bus needs an overlay, such as dtoverlay=i2c3.", number);

	return named;
}

static void scan_or_fail(struct scan *scan, const struct bus *bus)
{
	int ret = scan_bus(scan, bus);

	if (ret == -EACCES || (ret && geteuid()))
		errx(EXIT_FAILURE, "no permission for I2C bus %d; run 'sudo lcdctl setup'",
		     bus->number);
	if (ret == -ENOENT)
		errx(EXIT_FAILURE, "there is no /dev/i2c-%d; it needs the kernel's module i2c-dev",
		     bus->number);
	if (ret)
		errx(EXIT_FAILURE, "I2C bus %d: %s", bus->number, strerror(-ret));
}

struct scan look_around(const struct plan *plan, int bus_number, int address)
{
	struct scan all = { .named_address = address }, wanted = {};

	for (const struct bus **bus = choose_buses(plan, bus_number); *bus; bus++) {
		say("Looking on I2C bus %d (%s).", (*bus)->number, (*bus)->name);
		scan_or_fail(&all, *bus);
	}

	wanted.sightings = all.sightings;
	for (int i = 0; i < all.count; i++) {
		printf("  %s\n", describe(&all.sightings[i]));
		if (address < 0 || all.sightings[i].address == address)
			wanted.sightings[wanted.count++] = all.sightings[i];
	}

	if (!all.count)
		say("Nothing answers at a display's addresses. If yours is on I2C, check its\n"
		    "four wires: ground, the supply, SDA (pin 3 of a Pi) and SCL (pin 5).\n"
		    "If it has a reset pin, that must be high.");
	if (address >= 0 && !wanted.count)
		errx(EXIT_FAILURE, "nothing answers at 0x%02x", address);

	return wanted;
}

/* Another driver's address is left alone, unless config.txt says that a panel is behind it. */
static bool may_be_the_panel(const struct plan *plan, const struct sighting *sighting)
{
	const struct client *client = &sighting->client;

	if ((client->folder || client->driver) && !client->chip &&
	    !find_entry(plan, sighting->bus, sighting->address))
		return false;

	/* A line may have the wrong address. A person may still choose it, but --yes does not. */
	if (client->chip && !plan->may_ask && !address_answers(sighting->bus, sighting->address))
		return false;

	/* What the options name cannot be at every address. */
	if (plan->module && plan->module->buses & CATALOG_I2C)
		return chip_has_address(plan->module->chip, sighting->address);
	if (plan->is_plate || (plan->backpack && plan->backpack->expander == CATALOG_MCP23008))
		return can_be_mcp(sighting->address);

	return true;
}

static bool agrees_to(const struct plan *plan, const struct sighting *sighting)
{
	const struct config_entry *entry = find_entry(plan, sighting->bus, sighting->address);

	if (entry && is_hd44780(&entry->overlay)) {
		printf("\n");
		say("For %s, %s loads the kernel's own hd44780 driver. Two drivers cannot share\n"
		    "a display.", place_of(sighting), entry->where);
		return ask_yes("Replace that line?", true);
	}
	if (sighting->client.folder)
		return ask_yes(format("Set up the display at %s again? A program that uses it\n"
				      "may have to be restarted.", place_of(sighting)), false);
	if (plan->dry_run)
		return ask_yes(format("Is your display at %s?", place_of(sighting)), true);

	printf("\n");
	say("To find out more, data must be sent to %s. That does a display no harm. But a\n"
	    "relay board or a sensor can have the same address, and relays would switch. If you\n"
	    "are not sure, unplug all other I2C boards first.", place_of(sighting));
	return ask_yes("Is that your display, and may data be sent to it?", false);
}

static const struct sighting *ask_which(const struct sighting **candidates, int count)
{
	const char *choices[count + 1];
	int chosen;

	for (int i = 0; i < count; i++)
		choices[i] = describe(candidates[i]);
	choices[count] = "none of these";

	chosen = ask_choice("Which of these is the display to set up? If you are not sure, unplug\n"
			    "it with the power off, and see which one is gone.", choices, count + 1,
			    NO_DEFAULT);
	return chosen < count ? candidates[chosen] : NULL;
}

static void refuse_to_choose(const struct sighting **candidates, int count)
{
	warnx("more than one of these could be the display, so --yes is not enough; add one of:");
	for (int i = 0; i < count; i++)
		fprintf(stderr, "  --bus %d --address 0x%02x\n", candidates[i]->bus->number,
			candidates[i]->address);
	exit(EXIT_FAILURE);
}

const struct sighting *choose_place(const struct plan *plan, const struct scan *scan)
{
	const struct sighting *candidates[scan->count + 1], *chosen;
	int count = 0;

	for (int i = 0; i < scan->count; i++)
		if (may_be_the_panel(plan, &scan->sightings[i]))
			candidates[count++] = &scan->sightings[i];

	if (!count)
		return NULL;
	if (count > 1 && !plan->may_ask)
		refuse_to_choose(candidates, count);
	if (!plan->may_ask)
		return candidates[0];

	chosen = count > 1 ? ask_which(candidates, count) : candidates[0];
	return chosen && agrees_to(plan, chosen) ? chosen : NULL;
}
