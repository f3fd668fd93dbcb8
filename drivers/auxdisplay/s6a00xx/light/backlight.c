// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight. One on/off setting controls every light that a panel has: a backpack's
 * pin, a GPIO line or a backlight device, and red, green and blue LEDs. Switching off and
 * on again keeps the brightness and the colour. This file drives the backpack's pin and the
 * GPIO line. leds.c drives the backlight device and the LEDs.
 */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "../flush/flusher.h"
#include "leds.h"

static int update_switch(struct s6a00xx_light *light, struct s6a00xx_bus *bus, bool on)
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

	/* Unlike gpiod_set_value(), this reports a GPIO expander's error on every kernel. */
	return light->gpio ? gpiod_direction_output(light->gpio, on) : 0;
}

/*
 * Returns an error of the backpack's pin or the GPIO line, which is treated as a bus error.
 * An error of the LEDs or the backlight device goes to @led_error instead.
 */
int s6a00xx_light_update(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery,
			 int *led_error)
{
	bool on = flusher->ctl.next.modes.knob[S6A00XX_BACKLIGHT];
	struct s6a00xx_light *light = &flusher->light;
	int ret;

	lockdep_assert_held(&flusher->bus_lock);

	ret = update_switch(light, flusher->ctl.link.bus, on);
	*led_error = s6a00xx_leds_update(flusher, recovery, ret || flusher->ctl.link.error);

	light->shown = ret ? S6A00XX_UNKNOWN : on;
	return ret;
}

int s6a00xx_light_add_links(const struct s6a00xx_flusher *flusher, struct device *class_dev)
{
	const struct s6a00xx_light *light = &flusher->light;
	int ret;

	if (light->device && light->device->props.max_brightness > 1) {
		ret = sysfs_create_link(&class_dev->kobj, &light->device->dev.kobj, "dimmer");
		if (ret)
			return ret;
	}

	return s6a00xx_leds_add_links(flusher, class_dev);
}

int s6a00xx_light_get(struct s6a00xx_flusher *flusher, struct s6a00xx_modes *start)
{
	struct s6a00xx_light *light = &flusher->light;
	struct device *dev = flusher->ctl.dev;
	int ret;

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

	light->device = light->device ?: flusher->ctl.link.bus->dimmer;

	ret = s6a00xx_leds_get(flusher);
	if (ret)
		return ret;

	if (!light->gpio && !light->leds && !flusher->ctl.link.bus->ops->light)
		return 0;

	flusher->ctl.layout.knobs |= BIT(S6A00XX_BACKLIGHT);
	start->knob[S6A00XX_BACKLIGHT] = device_property_read_bool(dev, "samsung,backlight-on");
	return 0;
}
