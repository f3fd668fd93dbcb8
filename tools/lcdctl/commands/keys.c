// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl keys prints a line for each press of the board's keys: up, down, left, right, select,
 * back, or 1 to 9.
 */
#include "lcdctl.h"

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();
	const char *key;

	do {
		or_exit(lcd, s6a00xx_lcd_read_key(lcd, -1, &key));
	} while (puts(key) >= 0 && !fflush(stdout));

	return EXIT_FAILURE;
}

const struct command keys_command = {
	.name = "keys",
	.summary = "print the name of each key that is pressed, until interrupted",
	.run = run,
};
