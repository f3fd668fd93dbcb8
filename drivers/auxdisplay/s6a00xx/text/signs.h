/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The arrays that the build makes from tables/, and how to read them.
 *
 * A "sign" is a symbol that a cell can show: some ROM has it, or the driver can
 * draw it in a glyph slot. Several characters may share one sign, as the Latin
 * and the Cyrillic A do. Signs are numbered by their place in s6a00xx_signs.
 */
#ifndef S6A00XX_SIGNS_H
#define S6A00XX_SIGNS_H

#include "text.h"

/*
 * A "match" is what looking up a character gives: the number of its sign, and
 * a flag. An unknown character gives 0, which is the sign "?".
 */
#define S6A00XX_SIGN_MASK	0x0fff
#define S6A00XX_EXACT		0x8000	/* the sign is the character, not a stand-in */

/*
 * Signs 0 and 1 are "?" and the space. The Greek and Cyrillic letters follow, up to
 * s6a00xx_letters_end. A capital has an even number, and its small letter the next.
 */
#define S6A00XX_FIRST_LETTER	2

/* A shape is eight rows of five dots, with the top row in the lowest bits. */
#define S6A00XX_SHAPE_BYTES	5

/**
 * struct s6a00xx_sign - something that a cell can show
 * @c: its Unicode character
 * @stand_in: the sign to show if this one cannot be shown. The build checks that
 *	following stand-ins always leads to a sign that the ROM has.
 * @shape: where it starts in s6a00xx_shapes, or 0 if it cannot be drawn
 * @codes: where its ROM codes start in s6a00xx_codes. There is one code for each
 *	font, which is 0 if the font lacks the sign.
 */
struct s6a00xx_sign {
	u32 c : 20;
	u32 stand_in : 12;
	u16 shape;
	u16 codes;
};

extern const struct s6a00xx_sign s6a00xx_signs[];
extern const u16 s6a00xx_letters_end;
extern const u8 s6a00xx_shapes[];
extern const u8 s6a00xx_codes[];
extern const u16 s6a00xx_charts[];	/* for each font, 16 leaves that map codes to matches */
extern const u8 s6a00xx_index_root[256];
extern const u16 s6a00xx_index_branches[][32];
extern const u16 s6a00xx_index_leaves[];	/* a leaf is 16 matches, named by its offset */

/* Every ROM has these characters at their ASCII codes, so they need no look-up. */
static inline bool s6a00xx_in_every_rom(u32 c)
{
	return c == ' ' || (c >= '%' && c <= '?') || (c >= 'A' && c <= 'Z') ||
	       (c >= 'a' && c <= 'z');
}

/* The index is a tree of three levels, which split Unicode into runs of 512, 16 and 1. */
static inline unsigned int s6a00xx_match(u32 c)
{
	unsigned int branch;

	if (c / 512 >= sizeof(s6a00xx_index_root))
		return 0;

	branch = s6a00xx_index_root[c / 512];
	return s6a00xx_index_leaves[s6a00xx_index_branches[branch][c / 16 % 32] + c % 16];
}

static inline unsigned int s6a00xx_sign_of(u32 c)
{
	return s6a00xx_match(c) & S6A00XX_SIGN_MASK;
}

#endif /* S6A00XX_SIGNS_H */
