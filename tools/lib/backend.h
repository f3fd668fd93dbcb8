/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The ways to reach a panel. Each acts as one open file of /dev/lcdN does, with the structs and
 * errors of the uapi header, and adds the attributes and the keys. All return -errno.
 */
#ifndef BACKEND_H
#define BACKEND_H

#include <linux/s6a00xx.h>
#include <stdbool.h>
#include <sys/types.h>

/* A backend puts this first in a struct of its own. */
struct backend {
	const struct backend_ops *ops;
	bool has_only_sysfs;
};

struct backend_ops {
	/* Opens another file on the same panel, which draws on the base. */
	int (*open_again)(struct backend *backend, struct backend **other);
	void (*close)(struct backend *backend);

	int (*ioctl)(struct backend *backend, unsigned long request, void *argument);
	/* Takes all of the bytes, and returns 0. */
	int (*write)(struct backend *backend, const void *bytes, size_t len);
	int (*sync)(struct backend *backend);

	/*
	 * The attributes, except those that picture.c makes from the calls above. One that
	 * the panel lacks gives ENOENT, and has an access of 0 rather than R_OK, W_OK or both.
	 * Reading and listing add a NUL, and return the length. The list has a line for each name,
	 * in order. A write that meets a bus error gives EIO, and leaves the cause in errno.
	 */
	int (*access)(struct backend *backend, const char *name);
	int (*read_attribute)(struct backend *backend, const char *name, char *value, size_t size);
	int (*write_attribute)(struct backend *backend, const char *name, const char *value,
			       size_t len);
	int (*list_attributes)(struct backend *backend, char *names, size_t size);

	/* Returns a new non-blocking file that gives struct input_event, or -ENOENT. */
	int (*open_keys)(struct backend *backend);
	/* Keeps other programs from choosing glyph slots, until the returned file is closed. */
	int (*lock_glyphs)(struct backend *backend);
	/* NULL on a real panel. @code is a KEY_*, which is pressed and let go. */
	int (*press_key)(struct backend *backend, int code);
};

/* @module is what follows "virtual:", or NULL. A module that is not known gives ENOENT. */
int virtual_open(const char *module, struct backend **backend);

#endif /* BACKEND_H */
