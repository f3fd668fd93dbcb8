// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big shows digits, colons, points, minus signs and spaces over several rows. Other
 * characters keep their size, on the bottom row, or on the top one from a degree sign on. A digit
 * takes three columns, and a fourth before the next if there is room, so 12:34 fits 16 columns and
 * 12:34:56 fits 20.
 *
 * It needs 4 glyph slots outside user_glyphs on two rows, and 3 on more, and draws finer with up to
 * 8. They are free again once the digits are gone. With --row, it spares the glyphs of the other
 * rows, and of their layers, as far as it can. Two numbers share their glyphs, so one may be drawn
 * in the other's style.
 */
#include <signal.h>

#include "input/input.h"

static int run(int count, char **words)
{
	int row = row_option(S6A00XX_SCREEN), height = integer_option("height", 0, 2, MOST_ROWS);
	unsigned int alignment = alignment_option();
	struct s6a00xx_lcd *lcd = open_panel();
	bool is_too_tall = MAX(height, 2) > require_row(row);
	struct buffer text = read_short_input(input_from_words(count, words, 0));
	sigset_t all;
	int ret;

	/* Through sysfs a frame is several writes, and a signal amid them leaves slots claimed. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	ret = s6a00xx_lcd_big(lcd, row, height, text.bytes, text.len, alignment);
	if (is_too_tall)
		errx(EXIT_USAGE, "%s", s6a00xx_lcd_error(lcd));

	check_write(lcd, ret);
	return status_of_writes();
}

const struct command big_command = {
	.name = "big",
	.usage = "[TEXT...]",
	.summary = "show digits, ':', '.' and '-' over several rows",
	.options = {
		{ 'H', "height", "N", "2, 3 or 4 rows; default: down to the last" },
		{ 'a', "align", "HOW", "left, center or right; default: center" },
		{ 'r', "row", "N", "start there, and leave the other rows alone" },
	},
	.most = INT_MAX,
	.run = run,
};
