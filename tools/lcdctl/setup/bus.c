// SPDX-License-Identifier: GPL-2.0
/* Finds the I2C buses, and knows what the overlays call them. */
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bus.h"
#include "system.h"
#include "util.h"

/* The overlays have the parameters i2c0 to i2c6, after the device tree's aliases. */
#define ALIASES		7

const struct bus *bus_numbered(int number)
{
	char *folder = realpath(format(I2C_DEVICES "/i2c-%d", number), NULL), *node;
	struct bus *bus;

	if (!folder)
		return NULL;

	bus = grow(NULL, 0, sizeof(*bus));
	bus->number = number;
	bus->folder = folder;
	bus->name = read_value(folder, "name") ?: "";
	node = realpath(format("%s/of_node", folder), NULL);
	/* An adapter on USB may carry the node of its port, which no overlay could use. */
	if (node && starts_with(node, DEVICE_TREE) && !strstr(folder, "/usb"))
		bus->node = node + strlen(DEVICE_TREE);

	return bus;
}

/* In the order of their numbers, with NULL at the end. */
static const struct bus **all_buses(void)
{
	const struct bus **buses = NULL;
	int count = 0, highest = -1, number;
	glob_t found = {};

	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		number = atoi(strrchr(found.gl_pathv[i], '-') + 1);
		if (number > highest)
			highest = number;
	}
	globfree(&found);

	for (number = 0; number <= highest; number++) {
		buses = grow(buses, count, sizeof(*buses));
		buses[count] = bus_numbered(number);
		if (buses[count])
			count++;
	}

	return grow(buses, count, sizeof(*buses));
}

static bool is_at(const struct bus *bus, const char *node)
{
	return node && bus->node && !strcmp(bus->node, node);
}

const struct bus *bus_at_node(const char *node)
{
	const struct bus **bus = all_buses();

	while (*bus && !is_at(*bus, node))
		bus++;

	return *bus;
}

static const char *usual_node(void)
{
	return read_value(DEVICE_TREE "/__symbols__", "i2c_arm");
}

static const char *node_named(const char *name)
{
	return read_value(DEVICE_TREE "/aliases", name);
}

/* Returns "i2c3" or the like, or NULL. */
static const char *alias_of(const struct bus *bus)
{
	for (int i = 0; i < ALIASES; i++)
		if (is_at(bus, node_named(format("i2c%d", i))))
			return format("i2c%d", i);

	return NULL;
}

/* Such buses lead to a monitor, or to a PC's own memory and sensors. */
static bool is_internal(const struct bus *bus)
{
	static const char * const signs[] = {
		"ddc", "hdmi", "aux", "gmbus", "amdgpu", "radeon", "nvidia", "nvkm", "smbus",
		"7e805000", "20805000", "3f805000",	/* i2c2, for HDMI, up to the Pi 3 */
	};

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (strcasestr(bus->name, signs[i]))
			return true;

	return false;
}

static bool is_on_header(const struct bus *bus)
{
	if (strstr(bus->folder, "/usb"))
		return true;
	if (is_internal(bus))
		return false;
	if (!usual_node() || !bus->node)
		return true;

	/* A Pi's other buses serve its camera, its touch screen and its own power chips. */
	return is_at(bus, usual_node()) || alias_of(bus) ||
	       !strcmp(read_value(bus->folder, "of_node/compatible") ?: "", "i2c-gpio");
}

const struct bus **header_buses(void)
{
	const struct bus **buses = all_buses();
	int kept = 0;

	for (int i = 0; buses[i]; i++)
		if (is_on_header(buses[i]))
			buses[kept++] = buses[i];
	buses[kept] = NULL;

	return buses;
}

bool usual_bus_is_off(void)
{
	return usual_node() && !bus_at_node(usual_node());
}

static void turn_usual_bus_off(void *unused)
{
	(void)unused;
	run("dtoverlay", "-r", "dtparam");
}

bool turn_usual_bus_on(void)
{
	if (!run("dtparam", "i2c_arm=on"))
		return false;

	undo_later(turn_usual_bus_off, NULL);
	/* udev has to load the controller's driver first. */
	for (int tries = 100; tries && usual_bus_is_off(); tries--)
		usleep(50000);

	return !usual_bus_is_off();
}

const char *node_of_overlay(const struct overlay *overlay)
{
	const char *path = overlay_value(overlay, "i2c-path");

	if (path)
		return *path == '/' ? path : node_named(path);

	for (int i = 0; i < ALIASES; i++)
		if (overlay_value(overlay, format("i2c%d", i)))
			return node_named(format("i2c%d", i));

	return usual_node();
}

void add_bus_parameter(struct overlay *overlay, const struct bus *bus)
{
	if (!is_at(bus, usual_node()))
		overlay_add(overlay, alias_of(bus) ?: format("i2c-path=%s", bus->node));
}
