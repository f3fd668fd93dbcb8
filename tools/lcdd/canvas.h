/* SPDX-License-Identifier: GPL-2.0 */
/* One of LCDd's frames, on which its widgets may overlap. */
#ifndef CANVAS_H
#define CANVAS_H

#include "lcd.h"

/* A letter and its accents. With more, a full glass might not fit into one frame. */
#define CELL_CHARS	4

struct cell {
	size_t len;
	wchar_t chars[CELL_CHARS];
};

struct canvas {
	struct cell cells[MOST_ROWS][MOST_COLUMNS];
	char cursor[32];
	bool has_big_digits;
};

extern struct canvas canvas;

/* Prepares for a panel of that size. */
void canvas_start(const struct s6a00xx_info *info);
/* Sends the canvas as one frame, and does not wait for the glass. */
int canvas_send(struct s6a00xx_lcd *layer);

#endif /* CANVAS_H */
