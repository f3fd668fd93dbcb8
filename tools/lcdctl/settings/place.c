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
#include <fnmatch.h>
#include <glob.h>

#include "settings.h"

#define I2C_CLIENT	"+([0-9])-00[0-9a-f][0-9a-f]"

static bool matches(const char *pattern, const char *name)
{
	return !fnmatch(pattern, name, FNM_EXTMATCH);
}

static void append(char place[PLACE_SIZE], const char *prefix, const char *name, size_t len)
{
	size_t used = strlen(place);

	snprintf(place + used, PLACE_SIZE - used, "%s%s%.*s", used ? "/" : "", prefix, (int)len,
		 name);
}

/* Such as 0x27 for 1-0027. */
static void append_address(char place[PLACE_SIZE], const char *prefix, const char *client)
{
	append(place, prefix, strchr(client, '-') + strlen("-00"), NAME_MAX);
}

/* A multiplexer has a link "channel-N" to each of its buses, and "mux_device" leads back. */
static void append_channel(char place[PLACE_SIZE], const char *bus)
{
	char pattern[PATH_MAX + sizeof("/mux_device/channel-*")], target[PATH_MAX];
	glob_t found = {};

	/* One bus may have several multiplexers, each at an address of its own. */
	snprintf(pattern, sizeof(pattern), "%s/mux_device", bus);
	if (realpath(pattern, target) && matches(I2C_CLIENT, basename(target)))
		append_address(place, "mux-0x", basename(target));

	strcat(pattern, "/channel-*");
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (realpath(found.gl_pathv[i], target) && !strcmp(target, bus))
			append(place, "", basename(found.gl_pathv[i]), NAME_MAX);
	globfree(&found);
}

/* Left out: SPI and USB buses, HID devices, and USB ports, whose interfaces repeat their name. */
static bool adds_nothing(const char *name)
{
	return matches("@(spi_master|spi+([0-9])|usb+([0-9])|+([0-9])-[1-9]*([0-9.]))", name) ||
	       matches("????:????:????.????", name);
}

/* @path is that of a device, and @place is already that of its parent. */
static void add_device(char place[PLACE_SIZE], const char *path)
{
	const char *name = basename(path);

	if (adds_nothing(name))
		return;

	if (matches("i2c-+([0-9])", name)) {
		append_channel(place, path);
	} else if (matches(I2C_CLIENT, name)) {
		append_address(place, "0x", name);
	} else if (matches("spi+([0-9]).+([0-9])", name)) {
		append(place, "cs", strchr(name, '.') + 1, NAME_MAX);
	} else if (matches("+([0-9])-+([0-9.]):+([0-9.])", name)) {
		append(place, "usb", strchr(name, '-'), NAME_MAX);
	} else if (matches("*.+([0-9]).auto", name)) {
		append(place, "", name, strcspn(name, "."));
	} else {
		/* Any other name is unique by itself, so what lies above it does not matter. */
		place[0] = '\0';
		append(place, "", name, NAME_MAX);
	}
}

bool find_place(struct s6a00xx_lcd *lcd, char place[PLACE_SIZE])
{
	char link[PATH_MAX + sizeof("/device/of_node")], path[PATH_MAX], expander[16];

	/* A plate is named after its node, since earlier releases saved it under that heading. */
	place[0] = '\0';
	sprintf(link, "%s/device/of_node", lcd->path);
	if (s6a00xx_lcd_get(lcd, "device/of_node/samsung,backpack-expander", expander,
			    sizeof(expander)) > 0 && !strcmp(expander, "mcp23017") &&
	    realpath(link, path)) {
		append(place, "", basename(path), NAME_MAX);
		return true;
	}

	sprintf(link, "%s/device", lcd->path);
	if (!*lcd->path || !realpath(link, path))
		return false;

	for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
		*slash = '\0';
		add_device(place, path);
	}
	add_device(place, path);
	return true;
}
