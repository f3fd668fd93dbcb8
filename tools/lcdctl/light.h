/* SPDX-License-Identifier: GPL-2.0 */
/* What "lcdctl light" shares with the saved settings and with doctor. */
#ifndef LIGHT_H
#define LIGHT_H

#include "panel.h"

#define DIMMER_LEVEL	"dimmer/brightness"
#define DIMMER_MAX	"dimmer/max_brightness"
#define COLOR_ATTRIBUTE	"backlight_color"
#define COLORS		3
#define FULL_COLOR	255

/* color.c. A colour is red, green and blue, each from 0 to FULL_COLOR. */
bool parse_color(const char *word, int color[COLORS]);
void led_maxima(const struct panel *panel, int maxima[COLORS]);
/* Writes the value for COLOR_ATTRIBUTE. Returns NULL, or why the LEDs cannot show it. */
const char *color_to_value(const struct panel *panel, const int color[COLORS],
			   char value[VALUE_SIZE]);
/* @part / @whole of @max, rounded, but 0 only if @part is. */
int share_of(double part, double whole, int max);

/* light.c */
bool parse_percent(const char *word, double *percent);
void wake_if_idle(const struct panel *panel);

#endif /* LIGHT_H */
