// SPDX-License-Identifier: GPL-2.0
/* Draws a glyph, a title and a bar as one frame: meter PERCENT */
#include <s6a00xx.h>
#include <stdio.h>
#include <stdlib.h>

static int draw(struct s6a00xx_lcd *lcd, double percent)
{
	static const unsigned char heart[8] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 };
	int ret;

	s6a00xx_lcd_begin(lcd);
	ret = s6a00xx_lcd_set_glyph(lcd, 1, heart);
	if (ret == 0)
		ret = s6a00xx_lcd_print(lcd, 0, "\1 Health", -1, S6A00XX_CENTER);
	if (ret == 0)
		ret = s6a00xx_lcd_bar(lcd, 1, NULL, percent, 100);

	return ret < 0 ? ret : s6a00xx_lcd_commit(lcd, 0);
}

int main(int argc, char **argv)
{
	struct s6a00xx_lcd *lcd;
	int ret = s6a00xx_lcd_open(NULL, &lcd);

	if (ret == 0)
		ret = draw(lcd, argc > 1 ? atof(argv[1]) : 50);
	if (ret < 0)
		fprintf(stderr, "meter: %s\n", s6a00xx_lcd_error(lcd));

	s6a00xx_lcd_close(lcd);
	return ret < 0;
}
