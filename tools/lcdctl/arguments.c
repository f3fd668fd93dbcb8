// SPDX-License-Identifier: GPL-2.0
/* Reads the arguments that several commands have. */
#include "lcdctl.h"

struct s6a00xx_lcd *open_panel(void)
{
	static struct s6a00xx_lcd *lcd;

	lcd = lcd ?: open_or_exit(option("panel"));
	return lcd;
}

struct s6a00xx_lcd *open_base_panel(void)
{
	unsetenv(LAYER_VARIABLE);
	return open_panel();
}

double number_option(const char *name, double fallback, double low, double high)
{
	const char *word = option(name);
	char *end;
	double value = word ? strtod(word, &end) : fallback;

	if (word && (end == word || *end || !(value >= low && value <= high)))
		errx(EXIT_USAGE, "--%s must be a number from %g to %g, not '%s'", name, low, high,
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

int integer_option(const char *name, int fallback, int low, int high)
{
	return option(name) ? parse_integer(format("--%s", name), option(name), low, high) :
			      fallback;
}

unsigned int alignment_option(void)
{
	const char *word = option("align");

	if (!word)
		return 0;
	if (!strcmp(word, "left"))
		return S6A00XX_LEFT;
	if (!strcmp(word, "right"))
		return S6A00XX_RIGHT;
	if (strcmp(word, "center") && strcmp(word, "centre"))
		errx(EXIT_USAGE, "--align must be left, center or right, not '%s'", word);

	return S6A00XX_CENTER;
}

int row_option(int fallback)
{
	return integer_option("row", fallback, 0, MOST_LINES - 1);
}

int require_row(int row)
{
	struct s6a00xx_lcd *lcd = open_panel();

	if (row >= (int)lcd->info.lines)
		errx(EXIT_USAGE, "--row must be 0 to %u on %s", lcd->info.lines - 1, lcd->name);

	return or_exit(lcd, lcd_room(lcd, row, 0, 0));
}
