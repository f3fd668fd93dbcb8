// SPDX-License-Identifier: GPL-2.0
/* Edits a picture, which is the base or a layer. */
#include "screen.h"

/* Makes a blank picture. */
void s6a00xx_screen_start(struct s6a00xx_screen *screen, const struct s6a00xx_layout *layout,
			  const struct s6a00xx_modes *modes)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->modes = *modes;
	screen->usual_font_width = modes->knob[S6A00XX_FONT_WIDTH];
	screen->light.usually_on = modes->knob[S6A00XX_BACKLIGHT];
	s6a00xx_screen_clear(screen);
}

void s6a00xx_screen_clear(struct s6a00xx_screen *screen)
{
	memset32(screen->cells, ' ', s6a00xx_cell_count(screen));
	memset(screen->shift, 0, sizeof(screen->shift));
	screen->row = 0;
	s6a00xx_pen_move(&screen->pen, 0);
	screen->greeting = false;
}

void s6a00xx_screen_wipe_greeting(struct s6a00xx_screen *screen)
{
	if (screen->greeting)
		s6a00xx_screen_clear(screen);
}

void s6a00xx_screen_reset_text(struct s6a00xx_screen *screen)
{
	s6a00xx_screen_clear(screen);
	screen->resets++;
	screen->charset = S6A00XX_CHARSET_UTF8;
	screen->placed_cursor.style = S6A00XX_CURSOR_OFF;
	screen->modes.first_row_only = false;
	screen->modes.knob[S6A00XX_USER_GLYPHS] = 0;
	memset(screen->cgram, 0, sizeof(screen->cgram));
	memset(&screen->palette, 0, sizeof(screen->palette));
}

/* Prints at the cursor. A character may be split over several calls. */
void s6a00xx_screen_print(struct s6a00xx_screen *screen, const u8 *text, size_t len)
{
	unsigned int columns = s6a00xx_columns(screen);
	u32 *row;

	if (screen->row >= screen->layout.rows)
		return;

	row = s6a00xx_line(screen, screen->row);
	if (screen->charset == S6A00XX_CHARSET_UTF8) {
		s6a00xx_pen_write_text(&screen->pen, row, columns, text, len);
		return;
	}

	for (; len--; text++) {
		u32 cell = S6A00XX_CELL_RAW | *text;

		if (screen->charset == S6A00XX_CHARSET_HD44780)
			cell = s6a00xx_from_hd44780(s6a00xx_current_rom(screen), *text);
		s6a00xx_pen_write_cell(&screen->pen, row, columns, cell);
	}
}

/*
 * Blanks the cell at the cursor, and the cells @before it, @after it, or both.
 * It keeps to the cursor's row unless @all_rows is set.
 */
void s6a00xx_screen_erase(struct s6a00xx_screen *screen, bool all_rows, bool before, bool after)
{
	unsigned int line_cells = screen->layout.line_cells;
	unsigned int column = min(screen->pen.column, line_cells), row;

	for (row = 0; row < screen->layout.rows; row++) {
		unsigned int from = 0, to = line_cells;

		if (row == screen->row) {
			from = before ? 0 : column;
			to = after ? line_cells : min(column + 1, line_cells);
		} else if (!all_rows || !(row < screen->row ? before : after)) {
			continue;
		}
		memset32(s6a00xx_line(screen, row) + from, ' ', to - from);
	}

	s6a00xx_pen_move(&screen->pen, screen->pen.column);
}

void s6a00xx_screen_shift(struct s6a00xx_screen *screen, bool left)
{
	unsigned long lines = screen->modes.knob[S6A00XX_SHIFT_ROWS];
	unsigned int line_cells = screen->layout.line_cells;
	unsigned int step = left ? 1 : line_cells - 1, line;

	for_each_set_bit(line, &lines, screen->layout.lines)
		screen->shift[line] = (screen->shift[line] + step) % line_cells;
}

void s6a00xx_set_font_width(struct s6a00xx_screen *screen, unsigned int width)
{
	if (screen->modes.knob[S6A00XX_FONT_WIDTH] == width)
		return;

	screen->modes.knob[S6A00XX_FONT_WIDTH] = width;
	s6a00xx_pen_move(&screen->pen, screen->pen.column);
	s6a00xx_icons_pack(screen);
}

/*
 * A character of a stream may be unfinished, or may still get an accent. Once
 * somebody else has written to its row, what remains of it must not change that text.
 */
static void interrupt_pen(struct s6a00xx_screen *screen, unsigned int row)
{
	if (row == screen->row)
		s6a00xx_pen_move(&screen->pen, screen->pen.column);
}

static void replace_row(struct s6a00xx_screen *screen, unsigned int row, const u32 *cells,
			unsigned int count)
{
	s6a00xx_screen_wipe_greeting(screen);
	memset32(s6a00xx_line(screen, row), ' ', screen->layout.line_cells);
	memcpy(s6a00xx_line(screen, row), cells, count * sizeof(*cells));
	screen->shift[row] = 0;
	screen->modes.first_row_only &= !row;
	interrupt_pen(screen, row);
}

int s6a00xx_screen_set_text(struct s6a00xx_screen *screen, const char *buf, size_t len)
{
	unsigned int columns = s6a00xx_columns(screen);
	u32 cells[S6A00XX_MAX_RAM];
	unsigned int row;
	int ret;

	ret = s6a00xx_parse_text(buf, len, cells, screen->layout.rows, columns);
	if (ret)
		return ret;

	for (row = 0; row < screen->layout.rows; row++)
		replace_row(screen, row, cells + row * columns, columns);
	screen->modes.knob[S6A00XX_LINE_SHIFT] = 0;

	return 0;
}

/* Returns the start of the next line that begins with a digit, or else @end. */
static const char *next_row_text(const char *buf, const char *end)
{
	for (buf++; buf < end; buf++)
		if (buf[-1] == '\n' && isdigit(*buf))
			return buf;

	return end;
}

static int parse_rows(struct s6a00xx_screen *screen, const char *buf, const char *end, bool replace)
{
	u32 cells[S6A00XX_MAX_LINE_CELLS];

	do {
		const char *next = next_row_text(buf, end);
		int row = s6a00xx_parse_row_text(buf, next - buf, cells,
						 s6a00xx_reachable_lines(screen),
						 screen->layout.line_cells);

		if (row < 0)
			return row;
		if (replace)
			replace_row(screen, row, cells, screen->layout.line_cells);
		buf = next;
	} while (buf < end);

	return 0;
}

/*
 * Takes lines such as "0 top\n3 bottom", and replaces all of those rows or none.
 * A line may go on into the hidden columns, which a scroll or a shift brings into view.
 */
int s6a00xx_screen_set_rows(struct s6a00xx_screen *screen, const char *buf, size_t len)
{
	int ret;

	ret = parse_rows(screen, buf, buf + len, false);
	if (ret)
		return ret;

	return parse_rows(screen, buf, buf + len, true);
}

void s6a00xx_screen_set_ram(struct s6a00xx_screen *screen, enum s6a00xx_ram_id ram,
			    unsigned int offset, const u8 *bytes, unsigned int count)
{
	unsigned int ddram_width = screen->layout.ddram_width;

	for (; count--; offset++, bytes++) {
		if (ram == S6A00XX_DDRAM) {
			s6a00xx_line(screen, offset / ddram_width)[offset % ddram_width] =
				S6A00XX_CELL_RAW | *bytes;
			interrupt_pen(screen, offset / ddram_width);
			screen->greeting = false;
		} else if (ram == S6A00XX_CGRAM) {
			s6a00xx_glyphs_claim(screen, offset / S6A00XX_GLYPH_ROWS);
			screen->cgram[offset] = *bytes;
		} else {
			screen->iconram[offset] = *bytes;
			s6a00xx_icons_unpack(screen, offset);
		}
	}
}
