// SPDX-License-Identifier: GPL-2.0
/* A real panel's two backends: /dev/lcdN, and where that is out of reach, sysfs.c. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "sysfs.h"

/* Never returns 0 to 2: as a program's stdout or stderr, the device would show its messages. */
static int open_device(const char *path)
{
	int fd = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY), higher;

	if (fd < 0 || fd > STDERR_FILENO)
		return fd;

	higher = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	close(fd);
	return higher;
}

/* After a rebind the old file gives ENODEV for ever. Returns whether it could be opened anew. */
static bool has_come_back(struct real_panel *panel)
{
	int fd;

	if (errno != ENODEV || panel->on_layer)
		return false;

	fd = open_device(panel->device);
	errno = ENODEV;
	if (fd < 0)
		return false;

	close(panel->fd);
	panel->fd = fd;
	return true;
}

static int call(struct backend *backend, unsigned long request, const void *argument)
{
	struct real_panel *panel = real(backend);

	if (panel->fd < 0)
		return panel->fd;
	if (ioctl(panel->fd, request, argument) >= 0 ||
	    (has_come_back(panel) && ioctl(panel->fd, request, argument) >= 0))
		return 0;

	return -errno;
}

static int get_info(struct backend *backend, struct s6a00xx_info *info)
{
	return call(backend, S6A00XX_GET_INFO, info);
}

static int set_frame(struct backend *backend, const struct s6a00xx_frame *frame)
{
	if (frame->parts & S6A00XX_PART_SCROLL && attribute_lock_scroll(backend) == -EBUSY)
		return -EBUSY;

	return call(backend, S6A00XX_SET_FRAME, frame);
}

static int get_frame(struct backend *backend, struct s6a00xx_frame *frame)
{
	return call(backend, S6A00XX_GET_FRAME, frame);
}

static int write_stream(struct backend *backend, const void *bytes, size_t len)
{
	struct s6a00xx_info info;
	int ret = get_info(backend, &info);

	for (ssize_t done; !ret && len; bytes += done, len -= done) {
		done = write(real(backend)->fd, bytes, len);
		if (done < 0)
			return -errno;
	}

	return ret;
}

static int sync_device(struct backend *backend)
{
	struct real_panel *panel = real(backend);

	return !fsync(panel->fd) || (has_come_back(panel) && !fsync(panel->fd)) ? 0 : -errno;
}

static int new_layer(struct backend *backend, struct s6a00xx_layer_info *layer)
{
	real(backend)->on_layer = true;
	return call(backend, S6A00XX_NEW_LAYER, layer);
}

static int join_layer(struct backend *backend, __u32 id)
{
	real(backend)->on_layer = true;
	return call(backend, S6A00XX_JOIN_LAYER, &id);
}

static int get_layer(struct backend *backend, struct s6a00xx_layer_info *layer)
{
	return call(backend, S6A00XX_GET_LAYER, layer);
}

static int open_again(struct backend *backend, struct backend **other)
{
	return real_open(real(backend)->folder, real(backend)->device, other);
}

static void close_panel(struct backend *backend)
{
	sysfs_restore_scroll(backend);
	if (real(backend)->fd >= 0)
		close(real(backend)->fd);
	if (real(backend)->scroll_lock >= 0)
		close(real(backend)->scroll_lock);
	free(backend);
}

/* With sysfs alone, the calls that need the device return the error from opening it. */
#define SHARED_OPS								\
	.open_again = open_again, .close = close_panel, .write = write_stream,	\
	.new_layer = new_layer, .join_layer = join_layer, .get_layer = get_layer, \
	.access = attribute_access, .read_attribute = attribute_read,		\
	.write_attribute = attribute_write, .list_attributes = attribute_list,	\
	.open_keys = attribute_open_keys, .lock = attribute_lock_glyphs

static const struct backend_ops device_ops = {
	SHARED_OPS,
	.get_info = get_info,
	.set_frame = set_frame,
	.get_frame = get_frame,
	.sync = sync_device,
};

static const struct backend_ops sysfs_ops = {
	SHARED_OPS,
	.get_info = sysfs_get_info,
	.set_frame = sysfs_set_frame,
	.get_frame = sysfs_get_frame,
	.sync = sysfs_sync,
};

int real_open(const char *folder, const char *device, struct backend **backend)
{
	struct real_panel *panel = malloc(sizeof(*panel));
	struct s6a00xx_info info;
	int ret;

	if (!panel)
		return -ENOMEM;

	*panel = (struct real_panel){ .glyph_lock = -1, .scroll_lock = -1, .scroll_rows = -1 };
	snprintf(panel->folder, sizeof(panel->folder), "%s", folder);
	snprintf(panel->device, sizeof(panel->device), "%s", device);
	panel->fd = open_device(device);
	if (panel->fd < 0)
		panel->fd = errno == EACCES || errno == EPERM ? -EACCES : -EOPNOTSUPP;
	panel->backend.ops = panel->fd < 0 ? &sysfs_ops : &device_ops;

	ret = panel->backend.ops->get_info(&panel->backend, &info);
	if (!ret) {
		*backend = &panel->backend;
		return 0;
	}

	ret = panel->fd == -EACCES ? -EACCES : ret == -ENOTTY ? -ENODEV : ret;
	close_panel(&panel->backend);
	return ret;
}
