// SPDX-License-Identifier: GPL-2.0
/* Shares the glyph slots between the user and the driver, and gives each cell its code. */
#include "screen.h"

/* Returns a mask of the slots whose codes are in the text. @lines masks the lines to search. */
unsigned long s6a00xx_glyphs_in(const struct s6a00xx_screen *screen, unsigned long lines)
{
	unsigned int line_cells = screen->layout.line_cells, i;
	const u32 *cells = screen->cells;
	unsigned long slots = 0;

	for (; lines; lines >>= 1, cells += line_cells) {
		if (!(lines & 1))
			continue;

		for (i = 0; i < line_cells; i++)
			if (s6a00xx_is_glyph(screen, cells[i]))
				slots |= BIT(s6a00xx_slot_of(screen, cells[i]));
	}

	return slots;
}

/* A slot is the user's if the user has defined it, or if its code is in the text. */
unsigned long s6a00xx_user_slots(const struct s6a00xx_screen *screen)
{
	return screen->modes.knob[S6A00XX_USER_GLYPHS] |
	       s6a00xx_glyphs_in(screen, s6a00xx_all_lines(screen));
}

void s6a00xx_glyphs_choose_bars(struct s6a00xx_screen *screen)
{
	screen->palette.rom = s6a00xx_roms[s6a00xx_current_rom(screen)];

	/*
	 * Programs for the HD44780 build bars from its full block and their own glyphs.
	 * Those are eight dots high, so the ROM's block, which is only seven dots high,
	 * would not match them.
	 */
	if (screen->charset == S6A00XX_CHARSET_HD44780)
		screen->palette.short_bars = false;

	s6a00xx_choose_bars(&screen->palette, screen->cells, s6a00xx_cell_count(screen),
			    screen->layout.line_cells);
}

/* Draws the characters that the ROM lacks into the slots that are not the user's. */
void s6a00xx_glyphs_assign(struct s6a00xx_screen *screen)
{
	unsigned long free = ~s6a00xx_user_slots(screen) & s6a00xx_all_slots(screen);
	struct s6a00xx_chosen chosen = { .room = hweight8(free) };

	s6a00xx_glyphs_choose_bars(screen);
	s6a00xx_give_up_slots(&screen->palette, ~free);
	s6a00xx_choose_glyphs(&screen->palette, &chosen, screen->cells, screen->layout.line_cells,
			      s6a00xx_all_lines(screen));
	s6a00xx_draw_glyphs(&screen->palette, &chosen, free, screen->cgram);
}

/* Returns the character that @cell shows as, or the slot's number for a user's glyph. */
u32 s6a00xx_char_of(const struct s6a00xx_screen *screen, u32 cell)
{
	if (!(cell & S6A00XX_CELL_RAW))
		return s6a00xx_palette_char(&screen->palette, cell);
	if (s6a00xx_is_glyph(screen, cell))
		return s6a00xx_slot_of(screen, cell);

	return s6a00xx_rom_char(s6a00xx_current_rom(screen), cell);
}

/* Gives @slot to the user, and wipes any character that the driver had drawn in it. */
void s6a00xx_glyphs_claim(struct s6a00xx_screen *screen, unsigned int slot)
{
	if (screen->palette.drawn[slot])
		memset(screen->cgram + slot * S6A00XX_GLYPH_ROWS, 0, S6A00XX_GLYPH_ROWS);

	screen->palette.drawn[slot] = 0;
	screen->modes.knob[S6A00XX_USER_GLYPHS] |= BIT(slot);
}
