/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt, with the files that it includes. */
#ifndef SETUP_CONFIG_H
#define SETUP_CONFIG_H

#include "overlay.h"

/* A dtoverlay line for a character display, with the dtparam lines that belong to it. */
struct config_entry {
	struct overlay overlay;
	const char *where;	/* such as "line 12 of /boot/config.txt" */
	bool for_all_models;
	bool replace;		/* set it, and config_save() takes this entry out */
};

struct config_line {
	const char *start;
	size_t len;		/* without the line's end */
	size_t whole_len;
	struct config_entry *entry;	/* whose line it is, if any */
	bool opens_entry;	/* it is the entry's dtoverlay line */
	const char *remainder;	/* of a dtparam line, without the entry's parameters, or NULL */
};

struct config_file {
	const char *path;
	char *bytes;
	size_t len;
	struct config_line *lines;
	int line_count;
};

struct config {
	struct config_file **files;	/* config.txt itself is the first */
	int file_count;
	struct config_entry **entries;
	int entry_count;
	bool ends_in_all;	/* the last filter of config.txt is [all], and no include follows */
};

/* config-read.c. Both end the program with a message if a file is there but of no use. */
/* Returns NULL if this machine has no config.txt. */
const char *find_config(void);
struct config *config_read(const char *path);
/* Tells whether the file still holds what was read. */
bool config_file_is_current(const struct config_file *file);

/*
 * config-write.c. Puts @overlay where every model reads it, in place of the entries
 * that are marked, and shows the change. Returns false if that changes no byte.
 */
bool config_save(const struct config *config, const struct overlay *overlay, bool dry_run);

#endif /* SETUP_CONFIG_H */
