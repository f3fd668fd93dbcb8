// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574 on a backpack. It has no registers: each byte sets its pins.
 *
 * Datasheet: NXP "PCF8574; PCF8574A Remote 8-bit I/O expander for I2C-bus with
 * interrupt", Rev. 5.
 */
#include "i2c-expander.h"

static int pcf8574_get_levels(struct s6a00xx_i2c *i2c)
{
	return s6a00xx_i2c_note_error(i2c, i2c_smbus_read_byte(i2c->client));
}

/*
 * Every pin is high after power-on, and a failed transfer may have left E high too. So
 * the pins are read, and written back with E low. Some pins do not read as they were
 * set, so their readings are not used: the backlight's pin, which its transistor pulls
 * down, and the data pins while R/W is high and the panel drives them.
 */
static int pcf8574_take_over(struct s6a00xx_i2c *i2c, const struct s6a00xx_wiring *pins, u8 light)
{
	u8 levels;
	int ret;

	ret = pcf8574_get_levels(i2c);
	if (ret < 0)
		return ret;

	levels = (ret & ~(pins->enable | pins->light)) | light;
	if (levels & pins->rw)
		levels |= pins->data;

	i2c->buffer[0] = levels;
	ret = s6a00xx_i2c_send(i2c, 1);
	if (ret)
		return ret;

	return levels;
}

const struct s6a00xx_expander s6a00xx_pcf8574 = {
	.name = "pcf8574",
	.port_register = -1,
	.take_over = pcf8574_take_over,
	.get_levels = pcf8574_get_levels,
};
