/* SPDX-License-Identifier: GPL-2.0 */
/* Drives the backlight's hardware. Whether users want it on is kept by switch.h. */
#ifndef S6A00XX_LIGHT_H
#define S6A00XX_LIGHT_H

#include "../flush/flush.h"

/* Red, green and blue, in that order. */
#define S6A00XX_COLORS	3

struct device;

/**
 * struct s6a00xx_light - a backlight
 * @gpio: a line that switches it
 * @device: a backlight device, in place of @gpio. The bus may have a switch as well.
 * @leds: drives @device and the red, green and blue LEDs; NULL if it has neither
 * @shown: whether it was last switched on, or S6A00XX_UNKNOWN
 */
struct s6a00xx_light {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct s6a00xx_leds *leds;
	int shown;
};

/* For the flusher, and the code that sets it up */
int s6a00xx_light_get(struct s6a00xx_flusher *flusher, struct s6a00xx_modes *start);
int s6a00xx_light_update(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery,
			 int *led_error);
void s6a00xx_light_stop(struct s6a00xx_flusher *flusher);

/* For front ends */
bool s6a00xx_light_has_color(const struct s6a00xx_flusher *flusher);
void s6a00xx_light_get_color(struct s6a00xx_flusher *flusher, unsigned int *color);
int s6a00xx_light_set_color(struct s6a00xx_flusher *flusher, const unsigned int *color);
void s6a00xx_light_reset_color(struct s6a00xx_flusher *flusher);
int s6a00xx_light_add_links(const struct s6a00xx_flusher *flusher, struct device *class_dev);

#endif /* S6A00XX_LIGHT_H */
