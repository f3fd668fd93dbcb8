// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar WS0010, in the WEH series of character OLEDs. Its modules have no reset
 * pin, so after a warm restart it is in whatever mode the last program left it.
 *
 * Datasheet: "WS0010 IC Specification", version A, 2011-05-30.
 */
#include <linux/export.h>

#include "../s6a00xx.h"
#include "hd44780-common.h"

/* With bit 3 clear, as here, it shows characters and not graphics. */
#define MODE			0x13
#define MODE_CONVERTER_ON	BIT(2)

/* After this many zero nibbles in a row, the chip expects the low nibble of a byte. */
#define RESYNC_ZEROS		5

/*
 * See s6a00xx_resync_quietly(). If the chip already held a nibble, the usual nibble 6
 * could complete an undefined instruction, such as 16h.
 */
#define QUIET_STROBE_WS0010	0x80

enum {
	REG_MODE = HD44780_REGISTERS,
};

struct ws0010_board {
	u8 font;	/* the last one that was sent */
};

/* The two low bits choose the font. */
static u8 function_set(const struct s6a00xx_controller *ctl)
{
	return s6a00xx_hd44780_function(ctl) | ctl->next.modes.knob[S6A00XX_ROM_BANK];
}

/*
 * The HD44780's nibbles 3, 3, 3, 2 do not work on this chip. It gets five zeros and a 2
 * instead. A chip in 4-bit mode takes the last zero and the 2 as 02h, return home. A
 * chip in 8-bit mode takes the 2 as 20h, which selects 4-bit mode.
 */
static void ws0010_resync(struct s6a00xx_controller *ctl, bool cold)
{
	const struct s6a00xx_protocol *protocol = &ctl->chip->protocol;
	struct s6a00xx_link *link = &ctl->link;
	unsigned int i;

	if (s6a00xx_bus_width(link) == 8) {
		s6a00xx_resync_quietly(ctl, function_set(ctl), QUIET_STROBE_WS0010);
		return;
	}

	for (i = 0; i < RESYNC_ZEROS; i++)
		s6a00xx_strobe(link, 0, protocol->instruction_ns);
	s6a00xx_strobe(link, FUNCTION, protocol->instruction_ns);
}

static void ws0010_update(struct s6a00xx_controller *ctl, bool cold)
{
	const u8 *knob = ctl->next.modes.knob;
	struct ws0010_board *board = ctl->board;
	struct s6a00xx_link *link = &ctl->link;

	/* A chip that has just been powered takes its font only from the first instruction. */
	if (cold)
		s6a00xx_send_on_any_page(link, function_set(ctl));

	/* Later, the font may change only while the display is off. */
	if (cold || board->font != knob[S6A00XX_ROM_BANK]) {
		s6a00xx_send_on_any_page(link, DISPLAY);
		s6a00xx_invalidate_register(link, REG_DISPLAY);
	}
	if (knob[S6A00XX_POWER_DOWN])
		ctl->next.modes.display = false;

	s6a00xx_set_selector(link, S6A00XX_BASIC, function_set(ctl));
	s6a00xx_select_page(link, S6A00XX_BASIC);
	if (!s6a00xx_link_failed(link))
		board->font = knob[S6A00XX_ROM_BANK];

	s6a00xx_set(link, REG_MODE, S6A00XX_BASIC,
		    MODE | (knob[S6A00XX_POWER_DOWN] ? 0 : MODE_CONVERTER_ON));
	s6a00xx_update_basics(ctl, function_set(ctl), false);
}

static int ws0010_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	return s6a00xx_hd44780_read_glass(ctl);
}

static const char * const ws0010_properties[] = { NULL };

const struct s6a00xx_chip s6a00xx_ws0010 = {
	.name = "ws0010",
	.port = {
		.strobe_cycle_ns = 500,
		.strobe_gap_ns = 20,	/* the datasheet sets none, so this is the data hold time */
		.write_pulse_ns = 250,
	},
	.protocol = {
		.ram = {
			[S6A00XX_DDRAM] = { 80, S6A00XX_BASIC, ADDRESS_DDRAM, 0xff },
			[S6A00XX_CGRAM] = { 64, S6A00XX_BASIC, ADDRESS_CGRAM, 0x1f },
		},
		.nominal_hz = 250000,
		/* The datasheet gives a time only for clear: see assumptions.rst. */
		.instruction_ns = 50000,
		.data_ns = 50000,
		.home_ns = 6200000,
		.max_font_width = 5,
		.max_divider = 1,
		.has_longer_lines = true,
	},
	.properties = ws0010_properties,
	.layout = {
		.knobs = BIT(S6A00XX_POWER_DOWN) | BIT(S6A00XX_ROM_BANK),
		.max_rom_bank = 3,
		.glyph_codes = 16,
		.rom = {
			S6A00XX_ROM_WS0010_JAPANESE, S6A00XX_ROM_WS0010_WESTERN_1,
			S6A00XX_ROM_WS0010_RUSSIAN, S6A00XX_ROM_WS0010_WESTERN_2,
		},
		.self_lit = true,
	},
	.bank_has = {
		BIT(S6A00XX_ROM_HD44780_A00), 0, BIT(S6A00XX_ROM_CYRILLIC),
		BIT(S6A00XX_ROM_ST7066_0B),
	},
	.board_size = sizeof(struct ws0010_board),
	.power_on_us = 500000,
	.probe = ws0010_probe,
	.resync = ws0010_resync,
	.update = ws0010_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_ws0010, S6A00XX_NAMESPACE);
