// SPDX-License-Identifier: GPL-2.0
/* Registers a lamp's LEDs. On a kernel without the LED class it stays dark, but text works. */
#include <linux/backlight.h>
#include <linux/property.h>

#include "lamp.h"
#include "set-led.h"

static int set_level(struct led_classdev *classdev, enum led_brightness level)
{
	struct s6a00xx_lamp_led *led = container_of(classdev, struct s6a00xx_lamp_led, classdev);
	struct s6a00xx_lamp *lamp = led->lamp;
	int ret;

	mutex_lock(&lamp->lock);
	lamp->level[led - lamp->own] = level;
	/* Copy the level to the dimmer, or its next update would restore the old one. */
	if (lamp->dimmer && level)
		lamp->dimmer->props.brightness = level;
	ret = lamp->show(lamp);
	mutex_unlock(&lamp->lock);

	return ret;
}

static int add_led(struct device *dev, struct s6a00xx_lamp *lamp, unsigned int index,
		   struct led_init_data *name)
{
	struct s6a00xx_lamp_led *led = &lamp->own[index];

	led->lamp = lamp;
	led->classdev.max_brightness = lamp->max_level;
	led->classdev.brightness_set_blocking = set_level;
	/* The LED core must not switch it off: the panel decides if the shutdown message is lit. */
	led->classdev.flags = LED_RETAIN_AT_SHUTDOWN;

	return devm_led_classdev_register_ext(dev, &led->classdev, name);
}

static bool has_led_class(struct device *dev)
{
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		dev_warn(dev, "this kernel has no LED support, so the backlight stays dark\n");

	return IS_REACHABLE(CONFIG_LEDS_CLASS);
}

/*
 * The LEDs are lcd:red:backlight and so on. With a @pca9633_addr, such as "1:62", they
 * have the names that the kernel's driver for that chip gives, which scripts rely on.
 * Child nodes led-red, led-green and led-blue let a panel on another bus refer to them.
 */
int devm_s6a00xx_lamp_add_colors(struct device *dev, struct s6a00xx_lamp *lamp,
				 const char *pca9633_addr)
{
	static const char * const colors[] = { "red", "green", "blue" };
	struct led_classdev **leds;
	unsigned int i;

	if (!has_led_class(dev))
		return 0;

	leds = devm_kcalloc(dev, S6A00XX_COLORS, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	mutex_init(&lamp->lock);
	for (i = 0; i < S6A00XX_COLORS; i++) {
		char label[32], node[16];
		struct led_init_data name = {
			.devicename = pca9633_addr ? "pca963x" : "lcd",
			.default_label = label,
		};
		int ret;

		if (pca9633_addr)
			snprintf(label, sizeof(label), "%s:%u", pca9633_addr, 2 - i);
		else
			snprintf(label, sizeof(label), "%s:backlight", colors[i]);

		snprintf(node, sizeof(node), "led-%s", colors[i]);
		name.fwnode = device_get_named_child_node(dev, node);
		ret = add_led(dev, lamp, i, &name);
		fwnode_handle_put(name.fwnode);
		if (ret)
			return ret;

		leds[i] = &lamp->own[i].classdev;
	}

	lamp->leds = leds;
	return 0;
}

static int update_dimmer(struct backlight_device *dimmer)
{
	struct s6a00xx_lamp *lamp = bl_get_data(dimmer);

	return s6a00xx_set_led(&lamp->own[0].classdev, backlight_get_brightness(dimmer));
}

static const struct backlight_ops dimmer_ops = {
	.update_status = update_dimmer,
};

/* The LED outlives the dimmer, and may be written until it goes. */
static void forget_dimmer(void *data)
{
	struct s6a00xx_lamp *lamp = data;

	mutex_lock(&lamp->lock);
	lamp->dimmer = NULL;
	mutex_unlock(&lamp->lock);
}

int devm_s6a00xx_lamp_add_white(struct device *dev, struct s6a00xx_lamp *lamp)
{
	struct led_init_data name = { .devicename = "lcd", .default_label = "white:backlight" };
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = lamp->max_level,
		.max_brightness = lamp->max_level,
	};
	struct backlight_device *dimmer;
	int ret;

	if (!has_led_class(dev))
		return 0;

	mutex_init(&lamp->lock);
	ret = add_led(dev, lamp, 0, &name);
	if (ret || !IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return ret;

	dimmer = devm_backlight_device_register(dev, dev_name(dev), dev, lamp, &dimmer_ops,
						&properties);
	if (IS_ERR(dimmer))
		return PTR_ERR(dimmer);

	lamp->dimmer = dimmer;
	return devm_add_action_or_reset(dev, forget_dimmer, lamp);
}
