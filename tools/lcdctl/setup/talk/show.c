// SPDX-License-Identifier: GPL-2.0
/* What cannot be sensed is shown on the panel, and the person says what they see. */
#include "talk.h"

enum sight { SEES_PATTERN, SEES_BLOCKS, SEES_NOTHING, SEES_GARBAGE };

/* A word that comes out right only if the chip has that font. The commonest font is first. */
static const struct {
	const char *name, *word;
} fonts[] = {
	{ "hd44780-a00", "Grün" },
	{ "cyrillic", "люди" },
	{ "st7066-0b", "Grün" },
	{ "hd44780-a02", "Grün" },
};

/* The chips that hold several fonts, each with its rom_bank that has Cyrillic. */
#define CYRILLIC_BANKS	"ssd1803a=1,us2066=1,ws0010=2"

/* The panel that is on trial. */
static struct panel_facts panel;

/*
 * Shows a ruler. Its top row has each possible width as a number that ends in that column, so the
 * last number that shows is the panel's width.
 */
static bool show_ruler(const struct plan *plan)
{
	char *text;

	panel = start_panel(plan, false).panel;
	if (!panel.folder)
		return false;

	text = format("%*s", panel.rows * (panel.columns + 1), "");
	memset(text, '=', strlen(text));
	memset(text, '-', panel.columns);
	for (int row = 1; row <= panel.rows; row++)
		text[row * (panel.columns + 1) - 1] = '\n';
	for (const struct catalog_module *module = catalog_modules; module->name; module++) {
		const char *number = format("%d", module->columns);

		if (module->chip == plan->module->chip && module->columns <= panel.columns)
			memcpy(text + module->columns - strlen(number), number, strlen(number));
	}
	write_value(panel.folder, "text", text);

	return true;
}

static void show_ruler_again(const struct plan *plan)
{
	if (!show_ruler(plan))
		errx(EXIT_FAILURE, "cannot start the display again; 'sudo dmesg' may say why");
}

static void ask_about_light(struct plan *plan)
{
	const struct catalog_backpack *first = plan->backpack;

	if (!exists(panel.folder, "backlight") || exists(panel.folder, "oled") ||
	    ask_yes("Is the display's backlight on?", YES))
		return;

	if (first && twin_of(first) && !plan->backpack_was_named) {
		plan->backpack = twin_of(first);
		show_ruler_again(plan);
		if (ask_yes("Some boards switch it the other way round. Is it on now?", YES))
			return;

		plan->backpack = first;
		show_ruler_again(plan);
	}

	say(format("If it has a backlight, check the supply: most need 5 V. %s",
		   first ? "On a backpack, a jumper joins the two pins marked LED." :
			   "Check also the wires to the pins marked A and K."));
}

static enum sight ask_about_pattern(void)
{
	static const char * const choices[] = {
		[SEES_PATTERN] = "dashes and numbers in the top row",
		[SEES_BLOCKS] = "solid blocks",
		[SEES_NOTHING] = "nothing at all",
		[SEES_GARBAGE] = "other characters",
		NULL,
	};

	return ask_choice("What does the display show now?", choices, true);
}

static void ask_about_contrast(struct plan *plan)
{
	int now = read_integer(panel.folder, "contrast", 0), contrast;

	say(format("This display has no trimmer. Check its supply, and that its reset pin is\n"
		   "not held low. Its contrast is set by a number, which is now %d.", now));
	contrast = ask_number(format("Type another, from 0 to %d:", panel.max_contrast), 0,
			      panel.max_contrast, now);
	if (contrast != now)
		set_in(&plan->answers, format("contrast=%d", contrast));
	write_value(panel.folder, "contrast", format("%d", contrast));
}

static void lead_to_trimmer(const struct plan *plan, enum sight sight)
{
	if (!exists(panel.folder, "oled"))
		say(format("Turn the contrast trimmer slowly from one end to the other. %s\n"
			   "Text shows only in a narrow range, just as the blocks fade.",
			   plan->place ? "It is the small screw on the board, often blue." :
					 "It is the one that you wired to pin 3."));
	if (sight == SEES_NOTHING)
		say("If nothing shows at all, check the supply.\n"
		    "Most LCDs need 5 V, and stay blank at 3.3 V even though their light is on.");
	else
		say("If the blocks fade but no text comes, check the supply,\n"
		    "and look for a loose wire or a bad solder joint.");
}

static void take_module(struct plan *plan, const struct catalog_module *module)
{
	plan->module = module;
	plan->must_measure = false;
	plan->answers = NULL;
}

/* Returns whether the plan has changed. @tried has a bit for each backpack. */
static bool offer_another_guess(struct plan *plan, unsigned long *tried)
{
	const struct catalog_backpack *pack = plan->backpack;

	if (pack && !plan->pins_are_sure &&
	    ask_yes("If that does not help, the board may have other pins. Try others?", NO)) {
		*tried |= 1ul << (pack - catalog_backpacks);
		plan->backpack = next_backpack(pack, *tried);
		if (!plan->backpack) {
			*tried = 0;
			plan->backpack = first_backpack(pack->expander);
		}
		say(format("Trying the pins of the kind '%s', sold as: %s.", plan->backpack->name,
			   plan->backpack->sold_as));
		return true;
	}

	if (buses_of(plan) != CATALOG_I2C ||
	    !ask_yes("If that does not help, it may need another module's settings. Name one?", NO))
		return false;

	take_module(plan, ask_module((struct filter){ plan->module->chip, .buses = CATALOG_I2C }));
	return true;
}

static void get_pattern_seen(struct plan *plan)
{
	unsigned long tried = 0;
	enum sight sight;

	ask_about_light(plan);
	while ((sight = ask_about_pattern()) != SEES_PATTERN) {
		if (sight == SEES_GARBAGE)
			say("A data wire may be loose or swapped, or it is another display.");
		else if (panel.contrast >= 0)
			ask_about_contrast(plan);
		else
			lead_to_trimmer(plan, sight);
		say("Ctrl-C stops, and puts everything back as it was.");

		/* A wire that was loose may have left the chip out of step. */
		write_value(panel.folder, "refresh", "1");
		if (offer_another_guess(plan, &tried)) {
			show_ruler_again(plan);
			ask_about_light(plan);
		}
	}
}

static void ask_about_size(struct plan *plan)
{
	struct filter filter = { .chip = plan->module->chip, .buses = ANY_I2C }, sized = filter;

	putchar('\n');
	sized.rows = ask_number("How many rows does the display have?", 1, 4, 0);
	sized.columns = ask_number("Which is the last number in its top row?", 1, panel.columns, 0);

	/* Most 16x1 modules are two lines of 8 to their chip, side by side. */
	plan->continuous_row = sized.rows == 1 && sized.columns == 16 && module_names(sized);
	if (sized.rows == 1 && sized.columns == 8 && ask_yes("Do = signs follow the 8?", YES))
		sized.columns = 16;

	if (!module_names(sized))
		say(format("No such module is %dx%d.", sized.columns, sized.rows));
	plan->module = ask_module(sized) ?: ask_module(filter);
	plan->size_was_asked = true;
	plan->must_measure = false;
}

static void ask_about_font(struct plan *plan)
{
	/* With no slot free, the driver cannot draw a letter itself, so the font's own shows. */
	write_value(panel.folder, "user_glyphs", "0-7");

	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++) {
		write_value(panel.folder, "character_rom", fonts[i].name);
		write_value(panel.folder, "text", fonts[i].word);
		if (ask_yes(format("%s Does it show exactly this word: %s?",
				   i ? "Here is another try." : "Displays differ in their font.",
				   fonts[i].word), YES)) {
			set_in(&plan->answers, format("character_rom=%s", i ? fonts[i].name : ""));
			return;
		}
	}

	say("Its font is not a known one. Only its plain letters will be used,\n"
	    "and the driver will draw the others itself.");
	set_in(&plan->answers, "character_rom=ascii");
}

/* The answer "no" undoes only the Cyrillic bank, and leaves any other as it is. */
static void ask_about_bank(struct plan *plan, const char *bank)
{
	const char *old = plan->old ? plan->old->parameters : NULL;
	bool was_cyrillic = is_among("cyrillic", value_in(old, "character_rom")) ||
			    is_among(bank, value_in(old, "rom_bank")) ||
			    !strcmp(read_value(panel.folder, "rom_bank") ?: "", bank);
	bool cyrillic = ask_yes("This display holds several fonts. Will it show Russian, or other\n"
				"Cyrillic text?", was_cyrillic ? YES : NO);

	if (cyrillic || was_cyrillic)
		set_in(&plan->answers, format("character_rom=,rom_bank=%s", cyrillic ? bank : ""));
}

static void ask_about_details(struct plan *plan)
{
	const char *bank = value_in(CYRILLIC_BANKS, plan->module->chip->name), *font;

	get_pattern_seen(plan);
	if (plan->must_measure)
		ask_about_size(plan);

	font = read_value(panel.folder, "character_rom") ?: "";
	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++)
		if (!strcmp(font, fonts[i].name))
			ask_about_font(plan);
	if (bank)
		ask_about_bank(plan, bank);
}

/* The ruler has proved only the top row, and not with the final description. */
static bool picture_is_right(const struct panel_facts *final)
{
	const char *pattern = test_pattern(final->columns, final->rows);

	write_value(final->folder, "backlight", "1");
	write_value(final->folder, "text", pattern);
	printf("\nThe display should now show this, and nothing else:\n\n%s", pattern);
	return ask_yes("Is the picture right, with every row in its place?", NO_DEFAULT);
}

struct trial show_and_ask(struct plan *plan)
{
	for (;;) {
		struct filter filter = { plan->module->chip, .buses = buses_of(plan) };
		struct trial trial;

		if (show_ruler(plan))
			ask_about_details(plan);
		else if (plan->must_measure)
			take_module(plan, ask_module(filter));

		trial = start_panel(plan, true);
		if (!trial.panel.folder || picture_is_right(&trial.panel))
			return trial;

		say("Rows that are missing, repeated or out of place mean another size or another\n"
		    "chip. Wrong letters mean a loose or swapped data wire.");
		if (!ask_yes("Choose the module again, and try once more?", YES))
			errx(EXIT_FAILURE, "nothing was set up");

		filter.address = filter.buses == CATALOG_I2C ? plan->place->address : 0;
		filter.chip = ask_chip(filter);
		take_module(plan, ask_module(filter));
		plan->size_was_asked = true;
		plan->continuous_row = false;
		/* The ruler tells how a 16x1 is wired. */
		plan->must_measure = plan->module->rows == 1 && plan->module->columns == 16 &&
				     plan->place;
		if (!plan->place)
			printf("\n%s", pin_table(plan));
	}
}
