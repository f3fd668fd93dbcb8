// SPDX-License-Identifier: GPL-2.0
/* A bar graph to the dot, from Unicode's blocks. */
#include "bar.h"
#include "lcd.h"

static int draw(struct s6a00xx_lcd *lcd, int row, struct text label, double value, double full)
{
	int most = ((int)lcd->info.columns - (int)count_cells(label)) * CELL_DOTS, dots;
	double exact = value * most / full;
	struct buffer line = {};

	if (most < 1 || wmemchr(label.chars, '\n', label.len))
		return lcd_fail(lcd, -ERANGE, "the label must be one line of under %u characters",
				lcd->info.columns);
	if (!(full > 0) || __builtin_isnan(exact))
		return lcd_fail(lcd, -EINVAL, "a bar takes a number, and a greatest one over 0");

	dots = exact < 0 ? 0 : exact > most ? most : exact + 0.5;
	add_text(&line, label);
	for (; dots > 0; dots -= CELL_DOTS)
		add_char(&line, bar_cell(dots), 1);
	return lcd_put_row(lcd, row, line.bytes, line.len) ?: lcd_send(lcd);
}

int s6a00xx_lcd_bar(struct s6a00xx_lcd *lcd, int row, const char *label, double value, double full)
{
	struct text text;
	int ret = lcd_decode(lcd, label ?: "", -1, &text) ?: lcd_refresh(lcd) ?:
		  draw(lcd, row, text, value, full);

	free((wchar_t *)text.chars);
	return ret;
}
