// SPDX-License-Identifier: GPL-2.0
/* Cuts or wraps lines as their characters come, so that it holds no more than one row. */
#include "layout.h"

void add_indent(struct buffer *line, size_t spare, unsigned int flags)
{
	add_char(line, ' ', flags & S6A00XX_RIGHT ? spare : flags & S6A00XX_CENTER ? spare / 2 : 0);
}

/* Returns whether the row still fits. */
static bool add_to_row(struct layout *layout, wchar_t c)
{
	enum s6a00xx_cluster cluster = layout->cluster;
	size_t cells = cells_of(c, &cluster);

	if (cells || layout->len < LONGEST_ROW) {
		layout->chars[layout->len++] = c;
		layout->cells += cells;
		layout->cluster = cluster;
	}

	return layout->cells <= layout->columns;
}

/* Drops the row's first @len characters. The next word, if any, moves to its start. */
static void restart_row(struct layout *layout, size_t len)
{
	size_t end = layout->len;

	layout->len = 0;
	layout->cells = 0;
	layout->cluster = S6A00XX_AFTER_TEXT;
	for (size_t i = len; i < end; i++)
		if (layout->chars[i] != ' ')
			add_to_row(layout, layout->chars[i]);
}

/* Moves the row's first @len characters to @page. */
static void end_row(struct layout *layout, struct page *page, size_t len)
{
	struct text row = { layout->chars, len };

	if (!layout->line_is_cut)
		row = trim_end(row);

	add_indent(&page->lines, layout->columns - count_cells(row), layout->flags);
	add_text(&page->lines, row);
	add_char(&page->lines, '\n', 1);
	page->rows++;
	if (row.len)
		page->text_len = page->lines.len;

	restart_row(layout, len);
}

static void end_line(struct layout *layout, struct page *page)
{
	if (layout->len || !layout->line_overflowed)
		end_row(layout, page, layout->len);

	layout->line_overflowed = false;
	layout->line_is_cut = false;
}

/* Breaks at the last space, or within a word that is longer than a row. */
static void add_wrapping(struct layout *layout, struct page *page, wchar_t c)
{
	size_t len;

	if ((c == ' ' && layout->line_overflowed && !layout->len) || add_to_row(layout, c))
		return;

	for (len = layout->len - 1; len && layout->chars[len] != ' ';)
		len--;

	if (!trim_end((struct text){ layout->chars, len }).len) {
		/* An indent is kept only as far as a row goes. */
		if (c == ' ') {
			layout->len--;
			layout->cells--;
			return;
		}

		/* It is dropped if the first word does not fit after it. */
		restart_row(layout, len);
		if (layout->cells <= layout->columns)
			return;
		len = layout->len - 1;
	}

	end_row(layout, page, len);
	layout->line_overflowed = true;
}

static void add_cutting(struct layout *layout, wchar_t c)
{
	if (!layout->line_overflowed && !add_to_row(layout, c)) {
		layout->len--;
		layout->line_overflowed = true;
	}
	if (layout->line_overflowed && c != ' ') {
		layout->line_is_cut = true;
		layout->any_is_cut = true;
	}
}

static void add(struct layout *layout, struct page *page, wchar_t c)
{
	/* On a glass of one column, no row would ever have room for a voiced kana. */
	if (layout->columns == 1 && count_cells((struct text){ &c, 1 }) > 1)
		c = '?';

	if (layout->flags & S6A00XX_WRAP)
		add_wrapping(layout, page, c);
	else
		add_cutting(layout, c);
}

enum page_state fill_page(struct layout *layout, struct page *page)
{
	while (page->rows < layout->rows) {
		int c = reader_next(layout->reader);
		bool after_form_feed = layout->after_form_feed;

		if (c == READ_NEEDS_REFILL)
			return PAGE_NEEDS_REFILL;

		layout->after_form_feed = c == '\f';
		if (c == READ_END || c == '\f') {
			if (layout->len || layout->line_overflowed)
				end_line(layout, page);
			return c == READ_END ? PAGE_IS_LAST : PAGE_DONE;
		}

		/* A form feed on a line of its own does not start its page with a blank row. */
		if (c != '\n')
			add(layout, page, c);
		else if (!after_form_feed)
			end_line(layout, page);
	}

	return PAGE_DONE;
}
