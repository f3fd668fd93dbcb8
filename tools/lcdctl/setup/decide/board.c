// SPDX-License-Identifier: GPL-2.0
/* Settles which board and module are at the chosen place, from the options and the probes. */
#include "decide.h"

#define NAME_ITS_BOARD	"If one is there, name its board with --backpack."

struct identity identity_of_reading(enum reading reading)
{
	if (reading < READS_AS_MCP23008 || reading == READS_AS_OTHER)
		return (struct identity){};

	return (struct identity){
		.board = BOARD_BACKPACK,
		.backpack = first_backpack(reading == READS_AS_MCP23008 ? CATALOG_MCP23008 :
									  CATALOG_MCP23017),
	};
}

const char *name_of_board(const struct identity *identity)
{
	static const char * const expanders[] = {
		[CATALOG_PCF8574] = "a PCF8574", [CATALOG_MCP23008] = "an MCP23008",
		[CATALOG_MCP23017] = "an MCP23017",
	};
	const struct catalog_backpack *pack = identity->backpack;

	switch (identity->board) {
	case BOARD_BACKPACK:
		if (pack->expander == CATALOG_MCP23017)
			return "an MCP23017, as on Adafruit's RGB plate";
		return identity->certainty == GUESSED_BLINDLY ? expanders[pack->expander] :
		       format("%s backpack of the kind '%s'", expanders[pack->expander],
			      pack->name);
	case BOARD_CHIP:
		return format("a display with the chip %s", identity->chip->name);
	case BOARD_GRAPHIC_OLED:
		return "a graphic OLED, such as an SSD1306";
	default:
		return "a chip with registers, perhaps an MCP23017 that wrong data has upset";
	}
}

const char *name_of_place(const struct place *place)
{
	return format("0x%02x on I2C bus %d", place->address, place->bus->number);
}

static const char *what_may_be_at(const struct place *place)
{
	const struct client *client = &place->client;
	struct identity read = identity_of_reading(place->reading);

	if (client->panel)
		return format("set up already, as %s", last_name(client->panel));
	if (client->chip)
		return "described as a panel, but the driver does not run it";
	if (client->driver)
		return format("in use by the driver %s", client->driver);
	if (client->folder)
		return format("kept for a device named %s", client->name);

	if (read.board)
		return name_of_board(&read);
	if (place->reading == READS_AS_OTHER)
		return "a chip that is on no known backpack";

	return suggests_a_chip(place->address) ? "perhaps a display that has I2C built in" :
						 "perhaps a backpack, or a relay board";
}

const char *describe_place(const struct place *place)
{
	return format("%s: %s", name_of_place(place), what_may_be_at(place));
}

bool contradicts(const struct identity *found, const struct client *client)
{
	const struct catalog_backpack *claimed = client->backpack;

	if (found->error || found->board == BOARD_UNKNOWN)
		return false;
	if (found->board == BOARD_CHIP)
		return found->chip != client->chip;
	if (found->board != BOARD_BACKPACK)
		return true;
	if (claimed && found->backpack->expander != claimed->expander)
		return true;

	return found->certainty == PROVED &&
	       (!claimed || (found->backpack != claimed && found->backpack != twin_of(claimed)));
}

/* Only one backpack is known for a 40x4, and nothing can be read through it. */
static bool board_is_named(const struct plan *plan)
{
	const struct catalog_module *module = plan->module;

	return plan->backpack || (module && (module->buses & CATALOG_I2C ||
					     needs_two_chips(module->columns, module->rows)));
}

bool needs_probe(const struct plan *plan)
{
	return !plan->keeps_description && !board_is_named(plan) && !plan->dry_run &&
	       (!plan->needs_reboot || plan->place->client.chip);
}

/* A dry run may send no data, so it guesses from the reads and from what the kernel was told. */
static struct identity guess_without_data(const struct place *place)
{
	struct identity guess = identity_of_reading(place->reading);

	if (place->client.chip && !place->client.backpack)
		return (struct identity){ .board = BOARD_CHIP, .chip = place->client.chip };
	if (place->client.chip || (!guess.board && !suggests_a_chip(place->address)))
		return (struct identity){
			.board = BOARD_BACKPACK,
			.backpack = place->client.backpack ?: catalog_backpacks,
		};

	return guess;
}

static struct plan weigh_probe(struct plan plan, const struct identity *found)
{
	const char *board = name_of_board(found), *place = name_of_place(plan.place);

	if (found->board == BOARD_UNKNOWN)
		return plan;

	if (found->error) {
		plan.refusal = format("%s stopped answering (%s); check for a loose wire", place,
				      strerror(found->error));
	} else if (found->board == BOARD_GRAPHIC_OLED) {
		plan.refusal = format("%s looks like %s, which this driver does not run.\n"
				      "--module or --backpack overrules the guess.", place, board);
	} else if (found->board == BOARD_OTHER) {
		plan.refusal = format("%s is %s.\nIf it is a display, %s", place, board,
				      "cut its power for a moment, and try again.");
	} else if (found->certainty == PROVED) {
		append(&plan.remark, "It is %s. %s", board, found->chip ? "The chip says so." :
		       "The display gave back what was written to it, so its pins are right.");
	} else if (found->certainty == GUESSED || plan.needs_reboot) {
		append(&plan.remark, "It looks like %s, but that could not be checked by reading.",
		       board);
	} else if (plan.may_ask) {
		plan.question = ASK_IF_SURE;
		plan.remark = format("It looks like %s, but no display answers behind it. Either\n"
				     "the display cannot be read, as a 40x4 cannot, or it has no\n"
				     "power, or this is another kind of board.", board);
	} else {
		plan.refusal = format("%s looks like %s, but no display answers behind it.\n"
				      NAME_ITS_BOARD, place, board);
	}

	return plan;
}

const char *name_lights(const struct place *place)
{
	const char *text = "";

	for (const char *light = place->lights; *light; light++)
		append(&text, "A chip for a backlight answers at 0x%02x, as on: %s.\n", *light,
		       module_names((struct filter){ .lights = format("%c", *light) }));

	return text;
}

/* A write-only chip cannot be identified, but its backlight's chip may hint at the module. */
static struct plan plan_unknown(struct plan plan)
{
	const struct place *place = plan.place;
	const char *names =
		module_names((struct filter){ .buses = CATALOG_I2C, .address = place->address });

	if (plan.module && !plan.may_ask && !suggests_a_chip(place->address))
		plan.refusal = format("no display answers behind %s.\n" NAME_ITS_BOARD,
				      name_of_place(place));
	if (plan.module) {
		plan.backpack = catalog_backpacks;
		return plan;
	}

	plan.remark = format("%s%s", plan.remark ?: "", name_lights(place));

	/*
	 * The light is only a hint: other chips use such addresses too, and --yes does not allow
	 * sending data to a second address to check.
	 */
	if (!names)
		plan.refusal = format("%s does not answer as any known backpack does.\n"
				      NAME_ITS_BOARD, name_of_place(place));
	else if (!plan.may_ask)
		plan.refusal = format("what is at %s cannot be sensed.\n"
				      "Give --backpack, or --module with one of: %s",
				      name_of_place(place), names);
	else if (!*place->lights)
		append(&plan.remark, "It gives no sign of what it is, as some displays do not.");

	plan.question = ASK_CHIP;
	plan.choices = (struct filter){ .buses = ANY_I2C, .address = place->address };
	return plan;
}

struct plan plan_board(struct plan plan, struct identity found)
{
	const struct client *client = &plan.place->client;
	const struct catalog_backpack *earlier = client->backpack;

	if (plan.needs_reboot && !plan.old) {
		plan.refusal = format("the old description of %s cannot be taken away",
				      name_of_place(plan.place));
		return plan;
	}
	if (!plan.keeps_description && board_is_named(&plan)) {
		plan.pins_are_sure = true;
		return plan;
	}
	if (plan.keeps_description || (plan.needs_reboot && !contradicts(&found, client))) {
		plan.chip = earlier ? NULL : client->chip;
		return plan;
	}

	/*
	 * The probe only guesses the backlight's polarity, and any pins that it did not prove.
	 * Prefer the earlier description for those.
	 */
	if (found.backpack && earlier &&
	    (found.backpack == twin_of(earlier) ||
	     (found.certainty != PROVED && found.backpack->expander == earlier->expander)))
		found.backpack = earlier;

	if (plan.dry_run) {
		plan.remark = "A dry run sends no data, so the board is only guessed. ";
		found = guess_without_data(plan.place);
	} else {
		if (plan.needs_reboot)
			plan.remark = "The board is not what the old line says. ";
		plan = weigh_probe(plan, &found);
	}

	plan.backpack = found.backpack;
	plan.pins_are_sure = found.certainty == PROVED;
	plan.chip = found.chip;
	if (found.chip && plan.module)
		plan.refusal = format("%s is %s, and --module %s needs a backpack",
				      name_of_place(plan.place), name_of_board(&found),
				      plan.module->name);

	return found.board == BOARD_UNKNOWN ? plan_unknown(plan) : plan;
}

/*
 * Tells whether the chip's modules differ in little but size, so that the largest can be tried for
 * any of them. Other chips make the voltage for their glass, and the wrong module's could be too
 * high.
 */
static bool size_tells_module(const struct catalog_chip *chip)
{
	return !(chip->buses & CATALOG_I2C) || chip == catalog_find_chip("us2066");
}

/*
 * Tells whether the old overlay's chip and size are kept, so that no module is chosen. They are
 * if it works, or if the hd44780 driver runs it; else only if they fit and nobody can be asked.
 */
static bool keeps_old_chip(const struct plan *plan)
{
	const struct catalog_chip *old = plan->old ? chip_of(plan->old) : NULL;

	if (plan->keeps_description || (plan->needs_reboot && is_hd44780(plan->old)))
		return true;
	if (plan->may_ask)
		return false;

	return plan->chip ? plan->chip == old :
			    plan->needs_reboot || (old && old->buses & CATALOG_BACKPACK);
}

struct plan plan_module(struct plan plan)
{
	const struct catalog_chip *chip = plan.chip ?: catalog_find_chip("hd44780");
	bool is_plate = kind_for(&plan) == PLATE_OVERLAY;

	if (is_plate && !goes_into_config(&plan))
		plan.refusal = "the plate needs an overlay, so a Pi's own bus and config.txt";
	if (plan.refusal || plan.module || keeps_old_chip(&plan))
		return plan;

	plan.choices = (struct filter){ .chip = chip, .buses = ANY_I2C };
	if (!plan.may_ask) {
		plan.module = size_tells_module(chip) ? module_of_size(chip, 16, 2) : NULL;
		if (plan.module)
			plan.remark = "The size cannot be sensed, so 16x2 is assumed.\n"
				      "--module names another.";
		else
			plan.refusal = format("the size cannot be sensed.\n"
					      "Give --module with one of: %s",
					      module_names(plan.choices));
	} else if (!plan.chip && !is_plate) {
		plan.question = ASK_CHIP;
		plan.choices = (struct filter){ .buses = CATALOG_BACKPACK };
	} else if (size_tells_module(chip) && !plan.dry_run && !plan.needs_reboot) {
		plan.module = largest_module(chip);
		plan.must_measure = true;
	} else {
		plan.question = ASK_MODULE;
	}

	return plan;
}

/* Backpacks with @pack's backlight pin come first, since that pin is what the probe sensed. */
const struct catalog_backpack *next_backpack(const struct catalog_backpack *pack,
					     unsigned long tried)
{
	const struct catalog_backpack *next = NULL;

	for (const struct catalog_backpack *other = catalog_backpacks; other->name; other++)
		if (other->expander == pack->expander && other != twin_of(pack) &&
		    !(tried & 1ul << (other - catalog_backpacks)) &&
		    (!next || (other->light == pack->light && next->light != pack->light)))
			next = other;

	return next;
}
