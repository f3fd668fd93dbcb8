// SPDX-License-Identifier: GPL-2.0
/* One light, whether it is a switch, a dimmer, colour LEDs or an OLED's dots. */
#include "light.h"

#define SWITCH_ON	"\033[L+"
#define SWITCH_OFF	"\033[L-"

static bool has(struct s6a00xx_lcd *lcd, const char *name)
{
	return lcd->backend->ops->access(lcd->backend, name);
}

static int write_value(struct s6a00xx_lcd *lcd, const char *name, const char *value)
{
	int ret = lcd->backend->ops->write_attribute(lcd->backend, name, value, strlen(value));

	return lcd_explain(lcd, name, ret);
}

static int write_number(struct s6a00xx_lcd *lcd, const char *name, int number)
{
	char value[SHORT_VALUE];

	sprintf(value, "%d\n", number);
	return write_value(lcd, name, value);
}

bool is_light_knob(const char *knob)
{
	return is_any_of(knob, "light", "brightness", "color");
}

bool light_has(struct s6a00xx_lcd *lcd, const char *knob)
{
	if (!strcmp(knob, "color"))
		return has(lcd, COLOR_ATTRIBUTE);

	return has(lcd, has(lcd, "oled") ? "power_down" : "backlight") ||
	       lcd->info.flags & S6A00XX_INFO_LIGHT;
}

static int check_has(struct s6a00xx_lcd *lcd, const char *knob)
{
	int ret = lcd_refresh(lcd);

	if (ret || light_has(lcd, knob))
		return ret;
	if (light_has(lcd, "light"))
		return lcd_fail(lcd, -EOPNOTSUPP, "%s has no %s: its light has only one colour",
				lcd->name, COLOR_ATTRIBUTE);

	return lcd_fail(lcd, -EOPNOTSUPP, "%s has no light that the driver can switch; %s",
			lcd->name,
			"if its backlight is wired to a GPIO, name that with pin_bl= or pwm_bl=");
}

/* Writing the timeout again starts it afresh. */
int light_wake(struct s6a00xx_lcd *lcd)
{
	int timeout = backend_number(lcd->backend, "idle_timeout_ms", 0);

	return timeout ? write_number(lcd, "idle_timeout_ms", timeout) : 0;
}

static int switch_light(struct s6a00xx_lcd *lcd, bool on)
{
	int ret;

	if (has(lcd, "oled")) {
		ret = write_number(lcd, "power_down", !on);
		return has_failed(ret) || !on ? ret : light_wake(lcd) ?: ret;
	}

	/* Another program may have dimmed it to nothing. */
	if (on && !backend_number(lcd->backend, DIMMER_LEVEL, 1))
		write_number(lcd, DIMMER_LEVEL, backend_number(lcd->backend, DIMMER_MAX, 1));

	ret = write_number(lcd, "backlight", on);
	if (has_failed(ret) && lcd->info.flags & S6A00XX_INFO_LIGHT)
		return s6a00xx_lcd_stream(lcd, on ? SWITCH_ON : SWITCH_OFF, -1) ?: lcd_sync(lcd);

	return ret;
}

struct leds {
	int max[COLORS];
	bool can_dim;			/* each has levels between on and off */
	double shares[COLORS];		/* each one's level, as a share of its @max */
	double strongest;		/* of @shares; 0 if the panel has no such LEDs */
};

static struct leds read_leds(struct s6a00xx_lcd *lcd)
{
	static const char * const maxima[] = {
		"led_red/max_brightness", "led_green/max_brightness", "led_blue/max_brightness"
	};
	struct leds leds = { .can_dim = true };
	char value[SHORT_VALUE] = "", *next = value;

	lcd->backend->ops->read_attribute(lcd->backend, COLOR_ATTRIBUTE, value, sizeof(value));
	for (int i = 0; i < COLORS; i++) {
		leds.max[i] = backend_number(lcd->backend, maxima[i], 1);
		leds.can_dim &= leds.max[i] > 1;
		leds.shares[i] = (double)strtol(next, &next, 10) / MAX(leds.max[i], 1);
		leds.strongest = MAX(leds.strongest, leds.shares[i]);
	}

	return leds;
}

/* Returns the attribute that dims a light of one colour, and its greatest value; else NULL. */
static const char *find_dimmer(struct s6a00xx_lcd *lcd, int *max)
{
	bool oled = has(lcd, "oled");

	*max = backend_number(lcd->backend, oled ? "max_contrast" : DIMMER_MAX, 0);
	return !*max ? NULL : oled ? "contrast" : DIMMER_LEVEL;
}

/* Colour LEDs keep their hue, and the strongest gets the percentage. */
static int set_level(struct s6a00xx_lcd *lcd, double percent)
{
	struct leds leds = read_leds(lcd);
	int max, levels[COLORS];
	const char *dimmer = find_dimmer(lcd, &max);
	char value[VALUE_SIZE];

	if (dimmer)
		return write_number(lcd, dimmer, share_of(percent, 100, max));

	if (leds.strongest && leds.can_dim) {
		for (int i = 0; i < COLORS; i++)
			levels[i] = share_of(percent * leds.shares[i], 100 * leds.strongest,
					     leds.max[i]);
		sprintf(value, "%d %d %d\n", levels[0], levels[1], levels[2]);
		return write_value(lcd, COLOR_ATTRIBUTE, value);
	}

	return percent == 100 ? 0 :
	       lcd_fail(lcd, -EOPNOTSUPP, "%s cannot dim: its light is either on or off%s",
			lcd->name, leds.strongest || has(lcd, "oled") ? "" :
			"; a backlight on a GPIO, named with pwm_bl=, can be dimmed");
}

int light_levels(struct s6a00xx_lcd *lcd, const int color[COLORS], char value[VALUE_SIZE])
{
	struct leds leds = read_leds(lcd);
	int levels[COLORS];

	for (int i = 0; i < COLORS; i++) {
		if (leds.max[i] == 1 && color[i] && color[i] != FULL_COLOR)
			return lcd_fail(lcd, -EOPNOTSUPP, "the LEDs of %s are %s: %s", lcd->name,
					"either on or off, so each part of a colour is 0 or 255",
					"red, green, blue, yellow, cyan, magenta or white");
		levels[i] = share_of(color[i], FULL_COLOR, leds.max[i]);
	}

	sprintf(value, "%d %d %d", levels[0], levels[1], levels[2]);
	return 0;
}

/* Such as "255 128 0". */
static bool parse_parts(const char *word, int color[COLORS])
{
	unsigned long parts[COLORS] = {};
	const char *rest = scan_numbers(word, parts, COLORS);

	for (int i = 0; i < COLORS; i++)
		color[i] = parts[i];
	return rest && !*rest && MAX(parts[0], MAX(parts[1], parts[2])) <= FULL_COLOR;
}

int light_set(struct s6a00xx_lcd *lcd, const char *knob, const char *word)
{
	char value[VALUE_SIZE];
	int color[COLORS], ret;
	double percent;
	bool on;

	if (!strcmp(knob, "color")) {
		if (!parse_color(word, color) && !parse_parts(word, color))
			return lcd_fail(lcd, -EINVAL, "color takes %s, not '%s'",
					"a name, '#ff8000' or three numbers from 0 to 255", word);
		on = color[0] || color[1] || color[2];
		ret = check_has(lcd, on ? knob : "light");
		if (!ret && on)
			ret = light_levels(lcd, color, value) ?:
			      write_value(lcd, COLOR_ATTRIBUTE, strcat(value, "\n"));
	} else if (!strcmp(knob, "brightness")) {
		if (!parse_percent(word, &percent))
			return lcd_fail(lcd, -EINVAL, "brightness takes 0 to 100, not '%s'", word);
		on = percent > 0;
		ret = check_has(lcd, knob) ?: on ? set_level(lcd, percent) : 0;
	} else {
		on = !strcmp(word, "1") || !strcasecmp(word, "on");
		if (!on && strcmp(word, "0") && strcasecmp(word, "off"))
			return lcd_fail(lcd, -EINVAL, "light takes on or off, not '%s'", word);
		ret = check_has(lcd, knob);
	}

	return has_failed(ret) ? ret : switch_light(lcd, on) ?: ret;
}

int light_get(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	bool oled = has(lcd, "oled");
	int state = backend_number(lcd->backend, oled ? "power_down" : "backlight", -1);
	int ret = check_has(lcd, knob), on = oled ? !state : state, max;
	const char *dimmer;
	struct leds leds;
	double share;

	if (ret || state < 0)
		return ret ?: lcd_explain(lcd, "backlight", -ENOENT);
	if (!strcmp(knob, "light"))
		return sprintf(value, "%d\n", on);

	leds = read_leds(lcd);
	if (!strcmp(knob, "color"))
		return sprintf(value, "%d %d %d\n", share_of(on * leds.shares[0], 1, FULL_COLOR),
			       share_of(on * leds.shares[1], 1, FULL_COLOR),
			       share_of(on * leds.shares[2], 1, FULL_COLOR));

	dimmer = find_dimmer(lcd, &max);
	share = dimmer ? (double)backend_number(lcd->backend, dimmer, 0) / max :
			 leds.strongest ?: 1;
	return sprintf(value, "%d\n", share_of(on * share, 1, 100));
}
