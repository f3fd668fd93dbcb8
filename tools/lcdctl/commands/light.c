// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl light works the backlight, or the dots of an OLED. off keeps the level and the colour for
 * the next on. A PERCENT such as 40 or 2.5% dims a PWM backlight, colour LEDs that can be dimmed,
 * or an OLED, and switches the light on; 0 is off. A COLOUR is red, green, blue, yellow, cyan,
 * magenta, white, orange, pink, purple, black, '#rgb' or '#rrggbb'.
 */
#include "lcdctl.h"
#include "light.h"

static int run(int count, char **words)
{
	const char *knob = "light", *word = words[0];
	int color[COLORS];
	double percent;

	if (parse_color(word, color))
		knob = "color";
	else if (parse_percent(word, &percent))
		knob = "brightness";
	else if (strcasecmp(word, "on") && strcasecmp(word, "off"))
		errx(EXIT_USAGE, "light takes on, off, %s, not '%s'",
		     "a percentage from 0 to 100, or a colour such as red or '#ff8000'", word);

	check_write(open_panel(), s6a00xx_lcd_set(open_panel(), knob, word, -1));
	return status_of_writes();
}

const struct command light_command = {
	.name = "light",
	.usage = "on|off|PERCENT|COLOUR (put quotes round '#rrggbb')",
	.summary = "switch, dim or colour the light: on, 40, red, '#ff8000'",
	.fewest = 1,
	.most = 1,
	.run = run,
};
