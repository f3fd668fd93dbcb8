/* SPDX-License-Identifier: GPL-2.0 */
#ifndef S6A00XX_SET_LED_H
#define S6A00XX_SET_LED_H

#include <linux/leds.h>

/* Returns the LED's error if it can be set synchronously, and otherwise 0. */
static inline int s6a00xx_set_led(struct led_classdev *led, unsigned int brightness)
{
	int ret;

	ret = led_set_brightness_sync(led, brightness);
	if (ret != -ENOTSUPP && ret != -EBUSY)
		return ret;

	/*
	 * led_set_brightness_sync() refuses an LED that is blinking, and one whose
	 * driver has no blocking operation.
	 */
	led_set_brightness(led, brightness);
	return 0;
}

#endif /* S6A00XX_SET_LED_H */
