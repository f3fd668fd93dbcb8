// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6A0069 (KS0066U), and the HD44780 and its other clones. A 40x4 module has
 * two of them, each with two rows.
 *
 * Datasheets: "S6A0069 40 SEG / 16 COM Driver & Controller for Dot Matrix LCD",
 * Ver. 0.0, June 2000; Hitachi "HD44780U (LCD-II)", ADE-207-272(Z), Rev. 0.0.
 */
#include <linux/export.h>

#include "../s6a00xx.h"
#include "hd44780-common.h"

/* Hitachi's waits after the first two function sets, for a chip whose own reset failed. */
#define FIRST_START_US		4100
#define SECOND_START_US		100

/* The display control of each half of a 40x4. */
enum { REG_UPPER_DISPLAY = HD44780_REGISTERS, REG_LOWER_DISPLAY };

static void s6a0069_resync(struct s6a00xx_controller *ctl, bool cold)
{
	const struct s6a00xx_protocol *protocol = &ctl->chip->protocol;
	struct s6a00xx_link *link = &ctl->link;
	u8 function = s6a00xx_hd44780_function(ctl);

	if (!cold) {
		s6a00xx_resync_quietly(ctl, function, QUIET_STROBE);
		return;
	}

	s6a00xx_strobe(link, function | FUNCTION_8_BITS, protocol->home_ns);
	s6a00xx_pause(link, FIRST_START_US);
	s6a00xx_strobe(link, function | FUNCTION_8_BITS, protocol->instruction_ns);
	s6a00xx_pause(link, SECOND_START_US);
	s6a00xx_strobe(link, function | FUNCTION_8_BITS, protocol->instruction_ns);
	if (s6a00xx_bus_width(link) == 4)
		s6a00xx_strobe(link, function, protocol->instruction_ns);
}

static void set_display_of_half(struct s6a00xx_link *link, bool lower, u8 control)
{
	s6a00xx_select_halves(link, lower ? S6A00XX_LOWER : S6A00XX_UPPER);
	s6a00xx_set(link, lower ? REG_LOWER_DISPLAY : REG_UPPER_DISPLAY, S6A00XX_BASIC, control);
}

/* Each controller has its own cursor. The unwanted one is hidden first, so two never show. */
static void update_40x4(struct s6a00xx_controller *ctl, bool cold)
{
	bool in_lower = ctl->next.cursor_cell >= S6A00XX_HALF_CELLS;
	u8 control = display_control(&ctl->next.modes);

	s6a00xx_update_contents(ctl, s6a00xx_hd44780_function(ctl), cold);
	set_display_of_half(&ctl->link, !in_lower, control & ~(DISPLAY_CURSOR | DISPLAY_BLINK));
	set_display_of_half(&ctl->link, in_lower, control);
	s6a00xx_select_halves(&ctl->link, S6A00XX_BOTH);
}

static void s6a0069_update(struct s6a00xx_controller *ctl, bool cold)
{
	if (s6a00xx_has_halves(&ctl->link))
		update_40x4(ctl, cold);
	else
		s6a00xx_hd44780_update(ctl, cold);
}

static int probe_40x4(struct s6a00xx_controller *ctl)
{
	static const struct s6a00xx_limits limits = {
		"4 with two enable lines", .columns = { { 0, 0, 0, LINE_CELLS } },
	};
	int ret;

	ret = s6a00xx_read_size(ctl, &limits, false);
	if (ret)
		return ret;

	ctl->layout.line_cells = LINE_CELLS;
	s6a00xx_set_lines(ctl, 4, LINE_CELLS, LINE_STRIDE);
	return 0;
}

static int s6a0069_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	return s6a00xx_has_halves(&ctl->link) ? probe_40x4(ctl) : s6a00xx_hd44780_probe(ctl, start);
}

static const char * const s6a0069_properties[] = {
	"samsung,continuous-row", NULL
};

const struct s6a00xx_chip s6a00xx_s6a0069 = {
	.name = "s6a0069",
	.port = { .serial = S6A00XX_SERIAL_NONE, .strobe_cycle_ns = 1000 },
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0x1f },
		},
		.nominal_hz = 270000,
		.instruction_ns = 39000,
		.data_ns = 43000,
		.home_ns = 1530000,
		.max_font_width = 5,
		.max_divider = 1,
	},
	.properties = s6a0069_properties,
	.layout = { .glyph_codes = 16, .rom = { S6A00XX_ROM_HD44780_A00 } },
	.slowest_hz = S6A00XX_UNDERVOLTED_HZ,
	.comes_in_pairs = true,
	.probe = s6a0069_probe,
	.resync = s6a0069_resync,
	.update = s6a0069_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_s6a0069, S6A00XX_NAMESPACE);
