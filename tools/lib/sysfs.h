/* SPDX-License-Identifier: GPL-2.0 */
/* A real panel: its folder in sysfs, its device, or both. */
#ifndef SYSFS_H
#define SYSFS_H

#include <limits.h>

#include "backend.h"

#define CLASS_DIRECTORY	"/sys/class/s6a00xx"

/**
 * struct real_panel - the backend of sysfs.c and of device.c
 * @backend: which of the two it is
 * @folder: may not exist, and is empty if it is not known
 * @device: such as "/dev/lcd0", or empty
 * @fd: that file; or, with sysfs.c, the error of opening it
 * @on_layer: @fd draws on a layer
 * @glyph_lock: the file that holds the lock on user_glyphs, or -1
 * @scroll_lock: and that on scroll_dots, which tells other programs that a marquee runs
 * @info: what sysfs.c has read
 * @was_written: a write to the folder has waited for the glass since the last sync
 * @bus_error: and this was its result
 * @scroll_rows: the rows that sysfs.c last set to scroll, or -1
 * @saved_scroll: scroll_rows and scroll_dots as they were before that
 */
struct real_panel {
	struct backend backend;
	char folder[PATH_MAX], device[PATH_MAX];
	int fd;
	bool on_layer;
	int glyph_lock, scroll_lock;

	struct s6a00xx_info info;
	bool was_written;
	int bus_error;
	int scroll_rows;
	char saved_scroll[2][16];
};

static inline struct real_panel *real(struct backend *backend)
{
	return (struct real_panel *)backend;
}

/* device.c. It takes the device if it can, and else the folder. */
int real_open(const char *folder, const char *device, struct backend **backend);

/* sysfs.c: draws through the attributes. */
int sysfs_get_info(struct backend *backend, struct s6a00xx_info *info);
int sysfs_set_frame(struct backend *backend, const struct s6a00xx_frame *frame);
int sysfs_get_frame(struct backend *backend, struct s6a00xx_frame *frame);
int sysfs_sync(struct backend *backend);
void sysfs_restore_scroll(struct backend *backend);
extern const char * const charset_names[3];
/* Reads a list such as "0,2-3". Returns a bit for each glyph slot, or -errno. */
int parse_slots(const char *list);
/* Writes what the attribute cursor would give, and returns its length. */
int print_cursor(char value[32], const struct s6a00xx_frame *frame);

/* attributes.c: the folder's files. Reading adds a NUL. */
int attribute_open(struct backend *backend, const char *name, int mode);
int attribute_access(struct backend *backend, const char *name);
int attribute_read(struct backend *backend, const char *name, char *value, size_t size);
int attribute_write_at(struct backend *backend, const char *name, const void *value, size_t len,
		       size_t offset);
int attribute_write(struct backend *backend, const char *name, const char *value, size_t len);
int attribute_list(struct backend *backend, char *names, size_t size);
/* Returns -EBUSY if another file has the dot scroll. */
int attribute_lock_scroll(struct backend *backend);
void attribute_lock_glyphs(struct backend *backend, bool locked);
int attribute_open_keys(struct backend *backend);

#endif /* SYSFS_H */
