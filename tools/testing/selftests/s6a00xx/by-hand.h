/* SPDX-License-Identifier: GPL-2.0 */
/* Drives the simulator with no driver, to test the simulator itself. */
#ifndef S6A00XX_TEST_BY_HAND_H
#define S6A00XX_TEST_BY_HAND_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stddef.h>

/* i2c-dev.c: these return 0 or -errno. */
int bus_ioctl(int address, unsigned long request, void *argument);
int bus_transfer(int address, int flags, const void *bytes, size_t len);

#define SEND(address, bytes)	bus_transfer(address, 0, bytes, sizeof(bytes) - 1)

#endif /* S6A00XX_TEST_BY_HAND_H */
