// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 on a backpack. With its register pointer frozen on the output
 * latch, each further byte of a transfer sets its pins, as on a PCF8574.
 *
 * Datasheet: Microchip "MCP23008/MCP23S08 8-Bit I/O Expander with Serial
 * Interface", DS21919E.
 */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "i2c-expander.h"

#define IODIR		0x00	/* a set bit makes an input */
#define IPOL		0x01
#define DEFVAL		0x03
#define IOCON		0x05
#define IOCON_SEQOP	BIT(5)	/* freezes the pointer */
#define GPIO		0x09
#define OLAT		0x0a

/*
 * A dip in the supply clears every register, and nothing else shows that it has
 * happened. DEFVAL matters only to interrupts, so it holds a mark that a dip wipes.
 * After a dip the register pointer advances again, so bytes that were meant for the
 * pins are written to other registers, DEFVAL among them. None of those bytes can equal
 * the mark, since no write to the panel has all eight pins high.
 */
#define SET_UP_MARK	0xff

static int read_register(struct s6a00xx_i2c *i2c, u8 reg)
{
	return s6a00xx_i2c_note_error(i2c, i2c_smbus_read_byte_data(i2c->client, reg));
}

static int write_register(struct s6a00xx_i2c *i2c, u8 reg, u8 value)
{
	i2c->buffer[0] = reg;
	i2c->buffer[1] = value;

	return s6a00xx_i2c_send(i2c, 2);
}

static int clear_bits(struct s6a00xx_i2c *i2c, u8 reg, u8 bits)
{
	int ret;

	ret = read_register(i2c, reg);
	if (ret < 0)
		return ret;

	return write_register(i2c, reg, ret & ~bits);
}

/* The latch is loaded before a pin becomes an output, so that no pin glitches. */
static int mcp23008_take_over(struct s6a00xx_i2c *i2c, const struct s6a00xx_wiring *pins, u8 light)
{
	const struct {
		u8 reg, value;
	} settings[] = {
		{ OLAT, light },
		{ IODIR, 0 },
		{ IPOL, 0 },
		{ IOCON, IOCON_SEQOP },
		{ DEFVAL, SET_UP_MARK },
	};
	unsigned int i;
	int ret;

	ret = clear_bits(i2c, OLAT, pins->enable);
	if (ret)
		return ret;

	ret = clear_bits(i2c, IODIR, pins->enable);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		ret = write_register(i2c, settings[i].reg, settings[i].value);
		if (ret)
			return ret;
	}

	return light;
}

static int mcp23008_get_levels(struct s6a00xx_i2c *i2c)
{
	return read_register(i2c, GPIO);
}

static int mcp23008_set_inputs(struct s6a00xx_i2c *i2c, u8 inputs)
{
	return write_register(i2c, IODIR, inputs);
}

static int mcp23008_check(struct s6a00xx_i2c *i2c)
{
	int ret;

	ret = read_register(i2c, DEFVAL);
	if (ret < 0)
		return ret;

	return s6a00xx_i2c_note_error(i2c, ret == SET_UP_MARK ? 0 : -EIO);
}

const struct s6a00xx_expander s6a00xx_mcp23008 = {
	.name = "mcp23008",
	.port_register = OLAT,
	.take_over = mcp23008_take_over,
	.get_levels = mcp23008_get_levels,
	.set_inputs = mcp23008_set_inputs,
	.check = mcp23008_check,
};
