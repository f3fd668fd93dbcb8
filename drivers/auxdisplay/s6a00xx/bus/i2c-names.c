// SPDX-License-Identifier: GPL-2.0
/*
 * A panel that has no firmware node, only a name that was written to new_device:
 * a module's, such as lcd1602, or that and a backpack's, such as lcd1602-mjkdz.
 * It gets a software node with the properties that an overlay would give it.
 */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "../s6a00xx.h"
#include "i2c-names.h"

/**
 * struct named_module - what a name stands for
 * @refusal: why the name is not enough; if it is set, nothing else is
 * @chip: the module's chip
 * @properties: its size and all else that its node needs
 */
struct named_module {
	const char *refusal;
	const struct s6a00xx_chip *chip;
	const struct property_entry *properties;
};

/*
 * An id's driver_data holds an index into modules[] and one into backpacks[]. Backpack
 * 0 is none.
 */
#define NAME_DATA(module, backpack)	((module) << 8 | (backpack))
#define MODULE_OF(data)			(&modules[(data) >> 8])
#define BACKPACK_OF(data)		(backpacks[(data) & 0xff])

#include "i2c-names.inc"

MODULE_DEVICE_TABLE(i2c, s6a00xx_i2c_ids);

static size_t count_properties(const struct property_entry *properties)
{
	size_t count = 0;

	while (properties[count].name)
		count++;

	return count;
}

static struct fwnode_handle *create_node(const struct property_entry *module,
					 const struct property_entry *backpack)
{
	size_t first = count_properties(module), second = count_properties(backpack);
	struct property_entry *both;
	struct fwnode_handle *node;

	both = kcalloc(first + second + 1, sizeof(*both), GFP_KERNEL);
	if (!both)
		return ERR_PTR(-ENOMEM);

	memcpy(both, module, first * sizeof(*both));
	memcpy(both + first, backpack, second * sizeof(*both));
	node = fwnode_create_software_node(both, NULL);
	kfree(both);

	return node;
}

static void remove_node(void *dev)
{
	device_remove_software_node(dev);
}

/*
 * device_create_managed_software_node() would be shorter, but i2c_unregister_device()
 * drops one reference too many to such a node.
 */
static int devm_add_node(struct device *dev, kernel_ulong_t data)
{
	struct fwnode_handle *node;
	int ret;

	node = create_node(MODULE_OF(data)->properties, BACKPACK_OF(data));
	if (IS_ERR(node))
		return PTR_ERR(node);

	ret = device_add_software_node(dev, to_software_node(node));
	fwnode_remove_software_node(node);	/* the device has its own reference now */
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, remove_node, dev);
}

const struct s6a00xx_chip *s6a00xx_i2c_by_name(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(s6a00xx_i2c_ids, client);
	const struct named_module *module;
	struct device *dev = &client->dev;
	int ret;

	/*
	 * A compatible that is written to new_device, such as "samsung,s6a0069", also
	 * binds this driver, but it is not in the id table.
	 */
	if (!id)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "%s is a chip, so the size is missing. Name the module\n",
					     client->name));

	module = MODULE_OF(id->driver_data);
	if (module->refusal)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "%s %s\n", id->name, module->refusal));

	ret = devm_add_node(dev, id->driver_data);
	if (ret)
		return ERR_PTR(ret);

	return module->chip;
}
