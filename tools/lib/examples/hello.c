// SPDX-License-Identifier: GPL-2.0
/* Shows "Hello" on the default panel. Build: cc hello.c $(pkg-config --cflags --libs s6a00xx) */
#include <s6a00xx.h>
#include <stdio.h>

int main(void)
{
	struct s6a00xx_lcd *lcd;
	int ret = s6a00xx_lcd_open(NULL, &lcd);

	if (ret == 0)
		ret = s6a00xx_lcd_print(lcd, S6A00XX_SCREEN, "Hello", -1, 0);
	if (ret < 0)
		fprintf(stderr, "hello: %s\n", s6a00xx_lcd_error(lcd));

	s6a00xx_lcd_close(lcd);
	return ret < 0;
}
