/* SPDX-License-Identifier: GPL-2.0 */
/* A real panel: its folder in sysfs, its device, or both. */
#ifndef SYSFS_H
#define SYSFS_H

#include "lcd.h"

#define CLASS_DIRECTORY	"/sys/class/s6a00xx"
#define NO_NUMBER	INT_MAX

/**
 * struct real_panel - the backend of a panel that the driver has
 * @backend: its functions
 * @folder: may not exist, and is empty if it is not known
 * @device: such as "/dev/lcd0", or empty
 * @fd: that file, or the error of opening it
 * @on_layer: @fd draws on a layer
 * @scroll_lock: the file that locks scroll_dots, to tell other programs that a marquee runs
 * @info: what sysfs.c has read
 * @scroll_rows: the rows that sysfs.c last set to scroll, or -1
 * @old_scroll_rows: that attribute as it was before
 * @old_scroll_dots: likewise
 */
struct real_panel {
	struct backend backend;
	char folder[PATH_MAX], device[PATH_MAX];
	int fd;
	bool on_layer;
	int scroll_lock;

	struct s6a00xx_info info;
	int scroll_rows;
	char old_scroll_rows[SHORT_VALUE], old_scroll_dots[SHORT_VALUE];
};

static inline struct real_panel *real(struct backend *backend)
{
	return (struct real_panel *)backend;
}

/* device.c. It takes the device if it can, and else the folder. */
int real_open(const char *folder, const char *device, struct backend **backend,
	      struct s6a00xx_info *info);

/* sysfs.c. Unlike the device, it waits for the glass as it sets a frame, so it may give EIO. */
int sysfs_ioctl(struct backend *backend, unsigned long request, void *argument);
void sysfs_restore_scroll(struct backend *backend);

/* attributes.c: the folder's files. */
int attribute_open(struct backend *backend, const char *name, int mode);
int attribute_access(struct backend *backend, const char *name);
int attribute_read(struct backend *backend, const char *name, char *value, size_t size);
int attribute_write_at(struct backend *backend, const char *name, const void *value, size_t len,
		       size_t offset);
int attribute_write(struct backend *backend, const char *name, const char *value, size_t len);
int attribute_list(struct backend *backend, char *names, size_t size);
/* Returns -EBUSY if another file has the dot scroll. */
int attribute_lock_scroll(struct backend *backend);
int attribute_lock_glyphs(struct backend *backend);
int attribute_open_keys(struct backend *backend);
/* Returns the lowest N above @after of the entries such as "lcdN" in @folder, or NO_NUMBER. */
int next_numbered(const char *folder, const char *prefix, int after);

#endif /* SYSFS_H */
