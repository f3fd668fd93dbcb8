// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix ST7032 and ST7036, in chip-on-glass modules such as the AQM0802 and the EA
 * DOGM162. They generate the LCD's drive voltages, and the glass stays blank until the
 * driver has switched those on.
 *
 * Datasheets: "ST7032 Dot Matrix LCD Controller/Driver", V1.4, 2008-08-18, and "ST7036
 * Dot Matrix LCD Controller/Driver", V1.1, 2003-12-24.
 */
#include <linux/export.h>
#include <linux/string.h>

#include "../s6a00xx.h"
#include "hd44780-common.h"

#define FUNCTION_DOUBLE_HEIGHT	BIT(2)
#define FUNCTION_TABLE_2	BIT(1)	/* ST7036; it is the link's extended page */
#define FUNCTION_TABLE_1	BIT(0)	/* the link's special page */

/* In table 1. */
#define BIAS			0x14	/* on the ST7032 also the usual frame rate */
#define BIAS_QUARTER		BIT(3)
#define BIAS_THREE_LINES	BIT(0)	/* FX */
#define ADDRESS_ICONS		0x40
#define POWER			0x50
#define POWER_ICONS		BIT(3)
#define POWER_BOOSTER		BIT(2)
#define FOLLOWER		0x60
#define FOLLOWER_ON		BIT(3)
#define CONTRAST		0x70	/* its low four bits; the other two go with POWER */

/* In table 2. */
#define TALL_ROW		0x10
#define TALL_ROW_FIRST		BIT(3)	/* UD */

/*
 * See s6a00xx_resync_quietly(). If the chip already held the nibble 2 or 3, the usual
 * nibble 6 would make 26h or 36h, which selects instruction table 2.
 */
#define QUIET_STROBE_ST7036	0x80

/*
 * The datasheets' 26.3 us and 1.08 ms are for 380 kHz. These times are for the slowest
 * oscillator, 350 kHz.
 */
#define BYTE_NS			28560
#define HOME_NS			1173000

#define FOLLOWER_SETTLE_US	200000

enum {
	REG_BIAS = HD44780_REGISTERS,
	REG_CONTRAST,
	REG_FOLLOWER,
	REG_POWER,
	REG_TALL_ROW,
};

enum { MODE_INTERNAL, MODE_EXTERNAL_VOUT, MODE_EXTERNAL };

struct st703x_board {
	struct s6a00xx_supplies supplies;
	bool has_table_2;
	bool one_tall_line;
};

/* A glass of two rows shows double height in one-line mode. */
static bool is_one_tall_line(const struct s6a00xx_controller *ctl)
{
	return ctl->layout.rows == 2 && ctl->next.modes.knob[S6A00XX_DOUBLE_HEIGHT_ROWS];
}

static u8 function_set(const struct s6a00xx_controller *ctl)
{
	return function_for_bus(ctl) |
	       (ctl->layout.rows > 1 && !is_one_tall_line(ctl) ? FUNCTION_LINES : 0) |
	       (ctl->next.modes.knob[S6A00XX_DOUBLE_HEIGHT_ROWS] ? FUNCTION_DOUBLE_HEIGHT : 0);
}

static void st7036_resync(struct s6a00xx_controller *ctl, bool cold)
{
	s6a00xx_resync_quietly(ctl, function_set(ctl), QUIET_STROBE_ST7036);
}

/*
 * In one-line mode the second row has no address. So all of the RAM is sent again
 * whenever the number of lines changes.
 */
static void update_lines(struct s6a00xx_controller *ctl)
{
	struct st703x_board *board = ctl->board;
	struct s6a00xx_image *next = &ctl->next;

	if (board->one_tall_line != is_one_tall_line(ctl)) {
		board->one_tall_line = !board->one_tall_line;
		s6a00xx_set_ddram_lines(&ctl->link, board->one_tall_line ? 1 : 2, LINE_CELLS,
					LINE_STRIDE);
		s6a00xx_invalidate_ram(&ctl->link);
	}

	if (board->one_tall_line && next->cursor_cell >= LINE_CELLS) {
		next->cursor_cell = -1;
		next->modes.cursor = false;
		next->modes.blink = false;
	}
}

static void update_supplies(struct s6a00xx_controller *ctl)
{
	u8 contrast = ctl->next.modes.knob[S6A00XX_CONTRAST];
	const struct st703x_board *board = ctl->board;
	const struct s6a00xx_supplies *supplies = &board->supplies;
	struct s6a00xx_link *link = &ctl->link;
	bool icons = memchr_inv(ctl->next.ram.iconram, 0,
				ctl->layout.ram_size[S6A00XX_ICONRAM]);

	s6a00xx_set(link, REG_BIAS, S6A00XX_SPECIAL,
		    BIAS | (supplies->bias == 4 ? BIAS_QUARTER : 0) |
		    (ctl->layout.rows == 3 ? BIAS_THREE_LINES : 0));
	/* That has set an ST7032's clock too, so waits need no longer allow for a slower one. */
	s6a00xx_set_slowdown(link, S6A00XX_CLOCK_DIVIDER, 1);

	s6a00xx_set(link, REG_CONTRAST, S6A00XX_SPECIAL, CONTRAST | (contrast & 0xf));
	s6a00xx_set(link, REG_POWER, S6A00XX_SPECIAL,
		    POWER | (icons ? POWER_ICONS : 0) |
		    (supplies->power_mode == MODE_INTERNAL ? POWER_BOOSTER : 0) | contrast >> 4);
	s6a00xx_set(link, REG_FOLLOWER, S6A00XX_SPECIAL,
		    FOLLOWER | (supplies->power_mode != MODE_EXTERNAL ? FOLLOWER_ON : 0) |
		    supplies->ratio);
}

static void st703x_update(struct s6a00xx_controller *ctl, bool cold)
{
	u8 tall_rows = ctl->next.modes.knob[S6A00XX_DOUBLE_HEIGHT_ROWS];
	const struct st703x_board *board = ctl->board;
	struct s6a00xx_link *link = &ctl->link;
	u8 function = function_set(ctl);

	s6a00xx_set_selector(link, S6A00XX_BASIC, function);
	s6a00xx_set_selector(link, S6A00XX_EXTENDED, function | FUNCTION_TABLE_2);
	if (cold)
		s6a00xx_set(link, REG_DISPLAY, S6A00XX_BASIC, DISPLAY);

	if (board->has_table_2)
		s6a00xx_set(link, REG_TALL_ROW, S6A00XX_EXTENDED,
			    TALL_ROW | (tall_rows == BIT(0) ? TALL_ROW_FIRST : 0));

	update_supplies(ctl);
	if (cold)
		s6a00xx_pause(link, FOLLOWER_SETTLE_US);

	update_lines(ctl);
	s6a00xx_update_basics(ctl, function, false);

	/*
	 * End in table 0. In table 1, the codes of CGRAM addresses control the
	 * supplies, so noise could switch those off.
	 */
	s6a00xx_select_page(link, S6A00XX_BASIC);
}

/*
 * @contrast and @ratio are the defaults. They are chosen as a pair, since the LCD's
 * voltage depends on both.
 */
static int read_supplies(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start,
			 u32 contrast, u32 ratio)
{
	static const char * const modes[] = {
		[MODE_INTERNAL] = "internal",
		[MODE_EXTERNAL_VOUT] = "external-vout",
		[MODE_EXTERNAL] = "external",
	};
	/* In the order of Rab2 to Rab0. */
	static const u32 ratios[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	static const struct s6a00xx_supply_choices choices = {
		.max_bias = 5,
		.power_modes = modes,
		.power_mode_count = ARRAY_SIZE(modes),
		.ratios = ratios,
		.ratio_count = ARRAY_SIZE(ratios),
	};
	struct st703x_board *board = ctl->board;
	int ret;

	board->supplies.bias = 5;
	board->supplies.ratio = ratio;

	ret = s6a00xx_read_supplies(ctl, &choices, &board->supplies);
	if (ret)
		return ret;

	return s6a00xx_read_contrast(ctl, start, contrast);
}

static int read_glass(struct s6a00xx_controller *ctl, const struct s6a00xx_limits *limits)
{
	struct s6a00xx_layout *layout = &ctl->layout;
	int ret;

	ret = s6a00xx_read_size(ctl, limits, false);
	if (ret)
		return ret;

	if (layout->rows == 3)
		s6a00xx_set_lines(ctl, 3, 16, 0x10);
	else
		s6a00xx_set_lines(ctl, layout->rows, layout->line_cells, LINE_STRIDE);

	/* Any one row can be tall, if there is a row below it. */
	if (layout->rows > 1) {
		layout->knobs |= BIT(S6A00XX_DOUBLE_HEIGHT_ROWS);
		layout->double_heights = BIT(BIT(0)) | (layout->rows == 3 ? BIT(BIT(1)) : 0);
	}

	return 0;
}

/* The defaults are those of an AQM0802 at 3.3 V: contrast 32, and ratio code 4 (200%). */
static int st7032_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_limits limits = {
		"1 or 2", .columns = { { 16, 16 } }, .icons = { 80 },
	};
	int ret;

	ret = read_glass(ctl, &limits);
	if (ret)
		return ret;

	return read_supplies(ctl, start, 32, 4);
}

static int st7036_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_limits limits = {
		"1, 2 or 3", .columns = { { 20, 20, 16 } }, .icons = { 80 },
	};
	/* EA's start-up examples for the DOGM081, DOGM162 and DOGM163 at 3.3 V. */
	static const u8 contrasts[] = { 28, 24, 18 }, ratios[] = { 5, 5, 6 };
	struct st703x_board *board = ctl->board;
	unsigned int module;
	int ret;

	ret = read_glass(ctl, &limits);
	if (ret)
		return ret;

	board->has_table_2 = true;
	module = ctl->layout.rows - 1;
	return read_supplies(ctl, start, contrasts[module], ratios[module]);
}

static const char * const st703x_properties[] = {
	"samsung,bias", "samsung,contrast", "samsung,power-mode",
	"samsung,regulator-ratio-percent", NULL
};

/*
 * Option pins, which the module's maker wires, decide whether codes 8 to 15 repeat the
 * custom glyphs. So the driver uses only codes 0 to 7 for them.
 */
#define ST703X_COMMON(_rom, _max_divider)						\
	.protocol = {									\
		.ram = {								\
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },	\
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0x1f },	\
			[S6A00XX_ICONRAM] = { 16, S6A00XX_SPECIAL, ADDRESS_ICONS, 0x1f }, \
		},									\
		.nominal_hz = 350000,							\
		.instruction_ns = BYTE_NS,						\
		.data_ns = BYTE_NS,							\
		.home_ns = HOME_NS,							\
		.max_font_width = 5,							\
		.max_divider = _max_divider,						\
		.special_bit = FUNCTION_TABLE_1,					\
	},										\
	.properties = st703x_properties,						\
	.layout = {									\
		.knobs = BIT(S6A00XX_CONTRAST),						\
		.max_contrast = 63,							\
		.glyph_codes = 8,							\
		.rom = { _rom },							\
	},										\
	.board_size = sizeof(struct st703x_board),					\
	.reset_us = 200,								\
	.after_reset_us = 44000,	/* 40 ms, at the slowest clock */			\
	.update = st703x_update

const struct s6a00xx_chip s6a00xx_st7032 = {
	.name = "st7032",
	.port = { .has_i2c = true, .serial_write_only = true },
	.probe = st7032_probe,
	/* Noise may have slowed its oscillator, by up to 1.5 times. */
	ST703X_COMMON(S6A00XX_ROM_ST7032, 2),
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_st7032, S6A00XX_NAMESPACE);

const struct s6a00xx_chip s6a00xx_st7036 = {
	.name = "st7036",
	.port = {
		.serial = S6A00XX_SERIAL_PLAIN,
		/* Just slow enough that eight clocks outlast an instruction. */
		.serial_hz = 8 * (NSEC_PER_SEC / BYTE_NS) - 1000,
		.serial_write_only = true,
		.strobe_cycle_ns = 400,
		.write_pulse_ns = 200,
		.read_pulse_ns = 500,
		.has_cs = true,
		.has_i2c = true,
	},
	.probe = st7036_probe,
	.resync = st7036_resync,
	ST703X_COMMON(S6A00XX_ROM_ST7036, 1),
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_st7036, S6A00XX_NAMESPACE);
