// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: the glass, the layers and the settings. */
#include "lcdctl.h"

static bool follow;

static void take(int letter, const char *value)
{
	follow = true;
}

static int run(int count, char **words)
{
	if (follow)
		return follow_screen(open_panel());

	draw_screen(open_panel());
	print_layers(stdout, open_panel());
	print_knobs(open_panel());
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.summary = "draw the screen, and list the layers and the settings",
	.flags = {
		{ 'f', "follow", NULL, "draw it live; a virtual panel gets the arrows and Enter" },
	},
	.take = take,
	.run = run,
};
