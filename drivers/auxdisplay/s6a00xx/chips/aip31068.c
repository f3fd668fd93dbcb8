// SPDX-License-Identifier: GPL-2.0
/*
 * I-CORE AiP31068, in the Grove, Waveshare and DFRobot 1602 modules. It is an
 * HD44780 with an I2C interface, which cannot be read.
 *
 * Datasheet: "AiP31068 40 SEG / 16 COM Driver & Controller for Dot Matrix LCD/2 or
 * 3 Line Serial Data Interface", version 2013-03-A3.
 */
#include <linux/export.h>

#include "../s6a00xx.h"
#include "hd44780-common.h"

static const char * const aip31068_properties[] = {
	"samsung,continuous-row", NULL
};

const struct s6a00xx_chip s6a00xx_aip31068 = {
	.name = "aip31068",
	.port = { .has_i2c = true, .serial_write_only = true },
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
	.properties = aip31068_properties,
	.layout = { .glyph_codes = 16, .rom = { S6A00XX_ROM_HD44780_A00 } },
	.slowest_hz = S6A00XX_UNDERVOLTED_HZ,
	.probe = s6a00xx_hd44780_probe,
	.update = s6a00xx_hd44780_update,
};
EXPORT_SYMBOL_NS_GPL(s6a00xx_aip31068, S6A00XX_NAMESPACE);
