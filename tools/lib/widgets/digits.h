/* SPDX-License-Identifier: GPL-2.0 */
/* The font of big digits: seven segments, three cells wide, made of tiles. */
#ifndef DIGITS_H
#define DIGITS_H

#include "lcd.h"

#define DIGITS		L"0123456789"
#define ALL_DOTS	0x1f

/*
 * A glyph in which each row that has its bit in @dot_rows shows the pattern @dots. If @dots is 0,
 * the ROM's "." is used instead.
 */
struct tile {
	u8 dot_rows, dots;
};

struct font {
	int height;
	bool tight;		/* no blank cell between digits */
	bool thin;		/* the uprights are narrower, to leave a gap */
	bool short_bars;	/* the bars start further right, likewise */
	bool centred_waist;	/* on three rows, at the cost of three glyphs */
	bool drawn_dots;
	struct tile tiles[2 * S6A00XX_MAX_GLYPHS];
	int tile_count;
	int slots[2 * S6A00XX_MAX_GLYPHS];	/* where each tile is loaded */
};

/* Sets of glyph slots have a bit for each. The user's slots are in neither. */
struct slots {
	unsigned int free;
	unsigned int on_other_rows;	/* which hold the tiles of another big number */
	unsigned int spare;		/* how many to leave, if it can be done, for other signs */
	struct s6a00xx_frame picture;	/* has the dots that each slot holds */
};

int text_width(const struct font *font, struct text text);
/* Lists the tiles of every sign, so that a clock keeps its font and its slots as it runs. */
void collect_tiles(struct font *font);
void draw_tile(struct tile tile, u8 glyph[GLYPH_ROWS]);
/* Defines the tiles whose slots are among @slots, and frees those slots, in the next frame. */
void put_tiles(struct s6a00xx_lcd *lcd, const struct font *font, unsigned int slots);
void add_big_row(struct buffer *out, struct font *font, struct text text, int row);

/* big.c. Fits @font into the slots. Those that it spares are the lowest. */
bool choose_font(struct font *font, const struct slots *slots);

#endif /* DIGITS_H */
