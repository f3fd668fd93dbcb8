/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that the KS0073 added, and that its successors kept. */
#ifndef S6A00XX_KS0073_COMMON_H
#define S6A00XX_KS0073_COMMON_H

#include <linux/string.h>

#include "hd44780-common.h"

/* With RE set. */
#define POWER_DOWN		0x02

enum {
	REG_POWER_DOWN = HD44780_REGISTERS,
	REG_DIRECTION,
	REG_EXTENDED,
	REG_ENABLED_ROWS,
	REG_SCROLL_DOTS,
	KS0073_REGISTERS
};

static inline bool is_shifted(const u8 *shift)
{
	return memchr_inv(shift, 0, S6A00XX_MAX_LINES);
}

/**
 * struct s6a00xx_row_switches - the bits that enable shift (DS) or scroll (HS) for each row
 * @page: where their instruction is
 * @bits: how many of those bits belong to one row
 */
struct s6a00xx_row_switches {
	enum s6a00xx_page page;
	unsigned int bits;
};

void s6a00xx_update_extended(struct s6a00xx_controller *ctl);
void s6a00xx_update_rows(struct s6a00xx_controller *ctl,
			 const struct s6a00xx_row_switches *switches);

#endif /* S6A00XX_KS0073_COMMON_H */
