// SPDX-License-Identifier: GPL-2.0
/* Renders the wanted picture to RAM contents and to text. */
#include "screen.h"

u32 s6a00xx_shown_cell(struct s6a00xx_screen *screen, unsigned int line, unsigned int column,
		       unsigned int shift)
{
	if (line && screen->modes.first_row_only)
		return ' ';

	return s6a00xx_line(screen, line)[(column + shift) % screen->layout.line_cells];
}

/*
 * Writes the rows from line @top on as the glass shows them: shifted, and with any
 * stand-ins. @buf must have room for S6A00XX_MAX_TEXT. Returns the length.
 */
size_t s6a00xx_screen_get_text(struct s6a00xx_screen *screen, unsigned int top, char *buf)
{
	unsigned int row, column;
	size_t len = 0;

	for (row = 0; row < screen->layout.rows; row++) {
		unsigned int line = (top + row) % screen->layout.lines;

		for (column = 0; column < s6a00xx_columns(screen); column++) {
			u32 cell = s6a00xx_shown_cell(screen, line, column, screen->shift[line]);

			len += utf32_to_utf8(s6a00xx_char_of(screen, cell), (u8 *)buf + len,
					     S6A00XX_MAX_CHAR_BYTES);
		}
		buf[len++] = '\n';
	}

	return len;
}

/* Fills one line of DDRAM with @codes, starting at column @shift of the picture's line. */
static void render_line(struct s6a00xx_screen *screen, unsigned int line, unsigned int shift,
			u8 *codes)
{
	const u32 *first = s6a00xx_line(screen, line);
	const u32 *last = first + screen->layout.line_cells - 1;
	const u8 *end = codes + screen->layout.ddram_width;
	const u32 *cell;

	for (cell = first + shift; codes < end; cell = cell == last ? first : cell + 1)
		*codes++ = s6a00xx_code_of(screen, *cell);
}

/* @bytes must have room for S6A00XX_MAX_RAM. DDRAM is given without the display shift. */
void s6a00xx_screen_get_ram(struct s6a00xx_screen *screen, enum s6a00xx_ram_id ram, u8 *bytes)
{
	unsigned int line;

	if (ram == S6A00XX_CGRAM)
		memcpy(bytes, screen->cgram, sizeof(screen->cgram));
	else if (ram == S6A00XX_ICONRAM)
		memcpy(bytes, screen->iconram, sizeof(screen->iconram));
	else
		for (line = 0; line < screen->layout.lines; line++)
			render_line(screen, line, 0, bytes + line * screen->layout.ddram_width);
}

/* Returns the offset of a cell in the DDRAM of @image, or -ENOENT if it is not there. */
static int ddram_offset(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image,
			unsigned int line, unsigned int column)
{
	column = (column + layout->line_cells - image->moved[line]) % layout->line_cells;
	if (column >= layout->ddram_width || (line && image->modes.first_row_only))
		return -ENOENT;

	return line * layout->ddram_width + column;
}

/*
 * Merges what was read back into @bytes, which comes from s6a00xx_screen_get_ram().
 * @from_chip was read from a chip that was sent @image. Cells that a shift has moved out of
 * the chip's DDRAM stay as they are.
 */
void s6a00xx_image_unrender(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image,
			    enum s6a00xx_ram_id ram, const u8 *from_chip, u8 *bytes)
{
	unsigned int i;

	if (ram != S6A00XX_DDRAM) {
		memcpy(bytes, from_chip, S6A00XX_MAX_RAM);
		return;
	}

	for (i = 0; i < layout->lines * layout->ddram_width; i++) {
		int offset = ddram_offset(layout, image, i / layout->ddram_width,
					  i % layout->ddram_width);

		if (offset >= 0)
			bytes[i] = from_chip[offset];
	}
}

/* Returns false if the screen has no cursor. */
static bool find_cursor(const struct s6a00xx_screen *screen, struct s6a00xx_cursor *cursor)
{
	const struct s6a00xx_placed_cursor *placed = &screen->placed_cursor;
	const struct s6a00xx_modes *modes = &screen->modes;
	unsigned int columns = s6a00xx_columns(screen);

	if (placed->style != S6A00XX_CURSOR_OFF) {
		*cursor = (struct s6a00xx_cursor){ placed->row, placed->column,
						   placed->style == S6A00XX_CURSOR_LINE,
						   placed->style == S6A00XX_CURSOR_BLINK };
		return true;
	}

	/* After a full row the cursor stays on its last cell. */
	*cursor = (struct s6a00xx_cursor){ screen->row, min(screen->pen.column, columns - 1),
					   modes->cursor, modes->blink };

	return (modes->cursor || modes->blink || modes->knob[S6A00XX_CURSOR_INVERT]) &&
	       screen->row < screen->layout.rows && screen->pen.column <= columns;
}

bool s6a00xx_shows_cursor(const struct s6a00xx_screen *screen, struct s6a00xx_cursor *cursor)
{
	return screen->modes.display && find_cursor(screen, cursor) &&
	       !(cursor->row && screen->modes.first_row_only);
}

/*
 * If @chip_shifts, the display shift is left to the chip. Otherwise the text is
 * moved within DDRAM, which gives the same picture.
 */
void s6a00xx_screen_render(struct s6a00xx_screen *screen, bool chip_shifts,
			   struct s6a00xx_image *image)
{
	struct s6a00xx_cursor cursor;
	unsigned int line;

	memcpy(image->ram.cgram, screen->cgram, sizeof(screen->cgram));
	memcpy(image->ram.iconram, screen->iconram, sizeof(screen->iconram));

	for (line = 0; line < screen->layout.lines; line++) {
		unsigned int shift = chip_shifts ? 0 : screen->shift[line];
		u8 *codes = image->ram.ddram + line * screen->layout.ddram_width;

		image->moved[line] = shift;
		image->shift[line] = screen->shift[line] - shift;
		if (line && screen->modes.first_row_only)
			memset(codes, ' ', screen->layout.ddram_width);
		else
			render_line(screen, line, shift, codes);
	}

	image->modes = screen->modes;
	image->cursor_cell = -ENOENT;
	if (find_cursor(screen, &cursor))
		image->cursor_cell = ddram_offset(&screen->layout, image, cursor.row,
						  cursor.column);

	image->modes.cursor = image->cursor_cell >= 0 && cursor.line;
	image->modes.blink = image->cursor_cell >= 0 && cursor.blink;
	if (image->cursor_cell < 0)
		image->modes.knob[S6A00XX_CURSOR_INVERT] = 0;
}
