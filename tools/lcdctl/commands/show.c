// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl show draws the glass, and lists the layers and the settings. A custom glyph appears as its
 * slot's number in subscript. --follow adds the light and the glyphs' dots, until Ctrl-C, and gives
 * a virtual panel the arrows, Enter, Backspace and digits as its keys.
 */
#include "lcdctl.h"

static int run(int count, char **words)
{
	if (option("follow"))
		return follow_screen(open_panel());

	draw_screen(open_panel());
	print_layers(stdout, open_panel());
	print_knobs(open_panel());
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.summary = "draw the screen, and list the layers and the settings",
	.options = {
		{ 'f', "follow", NULL, "draw it live" },
	},
	.run = run,
};
