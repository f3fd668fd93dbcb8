// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from an unknown board to lit text, now and after each boot. */
#include <err.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lcdctl.h"
#include "../panel.h"
#include "../settings/settings.h"
#include "commands.h"
#include "ask.h"
#include "plan.h"
#include "system.h"
#include "util.h"

#define ANY	(-1)

static void read_backpack_option(struct plan *plan, const char *name)
{
	const char *names = "plate";

	plan->backpack_was_named = true;
	plan->is_plate = !strcasecmp(name, "plate");
	plan->backpack = catalog_find_backpack(name);
	if (plan->module && !(plan->module->buses & CATALOG_BACKPACK))
		errx(EXIT_USAGE, "the module %s takes no backpack", plan->module->name);
	if (plan->backpack || plan->is_plate)
		return;

	for (const struct catalog_backpack *pack = catalog_backpacks; pack->name; pack++)
		names = format("%s, %s", names, pack->name);
	errx(EXIT_USAGE, "--backpack must be one of %s; not '%s'", names, name);
}

/* Returns the number of an I2C bus, or ANY. */
static int read_bus_option(struct plan *plan, const char *word)
{
	if (!word)
		return ANY;

	if (!strcasecmp(word, "gpio"))
		plan->connection = ON_GPIO;
	else if (!strcasecmp(word, "spi"))
		plan->connection = ON_SPI;
	else
		return parse_integer("--bus, unless it is gpio or spi,", word, 0, 0xffff);

	return ANY;
}

/* It is in hex even without 0x, since i2cdetect prints it so. */
static int read_address_option(const struct plan *plan, const char *word)
{
	char *end;
	long address;

	if (!word)
		return ANY;
	if (plan->connection != ON_I2C)
		errx(EXIT_USAGE, "--address is for a display on I2C");

	address = strtol(word, &end, 16);
	if (*end || address < 1 || address > 0x7f || !is_panel_address(address))
		errx(EXIT_USAGE, "--address must be 0x20 to 0x27 or 0x38 to 0x3f, not '%s'", word);

	return address;
}

static struct plan read_options(const struct options *options)
{
	struct plan plan = {
		.may_ask = !options->yes && isatty(STDIN_FILENO),
		.dry_run = options->dry_run,
	};

	if (options->module) {
		plan.module = catalog_find_module(options->module);
		if (!plan.module)
			errx(EXIT_USAGE, "--module must be one of %s; not '%s'",
			     list_modules(NULL, 0, 0), options->module);
	}
	if (options->backpack)
		read_backpack_option(&plan, options->backpack);

	return plan;
}

/* Better now than after all the questions. */
static void check_permissions(const struct plan *plan)
{
	if (geteuid())
		errx(EXIT_FAILURE, "this needs root: sudo lcdctl setup");
	if (plan->config && access(dirname(format("%s", plan->config->files[0]->path)), W_OK))
		err(EXIT_FAILURE, "cannot write %s", plan->config->files[0]->path);
}

static enum connection ask_connection(const struct plan *plan)
{
	static const char * const choices[] = {
		"to GPIO pins, with six wires or more for data",
		"to SPI",
		"to I2C, with four wires; stop, so that I can check them",
	};
	int chosen;

	if (!plan->may_ask)
		errx(EXIT_FAILURE, "no display to set up was found on I2C.\n"
		     "For one that is wired otherwise, give --bus gpio or spi, and --module.");

	chosen = ask_choice("How is your display wired?", choices, ARRAY_SIZE(choices), NO_DEFAULT);
	if (chosen == ARRAY_SIZE(choices) - 1)
		errx(EXIT_FAILURE, "nothing was set up");

	return chosen ? ON_SPI : ON_GPIO;
}

/* As when a backpack was looked for at 0x27, and is at 0x3f. */
static bool has_only_the_address_wrong(const struct plan *plan, const struct overlay *line)
{
	return !plan->old && !find_client(plan->bus, plan->address).folder &&
	       !is_for_chips(plan->address) && chip_of(line) &&
	       chip_of(line)->buses & CATALOG_BACKPACK;
}

/* A line with the wrong address would keep /dev/lcd for a panel that is not there. */
static void replace_lines_for_nothing(struct plan *plan)
{
	for (int address = 1; address <= LAST_ADDRESS; address++) {
		struct config_entry *entry;
		struct client client;
		const char *question;

		if (address == plan->address || !is_panel_address(address))
			continue;

		entry = find_entry(plan, plan->bus, address);
		if (!entry && !has_rule(plan->bus, address))
			continue;
		if (address_answers(plan->bus, address))
			continue;

		question = format("By %s, a display is at 0x%02x, but nothing answers there.",
				  entry ? entry->where : RULES_FILE, address);
		if (!plan->may_ask)
			say("%s This one takes its place.", question);
		else if (!ask_yes(format("%s Shall this one take its place?", question), true))
			continue;

		if (entry)
			replace_entries(plan, &entry->overlay);
		if (entry && has_only_the_address_wrong(plan, &entry->overlay))
			plan->old = &entry->overlay;
		drop_rule(plan->bus, address);
		client = find_client(plan->bus, address);
		if (!plan->dry_run && !free_address(plan->bus, address) && client.chip)
			unbind(&client);
	}
}

/* Returns false if there is nothing to do. */
static bool plan_i2c(struct plan *plan, const struct sighting *place)
{
	const struct config_entry *entry = find_entry(plan, place->bus, place->address);
	bool is_ours = entry ? !is_hd44780(&entry->overlay) : has_rule(place->bus, place->address);

	plan->keeps_board = is_ours && place->client.driver && !plan->may_ask && !plan->module &&
			    !plan->backpack_was_named;
	if (plan->keeps_board &&
	    (!entry || (entry->for_all_models && overlay_value(&entry->overlay, "backlight_on")))) {
		say("The display at %s is set up already. To change it, give --module or\n"
		    "--backpack, or leave out --yes.", place_of(place));
		return false;
	}

	plan->bus = place->bus;
	plan->address = place->address;
	plan->old = entry ? &entry->overlay : NULL;
	replace_lines_for_nothing(plan);
	find_board(plan, place);
	if (plan->is_plate && !goes_into_config(plan))
		errx(EXIT_FAILURE, "the plate needs an overlay, so a Pi's own bus and config.txt");

	return true;
}

static void greet(const char *folder)
{
	struct panel panel;

	panel_at(&panel, folder);
	write_value(folder, "backlight", "1");
	write_value(folder, "text", panel.rows > 1 ? "Hello!\nIt works" : "Hello!");
	write_value(folder, "flush", "1");
}

/*
 * A name for new_device cannot carry an answer, so that is kept with the panel's saved
 * settings. Otherwise what was saved earlier must go, since it would overrule the answer.
 * udev may have applied it already. An empty @answer stands for the board's value.
 */
static void save_answer(const struct plan *plan, const char *folder, const char *name,
			const char *answer)
{
	struct panel panel;

	if (!answer || !folder)
		return;

	panel_at(&panel, folder);
	save_setting(panel.path, name, *answer && !goes_into_config(plan) ? answer : NULL);
	if (!*answer)
		answer = read_value(folder, format("defaults/%s", name)) ?: "";
	write_value(folder, name, answer);
}

static void save_as_rule(const struct plan *plan)
{
	save_rules(plan->bus, device_for(plan), plan->dry_run);
	if (plan->dry_run)
		return;

	if (plan->continuous_row)
		say("The right half of this 16x1 stays blank unless a node in the device tree\n"
		    "describes it, with the property samsung,continuous-row.");
	if (exists("/run/udev", "control"))
		return;

	say("udev is not running here. Without it, this must be run at each boot:");
	printf("  echo %s > " I2C_DEVICES "/i2c-%d/new_device\n", device_for(plan),
	       plan->bus->number);
}

static void save(const struct plan *plan)
{
	struct overlay overlay;

	printf("\n");
	if (plan->connection == ON_I2C)
		drop_rule(plan->bus, plan->address);
	if (!goes_into_config(plan)) {
		save_as_rule(plan);
		return;
	}

	overlay = overlay_for(plan);
	replace_entries(plan, &overlay);
	if (!config_save(plan->config, &overlay, plan->dry_run))
		say("%s has the right line already.", plan->config->files[0]->path);
	save_rules(NULL, NULL, plan->dry_run);
}

static void say_farewell(const struct plan *plan, const char *folder, bool wired)
{
	struct panel panel;

	printf("\n");
	if (!wired) {
		say("Now shut down, wire the display, and start again.\n"
		    "Then try: lcdctl print Hello");
	} else if (plan->is_held) {
		say("Reboot for this to take effect: the old line was applied at boot, and\n"
		    "holds until then.");
	} else if (!folder) {
		say("It could not be started now: %s.", why_not_started());
		say("Reboot, and it should work. If it does not, run: sudo lcdctl doctor");
	} else {
		panel_at(&panel, folder);
		say("Done: %s says Hello, and will be there after each boot. Try:", panel.name);
		if (panel_number(&panel, "has_dev_lcd", 0))
			printf("  lcdctl print Good morning\n");
		else
			printf("  lcdctl --panel %s print Good morning\n", panel.name);
	}
}

static void carry_out(struct plan *plan, bool wired)
{
	bool can_start = wired && !plan->dry_run && !plan->is_held;
	const char *folder = NULL;

	if (can_start && plan->may_ask && plan->module)
		show_and_ask(plan);
	if (can_start)
		folder = start_panel(plan, true);
	if (can_start && !folder && device_for(plan))
		errx(EXIT_FAILURE, "cannot start the display: %s", why_not_started());
	if (folder)
		greet(folder);

	stop_if_interrupted();
	save(plan);
	if (plan->dry_run)
		return;

	save_answer(plan, folder, "character_rom", plan->font);
	save_answer(plan, folder, "contrast", plan->contrast);
	keep_changes();
	say_farewell(plan, folder, wired);
}

int command_setup(const struct options *options)
{
	struct plan plan = read_options(options);
	int bus = read_bus_option(&plan, options->bus);
	int address = read_address_option(&plan, options->address);
	bool only_report = !plan.may_ask && !options->yes, wired = true;
	const struct sighting *place = NULL;

	setvbuf(stdout, NULL, _IOLBF, 0);
	if (!only_report && find_config())
		plan.config = config_read(find_config());
	if (!only_report && !plan.dry_run)
		check_permissions(&plan);
	hold_signals();

	if (plan.connection == ON_I2C) {
		struct scan scan = look_around(&plan, bus, address);

		if (!only_report)
			place = choose_place(&plan, &scan);
	}
	if (only_report) {
		say("Nothing was changed. To set a display up, use a terminal, or add --yes.");
		return EXIT_SUCCESS;
	}

	if (place && !plan_i2c(&plan, place))
		return EXIT_SUCCESS;
	if (!place) {
		/* The panel may need the pins of a bus that was turned on only to look. */
		undo_changes();
		if (plan.connection == ON_I2C)
			plan.connection = ask_connection(&plan);
		wired = plan_wires(&plan);
		if (plan.old && !plan.dry_run)
			remove_live_overlay(plan.old);
	}

	carry_out(&plan, wired);
	return EXIT_SUCCESS;
}
