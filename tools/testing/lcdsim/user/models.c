// SPDX-License-Identifier: GPL-2.0
/* The table of models. The suites that try every chip take their panels from here. */
#include <stdio.h>
#include <string.h>

#include "models.h"

const struct model models[LCDSIM_MODELS] = {
	[LCDSIM_S6A0072] = {
		.compatible = "samsung,s6a0072",
		.oscillator_hz = 190000,
		.font = LCDSIM_FONT_ASCII,
		.panels = { "4bit 8x2", "8bit 16x1", "backpack 16x1" },
	},
	[LCDSIM_S6A0073] = {
		.compatible = "samsung,s6a0073",
		.oscillator_hz = 190000,
		.font = LCDSIM_FONT_KS0073,
		.panels = { "spi 20x4", "4bit 20x4", "8bit 24x1", "backpack 20x4" },
	},
	[LCDSIM_KS0074] = {
		.compatible = "samsung,ks0074",
		.oscillator_hz = 190000,
		.font = LCDSIM_FONT_KS0073,
		.panels = { "spi 16x2", "4bit 16x4", "8bit 32x1" },
	},
	[LCDSIM_S6A0094] = {
		.compatible = "samsung,s6a0094",
		.oscillator_hz = 270000,
		.font = LCDSIM_FONT_ASCII,
		.spi_has_rs = true,
		.contrast = 7,
		.panels = { "spi 16x4", "4bit 16x4 reset", "8bit-80 16x2" },
	},
	[LCDSIM_S6A0069] = {
		.compatible = "samsung,s6a0069",
		.oscillator_hz = 190000,
		.font = LCDSIM_FONT_A00,
		.panels = { "backpack 16x2", "4bit 20x4", "8bit 40x2" },
	},
	[LCDSIM_SSD1803A] = {
		.compatible = "solomon,ssd1803a",
		.oscillator_hz = 480000,
		.font = LCDSIM_FONT_SSD1803A_A,
		.i2c_address = 0x3c,
		.contrast = 45,
		.panels = { "spi 20x4", "4bit 20x4", "8bit 20x2", "i2c-native 16x4" },
	},
	[LCDSIM_US2066] = {
		.compatible = "wisechip,us2066",
		.oscillator_hz = 454000,
		.font = LCDSIM_FONT_US2066_A,
		.i2c_address = 0x3c,
		.contrast = 45,
		.panels = { "spi 20x4", "4bit 16x2 reset", "8bit 16x2", "i2c-native 20x2" },
	},
	[LCDSIM_AIP31068] = {
		.compatible = "icore,aip31068",
		.oscillator_hz = 190000,
		.font = LCDSIM_FONT_A00,
		.i2c_address = 0x3e,
		.panels = { "i2c-native 16x2", "i2c-native 20x4 i2c-hz=400000" },
	},
	[LCDSIM_ST7032] = {
		.compatible = "sitronix,st7032",
		.oscillator_hz = 350000,
		.font = LCDSIM_FONT_ST7032,
		.i2c_address = 0x3e,
		.contrast = 36,
		.panels = { "i2c-native 8x2", "i2c-native 16x2 reset i2c-hz=400000" },
	},
	[LCDSIM_ST7036] = {
		.compatible = "sitronix,st7036",
		.oscillator_hz = 350000,
		.font = LCDSIM_FONT_ST7036,
		.i2c_address = 0x3c,
		.spi_has_rs = true,
		.contrast = 22,
		.panels = { "spi 16x3 reset", "4bit 16x2", "8bit 8x1", "i2c-native 20x2" },
	},
	[LCDSIM_WS0010] = {
		.compatible = "winstar,ws0010",
		.oscillator_hz = 250000,
		.font = LCDSIM_FONT_WS0010_JAPANESE,
		.slow_start_ms = 500,
		.panels = { "backpack 20x2", "4bit 16x2", "8bit 20x4" },
	},
};

const struct light lights[] = {
	{ "grove", LCDSIM_PCA9633, 0x62 },
	{ "grove-v5", LCDSIM_GROVE_V5, 0x30 },
	{ "waveshare-rgb", LCDSIM_PCA9633, 0x60 },
	{ "waveshare-white", LCDSIM_WAVESHARE_WHITE, 0x6b },
	{ "dfrobot", LCDSIM_PCA9633, 0x60 },
	{ "dfrobot-v11", LCDSIM_DFROBOT_V11, 0x6b },
	{ "dfrobot-v2", LCDSIM_DFROBOT_V2, 0x2d },
	{ "dfrobot-0x30", LCDSIM_DFROBOT_0X30, 0x30 },
	{ "dot3k", LCDSIM_DOT3K, 0x54 },
	{ "dothat", LCDSIM_DOTHAT, 0x54 },
	{ }
};

const char *model_name(enum lcdsim_model model)
{
	return strchr(models[model].compatible, ',') + 1;
}

const char *backpack_word(enum lcdsim_backpack backpack)
{
	const struct lcdsim_board *board = &lcdsim_boards[backpack];
	static char word[32];

	snprintf(word, sizeof(word), "%s%s", board->expander == LCDSIM_MCP23017 ? "" : "backpack=",
		 board->name);
	return word;
}
