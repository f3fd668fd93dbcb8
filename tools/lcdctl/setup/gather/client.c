// SPDX-License-Identifier: GPL-2.0
/* What the kernel has been told is at an I2C address, by the device tree or by new_device. */
#include "gather.h"

/* A cell of the device tree has four bytes, the lowest last. */
static int read_cell(const char *node, const char *property, int fallback)
{
	size_t len;
	const char *cell = read_file(format("%s/%s", node, property), &len);

	return cell && len == 4 ? cell[3] : fallback;
}

static const struct catalog_backpack *backpack_of_node(const char *node)
{
	const char *expander = read_value(node, "samsung,backpack-expander") ?: "";
	const struct catalog_backpack *first =
		first_backpack(!strcmp(expander, "mcp23008") ? CATALOG_MCP23008 :
			       !strcmp(expander, "mcp23017") ? CATALOG_MCP23017 : CATALOG_PCF8574);
	int enable = read_cell(node, "samsung,backpack-enable-pin", first->enable);
	int rs = read_cell(node, "samsung,backpack-rs-pin", first->rs);
	bool active_low = exists(node, "samsung,backpack-backlight-active-low");

	for (const struct catalog_backpack *pack = first; pack->name; pack++)
		if (pack->expander == first->expander && pack->enable == enable && pack->rs == rs)
			return pack->light_active_low == active_low ? pack : twin_of(pack) ?: pack;

	return first;
}

struct client find_client(const struct bus *bus, int address)
{
	const char *folder = format("%s/%d-%04x", bus->folder, bus->number, address);
	const char *name = read_value(folder, "name"), *driver = resolve(folder, "driver");
	const char *node = resolve(folder, "of_node");
	struct client client = {};

	if (!name)
		return client;

	if (!node) {
		client = client_named(name);
	} else {
		client.chip = catalog_find_chip(name);
		if (client.chip && !(client.chip->buses & CATALOG_I2C))
			client.backpack = backpack_of_node(node);
	}

	client.folder = folder;
	client.name = name;
	client.driver = driver ? last_name(driver) : NULL;
	client.panel = *matches(format("%s/s6a00xx/lcd*", folder));
	client.node = node;
	return client;
}
