// SPDX-License-Identifier: GPL-2.0
/*
 * Provides /dev/lcd through the stock charlcd, which was not written for hotplug:
 *
 *  - A second charlcd_register() corrupts the list of misc devices.
 *  - open() oopses until registration ends, and write() after unregistration.
 *  - An open file pins no module.
 *  - A writer can run at the same time as the reboot notifier.
 *  - Nothing tells the driver where a write() ends.
 *  - It reads the user's buffer itself, and would wait there for a page.
 *
 * So this file checks that the minor is free, and wraps charlcd's file
 * operations while the device is ours. charlcd still runs its escapes.
 */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/pagemap.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../front.h"

/* A longer write() is cut into frames of this size, and releases its locks between them. */
#define FRAME_BYTES	4096

/* Guards registration and the two pointers below. Taken before misc_mtx. */
static DEFINE_MUTEX(claim_lock);
static struct miscdevice *charlcd_device;
static const struct file_operations *charlcd_fops;

/* Guards calls to charlcd_fops and the pointers below. Taken after misc_mtx. */
static DEFINE_MUTEX(file_lock);
static struct s6a00xx_front *panel;
static struct file *opener;
static u8 *frame;	/* a copy of what is being written */

static int devlcd_open(struct inode *inode, struct file *file)
{
	int ret = -ENODEV;

	mutex_lock(&file_lock);
	if (panel)
		ret = charlcd_fops->open(inode, file);
	if (!ret) {
		opener = file;
		/* The first open clears the screen. */
		s6a00xx_flush_soon(panel->flusher);
	}
	mutex_unlock(&file_lock);

	return ret;
}

static void drop_opener(void)
{
	lockdep_assert_held(&file_lock);

	mutex_lock(&panel->wanted.frame_lock);
	s6a00xx_stream_close(panel);
	mutex_unlock(&panel->wanted.frame_lock);

	charlcd_fops->release(file_inode(opener), opener);
	opener = NULL;
}

static int devlcd_release(struct inode *inode, struct file *file)
{
	mutex_lock(&file_lock);
	if (file == opener)
		drop_opener();
	mutex_unlock(&file_lock);

	return 0;
}

static int feed_charlcd(const char __user *byte)
{
	loff_t position = 0;

	lockdep_assert_held(&file_lock);

	return charlcd_fops->write(opener, byte, 1, &position) < 0 ? -EFAULT : 0;
}

/*
 * A page fault can take any time, as on a network file system that hangs. The
 * flusher, sysfs, unbind and reboot all need these locks, so no fault is waited for
 * while they are held. Returns how many bytes were taken before a page was missing.
 */
static size_t write_resident_bytes(const char __user *buf, size_t count)
{
	struct s6a00xx_write write = { .bytes = frame, .user = buf, .feed_charlcd = feed_charlcd };

	lockdep_assert_held(&file_lock);

	mutex_lock(&panel->wanted.frame_lock);
	pagefault_disable();
	count -= copy_from_user(frame, buf, count);
	write.end = frame + count;
	if (count)
		count = s6a00xx_stream_write(panel, &write);
	pagefault_enable();
	mutex_unlock(&panel->wanted.frame_lock);

	return count;
}

/* Returns 0 if the user's page was reclaimed again before it could be read. The caller retries. */
static ssize_t write_frame(struct file *file, const char __user *buf, size_t count)
{
	ssize_t ret = -ENODEV;

	/* This is where a writer waits for its pages, with no lock held. */
	count -= fault_in_readable(buf, count);
	if (!count)
		return -EFAULT;

	mutex_lock(&file_lock);
	if (file == opener) {
		ret = write_resident_bytes(buf, count);
		s6a00xx_flush_soon(panel->flusher);
	}
	mutex_unlock(&file_lock);

	return ret;
}

static ssize_t devlcd_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	size_t written = 0;

	while (written < count) {
		ssize_t ret = write_frame(file, buf + written,
					  min_t(size_t, count - written, FRAME_BYTES));

		if (ret < 0 && !written)
			return ret;
		if (ret < 0)
			break;

		written += ret;
		if (written == count || fatal_signal_pending(current))
			break;
		cond_resched();
	}

	return written;
}

static const struct file_operations devlcd_fops = {
	.owner = THIS_MODULE,
	.open = devlcd_open,
	.release = devlcd_release,
	.write = devlcd_write,
};

/*
 * After this, open() and write() fail, so that charlcd can print its last message in
 * peace. That message has escapes that hide the cursor and switch the backlight.
 * charlcd skips them if it believes that nothing would change, but sysfs may have
 * changed both. So both are applied here. @light is '+' or '-'.
 */
static void shut_out_users(char light)
{
	mutex_lock(&file_lock);
	if (opener)
		drop_opener();
	if (panel) {
		s6a00xx_charlcd_enforce(panel, 'c');
		s6a00xx_charlcd_enforce(panel, light);
	}
	panel = NULL;
	mutex_unlock(&file_lock);
}

static int shut_out_before_reboot(struct notifier_block *block, unsigned long code, void *unused)
{
	shut_out_users('+');
	return NOTIFY_DONE;
}

static struct notifier_block before_charlcd_notifier = {
	.notifier_call = shut_out_before_reboot,
	.priority = 1,
};

/* This runs inside misc_register(), which holds misc_mtx, so nobody can open the device yet. */
static int wrap_charlcd_device(S6A00XX_ADD_DEV_ARGS)
{
	if (dev->devt == MKDEV(MISC_MAJOR, LCD_MINOR)) {
		charlcd_device = dev_get_drvdata(dev);
		charlcd_fops = charlcd_device->fops;
		charlcd_device->fops = &devlcd_fops;
	}

	return 0;
}

static void unwrap_charlcd_device(void)
{
	lockdep_assert_held(&claim_lock);

	if (charlcd_device)
		charlcd_device->fops = charlcd_fops;
	charlcd_device = NULL;
}

/*
 * Registers the minor for a moment, to learn whether it is free. That also gives
 * @watcher the misc class, which the kernel does not export.
 */
static int find_free_minor(struct class_interface *watcher)
{
	/* With no panel yet, these operations refuse every open(). */
	struct miscdevice trial = {
		.minor = LCD_MINOR,
		.name = "s6a00xx-trial",
		.fops = &devlcd_fops,
	};
	int ret;

	ret = misc_register(&trial);
	if (ret)
		return ret;

	watcher->class = trial.this_device->class;
	misc_deregister(&trial);

	return 0;
}

static int register_wrapped(struct s6a00xx_front *front)
{
	struct class_interface watcher = { .add_dev = wrap_charlcd_device };
	int ret;

	lockdep_assert_held(&claim_lock);

	ret = find_free_minor(&watcher);
	if (ret)
		return ret;

	ret = class_interface_register(&watcher);
	if (ret)
		return ret;

	frame = kmalloc(FRAME_BYTES, GFP_KERNEL);
	if (!frame)
		ret = -ENOMEM;
	else if (charlcd_device)
		ret = -EBUSY;	/* Another driver has taken the minor just now. */
	else
		ret = charlcd_register(front->charlcd);
	class_interface_unregister(&watcher);
	if (ret) {
		kfree(frame);
		unwrap_charlcd_device();
		return ret;
	}

	mutex_lock(&file_lock);
	panel = front;
	mutex_unlock(&file_lock);
	register_reboot_notifier(&before_charlcd_notifier);

	return 0;
}

static void release_devlcd(void *data)
{
	struct s6a00xx_front *front = data;

	mutex_lock(&claim_lock);
	unregister_reboot_notifier(&before_charlcd_notifier);
	shut_out_users('-');
	s6a00xx_charlcd_resize(front);
	charlcd_unregister(front->charlcd);
	unwrap_charlcd_device();
	kfree(frame);
	mutex_unlock(&claim_lock);

	charlcd_free(front->charlcd);
}

/* If another panel has /dev/lcd, this succeeds and leaves front->charlcd NULL. */
int devm_s6a00xx_claim_devlcd(struct s6a00xx_front *front)
{
	int ret;

	front->charlcd = s6a00xx_charlcd_alloc(front);
	if (!front->charlcd)
		return -ENOMEM;

	mutex_lock(&claim_lock);
	ret = register_wrapped(front);
	mutex_unlock(&claim_lock);
	if (!ret)
		return devm_add_action_or_reset(front->dev, release_devlcd, front);

	charlcd_free(front->charlcd);
	front->charlcd = NULL;

	if (ret == -EBUSY)
		return 0;

	return ret;
}
