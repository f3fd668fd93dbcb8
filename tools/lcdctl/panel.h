/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel in sysfs, for lcdctl and lcdterm. The try_ functions return -errno;
 * the others exit with a message under the program's name. A write that meets a
 * bus error does not exit, since the driver keeps the value for when the bus is
 * back. So a command that makes several writes loses none of them.
 */
#ifndef PANEL_H
#define PANEL_H

#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define CLASS_DIRECTORY	"/sys/class/s6a00xx"
#define GROUP		"video"	/* as in the udev rule */
#define EXIT_USAGE	2
#define VALUE_SIZE	4096
#define MOST_ROWS	4
#define MOST_COLUMNS	80

struct panel {
	char path[PATH_MAX - NAME_MAX - 1];
	const char *name;
	int rows;
	int columns;
};

void print_version(void);

void find_panels(glob_t *found);
void panel_at(struct panel *panel, const char *path);
/* @name is that of --panel, or NULL. */
void panel_choose(struct panel *panel, const char *name);

bool panel_has(const struct panel *panel, const char *attribute);
int try_read_file(const char *directory, const char *name, char value[VALUE_SIZE]);
int try_write(const struct panel *panel, const char *attribute, const void *value, size_t len,
	      size_t offset);
bool is_bus_error(int error);
noreturn void panel_fail(const struct panel *panel, const char *attribute, int error);

size_t panel_read(const struct panel *panel, const char *attribute, char value[VALUE_SIZE]);
int panel_number(const struct panel *panel, const char *attribute, int fallback);
void panel_write(const struct panel *panel, const char *attribute, const void *value, size_t len,
		 size_t offset);
/* Deals with the @error of a try_write(), as panel_write() does. Returns true if it is 0. */
bool panel_check_write(const struct panel *panel, const char *attribute, int error);

/* The exit status: a failure if any write met a bus error. */
int bus_status(void);
/* For a command that runs for long: from then on, only its last write counts for that. */
void outlast_bus_errors(void);

#endif /* PANEL_H */
