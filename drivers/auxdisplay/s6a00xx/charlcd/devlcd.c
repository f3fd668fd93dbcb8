// SPDX-License-Identifier: GPL-2.0
/*
 * Provides /dev/lcd through the stock charlcd, which was not written for hotplug:
 *
 *  - A second charlcd_register() corrupts the list of misc devices.
 *  - open() oopses until registration ends, and write() after unregistration.
 *  - An open file pins no module.
 *  - A writer can run at the same time as the reboot notifier.
 *  - It serves one panel, and clears that when it is registered.
 *  - Nothing tells the driver where a write() ends.
 *  - It reads the user's buffer itself, and would wait there for a page.
 *
 * So this file checks that the minor is free, and wraps charlcd's file
 * operations while the device is ours. charlcd is registered once for all
 * panels, and stays so while /dev/lcd goes from one to another.
 */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/pagemap.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../front.h"
#include "devlcd.h"

/* These three change only while charlcd is being registered or unregistered. */
static struct miscdevice *charlcd_device;
static const struct file_operations *charlcd_fops;
static u8 *frame;	/* a copy of what is being written */

/*
 * Guards calls to charlcd_fops, and the four variables below. Taken after misc_mtx, and
 * before a panel's lock.
 */
static DEFINE_MUTEX(file_lock);
static struct s6a00xx_charlcd charlcd;
static struct s6a00xx_front *panel;
static struct file *opener;
static bool shutting_down;

static int open_panel(struct inode *inode, struct file *file)
{
	struct s6a00xx_screen *base = s6a00xx_base(panel);
	u8 line_shift;
	int ret;

	/* The first open clears the screen. Unlike a form feed, it changes no setting. */
	mutex_lock(&panel->wanted.lock);
	line_shift = base->modes.knob[S6A00XX_LINE_SHIFT];
	charlcd.screen = base;
	ret = charlcd_fops->open(inode, file);
	charlcd.screen = NULL;
	base->modes.knob[S6A00XX_LINE_SHIFT] = line_shift;
	if (!ret) {
		s6a00xx_stream_open(&charlcd.stream, base);
		opener = file;
	}
	mutex_unlock(&panel->wanted.lock);
	if (!ret)
		s6a00xx_flush_soon(panel->flusher);

	return ret;
}

static int devlcd_open(struct inode *inode, struct file *file)
{
	int ret;

	mutex_lock(&file_lock);
	ret = panel && !shutting_down ? open_panel(inode, file) : -ENODEV;
	mutex_unlock(&file_lock);

	return ret;
}

static void drop_opener(void)
{
	lockdep_assert_held(&file_lock);

	if (!opener)
		return;

	/* A window title that its writer left unfinished must not hide the next writer's text. */
	s6a00xx_terminal_end_string(&charlcd.stream.parser.terminal);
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
	struct s6a00xx_screen *base = s6a00xx_base(panel);
	struct s6a00xx_write write = { &charlcd.stream, base, base };

	lockdep_assert_held(&file_lock);

	mutex_lock(&panel->wanted.lock);
	pagefault_disable();
	count -= copy_from_user(frame, buf, count);
	if (count)
		count = s6a00xx_charlcd_write(&charlcd, &write, frame, buf, count);
	pagefault_enable();
	s6a00xx_act_on_write(panel->flusher, &write);
	mutex_unlock(&panel->wanted.lock);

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
	return s6a00xx_write_frames(file, buf, count, write_frame);
}

static const struct file_operations devlcd_fops = {
	.owner = THIS_MODULE,
	.open = devlcd_open,
	.release = devlcd_release,
	.write = devlcd_write,
};

/* charlcd's own notifier prints without any lock, so no writer may run beside it. */
static int shut_out_before_reboot(struct notifier_block *block, unsigned long code, void *unused)
{
	mutex_lock(&file_lock);
	drop_opener();
	shutting_down = true;
	mutex_unlock(&file_lock);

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
	if (charlcd_device)
		charlcd_device->fops = charlcd_fops;
	charlcd_device = NULL;
}

/*
 * Registers the minor for a moment, to learn whether it is free. That also gives
 * @watcher the misc class, which the kernel does not export.
 */
static int check_minor_is_free(struct class_interface *watcher)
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

static int register_wrapped(void)
{
	struct class_interface watcher = { .add_dev = wrap_charlcd_device };
	int ret;

	ret = check_minor_is_free(&watcher);
	if (ret)
		return ret;

	ret = class_interface_register(&watcher);
	if (ret)
		return ret;

	/* If there is a device already, another driver has taken the minor just now. */
	ret = charlcd_device ? -EBUSY : charlcd_register(charlcd.lcd);
	class_interface_unregister(&watcher);
	if (ret)
		unwrap_charlcd_device();

	return ret;
}

static int start_charlcd(void)
{
	int ret;

	charlcd = (struct s6a00xx_charlcd){ .feed = feed_charlcd };
	ret = s6a00xx_charlcd_alloc(&charlcd);
	if (ret)
		return ret;

	frame = kmalloc(S6A00XX_FRAME_BYTES, GFP_KERNEL);
	ret = frame ? register_wrapped() : -ENOMEM;
	if (ret) {
		kfree(frame);
		charlcd_free(charlcd.lcd);
		return ret;
	}

	register_reboot_notifier(&before_charlcd_notifier);
	return 0;
}

static void stop_charlcd(void)
{
	unregister_reboot_notifier(&before_charlcd_notifier);
	charlcd_unregister(charlcd.lcd);
	unwrap_charlcd_device();
	kfree(frame);
	charlcd_free(charlcd.lcd);
}

/*
 * Gives /dev/lcd to @front, or removes it if that is NULL. A file that is open gets ENODEV.
 * Returns -EBUSY if another driver has the device. The caller makes one call at a time.
 */
int s6a00xx_give_dev_lcd(struct s6a00xx_front *front)
{
	int ret;

	if (!panel) {
		ret = start_charlcd();
		if (ret)
			return ret;
	}

	mutex_lock(&file_lock);
	drop_opener();
	panel = front;
	charlcd.stream = (struct s6a00xx_stream){};
	mutex_unlock(&file_lock);

	if (!front)
		stop_charlcd();

	return 0;
}
