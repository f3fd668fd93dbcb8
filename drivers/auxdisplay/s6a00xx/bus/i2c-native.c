// SPDX-License-Identifier: GPL-2.0
/* A chip with an I2C interface of its own. A control byte says what the next bytes are. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "i2c.h"

#define CONTROL_ONE_BYTE	BIT(7)	/* Co: one byte follows, then another control byte */
#define CONTROL_RS		BIT(6)

struct native {
	struct s6a00xx_bus bus;
	struct s6a00xx_i2c i2c;
};

static struct s6a00xx_i2c *to_i2c(struct s6a00xx_bus *bus)
{
	return &container_of(bus, struct native, bus)->i2c;
}

static int native_write(struct s6a00xx_bus *bus, bool rs, u8 byte)
{
	struct s6a00xx_i2c *i2c = to_i2c(bus);

	i2c->buffer[0] = rs ? CONTROL_RS : 0;
	i2c->buffer[1] = byte;

	return s6a00xx_i2c_send(i2c, 2);
}

/*
 * Sends the control byte 80h, the instruction @address, the control byte 40h, and then the
 * data. If the bus is too quick for the chip, each data byte gets a control byte of its
 * own, which halves the pace. A run that is too long for the adapter goes on in a new
 * transfer, whose I2C address and control byte are pause enough.
 */
static int native_write_run(struct s6a00xx_bus *bus, u8 address, const u8 *bytes,
			    unsigned int count, unsigned int spacing_ns)
{
	struct s6a00xx_i2c *i2c = to_i2c(bus);
	bool paired = spacing_ns > i2c->byte_ns;
	unsigned int len = 0;
	bool first = true;
	int ret = 0;

	if (spacing_ns > 2 * i2c->byte_ns || i2c->longest_write < 4)
		return -EOPNOTSUPP;

	i2c->buffer[len++] = CONTROL_ONE_BYTE;
	i2c->buffer[len++] = address;

	while (count-- && !ret) {
		bool leads = paired || first;
		bool last = !count || len + leads + 1 + paired + 1 > i2c->longest_write;

		if (leads)
			i2c->buffer[len++] = CONTROL_RS | (paired && !last ? CONTROL_ONE_BYTE : 0);
		i2c->buffer[len++] = *bytes++;

		if (last) {
			ret = s6a00xx_i2c_send(i2c, len);
			len = 0;
		}
		first = last;
	}

	return ret;
}

/* The datasheet's figure has a stop between the control byte and the read. */
static int fetch(struct s6a00xx_i2c *i2c, unsigned int len)
{
	const struct i2c_client *client = i2c->client;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		i2c->buffer[0] = CONTROL_RS;
		ret = s6a00xx_i2c_send(i2c, 1);
		if (ret)
			return ret;

		return i2c_master_recv(client, i2c->buffer, len);
	}

	if (len > 2)
		return i2c_smbus_read_i2c_block_data(client, CONTROL_RS, len, i2c->buffer);

	ret = i2c_smbus_read_word_data(client, CONTROL_RS);
	i2c->buffer[1] = ret >> 8;

	return ret < 0 ? ret : 2;
}

static int native_read_run(struct s6a00xx_bus *bus, u8 *bytes, unsigned int count)
{
	struct s6a00xx_i2c *i2c = to_i2c(bus);
	int ret = fetch(i2c, 1 + count);

	if (ret != 1 + count)
		return s6a00xx_i2c_note_error(i2c, ret < 0 ? ret : -EIO);

	memcpy(bytes, i2c->buffer + 1, count);
	return 0;
}

/* A control byte alone does nothing, and shows whether the chip answers. */
static int native_idle(struct s6a00xx_bus *bus, bool park)
{
	struct s6a00xx_i2c *i2c = to_i2c(bus);
	int ret;

	if (!i2c->gone || park)
		return 0;

	i2c->buffer[0] = 0;
	ret = s6a00xx_i2c_send(i2c, 1);
	if (!ret)
		s6a00xx_i2c_wait_if_replugged(i2c, bus);

	return ret;
}

static const struct s6a00xx_bus_ops native_ops = {
	.write = native_write,
	.read_run = native_read_run,
	.write_run = native_write_run,
	.idle = native_idle,
};

/* Returns the longest read that the adapter can do, in bytes, counting the chip's dummy byte. */
static unsigned int longest_read(struct i2c_adapter *adapter)
{
	unsigned int len = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = 1 + S6A00XX_MAX_RUN;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_WORD_DATA))
		len = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK) ?
		      I2C_SMBUS_BLOCK_MAX : 2;

	if (adapter->quirks && adapter->quirks->max_read_len)
		len = min_t(unsigned int, len, adapter->quirks->max_read_len);

	return len;
}

struct s6a00xx_bus *s6a00xx_i2c_native(struct i2c_client *client)
{
	unsigned int read_len = longest_read(client->adapter);
	struct native *native;
	int ret;

	native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);

	ret = s6a00xx_i2c_init(&native->i2c, client);
	if (ret)
		return ERR_PTR(ret);

	native->bus.ops = &native_ops;
	native->bus.width = 1;
	/* The I2C address and a control byte go before the byte that the chip acts on. */
	native->bus.lead_ns = 2 * native->i2c.byte_ns;
	if (read_len < 2)
		native->bus.cannot_read = "an I2C adapter that can read two bytes at once";
	else
		native->bus.longest_read = read_len - 1;

	return &native->bus;
}
