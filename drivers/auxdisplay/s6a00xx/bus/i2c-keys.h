/* SPDX-License-Identifier: GPL-2.0 */
/* Keys on an expander that has no interrupt line. */
#ifndef S6A00XX_I2C_KEYS_H
#define S6A00XX_I2C_KEYS_H

#include <linux/device.h>

/**
 * struct s6a00xx_keys - a board's keys
 * @read: returns a bit for each that is down, or an error
 * @codes: their input codes, from bit 0
 * @count: how many there are
 * @last: what the last poll read
 */
struct s6a00xx_keys {
	int (*read)(struct s6a00xx_keys *keys);
	const u16 *codes;
	unsigned int count;
	unsigned int last;
};

int devm_s6a00xx_keys_add(struct device *dev, struct s6a00xx_keys *keys);

#endif /* S6A00XX_I2C_KEYS_H */
