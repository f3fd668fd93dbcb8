// SPDX-License-Identifier: GPL-2.0
/* The udev rules that make panels through new_device, at each boot and each plugging in. */
#include <fnmatch.h>

#include "decide.h"

#define HEADING		"# Written by \"lcdctl setup\". Each line makes one panel.\n"

/* A bus's number can change between boots. The way to it, such as a USB socket, does not. */
static const char *steady_path(const struct bus *bus)
{
	const char *path = "";
	bool on_usb = false;

	/* On USB: a host, a port such as 1-1.3, and a HID or a function like ch341-i2c.2.auto. */
	for (const char **name = split(bus->folder + strlen("/sys"), "/"); *name; name++) {
		on_usb |= !fnmatch("usb[0-9]*", *name, 0);
		if (!fnmatch("i2c-[0-9]*", *name, 0))
			*name = "i2c-*";
		else if (on_usb && starts_with(*name, "usb"))
			*name = "usb*";
		else if (on_usb && !fnmatch("[0-9]*-*", *name, 0))
			*name = format("*%s", strchr(*name, '-'));
		else if (on_usb && (!fnmatch("????:????:*", *name, 0) || strstr(*name, ".auto")))
			*name = format("%.*s.*", (int)strcspn(*name, "."), *name);
		append(&path, "/%s", *name);
	}

	return path;
}

/*
 * The rule's match on the bus's name, which tells apart the buses of one device. The name of a USB
 * bus has numbers that change, so it is not matched.
 */
static const char *test_of_bus_name(const struct bus *bus)
{
	const char *channel = strstr(bus->name, "(chan_id");

	if (channel)
		return format("==\"*%s\"", channel);
	if (strstr(bus->folder, "/usb") || strpbrk(bus->name, "\"\\*?[|"))
		return "!=\"*(chan_id*\"";

	return format("==\"%s\"", bus->name);
}

static const char *start_of_rule(const struct bus *bus)
{
	return format("ACTION==\"add\", SUBSYSTEM==\"i2c\", DEVPATH==\"%s\", ATTR{name}%s, %s",
		      steady_path(bus), test_of_bus_name(bus),
		      "TEST==\"new_device\", ATTR{new_device}=\"");
}

/* Returns the address that a rule gives to new_device on @bus, or 0. @name gets what is there. */
static int read_rule(const char *line, const struct bus *bus, char **name)
{
	const char *start = start_of_rule(bus);
	int address;

	if (!starts_with(line, start))
		return 0;

	return sscanf(line + strlen(start), "%ms %i", name, &address) == 2 ? address : 0;
}

const char *find_rule(const struct facts *facts, const struct bus *bus, int address)
{
	char *name;

	for (const char **line = split(facts->rules, "\n"); *line; line++)
		if (read_rule(*line, bus, &name) == address)
			return name;

	return NULL;
}

struct edit edit_rules(const struct plan *plan)
{
	struct edit edit = { RULES_FILE, plan->facts->rules, .after = "" };
	const struct bus *bus = plan->place->bus;
	char *lines = format("%s", edit.before), *name;
	const char *rule = NULL;

	if (!goes_into_config(plan))
		rule = format("%s%s\"", start_of_rule(bus), device_for(plan));
	if (!*lines)
		edit.after = HEADING;

	while (lines && *lines) {
		const char *line = strsep(&lines, "\n");

		if (rule && !strcmp(line, rule)) {
			rule = NULL;
		} else if (has_address(plan->addresses, read_rule(line, bus, &name))) {
			append(&edit.change, "  - %s\n", line);
			continue;
		}
		append(&edit.after, "%s\n", line);
	}
	if (rule) {
		append(&edit.after, "%s\n", rule);
		append(&edit.change, "  + %s\n", rule);
	}

	return edit;
}

/* The name is MODULE or MODULE-BACKPACK, or a chip in place of the module. */
struct client client_named(const char *name)
{
	const char *dash = strrchr(name, '-');
	const struct catalog_backpack *backpack = dash ? catalog_find_backpack(dash + 1) : NULL;
	struct client client = {};

	if (backpack)
		name = format("%.*s", (int)(dash - name), name);
	client.module = catalog_find_module(name);
	client.chip = client.module ? client.module->chip : catalog_find_chip(name);
	if (client.chip && !(client.chip->buses & CATALOG_I2C))
		client.backpack = backpack ?: catalog_backpacks;

	return client;
}
