// SPDX-License-Identifier: GPL-2.0
/* Scrolls a text once through the top row, on a layer, and gives the row back: ticker TEXT */
#include <s6a00xx.h>
#include <stdio.h>
#include <unistd.h>

#define CELLS_A_SECOND	8

static int scroll(struct s6a00xx_lcd *lcd, const char *text)
{
	struct s6a00xx_marquee *marquee;
	int ret = s6a00xx_marquee_new(lcd, 0, 0, &marquee);
	double cells;

	if (ret == 0)
		ret = s6a00xx_marquee_set_text(marquee, text, -1);
	while (ret >= 0 && (ret = s6a00xx_marquee_step(marquee, &cells)) == 0)
		usleep(cells * 1000000 / CELLS_A_SECOND);

	s6a00xx_marquee_free(marquee);
	return ret;
}

int main(int argc, char **argv)
{
	struct s6a00xx_lcd *lcd, *layer = NULL;
	int ret = s6a00xx_lcd_open(NULL, &lcd);

	if (ret == 0)
		ret = s6a00xx_lcd_layer(lcd, 10, 0, 1, 0, &layer);
	if (ret == 0)
		ret = scroll(layer, argc > 1 ? argv[1] : "News");
	if (ret < 0)
		fprintf(stderr, "ticker: %s\n", s6a00xx_lcd_error(layer ? layer : lcd));

	s6a00xx_lcd_close(layer);
	s6a00xx_lcd_close(lcd);
	return ret < 0;
}
