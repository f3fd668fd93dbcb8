// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps track of the display shift. No instruction sets it or reads it: it can
 * only be stepped left or right, or cleared by return home.
 */
#include <linux/string.h>

#include "link.h"

bool s6a00xx_shift_is_known(const struct s6a00xx_link *link)
{
	return link->shown.shift_known;
}

/* How many cells to the left each of the S6A00XX_MAX_LINES lines was last shifted. */
const u8 *s6a00xx_get_shift(const struct s6a00xx_link *link)
{
	return link->shown.shift;
}

/* The caller sends the instructions that take the line there. */
void s6a00xx_record_shift(struct s6a00xx_link *link, unsigned int line, u8 shift)
{
	link->shown.shift[line] = shift;
}

void s6a00xx_invalidate_shift(struct s6a00xx_link *link)
{
	link->shown.shift_known = false;
}

void s6a00xx_return_home(struct s6a00xx_link *link, u8 instruction)
{
	s6a00xx_send_slow(link, S6A00XX_BASIC, instruction);
	memset(link->shown.shift, 0, sizeof(link->shown.shift));
	link->shown.shift_known = true;
}
