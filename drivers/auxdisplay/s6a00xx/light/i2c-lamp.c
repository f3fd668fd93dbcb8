// SPDX-License-Identifier: GPL-2.0
/*
 * The LED controller of a Grove, DFRobot or Waveshare module. The makers have changed it
 * under the same product names, so one value of samsung,backlight-kind may stand for
 * several chips. For most there is no datasheet at hand, and the bytes are those that the
 * makers' libraries send.
 */
#include <linux/delay.h>
#include <linux/string.h>

#include "lamp.h"

#define RESET_US	200

struct write {
	u8 reg;
	u8 value;
};

#define WRITES(...) \
	{ (const struct write[]){ __VA_ARGS__ }, sizeof((struct write[]){ __VA_ARGS__ }) / 2 }

struct writes {
	const struct write *write;
	unsigned int count;
};

/**
 * struct lamp_chip - a chip, as one module wires it
 * @reset: puts it into a known state, and is not acknowledged; it may be empty
 * @start: makes it show its levels. It can be sent again without a blink.
 * @level_register: for red, green and blue
 * @latch: makes new levels take effect; it may be empty
 * @full: the highest level that its maker uses
 * @white: it has only the first level
 */
struct lamp_chip {
	struct writes reset;
	struct writes start;
	u8 level_register[S6A00XX_COLORS];
	struct writes latch;
	u8 full;
	bool white;
};

/* MODE1: awake. MODE2: open drain. LEDOUT: three outputs follow their PWM registers. */
static const struct lamp_chip pca9633 = {
	.start = WRITES({ 0x00, 0x00 }, { 0x01, 0x01 }, { 0x08, 0x2a }),
	.level_register = { 0x04, 0x03, 0x02 },
	.full = 255,
};

static const struct lamp_chip grove_v5 = {
	.reset = WRITES({ 0x00, 0x07 }),
	.start = WRITES({ 0x04, 0x15 }),
	.level_register = { 0x06, 0x07, 0x08 },
	.full = 255,
};

static const struct lamp_chip dfrobot_0x30 = {
	.start = WRITES({ 0x01, 0x00 }, { 0x02, 0xff }, { 0x04, 0x15 }),
	.level_register = { 0x06, 0x07, 0x08 },
	.full = 192,
};

/* These two are an SN3193. Register 3 sets its current: the lower of those that makers use. */
static const struct lamp_chip dfrobot_v11 = {
	.reset = WRITES({ 0x2f, 0x00 }),
	.start = WRITES({ 0x03, 0x04 }, { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 }),
	.level_register = { 0x06, 0x05, 0x04 },
	.latch = WRITES({ 0x07, 0xff }),
	.full = 255,
};

static const struct lamp_chip waveshare_white = {
	.start = WRITES({ 0x03, 0x04 }, { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x1d, 0x01 }),
	.level_register = { 0x04 },
	.latch = WRITES({ 0x07, 0x00 }),
	.full = 255,
	.white = true,
};

static const struct lamp_chip dfrobot_v2 = {
	.level_register = { 0x01, 0x02, 0x03 },
	.full = 255,
};

/*
 * A family's oldest generation comes first, and the others follow it, with its kind as
 * their .family. If the node names the oldest, find_chip() tries the whole family in this
 * order.
 */
static const struct generation {
	const char *kind;
	const char *family;
	u8 address;
	const struct lamp_chip *chip;
} generations[] = {
	{ "grove",		NULL,		0x62, &pca9633 },
	{ "grove-v5",		"grove",	0x30, &grove_v5 },
	{ "dfrobot",		NULL,		0x60, &pca9633 },
	{ "dfrobot-v2",		"dfrobot",	0x2d, &dfrobot_v2 },
	{ "dfrobot-0x30",	"dfrobot",	0x30, &dfrobot_0x30 },
	{ "dfrobot-v11",	"dfrobot",	0x6b, &dfrobot_v11 },
	{ "waveshare-rgb",	NULL,		0x60, &pca9633 },
	{ "waveshare-white",	NULL,		0x6b, &waveshare_white },
	{ }
};

/**
 * struct i2c_lamp - a module's backlight; the lamp's lock guards the last three fields
 * @lamp: its LEDs
 * @panel: the LCD controller
 * @attribute: backlight_chip in sysfs
 * @generation: what the node names, and then what was found
 * @client: reserves the chip's I2C address; NULL until the chip has been found
 * @answers: the last attempt to set the light succeeded
 */
struct i2c_lamp {
	struct s6a00xx_lamp lamp;
	struct i2c_client *panel;
	struct device_attribute attribute;
	const struct generation *generation;
	struct i2c_client *client;
	bool answers;
};

static int send(struct i2c_client *client, const struct writes *writes)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < writes->count && !ret; i++)
		ret = i2c_smbus_write_byte_data(client, writes->write[i].reg,
						writes->write[i].value);

	return ret;
}

static int has_address(struct device *dev, void *address)
{
	struct i2c_client *client = i2c_verify_client(dev);

	return client && client->addr == *(u8 *)address;
}

/*
 * Sends one zero, which changes nothing: to a light it is a register's number, and to the
 * LCD controller a control byte. Not every adapter can send an address alone.
 */
static bool answers(struct i2c_adapter *adapter, u8 address)
{
	return !i2c_smbus_xfer(adapter, address, 0, I2C_SMBUS_WRITE, 0, I2C_SMBUS_BYTE, NULL);
}

static bool is_free_and_answers(struct i2c_adapter *adapter, u8 address)
{
	return !device_for_each_child(&adapter->dev, &address, has_address) &&
	       answers(adapter, address);
}

/*
 * The later generations use I2C addresses that many other devices have too. So nothing is
 * tried unless the LCD controller answers: with the module unplugged, the search would pass
 * over its own chip and could take another device for it.
 */
static int find_chip(struct i2c_lamp *light)
{
	struct i2c_adapter *adapter = light->panel->adapter;
	const struct generation *each = light->generation;
	struct i2c_client *client;

	if (!answers(adapter, light->panel->addr))
		return -ENXIO;

	while (!is_free_and_answers(adapter, each->address)) {
		each++;
		if (!each->family || strcmp(each->family, light->generation->kind))
			return -ENXIO;
	}

	client = i2c_new_dummy_device(adapter, each->address);
	if (IS_ERR(client))
		return PTR_ERR(client);

	light->client = client;
	light->generation = each;
	if (each->chip->reset.count) {
		send(client, &each->chip->reset);
		fsleep(RESET_US);
	}

	return 0;
}

static int send_levels(struct i2c_lamp *light)
{
	const struct lamp_chip *chip = light->generation->chip;
	unsigned int i;
	int ret;

	ret = send(light->client, &chip->start);
	for (i = 0; i < (chip->white ? 1 : S6A00XX_COLORS) && !ret; i++) {
		u8 level = DIV_ROUND_UP(light->lamp.level[i] * chip->full, U8_MAX);

		ret = i2c_smbus_write_byte_data(light->client, chip->level_register[i], level);
	}

	return ret ?: send(light->client, &chip->latch);
}

static int show_lamp(struct s6a00xx_lamp *lamp)
{
	struct i2c_lamp *light = container_of(lamp, struct i2c_lamp, lamp);
	int ret;

	ret = light->client ? 0 : find_chip(light);
	if (!ret)
		ret = send_levels(light);

	WRITE_ONCE(light->answers, !ret);
	return ret;
}

static ssize_t backlight_chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct i2c_lamp *light = container_of(attr, struct i2c_lamp, attribute);
	const struct generation *generation;

	if (!READ_ONCE(light->answers))
		return sysfs_emit(buf, "missing\n");

	generation = READ_ONCE(light->generation);
	return sysfs_emit(buf, "%s 0x%02x\n", generation->kind, generation->address);
}

static void remove_lamp(void *data)
{
	struct i2c_lamp *light = data;

	device_remove_file(&light->panel->dev, &light->attribute);
	i2c_unregister_device(light->client);
}

/* Sends nothing. The chip is looked for whenever the light is set, until it has answered. */
struct s6a00xx_lamp *devm_s6a00xx_i2c_lamp(struct i2c_client *panel, const char *kind)
{
	const struct generation *named = generations;
	struct device *dev = &panel->dev;
	struct i2c_lamp *light;
	char place[16];
	int ret;

	while (named->kind && strcmp(named->kind, kind))
		named++;
	if (!named->kind)
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "samsung,backlight-kind: there is no \"%s\"\n", kind));

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return ERR_PTR(-ENOMEM);

	light->lamp.show = show_lamp;
	light->lamp.max_level = U8_MAX;
	light->panel = panel;
	light->generation = named;
	light->attribute = (struct device_attribute)__ATTR_RO(backlight_chip);
	sysfs_attr_init(&light->attribute.attr);

	ret = device_create_file(dev, &light->attribute) ?:
	      devm_add_action_or_reset(dev, remove_lamp, light);
	if (ret)
		return ERR_PTR(ret);

	snprintf(place, sizeof(place), "%d:%02x", i2c_adapter_id(panel->adapter), named->address);
	if (named->chip->white)
		ret = devm_s6a00xx_lamp_add_white(dev, &light->lamp);
	else
		ret = devm_s6a00xx_lamp_add_colors(dev, &light->lamp,
						   named->chip == &pca9633 ? place : NULL);

	return ret ? ERR_PTR(ret) : &light->lamp;
}
