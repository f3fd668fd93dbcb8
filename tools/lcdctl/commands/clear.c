// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear: blanks the text. */
#include "lcdctl.h"

static int row = S6A00XX_SCREEN;

static void take(int letter, const char *value)
{
	row = parse_row(value);
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();

	check_row(lcd, row);
	check(lcd, s6a00xx_lcd_print(lcd, row, "", 0, 0));
	return status_of_writes();
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank the text",
	.flags = {
		{ 'r', "row", "N", "of that row only" },
	},
	.take = take,
	.run = run,
};
