// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6A0094. It has an instruction set of its own, is never busy, and makes
 * the voltages for its glass.
 *
 * Datasheet: "S6A0094 80 SEG / 34 COM Driver & Controller for STN LCD", Ver. 0.8,
 * March 2001.
 */
#include <linux/bitfield.h>
#include <linux/export.h>
#include <linux/property.h>

#include "../s6a00xx.h"
#include "chip.h"

/* On either page. */
#define DISPLAY			0x30
#define DISPLAY_CURSOR		BIT(3)
#define DISPLAY_BLINK		BIT(2)
#define DISPLAY_RE		BIT(1)
#define DISPLAY_ON		BIT(0)
#define CLOCK			0x40
#define CLOCK_OSCILLATOR	BIT(1)
#define CLOCK_SLEEP		BIT(0)
#define ADDRESS			0x80

/* With RE clear. */
#define BLINK_LINES		0x20
#define POWER			0x50
#define POWER_HIGH		BIT(3)
#define POWER_REGULATOR		BIT(2)
#define POWER_FOLLOWER		BIT(1)
#define POWER_CONVERTER		BIT(0)
#define SYSTEM			0x60
#define SYSTEM_ROM_BANK		GENMASK(3, 2)
#define SYSTEM_MIRROR_Y		BIT(1)
#define SYSTEM_GLYPHS		BIT(0)
#define CONTRAST_ADDRESS	0x08	/* write one byte only: the test register is next */

/* With RE set. */
#define LINE_SHIFT		0x10
#define DOUBLE_HEIGHT		0x20
#define VOLTAGE			0x50
#define VOLTAGE_OWN_RESISTORS	BIT(3)
#define VOLTAGE_QUARTER_BIAS	BIT(2)
#define SYMMETRY		0x60
#define SYMMETRY_MIRROR		BIT(1)

/* Assumed from related chips: the datasheet has its power sequences only as diagrams. */
#define SUPPLY_STEP_US		1000
#define SUPPLY_SETTLE_US	20000

enum {
	REG_BLINK_LINES = S6A00XX_FIRST_REGISTER,
	REG_CLOCK,
	REG_CONTRAST,
	REG_DOUBLE_HEIGHT,
	REG_LINE_SHIFT,
	REG_POWER,
	REG_SYMMETRY,
	REG_SYSTEM,
	REG_VOLTAGE,
};

/* The power modes of table 14. Each takes one more voltage from the board than the last. */
enum {
	MODE_INTERNAL,
	MODE_EXTERNAL_VOUT,
	MODE_EXTERNAL_V0,
	MODE_EXTERNAL,
};

struct s6a0094_board {
	struct s6a00xx_supplies supplies;
	bool external_resistors;
	bool external_clock;
	bool supplies_on;	/* it has been through its power-up */
};

static const u8 supplies_by_mode[] = {
	[MODE_INTERNAL] = POWER_CONVERTER | POWER_REGULATOR | POWER_FOLLOWER,
	[MODE_EXTERNAL_VOUT] = POWER_REGULATOR | POWER_FOLLOWER,
	[MODE_EXTERNAL_V0] = POWER_FOLLOWER,
	[MODE_EXTERNAL] = 0,
};

/* The order of switching on. Each of these circuits feeds the next. */
static const u8 supply_steps[] = {
	0,
	POWER_CONVERTER,
	POWER_CONVERTER | POWER_REGULATOR,
	POWER_CONVERTER | POWER_REGULATOR | POWER_FOLLOWER,
};

static bool set_supplies(struct s6a00xx_controller *ctl, unsigned int step)
{
	const struct s6a0094_board *board = ctl->board;

	return s6a00xx_set(&ctl->link, REG_POWER, S6A00XX_BASIC,
			   POWER | (ctl->next.modes.knob[S6A00XX_HIGH_POWER] ? POWER_HIGH : 0) |
			   (supply_steps[step] & supplies_by_mode[board->supplies.power_mode]));
}

static void step_supplies(struct s6a00xx_controller *ctl, unsigned int step)
{
	if (set_supplies(ctl, step))
		s6a00xx_pause(&ctl->link, SUPPLY_STEP_US);
}

static void power_up(struct s6a00xx_controller *ctl)
{
	struct s6a0094_board *board = ctl->board;
	unsigned int step;

	s6a00xx_set(&ctl->link, REG_CLOCK, S6A00XX_BASIC,
		    CLOCK | (board->external_clock ? 0 : CLOCK_OSCILLATOR));

	/* Going through the steps again would blank a lit screen. */
	if (board->supplies_on) {
		set_supplies(ctl, ARRAY_SIZE(supply_steps) - 1);
		return;
	}

	for (step = 0; step < ARRAY_SIZE(supply_steps); step++)
		step_supplies(ctl, step);
	s6a00xx_pause(&ctl->link, SUPPLY_SETTLE_US);
	board->supplies_on = !s6a00xx_link_failed(&ctl->link);
}

static void power_down(struct s6a00xx_controller *ctl)
{
	struct s6a0094_board *board = ctl->board;
	unsigned int step = board->supplies_on ? ARRAY_SIZE(supply_steps) - 1 : 1;

	while (step--)
		step_supplies(ctl, step);
	board->supplies_on = false;

	s6a00xx_set(&ctl->link, REG_CLOCK, S6A00XX_BASIC, CLOCK | CLOCK_SLEEP);
}

/* Display control also selects the page. Blink needs the cursor on. */
static void update_display(struct s6a00xx_controller *ctl)
{
	const struct s6a0094_board *board = ctl->board;
	const struct s6a00xx_modes *modes = &ctl->next.modes;
	bool lit = modes->display && board->supplies_on && !modes->knob[S6A00XX_POWER_DOWN];
	u8 control = DISPLAY | (lit ? DISPLAY_ON : 0) | (modes->cursor ? DISPLAY_CURSOR : 0) |
		     (modes->blink ? DISPLAY_CURSOR | DISPLAY_BLINK : 0);

	s6a00xx_set_selector(&ctl->link, S6A00XX_BASIC, control);
	s6a00xx_set_selector(&ctl->link, S6A00XX_EXTENDED, control | DISPLAY_RE);
	s6a00xx_select_page(&ctl->link, S6A00XX_BASIC);
}

static void update_modes(struct s6a00xx_controller *ctl)
{
	const struct s6a0094_board *board = ctl->board;
	const u8 *knob = ctl->next.modes.knob;

	s6a00xx_set(&ctl->link, REG_VOLTAGE, S6A00XX_EXTENDED,
		    VOLTAGE | (board->external_resistors ? 0 : VOLTAGE_OWN_RESISTORS) |
		    (board->supplies.bias == 4 ? VOLTAGE_QUARTER_BIAS : 0) | board->supplies.ratio);
	s6a00xx_set(&ctl->link, REG_SYMMETRY, S6A00XX_EXTENDED,
		    SYMMETRY | (knob[S6A00XX_MIRROR_GLYPHS] ? SYMMETRY_MIRROR : 0));
	s6a00xx_set(&ctl->link, REG_LINE_SHIFT, S6A00XX_EXTENDED,
		    LINE_SHIFT | knob[S6A00XX_LINE_SHIFT]);
	s6a00xx_set(&ctl->link, REG_DOUBLE_HEIGHT, S6A00XX_EXTENDED,
		    DOUBLE_HEIGHT | knob[S6A00XX_DOUBLE_HEIGHT_ROWS]);
	s6a00xx_set(&ctl->link, REG_BLINK_LINES, S6A00XX_BASIC,
		    BLINK_LINES | knob[S6A00XX_BLINK_ROWS]);
	s6a00xx_set(&ctl->link, REG_SYSTEM, S6A00XX_BASIC,
		    SYSTEM | FIELD_PREP(SYSTEM_ROM_BANK, knob[S6A00XX_ROM_BANK]) |
		    (knob[S6A00XX_MIRROR_Y] ? SYSTEM_MIRROR_Y : 0) | SYSTEM_GLYPHS);
	s6a00xx_set_at_address(&ctl->link, REG_CONTRAST, ADDRESS | CONTRAST_ADDRESS,
			       knob[S6A00XX_CONTRAST]);
}

static void s6a0094_update(struct s6a00xx_controller *ctl, bool cold)
{
	struct s6a0094_board *board = ctl->board;

	if (cold)
		board->supplies_on = false;

	update_display(ctl);
	update_modes(ctl);
	s6a00xx_update_rams(&ctl->link, &ctl->next);

	if (ctl->next.modes.knob[S6A00XX_POWER_DOWN])
		power_down(ctl);
	else
		power_up(ctl);

	update_display(ctl);
}

static int read_supplies(struct s6a00xx_controller *ctl)
{
	static const char * const modes[] = {
		[MODE_INTERNAL] = "internal",
		[MODE_EXTERNAL_VOUT] = "external-vout",
		[MODE_EXTERNAL_V0] = "external-v0",
		[MODE_EXTERNAL] = "external",
	};
	/* In the order of IR1 and IR0. */
	static const u32 ratios[] = { 281, 327, 350, 300 };
	static const struct s6a00xx_supply_choices choices = {
		.max_bias = 5,
		.power_modes = modes,
		.power_mode_count = ARRAY_SIZE(modes),
		.ratios = ratios,
		.ratio_count = ARRAY_SIZE(ratios),
	};
	struct s6a0094_board *board = ctl->board;
	struct device *dev = ctl->dev;

	board->supplies.bias = 5;
	board->external_resistors = device_property_read_bool(dev, "samsung,external-resistors");
	board->external_clock = device_property_read_bool(dev, "samsung,external-clock");

	return s6a00xx_read_supplies(ctl, &choices, &board->supplies);
}

static int s6a0094_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const struct s6a00xx_limits limits = {
		"2, 3 or 4", .columns = { { 0, 16, 16, 16 } }, .icons = { 160 },
	};
	int ret;

	ret = read_supplies(ctl);
	if (ret)
		return ret;

	ret = s6a00xx_read_contrast(ctl, start, 16);
	if (ret)
		return ret;

	ret = s6a00xx_read_size(ctl, &limits, false);
	if (ret)
		return ret;

	s6a00xx_set_lines(ctl, 5, 16, 16);
	start->knob[S6A00XX_MIRROR_Y] = device_property_read_bool(ctl->dev,
								  "samsung,reverse-commons");
	return 0;
}

static const char * const s6a0094_properties[] = {
	"samsung,bias", "samsung,contrast", "samsung,external-clock",
	"samsung,external-resistors", "samsung,power-mode",
	"samsung,regulator-ratio-percent", "samsung,reverse-commons", NULL
};

const struct s6a00xx_chip s6a00xx_s6a0094 = {
	.name = "s6a0094",
	.port = {
		.serial = S6A00XX_SERIAL_PLAIN,
		.serial_write_only = true,
		.strobe_cycle_ns = 650,
		.has_80_series = true,
		.has_cs = true,
	},
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS | 0x30, 0xff },
			[S6A00XX_CGRAM] = { 48, S6A00XX_EXTENDED, ADDRESS, 0x1f },
			[S6A00XX_ICONRAM] = { 32, S6A00XX_EXTENDED, ADDRESS | 0x60, 0xdf },
		},
		.nominal_hz = 270000,
		.max_font_width = 5,
		.max_divider = 1,
		.dummy_read = true,
		.low_nibble_first = true,
	},
	.properties = s6a0094_properties,
	.layout = {
		.knobs = BIT(S6A00XX_BLINK_ROWS) | BIT(S6A00XX_CONTRAST) |
			 BIT(S6A00XX_DOUBLE_HEIGHT_ROWS) | BIT(S6A00XX_HIGH_POWER) |
			 BIT(S6A00XX_LINE_SHIFT) | BIT(S6A00XX_MIRROR_GLYPHS) |
			 BIT(S6A00XX_MIRROR_Y) | BIT(S6A00XX_POWER_DOWN) | BIT(S6A00XX_ROM_BANK),
		.max_contrast = 31,
		.max_rom_bank = 3,
		.glyph_codes = 6,
		.rom = { [0 ... 3] = S6A00XX_ROM_ASCII },
		.blink_all = BIT(7) | BIT(6),
		.blink_reverse = BIT(7),
	},
	.board_size = sizeof(struct s6a0094_board),
	.reset_us = 1000,	/* assumed, like the supply times */
	.after_reset_us = 1000,
	.probe = s6a0094_probe,
	.update = s6a0094_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_s6a0094, S6A00XX_NAMESPACE);
