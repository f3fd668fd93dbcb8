// SPDX-License-Identifier: GPL-2.0
/* Custom glyphs, as dots and as drawings. */
#include "lcd.h"

#define NARROWEST	5
#define WIDEST		6

int s6a00xx_lcd_set_glyph(struct s6a00xx_lcd *lcd, int slot, const unsigned char dots[8])
{
	if (slot < 0 || slot >= (int)lcd->info.glyph_slots)
		return lcd_fail(lcd, -ERANGE, "there is no glyph slot %d; %s has 0 to %d", slot,
				lcd->name, (int)lcd->info.glyph_slots - 1);

	lcd_put_glyph(lcd, slot, dots);
	return lcd_send(lcd);
}

/* Returns the row's dots as bits, the leftmost in bit WIDEST - 1. */
static int parse_row(struct s6a00xx_lcd *lcd, struct text line, size_t number, unsigned int flags)
{
	int dots = 0;

	if (number > GLYPH_ROWS)
		return lcd_fail(lcd, -ERANGE, "the drawing has over %d lines", GLYPH_ROWS);
	if (line.len > MIN(lcd->info.font_width, WIDEST))
		return lcd_fail(lcd, -ERANGE, "line %zu has %zu dots, and a glyph is %u wide",
				number, line.len, lcd->info.font_width);

	for (size_t x = 0; x < line.len; x++) {
		wchar_t c = line.chars[x];

		if (c && wcschr(L". -_0·\xa0", c))
			continue;
		if (!(flags & S6A00XX_ANY_DOT) && !(c && wcschr(L"#*@Xx1█", c)))
			return lcd_fail(lcd, -EINVAL, "line %zu, column %zu: draw with '#' and '.'",
					number, x + 1);
		dots |= 1 << (WIDEST - 1 - x);
	}

	return dots;
}

int s6a00xx_lcd_parse_glyph(struct s6a00xx_lcd *lcd, const char *drawing, ssize_t len,
			    unsigned int flags, unsigned char dots[8])
{
	int ret = lcd_room(lcd, S6A00XX_SCREEN, flags, S6A00XX_ANY_DOT), rows[GLYPH_ROWS + 1] = {};
	size_t width = NARROWEST, row = 0;
	struct text art = {};

	if (ret >= 0)
		ret = lcd_decode(lcd, drawing, len, &art);

	for (struct text rest = trim_end(art); ret >= 0 && rest.len; row++) {
		struct text line = trim_end(take_until(&rest, '\n'));

		ret = parse_row(lcd, line, row + 1, flags);
		rows[row] = ret;
		width = MAX(width, line.len);
	}
	free((wchar_t *)art.chars);

	for (row = 0; ret >= 0 && row < GLYPH_ROWS; row++)
		dots[row] = rows[row] >> (WIDEST - width);

	return MIN(ret, 0);
}
