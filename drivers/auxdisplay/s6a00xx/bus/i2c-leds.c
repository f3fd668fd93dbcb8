// SPDX-License-Identifier: GPL-2.0
/*
 * The colour backlight of a panel that was made through new_device. No node
 * describes its LED chip, so this makes that device for the kernel's leds-pca963x.
 */
#include <linux/kmod.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "i2c-names.h"

#define COLORS	3

/**
 * struct led_chip - the I2C chip that drives a panel's colour backlight
 * @panel: the LCD controller's device, which is held
 * @client: the LED chip
 * @driver: the module of its driver, which is held
 * @node: its software node
 * @led_nodes: that node's children, for red, green and blue
 * @leds: the LEDs that its driver has made of them
 * @leaving: One of the two devices is being unbound. The first to set this frees the struct.
 */
struct led_chip {
	struct device *panel;
	struct i2c_client *client;
	struct module *driver;
	struct fwnode_handle *node;
	struct fwnode_handle *led_nodes[COLORS];
	struct led_classdev *leds[COLORS];
	atomic_t leaving;
};

static void free_chip(struct led_chip *chip)
{
	unsigned int i;

	module_put(chip->driver);
	for (i = 0; i < COLORS; i++)
		fwnode_remove_software_node(chip->led_nodes[i]);
	fwnode_remove_software_node(chip->node);
	put_device(chip->panel);
	kfree(chip);
}

/*
 * The LED chip is being unbound, so the panel must stop using its LEDs. The chip's
 * lock is held here, and so its device cannot be unregistered: see remove_leftover().
 */
static void unbind_panel(void *data)
{
	struct led_chip *chip = data;

	if (atomic_xchg(&chip->leaving, 1))
		return;

	device_release_driver(chip->panel);
	free_chip(chip);
}

/* The panel is being unbound, and has finished with the LEDs. */
static void remove_chip(void *data)
{
	struct led_chip *chip = data;

	if (atomic_xchg(&chip->leaving, 1))
		return;

	i2c_unregister_device(chip->client);
	free_chip(chip);
}

/* Frees the address, if it is still taken by a device that unbind_panel() had to leave. */
static int remove_leftover(struct device *dev, void *data)
{
	struct i2c_client *client = i2c_verify_client(dev);
	const struct i2c_board_info *info = data;

	if (!client || client->addr != info->addr || strcmp(client->name, info->type) ||
	    dev->driver || !is_software_node(dev_fwnode(dev)))
		return 0;

	i2c_unregister_device(client);
	return 1;
}

static int create_nodes(struct led_chip *chip)
{
	struct fwnode_handle *node;
	unsigned int i;

	node = fwnode_create_software_node(NULL, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);
	chip->node = node;

	for (i = 0; i < COLORS; i++) {
		/* Blue is on output 0, and red on 2. */
		const struct property_entry output[] = {
			PROPERTY_ENTRY_U32("reg", COLORS - 1 - i),
			{ }
		};

		node = fwnode_create_software_node(output, chip->node);
		if (IS_ERR(node))
			return PTR_ERR(node);
		chip->led_nodes[i] = node;
	}

	return 0;
}

static int take_led(struct device *dev, void *data)
{
	struct led_chip *chip = data;
	unsigned int i;

	for (i = 0; i < COLORS; i++) {
		if (dev_fwnode(dev) != chip->led_nodes[i])
			continue;

		/* The LED class takes no reference to the node, yet would drop one at removal. */
		device_set_node(dev, NULL);
		chip->leds[i] = dev_get_drvdata(dev);
	}

	return 0;
}

static int take_leds(struct led_chip *chip)
{
	struct device *dev = &chip->client->dev;

	device_lock_assert(dev);

	if (!dev->driver || !try_module_get(dev->driver->owner))
		return -ENODEV;
	chip->driver = dev->driver->owner;

	device_for_each_child(dev, chip, take_led);
	if (!chip->leds[0] || !chip->leds[1] || !chip->leds[2])
		return -ENODEV;

	return devm_add_action(dev, unbind_panel, chip);
}

static int add_chip(struct led_chip *chip, struct i2c_adapter *adapter, struct i2c_board_info *info)
{
	int ret;

	ret = create_nodes(chip);
	if (ret)
		return ret;

	device_for_each_child(&adapter->dev, info, remove_leftover);

	/* With its driver loaded, the chip is bound by the time that it is registered. */
	request_module(I2C_MODULE_PREFIX "%s", info->type);
	info->swnode = to_software_node(chip->node);
	chip->client = i2c_new_client_device(adapter, info);
	if (IS_ERR(chip->client))
		return PTR_ERR(chip->client);

	device_lock(&chip->client->dev);
	ret = take_leds(chip);
	device_unlock(&chip->client->dev);

	return ret;
}

/*
 * Returns the red, green and blue LED. Returns NULL on any failure, and not an error,
 * since the panel can still show text.
 */
struct led_classdev **devm_s6a00xx_i2c_leds(struct i2c_client *panel, const char *type,
					    unsigned short address)
{
	struct i2c_board_info info = { .addr = address };
	struct device *dev = &panel->dev;
	struct led_chip *chip;
	int ret;

	chip = kzalloc(sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return NULL;

	chip->panel = get_device(dev);
	if (devm_add_action_or_reset(dev, remove_chip, chip))
		return NULL;

	strscpy(info.type, type, sizeof(info.type));
	ret = add_chip(chip, panel->adapter, &info);
	if (ret) {
		dev_warn(dev, "the backlight stays dark: leds-pca963x did not take a %s at 0x%02x\n",
			 type, address);
		devm_release_action(dev, remove_chip, chip);
		return NULL;
	}

	return chip->leds;
}
