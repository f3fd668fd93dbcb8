// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: loads a glyph from ASCII art. */
#include <err.h>
#include <stdlib.h>

#include "lcdctl.h"

#define WIDEST		6

/* Returns the dots with the first in bit WIDEST - 1. */
static unsigned int parse_row(struct text line, size_t number, size_t font_width)
{
	unsigned int dots = 0;

	if (line.len > font_width)
		errx(EXIT_FAILURE, "line %zu has %zu dots, and a glyph is %zu wide", number,
		     line.len, font_width);

	for (size_t x = 0; x < line.len; x++) {
		wchar_t c = line.chars[x];

		if (c && wcschr(L"#*@Xx1█", c))
			dots |= 1 << (WIDEST - 1 - x);
		else if (!c || !wcschr(L". -_0·\xa0", c))
			errx(EXIT_FAILURE, "line %zu, column %zu: draw with '#' and '.'", number,
			     x + 1);
	}

	return dots;
}

int command_glyph(const struct options *options)
{
	unsigned char glyph[GLYPH_ROWS] = {};
	size_t width = 5, font_width;
	struct panel panel;
	struct text art;
	int slot;

	panel_choose(&panel, options->panel);
	slot = parse_integer("SLOT", options->words[0], 0, panel_glyph_slots(&panel) - 1);
	font_width = panel_number(&panel, "font_width", 5);

	art = trim_end(read_file_text(options->words[1]));
	if (!art.len)
		errx(EXIT_FAILURE, "the drawing is empty; a blank glyph is a single '.'");

	for (size_t row = 0; art.len; row++) {
		struct text line = trim_end(take_line(&art));

		if (row == GLYPH_ROWS)
			errx(EXIT_FAILURE, "the drawing has over %d lines", GLYPH_ROWS);

		glyph[row] = parse_row(line, row + 1, font_width);
		if (line.len > width)
			width = line.len;
	}

	for (size_t row = 0; row < GLYPH_ROWS; row++)
		glyph[row] >>= WIDEST - width;
	panel_write(&panel, "cgram", glyph, sizeof(glyph), slot * sizeof(glyph));

	return EXIT_SUCCESS;
}
