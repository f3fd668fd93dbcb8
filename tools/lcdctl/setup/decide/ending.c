// SPDX-License-Identifier: GPL-2.0
/* Compares the started panel with the plan. Setup says "Done" only if nothing is left to doubt. */
#include "decide.h"

#define THEN_DOCTOR	"If the display is then dark, run: sudo lcdctl doctor"

/* Each of A, B, D, H and P needs a different data line. */
const char *test_pattern(int columns, int rows)
{
	const char *pattern = "";

	for (int row = 0; row < rows; row++) {
		append(&pattern, "%d", row);
		for (int at = 1; at < columns - 1; at++)
			append(&pattern, "%c", at <= 5 ? "ABDHP"[at - 1] : '0' + at % 10);
		append(&pattern, "#\n");
	}

	return pattern;
}

const char *how_it_differs(const struct plan *plan, const struct panel_facts *panel)
{
	const struct catalog_module *module = plan->module;
	const struct place *place = plan->place, *found = &panel->place;
	bool has_wide_font = is_among("font_width", overlay_for(plan).parameters);

	if (place && found->bus && (found->bus != place->bus || found->address != place->address))
		return format("at %s", name_of_place(found));
	if (plan->backpack && found->client.backpack != plan->backpack)
		return "with another backpack's pins";
	if (module && panel->chip != module->chip)
		return "with another chip";
	if (module && (panel->rows != module->rows || panel->columns > module->columns ||
		       (panel->columns < module->columns && !has_wide_font)))
		return format("of %dx%d", panel->columns, panel->rows);

	return NULL;
}

const char *missing_light(const struct panel_facts *panel)
{
	if (!panel->light_is_missing || !panel->place.answers)
		return NULL;

	return format("the backlight's chip does not answer, so the light stays off.\n"
		      "%sIf the display is another module, 'sudo lcdctl setup' asks which.",
		      name_lights(&panel->place));
}

/* Returns what keeps a panel that runs now from being there after each boot, or NULL. */
static const char *doubt_about_boot(const struct plan *plan, const struct trial *trial)
{
	if (goes_into_config(plan))
		return trial->by_overlay ? NULL :
		       format("the line for config.txt could not be tried, because %s.\n"
			      "Reboot to try it. " THEN_DOCTOR, trial->failure);
	if (plan->continuous_row)
		return "the right half of this 16x1 stays blank unless a node in the device tree\n"
		       "describes it, with the property samsung,continuous-row.";
	if (!plan->facts->has_udev)
		return format("udev is not running here. Without it, run this at each boot:\n"
			      "\techo %s > " I2C_DEVICES "/i2c-%d/new_device", device_for(plan),
			      plan->place->bus->number);

	return NULL;
}

/* Returns what will keep the panel dark even after a reboot, or NULL. */
static const char *find_failure(const struct plan *plan, const struct trial *trial)
{
	const struct panel_facts *panel = &trial->panel;

	if (missing_light(panel))
		return missing_light(panel);
	if (panel->error)
		return format("%s takes no text (%s). Run: sudo lcdctl doctor", panel->name,
			      strerror(panel->error));
	if (goes_into_config(plan) && !trial->by_overlay)
		return missing_overlay(plan->facts->config, kind_for(plan));

	return NULL;
}

struct report ending_for(const struct plan *plan, const struct trial *trial)
{
	const struct panel_facts *panel = &trial->panel;
	const char *failure = find_failure(plan, trial), *text;

	if (failure)
		text = format("The description is saved, but %s", failure);
	else if (missing_driver(plan->facts))
		text = format("The line is saved, but %s", missing_driver(plan->facts));
	else if (plan->is_unwired)
		text = "Now shut down, wire the display, and start again.\n"
		       "Then try: lcdctl print Hello";
	else if (plan->needs_reboot)
		text = "Reboot for this to take effect: the old line was applied at boot, and\n"
		       "holds until then.";
	else if (!panel->folder)
		text = format("It could not be started now: %s.\nReboot. " THEN_DOCTOR,
			      trial->failure);
	else if (doubt_about_boot(plan, trial))
		text = format("%s runs for now, but %s", panel->name,
			      doubt_about_boot(plan, trial));
	else
		text = format("Done: %s %s, and will be there after each boot. Try:\n"
			      "\tlcdctl %sprint Good morning", panel->name,
			      plan->may_ask ? "says Hello" :
			      "should say Hello (if not, run 'sudo lcdctl doctor')",
			      panel->has_dev_lcd ? "" : format("--panel %s ", panel->name));

	return (struct report){ text, failure };
}
