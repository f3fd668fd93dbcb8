// SPDX-License-Identifier: GPL-2.0
/* Picks the lines of the input that a marquee shows together, one for each of its rows. */
#include "input.h"

/* A batch ends at a pause in the input. If none comes, it ends after this time. */
#define LONGEST_BATCH_NS	(NS_A_SECOND / 4)

/* Adds a copy of @line. If every row has a line already, the oldest is dropped. */
static void add_line(struct batch *batch, struct text line)
{
	static wchar_t *copies[MOST_ROWS];
	static size_t added;
	wchar_t **copy = &copies[added++ % MOST_ROWS];

	if (batch->count == batch->rows)
		memmove(batch->lines, batch->lines + 1, --batch->count * sizeof(line));

	*copy = wmemcpy(grow(*copy, line.len, sizeof(**copy)), line.chars, line.len);
	batch->lines[batch->count++] = (struct text){ *copy, line.len };
}

void read_first_lines(struct batch *batch)
{
	size_t count = 0, rows = batch->rows;
	struct text line;

	/* Blank lines count only once a line with text follows them. */
	for (size_t number = 0; next_line(&line); number++) {
		count = line.len ? number + 1 : count;
		if (number < rows)
			add_line(batch, line);
	}

	batch->count = MIN(count, rows);
	if (count > rows)
		warnx("only %zu of the %zu lines have a row; without --lines, all show", rows,
		      count);
}

/* A last line that has tabs is a whole batch. Returns whether there was one. */
static bool split_at_tabs(struct batch *batch)
{
	struct text rest = batch->lines[batch->count - 1];

	if (!wmemchr(rest.chars, '\t', rest.len))
		return false;

	for (batch->count = 0; rest.len && batch->count < batch->rows; batch->count++)
		batch->lines[batch->count] = trim_end(take_until(&rest, '\t'));

	return true;
}

bool read_newest_lines(struct batch *batch)
{
	long long latest = now_ns() + LONGEST_BATCH_NS;
	struct text line, blank = { L"", 0 };
	int blanks = 0;

	batch->count = 0;
	do {
		input_refill(&input);
		while (next_line(&line)) {
			/* Blank lines after a batch must not push its first row out. */
			if (batch->by_lines && !line.len) {
				blanks += blanks < batch->rows;
				continue;
			}
			for (; blanks; blanks--)
				add_line(batch, blank);
			add_line(batch, line);
		}
	} while (input.goes_on && now_ns() < latest &&
		 wait_until(now_ns() + PAUSE_NS, true) == HAS_INPUT);

	if (!batch->by_lines || !batch->count || !split_at_tabs(batch))
		while (blanks-- && batch->count < batch->rows)
			add_line(batch, blank);

	return batch->count;
}
