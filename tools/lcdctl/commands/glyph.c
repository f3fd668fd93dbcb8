// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl glyph loads a custom glyph from up to 8 lines of # (a dot) and . (none), in FILE or on
 * standard input. The byte with the slot's number then shows it.
 */
#include "input/input.h"

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();
	int slot = parse_integer("SLOT", words[0], 0, (int)lcd->info.glyph_slots - 1);
	struct buffer drawing = read_short_input(input_from_file(words[1], 0));
	unsigned char dots[GLYPH_ROWS];

	if (strspn(drawing.bytes, "\n ") == drawing.len)
		errx(EXIT_FAILURE, "the drawing is empty; a blank glyph is a single '.'");

	check_write(lcd, s6a00xx_lcd_parse_glyph(lcd, drawing.bytes, drawing.len, 0, dots) ?:
			 s6a00xx_lcd_set_glyph(lcd, slot, dots));
	return status_of_writes();
}

const struct command glyph_command = {
	.name = "glyph",
	.usage = "SLOT [FILE]",
	.summary = "load a glyph drawn as up to 8 lines of '#' and '.'",
	.fewest = 1,
	.most = 2,
	.run = run,
};
