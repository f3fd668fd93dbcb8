// SPDX-License-Identifier: GPL-2.0
/* The S6A0069 (KS0066U), and the HD44780 and its other clones. */
#include <linux/export.h>
#include <linux/property.h>

#include "../s6a00xx.h"
#include "hd44780-common.h"

#define LINE_CELLS		40
#define LINE_STRIDE		0x40

/* Hitachi's waits after the first two function sets, for a chip whose own reset failed. */
#define FIRST_START_US		4100
#define SECOND_START_US		100

static u8 function_set(const struct s6a00xx_controller *ctl)
{
	return FUNCTION | (ctl->link.bus->width == 8 ? FUNCTION_8_BITS : 0) |
	       (ctl->link.line_cells == LINE_CELLS ? FUNCTION_LINES : 0);
}

static void s6a0069_resync(struct s6a00xx_controller *ctl, bool cold)
{
	struct s6a00xx_link *link = &ctl->link;
	u8 function = function_set(ctl);

	if (!cold) {
		s6a00xx_resync_quietly(ctl, function, QUIET_STROBE);
		return;
	}

	s6a00xx_strobe(link, function | FUNCTION_8_BITS, link->protocol->home_ns);
	s6a00xx_hold(link, FIRST_START_US);
	s6a00xx_strobe(link, function | FUNCTION_8_BITS, link->protocol->instruction_ns);
	s6a00xx_hold(link, SECOND_START_US);
	s6a00xx_strobe(link, function | FUNCTION_8_BITS, link->protocol->instruction_ns);
	if (link->bus->width == 4)
		s6a00xx_strobe(link, function, link->protocol->instruction_ns);
}

static void s6a0069_update(struct s6a00xx_controller *ctl, bool cold)
{
	ctl->link.select[S6A00XX_BASIC] = function_set(ctl);
	s6a00xx_update_basics(ctl, cold);
}

/* The glass is cut into pieces of @cells, which the chip's two lines take in turn. */
static void fold_lines(struct s6a00xx_controller *ctl, unsigned int cells)
{
	struct s6a00xx_layout *layout = &ctl->layout;
	struct s6a00xx_link *link = &ctl->link;
	unsigned int cell, piece;

	s6a00xx_set_lines(ctl, 2, LINE_CELLS, LINE_STRIDE);
	layout->lines = layout->rows;
	layout->line_cells = layout->columns[0];
	link->cells = layout->lines * layout->line_cells;

	for (cell = 0; cell < link->cells; cell++) {
		piece = cell / cells;
		link->place[cell] = piece % 2 * LINE_CELLS + piece / 2 * cells + cell % cells;
	}
}

static int s6a0069_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_reach reach = { "1, 2 or 4", .columns = { { 40, 40, 0, 20 } } };
	const struct s6a00xx_layout *layout = &ctl->layout;
	int ret;

	ret = s6a00xx_read_oscillator(ctl) ?: s6a00xx_read_size(ctl, &reach, false);
	if (ret)
		return ret;

	/* A chip alone drives 8x2, so most 16x1 modules are wired as that. */
	if (layout->rows == 1 && layout->columns[0] == 16 &&
	    !device_property_read_bool(ctl->dev, "samsung,continuous-row"))
		fold_lines(ctl, 8);
	else if (layout->rows == 4)
		fold_lines(ctl, layout->columns[0]);
	else
		s6a00xx_set_lines(ctl, layout->rows, layout->span, LINE_STRIDE);

	return 0;
}

static const char * const s6a0069_properties[] = {
	"samsung,continuous-row", "samsung,oscillator-hz", NULL
};

const struct s6a00xx_chip s6a00xx_s6a0069 = {
	.name = "s6a0069",
	.port = { .serial = S6A00XX_SERIAL_NONE, .strobe_cycle_ns = 1000 },
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0x1f },
		},
		.instruction_ns = 39000,
		.data_ns = 43000,
		.home_ns = 1530000,
		.max_font_width = 5,
		.max_divider = 1,
	},
	.properties = s6a0069_properties,
	.layout = { .glyph_codes = 16, .rom = { S6A00XX_ROM_HD44780_A00 } },
	.probe = s6a0069_probe,
	.resync = s6a0069_resync,
	.update = s6a0069_update,
};
EXPORT_SYMBOL_GPL(s6a00xx_s6a0069);
