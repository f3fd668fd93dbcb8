// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl print replaces the screen with the arguments, joined by spaces, or with standard input.
 * Text that does not fit is cut, with a warning. --wrap drops an indent if the first word does not
 * fit after it. Only one screen of the input is kept.
 */
#include "input/input.h"

static int run(int count, char **words)
{
	unsigned int flags = S6A00XX_CUT | alignment_option() | (option("wrap") ? S6A00XX_WRAP : 0);
	int row = row_option(S6A00XX_SCREEN), room = require_row(row);
	struct s6a00xx_lcd *lcd = open_panel();
	int cut = lcd_print(lcd, row, input_from_words(count, words, INPUT_GLYPHS), flags);

	exit_if_input_was_refused();
	if (check_write(lcd, cut) > 0)
		warnx("the text was cut to fit %ux%d; %s", lcd->info.columns, room,
		      cut & CUT_ROWS ? "page and marquee show more" : "try --wrap or marquee");

	return status_of_writes();
}

const struct command print_command = {
	.name = "print",
	.usage = "[TEXT...]",
	.summary = "show the text, or standard input",
	.options = {
		{ 'w', "wrap", NULL, "break long lines between words" },
		{ 'a', "align", "HOW", "left, center or right" },
		{ 'r', "row", "N", "start there, and leave the other rows alone" },
	},
	.most = INT_MAX,
	.run = run,
};
