// SPDX-License-Identifier: GPL-2.0
/* A setting as people write it, and as its attribute takes it. */
#include "light.h"
#include "settings.h"

const char *read_attribute(struct s6a00xx_lcd *lcd, const char *folder, const char *name)
{
	const char *attribute = format("%s%s", folder, name);
	char *value;

	if (!s6a00xx_lcd_has(lcd, attribute))
		return NULL;

	value = format("%s", get_knob(lcd, attribute).bytes);
	return strsep(&value, "\n");
}

/* The driver looks only at a word's first letters, and would take "none" or "fifty" for off. */
const char *interpret_switch(struct s6a00xx_lcd *lcd, const char *name, const char **value)
{
	static const char * const words[] = {
		"off", "on", "no", "yes", "false", "true", "disable", "enable", "n", "y", "f", "t",
	};
	const char *preset = isalpha((u8)**value) ? read_attribute(lcd, "defaults/", name) : NULL;

	/* "all" is valid for a list of rows, and a list of one row looks like a number. */
	if (!preset || !*preset || preset[strspn(preset, "0123456789")] ||
	    !strcasecmp(*value, "all"))
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (!strcasecmp(*value, words[i])) {
			*value = i % 2 ? "1" : "0";
			return NULL;
		}
	}

	return "it takes a number, or on or off if it is a switch";
}

/* Turns @value into what the setting's attribute takes. Returns NULL, or the problem. */
static const char *interpret(struct s6a00xx_lcd *lcd, const char *name, const char **value)
{
	char levels[VALUE_SIZE];
	int color[COLORS];
	double percent;

	if (!strcmp(name, BRIGHTNESS)) {
		if (!s6a00xx_lcd_has(lcd, DIMMER_LEVEL))
			return "this panel has no dimmer";
		if (!parse_percent(*value, &percent))
			return "it takes a percentage from 0 to 100";

		*value = format("%d", share_of(percent, 100, s6a00xx_lcd_number(lcd, DIMMER_MAX)));
		return NULL;
	}

	if (!read_attribute(lcd, "defaults/", name))
		return "this panel has no such setting that can be saved";
	if (!strcmp(name, COLOR_ATTRIBUTE) && parse_color(*value, color)) {
		if (light_levels(lcd, color, levels))
			return format("%s", s6a00xx_lcd_error(lcd));
		*value = format("%s", levels);
	}
	if (!strcmp(name, COLOR_ATTRIBUTE) && !isdigit((u8)**value))
		return "it takes a colour such as orange, #ff8000 or #f80, or three levels";

	return interpret_switch(lcd, name, value) ?:
	       strlen(*value) >= VALUE_SIZE - 2 ? "its value is too long" : NULL;
}

struct entry *interpret_settings(struct s6a00xx_lcd *lcd, const char *place)
{
	struct entry *entries = read_settings(place);

	for (struct entry *entry = entries; entry; entry = entry->next) {
		const char *value = entry->value, *problem;

		if (entry->is_ours && entry->name) {
			problem = interpret(lcd, entry->name, &value);
			entry->meaning = problem ? NULL : value;
			entry->problem = problem ?: entry->problem;
		}
	}

	return entries;
}
