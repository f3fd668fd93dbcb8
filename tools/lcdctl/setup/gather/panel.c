// SPDX-License-Identifier: GPL-2.0
/* The facts on the way from a node in the device tree to a panel and /dev/lcd. */
#include <sys/stat.h>

#include "gather.h"

bool light_is_missing(const char *folder)
{
	return is_among("missing", read_value(folder, "device/backlight_chip"));
}

struct panel_facts examine_panel(const struct facts *facts, const char *folder)
{
	struct panel_facts panel = {
		.folder = folder,
		.name = last_name(folder),
		.chip = catalog_find_chip(read_value(folder, "chip")),
		.columns = read_integer(folder, "columns", 0),
		.rows = read_integer(folder, "rows", 0),
		.contrast = read_integer(folder, "contrast", -1),
		.max_contrast = read_integer(folder, "max_contrast", -1),
		.light_is_missing = light_is_missing(folder),
		.has_dev_lcd = read_integer(folder, "has_dev_lcd", 0),
		.is_powered_down = read_integer(folder, "power_down", 0),
		.is_dark = !read_integer(folder, "backlight", 1),
		.is_refreshed = read_integer(folder, "refresh_interval_ms", 0),
	};
	const char *device = resolve(folder, "device") ?: "";
	int address = strtol((strrchr(device, '-') ?: "-") + 1, NULL, 16);

	/* An I2C device is named after its bus and address, such as 1-0027. */
	for (struct bus *bus, **at = facts->buses; (bus = *at); at++)
		if (!strcmp(device, format("%s/%d-%04x", bus->folder, bus->number, address)))
			panel.place = scan_place(bus, address, true);

	return panel;
}

static const char *last_complaint(const char *device)
{
	const char *tag = format(" %s: ", device), *last = "", *log;

	if (!run_command("dmesg", &log))
		return NULL;

	for (const char **line = split(log, "\n"); *line; line++)
		if (strstr(*line, tag) && !strstr(*line, "failed with error"))
			last = strstr(*line, tag) + 1;

	return last;
}

static struct node *examine_node(const char *path, const char *compatible)
{
	struct node node = { .path = path + strlen(DEVICE_TREE), .compatible = compatible };

	for (const char **bus = split("platform,spi,i2c", ","); *bus; bus++) {
		const char *folder = format("/sys/bus/%s", *bus);
		bool is_platform = !strcmp(*bus, "platform");

		for (char **device = matches(format("%s/devices/*", folder)); *device; device++) {
			if (strcmp(resolve(*device, "of_node") ?: "", path))
				continue;

			node.device = last_name(*device);
			node.driver = format("s6a00xx-%s", is_platform ? "gpio" : *bus);
			node.driver_is_loaded = exists(format("%s/drivers", folder), node.driver);
			node.is_bound = exists(*device, "driver");
			node.complaint = node.is_bound ? NULL : last_complaint(node.device);
		}
	}

	return keep(&node, sizeof(node));
}

static void find_nodes(struct facts *facts, const char *path)
{
	size_t len = 0;
	const char *names = read_file(format("%s/compatible", path), &len);

	if (!starts_with(read_value(path, "status") ?: "okay", "ok"))
		len = 0;

	for (size_t at = 0; names && at < len; at += strlen(names + at) + 1) {
		const char *name = names + at, *comma = strchr(name, ',');
		const struct catalog_chip *chip = comma ? catalog_find_chip(comma + 1) : NULL;

		facts->has_hd44780_node |= !strcmp(name, "hit,hd44780");
		if (chip && !strcmp(name, chip->compatible)) {
			facts->nodes = push(facts->nodes, examine_node(path, name));
			break;
		}
	}

	for (char **child = matches(format("%s/*/", path)); *child; child++)
		find_nodes(facts, format("%.*s", (int)strlen(*child) - 1, *child));
}

/* Opening the device would tell too, but the first open clears the screen. */
static const char *find_holder(dev_t device)
{
	struct stat status;

	for (char **file = matches("/proc/[0-9]*/fd/*"); *file; file++) {
		int pid = atoi(*file + strlen("/proc/"));

		if (!stat(*file, &status) && S_ISCHR(status.st_mode) && status.st_rdev == device)
			return format("%s (process %d)",
				      read_value(format("/proc/%d", pid), "comm") ?: "?", pid);
	}

	return NULL;
}

void gather_for_doctor(struct facts *facts)
{
	struct stat status;

	find_nodes(facts, DEVICE_TREE);
	facts->charlcd_has_dev_lcd = exists("/sys/class/misc", "lcd");
	if (stat("/dev/lcd", &status))
		return;

	if (!S_ISCHR(status.st_mode))
		facts->dev_lcd = DEV_LCD_PLAIN_FILE;
	else
		facts->dev_lcd = access("/dev/lcd", W_OK) ? DEV_LCD_FORBIDDEN : DEV_LCD_FINE;
	if (S_ISCHR(status.st_mode) && facts->charlcd_has_dev_lcd)
		facts->holder = find_holder(status.st_rdev);
}
