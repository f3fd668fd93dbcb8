// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the way from config.txt to the glass, and says where it ends. */
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"
#include "lcdctl.h"
#include "setup/commands.h"
#include "light.h"
#include "panel.h"
#include "setup/system.h"

#define DEV_LCD		"/dev/lcd"

static const struct bus_type {
	const char *name, *module;
} buses[] = {
	{ "platform", "s6a00xx-gpio" },
	{ "spi", "s6a00xx-spi" },
	{ "i2c", "s6a00xx-i2c" },
};

static int nodes, hd44780_nodes;

static void quote_kernel_log(const char *device)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192], last[256] = "", tag[NAME_MAX + 4];
	ssize_t len;

	if (fd < 0) {
		printf("  The reason is in 'sudo dmesg | grep s6a00xx'.\n");
		return;
	}

	snprintf(tag, sizeof(tag), " %s: ", device);
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *message;

		record[len > 0 ? len : 0] = '\0';
		message = strstr(record, tag);
		if (message && !strstr(message, "failed with error"))
			snprintf(last, sizeof(last), "%.*s", (int)strcspn(message + 1, "\n"),
				 message + 1);
		errno = 0;
	}
	close(fd);

	if (*last)
		printf("  The kernel says: %s\n", last);
	else
		printf("  It gave no reason: it may be waiting for a GPIO or a supply.\n");
}

static void check_device(const char *link, const struct bus_type *bus)
{
	const char *module = bus->module;
	char device[PATH_MAX / 2], path[PATH_MAX];

	snprintf(device, sizeof(device), "%.*s", (int)(strrchr(link, '/') - link), link);
	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/%s", bus->name, module);
	if (access(path, F_OK)) {
		problem("the module %s is not loaded. Try 'sudo modprobe %s' and 'dkms status'.",
			module, module);
		return;
	}

	snprintf(path, sizeof(path), "%s/driver", device);
	if (access(path, F_OK)) {
		problem("the driver refused %s.", basename(device));
		quote_kernel_log(basename(device));
		return;
	}

	fine("%s drives %s", module, basename(device));
}

static bool check_on_bus(const char *node, const struct bus_type *bus)
{
	char path[PATH_MAX];
	glob_t links = {};
	bool found = false;

	snprintf(path, sizeof(path), "/sys/bus/%s/devices/*/of_node", bus->name);
	glob(path, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !found; i++) {
		found = realpath(links.gl_pathv[i], path) && !strcmp(path, node);
		if (found)
			check_device(links.gl_pathv[i], bus);
	}
	globfree(&links);

	return found;
}

static void check_node(const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
		if (check_on_bus(node, &buses[i]))
			return;

	problem("%s has no device: its bus is off, or its chip select or address is taken.",
		node + strlen(DEVICE_TREE));
}

static bool is_ours(const char *compatible)
{
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (!strcmp(compatible, chip->compatible))
			return true;

	return false;
}

static int visit_node(const char *path, const struct stat *status, int type, struct FTW *place)
{
	char value[VALUE_SIZE];
	int len;

	(void)status;
	(void)place;
	if (type != FTW_D || (try_read_file(path, "status", value) > 0 && strncmp(value, "ok", 2)))
		return 0;

	len = try_read_file(path, "compatible", value);
	for (const char *name = value; name - value < len; name += strlen(name) + 1) {
		hd44780_nodes += !strcmp(name, "hit,hd44780");
		if (is_ours(name)) {
			nodes++;
			fine("the device tree has a %s", name);
			check_node(path);
			break;
		}
	}

	return 0;
}

/* Opening the device would tell too, but the first open clears the screen. */
static void check_holder(const struct stat *device)
{
	char process[32], name[VALUE_SIZE];
	struct stat status;
	glob_t files = {};

	glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		int pid = atoi(files.gl_pathv[i] + strlen("/proc/"));

		if (stat(files.gl_pathv[i], &status) || !S_ISCHR(status.st_mode) ||
		    status.st_rdev != device->st_rdev)
			continue;

		snprintf(process, sizeof(process), "/proc/%d", pid);
		try_read_file(process, "comm", name);
		note(DEV_LCD " is held by %.*s (process %d). Other programs cannot open it.",
		     (int)strcspn(name, "\n"), name, pid);
	}
	globfree(&files);

	if (geteuid())
		note("only 'sudo lcdctl doctor' can see whether another user holds " DEV_LCD ".");
}

static void check_dev_lcd(const struct panel *panel)
{
	struct stat status;

	if (!panel_number(panel, "has_dev_lcd", 0)) {
		note("another %s has " DEV_LCD ", so %s works through lcdctl and sysfs.",
		     hd44780_nodes ? "driver (hd44780)" : "panel", panel->name);
	} else if (stat(DEV_LCD, &status)) {
		problem(DEV_LCD " is missing, though the driver made it. Reboot.");
	} else if (!S_ISCHR(status.st_mode)) {
		problem(DEV_LCD " is a plain file, written too early. Remove it and reboot.");
	} else {
		if (access(DEV_LCD, W_OK))
			problem("no permission for " DEV_LCD ". Join the group '" GROUP "'.");
		check_holder(&status);
	}
}

/* Each of A, B, D, H and P needs a different data line. */
static char pattern_char(int row, int column, int columns)
{
	if (!column)
		return '0' + row;
	if (column == columns - 1)
		return '#';

	return column <= 5 ? "ABDHP"[column - 1] : '0' + column % 10;
}

static void show_pattern(const struct panel *panel)
{
	struct buffer pattern = {};

	printf("The screen held:\n");
	draw_screen(open_panel());

	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++)
			add_char(&pattern, pattern_char(row, column, panel->columns), 1);
		add_char(&pattern, '\n', 1);
	}
	panel_write(panel, "text", pattern.bytes, pattern.len, 0);
	light_wake(open_panel());

	printf("The panel should now show:\n");
	draw_screen(open_panel());
	printf("No '#' at the right edge, or rows missing or repeated: the size is wrong.\n"
	       "Other letters than ABDHP, or garbage: data wires swapped or loose.\n"
	       "Solid blocks: RS, E or R/W is not connected, or the contrast is too high.\n"
	       "Nothing: no power, the contrast is too low, or a program sent ESC[Ld.\n");
	if (panel_has(panel, "contrast"))
		printf("The contrast is %d: 'lcdctl set contrast N' takes 0 to %d.\n",
		       panel_number(panel, "contrast", 0), panel_number(panel, "max_contrast", 0));
	else
		printf("A trimmer sets the contrast: on a backpack, the one on its board.\n");
}

static void check_panel(const struct options *options)
{
	struct sighting place;
	struct panel panel;
	bool on_i2c;
	int ret;

	panel_at(&panel, open_panel()->path);
	fine("%s is %dx%d", panel.name, panel.columns, panel.rows);
	check_dev_lcd(&panel);

	if (panel_number(&panel, "power_down", 0))
		problem("the panel is powered down. Run 'lcdctl set power_down 0'.");
	if (!panel_number(&panel, "backlight", 1))
		note("the backlight is off. 'lcdctl set backlight 1' turns it on.");

	/* A flush with nothing to send would not notice that a panel has gone. */
	on_i2c = find_i2c_place(&panel, &place);
	ret = try_write(&panel, options->no_pattern && !on_i2c ? "flush" : "refresh", "1", 1, 0);
	if (on_i2c && !check_board(&place, ret != -EACCES && !options->no_pattern))
		return;

	if (ret == -EACCES)
		problem("no permission for %s. Run 'sudo adduser $USER %s' and log in again.",
			panel.path, GROUP);
	else if (ret == -EROFS)
		problem("/sys is read-only here, as in a container or a sandboxed service.");
	else if (on_i2c && (ret == -ENXIO || ret == -EREMOTEIO || ret == -EIO))
		report_bus_error(&place);
	else if (ret)
		problem("the panel does not answer: %s. Check its power and wiring.",
			strerror(-ret));
	else if (!options->no_pattern)
		show_pattern(&panel);
}

int command_doctor(const struct options *options)
{
	glob_t panels;

	nftw(DEVICE_TREE, visit_node, 16, FTW_PHYS);
	find_panels(&panels);

	if (panels.gl_pathc)
		check_panel(options);
	else if (!nodes)
		problem("no overlay describes a panel. Run 'sudo lcdctl setup'%s.",
			hd44780_nodes ? ", which can take over from the hd44780 driver" : "");
	if (!panels.gl_pathc)
		list_what_answers();
	globfree(&panels);

	return found_problems() ? EXIT_FAILURE : EXIT_SUCCESS;
}
