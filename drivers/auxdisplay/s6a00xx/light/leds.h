/* SPDX-License-Identifier: GPL-2.0 */
/* What backlight.c asks of leds.c. */
#ifndef S6A00XX_LEDS_H
#define S6A00XX_LEDS_H

#include "light.h"

int s6a00xx_leds_get(struct s6a00xx_flusher *flusher);
int s6a00xx_leds_update(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery,
			bool panel_fails);
int s6a00xx_leds_add_links(const struct s6a00xx_flusher *flusher, struct device *class_dev);

#endif /* S6A00XX_LEDS_H */
