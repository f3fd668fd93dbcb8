// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight. One on/off setting controls every light that a panel has: a backpack's
 * pin, a GPIO line or a backlight device, and red, green and blue LEDs. Switching off
 * and on again keeps the brightness and the colour. A backlight device keeps its own
 * level, and the colour is kept here, since an LED that is off has forgotten it.
 */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "flusher.h"

static const struct {
	const char *name;
	const char *link;
} colors[S6A00XX_COLORS] = {
	{ "red", "led_red" },
	{ "green", "led_green" },
	{ "blue", "led_blue" },
};

/* Without the LED class this is false at compile time, so no LED function is linked. */
static bool has_leds(const struct s6a00xx_light *light)
{
	return IS_REACHABLE(CONFIG_LEDS_CLASS) && light->leds[0];
}

bool s6a00xx_light_has_color(const struct s6a00xx_flusher *flusher)
{
	return has_leds(&flusher->light);
}

/*
 * Users may also set the LEDs through /sys/class/leds. Take what they show now as the
 * colour, unless all are off or a new colour is waiting to be sent.
 */
static void remember_color(struct s6a00xx_light *light)
{
	unsigned int shown[S6A00XX_COLORS], i;

	lockdep_assert_held(&light->color_lock);

	for (i = 0; i < S6A00XX_COLORS; i++)
		shown[i] = READ_ONCE(light->leds[i]->brightness);

	if (!light->color_is_new && memchr_inv(shown, 0, sizeof(shown)))
		memcpy(light->color, shown, sizeof(shown));
}

void s6a00xx_light_get_color(struct s6a00xx_flusher *flusher, unsigned int *color)
{
	struct s6a00xx_light *light = &flusher->light;

	mutex_lock(&light->color_lock);
	remember_color(light);
	memcpy(color, light->color, sizeof(light->color));
	mutex_unlock(&light->color_lock);
}

/* The next flush shows it. Black is refused, since "on" would then be dark. */
int s6a00xx_light_set_color(struct s6a00xx_flusher *flusher, const unsigned int *color)
{
	struct s6a00xx_light *light = &flusher->light;
	unsigned int i;

	if (!memchr_inv(color, 0, sizeof(light->color)))
		return -EINVAL;

	for (i = 0; i < S6A00XX_COLORS; i++)
		if (color[i] > light->leds[i]->max_brightness)
			return -ERANGE;

	mutex_lock(&light->color_lock);
	memcpy(light->color, color, sizeof(light->color));
	light->color_is_new = true;
	mutex_unlock(&light->color_lock);

	return 0;
}

void s6a00xx_light_reset_color(struct s6a00xx_flusher *flusher)
{
	unsigned int white[S6A00XX_COLORS], i;

	if (!has_leds(&flusher->light))
		return;

	for (i = 0; i < S6A00XX_COLORS; i++)
		white[i] = flusher->light.leds[i]->max_brightness;

	s6a00xx_light_set_color(flusher, white);
}

static int set_led(struct led_classdev *led, unsigned int brightness)
{
	int ret;

	ret = led_set_brightness_sync(led, brightness);
	if (ret != -ENOTSUPP && ret != -EBUSY)
		return ret;

	/*
	 * led_set_brightness_sync() refuses an LED that is blinking, and one whose
	 * driver has no blocking operation.
	 */
	led_set_brightness(led, brightness);
	return 0;
}

/*
 * Go on after an error. Otherwise some LEDs would keep the old colour, and
 * remember_color() would later save the mixture.
 */
static int set_leds(struct s6a00xx_light *light, bool on)
{
	unsigned int i;
	int error = 0;

	for (i = 0; i < S6A00XX_COLORS; i++) {
		int ret = set_led(light->leds[i], on ? light->color[i] : 0);

		if (ret)
			error = ret;
	}

	return error;
}

static int update_leds(struct s6a00xx_light *light, bool on, bool panel_is_back)
{
	int ret = 0;

	mutex_lock(&light->color_lock);
	if (light->shown != on || light->color_is_new) {
		remember_color(light);
		light->color_is_new = false;

		/*
		 * A PCA9633 that has lost its power is asleep, and its driver
		 * wakes it only when all its LEDs were off and one comes on.
		 */
		if (on && panel_is_back)
			set_leds(light, false);

		ret = set_leds(light, on);
	}
	mutex_unlock(&light->color_lock);

	return ret;
}

static int update_switch(struct s6a00xx_light *light, struct s6a00xx_bus *bus, unsigned long on)
{
	int ret;

	if (light->shown == on)
		return 0;

	/*
	 * A GPIO or PWM switch may be fitted in place of a backpack's backlight jumper.
	 * It is then in series with the backpack's transistor, so both must be on.
	 */
	if (bus->ops->light) {
		ret = bus->ops->light(bus, on);
		if (ret)
			return ret;
	}

	/* Before Linux 6.15, gpiod_set_value_cansleep() returns no error, but this call does. */
	if (light->gpio)
		return gpiod_set_array_value_cansleep(1, &light->gpio, NULL, &on);
	if (light->device)
		return on ? backlight_enable(light->device) : backlight_disable(light->device);

	return 0;
}

int s6a00xx_light_update(struct s6a00xx_flusher *flusher)
{
	bool on = flusher->ctl.next.modes.knob[S6A00XX_BACKLIGHT];
	struct s6a00xx_light *light = &flusher->light;
	int ret;

	lockdep_assert_held(&flusher->bus_lock);

	ret = update_switch(light, flusher->ctl.link.bus, on);
	if (!ret && has_leds(light))
		ret = update_leds(light, on, flusher->retry_ms && !flusher->ctl.link.error);

	light->shown = ret ? S6A00XX_UNKNOWN : on;
	return ret;
}

int s6a00xx_light_add_links(const struct s6a00xx_flusher *flusher, struct device *class_dev)
{
	const struct s6a00xx_light *light = &flusher->light;
	unsigned int i;
	int ret;

	if (light->device && light->device->props.max_brightness > 1) {
		ret = sysfs_create_link(&class_dev->kobj, &light->device->dev.kobj, "dimmer");
		if (ret)
			return ret;
	}

	for (i = 0; has_leds(light) && i < S6A00XX_COLORS; i++) {
		ret = sysfs_create_link(&class_dev->kobj, &light->leds[i]->dev->kobj,
					colors[i].link);
		if (ret)
			return ret;
	}

	return 0;
}

static int get_led(struct device *dev, const char *name, struct led_classdev **led)
{
	int index = device_property_match_string(dev, "led-names", name);

	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "led-names must have red, green and blue\n");

	*led = devm_of_led_get(dev, index);
	if (IS_ERR(*led))
		return dev_err_probe(dev, PTR_ERR(*led), "cannot get the %s LED\n", name);

	/* An LED is freed when its driver is unbound, so the panel must be unbound first. */
	if (!device_link_add(dev, (*led)->dev->parent, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "cannot link to the %s LED\n", name);

	return 0;
}

static int get_leds(struct s6a00xx_flusher *flusher)
{
	struct led_classdev **from_bus = flusher->ctl.link.bus->leds;
	struct device *dev = flusher->ctl.dev;
	unsigned int i;
	int ret;

	/* A panel without a node has its LEDs from the bus, which keeps them alive. */
	if (from_bus) {
		memcpy(flusher->light.leds, from_bus, sizeof(flusher->light.leds));
		return 0;
	}

	if (!device_property_present(dev, "leds"))
		return 0;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS)) {
		dev_warn(dev, "this kernel has no LED support, so the colours stay dark\n");
		return 0;
	}

	for (i = 0; i < S6A00XX_COLORS; i++) {
		ret = get_led(dev, colors[i].name, &flusher->light.leds[i]);
		if (ret)
			return ret;
	}

	return 0;
}

int s6a00xx_light_get(struct s6a00xx_flusher *flusher, struct s6a00xx_modes *start)
{
	struct s6a00xx_light *light = &flusher->light;
	struct device *dev = flusher->ctl.dev;
	int ret;

	mutex_init(&light->color_lock);

	if (device_property_present(dev, "backlight") &&
	    device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "backlight and backlight-gpios: only one is allowed\n");

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "cannot get backlight\n");

	ret = get_leds(flusher);
	if (ret)
		return ret;

	s6a00xx_light_reset_color(flusher);

	if (!light->gpio && !light->device && !has_leds(light) &&
	    !flusher->ctl.link.bus->ops->light)
		return 0;

	flusher->ctl.layout.knobs |= BIT(S6A00XX_BACKLIGHT);
	start->knob[S6A00XX_BACKLIGHT] = device_property_read_bool(dev, "samsung,backlight-on");
	return 0;
}
