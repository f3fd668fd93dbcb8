// SPDX-License-Identifier: GPL-2.0
/*
 * The lights that are reached through the LED or backlight class: red, green and blue LEDs,
 * and a backlight device. The colour is kept here, since an LED that is off has forgotten
 * it. Their chip can fail while the LCD works, so they have a separate retry, and never
 * hold up text.
 */
#include <linux/backlight.h>
#include <linux/property.h>

#include "../flush/flusher.h"
#include "leds.h"
#include "set-led.h"

#define RETRY_MS	1000

/**
 * struct s6a00xx_leds - the LEDs of a panel
 * @dev: the panel's device
 * @led: red, green and blue, or NULL
 * @device: the backlight device, or NULL
 * @chip_sleeps: the LEDs are another driver's, so a loss of power can leave their chip asleep
 * @retry_work: sets them again after an error
 * @lock: guards the fields below. No other lock of the driver is taken under it.
 * @color: the brightness of each LED while the light is on
 * @color_is_new: the LEDs have not been given @color yet
 * @on: the light is to be on
 * @failing: an error has been logged, and nothing has succeeded since
 */
struct s6a00xx_leds {
	struct device *dev;
	struct led_classdev *led[S6A00XX_COLORS];
	struct backlight_device *device;
	bool chip_sleeps;
	struct delayed_work retry_work;
	struct mutex lock;	/* for the colour */
	unsigned int color[S6A00XX_COLORS];
	bool color_is_new;
	bool on;
	bool failing;
};

static const struct {
	const char *name;
	const char *link;
} colors[S6A00XX_COLORS] = {
	{ "red", "led_red" },
	{ "green", "led_green" },
	{ "blue", "led_blue" },
};

/* Without the LED class this is false at compile time, so no LED function is linked. */
static bool has_color(const struct s6a00xx_leds *leds)
{
	return IS_REACHABLE(CONFIG_LEDS_CLASS) && leds && leds->led[0];
}

bool s6a00xx_light_has_color(const struct s6a00xx_flusher *flusher)
{
	return has_color(flusher->light.leds);
}

/*
 * Users may also set the LEDs through /sys/class/leds. Take what they show now as the
 * colour, unless all are off or a new colour is waiting to be sent.
 */
static void remember_color(struct s6a00xx_leds *leds)
{
	unsigned int shown[S6A00XX_COLORS], i;

	lockdep_assert_held(&leds->lock);

	for (i = 0; i < S6A00XX_COLORS; i++)
		shown[i] = READ_ONCE(leds->led[i]->brightness);

	if (!leds->color_is_new && memchr_inv(shown, 0, sizeof(shown)))
		memcpy(leds->color, shown, sizeof(shown));
}

void s6a00xx_light_get_color(struct s6a00xx_flusher *flusher, unsigned int *color)
{
	struct s6a00xx_leds *leds = flusher->light.leds;

	mutex_lock(&leds->lock);
	remember_color(leds);
	memcpy(color, leds->color, sizeof(leds->color));
	mutex_unlock(&leds->lock);
}

/* The next flush shows it. Black is refused, since "on" would then be dark. */
int s6a00xx_light_set_color(struct s6a00xx_flusher *flusher, const unsigned int *color)
{
	struct s6a00xx_leds *leds = flusher->light.leds;
	unsigned int i;

	if (!memchr_inv(color, 0, sizeof(leds->color)))
		return -EINVAL;

	for (i = 0; i < S6A00XX_COLORS; i++)
		if (color[i] > leds->led[i]->max_brightness)
			return -ERANGE;

	mutex_lock(&leds->lock);
	memcpy(leds->color, color, sizeof(leds->color));
	leds->color_is_new = true;
	mutex_unlock(&leds->lock);

	return 0;
}

void s6a00xx_light_reset_color(struct s6a00xx_flusher *flusher)
{
	unsigned int white[S6A00XX_COLORS], i;

	if (!s6a00xx_light_has_color(flusher))
		return;

	for (i = 0; i < S6A00XX_COLORS; i++)
		white[i] = flusher->light.leds->led[i]->max_brightness;

	s6a00xx_light_set_color(flusher, white);
}

/*
 * Go on after an error. Otherwise some LEDs would keep the old colour, and
 * remember_color() would later save the mixture.
 */
static int set_leds(struct s6a00xx_leds *leds, bool on)
{
	unsigned int i;
	int error = 0;

	for (i = 0; i < S6A00XX_COLORS; i++) {
		int ret = s6a00xx_set_led(leds->led[i], on ? leds->color[i] : 0);

		if (ret)
			error = ret;
	}

	return error;
}

/* @wake: the LEDs' chip may have been without power. Waking it makes the light blink. */
static int send_color(struct s6a00xx_leds *leds, bool wake)
{
	lockdep_assert_held(&leds->lock);

	remember_color(leds);
	leds->color_is_new = false;

	/*
	 * A PCA9633 that has lost its power is asleep, and its driver wakes it
	 * only when all its LEDs were off and one comes on.
	 */
	if (leds->chip_sleeps && leds->on && (wake || leds->failing))
		set_leds(leds, false);

	return set_leds(leds, leds->on);
}

static int send_light(struct s6a00xx_leds *leds, bool wake)
{
	int ret = 0;

	if (leds->device)
		ret = leds->on ? backlight_enable(leds->device) : backlight_disable(leds->device);
	if (has_color(leds))
		ret = send_color(leds, wake) ?: ret;

	if (!ret && leds->failing) {
		dev_info_ratelimited(leds->dev, "the backlight's LEDs are back\n");
		leds->failing = false;
	}

	return ret;
}

static void retry_later(struct s6a00xx_leds *leds, int error)
{
	lockdep_assert_held(&leds->lock);

	if (!leds->failing)
		dev_err_ratelimited(leds->dev,
				    "cannot reach the backlight's LEDs: %pe; text goes on, will retry\n",
				    ERR_PTR(error));
	leds->failing = true;
	schedule_delayed_work(&leds->retry_work, msecs_to_jiffies(RETRY_MS));
}

static void retry_work_fn(struct work_struct *work)
{
	struct s6a00xx_leds *leds = container_of(work, typeof(*leds), retry_work.work);
	int ret = 0;

	mutex_lock(&leds->lock);
	if (leds->failing)
		ret = send_light(leds, true);
	if (ret)
		retry_later(leds, ret);
	mutex_unlock(&leds->lock);
}

/*
 * Sets the LEDs if they are to change, or at any recovery. If @panel_fails too, the whole
 * module is probably unplugged. No retry is then queued here, since the flusher logs the
 * failure and its own retries call this again.
 *
 * The error is returned only if a user asked to change or refresh the light. A write of
 * text also gets here if it recovers from a bus error or wakes an idle panel, and must not
 * fail because of the LEDs.
 */
int s6a00xx_leds_update(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery,
			bool panel_fails)
{
	bool on = flusher->ctl.next.modes.knob[S6A00XX_BACKLIGHT];
	struct s6a00xx_leds *leds = flusher->light.leds;
	bool asked;
	int ret = 0;

	if (!leds)
		return 0;

	mutex_lock(&leds->lock);
	asked = leds->color_is_new || (recovery == S6A00XX_RECOVERY_RESYNC && !flusher->retry_ms) ||
		(leds->on != on && !READ_ONCE(flusher->wanted->idle_timeout_ms));
	if (recovery != S6A00XX_RECOVERY_NONE || leds->on != on || leds->color_is_new) {
		leds->on = on;
		ret = send_light(leds, recovery >= S6A00XX_RECOVERY_RESYNC && !panel_fails);
		if (ret && !panel_fails)
			retry_later(leds, ret);
	}
	mutex_unlock(&leds->lock);

	return asked ? ret : 0;
}

void s6a00xx_light_stop(struct s6a00xx_flusher *flusher)
{
	if (flusher->light.leds)
		cancel_delayed_work_sync(&flusher->light.leds->retry_work);
}

int s6a00xx_leds_add_links(const struct s6a00xx_flusher *flusher, struct device *class_dev)
{
	unsigned int i;
	int ret;

	for (i = 0; s6a00xx_light_has_color(flusher) && i < S6A00XX_COLORS; i++) {
		ret = sysfs_create_link(&class_dev->kobj, &flusher->light.leds->led[i]->dev->kobj,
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

static int get_colors(struct s6a00xx_leds *leds)
{
	unsigned int i;
	int ret = 0;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS)) {
		dev_warn(leds->dev, "this kernel has no LED support, so the colours stay dark\n");
		return 0;
	}

	leds->chip_sleeps = true;
	for (i = 0; i < S6A00XX_COLORS && !ret; i++)
		ret = get_led(leds->dev, colors[i].name, &leds->led[i]);

	return ret;
}

int s6a00xx_leds_get(struct s6a00xx_flusher *flusher)
{
	struct led_classdev **from_bus = flusher->ctl.link.bus->leds;
	struct device *dev = flusher->ctl.dev;
	bool from_node = device_property_present(dev, "leds");
	struct s6a00xx_leds *leds;
	int ret;

	if (!from_bus && !from_node && !flusher->light.device)
		return 0;

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->dev = dev;
	leds->device = flusher->light.device;
	mutex_init(&leds->lock);
	INIT_DELAYED_WORK(&leds->retry_work, retry_work_fn);

	if (from_node) {
		ret = get_colors(leds);
		if (ret)
			return ret;
	} else if (from_bus) {
		memcpy(leds->led, from_bus, sizeof(leds->led));
	}

	if (has_color(leds) || leds->device)
		flusher->light.leds = leds;
	s6a00xx_light_reset_color(flusher);

	return 0;
}
