// SPDX-License-Identifier: GPL-2.0
/*
 * A board's keys, as an input device and as GPIO lines. The input core polls them only
 * while the device is open. gpio-keys-polled would do this job, but the Raspberry Pi's
 * kernel is built without it.
 */
#include <linux/gpio/driver.h>
#include <linux/input.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c-keys.h"

/* Longer than a contact bounces, and a quick tap still lasts for two polls. */
#define POLL_MS		20

/* To debounce, a key is reported only if two polls agree. A failed read counts as all up. */
static void poll_keys(struct input_dev *input)
{
	struct s6a00xx_keys *keys = input_get_drvdata(input);
	int ret = keys->read(keys);
	unsigned int i, down = max(ret, 0);

	for (i = 0; i < keys->count; i++)
		if (!((down ^ keys->last) & BIT(i)))
			input_report_key(input, keys->codes[i], down & BIT(i));
	input_sync(input);
	keys->last = down;
}

/* Otherwise the next program to open the device would start with these keys held. */
static void release_keys(struct input_dev *input)
{
	struct s6a00xx_keys *keys = input_get_drvdata(input);
	unsigned int i;

	for (i = 0; i < keys->count; i++)
		input_report_key(input, keys->codes[i], 0);
	input_sync(input);
	keys->last = 0;
}

static int add_input(struct device *dev, struct s6a00xx_keys *keys)
{
	struct input_dev *input;
	unsigned int i;
	int ret;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = "s6a00xx keys";
	input->id.bustype = BUS_I2C;
	input->close = release_keys;
	input_set_drvdata(input, keys);
	__set_bit(EV_KEY, input->evbit);

	ret = input_setup_polling(input, poll_keys);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	ret = input_register_device(input);
	if (ret)
		return ret;

	/*
	 * The console opens each device that is registered with a keyboard's keys. It would
	 * keep the bus busy for good, and type Up and Enter into its shell. So the keys are
	 * declared afterwards, and udev is told to look again.
	 */
	for (i = 0; i < keys->count; i++)
		set_bit(keys->codes[i], input->keybit);
	kobject_uevent(&input->dev.kobj, KOBJ_CHANGE);

	return 0;
}

/* A key grounds its line. */
static int get_line(struct gpio_chip *chip, unsigned int line)
{
	struct s6a00xx_keys *keys = gpiochip_get_data(chip);
	int ret = keys->read(keys);

	return ret < 0 ? ret : !(ret & BIT(line));
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int make_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int add_lines(struct device *dev, struct s6a00xx_keys *keys)
{
	struct gpio_chip *chip;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	/* The same label as the kernel's own MCP23017 driver gives its GPIO chip. */
	chip->label = "mcp23017";
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = keys->count;
	chip->can_sleep = true;
	chip->get = get_line;
	chip->get_direction = get_direction;
	chip->direction_input = make_input;

	return devm_gpiochip_add_data(dev, chip, keys);
}

int devm_s6a00xx_keys_add(struct device *dev, struct s6a00xx_keys *keys)
{
	int ret = 0;

	if (IS_REACHABLE(CONFIG_INPUT))
		ret = add_input(dev, keys);
	if (!ret && IS_ENABLED(CONFIG_GPIOLIB) && device_property_present(dev, "gpio-controller"))
		ret = add_lines(dev, keys);

	return ret;
}
