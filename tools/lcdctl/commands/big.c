// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: digits over several rows. */
#include <signal.h>

#include "input/input.h"
#include "lcdctl.h"

static int row = S6A00XX_SCREEN, height;
static unsigned int alignment;

static void take(int letter, const char *value)
{
	if (letter == 'H')
		height = parse_integer("--height", value, 2, MOST_ROWS);
	else if (letter == 'a')
		alignment = parse_alignment(value);
	else
		row = parse_row(value);
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();
	bool is_too_tall = MAX(height, 2) > check_row(lcd, row);
	struct buffer text = input_read_all(input_from_words(count, words, 0));
	sigset_t all;
	int ret;

	/* Through sysfs a frame is several writes, and a signal amid them leaves slots claimed. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	ret = s6a00xx_lcd_big(lcd, row, height, text.bytes, text.len, alignment);
	if (is_too_tall)
		errx(EXIT_USAGE, "%s", s6a00xx_lcd_error(lcd));

	check(lcd, ret);
	return status_of_writes();
}

const struct command big_command = {
	.name = "big",
	.usage = "[TEXT...]",
	.summary = "show digits, ':', '.' and '-' over several rows",
	.flags = {
		{ 'H', "height", "N", "2, 3 or 4 rows; default: down to the last" },
		{ 'a', "align", "HOW", "left, center (the default) or right" },
		{ 'r', "row", "N", "start there, and leave the other rows alone" },
	},
	.take = take,
	.most = INT_MAX,
	.run = run,
};
