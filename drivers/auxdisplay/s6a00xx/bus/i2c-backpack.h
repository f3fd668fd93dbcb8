/* SPDX-License-Identifier: GPL-2.0 */
/* A backpack's internals, for i2c-plate.c, whose expander also has keys and LEDs on it. */
#ifndef S6A00XX_I2C_BACKPACK_H
#define S6A00XX_I2C_BACKPACK_H

#include <linux/mutex.h>

#include "i2c-expander.h"

/**
 * struct s6a00xx_backpack - an expander, and the bytes that are on their way to it
 * @bus: what the link sees of it
 * @wiring: its kind and its pins
 * @lock: guards the expander and the fields below. Each operation of the bus holds it.
 * @i2c: its I2C client and transfer buffer
 * @levels: the last byte queued
 * @known: the pins are at @levels, or will be when the queue has been sent
 * @was_checked: the expander has been checked since the bus was last idle
 * @queued: bytes in the buffer
 * @error: the first error that the link has not been told yet
 */
struct s6a00xx_backpack {
	struct s6a00xx_bus bus;
	struct s6a00xx_wiring wiring;
	struct mutex lock;	/* for the expander */
	struct s6a00xx_i2c i2c;
	u8 levels;
	bool known;
	bool was_checked;
	unsigned int queued;
	int error;
};

int s6a00xx_backpack_init(struct s6a00xx_backpack *pack, struct i2c_client *client);
int s6a00xx_backpack_mend(struct s6a00xx_backpack *pack);

#endif /* S6A00XX_I2C_BACKPACK_H */
