// SPDX-License-Identifier: GPL-2.0
/* Takes a panel out of the running system, so that it can be described anew or brought back. */
#include <endian.h>
#include <limits.h>
#include <stdint.h>
#include <sys/stat.h>

#include "../../replace.h"
#include "apply.h"

#define DISABLING_OVERLAY	"s6a00xx-off"
#define DISABLING_FILE		"/run/" DISABLING_OVERLAY ".dtbo"
#define NUMBERS(...)		((const int64_t[]){ __VA_ARGS__, -1 })

/* A panel's settings, glyphs and text. */
struct snapshot {
	const char *pattern;	/* for its folder, whose number may change */
	ino_t inode;		/* of that folder. A panel that is made anew has another. */
	struct attribute {
		const char *name, *value;
		size_t len;
	} **noted;
};

static ino_t inode_of(const char *path)
{
	struct stat status;

	return path && !stat(path, &status) ? status.st_ino : 0;
}

/* A panel that was described wrongly may give bus errors. The driver keeps each value anyway. */
static void restore(void *data)
{
	const struct snapshot *snapshot = data;
	const char *folder = wait_for(snapshot->pattern, (char *[]){ NULL });

	for (struct attribute *noted, **at = snapshot->noted; (noted = *at); at++)
		if (folder && inode_of(folder) != snapshot->inode && noted->value)
			write_bytes(folder, noted->name, noted->value, noted->len);
}

static void remember(const char *folder)
{
	/* Writing cgram makes every slot the user's, so user_glyphs comes after it. */
	const char *patterns = "defaults/*,dimmer/brightness,cgram,user_glyphs,icons*,cursor,text";
	struct snapshot snapshot = {
		.pattern = format("%s/s6a00xx/lcd*", resolve(folder, "device")),
		.inode = inode_of(folder), .noted = push(NULL, NULL),
	};

	for (const char **pattern = split(patterns, ","); *pattern; pattern++) {
		for (char **path = matches(format("%s/%s", folder, *pattern)); *path; path++) {
			struct attribute noted = { .name = *path + strlen(folder) + 1 };

			/* Each default has a setting of the same name, and that is what is kept. */
			if (starts_with(noted.name, "defaults/"))
				noted.name = last_name(*path);
			noted.value = read_file(format("%s/%s", folder, noted.name), &noted.len);
			snapshot.noted = push(snapshot.noted, keep(&noted, sizeof(noted)));
		}
	}
	undo_later(restore, keep(&snapshot, sizeof(snapshot)));
}

void remember_panels(void)
{
	for (char **folder = matches(PANELS); *folder; folder++)
		remember(*folder);
}

void unbind(const struct client *client)
{
	const char *driver = resolve(client->folder, "driver");

	if (driver && !write_value(driver, "unbind", last_name(client->folder)))
		undo_by_writing(driver, "bind", last_name(client->folder));
}

/* "dtoverlay -l" lists those that were applied since the boot, as "0:  NAME  A=1 B=true". */
bool remove_overlay(const struct overlay *old, const struct bus *bus, int address)
{
	const char *list;

	if (!run_command("dtoverlay,-l", &list))
		return false;

	for (const char **row = split(list, "\n"); *row; row++) {
		const char **words = split(*row, " ");
		struct overlay live = overlay_named(words[0] && words[1] ? words[1] : "");

		if (live.kind == NOT_OURS)
			continue;

		/* Each parameter has a value, so a word without '=' is more of the last value. */
		for (const char **word = words + 2; *word; word++)
			append(&live.parameters, "%c%s", strchr(*word, '=') ? ',' : ' ', *word);
		if ((old ? share_a_select_pin(old, &live) : address_on(bus, &live) == address) &&
		    run_command(format("dtoverlay,-r,%d", atoi(*row)), NULL)) {
			undo_by_running(dtoverlay_command(&live));
			return true;
		}
	}

	return false;
}

/* Writes big-endian words, and then a string with NULs up to a whole word. Returns their end. */
static uint32_t *put(uint32_t *at, const int64_t *numbers, const char *string)
{
	while (*numbers >= 0)
		*at++ = htobe32(*numbers++);
	memcpy(at, string, strlen(string));

	return at + strlen(string) / 4 + 1;
}

/*
 * An overlay that the firmware applied cannot be removed, but a further one can disable its node:
 *
 *	/ { fragment@0 { target-path = "NODE"; __overlay__ { status = "disabled"; }; }; };
 *
 * The binary form is in chapter 5 of the Devicetree Specification.
 */
static bool disable_node(const char *node)
{
	enum { BEGIN_NODE = 1, END_NODE = 2, PROPERTY = 3, END = 9, TREE_AT = 56 };
	static const char names[] = "target-path\0status";
	uint32_t blob[PATH_MAX] = {}, *at = blob + TREE_AT / 4, size;
	bool applied;

	at = put(at, NUMBERS(BEGIN_NODE, 0, BEGIN_NODE), "fragment@0");
	at = put(at, NUMBERS(PROPERTY, strlen(node) + 1, 0), node);
	at = put(at, NUMBERS(BEGIN_NODE), "__overlay__");
	at = put(at, NUMBERS(PROPERTY, sizeof("disabled"), strlen(names) + 1), "disabled");
	at = put(at, NUMBERS(END_NODE, END_NODE, END_NODE, END), "") - 1;
	memcpy(at, names, sizeof(names));
	size = 4 * (at - blob);

	/* Magic, size, three offsets, two versions, the boot CPU, and the sizes of two parts. */
	put(blob, NUMBERS(0xd00dfeed, size + sizeof(names), TREE_AT, size, 40, 17, 16, 0,
			  sizeof(names), size - TREE_AT), "");

	applied = !try_replace_file(DISABLING_FILE, blob, size + sizeof(names)) &&
		  run_command("dtoverlay," DISABLING_FILE, NULL);
	unlink(DISABLING_FILE);
	if (applied)
		undo_by_running("dtoverlay,-r," DISABLING_OVERLAY);

	return applied;
}

bool free_address(const struct bus *bus, int address)
{
	struct client client = find_client(bus, address);
	const char *number = format("0x%02x", address);

	if (client.chip && !client.node && !write_value(bus->folder, "delete_device", number))
		undo_by_writing(bus->folder, "new_device", format("%s %s", client.name, number));

	/* Other drivers, hd44780 among them, are not safe to take away from an open file. */
	if (client.node && !remove_overlay(NULL, bus, address) && client.chip)
		disable_node(client.node + strlen(DEVICE_TREE));

	return !find_client(bus, address).folder;
}
