// SPDX-License-Identifier: GPL-2.0
/*
 * Names a panel's place: the controller of its bus, and the way from there to the
 * panel. The numbers that Linux gives to panels and to I2C, SPI and USB buses
 * depend on the order of probing, so none of them is part of the name.
 *
 *   .../fe804000.i2c/i2c-1/1-0027                      fe804000.i2c/0x27
 *   .../fe205000.i2c/i2c-22/i2c-10/10-0027             fe205000.i2c/channel-1/0x27
 *   .../fe204000.spi/spi_master/spi0/spi0.1            fe204000.spi/cs1
 *   .../0000:01:00.0/usb1/1-1/1-1.2/1-1.2:1.0/i2c-11/11-0027
 *                                                      0000:01:00.0/usb-1.2:1.0/0x27
 *   .../platform/lcd                                   lcd
 */
#include <glob.h>
#include <regex.h>

#include "settings.h"

#define I2C_CLIENT	"/[0-9]+-00([0-9a-f]{2})$"
/* SPI and USB buses, USB ports, whose interfaces repeat their name, and HID devices. */
#define LEFT_OUT	"/(spi_master|(spi|usb)[0-9]+|[0-9]+-[1-9][0-9.]*|(\\w{4}[:.]){3}\\w{4})$"

const char *capture(const char *pattern, const char *text)
{
	regmatch_t parts[2];
	regex_t regex;
	int ret;

	if (regcomp(&regex, pattern, REG_EXTENDED))
		errx(EXIT_FAILURE, "out of memory");
	ret = regexec(&regex, text, ARRAY_SIZE(parts), parts, 0);
	regfree(&regex);

	return ret ? NULL : format("%.*s", (int)(parts[1].rm_eo - parts[1].rm_so),
				   text + parts[1].rm_so);
}

/* A multiplexer has a link "channel-N" to each of its buses, and "mux_device" leads back. */
static const char *step_to_bus(const char *bus)
{
	const char *step = "";
	char target[PATH_MAX];
	glob_t found = {};

	/* One bus may have several multiplexers, each at an address of its own. */
	if (realpath(format("%s/mux_device", bus), target) && capture(I2C_CLIENT, target))
		step = format("/mux-0x%s", capture(I2C_CLIENT, target));

	glob(format("%s/mux_device/channel-*", bus), 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (realpath(found.gl_pathv[i], target) && !strcmp(target, bus))
			append(&step, "%s", strrchr(found.gl_pathv[i], '/'));
	globfree(&found);

	return step;
}

/* Returns what the device at @path adds to its parent's place, or NULL if its name is unique. */
static const char *step_to(const char *path)
{
	static const struct { const char *pattern, *prefix; } kinds[] = {
		{ I2C_CLIENT, "/0x" },
		{ "/spi[0-9]+\\.([0-9]+)$", "/cs" },
		{ "/[0-9]+(-[0-9.]+:[0-9.]+)$", "/usb" },
		{ "/([^./]*)[^/]*\\.[0-9]+\\.auto$", "/" },
	};

	if (capture(LEFT_OUT, path))
		return "";
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (capture(kinds[i].pattern, path))
			return format("%s%s", kinds[i].prefix, capture(kinds[i].pattern, path));

	return capture("/(i2c-[0-9]+)$", path) ? step_to_bus(path) : NULL;
}

const char *find_place(struct s6a00xx_lcd *lcd)
{
	char path[PATH_MAX], chip[16] = "", *slash;
	const char *way = "", *step;

	/* A plate is named after its node, since earlier releases saved it under that heading. */
	s6a00xx_lcd_get(lcd, "device/of_node/samsung,backpack-expander", chip, sizeof(chip));
	if (!strcmp(chip, "mcp23017") && realpath(format("%s/device/of_node", lcd->path), path))
		return format("%s", strrchr(path, '/') + 1);
	if (!*lcd->path || !realpath(format("%s/device", lcd->path), path))
		return NULL;

	/* Go up as far as a device with a unique name. What lies above that does not matter. */
	for (; (slash = strrchr(path, '/')) > path && (step = step_to(path)); *slash = '\0')
		way = format("%s%s", step, way);

	return format("%s%s", slash + 1, way);
}

const char *require_place(struct s6a00xx_lcd *lcd)
{
	const char *place = find_place(lcd);

	if (!place)
		errx(EXIT_FAILURE, "cannot tell where %s is connected, so it has no saved settings",
		     lcd->name);

	return place;
}
