// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: which lines to scroll, and when. */
#include <err.h>
#include <stdlib.h>

#include "lcdctl.h"
#include "scroll.h"
#include "status.h"
#include "wait.h"

/* A new text stands still for the time of so many cells, so that its start can be read. */
#define HOLD_CELLS	4
/* In characters, which take 35 hours at the default speed. The man page states this. */
#define LONGEST_TEXT	500000

static struct scroll scroll;
static struct status status;
static const struct options *options;
static long long due;
static int passes;
static bool holding;

static bool input_goes_on(void)
{
	return options->follow && !status.ended;
}

static int rows_to_fill(void)
{
	return options->lines ? scroll.panel.rows - scroll.top : 1;
}

static void start_at_left_edge(void)
{
	scroll.position = scroll.panel.columns;
	holding = true;
	passes = 0;
}

/* A change in a still line, such as the time played, does not hold up those that move. */
static void set_line(int number, struct text text)
{
	if (scroll_set_line(&scroll, number, text) && scroll.lines[number].moves)
		start_at_left_edge();
	if (number == scroll.rows)
		scroll.rows++;
}

/* Returns whether a whole line came. Rows that an earlier status filled are blanked. */
static bool follow_status(void)
{
	if (!read_status(&status))
		return false;

	for (int i = 0; i < status.count || i < scroll.rows; i++)
		set_line(i, i < status.count ? status.lines[i] : (struct text){});

	return true;
}

/*
 * Keeps the pace however long a step took. Returns NEW_TEXT only if the scrolling has to
 * start again.
 */
static enum event wait_for_step(double cells)
{
	bool was_holding = holding;
	enum event event;

	due += cells * NS_A_SECOND / options->speed;
	if (due < now_ns())
		due = now_ns();

	holding = false;
	while ((event = wait_until(due, input_goes_on())) == NEW_TEXT) {
		if (follow_status()) {
			if (holding || !scroll_length(&scroll))
				break;
			scroll_draw(&scroll, !was_holding);
		}
		if (now_ns() >= due)
			return TIME_UP;
	}

	return event;
}

static enum event stand_still(void)
{
	enum event event;

	scroll_set_dots(&scroll, 0);
	scroll_draw(&scroll, false);
	due = now_ns();
	if (scroll_length(&scroll))
		return wait_for_step(HOLD_CELLS);

	if (!input_goes_on() && (options->follow || options->repeat))
		return STOP;

	event = wait_until(FOR_EVER, input_goes_on());
	if (event == NEW_TEXT)
		follow_status();

	return event;
}

static enum event move_a_cell(void)
{
	int steps = scroll_draw(&scroll, true);

	for (int step = 0; step < steps; step++) {
		enum event event;

		scroll_set_dots(&scroll, step);
		event = wait_for_step(1.0 / steps);
		if (event != TIME_UP)
			return event;
	}

	if (++scroll.position < scroll_length(&scroll))
		return TIME_UP;

	/* Passes count once the input has ended, and then --follow makes one unless told. */
	scroll.position = 0;
	if (input_goes_on() || !(options->repeat || options->follow) || ++passes < options->repeat)
		return TIME_UP;

	if (options->follow)
		scroll.position = scroll.panel.columns;
	return STOP;
}

static void read_lines(struct lines *lines)
{
	size_t count = 0, rows = rows_to_fill();
	struct text line;

	/* Blank lines count only once a line with text follows them. */
	for (size_t number = 0; next_line(lines, &line); number++) {
		if (!line.len)
			continue;

		for (; count <= number; count++)
			if (count < rows)
				set_line(count, count == number ? line : (struct text){});
	}

	if (count > rows)
		warnx("only %zu of the %zu lines have a row; without --lines, all show", rows,
		      count);
	if (lines->cut)
		warnx("a line was cut after %d characters", LONGEST_LINE);
}

static void read_joined(struct input *input)
{
	struct text text = read_at_most(input, LONGEST_TEXT);

	if (input_skip_rest(input))
		warnx("the text was cut after %d characters", LONGEST_TEXT);

	scroll_set_line(&scroll, 0, trim_end(text));
	scroll.lines[0].moves = true;
	free((wchar_t *)text.chars);
}

int command_marquee(const struct options *given)
{
	enum input_flags flags = INPUT_GLYPHS | (given->follow ? INPUT_FOLLOWED : 0);
	enum event event;

	options = given;
	if (options->follow && options->count)
		errx(EXIT_USAGE, "--follow reads standard input, and takes no TEXT");

	panel_choose(&scroll.panel, options->panel);
	scroll.top = panel_row(&scroll.panel, options);
	scroll.rows = 1;
	status.rows = rows_to_fill();
	status.by_lines = options->lines;
	status.source.input = input_from_words(options->count, options->words, flags);
	if (!options->follow && options->lines)
		read_lines(&status.source);
	else if (!options->follow)
		read_joined(status.source.input);

	catch_signals(options->follow);
	outlast_bus_errors();
	scroll_open(&scroll);
	due = now_ns();
	do {
		event = holding || !scroll_length(&scroll) ? stand_still() : move_a_cell();
	} while (event != STOP);

	scroll_set_dots(&scroll, 0);
	scroll_draw(&scroll, false);
	return EXIT_SUCCESS;
}
