// SPDX-License-Identifier: GPL-2.0
/* An overlay and its parameters, as a dtoverlay line of config.txt gives them. */
#include "decide.h"

static const struct {
	const char *name, *parameters;
} ours[] = {
#include "../parameters.inc"
};

const char *our_overlay(const struct overlay *overlay)
{
	if (!strcasecmp(overlay->name, "hd44780-lcd"))
		return GPIO_OVERLAY;
	if (!strcasecmp(overlay->name, "hd44780-i2c-lcd"))
		return I2C_OVERLAY;

	for (size_t i = 0; i < ARRAY_SIZE(ours); i++)
		if (!strcasecmp(overlay->name, ours[i].name))
			return ours[i].name;

	return NULL;
}

bool is_hd44780(const struct overlay *overlay)
{
	return overlay && !strncasecmp(overlay->name, "hd44780", strlen("hd44780"));
}

bool switches_a_bus(const char *parameter)
{
	return is_among(parameter, "i2c0,i2c1") && is_among(value_of(parameter), "on,off");
}

bool overlay_takes(const struct overlay *overlay, const char *parameter)
{
	for (size_t i = 0; i < ARRAY_SIZE(ours); i++)
		if (!strcmp(ours[i].name, our_overlay(overlay)))
			return is_among(parameter, ours[i].parameters);

	return false;
}

long overlay_number(const struct overlay *overlay, const char *parameter, long fallback)
{
	const char *value = value_in(overlay->parameters, parameter);

	return value ? strtol(value, NULL, 0) : fallback;
}

const char *overlay_lines(const struct overlay *overlay, const char *comment)
{
	const char *lines = "", *line = format("dtoverlay=%s", overlay->name);

	for (const char **item = split(overlay->parameters, ","); *item; item++) {
		if (strpbrk(*item, " \t"))
			*item = format("%s=\"%s\"", name_of(*item), value_of(*item));

		/* The firmware also stops at a blank, so no parameter may follow one. */
		if (strlen(line) + 1 + strlen(*item) <= LONGEST_LINE && !strpbrk(line, " \t")) {
			append(&line, ",%s", *item);
			continue;
		}

		append(&lines, "%s%s\n", line, *lines ? "" : comment);
		line = format("dtparam=%s", *item);
		if (strlen(line) > LONGEST_LINE)
			return NULL;
	}

	return format("%s%s%s", lines, line, *lines ? "" : comment);
}

const char *missing_overlay(const struct config *config, const char *name)
{
	if (is_among(name, config->overlays))
		return NULL;

	return format("%s%s.dtbo is missing, so its line does nothing at boot.\n"
		      "To bring it back, run 'sudo make install' or reinstall the package.",
		      config->overlay_folder, name);
}
