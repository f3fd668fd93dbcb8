// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. */
#include <linux/compat.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "device.h"

static int s6a00xx_open(struct inode *inode, struct file *file)
{
	struct s6a00xx_file *ours = kzalloc(sizeof(*ours), GFP_KERNEL);
	struct s6a00xx_visit visit;
	int ret;

	if (!ours)
		return -ENOMEM;

	/* The kernel holds the cdev, and so the whole device, until after release. */
	ours->device = container_of(inode->i_cdev, struct s6a00xx_device, cdev);
	ret = s6a00xx_enter(&visit, ours);
	if (ret) {
		kfree(ours);
		return ret;
	}

	s6a00xx_stream_open(&ours->stream, visit.screen);
	s6a00xx_leave(&visit, false);
	file->private_data = ours;

	return stream_open(inode, file);
}

static int s6a00xx_release(struct inode *inode, struct file *file)
{
	struct s6a00xx_file *ours = file->private_data;
	struct s6a00xx_visit visit;

	if (!s6a00xx_enter(&visit, ours)) {
		bool changed = ours->owns_layer || ours->device->scroller == ours;

		s6a00xx_release_scroll(&visit);
		if (ours->owns_layer)
			s6a00xx_end_layer(visit.front, visit.layer);
		s6a00xx_leave(&visit, changed);
	}
	kfree(ours);

	return 0;
}

static int run_frame(struct s6a00xx_file *file, const u8 *bytes, size_t count)
{
	struct s6a00xx_write write = { .stream = &file->stream };
	struct s6a00xx_visit visit;
	bool was_lit, in_view;
	int ret;

	ret = s6a00xx_enter(&visit, file);
	if (ret)
		return ret;

	write.screen = visit.screen;
	write.base = s6a00xx_base(visit.front);
	was_lit = write.base->modes.knob[S6A00XX_BACKLIGHT];
	s6a00xx_write(&write, bytes, count);
	s6a00xx_act_on_write(visit.front->flusher, &write);
	in_view = s6a00xx_show_layer(&visit);

	/* A layer that is out of view needs a flush only if the write touched the light. */
	s6a00xx_leave(&visit, in_view || write.flashed ||
		      was_lit != write.base->modes.knob[S6A00XX_BACKLIGHT]);

	return 0;
}

static ssize_t write_frame(struct file *file, const char __user *buf, size_t count)
{
	u8 *bytes = kmalloc(count, GFP_KERNEL);
	ssize_t ret;

	if (!bytes)
		return -ENOMEM;

	count -= copy_from_user(bytes, buf, count);
	ret = count ? run_frame(file->private_data, bytes, count) : -EFAULT;
	kfree(bytes);

	return ret ?: count;
}

static ssize_t s6a00xx_file_write(struct file *file, const char __user *buf, size_t count,
				  loff_t *position)
{
	return s6a00xx_write_frames(file, buf, count, write_frame);
}

static int s6a00xx_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct s6a00xx_file *ours = file->private_data;
	struct s6a00xx_visit visit;
	int ret;

	ret = s6a00xx_enter(&visit, ours);
	if (ret)
		return ret;

	if (visit.layer && !visit.layer->covers)
		s6a00xx_flush_soon(visit.front->flusher);
	s6a00xx_show_layer(&visit);

	/* Others may write during the wait. Only device->users stays held, to keep the panel. */
	mutex_unlock(&visit.front->wanted.lock);
	ret = s6a00xx_flush_pending(visit.front->flusher);
	up_read(&ours->device->users);

	return ret;
}

const struct file_operations s6a00xx_fops = {
	.owner = THIS_MODULE,
	.open = s6a00xx_open,
	.release = s6a00xx_release,
	.write = s6a00xx_file_write,
	.fsync = s6a00xx_fsync,
	.unlocked_ioctl = s6a00xx_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
