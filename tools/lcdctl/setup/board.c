// SPDX-License-Identifier: GPL-2.0
/* Settles which board is at the chosen I2C address, from options, probes and questions. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "identify.h"
#include "plan.h"
#include "system.h"
#include "util.h"

static bool has_own_i2c(const struct catalog_module *module)
{
	return module && module->buses & CATALOG_I2C;
}

static bool board_is_named(const struct plan *plan)
{
	return plan->backpack || plan->is_plate || has_own_i2c(plan->module);
}

/* All that a dry run may know. */
static struct identity guess_from_reading(const struct sighting *place)
{
	struct identity identity = { .board = BOARD_BACKPACK, .backpack = catalog_backpacks };

	if (place->client.backpack)
		identity.backpack = place->client.backpack;
	else if (place->client.chip)
		identity = (struct identity){ .board = BOARD_CHIP, .chip = place->client.chip };
	else if (place->reading == READS_AS_MCP23008)
		identity.backpack = first_backpack(CATALOG_MCP23008);
	else if (place->reading == READS_AS_MCP23017)
		identity.board = BOARD_PLATE;
	else if (is_for_chips(place->address))
		identity.board = BOARD_UNKNOWN;

	return identity;
}

static void close_i2c(void *i2c)
{
	i2c_close(i2c);
}

static struct identity probe(const struct sighting *place)
{
	/* It stays open, since what identify() changes may have to be undone. */
	struct i2c *i2c = grow(NULL, 0, sizeof(*i2c));
	struct identity identity = {};

	undo_later(close_i2c, i2c);
	if (!i2c_open(i2c, place->bus, place->address, false))
		identity = identify(i2c, false);
	if (i2c->error && identity.board != BOARD_UNKNOWN)
		errx(EXIT_FAILURE, "%s stopped answering (%s); check for a loose wire",
		     place_of(place), strerror(i2c->error));

	/* Which level lights the backlight is only a guess, and an earlier answer is better. */
	if (identity.backpack && place->client.backpack &&
	    (identity.backpack == twin_of(place->client.backpack) ||
	     (identity.certainty != PROVED &&
	      identity.backpack->expander == place->client.backpack->expander)))
		identity.backpack = place->client.backpack;

	return identity;
}

static void report(const struct plan *plan, const struct sighting *place,
		   const struct identity *identity)
{
	const char *board = name_of_board(identity);

	if (identity->board == BOARD_GRAPHIC_OLED)
		errx(EXIT_FAILURE, "%s looks like %s.\n"
		     "This driver does not run those. --module or --backpack overrules the guess.",
		     place_of(place), board);
	if (identity->board == BOARD_OTHER)
		errx(EXIT_FAILURE, "%s is %s.\n"
		     "If it is a display, cut its power for a moment, and try again.",
		     place_of(place), board);
	if (identity->board == BOARD_UNKNOWN)
		return;

	if (identity->certainty == PROVED) {
		say("It is %s. %s", board, identity->board == BOARD_CHIP ? "The chip says so." :
		    "The display gave back what was written to it, so its pins are right.");
	} else if (identity->certainty == GUESSED || plan->is_held) {
		say("It looks like %s, but that could not be checked by reading.", board);
	} else if (plan->may_ask) {
		say("It looks like %s, but no display answers behind it. Either the display\n"
		    "cannot be read, or it has no power, or this is another kind of board.", board);
		if (!ask_yes("Are you sure that it is a display, and shall it be tried?", false))
			errx(EXIT_FAILURE, "nothing was set up");
	} else {
		errx(EXIT_FAILURE, "%s looks like %s, but no display answers behind it.\n"
		     "If one is there, name its board with --backpack.", place_of(place), board);
	}
}

/* A chip that can only be written gives no sign, but the chip of its colour LEDs may. */
static const struct catalog_module *guess_from_leds(const struct sighting *place)
{
	for (const struct catalog_module *module = catalog_modules; module->name; module++)
		if (module->led_address && chip_has_address(module->chip, place->address) &&
		    !find_client(place->bus, module->led_address).folder &&
		    address_answers(place->bus, module->led_address))
			return module;

	return NULL;
}

/* Returns the chip, and may settle the module too. */
static const struct catalog_chip *ask_about_unknown(struct plan *plan, const struct sighting *place)
{
	const char *names = list_modules(NULL, CATALOG_I2C, place->address);
	const struct catalog_module *guess = guess_from_leds(place);

	if (!names)
		errx(EXIT_FAILURE, "%s does not answer as any known backpack does.\n"
		     "If it is one, name it with --backpack.", place_of(place));

	if (guess)
		say("A chip for a colour backlight answers at 0x%02x too, as on the module %s.",
		    guess->led_address, guess->name);
	/* Other chips have that address too, and --yes agrees to no data for a second one. */
	if (guess && plan->may_ask && ask_yes("Is it that module?", true)) {
		plan->module = guess;
		return guess->chip;
	}

	if (!plan->may_ask)
		errx(EXIT_FAILURE, "what is at %s cannot be sensed.\n"
		     "Give --backpack, or --module with one of: %s", place_of(place), names);

	say("It gives no sign of what it is. Some displays cannot be read.");
	return ask_chip(CATALOG_I2C | CATALOG_BACKPACK, place->address);
}

/* Returns the chip, or NULL if it is behind an expander and so not known yet. */
static const struct catalog_chip *adopt(struct plan *plan, const struct sighting *place,
					const struct identity *identity)
{
	const struct catalog_chip *chip = identity->chip;

	plan->is_plate = identity->board == BOARD_PLATE;
	plan->backpack = identity->backpack;
	plan->pins_are_sure = identity->certainty == PROVED;

	if (identity->board == BOARD_CHIP && plan->module)
		errx(EXIT_FAILURE, "%s is %s, and --module %s needs a backpack", place_of(place),
		     name_of_board(identity), plan->module->name);
	if (identity->board != BOARD_UNKNOWN)
		return chip;

	if (!plan->module)
		chip = ask_about_unknown(plan, place);
	else if (!plan->may_ask && !is_for_chips(place->address))
		errx(EXIT_FAILURE, "no display answers behind %s.\n"
		     "If one is there, name its board with --backpack.", place_of(place));
	if (!chip || !(chip->buses & CATALOG_I2C))
		plan->backpack = catalog_backpacks;

	return chip;
}

/*
 * Where modules differ in little but size, the largest can stand in for all of them.
 * The others make the voltage for their own glass, and another's could be too high.
 */
static bool size_tells_module(const struct catalog_chip *chip)
{
	return !(chip->buses & CATALOG_I2C) || chip == catalog_find_chip("us2066");
}

static void choose_module(struct plan *plan, const struct catalog_chip *chip)
{
	unsigned int buses = CATALOG_I2C | CATALOG_BACKPACK;

	if (!chip && plan->may_ask && !plan->is_plate)
		chip = ask_chip(CATALOG_BACKPACK, 0);
	if (!chip)
		chip = catalog_find_chip("hd44780");

	if (!plan->may_ask) {
		plan->module = size_tells_module(chip) ? module_of_size(chip, 16, 2) : NULL;
		if (!plan->module)
			errx(EXIT_FAILURE, "the size cannot be sensed.\n"
			     "Give --module with one of: %s",
			     list_modules(chip, buses, 0));
		say("The size cannot be sensed, so 16x2 is assumed. --module names another.");
	} else if (size_tells_module(chip) && !plan->dry_run && !plan->is_held) {
		plan->module = largest_module(chip);
		plan->size_is_open = true;
	} else {
		plan->module = ask_module(chip, buses);
	}
}

/* The old description stays in force until a reboot, so nothing new can be shown before. */
static const struct catalog_chip *find_held_board(struct plan *plan, const struct sighting *place)
{
	struct identity found;

	if (!place->client.chip) {
		plan->is_plate = is_plate(plan->old);
		return NULL;
	}
	if (plan->dry_run || !find_mismatch(place, &found))
		return place->client.backpack ? NULL : place->client.chip;

	say("The board is not what the old line says.");
	report(plan, place, &found);
	return adopt(plan, place, &found);
}

static bool overrules_its_module(const struct overlay *line)
{
	return overlay_value(line, "module") &&
	       (overlay_value(line, "chip") || overlay_value(line, "display_width") ||
		overlay_value(line, "display_height"));
}

/* With --yes, a panel that was described before keeps its module. */
static const struct catalog_module *earlier_module(const struct plan *plan,
						   const struct client *client)
{
	const char *panel = client->chip ? panel_of(client) : NULL;

	if (plan->old)
		return overrules_its_module(plan->old) ? NULL : module_of(plan->old);
	if (!panel)
		return NULL;

	return module_of_size(client->chip, atoi(read_value(panel, "columns") ?: ""),
			      atoi(read_value(panel, "rows") ?: ""));
}

/* With --yes, a line that no module sums up keeps its chip, unless the board has another. */
static bool keeps_old_chip(const struct plan *plan, const struct catalog_chip *found)
{
	const struct catalog_chip *old = plan->old ? chip_of(plan->old) : NULL;

	if (plan->may_ask || !old)
		return false;

	return found ? found == old : old->buses & CATALOG_BACKPACK;
}

void find_board(struct plan *plan, const struct sighting *place)
{
	const struct catalog_chip *chip = NULL;
	struct identity identity;

	if (!plan->module && !plan->may_ask && !plan->keeps_board)
		plan->module = earlier_module(plan, &place->client);
	if (place->client.from_device_tree && !plan->old)
		errx(EXIT_FAILURE, "%s is described by the device tree, but not by config.txt.\n"
		     "Change it there, or reboot if its line is gone already.", place_of(place));

	if (plan->dry_run)
		plan->is_held = place->client.from_device_tree;
	else
		plan->is_held = !free_address(place->bus, place->address);

	if (plan->keeps_board) {
		plan->is_plate = is_plate(plan->old);
		return;
	}

	if (board_is_named(plan)) {
		plan->pins_are_sure = true;
	} else if (plan->is_held) {
		chip = find_held_board(plan, place);
	} else if (plan->dry_run) {
		say("A dry run sends no data, so the board is only guessed.");
		identity = guess_from_reading(place);
		chip = adopt(plan, place, &identity);
	} else {
		identity = probe(place);
		report(plan, place, &identity);
		chip = adopt(plan, place, &identity);
	}

	/* An hd44780 line has the size already. So may any other, if nobody can be asked. */
	if (plan->is_held && (is_hd44780(plan->old) || (!plan->may_ask && !chip)))
		return;
	if (!plan->module && !keeps_old_chip(plan, chip))
		choose_module(plan, chip);
}
