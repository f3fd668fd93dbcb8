/* SPDX-License-Identifier: GPL-2.0 */
/* Lays the input out in rows, a page at a time, for print and page. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "reader.h"
#include "s6a00xx.h"

#define ALIGNMENTS	(S6A00XX_LEFT | S6A00XX_CENTER | S6A00XX_RIGHT)

struct page {
	struct buffer lines;
	int rows;
	size_t text_len;	/* of the lines, without the blank ones at the end */
};

struct layout {
	/* The caller sets these. */
	struct reader *reader;
	size_t columns;
	int rows;
	unsigned int flags;	/* an alignment, and S6A00XX_WRAP */

	/* The row that is being filled. */
	wchar_t chars[LONGEST_ROW + MOST_COLUMNS + 1];
	size_t len, cells;
	enum s6a00xx_cluster cluster;

	bool line_overflowed;	/* the line has filled a row already */
	bool line_is_cut, any_is_cut;
	bool after_form_feed;
};

enum page_state { PAGE_DONE, PAGE_NEEDS_REFILL, PAGE_IS_LAST };

void add_indent(struct buffer *line, size_t spare, unsigned int flags);
/* Adds rows to @page, which starts empty. The last page may have none. */
enum page_state fill_page(struct layout *layout, struct page *page);

#endif /* LAYOUT_H */
