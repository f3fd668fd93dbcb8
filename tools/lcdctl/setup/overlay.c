// SPDX-License-Identifier: GPL-2.0
/* An overlay and its parameters, as a dtoverlay line of config.txt gives them. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"
#include "util.h"

#define MORE_PARAMETERS	"dtparam="

static const struct known_parameter {
	const char *overlay;	/* empty if all have it */
	const char *name;
	long fallback;
} known_parameters[] = {
#include "parameters.inc"
};

const char *our_overlay(const struct overlay *overlay)
{
	static const char * const ours[] = {
		GPIO_OVERLAY, I2C_OVERLAY, PLATE_OVERLAY, SPI_OVERLAY,
	};

	if (!strcasecmp(overlay->name, "hd44780-lcd"))
		return GPIO_OVERLAY;
	if (!strcasecmp(overlay->name, "hd44780-i2c-lcd"))
		return I2C_OVERLAY;

	for (size_t i = 0; i < ARRAY_SIZE(ours); i++)
		if (!strcasecmp(overlay->name, ours[i]))
			return ours[i];

	return NULL;
}

bool is_hd44780(const struct overlay *overlay)
{
	return !strncasecmp(overlay->name, "hd44780", strlen("hd44780"));
}

bool is_plate(const struct overlay *overlay)
{
	return !strcasecmp(overlay->name, PLATE_OVERLAY);
}

static bool same_name(const char *one, const char *other)
{
	size_t len = strcspn(one, "=");

	return len == strcspn(other, "=") && !strncasecmp(one, other, len);
}

static const struct known_parameter *look_up(const struct overlay *overlay, const char *parameter)
{
	for (size_t i = 0; i < ARRAY_SIZE(known_parameters); i++) {
		const struct known_parameter *known = &known_parameters[i];

		if (same_name(known->name, parameter) &&
		    (!*known->overlay || !strcmp(known->overlay, our_overlay(overlay))))
			return known;
	}

	return NULL;
}

bool overlay_takes(const struct overlay *overlay, const char *parameter)
{
	return look_up(overlay, parameter);
}

const char *overlay_value(const struct overlay *overlay, const char *parameter)
{
	/* The last one counts. */
	for (int i = overlay->count - 1; i >= 0; i--) {
		const char *equals = strchr(overlay->parameters[i], '=');

		if (same_name(overlay->parameters[i], parameter))
			return equals ? equals + 1 : "";
	}

	return NULL;
}

long overlay_number(const struct overlay *overlay, const char *parameter)
{
	const struct known_parameter *known = look_up(overlay, parameter);
	const char *value = overlay_value(overlay, parameter);

	if (value)
		return strtol(value, NULL, 0);

	return known ? known->fallback : -1;
}

void overlay_add(struct overlay *overlay, const char *parameter)
{
	overlay->parameters = grow(overlay->parameters, overlay->count, sizeof(char *));
	overlay->parameters[overlay->count++] = format("%s", parameter);
}

void overlay_remove(struct overlay *overlay, const char *parameter)
{
	int kept = 0;

	for (int i = 0; i < overlay->count; i++)
		if (!same_name(overlay->parameters[i], parameter))
			overlay->parameters[kept++] = overlay->parameters[i];
	overlay->count = kept;
}

void print_overlay(FILE *out, const struct overlay *overlay, const char *newline)
{
	size_t column = fprintf(out, "dtoverlay=%s", overlay->name);

	for (int i = 0; i < overlay->count; i++) {
		const char *parameter = overlay->parameters[i];

		if (strlen(MORE_PARAMETERS) + strlen(parameter) > LONGEST_LINE)
			errx(EXIT_FAILURE, "'%s' is too long for a line of config.txt", parameter);

		if (column + strlen(",") + strlen(parameter) <= LONGEST_LINE) {
			column += fprintf(out, ",%s", parameter);
		} else {
			fputs(newline, out);
			column = fprintf(out, MORE_PARAMETERS "%s", parameter);
		}
	}
}
