/* SPDX-License-Identifier: GPL-2.0 */
/* What a person would see on the simulated panel, from the chip's state alone. */
#ifndef LCDSIM_GLASS_H
#define LCDSIM_GLASS_H

#include <stdbool.h>
#include <wchar.h>

#include "../layout.h"
#include "rom.h"

#define GLYPH_SIGN	((wchar_t)0x2080)	/* ₀, then ₁ and so on */
#define JUMBLED_SIGN	((wchar_t)0x2592)	/* ▒ */
#define GLASS_DARK	(-1)
#define GLASS_COLUMNS	64
#define GLASS_SEGMENTS	(GLASS_COLUMNS * 6)

/* Cells as the chip scans them, before dot scroll, mirroring and legibility. */
struct glass_cells {
	int rows, columns;
	int code[4][GLASS_COLUMNS];
	int cursor_row, cursor_column;	/* -1 if there is none to see */
	int cursors;			/* each controller of a 40x4 can show one */
};

struct glass_dots {
	int width, height, icon_count;
	bool dot[32][GLASS_SEGMENTS];
	bool icon[160];
};

/* A 40x4 is two panels of two rows. Returns the upper one, or the lower. */
struct lcdsim_state glass_half(const struct lcdsim_state *state, bool lower);

void glass_cells(const struct lcdsim_state *state, struct glass_cells *cells);

/* The ROM, or the bank of it, that the chip shows now. */
enum lcdsim_font glass_font(const struct lcdsim_state *state);

/* Returns -1 if @code is in the ROM. */
int glass_glyph_slot(const struct lcdsim_state *state, int code);

/* A bit for each line of DDRAM that takes two rows. */
unsigned int glass_tall_lines(const struct lcdsim_state *state);

/* What the supplies and the order of the segments make of any picture. */
enum glass_legibility { GLASS_LEGIBLE, GLASS_PALE, GLASS_BLACK, GLASS_JUMBLED };
enum glass_legibility glass_legibility(const struct lcdsim_state *state, bool blinked);

/*
 * Full rows in UTF-8, each ending in a newline. The buffer is static. The mirrors of
 * an SSD1803A or US2066, whose glass needs one of them, reverse the cells or the rows.
 */
const char *glass_text(const struct lcdsim_state *state);

/* @blinked chooses the second half of the blink period. */
void glass_dots(const struct lcdsim_state *state, bool blinked, struct glass_dots *dots);

bool glass_backlit(const struct lcdsim_state *state);

int put_utf8(char *out, wchar_t c);

#endif /* LCDSIM_GLASS_H */
