// SPDX-License-Identifier: GPL-2.0
/* lcdctl light: one command for a switch, a dimmer, colour LEDs and an OLED's dots. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "light.h"

/* Such as 40, 40% or 12,5 %. */
bool parse_percent(const char *word, double *percent)
{
	wchar_t chars[32];
	struct number number;
	size_t len = strlen(word);

	if (len > ARRAY_SIZE(chars) || word[strspn(word, "0123456789.,% ")])
		return false;

	for (size_t i = 0; i < len; i++)
		chars[i] = word[i];
	if (read_number((struct text){ chars, len }, 100, &number))
		return false;

	*percent = number.value;
	return *percent <= 100;
}

static void write_line(const struct panel *panel, const char *attribute, const char *value)
{
	char line[VALUE_SIZE + 1];

	panel_write(panel, attribute, line, sprintf(line, "%s\n", value), 0);
}

static void write_number(const struct panel *panel, const char *attribute, int number)
{
	char value[16];

	snprintf(value, sizeof(value), "%d", number);
	write_line(panel, attribute, value);
}

static bool is_oled(const struct panel *panel)
{
	return panel_has(panel, "oled");
}

static void require_light(const struct panel *panel)
{
	if (!panel_has(panel, is_oled(panel) ? "power_down" : "backlight"))
		errx(EXIT_FAILURE, "%s has no light that the driver can switch; %s", panel->name,
		     "if its backlight is wired to a GPIO, name that with pin_bl= or pwm_bl=");
}

/* Writing the timeout again starts it afresh. */
void wake_if_idle(const struct panel *panel)
{
	int timeout = panel_number(panel, "idle_timeout_ms", 0);

	if (timeout)
		write_number(panel, "idle_timeout_ms", timeout);
}

static void switch_light(const struct panel *panel, bool on)
{
	if (is_oled(panel)) {
		write_number(panel, "power_down", !on);
		if (on)
			wake_if_idle(panel);
		return;
	}

	/* Another program may have dimmed it to nothing. */
	if (on && !panel_number(panel, DIMMER_LEVEL, 1))
		write_number(panel, DIMMER_LEVEL, panel_number(panel, DIMMER_MAX, 1));
	write_number(panel, "backlight", on);
}

/* Keeps the hue, and makes its strongest part that bright. Returns false if the LEDs cannot. */
static bool dim_color(const struct panel *panel, double percent)
{
	int maxima[COLORS], levels[COLORS];
	double strongest = 0;
	char value[VALUE_SIZE];

	panel_read(panel, COLOR_ATTRIBUTE, value);
	if (sscanf(value, "%d %d %d", &levels[0], &levels[1], &levels[2]) != COLORS)
		panel_fail(panel, COLOR_ATTRIBUTE, EINVAL);

	led_maxima(panel, maxima);
	for (int i = 0; i < COLORS; i++) {
		if (maxima[i] == 1)
			return false;
		if ((double)levels[i] / maxima[i] > strongest)
			strongest = (double)levels[i] / maxima[i];
	}
	for (int i = 0; i < COLORS; i++)
		levels[i] = share_of(percent * levels[i] / maxima[i], 100 * strongest, maxima[i]);

	snprintf(value, sizeof(value), "%d %d %d", levels[0], levels[1], levels[2]);
	write_line(panel, COLOR_ATTRIBUTE, value);
	return true;
}

/* Returns false if the light cannot be dimmed. */
static bool dim(const struct panel *panel, double percent)
{
	const char *level = is_oled(panel) ? "contrast" : DIMMER_LEVEL;
	int max = panel_number(panel, is_oled(panel) ? "max_contrast" : DIMMER_MAX, 0);

	if (!max)
		return panel_has(panel, COLOR_ATTRIBUTE) && dim_color(panel, percent);

	write_number(panel, level, share_of(percent, 100, max));
	return true;
}

static void set_level(const struct panel *panel, double percent)
{
	if (percent > 0 && !dim(panel, percent) && percent < 100)
		errx(EXIT_FAILURE, "%s cannot dim: its light is either on or off%s", panel->name,
		     is_oled(panel) || panel_has(panel, COLOR_ATTRIBUTE) ? "" :
		     "; a backlight on a GPIO, named with pwm_bl=, can be dimmed");

	switch_light(panel, percent > 0);
}

static void set_color(const struct panel *panel, const char *word, const int color[COLORS])
{
	char value[VALUE_SIZE];
	const char *problem;

	if (!color[0] && !color[1] && !color[2]) {
		switch_light(panel, false);
		return;
	}

	if (!panel_has(panel, COLOR_ATTRIBUTE))
		errx(EXIT_FAILURE, "%s cannot show %s: its light has only one colour", panel->name,
		     word);

	problem = color_to_value(panel, color, value);
	if (problem)
		errx(EXIT_FAILURE, "%s cannot show %s: %s", panel->name, word, problem);

	write_line(panel, COLOR_ATTRIBUTE, value);
	switch_light(panel, true);
}

int command_light(const struct options *options)
{
	const char *word = options->words[0];
	bool on = !strcasecmp(word, "on"), off = !strcasecmp(word, "off");
	int color[COLORS];
	bool is_color = parse_color(word, color);
	struct panel panel;
	double percent = 0;

	if (!on && !off && !is_color && !parse_percent(word, &percent))
		errx(EXIT_USAGE, "light takes on, off, %s, not '%s'",
		     "a percentage from 0 to 100, or a colour such as red or '#ff8000'", word);

	panel_choose(&panel, options->panel);
	require_light(&panel);

	if (on || off)
		switch_light(&panel, on);
	else if (is_color)
		set_color(&panel, word, color);
	else
		set_level(&panel, percent);

	return EXIT_SUCCESS;
}
