/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Whether users want the backlight on, which is a knob of the base picture. ESC[L* starts a
 * flash, which lights a dark panel for a while. Switching the light on or off during a
 * flash cancels the flash, so the new state lasts.
 */
#ifndef S6A00XX_LIGHT_SWITCH_H
#define S6A00XX_LIGHT_SWITCH_H

#include "../screen/screen.h"

#define S6A00XX_FLASH_MS	4000

static inline void s6a00xx_light_switch(struct s6a00xx_screen *base, bool on)
{
	base->modes.knob[S6A00XX_BACKLIGHT] = on;
	base->light.flashing = false;
}

/* Unlike an escape, this also sets the state that ESC[LI returns to. */
static inline void s6a00xx_light_set_usual(struct s6a00xx_screen *base, bool on)
{
	s6a00xx_light_switch(base, on);
	base->light.usually_on = on;
}

/* For ESC[LI, which lets a flash run to its end. */
static inline void s6a00xx_light_restart(struct s6a00xx_screen *base)
{
	if (base->light.usually_on || !base->light.flashing)
		s6a00xx_light_switch(base, base->light.usually_on);
}

static inline void s6a00xx_light_begin_flash(struct s6a00xx_screen *base)
{
	base->light.flashing |= !base->modes.knob[S6A00XX_BACKLIGHT];
	base->modes.knob[S6A00XX_BACKLIGHT] = 1;
}

static inline void s6a00xx_light_end_flash(struct s6a00xx_screen *base)
{
	if (base->light.flashing)
		s6a00xx_light_switch(base, false);
}

#endif /* S6A00XX_LIGHT_SWITCH_H */
