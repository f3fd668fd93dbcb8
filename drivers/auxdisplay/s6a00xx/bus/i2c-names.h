/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that is made by writing a name to an adapter's new_device. */
#ifndef S6A00XX_I2C_NAMES_H
#define S6A00XX_I2C_NAMES_H

#include <linux/i2c.h>

struct led_classdev;
struct s6a00xx_chip;

/* i2c-names.c */
extern const struct i2c_device_id s6a00xx_i2c_ids[];
const struct s6a00xx_chip *s6a00xx_i2c_by_name(struct i2c_client *client,
					       struct led_classdev ***leds);

/* i2c-leds.c */
struct led_classdev **devm_s6a00xx_i2c_leds(struct i2c_client *panel, const char *type,
					    unsigned short address);

#endif /* S6A00XX_I2C_NAMES_H */
