/* SPDX-License-Identifier: GPL-2.0 */
/* The registers of an MCP23008, and those of an MCP23017's port A while IOCON_BANK is set. */
#ifndef S6A00XX_I2C_MCP230XX_H
#define S6A00XX_I2C_MCP230XX_H

#include <linux/bits.h>

#include "i2c.h"

#define MCP_IODIR	0x00	/* a set bit makes an input */
#define MCP_IPOL	0x01
#define MCP_DEFVAL	0x03
#define MCP_IOCON	0x05
#define MCP_IOCON_BANK	BIT(7)	/* the two ports' registers do not alternate */
#define MCP_IOCON_SEQOP	BIT(5)	/* freezes the pointer */
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

#define MCP_PORT_B	0x10	/* add it to any of the above */

#define MCP_PLATE_KEYS	0x1f	/* their pins, on port A */

int s6a00xx_mcp_read(struct s6a00xx_i2c *i2c, u8 reg);
int s6a00xx_mcp_write(struct s6a00xx_i2c *i2c, u8 reg, u8 value);

#endif /* S6A00XX_I2C_MCP230XX_H */
