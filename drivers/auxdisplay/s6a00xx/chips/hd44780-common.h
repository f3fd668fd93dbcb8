/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that most of the family has from the HD44780. */
#ifndef S6A00XX_HD44780_COMMON_H
#define S6A00XX_HD44780_COMMON_H

#include <linux/bits.h>

#include "chip.h"

#define HOME			0x02
#define ENTRY_INCREMENT		0x06
#define DISPLAY			0x08
#define DISPLAY_ON		BIT(2)
#define DISPLAY_CURSOR		BIT(1)
#define DISPLAY_BLINK		BIT(0)
#define FUNCTION		0x20
#define FUNCTION_8_BITS		BIT(4)
#define FUNCTION_LINES		BIT(3)	/* N */
#define ADDRESS_CGRAM		0x40
#define ADDRESS_DDRAM		0x80

/* DDRAM in two-line mode. */
#define LINE_CELLS		40
#define LINE_STRIDE		0x40

/* See s6a00xx_resync_quietly(). */
#define QUIET_STROBE		0x60

enum {
	REG_ENTRY = S6A00XX_FIRST_REGISTER,
	REG_DISPLAY,
	HD44780_REGISTERS
};

/* A function set for this bus. A serial one counts as 8 bits wide. */
static inline u8 function_for_bus(const struct s6a00xx_controller *ctl)
{
	return FUNCTION | (s6a00xx_bus_width(&ctl->link) == 4 ? 0 : FUNCTION_8_BITS);
}

static inline u8 display_control(const struct s6a00xx_modes *modes)
{
	return DISPLAY | (modes->display ? DISPLAY_ON : 0) |
	       (modes->cursor ? DISPLAY_CURSOR : 0) | (modes->blink ? DISPLAY_BLINK : 0);
}

void s6a00xx_resync_standard(struct s6a00xx_controller *ctl, u8 function);
void s6a00xx_resync_quietly(struct s6a00xx_controller *ctl, u8 function, u8 quiet);
void s6a00xx_update_contents(struct s6a00xx_controller *ctl, u8 function, bool cold);
void s6a00xx_update_basics(struct s6a00xx_controller *ctl, u8 function, bool cold);
int s6a00xx_hd44780_read_glass(struct s6a00xx_controller *ctl);
int s6a00xx_hd44780_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start);
u8 s6a00xx_hd44780_function(const struct s6a00xx_controller *ctl);
void s6a00xx_hd44780_update(struct s6a00xx_controller *ctl, bool cold);

#endif /* S6A00XX_HD44780_COMMON_H */
