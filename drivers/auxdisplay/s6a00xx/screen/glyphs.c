// SPDX-License-Identifier: GPL-2.0
/* Shares the glyph slots between the user and the driver, and gives each cell its code. */
#include <linux/bitops.h>
#include <linux/string.h>

#include "screen.h"

/* A slot is the user's if the user has defined it, or if its code is in the text. */
static unsigned long user_slots(const struct s6a00xx_screen *screen)
{
	unsigned long slots = screen->modes.knob[S6A00XX_USER_GLYPHS];
	unsigned int i;

	for (i = 0; i < s6a00xx_cell_count(screen); i++) {
		u32 code = screen->cells[i] ^ S6A00XX_CELL_RAW;

		if (code < screen->layout.glyph_codes)
			slots |= BIT(code % screen->layout.glyphs);
	}

	return slots;
}

/* Draws the characters that the ROM lacks into the slots that are not the user's. */
void s6a00xx_glyphs_assign(struct s6a00xx_screen *screen)
{
	unsigned long free = ~user_slots(screen) & GENMASK(screen->layout.glyphs - 1, 0);
	unsigned int count = s6a00xx_cell_count(screen);

	screen->palette.rom = s6a00xx_current_rom(screen);

	/*
	 * Programs for the HD44780 build bars from its full block and their own glyphs.
	 * Those are eight dots high, so the ROM's block, which is only seven dots high,
	 * would not match them.
	 */
	if (screen->charset == S6A00XX_CHARSET_HD44780)
		screen->palette.short_bars = false;

	s6a00xx_choose_bars(&screen->palette, screen->cells, count, screen->layout.span);
	s6a00xx_choose_glyphs(&screen->palette, screen->cells, count, free, screen->cgram);
}

u8 s6a00xx_code_of(const struct s6a00xx_screen *screen, u32 cell)
{
	return cell & S6A00XX_CELL_RAW ? cell : s6a00xx_palette_code(&screen->palette, cell);
}

/* Returns the character that @cell shows as, or the slot's number for a user's glyph. */
u32 s6a00xx_char_of(const struct s6a00xx_screen *screen, u32 cell)
{
	u8 code = cell;

	if (!(cell & S6A00XX_CELL_RAW))
		return s6a00xx_palette_char(&screen->palette, cell);
	if (code < screen->layout.glyph_codes)
		return code % screen->layout.glyphs;

	return s6a00xx_rom_char(s6a00xx_current_rom(screen), code);
}

/* Gives @slot to the user, and wipes any character that the driver had drawn in it. */
void s6a00xx_glyphs_claim(struct s6a00xx_screen *screen, unsigned int slot)
{
	if (screen->palette.drawn[slot])
		memset(screen->cgram + slot * S6A00XX_GLYPH_ROWS, 0, S6A00XX_GLYPH_ROWS);

	screen->palette.drawn[slot] = 0;
	screen->modes.knob[S6A00XX_USER_GLYPHS] |= BIT(slot);
}
