// SPDX-License-Identifier: GPL-2.0
/*
 * Groups the lines of standard input into statuses. A status is the lines that come together, of
 * which only the last that fit the rows are kept.
 */
#include "status.h"
#include "wait.h"

/* A status ends at a pause in the input. If none comes, it ends after this time. */
#define OLDEST_NS	(NS_A_SECOND / 4)

static void drop_oldest(struct status *status)
{
	free((wchar_t *)status->lines[0].chars);
	status->count--;
	memmove(status->lines, status->lines + 1, status->count * sizeof(*status->lines));
}

void add_line(struct status *status, struct text line)
{
	wchar_t *copy;

	if (status->count == status->rows)
		drop_oldest(status);

	copy = calloc(line.len + 1, sizeof(*copy));
	if (!copy)
		err(EXIT_FAILURE, "standard input");
	status->lines[status->count++] = (struct text){ wmemcpy(copy, line.chars, line.len),
							line.len };
}

/* A line that has tabs is a whole status. */
static void split_at_tabs(struct status *status)
{
	struct text last = status->lines[--status->count], rest = last;

	while (status->count)
		drop_oldest(status);
	while (rest.len && status->count < status->rows)
		add_line(status, trim_end(take_until(&rest, '\t')));
	free((wchar_t *)last.chars);
}

static bool ends_with_tabs(const struct status *status)
{
	const struct text *after = status->lines + status->count;

	return status->count && wmemchr(after[-1].chars, '\t', after[-1].len);
}

bool read_status(struct status *status)
{
	long long latest = now_ns() + OLDEST_NS;
	struct text line, blank = { L"", 0 };
	int blanks = 0;

	while (status->count)
		drop_oldest(status);

	do {
		input_refill(status->source.input);
		while (next_line(&status->source, &line)) {
			/* Blank lines after a status must not push its first row out. */
			if (status->by_lines && !line.len) {
				blanks += blanks < status->rows;
				continue;
			}
			for (; blanks; blanks--)
				add_line(status, blank);
			add_line(status, line);
		}
	} while (status->source.input->goes_on && now_ns() < latest &&
		 wait_until(now_ns() + PAUSE_NS, true) == NEW_TEXT);

	if (status->by_lines && ends_with_tabs(status))
		split_at_tabs(status);
	else
		while (blanks-- && status->count < status->rows)
			add_line(status, blank);

	return status->count;
}
