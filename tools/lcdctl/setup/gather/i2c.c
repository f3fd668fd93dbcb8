// SPDX-License-Identifier: GPL-2.0
/* Transfers through /dev/i2c-N, in forms that an SMBus adapter has too. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "probe.h"

struct i2c i2c_open(const struct bus *bus, int address, bool force)
{
	const char *device = format("/dev/i2c-%d", bus->number);
	struct i2c i2c = { .address = address };

	if (access(device, F_OK))
		load_kernel_module("i2c_dev");

	i2c.fd = open(device, O_RDWR | O_CLOEXEC);
	if (i2c.fd < 0 || ioctl(i2c.fd, force ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		i2c.error = errno;

	return i2c;
}

void i2c_close(struct i2c *i2c)
{
	if (i2c->fd >= 0)
		close(i2c->fd);
	i2c->fd = -1;
}

/* Returns the byte that was read. */
static unsigned char transfer(struct i2c *i2c, int direction, int form, unsigned char first,
			      unsigned char second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction, .command = first, .size = form, .data = &data,
	};

	if (!i2c->error && ioctl(i2c->fd, I2C_SMBUS, &request))
		i2c->error = errno;

	return i2c->error ? 0 : data.byte;
}

bool i2c_knock(struct i2c *i2c)
{
	unsigned long functions;

	if (!i2c->error && !ioctl(i2c->fd, I2C_FUNCS, &functions) &&
	    !(functions & I2C_FUNC_SMBUS_QUICK))
		i2c->error = EOPNOTSUPP;

	transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	return !i2c->error;
}

unsigned char i2c_read(struct i2c *i2c, int number)
{
	return transfer(i2c, I2C_SMBUS_READ,
			number == NO_REGISTER ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, number, 0);
}

void i2c_write(struct i2c *i2c, int number, unsigned char value)
{
	if (number == NO_REGISTER)
		transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, value, 0);
	else
		transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, number, value);
}

void i2c_read_bytes(struct i2c *i2c, unsigned char *bytes, int count)
{
	/* Not every adapter can read so many bytes in one transfer. */
	if (i2c->error || read(i2c->fd, bytes, count) != count)
		for (int i = 0; i < count; i++)
			bytes[i] = i2c_read(i2c, NO_REGISTER);
}
