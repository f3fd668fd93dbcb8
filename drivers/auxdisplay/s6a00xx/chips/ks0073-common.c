// SPDX-License-Identifier: GPL-2.0
/* Sets the font width, and shifts single rows by cells or scrolls them by dots. */
#include "ks0073-common.h"

/* With RE clear. */
#define SHIFT_DISPLAY		0x18
#define SHIFT_RIGHT		BIT(2)

/* With RE set. */
#define EXTENDED		0x08
#define EXTENDED_WIDE_FONT	BIT(2)
#define EXTENDED_INVERT_CURSOR	BIT(1)
#define EXTENDED_MORE_LINES	BIT(0)	/* NW */
#define ENABLE_ROWS		0x10	/* DS while the chip shifts, else HS */
#define SCROLL_DOTS		0x80

/*
 * One instruction sets either DS (the rows that shift) or HS (the rows that scroll). This
 * flag is cached with it, but not sent, to record that it set DS.
 */
#define ROWS_FOR_SHIFT		BIT(8)

void s6a00xx_update_extended(struct s6a00xx_controller *ctl)
{
	const u8 *knob = ctl->next.modes.knob;
	struct s6a00xx_link *link = &ctl->link;

	s6a00xx_expect_slowdown(link, S6A00XX_CELL_DOTS, knob[S6A00XX_FONT_WIDTH]);
	s6a00xx_update_selector(link, S6A00XX_EXTENDED);
	s6a00xx_set(link, REG_EXTENDED, S6A00XX_EXTENDED,
		    EXTENDED | (s6a00xx_wide_font(&ctl->next.modes) ? EXTENDED_WIDE_FONT : 0) |
		    (knob[S6A00XX_CURSOR_INVERT] ? EXTENDED_INVERT_CURSOR : 0) |
		    (ctl->layout.rows > 2 ? EXTENDED_MORE_LINES : 0));
	s6a00xx_set_slowdown(link, S6A00XX_CELL_DOTS, knob[S6A00XX_FONT_WIDTH]);
}

static void enable_rows(struct s6a00xx_controller *ctl, const struct s6a00xx_row_switches *switches,
			u8 rows, unsigned int purpose)
{
	u8 instruction = ENABLE_ROWS;
	unsigned int bit;

	for (bit = 0; bit < 4; bit++)
		if (rows & BIT(bit / switches->bits))
			instruction |= BIT(bit);

	if (s6a00xx_cache_update(&ctl->link, REG_ENABLED_ROWS, purpose | instruction))
		s6a00xx_send(&ctl->link, switches->page, instruction);
}

/* How many cells to the left @row has still to move. */
static unsigned int shift_distance(const struct s6a00xx_controller *ctl, unsigned int row)
{
	unsigned int cells = ctl->layout.line_cells;

	return (ctl->next.shift[row] + cells - s6a00xx_get_shift(&ctl->link)[row]) % cells;
}

/* Rows that have equally far to go move together, the shorter way round. */
static void update_shift(struct s6a00xx_controller *ctl,
			 const struct s6a00xx_row_switches *switches)
{
	const struct s6a00xx_layout *layout = &ctl->layout;
	unsigned int row, other, distance, steps;
	struct s6a00xx_link *link = &ctl->link;

	if (!s6a00xx_shift_is_known(link) ||
	    (is_shifted(s6a00xx_get_shift(link)) && !is_shifted(ctl->next.shift)))
		s6a00xx_return_home(link, HOME);

	for (row = 0; row < layout->rows; row++) {
		u8 rows = 0, direction;

		distance = shift_distance(ctl, row);
		if (!distance)
			continue;

		for (other = row; other < layout->rows; other++) {
			if (shift_distance(ctl, other) == distance) {
				rows |= BIT(other);
				s6a00xx_record_shift(link, other, ctl->next.shift[other]);
			}
		}

		enable_rows(ctl, switches, rows, ROWS_FOR_SHIFT);
		direction = distance > layout->line_cells / 2 ? SHIFT_RIGHT : 0;
		for (steps = min(distance, layout->line_cells - distance); steps; steps--)
			s6a00xx_send(link, S6A00XX_BASIC, SHIFT_DISPLAY | direction);
	}
}

/* The caller has already set the bit that chooses between display shift and dot scroll. */
void s6a00xx_update_rows(struct s6a00xx_controller *ctl,
			 const struct s6a00xx_row_switches *switches)
{
	const u8 *knob = ctl->next.modes.knob;

	if (!is_shifted(ctl->next.shift))
		enable_rows(ctl, switches, knob[S6A00XX_SCROLL_ROWS], 0);
	s6a00xx_set(&ctl->link, REG_SCROLL_DOTS, S6A00XX_EXTENDED,
		    SCROLL_DOTS | knob[S6A00XX_SCROLL_DOTS]);

	s6a00xx_set(&ctl->link, REG_ENTRY, S6A00XX_BASIC, ENTRY_INCREMENT);
	update_shift(ctl, switches);
	s6a00xx_update_rams(&ctl->link, &ctl->next);
}
