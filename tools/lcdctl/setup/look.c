// SPDX-License-Identifier: GPL-2.0
/* What cannot be sensed is shown on the panel, and the person says what they see. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../panel.h"
#include "ask.h"
#include "identify.h"
#include "plan.h"
#include "system.h"
#include "util.h"

enum sight { SEES_PATTERN, SEES_BLOCKS, SEES_NOTHING, SEES_GARBAGE };

/* Each word has a letter whose code is another in every other font. The commonest is first. */
static const struct {
	const char *name, *word;
} fonts[] = {
	{ "hd44780-a00", "Grün" },
	{ "cyrillic", "люди" },
	{ "st7066-0b", "Grün" },
	{ "hd44780-a02", "Grün" },
};

static struct panel panel;

/* Each width that the chip's modules have is written so that it ends in that column. */
static const char *ruler(const struct plan *plan)
{
	char *row = format("%*s", panel.columns, "");

	memset(row, '-', panel.columns);
	for (const struct catalog_module *module = catalog_modules; module->name; module++) {
		const char *number = format("%d", module->columns);

		if (module->chip == plan->module->chip && module->columns <= panel.columns)
			memcpy(row + module->columns - strlen(number), number, strlen(number));
	}

	return row;
}

static void show_pattern(const struct plan *plan)
{
	char *filler = format("%*s", panel.columns, "");
	const char *text = ruler(plan);

	memset(filler, '=', panel.columns);
	for (int row = 1; row < panel.rows; row++)
		text = format("%s\n%s", text, filler);
	write_value(panel.path, "text", text);
}

static bool try_plan(const struct plan *plan)
{
	const char *folder = start_panel(plan, false);

	if (!folder)
		return false;

	panel_at(&panel, folder);
	show_pattern(plan);
	return true;
}

static void retry_plan(const struct plan *plan)
{
	if (!try_plan(plan))
		errx(EXIT_FAILURE, "cannot start the display: %s", why_not_started());
}

static void ask_about_light(struct plan *plan)
{
	const struct catalog_backpack *first = plan->backpack;

	if (!panel_has(&panel, "backlight") || panel_has(&panel, "oled") ||
	    ask_yes("Is the display's backlight on?", true))
		return;

	if (first && twin_of(first) && !plan->backpack_was_named) {
		plan->backpack = twin_of(first);
		retry_plan(plan);
		if (ask_yes("Some boards switch it the other way round. Is it on now?", true))
			return;

		plan->backpack = first;
		retry_plan(plan);
	}

	say("If it has a backlight, check the supply: most need 5 V. %s",
	    first ? "On a backpack, a jumper joins the two pins marked LED." :
		    "Check also the wires to the pins marked A and K.");
}

static enum sight ask_about_pattern(void)
{
	static const char * const choices[] = {
		[SEES_PATTERN] = "dashes and numbers in the top row",
		[SEES_BLOCKS] = "solid blocks",
		[SEES_NOTHING] = "nothing at all",
		[SEES_GARBAGE] = "other characters",
	};

	return ask_choice("What does the display show now?", choices, ARRAY_SIZE(choices), 1);
}

static void help_with_contrast(struct plan *plan, enum sight sight)
{
	int most = panel_number(&panel, "max_contrast", 0);
	int now = panel_number(&panel, "contrast", 0), contrast;
	const char *question = format("Type another, from 0 to %d:", most);

	if (panel_has(&panel, "contrast")) {
		say("This display has no trimmer. Check its supply, and that its reset pin is\n"
		    "not held low. Its contrast is set by a number, which is now %d.", now);
		contrast = ask_number(question, 0, most, now);
		if (contrast != now)
			plan->contrast = format("%d", contrast);
		write_value(panel.path, "contrast", format("%d", contrast));
		return;
	}

	if (!panel_has(&panel, "oled"))
		say("Turn the contrast trimmer slowly from one end to the other. %s\n"
		    "Text shows only in a narrow range, just as the blocks fade.",
		    plan->connection == ON_I2C ? "It is the small screw on the board, often blue." :
						 "It is the one that you wired to pin 3.");
	if (sight == SEES_NOTHING)
		say("If nothing shows at all, check the supply.\n"
		    "Most LCDs need 5 V, and stay blank at 3.3 V even though their light is on.");
	else
		say("If the blocks fade but no text comes, check the supply,\n"
		    "and look for a loose wire or a bad solder joint.");
}

/* Those with the same pin for the light come round first, as that is what was sensed. */
static const struct catalog_backpack *next_wiring(const struct catalog_backpack *pack)
{
	static unsigned long tried;
	const struct catalog_backpack *next = NULL;

	tried |= 1ul << (pack - catalog_backpacks);
	for (const struct catalog_backpack *other = catalog_backpacks; other->name; other++)
		if (other->expander == pack->expander && other != twin_of(pack) &&
		    !(tried & 1ul << (other - catalog_backpacks)) &&
		    (!next || (other->light == pack->light && next->light != pack->light)))
			next = other;
	if (next)
		return next;

	tried = 0;
	return first_backpack(pack->expander);
}

/* Returns whether the plan has changed. */
static bool offer_another_guess(struct plan *plan)
{
	if (plan->backpack && !plan->pins_are_sure) {
		if (!ask_yes("If that does not help, the board may have other pins. Try others?",
			     false))
			return false;

		plan->backpack = next_wiring(plan->backpack);
		say("Trying the pins of the kind '%s', sold as: %s.", plan->backpack->name,
		    plan->backpack->sold_as);
		return true;
	}

	if (!(plan->module->buses & CATALOG_I2C) || plan->connection != ON_I2C ||
	    !ask_yes("If that does not help, it may need another module's settings. Name one?",
		     false))
		return false;

	plan->module = ask_module(plan->module->chip, CATALOG_I2C);
	plan->size_is_open = false;
	plan->contrast = NULL;
	return true;
}

static void get_pattern_seen(struct plan *plan)
{
	enum sight sight;

	ask_about_light(plan);
	while ((sight = ask_about_pattern()) != SEES_PATTERN) {
		if (sight == SEES_GARBAGE)
			say("A data wire may be loose or swapped, or it is another display.");
		else
			help_with_contrast(plan, sight);
		say("Ctrl-C stops, and puts everything back as it was.");

		/* A wire that was loose may have left the chip out of step. */
		write_value(panel.path, "refresh", "1");
		if (offer_another_guess(plan)) {
			retry_plan(plan);
			ask_about_light(plan);
		}
	}
}

static void ask_about_size(struct plan *plan)
{
	const struct catalog_chip *chip = plan->module->chip;
	int rows, columns;

	printf("\n");
	rows = ask_number("How many rows does the display have?", 1, MOST_ROWS, NO_DEFAULT);
	columns = ask_number("Which is the last number in its top row?", 1, panel.columns,
			     NO_DEFAULT);

	/* Most 16x1 modules are two lines of 8 to their chip, side by side. */
	plan->continuous_row = rows == 1 && columns == 16;
	if (rows == 1 && columns == 8 && ask_yes("Do = signs follow the 8?", true))
		columns = 16;

	plan->module = ask_module_of_size(chip, columns, rows);
	if (!plan->module) {
		say("No such module has %d rows of %d characters.", rows, columns);
		plan->module = ask_module(chip, CATALOG_BACKPACK | CATALOG_I2C);
		plan->continuous_row = false;
	}
	plan->size_was_asked = true;
	plan->size_is_open = false;
}

static bool has_font_to_ask_about(void)
{
	const char *font = read_value(panel.path, "character_rom") ?: "";

	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++)
		if (!strcmp(font, fonts[i].name))
			return true;

	return false;
}

static void ask_about_font(struct plan *plan)
{
	/* With no slot free, the driver cannot draw a letter itself, so the font's own shows. */
	write_value(panel.path, "user_glyphs", "0-7");

	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++) {
		write_value(panel.path, "character_rom", fonts[i].name);
		write_value(panel.path, "text", fonts[i].word);
		if (ask_yes(format("%s Does it show exactly this word: %s?",
				   i ? "Here is another try." : "Displays differ in their font.",
				   fonts[i].word), true)) {
			plan->font = i ? fonts[i].name : "";
			return;
		}
	}

	say("Its font is not a known one. Only its plain letters will be used,\n"
	    "and the driver will draw the others itself.");
	plan->font = "ascii";
}

void show_and_ask(struct plan *plan)
{
	if (!try_plan(plan)) {
		if (device_for(plan))
			errx(EXIT_FAILURE, "cannot start the display: %s", why_not_started());
		if (plan->size_is_open)
			plan->module = ask_module(plan->module->chip, CATALOG_BACKPACK);
		plan->size_is_open = false;
		return;
	}

	get_pattern_seen(plan);
	if (plan->size_is_open)
		ask_about_size(plan);
	if (has_font_to_ask_about())
		ask_about_font(plan);
}
