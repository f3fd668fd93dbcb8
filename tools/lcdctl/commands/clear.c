// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear blanks the text. Icons, glyphs and settings stay. */
#include "lcdctl.h"

static int run(int count, char **words)
{
	int row = row_option(S6A00XX_SCREEN);
	struct s6a00xx_lcd *lcd = open_panel();

	require_row(row);
	check_write(lcd, s6a00xx_lcd_print(lcd, row, "", 0, 0));
	return status_of_writes();
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank the text",
	.options = {
		{ 'r', "row", "N", "of that row only" },
	},
	.run = run,
};
