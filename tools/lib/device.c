// SPDX-License-Identifier: GPL-2.0
/* A real panel's backend. It uses /dev/lcdN, and where that is out of reach, sysfs.c. */
#include <fcntl.h>
#include <sys/ioctl.h>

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
static bool reopen_after_rebind(struct real_panel *panel)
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

static int ioctl_panel(struct backend *backend, unsigned long request, void *argument)
{
	const struct s6a00xx_frame *frame = argument;
	struct real_panel *panel = real(backend);

	if (request == S6A00XX_SET_FRAME && frame->parts & S6A00XX_PART_SCROLL &&
	    attribute_lock_scroll(backend) == -EBUSY)
		return -EBUSY;
	if (backend->has_only_sysfs)
		return sysfs_ioctl(backend, request, argument);

	panel->on_layer |= request == S6A00XX_NEW_LAYER || request == S6A00XX_JOIN_LAYER;
	if (ioctl(panel->fd, request, argument) >= 0 ||
	    (reopen_after_rebind(panel) && ioctl(panel->fd, request, argument) >= 0))
		return 0;

	return -errno;
}

static int write_stream(struct backend *backend, const void *bytes, size_t len)
{
	struct s6a00xx_info info;
	/* The ioctl notices a rebind, or a layer that has ended, even if there are no bytes. */
	int ret = MIN(real(backend)->fd, 0) ?: ioctl_panel(backend, S6A00XX_GET_INFO, &info);

	for (ssize_t done; !ret && len; bytes += done, len -= done) {
		done = write(real(backend)->fd, bytes, len);
		if (done < 0)
			return -errno;
	}

	return ret;
}

static int sync_panel(struct backend *backend)
{
	struct real_panel *panel = real(backend);

	if (backend->has_only_sysfs || !fsync(panel->fd))
		return 0;

	return reopen_after_rebind(panel) && !fsync(panel->fd) ? 0 : -errno;
}

static int open_again(struct backend *backend, struct backend **other)
{
	return real_open(real(backend)->folder, real(backend)->device, other,
			 &(struct s6a00xx_info){});
}

static void close_panel(struct backend *backend)
{
	sysfs_restore_scroll(backend);
	close_if_open(&real(backend)->fd);
	close_if_open(&real(backend)->scroll_lock);
	free(backend);
}

static const struct backend_ops real_ops = {
	.open_again = open_again,
	.close = close_panel,
	.ioctl = ioctl_panel,
	.write = write_stream,
	.sync = sync_panel,
	.access = attribute_access,
	.read_attribute = attribute_read,
	.write_attribute = attribute_write,
	.list_attributes = attribute_list,
	.open_keys = attribute_open_keys,
	.lock_glyphs = attribute_lock_glyphs,
};

int real_open(const char *folder, const char *device, struct backend **backend,
	      struct s6a00xx_info *info)
{
	struct real_panel *panel = malloc(sizeof(*panel));
	int ret;

	if (!panel)
		return -ENOMEM;

	*panel = (struct real_panel){ .scroll_lock = -1, .scroll_rows = -1 };
	snprintf(panel->folder, sizeof(panel->folder), "%s", folder);
	snprintf(panel->device, sizeof(panel->device), "%s", device);
	panel->fd = open_device(device);
	if (panel->fd < 0)
		panel->fd = errno == EACCES || errno == EPERM ? -EACCES : -EOPNOTSUPP;
	panel->backend = (struct backend){ &real_ops, .has_only_sysfs = panel->fd < 0 };

	ret = ioctl_panel(&panel->backend, S6A00XX_GET_INFO, info);
	if (!ret) {
		*backend = &panel->backend;
		return 0;
	}

	ret = panel->fd == -EACCES ? -EACCES : ret == -ENOTTY ? -ENODEV : ret;
	close_panel(&panel->backend);
	return ret;
}
