/* SPDX-License-Identifier: GPL-2.0 */
/* What the kinds of panel on I2C share. */
#ifndef S6A00XX_I2C_H
#define S6A00XX_I2C_H

#include <linux/i2c.h>

#include "bus.h"

/*
 * Enough for a backpack's longest run at 400 kHz: two bytes to select the register and set
 * RS, and then seven for each cell, of which four strobe it and three pass time.
 */
#define S6A00XX_I2C_BUFFER	(2 + 7 * S6A00XX_MAX_RUN)

/**
 * struct s6a00xx_i2c - a panel's I2C client, its adapter's limits, and a transfer buffer
 * @client: the device
 * @byte_ns: the least time that a byte and its acknowledge take
 * @longest_write: bytes that fit one transfer
 * @gone: a transfer failed, so the panel may have been unplugged
 * @buffer: the transfer being put together
 */
struct s6a00xx_i2c {
	struct i2c_client *client;
	unsigned int byte_ns;
	unsigned int longest_write;
	bool gone;
	u8 buffer[S6A00XX_I2C_BUFFER];
};

/* i2c-adapter.c */
int s6a00xx_i2c_init(struct s6a00xx_i2c *i2c, struct i2c_client *client);
int s6a00xx_i2c_note_error(struct s6a00xx_i2c *i2c, int ret);
int s6a00xx_i2c_send(struct s6a00xx_i2c *i2c, unsigned int len);
void s6a00xx_i2c_wait_if_replugged(struct s6a00xx_i2c *i2c, const struct s6a00xx_bus *bus);

/* i2c-backpack.c, i2c-native.c and i2c-plate.c */
struct s6a00xx_bus *s6a00xx_i2c_backpack(struct i2c_client *client);
struct s6a00xx_bus *s6a00xx_i2c_native(struct i2c_client *client);
struct s6a00xx_bus *s6a00xx_i2c_plate(struct i2c_client *client);

#endif /* S6A00XX_I2C_H */
