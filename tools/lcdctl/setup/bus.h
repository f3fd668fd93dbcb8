/* SPDX-License-Identifier: GPL-2.0 */
/* The machine's I2C buses, and transfers on them through /dev/i2c-N. */
#ifndef SETUP_BUS_H
#define SETUP_BUS_H

#include <stdbool.h>

#include "overlay.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"

struct bus {
	int number;
	const char *name;
	const char *folder;	/* in sysfs, without links */
	const char *node;	/* its path in the device tree, or NULL */
};

/* bus.c. The first two return NULL if there is no such bus. */
const struct bus *bus_numbered(int number);
const struct bus *bus_at_node(const char *node);
/* Those that a person can wire a panel to. The list ends with NULL. */
const struct bus **header_buses(void);
/* Tells whether this is a Raspberry Pi whose usual bus, on GPIO2 and GPIO3, is off. */
bool usual_bus_is_off(void);
/* Turns it on until the program ends or keeps its changes. */
bool turn_usual_bus_on(void);
/* Returns the node of the bus that an overlay is for, or NULL if there is none. */
const char *node_of_overlay(const struct overlay *overlay);
/* Adds the parameter that chooses @bus, which must have a node, unless it is the usual one. */
void add_bus_parameter(struct overlay *overlay, const struct bus *bus);

/* One address on a bus. After the first failure, further transfers do nothing and read 0. */
struct i2c {
	int fd;
	int address;
	unsigned long functions;
	int error;		/* an errno, or 0 */
};

/* i2c.c. Makes /dev/i2c-N appear, if it is not there yet and we may. */
void load_i2c_dev(const struct bus *bus);
/* Returns 0 or -errno: -EBUSY if a driver owns the address, unless @force is set. */
int i2c_open(struct i2c *i2c, const struct bus *bus, int address, bool force);
void i2c_close(struct i2c *i2c);
/* Sends the address with no byte after it. The error is EOPNOTSUPP if the adapter cannot. */
void i2c_knock(struct i2c *i2c);
unsigned char i2c_read(struct i2c *i2c);
void i2c_read_bytes(struct i2c *i2c, unsigned char *bytes, int count);
void i2c_write(struct i2c *i2c, unsigned char byte);
unsigned char i2c_read_register(struct i2c *i2c, unsigned char number);
void i2c_write_register(struct i2c *i2c, unsigned char number, unsigned char value);

#endif /* SETUP_BUS_H */
