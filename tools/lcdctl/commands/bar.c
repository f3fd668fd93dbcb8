// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl bar fills a row with a bar for VALUE out of MAX (default 100), or for a percentage such as
 * 42%. A value past either end fills or empties the bar. If VALUE is missing or -, it follows
 * standard input. A line that is no number gets a warning, and makes the exit status 1.
 *
 * A number may have a decimal point or comma, an exponent, groups of thousands, spaces around
 * it, and %, °C or °F after it. A lone point is always decimal. 1,250 is refused where 1250 would
 * also be within MAX.
 */
#include "input/input.h"

#define LARGEST_MAX	1e18

static double max = 100;
static int row;

static void draw(struct s6a00xx_lcd *lcd, struct number number)
{
	int ret = s6a00xx_lcd_bar(lcd, row, option("label"), number.value,
				  number.is_percent ? 100 : max);

	if (ret == -ERANGE)
		errx(EXIT_USAGE, "%s", s6a00xx_lcd_error(lcd));

	check_write(lcd, ret);
}

static struct number parse_argument(const char *what, const char *word, double most)
{
	struct reader reader = reader_of(word, -1, 0);
	struct text text = reader_take(&reader, strlen(word));
	struct number number;
	const char *fault = read_number(reader.refused ? (struct text){} : text, most, &number);

	if (fault)
		errx(EXIT_USAGE, "%s %s, not '%s'", what, fault, word);

	return number;
}

/* Of lines that come together only the last is drawn, so that the bar never lags. */
static int follow(struct s6a00xx_lcd *lcd)
{
	unsigned long long count = 0;
	bool faulty = false;

	input_from_file(NULL, INPUT_FOLLOWED);
	do {
		struct number number, newest = {};
		struct text line;
		bool is_new = false;

		input_refill(&input);
		while (next_line(&line)) {
			const char *fault = read_number(line, max, &number);

			count++;
			if (!fault) {
				newest = number;
				is_new = true;
			} else if (line.len) {
				warnx("standard input, line %llu: the value %s", count, fault);
				faulty = true;
			}
		}
		if (is_new)
			draw(lcd, newest);
	} while (input.goes_on);

	return faulty ? EXIT_FAILURE : status_of_last_write();
}

static int run(int count, char **words)
{
	row = row_option(0);
	if (count == 2)
		max = parse_argument("MAX", words[1], LARGEST_MAX).value;
	if (max <= 0 || max > LARGEST_MAX)
		errx(EXIT_USAGE, "MAX must be over 0 and at most %g, not '%s'", LARGEST_MAX,
		     words[1]);

	require_row(row);
	if (!count || !strcmp(words[0], "-"))
		return follow(open_panel());

	draw(open_panel(), parse_argument("VALUE", words[0], max));
	return status_of_writes();
}

const struct command bar_command = {
	.name = "bar",
	.usage = "[VALUE [MAX]]",
	.summary = "draw a bar in a row, or one for each line of standard input",
	.options = {
		{ 'r', "row", "N", "default 0" },
		{ 'l', "label", "TEXT", "put this before the bar" },
	},
	.most = 2,
	.run = run,
};
