// SPDX-License-Identifier: GPL-2.0
/*
 * Solomon Systech SSD1803A, in the EA DOGM204, DOGS164 and DOGS104. It makes the
 * voltages for its glass.
 *
 * Datasheet: "SSD1803A 100 x 34 STN LCD Segment / Common Mono Driver with
 * Controller", Rev 2.0, May 2011.
 */
#include <linux/export.h>

#include "../s6a00xx.h"
#include "ssd1803-common.h"

/* With IS set and RE clear. */
#define CLOCK			0x10
#define CLOCK_BIAS		BIT(3)	/* BS0 */
#define ADDRESS_SEGRAM		0x40
#define POWER			0x50
#define POWER_ICONS		BIT(3)
#define POWER_BOOSTER		BIT(2)
#define FOLLOWER		0x60
#define FOLLOWER_DIVIDER	BIT(3)
#define CONTRAST		0x70	/* its low four bits; the other two go with POWER */

/* With RE set. Its argument is a data byte. */
#define SET_TEMPERATURE		0x76

/* The waits in the recommended power-off sequence. */
#define DISCHARGE_US		25000
#define OFF_STEP_US		1000

/*
 * See s6a00xx_resync_quietly(). This one makes a healthy chip set a DDRAM address. If the
 * chip already held a nibble, the usual 6 could complete SET_TEMPERATURE, and most other
 * values could set a double-height format that not every mode allows.
 */
#define QUIET_STROBE_SSD1803A	0xe0

#define USUAL_CLOCK		3	/* 540 kHz */

enum {
	REG_CLOCK = SSD1803_REGISTERS,
	REG_CONTRAST,
	REG_FOLLOWER,
	REG_POWER,
	REG_TEMPERATURE,
};

enum { MODE_INTERNAL, MODE_EXTERNAL_V0, MODE_EXTERNAL };

/* @clock and @temperature are indexes into their tables in read_supplies(). */
struct ssd1803a_board {
	struct s6a00xx_supplies supplies;
	u32 clock;
	u32 temperature;
};

/* The standard sequence fails if the chip is waiting for an argument. The quiet one does not. */
static void ssd1803a_resync(struct s6a00xx_controller *ctl, bool cold)
{
	u8 function = s6a00xx_ssd1803_function(ctl, S6A00XX_EXTENDED);

	s6a00xx_resync_quietly(ctl, function, QUIET_STROBE_SSD1803A);
	if (cold)
		s6a00xx_resync_standard(ctl, function);
}

static void update_supplies(struct s6a00xx_controller *ctl)
{
	static const u8 temperature_codes[] = { 2, 4, 6, 7 };
	const struct ssd1803a_board *board = ctl->board;
	const struct s6a00xx_supplies *supplies = &board->supplies;
	const struct s6a00xx_image *next = &ctl->next;
	struct s6a00xx_link *link = &ctl->link;
	bool icons = memchr_inv(next->ram.iconram, 0,
				ctl->layout.ram_size[S6A00XX_ICONRAM]);
	bool on = !next->modes.powering_off;
	u8 contrast = on ? next->modes.knob[S6A00XX_CONTRAST] : 0;

	s6a00xx_ssd1803_set_with_data(ctl, REG_TEMPERATURE, SET_TEMPERATURE,
				      temperature_codes[board->temperature]);

	/* BS1 and BS0 are 00 for a bias of 1/5, 01 for 1/4, 10 for 1/7 and 11 for 1/6. */
	s6a00xx_set(link, REG_CLOCK, S6A00XX_SPECIAL,
		    CLOCK | (supplies->bias % 2 ? 0 : CLOCK_BIAS) | board->clock);
	/* The clock is now known, so waits need no longer allow for the slowest one. */
	s6a00xx_set_slowdown(link, S6A00XX_CLOCK_DIVIDER, 1);
	s6a00xx_set(link, REG_FOLLOWER, S6A00XX_SPECIAL,
		    FOLLOWER | (supplies->power_mode != MODE_EXTERNAL ? FOLLOWER_DIVIDER : 0) |
		    (on ? supplies->ratio : 0));
	s6a00xx_set(link, REG_POWER, S6A00XX_SPECIAL,
		    POWER | (icons ? POWER_ICONS : 0) |
		    (on && supplies->power_mode == MODE_INTERNAL ? POWER_BOOSTER : 0) |
		    contrast >> 4);
	s6a00xx_set(link, REG_CONTRAST, S6A00XX_SPECIAL, CONTRAST | (contrast & 0xf));
}

static void pause_if_powering_off(struct s6a00xx_controller *ctl, unsigned int us)
{
	if (ctl->next.modes.powering_off)
		s6a00xx_pause(&ctl->link, us);
}

/* The display goes off before the chip sleeps, and on after it wakes. */
static void ssd1803a_update(struct s6a00xx_controller *ctl, bool cold)
{
	bool asleep = ctl->next.modes.knob[S6A00XX_POWER_DOWN];
	const struct ssd1803a_board *board = ctl->board;
	struct s6a00xx_link *link = &ctl->link;

	s6a00xx_ssd1803_update_modes(ctl, cold, board->supplies.bias > 5);
	if (!asleep)
		s6a00xx_set(link, REG_POWER_DOWN, S6A00XX_EXTENDED, POWER_DOWN);

	update_supplies(ctl);
	pause_if_powering_off(ctl, DISCHARGE_US);
	s6a00xx_ssd1803_update_rows(ctl);
	s6a00xx_ssd1803_update_display(ctl);
	pause_if_powering_off(ctl, OFF_STEP_US);

	if (asleep)
		s6a00xx_set(link, REG_POWER_DOWN, S6A00XX_EXTENDED, POWER_DOWN | 1);
	s6a00xx_select_page(link, S6A00XX_BASIC);
	pause_if_powering_off(ctl, OFF_STEP_US);
}

/* The defaults are those of the EA module that has this width. */
static int read_supplies(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	static const char * const modes[] = { "internal", "external-v0", "external" };
	static const u32 ratios[] = { 190, 220, 260, 300, 360, 440, 530, 650 };
	static const u32 temperatures[] = { 500, 1000, 1500, 2000 };
	static const u32 clocks[] = {
		420000, 460000, 500000, 540000, 580000, 620000, 640000, 680000
	};
	static const struct s6a00xx_supply_choices choices = {
		.max_bias = 7,
		.power_modes = modes,
		.power_mode_count = ARRAY_SIZE(modes),
		.ratios = ratios,
		.ratio_count = ARRAY_SIZE(ratios),
	};
	unsigned int columns = ctl->layout.columns[0];
	struct ssd1803a_board *board = ctl->board;
	int ret;

	board->supplies.bias = 6;
	board->supplies.ratio = columns == 16 ? 4 : 6;
	board->clock = USUAL_CLOCK;

	ret = s6a00xx_read_supplies(ctl, &choices, &board->supplies);
	if (ret)
		return ret;

	ret = s6a00xx_read_choice(ctl, "solomon,oscillator-hz", clocks, ARRAY_SIZE(clocks),
				  &board->clock);
	if (ret)
		return ret;

	ret = s6a00xx_read_choice(ctl, "solomon,temperature-coefficient-ppm", temperatures,
				  ARRAY_SIZE(temperatures), &board->temperature);
	if (ret)
		return ret;

	/*
	 * Waits are lengthened for a slower clock, but not shortened for a faster one,
	 * since an unnoticed reset would put the chip back on its default clock.
	 */
	if (board->clock < USUAL_CLOCK)
		s6a00xx_slow_oscillator(&ctl->link, clocks[USUAL_CLOCK] / 1000,
					clocks[board->clock] / 1000);

	return s6a00xx_read_contrast(ctl, start, columns == 10 || columns == 16 ? 42 : 50);
}

static int ssd1803a_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	int ret;

	ret = s6a00xx_ssd1803_probe(ctl, start);
	if (ret)
		return ret;

	ctl->layout.icons[0] = 80;
	ctl->layout.icons[1] = 96;

	return read_supplies(ctl, start);
}

static const char * const ssd1803a_properties[] = {
	"samsung,bias", "samsung,contrast", "samsung,font-width", "samsung,power-mode",
	"samsung,regulator-ratio-percent", "samsung,reverse-commons", "samsung,reverse-segments",
	"solomon,oscillator-hz", "solomon,temperature-coefficient-ppm", NULL
};

const struct s6a00xx_chip s6a00xx_ssd1803a = {
	.name = "ssd1803a",
	.port = {
		.serial = S6A00XX_SERIAL_FRAMED,
		.strobe_cycle_ns = 1000,
		.has_cs = true,
		.has_i2c = true,
	},
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0xff },
			[S6A00XX_ICONRAM] = { 16, S6A00XX_SPECIAL, ADDRESS_SEGRAM, 0xff },
		},
		.nominal_hz = 480000,
		.instruction_ns = SSD1803_BYTE_NS,
		.data_ns = SSD1803_BYTE_NS,
		.home_ns = SSD1803_HOME_NS,
		.max_font_width = 6,
		.max_divider = 2,	/* noise may have chosen the slowest clock */
		.special_bit = FUNCTION_SPECIAL,
		.dummy_read = true,
	},
	.properties = ssd1803a_properties,
	.layout = {
		.knobs = SSD1803_KNOBS,
		.max_contrast = 63,
		.max_rom_bank = 2,
		.glyph_codes = 16,
		.rom = { S6A00XX_ROM_SSD1803A_A, S6A00XX_ROM_SSD1803A_B, S6A00XX_ROM_SSD1803A_C },
		.blink_first = BIT(6),
		.blink_all = BIT(7),
	},
	.bank_has = SSD1803_BANKS,
	.board_size = sizeof(struct ssd1803a_board),
	.reset_us = 10000,
	.after_reset_us = 1000,
	.shifts = true,
	.probe = ssd1803a_probe,
	.resync = ssd1803a_resync,
	.update = ssd1803a_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_ssd1803a, S6A00XX_NAMESPACE);
