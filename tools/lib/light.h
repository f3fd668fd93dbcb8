/* SPDX-License-Identifier: GPL-2.0 */
/* The light's rules. lcdctl's saved settings use them too. */
#ifndef LIB_LIGHT_H
#define LIB_LIGHT_H

#include "lcd.h"

#define DIMMER_LEVEL	"dimmer/brightness"
#define DIMMER_MAX	"dimmer/max_brightness"
#define COLOR_ATTRIBUTE	"backlight_color"
#define COLORS		3
#define FULL_COLOR	255

/* color.c. A colour is red, green and blue, each from 0 to FULL_COLOR. */
bool parse_color(const char *word, int color[COLORS]);
/* Such as 40, 40% or 12,5 %. */
bool parse_percent(const char *word, double *percent);
/* @part / @whole of @max, rounded, but 0 only if @part is. */
int share_of(double part, double whole, int max);

/* light.c: the knobs light, brightness and color. */
bool is_light_knob(const char *knob);
bool light_has(struct s6a00xx_lcd *lcd, const char *knob);
int light_get(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE]);
int light_set(struct s6a00xx_lcd *lcd, const char *knob, const char *word);
/* Turns the light on again if idle_timeout_ms has put it out. */
int light_wake(struct s6a00xx_lcd *lcd);
/* Writes the value of COLOR_ATTRIBUTE for @color. */
int light_levels(struct s6a00xx_lcd *lcd, const int color[COLORS], char value[VALUE_SIZE]);

#endif /* LIB_LIGHT_H */
