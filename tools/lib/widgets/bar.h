/* SPDX-License-Identifier: GPL-2.0 */
/* The cells of bars, from Unicode's blocks. More @dots than a cell has give a full one. */
#ifndef BAR_H
#define BAR_H

#include "lcd.h"

#define CELL_DOTS	5

static inline wchar_t bar_cell(int dots)
{
	return L" ▎▍▌▊█"[MIN(dots, CELL_DOTS)];
}

static inline wchar_t upright_bar_cell(int dots)
{
	return L" ▁▂▃▄▅▆▇█"[MIN(dots, GLYPH_ROWS)];
}

#endif /* BAR_H */
