// SPDX-License-Identifier: GPL-2.0
/*
 * WiseChip US2066, in character OLEDs. Its pins set the bus width, so it has no resync.
 *
 * Datasheet: "US2066 100 x 32 OLED/PLED Segment/Common Driver with Controller For
 * 20x4 Characters". It states no revision.
 */
#include <linux/export.h>
#include <linux/property.h>

#include "../s6a00xx.h"
#include "ssd1803-common.h"

/* With RE set. */
#define SET_REGULATOR		0x71	/* its argument is a data byte */
#define REGULATOR_ON		0x5c
#define OLED_PAGE_OFF		0x78
#define OLED_PAGE_ON		0x79

/* On the OLED page. The argument of each is another instruction byte. */
#define FADE			0x23
#define FADE_OUT		0x20
#define FADE_BLINK		0x30
#define CONTRAST		0x81
#define CLOCK			0xd5
#define PHASES			0xd9
#define SEGMENTS		0xda
#define SEGMENTS_SWAP_HALVES	BIT(5)
#define SEGMENTS_ALTERNATE	BIT(4)
#define VCOMH			0xdb
#define PINS			0xdc
#define PINS_EXTERNAL_VSL	BIT(7)
#define PINS_GPIO_LOW		0x02
#define PINS_GPIO_HIGH		0x03

enum {
	REG_CLOCK = SSD1803_REGISTERS,
	REG_CONTRAST,
	REG_FADE,
	REG_PHASES,
	REG_PINS,
	REG_REGULATOR,
	REG_SEGMENTS,
	REG_VCOMH,
};

/* The arguments of those instructions that depend only on the board. */
struct us2066_board {
	u8 clock;
	u8 phases;
	u8 pins;
	u8 regulator;
	u8 segments;
	u8 vcomh;
};

static u8 fade_mode(const u8 *knob)
{
	return (knob[S6A00XX_FADE_BLINK] ? FADE_BLINK : knob[S6A00XX_FADE_OUT] ? FADE_OUT : 0) |
	       knob[S6A00XX_FADE_INTERVAL];
}

static void update_oled_page(struct s6a00xx_controller *ctl)
{
	const struct us2066_board *board = ctl->board;
	const u8 *knob = ctl->next.modes.knob;
	struct s6a00xx_link *link = &ctl->link;
	const struct {
		u8 reg, instruction, argument;
	} settings[] = {
		{ REG_CLOCK, CLOCK, board->clock },
		{ REG_SEGMENTS, SEGMENTS, board->segments },
		{ REG_PINS, PINS, board->pins },
		{ REG_CONTRAST, CONTRAST, knob[S6A00XX_CONTRAST] },
		{ REG_PHASES, PHASES, board->phases },
		{ REG_VCOMH, VCOMH, board->vcomh },
		{ REG_FADE, FADE, fade_mode(knob) },
	};
	bool on_page = false;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		if (!s6a00xx_cache_update(link, settings[i].reg, settings[i].argument))
			continue;

		if (!on_page)
			s6a00xx_send(link, S6A00XX_EXTENDED, OLED_PAGE_ON);
		on_page = true;
		s6a00xx_send_pair(link, settings[i].instruction, false, settings[i].argument);
	}

	if (on_page)
		s6a00xx_send_on_any_page(link, OLED_PAGE_OFF);
}

/*
 * On the OLED page the chip ignores ordinary instructions, so leave that page first.
 * It takes two tries, since the chip may swallow the first as an argument. A chip
 * that is on another page takes both as addresses, which does no harm.
 */
static void us2066_find_page(struct s6a00xx_controller *ctl)
{
	s6a00xx_send_on_any_page(&ctl->link, OLED_PAGE_OFF);
	s6a00xx_send_on_any_page(&ctl->link, OLED_PAGE_OFF);
}

static void us2066_update(struct s6a00xx_controller *ctl, bool cold)
{
	const struct us2066_board *board = ctl->board;

	if (!s6a00xx_page_is_known(&ctl->link))
		us2066_find_page(ctl);

	s6a00xx_ssd1803_update_modes(ctl, cold, false);
	s6a00xx_ssd1803_set_with_data(ctl, REG_REGULATOR, SET_REGULATOR, board->regulator);
	update_oled_page(ctl);
	s6a00xx_ssd1803_update_rows(ctl);
	s6a00xx_ssd1803_update_display(ctl);
	s6a00xx_select_page(&ctl->link, S6A00XX_BASIC);
}

/* The defaults are Newhaven's, for its NHD-0420CW. */
static int read_drive(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	u32 level = 7, divider = 1, phase1 = 1, phase2 = 15, vcomh = 4;
	struct us2066_board *board = ctl->board;
	int ret;

	ret = s6a00xx_read_number(ctl, "wisechip,oscillator-level", 0, 15, &level);
	if (ret)
		return ret;

	ret = s6a00xx_read_number(ctl, "wisechip,clock-divider", 1, 16, &divider);
	if (ret)
		return ret;

	ret = s6a00xx_read_number(ctl, "wisechip,phase1-period", 0, 15, &phase1);
	if (ret)
		return ret;

	ret = s6a00xx_read_number(ctl, "wisechip,phase2-period", 1, 15, &phase2);
	if (ret)
		return ret;

	ret = s6a00xx_read_number(ctl, "wisechip,vcomh-level", 0, 4, &vcomh);
	if (ret)
		return ret;

	board->clock = level << 4 | (divider - 1);
	board->phases = phase2 << 4 | phase1;
	board->vcomh = vcomh << 4;

	return s6a00xx_read_contrast(ctl, start, 127);
}

static int read_wiring(struct s6a00xx_controller *ctl)
{
	bool gpio_high = device_property_read_bool(ctl->dev, "wisechip,gpio-high");
	bool gpio_low = device_property_read_bool(ctl->dev, "wisechip,gpio-low");
	struct us2066_board *board = ctl->board;

	if (gpio_high && gpio_low)
		return s6a00xx_refuse(ctl, "%s and %s: only one is allowed\n", "wisechip,gpio-high",
				      "wisechip,gpio-low");

	board->pins = gpio_high ? PINS_GPIO_HIGH : gpio_low ? PINS_GPIO_LOW : 0;
	if (device_property_read_bool(ctl->dev, "wisechip,external-vsl"))
		board->pins |= PINS_EXTERNAL_VSL;
	if (!device_property_read_bool(ctl->dev, "wisechip,sequential-segments"))
		board->segments |= SEGMENTS_ALTERNATE;
	if (device_property_read_bool(ctl->dev, "wisechip,swap-segment-halves"))
		board->segments |= SEGMENTS_SWAP_HALVES;

	/* By default the regulator stays on, as after a reset. That suits both 3.3 V and 5 V. */
	if (!device_property_read_bool(ctl->dev, "wisechip,regulator-off"))
		board->regulator = REGULATOR_ON;

	return 0;
}

static int us2066_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	int ret;

	ret = s6a00xx_ssd1803_probe(ctl, start);
	if (ret)
		return ret;

	ret = read_drive(ctl, start);
	if (ret)
		return ret;

	return read_wiring(ctl);
}

static const char * const us2066_properties[] = {
	"samsung,contrast", "samsung,font-width", "samsung,reverse-commons",
	"samsung,reverse-segments", "wisechip,clock-divider", "wisechip,external-vsl",
	"wisechip,gpio-high", "wisechip,gpio-low", "wisechip,oscillator-level",
	"wisechip,phase1-period", "wisechip,phase2-period", "wisechip,regulator-off",
	"wisechip,sequential-segments", "wisechip,swap-segment-halves", "wisechip,vcomh-level",
	NULL
};

const struct s6a00xx_chip s6a00xx_us2066 = {
	.name = "us2066",
	.port = {
		.serial = S6A00XX_SERIAL_FRAMED,
		.strobe_cycle_ns = 1000,
		.has_80_series = true,
		.has_cs = true,
		.has_i2c = true,
	},
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0xff },
		},
		.nominal_hz = 454000,
		.instruction_ns = SSD1803_BYTE_NS,
		.data_ns = SSD1803_BYTE_NS,
		.home_ns = SSD1803_HOME_NS,
		.max_font_width = 6,
		.max_divider = 1,
		.special_bit = FUNCTION_SPECIAL,
		.dummy_read = true,
	},
	.properties = us2066_properties,
	.layout = {
		.knobs = SSD1803_KNOBS | BIT(S6A00XX_FADE_BLINK) | BIT(S6A00XX_FADE_INTERVAL) |
			 BIT(S6A00XX_FADE_OUT),
		.max_contrast = 255,
		.max_rom_bank = 2,
		.glyph_codes = 16,
		.rom = { S6A00XX_ROM_US2066_A, S6A00XX_ROM_US2066_B, S6A00XX_ROM_US2066_C },
		.self_lit = true,
	},
	.bank_has = SSD1803_BANKS,
	.board_size = sizeof(struct us2066_board),
	.reset_us = 10,	/* 3 us will do, but a delay may end one timer step early */
	.after_reset_us = 1000,
	.shifts = true,
	.probe = us2066_probe,
	.update = us2066_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_us2066, S6A00XX_NAMESPACE);
