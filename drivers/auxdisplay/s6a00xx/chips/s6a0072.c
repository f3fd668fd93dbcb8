// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6A0072: 16 cells, as one row or two.
 *
 * Datasheet: Samsung "S6A0072", a dot matrix LCD driver and controller with 16
 * commons and 40 segments. The scan that was used has no title page or revision.
 */
#include <linux/export.h>
#include <linux/property.h>

#include "../s6a00xx.h"
#include "hd44780-common.h"

#define FUNCTION_SPLIT_RAM	BIT(3)	/* A: the second eight cells are at 40h */
#define FUNCTION_TWO_ROWS	BIT(1)	/* M1 */
#define FUNCTION_PATTERN_B	BIT(0)	/* M0 */

struct s6a0072_board {
	bool output_pattern_b;
};

static u8 function_set(const struct s6a00xx_controller *ctl)
{
	const struct s6a0072_board *board = ctl->board;

	return function_for_bus(ctl) |
	       (ctl->layout.rows == 2 ? FUNCTION_SPLIT_RAM | FUNCTION_TWO_ROWS : 0) |
	       (board->output_pattern_b ? FUNCTION_PATTERN_B : 0);
}

/* Noise can start the test mode, and only a pass through 8-bit mode ends it. */
static void s6a0072_resync(struct s6a00xx_controller *ctl, bool cold)
{
	s6a00xx_resync_standard(ctl, function_set(ctl));
}

static void s6a0072_update(struct s6a00xx_controller *ctl, bool cold)
{
	s6a00xx_update_basics(ctl, function_set(ctl), cold);
}

static int s6a0072_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_limits limits = { "1 or 2", .columns = { { 16, 8 } } };
	struct s6a0072_board *board = ctl->board;
	int ret;

	ret = s6a00xx_read_size(ctl, &limits, false);
	if (ret)
		return ret;

	s6a00xx_set_lines(ctl, ctl->layout.rows, 16 / ctl->layout.rows, LINE_STRIDE);
	board->output_pattern_b = device_property_read_bool(ctl->dev, "samsung,output-pattern-b");
	return 0;
}

static const char * const s6a0072_properties[] = {
	"samsung,output-pattern-b", NULL
};

const struct s6a00xx_chip s6a00xx_s6a0072 = {
	.name = "s6a0072",
	.port = { .serial = S6A00XX_SERIAL_NONE, .strobe_cycle_ns = 1000 },
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 16, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },
			[S6A00XX_CGRAM] = { 32, S6A00XX_BASIC, ADDRESS_CGRAM, 0x1f },
		},
		.nominal_hz = 270000,
		.instruction_ns = 39000,
		.data_ns = 43000,
		.home_ns = 631000,
		.max_font_width = 5,
		.max_divider = 1,
	},
	.properties = s6a0072_properties,
	.layout = { .glyph_codes = 16, .rom = { S6A00XX_ROM_ASCII } },
	.slowest_hz = S6A00XX_UNDERVOLTED_HZ,
	.board_size = sizeof(struct s6a0072_board),
	.reset_us = 1200,
	.after_reset_us = 1500,	/* 629 us nominal, at the slowest clock */
	.probe = s6a0072_probe,
	.resync = s6a0072_resync,
	.update = s6a0072_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_s6a0072, S6A00XX_NAMESPACE);
