/* SPDX-License-Identifier: GPL-2.0 */
/* What front ends may ask of the backlight, apart from its switch, which is a knob. */
#ifndef S6A00XX_LIGHT_H
#define S6A00XX_LIGHT_H

#include <linux/types.h>

/* Red, green and blue, in that order. */
#define S6A00XX_COLORS	3

struct device;
struct s6a00xx_flusher;

bool s6a00xx_light_has_color(const struct s6a00xx_flusher *flusher);
void s6a00xx_light_get_color(struct s6a00xx_flusher *flusher, unsigned int *color);
int s6a00xx_light_set_color(struct s6a00xx_flusher *flusher, const unsigned int *color);
void s6a00xx_light_reset_color(struct s6a00xx_flusher *flusher);
int s6a00xx_light_add_links(const struct s6a00xx_flusher *flusher, struct device *class_dev);

#endif /* S6A00XX_LIGHT_H */
