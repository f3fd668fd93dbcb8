// SPDX-License-Identifier: GPL-2.0
/* The udev rules that make panels through new_device, at each boot and each plugging in. */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../replace.h"
#include "plan.h"
#include "util.h"

#define HEADING		"# Written by \"lcdctl setup\". Each line makes one panel.\n"
#define DIGITS		"0123456789"

/* The place of a rule that is to go. */
static struct dropped {
	const struct bus *bus;
	int address;
} *dropped;
static int dropped_count;

/* Puts "*" for the numbers in one folder's name that the kernel hands out in turn. */
static const char *steady_name(const char *name, bool on_usb)
{
	size_t digits = strspn(name, DIGITS);
	unsigned int unused;

	if (starts_with(name, "i2c-") && isdigit((unsigned char)name[4]))
		return "i2c-*";
	if (!on_usb)
		return name;

	/* A host, a port of it such as 1-1.3, a HID, or a function such as ch341-i2c.2.auto. */
	if (starts_with(name, "usb"))
		return "usb*";
	if (digits && name[digits] == '-')
		return format("*%s", name + digits);
	if (sscanf(name, "%4x:%4x:%4x.", &unused, &unused, &unused) == 3 || strstr(name, ".auto"))
		return format("%.*s.*", (int)strcspn(name, "."), name);

	return name;
}

/* A bus's number can change between boots. The way to it, such as a USB socket, does not. */
static const char *steady_path(const struct bus *bus)
{
	char *rest = format("%s", bus->folder + strlen("/sys/"));
	const char *path = "";
	bool on_usb = false;

	for (const char *name; (name = strsep(&rest, "/"));) {
		on_usb |= starts_with(name, "usb") && isdigit((unsigned char)name[3]);
		path = format("%s/%s", path, steady_name(name, on_usb));
	}

	return path;
}

/* Tells apart the buses of one device. The name of one on USB has numbers that change. */
static const char *match_of_name(const struct bus *bus)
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
		      steady_path(bus), match_of_name(bus),
		      "TEST==\"new_device\", ATTR{new_device}=\"");
}

static bool is_rule_for(const char *line, const struct bus *bus, int address)
{
	return starts_with(line, start_of_rule(bus)) && strstr(line, format(" 0x%02x\"", address));
}

/* Returns the file's lines without their newlines, and then NULL. */
static char **read_rules(void)
{
	FILE *in = fopen(RULES_FILE, "r");
	char **lines = grow(NULL, 0, sizeof(*lines));

	if (!in && errno != ENOENT)
		err(EXIT_FAILURE, "cannot read " RULES_FILE);

	for (int count = 0; in; count++) {
		size_t size = 0;

		if (getline(&lines[count], &size, in) < 0) {
			lines[count] = NULL;
			fclose(in);
			break;
		}
		lines[count][strcspn(lines[count], "\n")] = '\0';
		lines = grow(lines, count + 1, sizeof(*lines));
	}

	return lines;
}

bool has_rule(const struct bus *bus, int address)
{
	for (char **line = read_rules(); *line; line++)
		if (is_rule_for(*line, bus, address))
			return true;

	return false;
}

void drop_rule(const struct bus *bus, int address)
{
	if (!has_rule(bus, address))
		return;

	dropped = grow(dropped, dropped_count, sizeof(*dropped));
	dropped[dropped_count++] = (struct dropped){ bus, address };
}

static bool is_dropped(const char *line)
{
	for (int i = 0; i < dropped_count; i++)
		if (is_rule_for(line, dropped[i].bus, dropped[i].address))
			return true;

	return false;
}

static void write_rules(const char *text)
{
	int ret;

	mkdir("/etc/udev", 0755);
	mkdir("/etc/udev/rules.d", 0755);
	ret = try_replace_file(RULES_FILE, text, strlen(text));
	if (ret)
		errx(EXIT_FAILURE, "cannot write " RULES_FILE ": %s", strerror(-ret));
}

void save_rules(const struct bus *bus, const char *device, bool dry_run)
{
	const char *text, *change = "";
	char **lines;

	if (!device && !dropped_count)
		return;

	lines = read_rules();
	text = *lines ? "" : HEADING;
	for (; *lines; lines++) {
		if (is_dropped(*lines))
			change = format("%s  - %s\n", change, *lines);
		else
			text = format("%s%s\n", text, *lines);
	}
	if (device) {
		text = format("%s%s%s\"\n", text, start_of_rule(bus), device);
		change = format("%s  + %s%s\"\n", change, start_of_rule(bus), device);
	}

	if (!dry_run)
		write_rules(text);
	printf("This %s in " RULES_FILE ":\n%s", dry_run ? "would change" : "has changed", change);
}
