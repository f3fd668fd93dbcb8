// SPDX-License-Identifier: GPL-2.0
/* Reads the arguments that several commands have. */
#include "lcdctl.h"

const char *panel_name;

struct s6a00xx_lcd *open_panel(void)
{
	static struct s6a00xx_lcd *lcd;

	lcd = lcd ?: open_named(panel_name);
	return lcd;
}

double parse_number(const char *what, const char *word, double low, double high)
{
	char *end;
	double value = strtod(word, &end);

	if (end == word || *end || !(value >= low && value <= high))
		errx(EXIT_USAGE, "%s must be a number from %g to %g, not '%s'", what, low, high,
		     word);

	return value;
}

int parse_integer(const char *what, const char *word, int low, int high)
{
	char *end;
	long value = strtol(word, &end, 10);

	if (end == word || *end || value < low || value > high)
		errx(EXIT_USAGE, "%s must be a whole number from %d to %d, not '%s'", what, low,
		     high, word);

	return value;
}

unsigned int parse_alignment(const char *word)
{
	if (!strcmp(word, "left"))
		return S6A00XX_LEFT;
	if (!strcmp(word, "right"))
		return S6A00XX_RIGHT;
	if (strcmp(word, "center") && strcmp(word, "centre"))
		errx(EXIT_USAGE, "--align must be left, center or right, not '%s'", word);

	return S6A00XX_CENTER;
}

int parse_row(const char *word)
{
	return parse_integer("--row", word, 0, MOST_LINES - 1);
}

int check_row(struct s6a00xx_lcd *lcd, int row)
{
	if (row >= (int)lcd->info.lines)
		errx(EXIT_USAGE, "--row must be 0 to %u on %s", lcd->info.lines - 1, lcd->name);

	return require(lcd, lcd_room(lcd, row, 0, 0));
}
