// SPDX-License-Identifier: GPL-2.0
/* Holds the tables of characters, and the look-ups that do not depend on the glyph slots. */
#include "signs.h"

#define FIRST_MARK	0x300

struct accent {
	u16 plain;
	u16 accented;
};

#include "tables.inc"

u32 s6a00xx_rom_char(enum s6a00xx_rom rom, u8 code)
{
	unsigned int leaf = s6a00xx_charts[s6a00xx_roms[rom].font * 16 + code / 16];
	unsigned int match = s6a00xx_index_leaves[leaf + code % 16];

	return match ? s6a00xx_signs[match & S6A00XX_SIGN_MASK].c : S6A00XX_UNKNOWN_CHAR;
}

/* Returns @letter itself if it does not take @mark. */
u32 s6a00xx_compose(u32 letter, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accents); i++)
		if (accents[i].plain == letter && accent_marks[i] == mark - FIRST_MARK)
			return accents[i].accented;

	return letter;
}
