// SPDX-License-Identifier: GPL-2.0
/* Tells whether two images look different to a person who watches the glass. */
#include "screen.h"

/* FNV-1a */
static u32 mix(u32 hash, const void *bytes, size_t len)
{
	const u8 *byte = bytes;

	while (len--)
		hash = (hash ^ *byte++) * 16777619;

	return hash;
}

static u32 mix_cell(u32 hash, const struct s6a00xx_layout *layout,
		    const struct s6a00xx_image *image, unsigned int offset)
{
	const struct s6a00xx_modes *modes = &image->modes;
	const u8 *code = &image->ram.ddram[offset];
	const u8 *cgram = image->ram.cgram;
	u8 cursor = modes->cursor + 2 * modes->blink + 4 * modes->knob[S6A00XX_CURSOR_INVERT];

	if (offset == image->cursor_cell)
		hash = mix(hash, &cursor, 1);

	/* A glyph counts by its dots, whichever slot holds them. */
	if (*code < layout->glyph_codes)
		return mix(hash, cgram + *code % layout->glyph_slots * S6A00XX_GLYPH_ROWS,
			   S6A00XX_GLYPH_ROWS);

	return mix(hash, code, 1);
}

/*
 * Returns a hash of what can be seen of @image. It leaves out the hidden cells, the
 * glyphs that no cell shows, a cursor that is off, and the knobs that show nothing.
 */
u32 s6a00xx_image_hash(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image)
{
	struct s6a00xx_modes modes = image->modes;
	unsigned int columns = layout->columns[s6a00xx_wide_font(&modes)];
	unsigned int lines = layout->rows, line, column;
	u32 hash;

	/* These two knobs bring hidden cells into view. */
	if (modes.knob[S6A00XX_SCROLL_DOTS])
		columns = layout->ddram_width;
	if (modes.knob[S6A00XX_LINE_SHIFT])
		lines = layout->lines;

	/*
	 * The cursor is hashed with the cell that it is on, so it counts only if that
	 * is in view.
	 */
	modes.cursor = false;
	modes.blink = false;
	modes.knob[S6A00XX_CURSOR_INVERT] = 0;

	modes.knob[S6A00XX_DARK_AT_SHUTDOWN] = 0;
	modes.knob[S6A00XX_SHIFT_ROWS] = 0;
	modes.knob[S6A00XX_USER_GLYPHS] = 0;
	if (!s6a00xx_has(layout, S6A00XX_BACKLIGHT))
		modes.knob[S6A00XX_BACKLIGHT] = 0;

	hash = mix(2166136261, &modes, sizeof(modes));
	if (!modes.display)
		return hash;

	for (line = 0; line < lines; line++)
		for (column = 0; column < columns; column++)
			hash = mix_cell(hash, layout, image, line * layout->ddram_width +
					(column + image->shift[line]) % layout->ddram_width);

	return mix(hash, image->ram.iconram, layout->ram_size[S6A00XX_ICONRAM]);
}
