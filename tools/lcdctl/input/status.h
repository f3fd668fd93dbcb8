/* SPDX-License-Identifier: GPL-2.0 */
/* What marquee --follow shows: the newest lines of standard input. */
#ifndef STATUS_H
#define STATUS_H

#include "input.h"

struct status {
	/* The caller sets these. With @by_lines, a tab in a line starts a new row. */
	struct lines source;
	int rows;
	bool by_lines;

	struct text lines[MOST_ROWS];
	int count;
};

/* Adds a copy of @line. If every row has a line already, the oldest is dropped. */
void add_line(struct status *status, struct text line);
/* Call it when there is input. Returns false if no whole line came. */
bool read_status(struct status *status);

#endif /* STATUS_H */
