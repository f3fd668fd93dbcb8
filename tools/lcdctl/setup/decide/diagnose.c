// SPDX-License-Identifier: GPL-2.0
/* Follows the way from config.txt to the glass, and says where it ends. */
#include <errno.h>

#include "decide.h"

#define add(report, ...)	append(&(report)->text, __VA_ARGS__)
#define fine(report, ...)	add(report, "ok: %s\n", format(__VA_ARGS__))
#define note(report, ...)	add(report, "note: %s\n", format(__VA_ARGS__))
#define problem(report, ...)	add_problem(report, format(__VA_ARGS__))

#define SETUP	"'sudo lcdctl setup'"

/* Lines after the first are indented. */
static void add_problem(struct report *report, char *lines)
{
	report->failed = true;
	add(report, "PROBLEM: %s\n", strsep(&lines, "\n"));
	while (lines)
		add(report, "  %s\n", strsep(&lines, "\n"));
}

static void check_entry(struct report *report, const struct facts *facts,
			const struct config_entry *entry, bool has_panel)
{
	const char *missing = missing_overlay(facts->config, entry->overlay.kind);

	if (missing)
		problem(report, "%s\nThe line is %s.", missing, entry->where);
	else if (!has_panel && !*facts->nodes)
		problem(report, "%s describes a panel, but the device tree has none.\n"
			"Reboot if the line is new. Else the firmware refused it:\n"
			"'sudo vclog -m' says why, and " SETUP " writes it anew.", entry->where);
	else
		fine(report, "%s describes a panel", entry->where);

	if (entry->flaw)
		note(report, "%s %s. The firmware may misread it.", entry->where, entry->flaw);
	if (!entry->is_lasting)
		note(report, "%s holds only on some models, or until an update.", entry->where);
}

static void check_config(struct report *report, const struct facts *facts, bool has_panel)
{
	const struct config *config = facts->config;
	bool has_line = false;

	if (config && config->problem)
		note(report, "%s", config->problem);

	for (int i = 0; config && config->entries[i]; i++) {
		if (!is_hd44780(&config->entries[i]->overlay)) {
			has_line = true;
			check_entry(report, facts, config->entries[i], has_panel);
		}
	}

	if (!has_line && !has_panel && !*facts->nodes)
		problem(report, "no overlay describes a panel. Run " SETUP "%s.",
			facts->has_hd44780_node ? ", which can take over from hd44780" : "");
}

static void check_node(struct report *report, const struct facts *facts, const struct node *node)
{
	fine(report, "the device tree has a %s", node->compatible);
	if (!node->device)
		problem(report, "%s has no device: its bus is off, or its %s is taken.", node->path,
			"chip select or address");
	else if (node->is_bound)
		fine(report, "%s drives %s", node->driver, node->device);
	else if (facts->install != INSTALLED)
		return;
	else if (!node->driver_is_loaded)
		problem(report, "the module %s is not loaded. Try 'sudo modprobe %s' and %s.",
			node->driver, node->driver, "'dkms status'");
	else
		problem(report, "the driver refused %s.\n%s", node->device,
			!node->complaint ? "The reason is in 'sudo dmesg | grep s6a00xx'." :
			*node->complaint ? format("The kernel says: %s", node->complaint) :
			"It gave no reason: it may be waiting for a GPIO or a supply.");
}

static void check_dev_lcd(struct report *report, const struct facts *facts,
			  const struct panel_facts *panel)
{
	if (!panel->has_dev_lcd)
		note(report, "another %s has /dev/lcd. This panel is /dev/%s.",
		     facts->has_hd44780_node ? "driver (hd44780)" : "panel", panel->name);
	else if (facts->dev_lcd == DEV_LCD_PLAIN_FILE)
		problem(report, "/dev/lcd is a plain file, written too early.\n"
			"Remove it and reboot.");
	else if (facts->dev_lcd == DEV_LCD_FORBIDDEN)
		problem(report, "no permission for /dev/lcd. Join the group 'video'.");
	else if (facts->dev_lcd == DEV_LCD_MISSING && facts->charlcd_has_dev_lcd)
		problem(report, "/dev/lcd is missing, though the driver made it. Reboot.");
	else if (facts->dev_lcd == DEV_LCD_MISSING && facts->has_udev)
		problem(report, "/dev/lcd is missing. Without charlcd, a udev rule makes that\n"
			"link: run 'sudo make install'. /dev/%s works meanwhile.", panel->name);
	else if (facts->dev_lcd == DEV_LCD_MISSING)
		note(report, "without charlcd or udev there is no /dev/lcd. Use /dev/%s.",
		     panel->name);
	else if (facts->holder)
		note(report, "/dev/lcd is held by %s. Other programs can use /dev/%s.",
		     facts->holder, panel->name);
	else if (facts->charlcd_has_dev_lcd && !facts->is_root)
		note(report, "only 'sudo lcdctl doctor' sees if another user holds /dev/lcd.");
}

static bool is_free(const struct place *place)
{
	return !place->client.folder && !place->client.driver;
}

static void explain_bus_error(struct report *report, const struct facts *facts,
			      const struct place *place)
{
	const char *others = NULL;

	for (struct place *other, **at = facts->places; (other = *at); at++) {
		if (is_free(other))
			append(&others, "Something answers at %s.\n", describe_place(other));
		if (is_free(other) && other->bus == place->bus)
			append(&others, "If that is the panel, try addr=0x%02x.\n", other->address);
	}

	if (place->error)
		problem(report, "the driver cannot reach the panel at %s.\n"
			"'sudo lcdctl doctor' tells why, and lists the addresses that answer.",
			name_of_place(place));
	else if (place->answers)
		problem(report, "address %s answers, but the driver reports errors.\n"
			"The board may be another than described: " SETUP " finds out.\n"
			"Or a wire is loose: see dmesg.", name_of_place(place));
	else
		problem(report, "nothing answers at address %s.\n%s%s", name_of_place(place),
			others ?: "", others ? SETUP " finds out, and changes the line for you." :
			"Nor does any other panel's address. Check the power, SDA and SCL.");
}

static void check_board(struct report *report, const struct facts *facts,
			const struct panel_facts *panel, const struct identity *found)
{
	const struct place *place = &panel->place;
	const struct client *client = &place->client;
	struct identity claim = {
		client->backpack ? BOARD_BACKPACK : BOARD_CHIP, client->chip, client->backpack,
		.certainty = GUESSED,
	};
	int error = panel->error;

	if (place->error)
		note(report, "only 'sudo lcdctl doctor', with i2c-dev, can check the board.");
	if (place->answers && client->backpack && place->address == NEVER_READ_ADDRESS)
		note(report, "a backpack is rare at 0x%02x. A Grove, Waveshare or AQM display is\n"
		     "  likelier, and " SETUP " asks which.", place->address);

	if (contradicts(found, client))
		problem(report, "the board at %s is not what its description claims.\n"
			"It is described as %s.\nIt answers as %s.\n" SETUP " puts that right.",
			name_of_place(place), name_of_board(&claim), name_of_board(found));
	else if (missing_light(panel))
		problem(report, "%s", missing_light(panel));
	else if (error == EACCES)
		problem(report, "no permission for %s. Run 'sudo adduser $USER video' %s.",
			panel->folder, "and log in again");
	else if (error == EROFS)
		problem(report, "/sys is read-only here, as in a container or a sandbox.");
	else if (place->bus && error)
		explain_bus_error(report, facts, place);
	else if (error)
		problem(report, "the panel does not answer: %s. Check its power and wiring.",
			strerror(error));
}

static void list_what_answers(struct report *report, const struct facts *facts)
{
	if (facts->usual_bus_is_off)
		note(report, "I2C is off. " SETUP " turns it on.");
	for (int i = 0; facts->buses[i]; i++)
		if (facts->buses[i]->error)
			note(report, "only 'sudo lcdctl doctor' can see what is on I2C bus %d.",
			     facts->buses[i]->number);
	for (int i = 0; facts->places[i]; i++)
		note(report, "%s %s.",
		     is_free(facts->places[i]) ? "something answers at" : "there is",
		     describe_place(facts->places[i]));
}

struct report diagnose(const struct facts *facts, const struct panel_facts *panel,
		       const struct identity *found)
{
	struct report report = { .text = "" };

	if (missing_driver(facts))
		problem(&report, "%s", missing_driver(facts));
	check_config(&report, facts, panel);
	for (int i = 0; facts->nodes[i]; i++)
		check_node(&report, facts, facts->nodes[i]);

	if (!panel) {
		list_what_answers(&report, facts);
		return report;
	}

	fine(&report, "%s is %dx%d", panel->name, panel->columns, panel->rows);
	check_dev_lcd(&report, facts, panel);
	if (panel->is_powered_down)
		problem(&report, "the panel is powered down. Run 'lcdctl set power_down 0'.");
	if (panel->is_dark)
		note(&report, "the backlight is off. 'lcdctl set backlight 1' turns it on.");
	if (!panel->is_refreshed)
		note(&report, "the periodic refresh is off, so a dip in the supply can leave the\n"
		     "  glass blank. Run 'lcdctl set refresh_interval_ms 5000' and 'sudo lcdctl save'.");
	check_board(&report, facts, panel, found);

	return report;
}
