// SPDX-License-Identifier: GPL-2.0
/* lcdctl notify covers the glass with the text, wrapped, on a layer. */
#include "input/input.h"

static int run(int count, char **words)
{
	int priority = integer_option("priority", 50, 1, S6A00XX_MAX_PRIORITY);
	double seconds = number_option("seconds", 5, 0.01, 86400);
	unsigned int alignment = alignment_option();
	int row = row_option(S6A00XX_SCREEN);
	struct s6a00xx_lcd *lcd = open_panel(), *layer;
	struct buffer text;

	require_row(row);
	text = read_short_input(input_from_words(count, words, INPUT_GLYPHS));
	catch_signals(false);
	if (check_write(lcd, s6a00xx_lcd_notify(lcd, priority, row, text.bytes, text.len, alignment,
						&layer)) > 0)
		warnx("the text was cut to fit %ux%u", layer->info.columns, layer->info.rows);

	wait_until(now_ns() + seconds * NS_A_SECOND, false);
	s6a00xx_lcd_close(layer);
	check_write(lcd, lcd_sync(lcd));
	return status_of_last_write();
}

const struct command notify_command = {
	.name = "notify",
	.usage = "[TEXT...]",
	.summary = "cover the glass with the text, or standard input, for a while",
	.options = {
		{ 'S', "seconds", "S", "default 5" },
		{ 'P', "priority", "P", "1 to 100; default 50" },
		{ 'a', "align", "HOW", "left, center or right" },
		{ 'r', "row", "N", "start there, and cover only the rows needed" },
	},
	.most = INT_MAX,
	.run = run,
};
