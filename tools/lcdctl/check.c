// SPDX-License-Identifier: GPL-2.0
#include "check.h"

static bool bus_is_down, bus_has_failed;

struct s6a00xx_lcd *open_or_exit(const char *name)
{
	struct s6a00xx_lcd *lcd;
	int ret = s6a00xx_lcd_open(name, &lcd);

	or_exit(lcd, ret);
	return lcd;
}

int or_exit(const struct s6a00xx_lcd *lcd, int ret)
{
	if (ret < 0)
		errx(EXIT_FAILURE, "%s", s6a00xx_lcd_error(lcd));

	return ret;
}

int check_write(const struct s6a00xx_lcd *lcd, int ret)
{
	if (ret != -EIO)
		or_exit(lcd, ret);
	else if (!bus_is_down)
		warnx("%s", s6a00xx_lcd_error(lcd));

	bus_is_down = ret == -EIO;
	bus_has_failed |= bus_is_down;
	return ret;
}

int status_of_writes(void)
{
	return bus_has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

int status_of_last_write(void)
{
	return bus_is_down ? EXIT_FAILURE : EXIT_SUCCESS;
}
