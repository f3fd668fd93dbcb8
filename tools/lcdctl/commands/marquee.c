// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl marquee scrolls the text through a row, with its lines joined: dot by dot on a panel that
 * has scroll_dots, cell by cell elsewhere. With --lines, long lines show their start for a moment,
 * and then scroll together.
 *
 * --follow shows the newest line, and scrolls it only if too long. With --lines, lines that come
 * within 30 ms of each other fill the rows, and so do the parts of one line with tabs. A change in
 * a still line does not disturb the others. When the input ends, the last text makes one pass, or
 * those of --repeat, and then stays.
 *
 * A chip has one dot scroll for all rows. Of two marquees, the second moves by cells until the
 * first ends. The scroll is put back however it ends. Greek or Cyrillic text with more letters than
 * the glyph slots can hold takes the case that the ROM has.
 *
 * A text is cut after 500000 characters, with a warning. --lines and --follow keep a line for
 * each row, and 65536 characters of each.
 */
#include "input/input.h"
#include "widgets/marquee.h"

/* In characters: 35 hours of scrolling at the default speed. */
#define LONGEST_TEXT	500000

static struct s6a00xx_marquee *marquee;
static struct batch batch;

/* Returns whether the marquee starts afresh. If not, the new lines have been drawn already. */
static bool show_batch(void)
{
	int ret = marquee_set_lines(marquee, batch.lines, batch.count);

	return ret > 0 || check_write(open_panel(), ret) > 0;
}

/*
 * Takes in new lines until @due. Returns HAS_INPUT only if they make the marquee start afresh. If
 * @due is FOR_EVER, the end of the input gives TIME_UP.
 */
static enum event wait_for_step(long long due)
{
	enum event event;

	while ((event = wait_until(due, input.goes_on)) == HAS_INPUT) {
		if (read_newest_lines(&batch) && show_batch())
			break;
		if (due == FOR_EVER ? !input.goes_on : now_ns() >= due)
			return TIME_UP;
	}

	return event;
}

/* Passes are counted only after the input has ended. A @repeat of 0 has no end. */
static void scroll(double speed, int repeat)
{
	long long due = now_ns();

	for (int passes = 0; !repeat || passes < repeat;) {
		enum event event;
		double cells;

		check_write(open_panel(), s6a00xx_marquee_step(marquee, &cells));
		if (!cells && repeat && !input.goes_on)
			return;

		/* The pace is kept however long a step took. */
		due += cells * NS_A_SECOND / speed;
		due = MAX(due, now_ns());
		event = wait_for_step(cells ? due : FOR_EVER);
		if (event == STOP)
			return;

		if (event == HAS_INPUT)
			due = now_ns();
		else if (cells && repeat && !input.goes_on)
			passes += marquee_is_at_end(marquee);
	}

	if (option("follow"))
		marquee_rewind(marquee);
}

static void read_whole_input(void)
{
	bool is_cut = false;

	if (batch.by_lines)
		read_first_lines(&batch);
	else
		batch.lines[batch.count++] = trim_end(read_text(&input, LONGEST_TEXT, &is_cut));
	if (is_cut)
		warnx("the text was cut after %d characters", LONGEST_TEXT);

	show_batch();
}

static int run(int count, char **words)
{
	double speed = number_option("speed", 4, 0.1, 1000);
	int row = row_option(0), repeat = integer_option("repeat", 0, 0, 1000000), room;
	bool follows = option("follow"), by_lines = option("lines");
	unsigned int flags = follows || by_lines ? S6A00XX_BY_LINES : 0;

	if (follows && count)
		errx(EXIT_USAGE, "--follow reads standard input, and takes no TEXT");

	room = require_row(row);
	batch = (struct batch){ .rows = by_lines ? room : 1, .by_lines = by_lines };
	or_exit(open_panel(), s6a00xx_marquee_new(open_panel(), row, flags, &marquee));
	input_from_words(count, words, INPUT_GLYPHS | (follows ? INPUT_FOLLOWED : 0));
	if (!follows)
		read_whole_input();

	catch_signals(follows);
	scroll(speed, follows ? MAX(repeat, 1) : repeat);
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
		{ 'n', "repeat", "N", "passes; default 0: until interrupted" },
		{ 'L', "lines", NULL, "a row for each line, from --row; short ones stay still" },
		{ 'f', "follow", NULL, "take new text from standard input as it comes" },
	},
	.most = INT_MAX,
	.run = run,
};
