/* SPDX-License-Identifier: GPL-2.0 */
/* What the SSD1803A and the US2066 have in common, beyond the KS0073. */
#ifndef S6A00XX_SSD1803_COMMON_H
#define S6A00XX_SSD1803_COMMON_H

#include "ks0073-common.h"

#define FUNCTION_SPECIAL	BIT(0)	/* IS */

/* With RE set. Its argument is a data byte. */
#define SELECT_ROM		0x72

/* The datasheets give no times. These are from drivers for real panels: see assumptions.rst. */
#define SSD1803_BYTE_NS		20000
#define SSD1803_HOME_NS		2000000

enum {
	REG_HEIGHT = KS0073_REGISTERS,
	REG_ROM,
	SSD1803_REGISTERS
};

#define SSD1803_KNOBS								\
	(BIT(S6A00XX_CONTRAST) | BIT(S6A00XX_CURSOR_INVERT) |			\
	 BIT(S6A00XX_FONT_WIDTH) | BIT(S6A00XX_GLYPH_BLINK) |			\
	 BIT(S6A00XX_MIRROR_X) | BIT(S6A00XX_MIRROR_Y) |			\
	 BIT(S6A00XX_POWER_DOWN) | BIT(S6A00XX_REVERSE) | BIT(S6A00XX_ROM_BANK) | \
	 BIT(S6A00XX_SCROLL_DOTS) | BIT(S6A00XX_SCROLL_ROWS) | BIT(S6A00XX_SHIFT_ROWS))

/* ROM B has the Cyrillic capitals and Latin-1, as A02 does, and ROM C has A00's katakana. */
#define SSD1803_BANKS {								\
	BIT(S6A00XX_ROM_KS0073),						\
	BIT(S6A00XX_ROM_CYRILLIC) | BIT(S6A00XX_ROM_HD44780_A02),		\
	BIT(S6A00XX_ROM_HD44780_A00),						\
}

int s6a00xx_ssd1803_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start);
u8 s6a00xx_ssd1803_function(const struct s6a00xx_controller *ctl, enum s6a00xx_page page);
void s6a00xx_ssd1803_set_with_data(struct s6a00xx_controller *ctl, unsigned int reg, u8 instruction,
				   u8 argument);
void s6a00xx_ssd1803_update_modes(struct s6a00xx_controller *ctl, bool cold, bool high_bias_bit);
void s6a00xx_ssd1803_update_rows(struct s6a00xx_controller *ctl);
void s6a00xx_ssd1803_update_display(struct s6a00xx_controller *ctl);

#endif /* S6A00XX_SSD1803_COMMON_H */
