/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A "lamp" is a backlight whose LED controller this driver programs itself. The code is
 * part of the I2C bus module, not of the core module.
 */
#ifndef S6A00XX_LAMP_H
#define S6A00XX_LAMP_H

#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "light.h"

struct s6a00xx_lamp_led {
	struct led_classdev classdev;
	struct s6a00xx_lamp *lamp;
};

/**
 * struct s6a00xx_lamp - a backlight's LEDs, which exist whether or not their chip answers
 * @show: Set the chip up and send it @level, even if nothing has changed, and without a
 *	blink. So any write mends a chip that has lost power. Called with @lock held.
 * @max_level: of each LED
 * @lock: guards @level
 * @level: of red, green and blue; a white lamp has only the first
 * @own: the LEDs
 * @leds: pointers to them for &s6a00xx_bus.leds; NULL for a white lamp
 * @dimmer: a white lamp's backlight device, which keeps the level while the LED is off
 */
struct s6a00xx_lamp {
	int (*show)(struct s6a00xx_lamp *lamp);
	u8 max_level;
	struct mutex lock;	/* for the levels */
	u8 level[S6A00XX_COLORS];
	struct s6a00xx_lamp_led own[S6A00XX_COLORS];
	struct led_classdev **leds;
	struct backlight_device *dimmer;
};

/* lamp.c */
int devm_s6a00xx_lamp_add_colors(struct device *dev, struct s6a00xx_lamp *lamp,
				 const char *pca9633_addr);
int devm_s6a00xx_lamp_add_white(struct device *dev, struct s6a00xx_lamp *lamp);

/* i2c-lamp.c */
struct s6a00xx_lamp *devm_s6a00xx_i2c_lamp(struct i2c_client *panel, const char *kind);

/* sn3218.c */
extern struct i2c_driver s6a00xx_sn3218_driver;

#endif /* S6A00XX_LAMP_H */
