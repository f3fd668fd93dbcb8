// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl marquee scrolls the text through a row, with its lines joined: dot by dot on a panel that
 * has scroll_dots, cell by cell elsewhere. With --lines, long lines show their start for a moment,
 * and then scroll together.
 *
 * --follow shows the newest line of standard input, and scrolls it only if it is too long. With
 * --lines, lines that come within 30 ms of each other fill the rows, and so do the parts of one
 * line with tabs. A change in a still line does not disturb the others. When the input ends, the
 * last text makes one pass, or those of --repeat, and then stays.
 *
 * A chip has one dot scroll for all rows. Of two marquees, the second moves by cells until the
 * first ends. The scroll is put back however it ends. Greek or Cyrillic text with more letters than
 * the glyph slots can hold takes the case that the ROM has.
 *
 * A text is cut after 500000 characters, with a warning. --lines and --follow keep a line for each
 * row, and 65536 characters of each.
 */
#include "input/status.h"
#include "input/wait.h"
#include "lcdctl.h"
#include "widgets/marquee.h"

/* In characters: 35 hours of scrolling at the default speed. */
#define LONGEST_TEXT	500000

static struct s6a00xx_lcd *lcd;
static struct s6a00xx_marquee *marquee;
static struct status status;
static bool follow;

static bool input_goes_on(void)
{
	return follow && status.source.input->goes_on;
}

/* Returns whether the marquee starts afresh. If not, the new lines have been drawn already. */
static bool set_lines(const struct text *lines, int count)
{
	int ret = marquee_set_lines(marquee, lines, count);

	return ret > 0 || check(lcd, ret) > 0;
}

/*
 * Takes in new lines until @due. Returns NEW_TEXT only if they make the marquee start afresh. If
 * @due is FOR_EVER, the end of the input gives TIME_UP.
 */
static enum event wait_for_step(long long due)
{
	enum event event;

	while ((event = wait_until(due, input_goes_on())) == NEW_TEXT) {
		if (read_status(&status) && set_lines(status.lines, status.count))
			break;
		if (due == FOR_EVER ? !input_goes_on() : now_ns() >= due)
			return TIME_UP;
	}

	return event;
}

/* Passes are counted only after the input has ended. --follow then makes one, or --repeat's N. */
static void scroll(double speed, int repeat)
{
	long long due = now_ns();
	bool ends = follow || repeat;

	for (int passes = 0;;) {
		enum event event;
		double cells;

		check(lcd, s6a00xx_marquee_step(marquee, &cells));
		if (!cells && ends && !input_goes_on())
			return;

		/* The pace is kept however long a step took. */
		due += cells * NS_A_SECOND / speed;
		due = MAX(due, now_ns());
		event = wait_for_step(cells ? due : FOR_EVER);
		if (event == STOP)
			return;

		if (event == NEW_TEXT) {
			due = now_ns();
			passes = 0;
		} else if (cells && marquee_is_at_end(marquee) && ends && !input_goes_on() &&
			   ++passes >= repeat) {
			break;
		}
	}

	if (follow)
		marquee_rewind(marquee);
}

static void read_lines(void)
{
	size_t count = 0;
	struct text line;

	/* Blank lines count only once a line with text follows them. */
	for (size_t number = 0; next_line(&status.source, &line); number++) {
		count = line.len ? number + 1 : count;
		if (number < (size_t)status.rows)
			add_line(&status, line);
	}

	if (count > (size_t)status.rows)
		warnx("only %d of the %zu lines have a row; without --lines, all show", status.rows,
		      count);
	if (status.source.cut)
		warnx("a line was cut after %d characters", LONGEST_LINE);

	set_lines(status.lines, MIN(count, (size_t)status.rows));
}

static void read_joined(struct reader *input)
{
	struct text text = trim_end(reader_take(input, LONGEST_TEXT));

	if (!text.chars)
		err(EXIT_FAILURE, "the text");
	if (reader_skip_rest(input))
		warnx("the text was cut after %d characters", LONGEST_TEXT);

	input_check(input);
	set_lines(&text, 1);
	free((wchar_t *)text.chars);
}

static int run(int count, char **words)
{
	double speed = number_option("speed", 4, 0.1, 1000);
	int row = row_option(0), repeat = integer_option("repeat", 0, 0, 1000000), room;

	follow = option("follow");
	status.by_lines = option("lines");
	if (follow && count)
		errx(EXIT_USAGE, "--follow reads standard input, and takes no TEXT");

	lcd = open_panel();
	room = rows_from(row);
	require(lcd, s6a00xx_marquee_new(lcd, row, follow || status.by_lines ? S6A00XX_BY_LINES : 0,
					 &marquee));
	status.rows = status.by_lines ? room : 1;
	status.source.input = input_from_words(count, words,
					       INPUT_GLYPHS | (follow ? INPUT_FOLLOWED : 0));
	if (!follow && status.by_lines)
		read_lines();
	else if (!follow)
		read_joined(status.source.input);

	catch_signals(follow);
	scroll(speed, repeat);
	s6a00xx_marquee_free(marquee);
	return status_of_last_write();
}

const struct command marquee_command = {
	.name = "marquee",
	.usage = "[TEXT...]",
	.summary = "scroll the text, or standard input, through a row",
	.options = {
		{ 'r', "row", "N", "default 0" },
		{ 's', "speed", "N", "cells a second; default 4" },
		{ 'n', "repeat", "N", "stop after so many passes; default 0: when interrupted" },
		{ 'L', "lines", NULL, "a row for each line, from --row; short ones stay still" },
		{ 'f', "follow", NULL, "take new text from standard input as it comes" },
	},
	.most = INT_MAX,
	.run = run,
};
