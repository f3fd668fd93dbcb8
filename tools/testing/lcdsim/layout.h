/* SPDX-License-Identifier: GPL-2.0 */
/* How a chip's mode divides its DDRAM into lines. The S6A0072 and S6A0094 have their own ways. */
#ifndef LCDSIM_LAYOUT_H
#define LCDSIM_LAYOUT_H

#include "lcdsim.h"

struct lcdsim_layout {
	int lines;
	int length;	/* in cells */
	int pitch;	/* from one line's address to the next */
};

static inline bool lcdsim_is_later(const struct lcdsim_setup *setup)
{
	return setup->model == LCDSIM_SSD1803A || setup->model == LCDSIM_US2066;
}

static inline bool lcdsim_is_sitronix(const struct lcdsim_setup *setup)
{
	return setup->model == LCDSIM_ST7032 || setup->model == LCDSIM_ST7036;
}

/* The ST7036's pin N3 is tied high on glass of three rows. */
static inline bool lcdsim_has_n3(const struct lcdsim_setup *setup)
{
	return setup->model == LCDSIM_ST7036 && setup->rows == 3;
}

static inline struct lcdsim_layout lcdsim_layout(const struct lcdsim_setup *setup,
						 const struct lcdsim_look *look)
{
	if (lcdsim_has_n3(setup))
		return (struct lcdsim_layout){ 3, 16, 16 };
	if (lcdsim_is_sitronix(setup) && look->double_height && !look->n)
		return (struct lcdsim_layout){ 1, 40, 128 };

	/* Page 19 of its datasheet has lines of 64, and page 32 the HD44780's 40. */
	if (setup->model == LCDSIM_WS0010)
		return (struct lcdsim_layout){ 1 + look->n, 128 >> look->n, 128 >> look->n };

	if (look->nw)
		return (struct lcdsim_layout){ lcdsim_is_later(setup) && !look->n ? 3 : 4, 20, 32 };

	return (struct lcdsim_layout){ 1 + look->n, 80 >> look->n, 128 >> look->n };
}

/* A cell's index in lcdsim_chip's ddram. Those that an HD44780 has too are the first 80. */
static inline int lcdsim_cell(struct lcdsim_layout layout, int line, int column)
{
	if (layout.length != 64)
		return line * layout.length + column;

	return column < 40 ? line * 40 + column : 80 + line * 24 + column - 40;
}

/* A Sitronix chip takes any function set, as a start on 4 bits needs, but cannot show these. */
static inline bool lcdsim_mode_is_forbidden(const struct lcdsim_setup *setup,
					    const struct lcdsim_look *look)
{
	return lcdsim_has_n3(setup) ? !look->n : look->n && look->double_height;
}

#endif /* LCDSIM_LAYOUT_H */
