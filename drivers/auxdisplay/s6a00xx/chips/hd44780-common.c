// SPDX-License-Identifier: GPL-2.0
/* Steps that are the same on every chip with the HD44780's instructions. */
#include <linux/property.h>

#include "hd44780-common.h"

/*
 * Maps the glass onto the chip's two lines of DDRAM. The text is cut into pieces that
 * are @cells long, and these go to line 0 and line 1 alternately. On a 20x4, row 2
 * continues the line of row 0, and row 3 that of row 1.
 */
static void fold_lines(struct s6a00xx_controller *ctl, unsigned int cells)
{
	struct s6a00xx_layout *layout = &ctl->layout;

	layout->lines = layout->rows;
	layout->ddram_width = layout->columns[0];

	s6a00xx_set_ddram_lines(&ctl->link, 2, LINE_CELLS, LINE_STRIDE);
	s6a00xx_interleave(&ctl->link, layout->lines * layout->ddram_width, cells);
}

/* Reads the size of a glass with one, two or four rows, and maps it onto DDRAM. */
int s6a00xx_hd44780_read_glass(struct s6a00xx_controller *ctl)
{
	static const struct s6a00xx_limits limits = {
		"1, 2 or 4", .columns = { { 40, 40, 0, 20 } },
	};
	const struct s6a00xx_layout *layout = &ctl->layout;
	int ret;

	ret = s6a00xx_read_size(ctl, &limits, false);
	if (ret)
		return ret;

	if (layout->rows == 4)
		fold_lines(ctl, layout->columns[0]);
	else
		s6a00xx_set_lines(ctl, layout->rows, layout->line_cells, LINE_STRIDE);

	return 0;
}

/* The probe of a plain HD44780. */
int s6a00xx_hd44780_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	const struct s6a00xx_layout *layout = &ctl->layout;
	int ret;

	ret = s6a00xx_hd44780_read_glass(ctl);
	if (ret)
		return ret;

	/*
	 * Without an extra segment driver, the chip can drive only 8 columns on each of
	 * two lines. So most 16x1 modules are wired as 8x2, with the two lines side by
	 * side.
	 */
	if (layout->rows == 1 && layout->columns[0] == 16 &&
	    !device_property_read_bool(ctl->dev, "samsung,continuous-row"))
		fold_lines(ctl, 8);

	return 0;
}

u8 s6a00xx_hd44780_function(const struct s6a00xx_controller *ctl)
{
	bool one_line = ctl->layout.ddram_width == 2 * LINE_CELLS;

	return function_for_bus(ctl) | (one_line ? 0 : FUNCTION_LINES);
}

/*
 * The datasheets' way to set the bus width. Three 8-bit function sets get through
 * whatever the chip's width is. If it was waiting for a second nibble, the first
 * strobe completes some other instruction, so the longest wait follows it.
 */
void s6a00xx_resync_standard(struct s6a00xx_controller *ctl, u8 function)
{
	const struct s6a00xx_protocol *protocol = &ctl->chip->protocol;

	s6a00xx_strobe(&ctl->link, function | FUNCTION_8_BITS, protocol->home_ns);
	s6a00xx_strobe(&ctl->link, function | FUNCTION_8_BITS, protocol->instruction_ns);
	s6a00xx_strobe(&ctl->link, function | FUNCTION_8_BITS, protocol->instruction_ns);
	if (s6a00xx_bus_width(&ctl->link) == 4)
		s6a00xx_strobe(&ctl->link, function, protocol->instruction_ns);
}

/*
 * The standard nibbles 3, 3, 3, 2 would make a healthy screen flash, since 33h sets
 * one-line mode. This sends 6, 3, 6, 2 instead, where 6 is the high nibble of @quiet.
 *
 * A healthy chip takes them as 63h and 62h, which only set an address. A chip that
 * is a nibble out of step takes 36h and goes to 8-bit mode, from where the 2 brings
 * it back in step. @quiet is chosen so that it makes a quick and legal instruction
 * after any pending nibble.
 */
void s6a00xx_resync_quietly(struct s6a00xx_controller *ctl, u8 function, u8 quiet)
{
	unsigned int ns = ctl->chip->protocol.instruction_ns;
	struct s6a00xx_link *link = &ctl->link;

	s6a00xx_strobe(link, quiet, ns);
	s6a00xx_strobe(link, function | FUNCTION_8_BITS, ns);
	s6a00xx_strobe(link, s6a00xx_bus_width(link) == 4 ? quiet : function, ns);
	s6a00xx_strobe(link, function, ns);
}

/* All of s6a00xx_update_basics() but the last step, which sets the display and the cursor. */
void s6a00xx_update_contents(struct s6a00xx_controller *ctl, u8 function, bool cold)
{
	struct s6a00xx_link *link = &ctl->link;

	s6a00xx_set_selector(link, S6A00XX_BASIC, function);
	if (cold)
		s6a00xx_set(link, REG_DISPLAY, S6A00XX_BASIC, DISPLAY);

	s6a00xx_set(link, REG_ENTRY, S6A00XX_BASIC, ENTRY_INCREMENT);
	if (!s6a00xx_shift_is_known(link))
		s6a00xx_return_home(link, HOME);

	s6a00xx_update_rams(link, &ctl->next);
}

/* The whole update of a chip with no extended features. @function is its function set. */
void s6a00xx_update_basics(struct s6a00xx_controller *ctl, u8 function, bool cold)
{
	s6a00xx_update_contents(ctl, function, cold);
	s6a00xx_set(&ctl->link, REG_DISPLAY, S6A00XX_BASIC, display_control(&ctl->next.modes));
}

void s6a00xx_hd44780_update(struct s6a00xx_controller *ctl, bool cold)
{
	s6a00xx_update_basics(ctl, s6a00xx_hd44780_function(ctl), cold);
}
