/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs that a chip may have. tables/roms.txt says what each one holds. */
#ifndef S6A00XX_ROM_H
#define S6A00XX_ROM_H

#include "env.h"

enum s6a00xx_rom {
	/* Those that a user can name come first. */
	S6A00XX_ROM_ASCII,	/* unknown beyond printable ASCII */
	S6A00XX_ROM_KS0073,
	S6A00XX_ROM_HD44780_A00,
	S6A00XX_ROM_HD44780_A02,
	S6A00XX_ROM_CYRILLIC,
	S6A00XX_ROM_ST7066_0B,

	S6A00XX_ROM_US2066_A,
	S6A00XX_ROM_US2066_B,
	S6A00XX_ROM_US2066_C,
	S6A00XX_ROM_SSD1803A_A,
	S6A00XX_ROM_SSD1803A_B,
	S6A00XX_ROM_SSD1803A_C,
	S6A00XX_ROM_ST7032,
	S6A00XX_ROM_ST7036,
	S6A00XX_ROM_WS0010_JAPANESE,
	S6A00XX_ROM_WS0010_WESTERN_1,
	S6A00XX_ROM_WS0010_RUSSIAN,
	S6A00XX_ROM_WS0010_WESTERN_2,
	S6A00XX_ROMS
};

/**
 * struct s6a00xx_rom_info - what the driver knows of a character ROM
 * @font: the number of its font. ROMs that hold the same signs share one.
 * @bars: the first of five codes whose blocks are seven dots high, and 5 down to 1
 *	dots wide. It is 0 if the ROM has no such blocks.
 * @low: its letters stand on the last row of dots, not on the row above
 */
struct s6a00xx_rom_info {
	u8 font;
	u8 bars;
	bool low;
};

extern const struct s6a00xx_rom_info s6a00xx_roms[];

/* The words of the property samsung,character-rom, indexed by enum s6a00xx_rom. */
extern const char * const s6a00xx_rom_words[];
extern const unsigned int s6a00xx_rom_word_count;

#endif /* S6A00XX_ROM_H */
