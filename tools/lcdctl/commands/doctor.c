// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl doctor checks config.txt, the saved settings, the module, the probe, the permissions, the
 * bus and who holds /dev/lcd. On I2C, and as root, it names the address that does answer, and says
 * if the board is not what its description claims. Then it shows a test pattern.
 */
#include "light.h"
#include "settings/settings.h"
#include "setup/gather/gather.h"

static void print_note(const char *sentence)
{
	printf("note: %s\n", sentence);
}

static void show_pattern(struct s6a00xx_lcd *lcd, const struct panel_facts *panel)
{
	printf("The screen held:\n");
	draw_screen(lcd);
	write_value(panel->folder, "text", test_pattern(panel->columns, panel->rows));
	light_wake(lcd);

	printf("The panel should now show:\n");
	draw_screen(lcd);
	printf("No '#' at the right edge, or rows missing or repeated: the size is wrong.\n"
	       "Other letters than ABDHP, or garbage: data wires swapped or loose.\n"
	       "Solid blocks: RS, E or R/W is not connected, or the contrast is too high.\n"
	       "Nothing: no power, the contrast is too low, or a program sent ESC[Ld.\n");
	if (panel->contrast >= 0)
		printf("The contrast is %d: 'lcdctl set contrast N' takes 0 to %d.\n",
		       panel->contrast, panel->max_contrast);
	else
		printf("A trimmer sets the contrast: on a backpack, the one on its board.\n");
}

/* Makes the driver write to the panel, to see whether that fails. Then identifies the board. */
static struct identity try_panel(struct panel_facts *panel, bool may_draw)
{
	const struct place *place = &panel->place;

	/* A flush with nothing to send would not notice that a panel has gone. */
	panel->error = write_value(panel->folder, may_draw || place->bus ? "refresh" : "flush",
				   "1");
	panel->light_is_missing = light_is_missing(panel->folder);
	if (!place->answers || !place->client.chip)
		return (struct identity){};
	if (may_draw && panel->error != EACCES && !needs_two_chips(panel->columns, panel->rows))
		return identify(place, true);

	/* Reads alone can recognise only an MCP230xx, by stepping through its registers. */
	return identity_of_reading(read_behind_driver(place));
}

static int examine(int count, char **words)
{
	bool may_draw = !option("no-pattern");
	struct facts facts = gather_facts();
	struct panel_facts panel = {};
	struct identity found = {};
	struct report report;
	struct s6a00xx_lcd *lcd = NULL;

	unsetenv(LAYER_VARIABLE);
	gather_for_doctor(&facts);
	if (*matches(PANELS)) {
		lcd = open_panel();
		if (!*lcd->path)
			errx(EXIT_FAILURE, "%s has no hardware to check; give --panel", lcd->name);
		panel = examine_panel(&facts, lcd->path);
		found = try_panel(&panel, may_draw);
	}

	/* Scan the other addresses only if there is no panel, or its own address is silent. */
	for (struct bus *bus, **at = facts.buses; (bus = *at); at++)
		if ((!lcd || (panel.place.bus && !panel.place.answers)) &&
		    (bus->is_on_header || bus == panel.place.bus))
			scan_bus(&facts, bus, ANY);

	report = diagnose(&facts, lcd ? &panel : NULL, &found);
	fputs(report.text, stdout);
	if (lcd)
		report_settings(lcd, print_note);
	if (lcd && may_draw && !panel.error && !contradicts(&found, &panel.place.client))
		show_pattern(lcd, &panel);

	return report.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find why a panel is blank, and show a test pattern",
	.options = {
		{ 'N', "no-pattern", NULL, "leave the screen as it is" },
	},
	.run = examine,
};
