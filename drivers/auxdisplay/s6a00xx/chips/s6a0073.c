// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6A0073 (KS0073), and the KS0074, which drives more segments.
 *
 * Datasheets: "S6A0073 34COM/60SEG Driver & Controller for Dot Matrix LCD", the
 * same for the KS0073, and Samsung's "KS0074". None of them states a revision.
 *
 * The IE pin chooses between two instruction sets. Everything that is sent here is
 * harmless in both, so text comes out right even if the node names the wrong one.
 */
#include <linux/export.h>
#include <linux/property.h>

#include "../s6a00xx.h"
#include "ks0073-common.h"

/* With RE clear. */
#define FUNCTION_RE		BIT(2)
#define FUNCTION_SHIFT		BIT(1)	/* DH: display shift in place of dot scroll */
#define FUNCTION_REVERSE	BIT(0)

/* With RE set. */
#define SEGMENT_ORDER		0x06
#define FUNCTION_BLINK		BIT(1)
#define FUNCTION_LOW_POWER	BIT(0)

static u8 function_set(const struct s6a00xx_controller *ctl, enum s6a00xx_page page)
{
	const u8 *knob = ctl->next.modes.knob;
	u8 function = function_for_bus(ctl) | (ctl->layout.rows > 1 ? FUNCTION_LINES : 0);

	if (page == S6A00XX_BASIC)
		return function | (is_shifted(ctl->next.shift) ? FUNCTION_SHIFT : 0) |
		       (knob[S6A00XX_REVERSE] ? FUNCTION_REVERSE : 0);

	return function | FUNCTION_RE | (knob[S6A00XX_GLYPH_BLINK] ? FUNCTION_BLINK : 0) |
	       (knob[S6A00XX_LOW_POWER] ? FUNCTION_LOW_POWER : 0);
}

static void s6a0073_resync(struct s6a00xx_controller *ctl, bool cold)
{
	if (cold)
		s6a00xx_resync_standard(ctl, function_set(ctl, S6A00XX_BASIC));
	else
		s6a00xx_resync_quietly(ctl, function_set(ctl, S6A00XX_BASIC), QUIET_STROBE);
}

/* Low-power mode divides the clock by 4 with one row, and by 2 with more. */
static void update_pace_modes(struct s6a00xx_controller *ctl)
{
	u8 divider = !ctl->next.modes.knob[S6A00XX_LOW_POWER] ? 1 : ctl->layout.rows == 1 ? 4 : 2;

	s6a00xx_expect_slowdown(&ctl->link, S6A00XX_CLOCK_DIVIDER, divider);
	s6a00xx_update_extended(ctl);
	s6a00xx_set_slowdown(&ctl->link, S6A00XX_CLOCK_DIVIDER, divider);
}

/*
 * Only instruction set 1 has the two instructions that are sent here. A chip with set 2
 * runs them as entry mode and return home, so the entry mode and the shift have to be
 * sent again.
 */
static void update_set_1_modes(struct s6a00xx_controller *ctl)
{
	const u8 *knob = ctl->next.modes.knob;
	u8 power_down = POWER_DOWN | knob[S6A00XX_POWER_DOWN];

	if (s6a00xx_set(&ctl->link, REG_DIRECTION, S6A00XX_EXTENDED,
			SEGMENT_ORDER | knob[S6A00XX_MIRROR_X]))
		s6a00xx_invalidate_register(&ctl->link, REG_ENTRY);

	if (s6a00xx_cache_update(&ctl->link, REG_POWER_DOWN, power_down)) {
		s6a00xx_send_slow(&ctl->link, S6A00XX_EXTENDED, power_down);
		if (is_shifted(s6a00xx_get_shift(&ctl->link)))
			s6a00xx_invalidate_shift(&ctl->link);
	}
}

static void s6a0073_update(struct s6a00xx_controller *ctl, bool cold)
{
	/* DS and HS have a bit for each 8 COM lines. With fewer than 4 rows, a row has 16. */
	const struct s6a00xx_row_switches switches = {
		S6A00XX_EXTENDED, ctl->layout.rows == 4 ? 1 : 2
	};

	s6a00xx_set_selector(&ctl->link, S6A00XX_BASIC, function_set(ctl, S6A00XX_BASIC));
	s6a00xx_set_selector(&ctl->link, S6A00XX_EXTENDED, function_set(ctl, S6A00XX_EXTENDED));
	s6a00xx_select_page(&ctl->link, S6A00XX_BASIC);

	if (cold)
		s6a00xx_set(&ctl->link, REG_DISPLAY, S6A00XX_BASIC, DISPLAY);

	update_pace_modes(ctl);
	update_set_1_modes(ctl);
	s6a00xx_update_rows(ctl, &switches);
	s6a00xx_set(&ctl->link, REG_DISPLAY, S6A00XX_BASIC, display_control(&ctl->next.modes));
	s6a00xx_select_page(&ctl->link, S6A00XX_BASIC);
}

#define SET_1_KNOBS	(BIT(S6A00XX_MIRROR_X) | BIT(S6A00XX_POWER_DOWN) | \
			 BIT(S6A00XX_REVERSE) | BIT(S6A00XX_SHIFT_ROWS))

static int ks007x_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start,
			const struct s6a00xx_limits *limits)
{
	u32 instruction_set = 1, font_width = 5;
	int ret;

	ret = s6a00xx_read_number(ctl, "samsung,instruction-set", 1, 2, &instruction_set);
	if (ret)
		return ret;

	ret = s6a00xx_read_number(ctl, "samsung,font-width", 5, 6, &font_width);
	if (ret)
		return ret;

	ret = s6a00xx_read_size(ctl, limits, font_width == 6);
	if (ret)
		return ret;

	s6a00xx_set_lines(ctl, ctl->layout.rows, ctl->layout.line_cells, 0x80 / ctl->layout.rows);
	start->knob[S6A00XX_FONT_WIDTH] = font_width;
	start->knob[S6A00XX_MIRROR_X] = device_property_read_bool(ctl->dev,
								  "samsung,reverse-segments");
	if (instruction_set == 1)
		return 0;

	if (start->knob[S6A00XX_MIRROR_X])
		return s6a00xx_refuse(ctl,
				      "samsung,reverse-segments needs samsung,instruction-set 1\n");

	ctl->layout.knobs &= ~SET_1_KNOBS;
	return 0;
}

/*
 * The limits depend on whether the board has an extension driver for more segments. It has
 * one if the node says so, or if the glass is wider than the chip can drive alone.
 */
static int s6a0073_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_limits alone = {
		"1, 2 or 4", .columns = { { 24, 24, 0, 12 }, { 20, 20, 0, 10 } },
		.icons = { 60, 60 },
	}, extended = {
		"1, 2 or 4", .columns = { { 52, 32, 0, 20 }, { 50, 30, 0, 20 } },
		.icons = { 80, 96 },
	};
	struct s6a00xx_layout *layout = &ctl->layout;
	bool wide;
	int ret;

	ret = ks007x_probe(ctl, start, &extended);
	if (ret)
		return ret;

	wide = s6a00xx_wide_font(start);
	if (layout->columns[wide] > alone.columns[wide][layout->rows - 1] ||
	    device_property_read_bool(ctl->dev, "samsung,extension-driver"))
		return 0;

	layout->knobs |= BIT(S6A00XX_LOW_POWER);
	return s6a00xx_read_size(ctl, &alone, wide);
}

static int ks0074_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_limits limits = {
		"1, 2 or 4", .columns = { { 32, 32, 0, 16 }, { 26, 26, 0, 13 } },
		.icons = { 80, 78 },
	};

	return ks007x_probe(ctl, start, &limits);
}

/*
 * The datasheets give no wait after a reset, so .after_reset_us is several times as long as a
 * clear. The KS0074 has no low-power mode. Its waits still allow for that mode's slower
 * clock: a resync on a 4-bit bus sets the low-power bit, and the datasheet does not say
 * what the KS0074 does then.
 */
#define KS007X_COMMON									\
	.port = { .serial = S6A00XX_SERIAL_FRAMED, .strobe_cycle_ns = 1000 },		\
	.protocol = {									\
		.ram = {								\
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },	\
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0xff },	\
			[S6A00XX_ICONRAM] = { 16, S6A00XX_EXTENDED, ADDRESS_CGRAM, 0xff }, \
		},									\
		.nominal_hz = 270000,							\
		.instruction_ns = 39000,						\
		.data_ns = 43000,							\
		.home_ns = 1530000,							\
		.max_font_width = 6,							\
		.max_divider = 4,							\
	},										\
	.layout = {									\
		.knobs = SET_1_KNOBS | BIT(S6A00XX_CURSOR_INVERT) |			\
			 BIT(S6A00XX_FONT_WIDTH) | BIT(S6A00XX_GLYPH_BLINK) |		\
			 BIT(S6A00XX_SCROLL_DOTS) | BIT(S6A00XX_SCROLL_ROWS),		\
		.glyph_codes = 16,							\
		.rom = { S6A00XX_ROM_KS0073 },						\
		.blink_first = BIT(6),							\
		.blink_all = BIT(7),							\
	},										\
	.slowest_hz = S6A00XX_UNDERVOLTED_HZ,						\
	.reset_us = 10000,								\
	.after_reset_us = 20000,								\
	.shifts = true,									\
	.resync = s6a0073_resync,							\
	.update = s6a0073_update

static const char * const s6a0073_properties[] = {
	"samsung,extension-driver", "samsung,font-width", "samsung,instruction-set",
	"samsung,reverse-segments", NULL
};

const struct s6a00xx_chip s6a00xx_s6a0073 = {
	.name = "s6a0073",
	.properties = s6a0073_properties,
	.probe = s6a0073_probe,
	KS007X_COMMON,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_s6a0073, S6A00XX_NAMESPACE);

static const char * const ks0074_properties[] = {
	"samsung,font-width", "samsung,instruction-set", "samsung,reverse-segments", NULL
};

const struct s6a00xx_chip s6a00xx_ks0074 = {
	.name = "ks0074",
	.properties = ks0074_properties,
	.probe = ks0074_probe,
	KS007X_COMMON,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_ks0074, S6A00XX_NAMESPACE);
