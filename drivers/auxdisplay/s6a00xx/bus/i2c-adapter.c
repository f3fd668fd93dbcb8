// SPDX-License-Identifier: GPL-2.0
/* Sends bytes with whatever an adapter has: plain I2C or SMBus, within its limits. */
#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat.h"
#include "i2c.h"

/* This USB adapter refuses or cuts a longer write, but its driver declares no such quirk. */
#define CP2112_NAME		"CP2112 "
#define CP2112_LONGEST_WRITE	61

/* Returns the controller itself, if @adapter is a channel of a multiplexer. */
static struct i2c_adapter *root_adapter(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	return adapter;
}

/* Without a clock-frequency property, assume 400 kHz, the most that the chips allow. */
static u32 clock_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	device_property_read_u32(&root_adapter(adapter)->dev, "clock-frequency", &hz);

	return hz ?: I2C_MAX_FAST_MODE_FREQ;
}

/*
 * SMBus writes will do as well as plain I2C ones: an expander or an LCD controller sees
 * the command as just the first byte of the transfer.
 */
static unsigned int longest_write(struct i2c_adapter *adapter)
{
	if (!memcmp(root_adapter(adapter)->name, CP2112_NAME, strlen(CP2112_NAME)))
		return CP2112_LONGEST_WRITE;
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return S6A00XX_I2C_BUFFER;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 0;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 1 + I2C_SMBUS_BLOCK_MAX;

	return 2;
}

int s6a00xx_i2c_init(struct s6a00xx_i2c *i2c, struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;

	i2c->client = client;
	i2c->byte_ns = min_t(u32, NSEC_PER_SEC / clock_hz(adapter), NSEC_PER_MSEC) * 9 ?: 1;
	i2c->longest_write = longest_write(adapter);
	if (adapter->quirks && adapter->quirks->max_write_len)
		i2c->longest_write = min_t(unsigned int, i2c->longest_write,
					   adapter->quirks->max_write_len);

	if (i2c->longest_write < 2)
		return dev_err_probe(&client->dev, -EINVAL,
				     "the I2C adapter cannot write two bytes at once\n");

	return 0;
}

/* Returns @ret. If that is an error, it notes that the panel may have been unplugged. */
int s6a00xx_i2c_note_error(struct s6a00xx_i2c *i2c, int ret)
{
	if (ret < 0)
		i2c->gone = true;

	return ret;
}

/* Sends the first @len bytes of the buffer. */
int s6a00xx_i2c_send(struct s6a00xx_i2c *i2c, unsigned int len)
{
	const struct i2c_client *client = i2c->client;
	const u8 *bytes = i2c->buffer;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, len);
		if (ret >= 0)
			ret = ret == len ? 0 : -EIO;
	} else if (len == 1) {
		ret = i2c_smbus_write_byte(client, bytes[0]);
	} else if (len == 2) {
		ret = i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	} else {
		ret = i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
	}

	return s6a00xx_i2c_note_error(i2c, ret);
}

/* A panel that was just plugged in answers before its chip has come out of reset. */
void s6a00xx_i2c_wait_if_replugged(struct s6a00xx_i2c *i2c, const struct s6a00xx_bus *bus)
{
	if (i2c->gone)
		fsleep(bus->power_on_us);

	i2c->gone = false;
}
