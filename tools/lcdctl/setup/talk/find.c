// SPDX-License-Identifier: GPL-2.0
/* Finds where the panel is: lists what answers on I2C, and gets the person's word on it. */
#include "talk.h"

/* Returns why it stays off, or NULL. */
static const char *turn_i2c_on(struct facts *facts, const struct plan *plan)
{
	const char *failure = plan->dry_run || !facts->is_root ?
			      "only 'sudo lcdctl setup' turns it on" : turn_usual_bus_on();

	say(failure ? format("I2C is off, so nothing on it can be seen (%s).", failure) :
		      "I2C was off, and is on now.");
	*facts = gather_facts();
	return failure;
}

static void scan_or_fail(struct facts *facts, struct bus *bus, int address)
{
	say(format("Looking on I2C bus %d (%s).", bus->number, bus->name));
	scan_bus(facts, bus, address);
	if (bus->error == EACCES || (bus->error && !facts->is_root))
		errx(EXIT_FAILURE, "no permission for I2C bus %d; run 'sudo lcdctl setup'",
		     bus->number);
	if (bus->error == ENOENT)
		errx(EXIT_FAILURE, "there is no /dev/i2c-%d; it needs the kernel's module i2c-dev",
		     bus->number);
	if (bus->error)
		errx(EXIT_FAILURE, "I2C bus %d: %s", bus->number, strerror(bus->error));
}

const char *scan_and_list(struct facts *facts, const struct plan *plan)
{
	bool address_is_there = plan->only_address == ANY;
	const char *off = NULL, *only_bus = format("i2c-%d", plan->only_bus);

	if (facts->usual_bus_is_off && !exists(I2C_DEVICES, only_bus))
		off = turn_i2c_on(facts, plan);

	for (struct bus *bus, **at = facts->buses; (bus = *at); at++)
		if (plan->only_bus == ANY ? bus->is_on_header : bus->number == plan->only_bus)
			scan_or_fail(facts, bus, plan->only_address);
	for (int i = 0; facts->places[i]; i++) {
		printf("  %s\n", describe_place(facts->places[i]));
		address_is_there |= facts->places[i]->address == plan->only_address;
	}
	if (off)
		return off;

	if (plan->only_bus != ANY && !exists(I2C_DEVICES, only_bus))
		errx(EXIT_FAILURE, "there is no I2C bus %d; 'ls " I2C_DEVICES "' lists them.\n"
		     "On a Pi, a further bus needs a line such as dtoverlay=i2c3.", plan->only_bus);
	if (!*facts->places)
		say("Nothing answers at a display's addresses. If yours is on I2C, check its\n"
		    "four wires: ground, the supply, SDA (pin 3 of a Pi) and SCL (pin 5).\n"
		    "If it has a reset pin, that must be high.");
	if (!address_is_there)
		errx(EXIT_FAILURE, "nothing answers at 0x%02x", plan->only_address);

	return NULL;
}

/* There is no default answer where "yes" could do harm, since "no" ends the search. */
static bool agrees_to(const struct plan *plan, const struct place *place)
{
	const struct config_entry *entry = find_entry(plan->facts, place->bus, place->address);
	const char *name = name_of_place(place);

	if (entry && is_hd44780(&entry->overlay))
		return ask_yes(format("For %s, %s loads the kernel's own hd44780 driver. Two\n"
				      "drivers cannot share a display. Replace that line?", name,
				      entry->where), YES);
	if (place->client.folder)
		return ask_yes(format("Set up the display at %s again? A program that uses it\n"
				      "may have to be restarted.", name), NO_DEFAULT);
	if (plan->dry_run)
		return ask_yes(format("Is your display at %s?", name), YES);

	return ask_yes(format("To find out more, data must be sent to %s. That does a display no\n"
			      "harm. But a relay board or a sensor can have the same address, and\n"
			      "relays would switch. If you are not sure, unplug all other I2C boards\n"
			      "first. Is that your display, and may data be sent to it?", name),
		       NO_DEFAULT);
}

const struct place *choose_place(const struct plan *plan)
{
	const struct place **places = push(NULL, NULL), *chosen;
	const char **choices = NULL, *options = "";

	for (struct place *place, **at = plan->facts->places; (place = *at); at++) {
		if (!may_be_the_panel(plan, place))
			continue;

		append(&options, "\n  --bus %d --address 0x%02x", place->bus->number,
		       place->address);
		choices = push(choices, describe_place(place));
		places = push(places, place);
	}

	chosen = *places;
	if (chosen && places[1] && !plan->may_ask)
		errx(EXIT_FAILURE, "more than one of these could be the display, so --yes is not\n"
		     "enough. Add one of:%s", options);
	if (chosen && places[1])
		chosen = places[ask_choice("Which of these is the display to set up? If you are\n"
					   "not sure, unplug it with the power off, and see which\n"
					   "one is gone.", push(choices, "none of these"), false)];

	return chosen && (!plan->may_ask || agrees_to(plan, chosen)) ? chosen : NULL;
}

/* A line with the wrong address would keep /dev/lcd for a panel that is not there. */
const char *choose_stale(const struct plan *plan, const struct place *place)
{
	const char *stale = "";

	for (const char *address = PANEL_ADDRESSES; *address; address++) {
		const char *text = stale_description(plan->facts, place->bus, *address);

		if (!text || *address == place->address)
			continue;

		text = format("By %s, a display is at 0x%02x, but nothing answers there.", text,
			      *address);
		if (!plan->may_ask)
			say(format("%s This one takes its place.", text));
		if (!plan->may_ask ||
		    ask_yes(format("%s Shall this one take its place?", text), YES))
			append(&stale, "%c", *address);
	}

	return stale;
}

static bool is_for_this_display(const struct config_entry *entry, bool is_likely)
{
	printf("\nOn %s there is:\n%s\n", entry->where, overlay_lines(&entry->overlay, "") ?: "");
	return ask_yes("Is that for this display? Then it is replaced, and its pins are kept.",
		       is_likely ? YES : NO);
}

/* Finds the entry of config.txt that is for this panel. Its pins are then kept. */
static struct plan choose_old_entry(struct plan plan)
{
	const struct config *config = plan.facts->config;
	struct overlay fresh = overlay_for(&plan);

	for (int i = 0; config && config->entries[i]; i++) {
		const struct config_entry *entry = config->entries[i];
		bool has_its_pins = share_a_select_pin(&fresh, &entry->overlay);
		bool is_likely = has_its_pins || is_hd44780(&entry->overlay);

		if (entry->overlay.kind != fresh.kind)
			continue;
		if (plan.may_ask ? is_for_this_display(entry, is_likely) : is_likely)
			return inherit_from(plan, &entry->overlay);
		if (has_its_pins)
			plan.refusal = format("the display of %s has the usual pins.\n"
					      "A second one needs a line with other pins, as the %s",
					      entry->where, "overlays' README shows.");
	}

	return plan;
}

struct plan ask_about_wires(struct plan plan)
{
	do
		plan = discuss(plan_wires(plan));
	while (!plan.module);
	plan = discuss(choose_old_entry(plan));

	printf("\n%s", pin_table(&plan));
	if (!plan.facts->config)
		errx(EXIT_FAILURE, "there is no config.txt, so a display on GPIO or SPI needs a\n"
		     "node in this board's device tree. The manual's install page says more.");

	plan.is_unwired = plan.may_ask && !plan.dry_run &&
			  !ask_yes("Is it wired like that already?", YES);
	return plan;
}
