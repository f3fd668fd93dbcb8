/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters get the glyph slots, and what each character then shows as. */
#ifndef S6A00XX_CHOOSE_H
#define S6A00XX_CHOOSE_H

#include "text.h"

/**
 * struct s6a00xx_palette - the signs that cells can show at present: the ROM's and the slots'
 * @rom: the ROM
 * @drawn: for each slot, the offset in s6a00xx_shapes of what the driver drew there, or 0
 * @sieve: has bit "shape % 32" set for each of those, which spares most searches of @drawn
 * @short_bars: blocks come from the ROM's bars, which are seven dots high
 */
struct s6a00xx_palette {
	struct s6a00xx_rom_info rom;
	u16 drawn[S6A00XX_MAX_GLYPHS];
	u32 sieve;
	bool short_bars;
};

/**
 * struct s6a00xx_chosen - the signs that are to get a slot
 * @signs: those signs
 * @shapes: the shape of each
 * @count: how many there are
 * @room: how many there may be
 */
struct s6a00xx_chosen {
	u16 signs[S6A00XX_MAX_GLYPHS];
	u16 shapes[S6A00XX_MAX_GLYPHS];
	unsigned int count;
	unsigned int room;
};

void s6a00xx_choose_bars(struct s6a00xx_palette *palette, const u32 *cells, unsigned int count,
			 unsigned int line_cells);
void s6a00xx_choose_glyphs(const struct s6a00xx_palette *palette, struct s6a00xx_chosen *chosen,
			   const u32 *cells, unsigned int line_cells, unsigned long lines);
unsigned long s6a00xx_slots_holding(const struct s6a00xx_palette *palette,
				    const struct s6a00xx_chosen *chosen);
void s6a00xx_give_up_slots(struct s6a00xx_palette *palette, unsigned long slots);
void s6a00xx_draw_glyphs(struct s6a00xx_palette *palette, const struct s6a00xx_chosen *chosen,
			 unsigned long slots, u8 *cgram);
u8 s6a00xx_palette_code(const struct s6a00xx_palette *palette, u32 c);
u32 s6a00xx_palette_char(const struct s6a00xx_palette *palette, u32 c);

#endif /* S6A00XX_CHOOSE_H */
