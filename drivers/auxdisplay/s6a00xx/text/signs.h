/* SPDX-License-Identifier: GPL-2.0 */
/* The arrays that the build makes from tables/, and how to read them. */
#ifndef S6A00XX_SIGNS_H
#define S6A00XX_SIGNS_H

#include "text.h"

/* A match is the number of a sign, with these flags. It is 0 for an unknown character. */
#define S6A00XX_SIGN_MASK	0x0fff
#define S6A00XX_EXACT		0x8000	/* the sign looks like the character itself */

/* Signs 0 and 1 are "?" and the space. Then come letters, each capital before its small one. */
#define S6A00XX_FIRST_LETTER	2

/**
 * struct s6a00xx_sign - something that a cell can show
 * @c: its character
 * @stand_in: the sign to try next. Every chain of them reaches every ROM.
 * @shape: its row in s6a00xx_shapes, or 0 if it cannot be drawn
 * @codes: where its codes start in s6a00xx_codes: one for each font, 0 if that lacks it
 */
struct s6a00xx_sign {
	u32 c : 20;
	u32 stand_in : 12;
	u16 shape;
	u16 codes;
};

/**
 * struct s6a00xx_rom_info - a ROM
 * @font: the number of its font. ROMs that hold the same signs share one.
 * @bars: the code of its full block that is seven dots high, or 0. Narrower ones follow.
 * @low: its letters stand a row lower than the drawn ones
 */
struct s6a00xx_rom_info {
	u8 font;
	u8 bars;
	bool low;
};

extern const struct s6a00xx_sign s6a00xx_signs[];
extern const u16 s6a00xx_letters_end;
extern const u8 s6a00xx_shapes[][S6A00XX_GLYPH_ROWS];
extern const u8 s6a00xx_codes[];
extern const u16 s6a00xx_charts[][256];
extern const struct s6a00xx_rom_info s6a00xx_roms[];
extern const u8 s6a00xx_index_root[256];
extern const u16 s6a00xx_index_branches[][32];
extern const u16 s6a00xx_index_leaves[][16];

/* Every ROM has these where ASCII does. */
static inline bool s6a00xx_is_everywhere(u32 c)
{
	return c == ' ' || (c >= '%' && c <= '?') || (c >= 'A' && c <= 'Z') ||
	       (c >= 'a' && c <= 'z');
}

static inline unsigned int s6a00xx_match(u32 c)
{
	unsigned int branch;

	if (c / 512 >= sizeof(s6a00xx_index_root))
		return 0;

	branch = s6a00xx_index_root[c / 512];
	return s6a00xx_index_leaves[s6a00xx_index_branches[branch][c / 16 % 32]][c % 16];
}

static inline unsigned int s6a00xx_sign_of(u32 c)
{
	return s6a00xx_match(c) & S6A00XX_SIGN_MASK;
}

#endif /* S6A00XX_SIGNS_H */
