// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the terminal's cells into rows of text for the driver.
 *
 * The two count differently: a wide character takes two cells of the terminal but
 * mostly one of the glass, and the driver joins an emoji's parts. Blanks make up
 * the difference, so that what follows stays in its column.
 */
#include "lcdterm.h"

#define RIGHT_HALF	UINT32_MAX

static wchar_t chars[VALUE_SIZE];
static struct text row = { .chars = chars };

/* Adds @c if the row then fills no more than @cells of the glass. */
static bool add_if_it_fits(wchar_t c, size_t cells)
{
	if (row.len == ARRAY_SIZE(chars))
		return false;

	chars[row.len++] = c;
	if (count_cells(row) <= cells)
		return true;

	row.len--;
	return false;
}

static void add_cell(const VTermScreenCell *cell, size_t column)
{
	wchar_t base = cell->chars[0] ?: ' ';

	/* What the driver joins to the character before it needs no blanks in between. */
	if (!add_if_it_fits(base, count_cells(row))) {
		for (size_t cells = count_cells(row); cells < column; cells++)
			add_if_it_fits(' ', column);
		add_if_it_fits(base, column + cell->width);
	}

	/* Leave out a mark that the driver does not know, and would give a cell to. */
	for (int i = 1; i < VTERM_MAX_CHARS_PER_CELL && cell->chars[i - 1] && cell->chars[i]; i++)
		add_if_it_fits(cell->chars[i], count_cells(row));
}

void frame_fill(struct buffer *frame, const VTermScreen *screen)
{
	VTermScreenCell cell;

	frame->len = 0;
	for (VTermPos at = {}; at.row < terminal_size.ws_row; at.row++) {
		row.len = 0;
		for (at.col = 0; at.col < terminal_size.ws_col; at.col++) {
			vterm_screen_get_cell(screen, at, &cell);
			if (cell.chars[0] != RIGHT_HALF)
				add_cell(&cell, at.col);
		}
		add_text(frame, row);
		add_char(frame, '\n', 1);
	}
}
