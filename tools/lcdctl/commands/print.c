// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: replaces the screen's text, or that of some rows. */
#include "input/input.h"
#include "lcdctl.h"

static int row = S6A00XX_SCREEN;
static unsigned int alignment, wrap;

static void take(int letter, const char *value)
{
	if (letter == 'w')
		wrap = S6A00XX_WRAP;
	else if (letter == 'a')
		alignment = parse_alignment(value);
	else
		row = parse_row(value);
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();
	int room = check_row(lcd, row);
	struct reader *input = input_from_words(count, words, INPUT_GLYPHS);
	int cut = lcd_print(lcd, row, input, alignment | wrap | S6A00XX_CUT);

	input_check(input);
	if (check(lcd, cut) > 0)
		warnx("the text was cut to fit %ux%d; %s", lcd->info.columns, room,
		      cut & CUT_ROWS ? "page and marquee show more" : "try --wrap or marquee");

	return status_of_writes();
}

const struct command print_command = {
	.name = "print",
	.usage = "[TEXT...]",
	.summary = "show the text, or standard input",
	.flags = {
		{ 'w', "wrap", NULL, "break long lines between words" },
		{ 'a', "align", "HOW", "left, center or right" },
		{ 'r', "row", "N", "start there, and leave the other rows alone" },
	},
	.take = take,
	.most = INT_MAX,
	.run = run,
};
