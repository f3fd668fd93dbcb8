// SPDX-License-Identifier: GPL-2.0
/* Colours: as people write them, and as a panel's LEDs can show them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "env.h"
#include "light.h"

#define ONLY_SEVEN	"its LEDs are either on or off, which makes only " \
			"red, green, blue, yellow, cyan, magenta and white"

static const struct {
	const char *name;
	const char *code;
} names[] = {
	{ "black", "#000000" },
	{ "blue", "#0000ff" },
	{ "cyan", "#00ffff" },
	{ "green", "#00ff00" },
	{ "magenta", "#ff00ff" },
	{ "orange", "#ff8000" },
	{ "pink", "#ff4080" },
	{ "purple", "#8000ff" },
	{ "red", "#ff0000" },
	{ "white", "#ffffff" },
	{ "yellow", "#ffff00" },
};

bool parse_color(const char *word, int color[COLORS])
{
	unsigned long code;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(word, names[i].name))
			word = names[i].code;

	if (*word++ != '#' || strspn(word, "0123456789abcdefABCDEF") != 6 || word[6])
		return false;

	code = strtoul(word, NULL, 16);
	for (int i = COLORS; i--; code >>= 8)
		color[i] = code & 0xff;

	return true;
}

int share_of(double part, double whole, int max)
{
	int share = part * max / whole + 0.5;

	return !share && part > 0 ? 1 : share;
}

void led_maxima(const struct panel *panel, int maxima[COLORS])
{
	maxima[0] = panel_number(panel, "led_red/max_brightness", 1);
	maxima[1] = panel_number(panel, "led_green/max_brightness", 1);
	maxima[2] = panel_number(panel, "led_blue/max_brightness", 1);
}

const char *color_to_value(const struct panel *panel, const int color[COLORS],
			   char value[VALUE_SIZE])
{
	int maxima[COLORS], levels[COLORS];

	led_maxima(panel, maxima);
	for (int i = 0; i < COLORS; i++) {
		if (maxima[i] == 1 && color[i] && color[i] != FULL_COLOR)
			return ONLY_SEVEN;

		levels[i] = share_of(color[i], FULL_COLOR, maxima[i]);
	}

	snprintf(value, VALUE_SIZE, "%d %d %d", levels[0], levels[1], levels[2]);
	return NULL;
}
