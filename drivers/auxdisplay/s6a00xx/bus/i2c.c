// SPDX-License-Identifier: GPL-2.0
/* A panel on I2C: a chip that speaks it, or any other behind a backpack. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../s6a00xx.h"
#include "i2c.h"
#include "i2c-names.h"
#include "match.h"

static int s6a00xx_i2c_probe(struct i2c_client *client)
{
	struct led_classdev **leds = NULL;
	const struct s6a00xx_chip *chip;
	struct s6a00xx_bus *bus;

	if (dev_fwnode(&client->dev))
		chip = device_get_match_data(&client->dev);
	else
		chip = s6a00xx_i2c_by_name(client, &leds);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	if (!chip)
		return -ENODEV;

	bus = s6a00xx_port(chip)->has_i2c ? s6a00xx_i2c_native(client) :
					    s6a00xx_i2c_backpack(client);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	bus->leds = leds;
	return s6a00xx_probe(&client->dev, chip, bus);
}

MODULE_DEVICE_TABLE(of, s6a00xx_of_match);

static struct i2c_driver s6a00xx_i2c_driver = {
	.driver = {
		.name = "s6a00xx-i2c",
		.of_match_table = s6a00xx_of_match,
		.pm = pm_sleep_ptr(&s6a00xx_pm_ops),
	},
	.S6A00XX_I2C_PROBE = s6a00xx_i2c_probe,
	.id_table = s6a00xx_i2c_ids,
};
module_i2c_driver(s6a00xx_i2c_driver);

MODULE_DESCRIPTION("Samsung S6A00xx character LCDs on I2C");
MODULE_IMPORT_NS(S6A00XX_NAMESPACE);
MODULE_LICENSE("GPL");
