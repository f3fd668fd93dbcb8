// SPDX-License-Identifier: GPL-2.0
/* A panel on I2C: a chip that speaks it, or any other behind a backpack. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../light/lamp.h"
#include "../s6a00xx.h"
#include "i2c.h"
#include "i2c-names.h"
#include "match.h"

static struct s6a00xx_bus *make_bus(struct i2c_client *client, const struct s6a00xx_chip *chip)
{
	struct device *dev = &client->dev;

	if (device_property_match_string(dev, "samsung,backpack-expander", "mcp23017") == 0)
		return s6a00xx_i2c_plate(client);

	return s6a00xx_port(chip)->has_i2c ? s6a00xx_i2c_native(client) :
					     s6a00xx_i2c_backpack(client);
}

static int add_lamp(struct i2c_client *client, struct s6a00xx_bus *bus)
{
	struct s6a00xx_lamp *lamp;
	const char *kind;

	if (device_property_read_string(&client->dev, "samsung,backlight-kind", &kind))
		return 0;
	if (bus->width != 1)
		return dev_err_probe(&client->dev, -EINVAL,
				     "samsung,backlight-kind is not allowed behind a backpack\n");

	lamp = devm_s6a00xx_i2c_lamp(client, kind);
	if (IS_ERR(lamp))
		return PTR_ERR(lamp);

	bus->leds = lamp->leds;
	bus->dimmer = lamp->dimmer;
	return 0;
}

static int s6a00xx_i2c_probe(struct i2c_client *client)
{
	const struct s6a00xx_chip *chip;
	struct s6a00xx_bus *bus;

	if (dev_fwnode(&client->dev))
		chip = device_get_match_data(&client->dev);
	else
		chip = s6a00xx_i2c_by_name(client);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	if (!chip)
		return -ENODEV;

	bus = make_bus(client, chip);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return add_lamp(client, bus) ?: s6a00xx_probe(&client->dev, chip, bus);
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

static int __init s6a00xx_i2c_module_init(void)
{
	int ret;

	ret = i2c_add_driver(&s6a00xx_sn3218_driver);
	if (ret)
		return ret;

	ret = i2c_add_driver(&s6a00xx_i2c_driver);
	if (ret)
		i2c_del_driver(&s6a00xx_sn3218_driver);

	return ret;
}
module_init(s6a00xx_i2c_module_init);

static void __exit s6a00xx_i2c_module_exit(void)
{
	i2c_del_driver(&s6a00xx_i2c_driver);
	i2c_del_driver(&s6a00xx_sn3218_driver);
}
module_exit(s6a00xx_i2c_module_exit);

MODULE_DESCRIPTION("Samsung S6A00xx character LCDs on I2C");
MODULE_IMPORT_NS(S6A00XX_NAMESPACE);
MODULE_LICENSE("GPL");
