// SPDX-License-Identifier: GPL-2.0
/*
 * The two controllers of a 40x4. Both are normally selected, so they get the same
 * instructions and glyphs, and the link treats them as one chip. While one is selected
 * alone, its busy time is tracked separately, so that it can be written while the other is
 * busy.
 */
#include <linux/minmax.h>

#include "link.h"

static void put_pace_aside(const struct s6a00xx_link *link, struct s6a00xx_half *half)
{
	half->sent_at = link->sent_at;
	half->ready_at = link->ready_at;
	half->may_poll = link->may_poll;
	if (link->bus->halves != S6A00XX_BOTH)
		half->poll_lead = link->poll_lead;
}

/*
 * Sends what follows to S6A00XX_UPPER, S6A00XX_LOWER or S6A00XX_BOTH. Whoever selects one
 * alone selects both again when done. On a bus with one controller this does nothing.
 */
void s6a00xx_select_halves(struct s6a00xx_link *link, unsigned int halves)
{
	struct s6a00xx_half *upper = &link->half[0], *lower = &link->half[1];
	const struct s6a00xx_half *first = halves & S6A00XX_UPPER ? upper : lower;
	const struct s6a00xx_half *last = halves & S6A00XX_LOWER ? lower : upper;
	struct s6a00xx_bus *bus = link->bus;

	if (!bus->halves)
		return;

	if (bus->halves & S6A00XX_UPPER)
		put_pace_aside(link, upper);
	if (bus->halves & S6A00XX_LOWER)
		put_pace_aside(link, lower);

	bus->halves = halves;
	link->sent_at = max(first->sent_at, last->sent_at);
	link->ready_at = max(first->ready_at, last->ready_at);
	link->may_poll = first->may_poll && halves != S6A00XX_BOTH;
	link->poll_lead = first->poll_lead;
}
