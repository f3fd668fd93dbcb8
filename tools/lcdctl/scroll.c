// SPDX-License-Identifier: GPL-2.0
/*
 * Moves lines a cell at a time, and between cells by dots where the chip can.
 *
 * A chip has one dot scroll for all rows. The marquee that locks scroll_dots has
 * it, and puts it back at its end. Any other moves by cells until then.
 */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "scroll.h"

static struct {
	const struct panel *panel;
	char rows[VALUE_SIZE], dots[VALUE_SIZE];
} saved;

static void restore_dots(void)
{
	try_write(saved.panel, "scroll_dots", saved.dots, strlen(saved.dots), 0);
	try_write(saved.panel, "scroll_rows", saved.rows, strlen(saved.rows), 0);
}

static void try_for_dots(struct scroll *scroll)
{
	const struct panel *panel = &scroll->panel;

	if (scroll->has_dots || !panel_has(panel, "scroll_dots") ||
	    !panel_lock(panel, "scroll_dots"))
		return;

	saved.panel = panel;
	panel_read(panel, "scroll_rows", saved.rows);
	panel_read(panel, "scroll_dots", saved.dots);
	atexit(restore_dots);
	scroll->has_dots = true;
	scroll_set_dots(scroll, 0);
}

void scroll_set_dots(const struct scroll *scroll, int dots)
{
	char digits[16];
	int len = sprintf(digits, "%d\n", dots);

	if (scroll->has_dots)
		panel_write(&scroll->panel, "scroll_dots", digits, len, 0);
}

static void set_scroll_rows(const struct scroll *scroll)
{
	struct buffer list = {};

	for (int i = 0; i < scroll->rows; i++) {
		if (scroll->lines[i].moves) {
			add_char(&list, ',', list.len > 0);
			add_char(&list, '0' + scroll->top + i, 1);
		}
	}
	add_char(&list, '\n', 1);
	panel_write(&scroll->panel, "scroll_rows", list.bytes, list.len, 0);
}

/* The driver refuses a row that is longer than the chip's line. */
void scroll_open(struct scroll *scroll)
{
	const struct panel *panel = &scroll->panel;
	struct buffer probe = { { '0' + scroll->top, ' ' }, 2 };

	add_char(&probe, ' ', panel->columns);
	add_char(&probe, '.', 1);
	scroll->has_hidden_column =
		panel_has(panel, "scroll_dots") &&
		try_write(panel, "row_text", probe.bytes, probe.len, 0) != -ERANGE;
}

/* Returns the length of @text as a line. With @chars, it also writes the line there. */
static size_t convert_line(struct text text, wchar_t *chars)
{
	size_t len = 0;

	for (size_t i = 0; i < text.len; i++) {
		wchar_t c = text.chars[i];
		u32 parts[S6A00XX_MAX_CHAR_CELLS];
		size_t count = s6a00xx_split_kana(c == '\n' || c == '\t' ? ' ' : c, parts);

		for (size_t part = 0; chars && part < count; part++)
			chars[len + part] = parts[part];
		len += count;
	}

	return len;
}

bool scroll_set_line(struct scroll *scroll, int number, struct text text)
{
	struct line *line = &scroll->lines[number];
	size_t len = convert_line(text, NULL);
	wchar_t *chars = calloc(len + 1, sizeof(*chars));
	bool changed;

	if (!chars)
		err(EXIT_FAILURE, "the text");

	convert_line(text, chars);
	changed = len != line->len || (len && wmemcmp(chars, line->chars, len));
	free(line->chars);
	*line = (struct line){ .chars = chars, .len = len, .rest = { chars, len } };
	line->cells = count_cells(line->rest);
	line->moves = line->cells > (size_t)scroll->panel.columns;

	return changed;
}

size_t scroll_length(const struct scroll *scroll)
{
	size_t length = 0;

	for (const struct line *line = scroll->lines; line < scroll->lines + scroll->rows; line++)
		if (line->moves && scroll->panel.columns + line->cells > length)
			length = scroll->panel.columns + line->cells;

	return length;
}

/*
 * A row scrolled by dots shows part of one more cell. Where RAM has no cell to
 * spare, that is the first one again, so it stays blank.
 */
static void add_window(struct buffer *out, struct scroll *scroll, struct line *line, bool by_dots)
{
	size_t columns = scroll->panel.columns, position = scroll->position;
	size_t blanks = position < columns ? columns - position : 0;
	size_t gone = position + blanks - columns;
	struct text rest;

	if (gone < line->gone) {
		line->rest = (struct text){ line->chars, line->len };
		line->gone = 0;
	}
	take_cells(&line->rest, gone - line->gone);
	line->gone = gone;
	rest = line->rest;

	if (by_dots && !scroll->has_hidden_column && !blanks) {
		take_cells(&rest, 1);
		blanks = 1;
	}

	add_char(out, ' ', blanks);
	add_text(out, take_cells(&rest, columns + (by_dots && scroll->has_hidden_column) - blanks));
}

int scroll_draw(struct scroll *scroll, bool moving)
{
	if (moving)
		try_for_dots(scroll);
	if (scroll->has_dots)
		set_scroll_rows(scroll);

	for (int i = 0; i < scroll->rows; i++) {
		struct line *line = &scroll->lines[i];
		struct buffer out = {};

		if (line->moves)
			add_window(&out, scroll, line, moving && scroll->has_dots);
		else
			add_text(&out, line->rest);
		panel_set_row(&scroll->panel, scroll->top + i, &out);
	}

	return scroll->has_dots ? panel_number(&scroll->panel, "font_width", 5) : 1;
}
