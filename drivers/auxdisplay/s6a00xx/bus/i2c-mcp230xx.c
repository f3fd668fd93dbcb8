// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 on a backpack, and port B of the MCP23017 on a plate. With the register
 * pointer frozen on the output latch, each further byte of a transfer sets the pins, as
 * on a PCF8574.
 *
 * Datasheets: Microchip "MCP23008/MCP23S08 8-Bit I/O Expander with Serial Interface",
 * DS21919E, and the MCP23017's, DS21952B.
 */
#include <linux/kernel.h>

#include "i2c-expander.h"
#include "i2c-mcp230xx.h"

/*
 * A dip in the supply clears every register, and nothing else shows that it has
 * happened. DEFVAL matters only to interrupts, so it holds a mark that a dip wipes.
 * After a dip the register pointer advances again, so bytes that were meant for the
 * pins are written to other registers, DEFVAL among them. None of those bytes can equal
 * the mark, since no write to the panel has all eight pins high.
 */
#define SET_UP_MARK	0xff

/* The address of an MCP23017's IOCON while MCP_IOCON_BANK is clear. */
#define UNBANKED_IOCON	0x0a

int s6a00xx_mcp_read(struct s6a00xx_i2c *i2c, u8 reg)
{
	return s6a00xx_i2c_note_error(i2c, i2c_smbus_read_byte_data(i2c->client, reg));
}

int s6a00xx_mcp_write(struct s6a00xx_i2c *i2c, u8 reg, u8 value)
{
	i2c->buffer[0] = reg;
	i2c->buffer[1] = value;

	return s6a00xx_i2c_send(i2c, 2);
}

static int clear_bits(struct s6a00xx_i2c *i2c, u8 reg, u8 bits)
{
	int ret;

	ret = s6a00xx_mcp_read(i2c, reg);
	if (ret < 0)
		return ret;

	return s6a00xx_mcp_write(i2c, reg, ret & ~bits);
}

/* The latch is loaded before a pin becomes an output, so that no pin glitches. */
static int take_over_port(struct s6a00xx_i2c *i2c, u8 port, u8 enable, u8 light)
{
	return clear_bits(i2c, port + MCP_OLAT, enable) ?:
	       clear_bits(i2c, port + MCP_IODIR, enable) ?:
	       s6a00xx_mcp_write(i2c, port + MCP_OLAT, light) ?:
	       s6a00xx_mcp_write(i2c, port + MCP_IODIR, 0) ?:
	       s6a00xx_mcp_write(i2c, port + MCP_IPOL, 0);
}

static int check_mark(struct s6a00xx_i2c *i2c)
{
	int ret;

	ret = s6a00xx_mcp_read(i2c, MCP_DEFVAL);
	if (ret < 0)
		return ret;

	return s6a00xx_i2c_note_error(i2c, ret == SET_UP_MARK ? 0 : -EIO);
}

static int mcp23008_take_over(struct s6a00xx_i2c *i2c, const struct s6a00xx_wiring *pins, u8 light)
{
	return take_over_port(i2c, 0, pins->enable, light) ?:
	       s6a00xx_mcp_write(i2c, MCP_IOCON, MCP_IOCON_SEQOP) ?:
	       s6a00xx_mcp_write(i2c, MCP_DEFVAL, SET_UP_MARK) ?: light;
}

static int mcp23008_get_levels(struct s6a00xx_i2c *i2c)
{
	return s6a00xx_mcp_read(i2c, MCP_GPIO);
}

static int mcp23008_set_inputs(struct s6a00xx_i2c *i2c, u8 inputs)
{
	return s6a00xx_mcp_write(i2c, MCP_IODIR, inputs);
}

const struct s6a00xx_expander s6a00xx_mcp23008 = {
	.name = "mcp23008",
	.port_register = MCP_OLAT,
	.take_over = mcp23008_take_over,
	.get_levels = mcp23008_get_levels,
	.set_inputs = mcp23008_set_inputs,
	.check = check_mark,
};

/*
 * IOCON's address depends on its own BANK bit. If that is set, the first write clears it.
 * Otherwise that write lands in GPINTENB, and only disables interrupts. Either way the
 * second write finds IOCON. The pull-ups are for the keys.
 */
static int mcp23017_take_over(struct s6a00xx_i2c *i2c, const struct s6a00xx_wiring *pins, u8 light)
{
	return s6a00xx_mcp_write(i2c, MCP_IOCON, 0) ?:
	       s6a00xx_mcp_write(i2c, UNBANKED_IOCON, MCP_IOCON_BANK | MCP_IOCON_SEQOP) ?:
	       take_over_port(i2c, MCP_PORT_B, pins->enable, light) ?:
	       s6a00xx_mcp_write(i2c, MCP_IPOL, 0) ?:
	       s6a00xx_mcp_write(i2c, MCP_GPPU, MCP_PLATE_KEYS) ?:
	       s6a00xx_mcp_write(i2c, MCP_DEFVAL, SET_UP_MARK) ?: light;
}

static int mcp23017_get_levels(struct s6a00xx_i2c *i2c)
{
	return s6a00xx_mcp_read(i2c, MCP_PORT_B + MCP_GPIO);
}

static int mcp23017_set_inputs(struct s6a00xx_i2c *i2c, u8 inputs)
{
	return s6a00xx_mcp_write(i2c, MCP_PORT_B + MCP_IODIR, inputs);
}

const struct s6a00xx_expander s6a00xx_mcp23017 = {
	.name = "mcp23017",
	.port_register = MCP_PORT_B + MCP_OLAT,
	.take_over = mcp23017_take_over,
	.get_levels = mcp23017_get_levels,
	.set_inputs = mcp23017_set_inputs,
	.check = check_mark,
};
