/* SPDX-License-Identifier: GPL-2.0 */
/* The global panel's glass, on standard output. */
#ifndef LCDSIM_DRAW_H
#define LCDSIM_DRAW_H

#include <stdbool.h>

void draw_once(bool blinked);
/* Keeps the panel at the top of the terminal, with the shell scrolling below it. */
void draw_forever(void);
void draw_svg(void);
void draw_dots(void);

#endif /* LCDSIM_DRAW_H */
