// SPDX-License-Identifier: GPL-2.0
/* The font width, and rows that shift by cells or scroll by dots, each by itself. */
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

/* Not sent: tells DS from HS in the record of the register that they share. */
#define ROWS_FOR_SHIFT		BIT(8)

/* While the font changes, wait for the slower of old and new. */
void s6a00xx_update_extended(struct s6a00xx_controller *ctl)
{
	const u8 *knob = ctl->next.modes.knob;
	struct s6a00xx_link *link = &ctl->link;

	link->shown.font_width = max(link->shown.font_width, knob[S6A00XX_FONT_WIDTH]);

	if (link->shown.reg[S6A00XX_EXTENDED] != link->select[S6A00XX_EXTENDED])
		s6a00xx_select(link, S6A00XX_EXTENDED);
	s6a00xx_set(link, REG_EXTENDED, S6A00XX_EXTENDED,
		    EXTENDED | (s6a00xx_wide_font(&ctl->next.modes) ? EXTENDED_WIDE_FONT : 0) |
		    (knob[S6A00XX_CURSOR_INVERT] ? EXTENDED_INVERT_CURSOR : 0) |
		    (ctl->layout.rows > 2 ? EXTENDED_MORE_LINES : 0));

	link->shown.font_width = knob[S6A00XX_FONT_WIDTH];
}

static void enable_rows(struct s6a00xx_controller *ctl, const struct s6a00xx_row_switches *switches,
			u8 rows, unsigned int purpose)
{
	u8 instruction = ENABLE_ROWS;
	unsigned int bit;

	for (bit = 0; bit < 4; bit++)
		if (rows & BIT(bit / switches->bits))
			instruction |= BIT(bit);

	if (s6a00xx_changes(&ctl->link, REG_ENABLED_ROWS, purpose | instruction))
		s6a00xx_send(&ctl->link, switches->page, instruction);
}

static unsigned int shift_owed(const struct s6a00xx_controller *ctl, unsigned int row)
{
	unsigned int span = ctl->layout.span;

	return (ctl->next.shift[row] + span - ctl->link.shown.shift[row]) % span;
}

/* Rows that have equally far to go move together, the shorter way round. */
static void update_shift(struct s6a00xx_controller *ctl,
			 const struct s6a00xx_row_switches *switches)
{
	const struct s6a00xx_layout *layout = &ctl->layout;
	struct s6a00xx_shown *shown = &ctl->link.shown;
	unsigned int row, other, owed, steps;

	if (!shown->shift_known || (is_shifted(shown->shift) && !is_shifted(ctl->next.shift))) {
		s6a00xx_send_slow(&ctl->link, S6A00XX_BASIC, HOME);
		memset(shown->shift, 0, sizeof(shown->shift));
		shown->shift_known = true;
	}

	for (row = 0; row < layout->rows; row++) {
		u8 rows = 0;

		owed = shift_owed(ctl, row);
		if (!owed)
			continue;

		for (other = row; other < layout->rows; other++) {
			if (shift_owed(ctl, other) == owed) {
				rows |= BIT(other);
				shown->shift[other] = ctl->next.shift[other];
			}
		}

		enable_rows(ctl, switches, rows, ROWS_FOR_SHIFT);
		for (steps = min(owed, layout->span - owed); steps; steps--)
			s6a00xx_send(&ctl->link, S6A00XX_BASIC,
				     SHIFT_DISPLAY | (owed > layout->span / 2 ? SHIFT_RIGHT : 0));
	}
}

/* The chip has been told whether to shift or to scroll. */
void s6a00xx_update_picture(struct s6a00xx_controller *ctl,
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
