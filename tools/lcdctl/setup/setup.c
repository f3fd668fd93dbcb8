// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from an unknown board to lit text, now and after each boot. */
#include "../settings/settings.h"
#include "talk/talk.h"

static struct plan plan_i2c(struct plan first, const struct place *place)
{
	struct plan plan = plan_place(first, place, "");
	struct identity found = {};

	if (!plan.is_set_up)
		plan = plan_place(first, place, choose_stale(&first, place));
	plan = discuss(plan);
	if (plan.is_set_up)
		exit(EXIT_SUCCESS);

	remember_panels();
	for (const char *stale = plan.addresses + 1; *stale && !plan.dry_run; stale++) {
		struct client client = find_client(place->bus, *stale);

		if (!free_address(place->bus, *stale) && client.chip)
			unbind(&client);
	}
	plan.needs_reboot = plan.dry_run ? !!place->client.node :
					   !free_address(place->bus, place->address);

	if (needs_probe(&plan))
		found = identify(place, plan.needs_reboot);
	plan = discuss(plan_board(plan, found));

	/* The first call may only get the chip named. The second then finds the module. */
	plan = discuss(plan_module(plan));
	return discuss(plan_module(plan));
}

/* Ends the program, if the panel is on I2C after all. @off is why that bus is off, or NULL. */
static enum connection ask_connection(const struct plan *plan, const char *off)
{
	const char *gpio = "to GPIO pins, with six wires or more for data";
	const char *i2c = off ? "to I2C, with four wires; turn it on for the next boot" :
				"to I2C, with four wires; stop, so that I can check them";
	int chosen = !plan->may_ask ? 2 :
		     ask_choice("How is your display wired?",
				(const char *[]){ gpio, "to SPI", i2c, NULL }, false);

	if (chosen < 2)
		return chosen ? ON_SPI : ON_GPIO;

	if (off && plan->facts->config) {
		save_edits(edits_for_i2c_on(plan->facts->config), plan->dry_run);
		errx(EXIT_FAILURE, "no display is set up yet. %s", plan->dry_run ?
		     "A dry run does not turn I2C on." :
		     "I2C is on from the next boot.\nReboot, and run 'sudo lcdctl setup' again.");
	}
	errx(EXIT_FAILURE, "%s", plan->may_ask ? "nothing was set up" :
	     "no display to set up was found on I2C.\n"
	     "For one that is wired otherwise, give --bus gpio or spi, and --module.");
}

static struct plan make_plan(struct facts *facts, struct plan plan)
{
	if (plan.connection == ON_I2C) {
		const char *off = scan_and_list(facts, &plan);
		const struct place *place = choose_place(&plan);

		if (place)
			return plan_i2c(plan, place);

		/* The panel may need the pins of a bus that was turned on only to look. */
		undo_back_to(0);
		plan.connection = ask_connection(&plan, off);
	}

	plan = ask_about_wires(plan);
	remember_panels();
	if (plan.old && !plan.dry_run)
		remove_overlay(plan.old, NULL, 0);

	return plan;
}

/*
 * Settings that the line in config.txt cannot carry, as with new_device, go into the file of saved
 * settings. Those that it does carry are removed from that file, which would overrule it. udev may
 * have applied the old ones already, so each is written to the panel too. Returns whether the file
 * has changed.
 */
static bool save_settings(const struct plan *plan, const char *folder)
{
	const char *carried = goes_into_config(plan) ? overlay_for(plan).parameters : NULL;
	const char *before = read_file(settings_path(), NULL) ?: "";

	for (const char **setting = split(settings_for(plan), ","); *setting; setting++) {
		const char *name = name_of(*setting), *value = value_of(*setting);

		if (!exists(folder, name))
			continue;

		save_setting(folder, name, *value && !is_among(name, carried) ? value : NULL);
		write_value(folder, name, *value ? value :
			    read_value(folder, format("defaults/%s", name)) ?: "");
	}

	return strcmp(before, read_file(settings_path(), NULL) ?: "");
}

static int carry_out(struct plan *plan)
{
	struct panel_facts *panel;
	struct trial trial = {};
	struct report ending;
	bool changed;

	if (!plan->is_unwired && !plan->needs_reboot && !plan->dry_run)
		trial = plan->may_ask && plan->module ? show_and_ask(plan) :
							start_panel(plan, true);

	panel = &trial.panel;
	if (panel->folder) {
		write_value(panel->folder, "backlight", "1");
		write_value(panel->folder, "text", panel->rows > 1 ? "Hello!\nIt works" : "Hello!");
		panel->error = write_value(panel->folder, "flush", "1");
	}
	stop_if_interrupted();

	putchar('\n');
	changed = save_edits(edits_for(plan), plan->dry_run);
	if (panel->folder)
		changed |= save_settings(plan, panel->folder);
	if (!changed)
		say("Nothing needs changing: the display is described like that already.");
	if (plan->dry_run)
		return EXIT_SUCCESS;

	undo_count = 0;
	ending = ending_for(plan, &trial);
	putchar('\n');
	say(ending.text);
	return ending.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

int set_up(struct plan plan, bool only_list)
{
	struct facts facts = gather_facts();

	plan.facts = &facts;
	setvbuf(stdout, NULL, _IOLBF, 0);
	hold_signals();
	if (only_list) {
		if (plan.connection == ON_I2C)
			scan_and_list(&facts, &plan);
		say("Nothing was changed. To set a display up, use a terminal, or add --yes.");
		return EXIT_SUCCESS;
	}
	if (find_obstacle(&plan))
		errx(EXIT_FAILURE, "%s", find_obstacle(&plan));

	plan = make_plan(&facts, plan);
	return carry_out(&plan);
}
