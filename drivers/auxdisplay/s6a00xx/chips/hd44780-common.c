// SPDX-License-Identifier: GPL-2.0
/* Steps that are the same on every chip with the HD44780's instructions. */
#include "hd44780-common.h"

/*
 * Three 8-bit function sets reach the chip whatever its width and phase, though
 * the first may finish any instruction instead.
 */
void s6a00xx_resync_plainly(struct s6a00xx_controller *ctl, u8 function)
{
	const struct s6a00xx_protocol *protocol = ctl->link.protocol;

	s6a00xx_strobe(&ctl->link, function | FUNCTION_8_BITS, protocol->home_ns);
	s6a00xx_strobe(&ctl->link, function | FUNCTION_8_BITS, protocol->instruction_ns);
	s6a00xx_strobe(&ctl->link, function | FUNCTION_8_BITS, protocol->instruction_ns);
	if (ctl->link.bus->width == 4)
		s6a00xx_strobe(&ctl->link, function, protocol->instruction_ns);
}

/*
 * The usual nibbles 3, 3, 3, 2 would flash a healthy screen, since 33h is another
 * mode. Such a chip takes 6, 3, 6, 2 as two addresses. One that is a nibble out
 * takes 36h and goes to 8-bit mode, from where the 2 brings it back in step.
 * Whatever nibble was pending, the @quiet 6 makes a quick and legal instruction of it.
 */
void s6a00xx_resync_quietly(struct s6a00xx_controller *ctl, u8 function, u8 quiet)
{
	struct s6a00xx_link *link = &ctl->link;
	unsigned int ns = link->protocol->instruction_ns;

	s6a00xx_strobe(link, quiet, ns);
	s6a00xx_strobe(link, function | FUNCTION_8_BITS, ns);
	s6a00xx_strobe(link, link->bus->width == 4 ? quiet : function, ns);
	s6a00xx_strobe(link, function, ns);
}

/* All of an update, for a chip that has nothing more and leaves shifting to the driver. */
void s6a00xx_update_basics(struct s6a00xx_controller *ctl, bool cold)
{
	if (cold)
		s6a00xx_set(&ctl->link, REG_DISPLAY, S6A00XX_BASIC, DISPLAY);

	s6a00xx_set(&ctl->link, REG_ENTRY, S6A00XX_BASIC, ENTRY_INCREMENT);
	if (!ctl->link.shown.shift_known)
		s6a00xx_send_slow(&ctl->link, S6A00XX_BASIC, HOME);
	ctl->link.shown.shift_known = true;

	s6a00xx_update_rams(&ctl->link, &ctl->next);
	s6a00xx_set(&ctl->link, REG_DISPLAY, S6A00XX_BASIC, display_control(&ctl->next.modes));
}
