// SPDX-License-Identifier: GPL-2.0
/* lcdctl notify: shows a text for a while, and then gives the glass back. */
#include "input/input.h"
#include "input/wait.h"
#include "lcdctl.h"

static int row = S6A00XX_SCREEN, priority = 50;
static unsigned int alignment;
static double seconds = 5;

static void take(int letter, const char *value)
{
	if (letter == 'S')
		seconds = parse_number("--seconds", value, 0.01, 86400);
	else if (letter == 'P')
		priority = parse_integer("--priority", value, 1, S6A00XX_MAX_PRIORITY);
	else if (letter == 'a')
		alignment = parse_alignment(value);
	else
		row = parse_row(value);
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel(), *layer;
	struct buffer text;

	check_row(lcd, row);
	text = input_read_all(input_from_words(count, words, INPUT_GLYPHS));
	catch_signals(false);
	if (check(lcd, s6a00xx_lcd_notify(lcd, priority, row, text.bytes, text.len, alignment,
					  &layer)) > 0)
		warnx("the text was cut to fit %ux%u", layer->info.columns, layer->info.rows);

	wait_until(now_ns() + seconds * NS_A_SECOND, false);
	s6a00xx_lcd_close(layer);
	check(lcd, lcd_sync(lcd));
	return status_of_last_write();
}

const struct command notify_command = {
	.name = "notify",
	.usage = "[TEXT...]",
	.summary = "cover the glass with the text, or standard input, for a while",
	.flags = {
		{ 'S', "seconds", "S", "default 5" },
		{ 'P', "priority", "P", "1 to 100; default 50" },
		{ 'a', "align", "HOW", "left, center or right" },
		{ 'r', "row", "N", "cover only the rows that the text needs, from there" },
	},
	.take = take,
	.most = INT_MAX,
	.run = run,
};
