/* SPDX-License-Identifier: GPL-2.0 */
/* What the probes on I2C share. */
#ifndef SETUP_PROBE_H
#define SETUP_PROBE_H

#include "gather.h"

#define PIN(number)	(1u << (number))
#define NO_REGISTER	(-1)

/* An address on /dev/i2c-N. After the first failure, further transfers do nothing and read 0. */
struct i2c {
	int fd;
	int address;
	int error;		/* an errno, or 0 */
};

/* i2c.c. The error is EBUSY if a driver owns the address, unless @force is set. */
struct i2c i2c_open(const struct bus *bus, int address, bool force);
void i2c_close(struct i2c *i2c);
/* Sends the address with no byte after it. The error is EOPNOTSUPP if the adapter cannot. */
bool i2c_knock(struct i2c *i2c);
/* @number is a register's. With NO_REGISTER, none is sent. */
unsigned char i2c_read(struct i2c *i2c, int number);
void i2c_write(struct i2c *i2c, int number, unsigned char value);
void i2c_read_bytes(struct i2c *i2c, unsigned char *bytes, int count);

/* scan.c */
enum reading take_reading(struct i2c *i2c);

/* expander.c. For each kind, the registers of the port that has the LCD. */
extern const struct port {
	int directions, pull_ups, levels, latch;
} ports[];

unsigned char data_pins(const struct catalog_backpack *map);
/* Both need R/W wired. lcd_answers_strobe() writes nothing to an LCD, even if @map is wrong. */
bool lcd_answers_strobe(struct i2c *i2c, const struct catalog_backpack *map);
bool lcd_keeps_bytes(struct i2c *i2c, const struct catalog_backpack *map);

#endif /* SETUP_PROBE_H */
