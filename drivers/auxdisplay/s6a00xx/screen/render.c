// SPDX-License-Identifier: GPL-2.0
/* Renders the wanted picture to RAM contents and to text. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "screen.h"

static u32 shifted_cell(struct s6a00xx_screen *screen, unsigned int line, unsigned int column,
			unsigned int shift)
{
	if (line && screen->modes.first_row_only)
		return ' ';

	return s6a00xx_line(screen, line)[(column + shift) % screen->layout.span];
}

/* Writes the text as the glass shows it: shifted, and with any stand-ins. */
size_t s6a00xx_screen_get_text(struct s6a00xx_screen *screen, char *buf, size_t size)
{
	unsigned int row, column;
	size_t len = 0;

	s6a00xx_glyphs_assign(screen);

	for (row = 0; row < screen->layout.rows; row++) {
		for (column = 0; column < s6a00xx_columns(screen); column++) {
			u32 cell = shifted_cell(screen, row, column, screen->shift[row]);

			len += utf32_to_utf8(s6a00xx_char_of(screen, cell), buf + len, size - len);
		}
		buf[len++] = '\n';
	}

	return len;
}

/* @bytes must have room for S6A00XX_MAX_RAM. DDRAM is given without the display shift. */
void s6a00xx_screen_get_ram(struct s6a00xx_screen *screen, enum s6a00xx_ram_id ram, u8 *bytes)
{
	unsigned int line, column;

	s6a00xx_glyphs_assign(screen);

	if (ram == S6A00XX_CGRAM)
		memcpy(bytes, screen->cgram, sizeof(screen->cgram));
	else if (ram == S6A00XX_ICONRAM)
		memcpy(bytes, screen->iconram, sizeof(screen->iconram));
	else
		for (line = 0; line < screen->layout.lines; line++)
			for (column = 0; column < screen->layout.line_cells; column++)
				*bytes++ = s6a00xx_code_of(screen,
							   s6a00xx_line(screen, line)[column]);
}

/* Returns the offset of a cell in the DDRAM of @image, or -ENOENT if it is not there. */
static int ddram_offset(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image,
			unsigned int line, unsigned int column)
{
	column = (column + layout->span - image->moved[line]) % layout->span;
	if (column >= layout->line_cells || (line && image->modes.first_row_only))
		return -ENOENT;

	return line * layout->line_cells + column;
}

/*
 * @bytes comes from s6a00xx_screen_get_ram(), and @from_chip was read from a chip
 * that was sent @image. Each byte that the chip holds replaces its place in @bytes.
 * Cells that a shift has moved out of the chip's DDRAM stay as they are.
 */
void s6a00xx_image_unrender(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image,
			    enum s6a00xx_ram_id ram, const u8 *from_chip, u8 *bytes)
{
	unsigned int i;

	if (ram != S6A00XX_DDRAM) {
		memcpy(bytes, from_chip, S6A00XX_MAX_RAM);
		return;
	}

	for (i = 0; i < layout->lines * layout->line_cells; i++) {
		int offset = ddram_offset(layout, image, i / layout->line_cells,
					  i % layout->line_cells);

		if (offset >= 0)
			bytes[i] = from_chip[offset];
	}
}

static int cursor_cell(const struct s6a00xx_screen *screen, const struct s6a00xx_image *image)
{
	const struct s6a00xx_placed_cursor *placed = &screen->placed_cursor;
	const struct s6a00xx_modes *modes = &screen->modes;
	unsigned int columns = s6a00xx_columns(screen);

	if (placed->style != S6A00XX_CURSOR_OFF)
		return ddram_offset(&screen->layout, image, placed->row, placed->column);
	if (!modes->cursor && !modes->blink && !modes->knob[S6A00XX_CURSOR_INVERT])
		return -ENOENT;
	if (screen->row >= screen->layout.rows || screen->pen.column > columns)
		return -ENOENT;

	/* After a full row the cursor stays on its last cell. */
	return ddram_offset(&screen->layout, image, screen->row,
			    min(screen->pen.column, columns - 1));
}

/*
 * If @chip_shifts, the display shift is left to the chip. Otherwise the text is
 * moved within DDRAM, which gives the same picture.
 */
void s6a00xx_screen_render(struct s6a00xx_screen *screen, bool chip_shifts,
			   struct s6a00xx_image *image)
{
	u8 *ddram = image->ram[S6A00XX_DDRAM];
	unsigned int line, column;

	s6a00xx_glyphs_assign(screen);
	memcpy(image->ram[S6A00XX_CGRAM], screen->cgram, sizeof(screen->cgram));
	memcpy(image->ram[S6A00XX_ICONRAM], screen->iconram, sizeof(screen->iconram));

	for (line = 0; line < screen->layout.lines; line++) {
		unsigned int shift = chip_shifts ? 0 : screen->shift[line];

		image->moved[line] = shift;
		image->shift[line] = screen->shift[line] - shift;
		for (column = 0; column < screen->layout.line_cells; column++)
			*ddram++ = s6a00xx_code_of(screen,
						   shifted_cell(screen, line, column, shift));
	}

	image->modes = screen->modes;
	if (screen->placed_cursor.style != S6A00XX_CURSOR_OFF) {
		image->modes.cursor = screen->placed_cursor.style == S6A00XX_CURSOR_LINE;
		image->modes.blink = screen->placed_cursor.style == S6A00XX_CURSOR_BLINK;
	}
	image->cursor_cell = cursor_cell(screen, image);
	if (image->cursor_cell < 0) {
		image->modes.cursor = false;
		image->modes.blink = false;
		image->modes.knob[S6A00XX_CURSOR_INVERT] = 0;
	}
}
