// SPDX-License-Identifier: GPL-2.0
/* What the kernel has been told is at an I2C address, by the device tree or by new_device. */
#include <stdlib.h>
#include <string.h>

#include "../panel.h"
#include "scan.h"
#include "system.h"
#include "util.h"

/* A cell of the device tree has four bytes, the lowest last. */
static int read_pin(const char *node, const char *property, int fallback)
{
	char cell[VALUE_SIZE];

	return try_read_file(node, property, cell) == 4 ? cell[3] : fallback;
}

static const struct catalog_backpack *backpack_of_node(const char *node)
{
	const char *expander = read_value(node, "samsung,backpack-expander") ?: "";
	enum catalog_expander kind = strcmp(expander, "mcp23008") ? CATALOG_PCF8574 :
								    CATALOG_MCP23008;
	bool active_low = exists(node, "samsung,backpack-backlight-active-low");
	const struct catalog_backpack *best = catalog_backpacks;
	int enable;

	/* An expander's first backpack has its default pins. */
	while (best->expander != kind)
		best++;
	enable = read_pin(node, "samsung,backpack-enable-pin", best->enable);

	for (const struct catalog_backpack *pack = best; pack->name; pack++)
		if (pack->expander == kind && pack->enable == enable &&
		    (best->enable != enable || (best->light_active_low != active_low &&
						pack->light_active_low == active_low)))
			best = pack;

	return best;
}

static void read_node(struct client *client)
{
	client->chip = catalog_find_chip(client->name);
	if (client->chip && !(client->chip->buses & CATALOG_I2C))
		client->backpack = backpack_of_node(format("%s/of_node", client->folder));
}

/* The name is MODULE or MODULE-BACKPACK. */
static void read_name(struct client *client)
{
	const char *name = client->name, *dash = strrchr(name, '-');
	const struct catalog_backpack *backpack = dash ? catalog_find_backpack(dash + 1) : NULL;
	const struct catalog_module *module;

	module = catalog_find_module(backpack ? format("%.*s", (int)(dash - name), name) : name);
	client->chip = module ? module->chip : catalog_find_chip(name);
	if (client->chip && !(client->chip->buses & CATALOG_I2C))
		client->backpack = backpack ?: catalog_backpacks;
}

struct client find_client(const struct bus *bus, int address)
{
	const char *folder = format("%s/%d-%04x", bus->folder, bus->number, address);
	struct client client = { .name = read_value(folder, "name") };
	const char *driver = realpath(format("%s/driver", folder), NULL);

	if (!client.name)
		return client;

	client.folder = folder;
	client.driver = driver ? basename(driver) : NULL;
	client.from_device_tree = exists(folder, "of_node");
	if (client.from_device_tree)
		read_node(&client);
	else
		read_name(&client);

	return client;
}

const char *panel_of(const struct client *client)
{
	glob_t found = {};

	glob(format("%s/s6a00xx/lcd*", client->folder), 0, NULL, &found);
	return found.gl_pathc ? found.gl_pathv[0] : NULL;
}
