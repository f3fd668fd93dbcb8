/* SPDX-License-Identifier: GPL-2.0 */
/* Drives the simulator with no driver, to test the simulator itself. */
#ifndef S6A00XX_TEST_BY_HAND_H
#define S6A00XX_TEST_BY_HAND_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdbool.h>
#include <stddef.h>

#define PULSE_NS	500
#define WAIT_NS		62000	/* 43 us at 190 kHz, and a little */
#define SLOW_NS		2200000

/* by-hand.c */
void send_instructions(const char *codes);
void send_data(const char *text);
void send_nibbles(bool rs, int first, int second);
/* MSB first, in mode 3. */
void send_serial(const char *bytes, size_t len, unsigned int half_ns);
/* Instructions in hex, and data after "d", as makers list them. */
void send_script(const char *words);

/* i2c-dev.c: these return 0 or -errno. */
int bus_ioctl(int address, unsigned long request, void *argument);
int bus_transfer(int address, int flags, const void *bytes, size_t len);

#define SEND(address, bytes)	bus_transfer(address, 0, bytes, sizeof(bytes) - 1)

#endif /* S6A00XX_TEST_BY_HAND_H */
