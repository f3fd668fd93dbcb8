// SPDX-License-Identifier: GPL-2.0
/* Makes a panel in the running system, or takes one away. All of it can be undone. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../panel.h"
#include "ask.h"
#include "plan.h"
#include "system.h"
#include "util.h"

/* A panel may have to wait until udev has loaded the driver of its LEDs or its expander. */
#define WAIT_STEPS	100
#define WAIT_STEP_US	50000

/* The panel that setup has made. */
static struct made {
	const char *folder;
	const struct bus *bus;	/* if it came from new_device */
	int address;
	const char *overlay;	/* if it came from that */
} made;

static const char *reason;
static bool has_disabled_a_node;

/* A panel that was taken away, and how it was. */
struct removed {
	const char *folder, *file, *value;	/* this write brings it back */
	struct overlay overlay;			/* or this, or else enabling its node */
	const struct snapshot *snapshot;	/* NULL if the driver did not run it */
};

static bool is_among(const char *path, const glob_t *paths)
{
	for (size_t i = 0; i < paths->gl_pathc; i++)
		if (!strcmp(path, paths->gl_pathv[i]))
			return true;

	return false;
}

/* Returns the folder of a panel that is in @these and not in @those, or NULL. */
static const char *odd_one_out(const glob_t *these, const glob_t *those)
{
	for (size_t i = 0; i < these->gl_pathc; i++)
		if (!is_among(these->gl_pathv[i], those))
			return these->gl_pathv[i];

	return NULL;
}

static const char *wait_for_panel(const glob_t *before, int steps)
{
	for (;; usleep(WAIT_STEP_US)) {
		glob_t now;

		find_panels(&now);
		if (odd_one_out(&now, before) || !steps--)
			return odd_one_out(&now, before);
		globfree(&now);
	}
}

static bool apply_overlay(const struct overlay *overlay)
{
	const char *words[overlay->count + 3];
	int count = 0;

	words[count++] = "dtoverlay";
	words[count++] = overlay->name;
	for (int i = 0; i < overlay->count; i++)
		words[count++] = overlay->parameters[i];
	words[count] = NULL;

	return run_command(words);
}

static void stop_panel(void *unused)
{
	(void)unused;
	if (made.folder)
		write_value(made.folder, "text", "\n");
	if (made.bus)
		write_value(made.bus->folder, "delete_device", format("0x%02x", made.address));
	if (made.overlay)
		run("dtoverlay", "-r", made.overlay);

	made = (struct made){};
}

static bool has_come(const glob_t *before, int steps)
{
	made.folder = wait_for_panel(before, steps);
	if (made.folder)
		return true;

	reason = "the driver did not take it; 'sudo dmesg' may say why";
	stop_panel(NULL);
	return false;
}

/* Returns whether it was applied. A panel made by name must not hide that it was refused. */
static bool try_overlay(const struct plan *plan, const glob_t *before)
{
	struct overlay overlay;

	if (!goes_into_config(plan))
		return false;

	overlay = overlay_for(plan);
	/* The disabled node is still there, and has the usual name. */
	if (has_disabled_a_node && !overlay_value(&overlay, "name"))
		overlay_add(&overlay, format("name=display-again@%x", plan->address));
	if (!apply_overlay(&overlay)) {
		reason = format("the command dtoverlay failed (%s)", command_output());
		return false;
	}

	made.overlay = overlay.name;
	/* Elsewhere, a line from the last boot may still hold the pins. */
	if (!has_come(before, WAIT_STEPS) && plan->connection == ON_I2C && !plan->is_plate)
		errx(EXIT_FAILURE, "cannot start the display: %s%s", reason, plan->old ?
		     ".\nCheck the parameters that the old line in config.txt has" : "");

	return true;
}

static bool start_by_name(const struct plan *plan, const glob_t *before)
{
	int ret;

	if (!device_for(plan))
		return false;

	ret = write_value(plan->bus->folder, "new_device", device_for(plan));
	if (ret) {
		reason = format("new_device refused it (%s)", strerror(-ret));
		return false;
	}

	made.bus = plan->bus;
	made.address = plan->address;
	if (!has_come(before, 0))
		return false;

	/* A name cannot carry these. */
	if (plan->font && *plan->font)
		write_value(made.folder, "character_rom", plan->font);
	if (plan->contrast)
		write_value(made.folder, "contrast", plan->contrast);

	return true;
}

static const char *driver_for(const struct plan *plan)
{
	if (plan->connection == ON_SPI)
		return "s6a00xx-spi";

	return plan->connection == ON_GPIO || plan->is_plate ? "s6a00xx-gpio" : "s6a00xx-i2c";
}

const char *start_panel(const struct plan *plan, bool for_good)
{
	glob_t before;

	stop_panel(NULL);
	if (!load_module(driver_for(plan))) {
		reason = format("the driver does not load (%s).\n"
				"Run 'sudo make install', and reboot if the kernel was updated",
				command_output());
		return NULL;
	}

	undo_later(stop_panel, NULL);
	find_panels(&before);
	reason = "this machine has no config.txt, and so takes no overlay";

	/* A name is quicker to try, but only an overlay brings a reset line or colour LEDs. */
	if (for_good || plan->old || plan->module->led_address) {
		if (!try_overlay(plan, &before))
			start_by_name(plan, &before);
	} else if (!start_by_name(plan, &before)) {
		try_overlay(plan, &before);
	}

	if (for_good && made.bus && goes_into_config(plan))
		say("The line for config.txt could not be tried, because %s.\n"
		    "If the display is dark after the next boot, run: sudo lcdctl doctor", reason);

	return made.folder;
}

const char *why_not_started(void)
{
	return reason;
}

static void bring_back(void *data)
{
	const struct removed *removed = data;
	const char *folder;
	glob_t before;

	find_panels(&before);
	if (removed->file)
		write_value(removed->folder, removed->file, removed->value);
	else if (removed->overlay.name)
		apply_overlay(&removed->overlay);
	else
		run("dtoverlay", "-r", DISABLING_OVERLAY);

	folder = removed->snapshot ? wait_for_panel(&before, WAIT_STEPS) : NULL;
	if (folder)
		restore_snapshot(removed->snapshot, folder);
}

static struct removed *remember(const struct client *client)
{
	struct removed *removed = grow(NULL, 0, sizeof(*removed));

	if (panel_of(client))
		removed->snapshot = take_snapshot(panel_of(client));

	return removed;
}

static void bring_back_by_writing(const struct client *client, const char *folder,
				  const char *file, const char *value)
{
	struct removed *removed = remember(client);

	removed->folder = folder;
	removed->file = file;
	removed->value = value;
	undo_later(bring_back, removed);
}

static bool disable(const struct client *client)
{
	const char *node = realpath(format("%s/of_node", client->folder), NULL);
	struct removed *removed = remember(client);

	if (!node || !disable_node(node + strlen(DEVICE_TREE)))
		return false;

	undo_later(bring_back, removed);
	has_disabled_a_node = true;
	return !exists(client->folder, "name");
}

void unbind(const struct client *client)
{
	const char *driver = realpath(format("%s/driver", client->folder), NULL);

	if (!driver)
		return;

	bring_back_by_writing(client, driver, "bind", basename(client->folder));
	write_value(driver, "unbind", basename(client->folder));
}

/* Which panel an overlay has made shows only when it is gone, so all are noted first. */
static bool remove_numbered_overlay(const char *number, const struct overlay *overlay)
{
	struct removed *removed = grow(NULL, 0, sizeof(*removed));
	struct snapshot **snapshots;
	glob_t before, after;

	find_panels(&before);
	snapshots = grow(NULL, before.gl_pathc, sizeof(*snapshots));
	for (size_t i = 0; i < before.gl_pathc; i++)
		snapshots[i] = take_snapshot(before.gl_pathv[i]);

	if (!run("dtoverlay", "-r", number))
		return false;

	find_panels(&after);
	for (size_t i = 0; i < before.gl_pathc; i++)
		if (!is_among(before.gl_pathv[i], &after))
			removed->snapshot = snapshots[i];
	removed->overlay = *overlay;
	undo_later(bring_back, removed);

	return true;
}

/* "dtoverlay -l" lists those that were applied since the boot, as "0:  NAME  A=1 B=true". */
bool remove_live_overlay(const struct overlay *place)
{
	char *lines;

	if (!run("dtoverlay", "-l"))
		return false;

	lines = format("%s", command_output());
	for (char *line; (line = strsep(&lines, "\n"));) {
		const char *number = strtok(line, ": ");
		struct overlay overlay = { .name = strtok(NULL, " ") };

		if (!overlay.name || !our_overlay(&overlay))
			continue;

		for (const char *parameter; (parameter = strtok(NULL, " "));)
			overlay_add(&overlay, parameter);
		if (same_place(place, &overlay))
			return remove_numbered_overlay(number, &overlay);
	}

	return false;
}

bool free_address(const struct bus *bus, int address)
{
	struct client client = find_client(bus, address);
	struct overlay place = { .name = I2C_OVERLAY };

	if (!client.folder)
		return true;

	if (client.chip && !client.from_device_tree) {
		bring_back_by_writing(&client, bus->folder, "new_device",
				      format("%s 0x%02x", client.name, address));
		return !write_value(bus->folder, "delete_device", format("0x%02x", address));
	}
	if (!bus->node)
		return false;

	overlay_add(&place, format("addr=0x%02x", address));
	add_bus_parameter(&place, bus);
	if (remove_live_overlay(&place))
		return true;

	/* Other drivers, hd44780 among them, are not safe to take away from an open file. */
	return client.chip && disable(&client);
}
