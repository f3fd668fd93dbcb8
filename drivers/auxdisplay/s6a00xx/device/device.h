/* SPDX-License-Identifier: GPL-2.0 */
/* The internals of /dev/lcdN. uapi/linux/s6a00xx.h describes it for programs. */
#ifndef S6A00XX_DEVICE_H
#define S6A00XX_DEVICE_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/rwsem.h>

#include "../front.h"

/**
 * struct s6a00xx_device - lcdN. It outlives an unbind for as long as a file is open.
 * @dev: the class device
 * @cdev: the character device
 * @users: held for reading by whoever uses @front, and for writing to take that away
 * @front: the panel, or NULL once it has gone
 * @scroller: The file that has the dot scroll, or NULL. The wanted picture's lock guards it.
 * @panel: the memory of the whole panel, which starts with its &struct s6a00xx_front
 */
struct s6a00xx_device {
	struct device dev;
	struct cdev cdev;
	struct rw_semaphore users;
	struct s6a00xx_front *front;
	struct s6a00xx_file *scroller;
	u64 panel[];
};

/**
 * struct s6a00xx_file - an open file. The wanted picture's lock guards it.
 * @device: its device
 * @stream: its position, and any unfinished escape
 * @layer_id: the layer that it draws on, or 0 for the base
 * @owns_layer: it made that layer, which ends when it is closed
 * @rows_before: what scroll_rows was before this file took the dot scroll
 * @dots_before: likewise for scroll_dots
 */
struct s6a00xx_file {
	struct s6a00xx_device *device;
	struct s6a00xx_stream stream;
	u32 layer_id;
	bool owns_layer;
	u8 rows_before;
	u8 dots_before;
};

/**
 * struct s6a00xx_visit - what a file operation uses between s6a00xx_enter() and s6a00xx_leave()
 * @file: the caller's file
 * @front: the panel
 * @layer: the file's layer, or NULL
 * @screen: the picture that the file draws on
 *
 * During a visit the panel cannot go away, and its wanted picture's lock is held.
 */
struct s6a00xx_visit {
	struct s6a00xx_file *file;
	struct s6a00xx_front *front;
	struct s6a00xx_layer *layer;
	struct s6a00xx_screen *screen;
};

/* file.c */
extern const struct file_operations s6a00xx_fops;

/* ioctl.c */
long s6a00xx_ioctl(struct file *file, unsigned int command, unsigned long argument);
void s6a00xx_release_scroll(struct s6a00xx_visit *visit);

/* layer.c */
int s6a00xx_new_layer(struct s6a00xx_visit *visit, struct s6a00xx_layer_info *info);
int s6a00xx_join_layer(struct s6a00xx_visit *visit, u32 id);
int s6a00xx_get_layer(struct s6a00xx_visit *visit, struct s6a00xx_layer_info *info);
void s6a00xx_end_layer(struct s6a00xx_front *front, struct s6a00xx_layer *layer);

/* visit.c */
int s6a00xx_enter(struct s6a00xx_visit *visit, struct s6a00xx_file *file);
bool s6a00xx_show_layer(struct s6a00xx_visit *visit);
void s6a00xx_leave(struct s6a00xx_visit *visit, bool changed);

#endif /* S6A00XX_DEVICE_H */
