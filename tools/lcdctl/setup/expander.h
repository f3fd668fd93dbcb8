/* SPDX-License-Identifier: GPL-2.0 */
/* An LCD behind an I2C expander, worked by hand in order to try a pin map on it. */
#ifndef SETUP_EXPANDER_H
#define SETUP_EXPANDER_H

#include "../catalog.h"
#include "bus.h"

#define PIN(number)	(1u << (number))

/* The numbers of the registers for one port of an MCP230xx. */
struct mcp_port {
	unsigned char directions, pull_ups, levels, latch;
};

extern const struct mcp_port mcp23008_port, mcp23017_port_b;

struct expander {
	struct i2c *i2c;
	const struct mcp_port *port;	/* NULL on a PCF8574 */
	const struct catalog_backpack *map;
};

unsigned char data_pins(const struct catalog_backpack *map);

/* Both need R/W to be wired. The first never makes an LCD take a byte, whatever its map. */
bool lcd_answers_strobe(const struct expander *expander);
bool lcd_keeps_bytes(const struct expander *expander);

#endif /* SETUP_EXPANDER_H */
