// SPDX-License-Identifier: GPL-2.0
/* What user space knows of each model and board. */
#include <stdio.h>

#include "panel.h"

/* Each at its slowest clock, if that matters. */
const struct chip_kind chips[LCDSIM_MODELS] = {
	[LCDSIM_S6A0072] = { "samsung,s6a0072", 190000, LCDSIM_FONT_ASCII },
	[LCDSIM_S6A0073] = { "samsung,s6a0073", 190000, LCDSIM_FONT_KS0073 },
	[LCDSIM_KS0074] = { "samsung,ks0074", 190000, LCDSIM_FONT_KS0073 },
	[LCDSIM_S6A0094] = { "samsung,s6a0094", 270000, LCDSIM_FONT_ASCII },
	[LCDSIM_S6A0069] = { "samsung,s6a0069", 190000, LCDSIM_FONT_A00 },
	[LCDSIM_SSD1803A] = { "solomon,ssd1803a", 480000, LCDSIM_FONT_SSD1803A_A },
	[LCDSIM_US2066] = { "wisechip,us2066", 454000, LCDSIM_FONT_US2066_A },
};

const char *backpack_word(enum lcdsim_backpack backpack)
{
	const struct lcdsim_board *board = &lcdsim_boards[backpack];
	static char word[32];

	snprintf(word, sizeof(word), "%s%s", board->expander == LCDSIM_MCP23017 ? "" : "backpack=",
		 board->name);
	return word;
}
