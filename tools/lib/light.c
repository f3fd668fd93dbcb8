// SPDX-License-Identifier: GPL-2.0
/* One light, whether it is a switch, a dimmer, colour LEDs or an OLED's dots. */
#include "light.h"

#define SWITCH_ON	"\033[L+"
#define SWITCH_OFF	"\033[L-"

static bool has(struct s6a00xx_lcd *lcd, const char *name)
{
	return lcd->backend->ops->access(lcd->backend, name);
}

static int read_number(struct s6a00xx_lcd *lcd, const char *name, int fallback)
{
	char value[32] = "";

	return lcd->backend->ops->read_attribute(lcd->backend, name, value, sizeof(value) - 1) < 0 ?
	       fallback : atoi(value);
}

static int write_line(struct s6a00xx_lcd *lcd, const char *name, const char *line)
{
	int ret = lcd->backend->ops->write_attribute(lcd->backend, name, line, strlen(line));

	return lcd_explain(lcd, name, ret);
}

static int write_number(struct s6a00xx_lcd *lcd, const char *name, int number)
{
	char line[16];

	sprintf(line, "%d\n", number);
	return write_line(lcd, name, line);
}

bool is_light_knob(const char *knob)
{
	return !strcmp(knob, "light") || !strcmp(knob, "brightness") || !strcmp(knob, "color");
}

bool light_has(struct s6a00xx_lcd *lcd, const char *knob)
{
	if (!strcmp(knob, "color"))
		return has(lcd, COLOR_ATTRIBUTE);

	return has(lcd, has(lcd, "oled") ? "power_down" : "backlight") ||
	       lcd->info.flags & S6A00XX_INFO_LIGHT;
}

static int require(struct s6a00xx_lcd *lcd, const char *knob)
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
	int timeout = read_number(lcd, "idle_timeout_ms", 0);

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
	if (on && !read_number(lcd, DIMMER_LEVEL, 1))
		write_number(lcd, DIMMER_LEVEL, read_number(lcd, DIMMER_MAX, 1));

	ret = write_number(lcd, "backlight", on);
	if (has_failed(ret) && lcd->info.flags & S6A00XX_INFO_LIGHT)
		return s6a00xx_lcd_stream(lcd, on ? SWITCH_ON : SWITCH_OFF, -1) ?: lcd_sync(lcd);

	return ret;
}

/* Returns whether the LEDs have levels between on and off. */
static bool read_maxima(struct s6a00xx_lcd *lcd, int maxima[COLORS])
{
	maxima[0] = read_number(lcd, "led_red/max_brightness", 1);
	maxima[1] = read_number(lcd, "led_green/max_brightness", 1);
	maxima[2] = read_number(lcd, "led_blue/max_brightness", 1);
	return maxima[0] > 1 && maxima[1] > 1 && maxima[2] > 1;
}

/* Gives each LED's level as a share of its greatest. Returns the strongest, or 0 without LEDs. */
static double read_shares(struct s6a00xx_lcd *lcd, double shares[COLORS])
{
	char value[64] = "", *next = value;
	double strongest = 0;
	int maxima[COLORS];

	read_maxima(lcd, maxima);
	lcd->backend->ops->read_attribute(lcd->backend, COLOR_ATTRIBUTE, value, sizeof(value) - 1);
	for (int i = 0; i < COLORS; i++) {
		shares[i] = (double)strtol(next, &next, 10) / MAX(maxima[i], 1);
		strongest = MAX(strongest, shares[i]);
	}

	return strongest;
}

/* Returns the attribute that dims a light of one colour, and its greatest value; else NULL. */
static const char *find_dimmer(struct s6a00xx_lcd *lcd, int *max)
{
	bool oled = has(lcd, "oled");

	*max = read_number(lcd, oled ? "max_contrast" : DIMMER_MAX, 0);
	return !*max ? NULL : oled ? "contrast" : DIMMER_LEVEL;
}

/* Colour LEDs keep their hue, and the strongest gets the percentage. */
static int set_level(struct s6a00xx_lcd *lcd, double percent)
{
	double shares[COLORS], strongest = read_shares(lcd, shares);
	int max, levels[COLORS];
	const char *dimmer = find_dimmer(lcd, &max);
	char line[64];

	if (dimmer)
		return write_number(lcd, dimmer, share_of(percent, 100, max));

	if (strongest && read_maxima(lcd, levels)) {
		for (int i = 0; i < COLORS; i++)
			levels[i] = share_of(percent * shares[i], 100 * strongest, levels[i]);
		sprintf(line, "%d %d %d\n", levels[0], levels[1], levels[2]);
		return write_line(lcd, COLOR_ATTRIBUTE, line);
	}

	return percent == 100 ? 0 :
	       lcd_fail(lcd, -EOPNOTSUPP, "%s cannot dim: its light is either on or off%s",
			lcd->name, strongest || has(lcd, "oled") ? "" :
			"; a backlight on a GPIO, named with pwm_bl=, can be dimmed");
}

int light_levels(struct s6a00xx_lcd *lcd, const int color[COLORS], char value[VALUE_SIZE])
{
	int levels[COLORS];

	read_maxima(lcd, levels);
	for (int i = 0; i < COLORS; i++) {
		if (levels[i] == 1 && color[i] && color[i] != FULL_COLOR)
			return lcd_fail(lcd, -EOPNOTSUPP, "the LEDs of %s are %s: %s", lcd->name,
					"either on or off, so each part of a colour is 0 or 255",
					"red, green, blue, yellow, cyan, magenta or white");
		levels[i] = share_of(color[i], FULL_COLOR, levels[i]);
	}

	sprintf(value, "%d %d %d", levels[0], levels[1], levels[2]);
	return 0;
}

static bool parse_parts(const char *word, int color[COLORS])
{
	int end = 0;

	if (sscanf(word, "%3d%*[ ]%3d%*[ ]%3d %n", color, color + 1, color + 2, &end) != COLORS)
		return false;

	return !word[end] && !strchr(word, '-') &&
	       MAX(color[0], MAX(color[1], color[2])) <= FULL_COLOR;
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
		ret = require(lcd, on ? knob : "light");
		if (!ret && on)
			ret = light_levels(lcd, color, value) ?:
			      write_line(lcd, COLOR_ATTRIBUTE, strcat(value, "\n"));
	} else if (!strcmp(knob, "brightness")) {
		if (!parse_percent(word, &percent))
			return lcd_fail(lcd, -EINVAL, "brightness takes 0 to 100, not '%s'", word);
		on = percent > 0;
		ret = require(lcd, knob) ?: on ? set_level(lcd, percent) : 0;
	} else {
		on = !strcmp(word, "1") || !strcasecmp(word, "on");
		if (!on && strcmp(word, "0") && strcasecmp(word, "off"))
			return lcd_fail(lcd, -EINVAL, "light takes on or off, not '%s'", word);
		ret = require(lcd, knob);
	}

	return has_failed(ret) ? ret : switch_light(lcd, on) ?: ret;
}

int light_get(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	bool oled = has(lcd, "oled");
	int ret = require(lcd, knob), on = read_number(lcd, oled ? "power_down" : "backlight", -1);
	double shares[COLORS], share = read_shares(lcd, shares) ?: 1;
	int max;
	const char *dimmer = find_dimmer(lcd, &max);

	if (ret || on < 0)
		return ret ?: lcd_explain(lcd, "backlight", -ENOENT);

	on ^= oled;
	if (!strcmp(knob, "color"))
		return sprintf(value, "%d %d %d\n", share_of(on * shares[0], 1, FULL_COLOR),
			       share_of(on * shares[1], 1, FULL_COLOR),
			       share_of(on * shares[2], 1, FULL_COLOR));
	if (dimmer)
		share = (double)read_number(lcd, dimmer, 0) / max;

	return sprintf(value, "%d\n", strcmp(knob, "light") ? share_of(on * share, 1, 100) : on);
}
