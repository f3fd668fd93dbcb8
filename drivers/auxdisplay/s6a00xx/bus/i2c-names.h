/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that is made by writing a name to an adapter's new_device. */
#ifndef S6A00XX_I2C_NAMES_H
#define S6A00XX_I2C_NAMES_H

#include <linux/i2c.h>

struct s6a00xx_chip;

extern const struct i2c_device_id s6a00xx_i2c_ids[];
const struct s6a00xx_chip *s6a00xx_i2c_by_name(struct i2c_client *client);

#endif /* S6A00XX_I2C_NAMES_H */
