// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a bar graph to the dot, from Unicode's blocks. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"
#include "lcdctl.h"

#define CELL_DOTS	5

struct bar {
	struct panel panel;
	struct text label;
	int row, cells;
	double full;
};

static void draw(const struct bar *bar, struct number number)
{
	int most = bar->cells * CELL_DOTS;
	double exact = number.value * most / (number.is_percent ? 100 : bar->full);
	int dots = exact < 0 ? 0 : exact > most ? most : exact + 0.5;
	struct buffer line = {};

	add_text(&line, bar->label);
	add_char(&line, L'█', dots / CELL_DOTS);
	add_char(&line, L" ▎▍▌▊"[dots % CELL_DOTS], dots % CELL_DOTS > 0);
	panel_set_row(&bar->panel, bar->row, &line);
}

static struct number parse_argument(const char *what, char *word, double full)
{
	struct number number;
	const char *fault = read_number(read_words(1, &word), full, &number);

	if (fault)
		errx(EXIT_USAGE, "%s %s, not '%s'", what, fault, word);

	return number;
}

/* Of lines that come together only the last is drawn, so that the bar never lags. */
static int follow(const struct bar *bar)
{
	static struct lines lines;
	unsigned long long count = 0;
	bool more, faulty = false;

	lines.input = input_from_file(NULL, INPUT_FOLLOWED);
	outlast_bus_errors();
	do {
		struct number number, newest = {};
		struct text line;
		bool is_new = false;

		more = input_refill(lines.input);
		while (next_line(&lines, &line)) {
			const char *fault = read_number(line, bar->full, &number);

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
			draw(bar, newest);
	} while (more);

	return faulty ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_bar(const struct options *options)
{
	struct bar bar = { .full = 100 };

	if (options->count == 2)
		bar.full = parse_argument("MAX", options->words[1], LARGEST_MAX).value;
	if (bar.full <= 0 || bar.full > LARGEST_MAX)
		errx(EXIT_USAGE, "MAX must be over 0 and at most %g, not '%s'", LARGEST_MAX,
		     options->words[1]);

	panel_choose(&bar.panel, options->panel);
	bar.row = panel_row(&bar.panel, options);
	bar.label = read_words(1, (char *[]){ (char *)options->label ?: "" });
	bar.cells = bar.panel.columns - (int)count_cells(bar.label);
	if (bar.cells < 1 || wmemchr(bar.label.chars, '\n', bar.label.len))
		errx(EXIT_USAGE, "--label must be one line of under %d characters",
		     bar.panel.columns);

	if (!options->count || !strcmp(options->words[0], "-"))
		return follow(&bar);

	draw(&bar, parse_argument("VALUE", options->words[0], bar.full));
	return EXIT_SUCCESS;
}
