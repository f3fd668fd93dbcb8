/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the three front ends share: /dev/lcdN, sysfs and /dev/lcd. None of them touches the
 * bus. Each edits the wanted picture, which is what the panel should show, and asks the
 * flusher to send it.
 */
#ifndef S6A00XX_FRONT_H
#define S6A00XX_FRONT_H

#include <linux/fs.h>
#include <linux/sched/signal.h>

#include "compat.h"
#include "flush/flush.h"

/**
 * struct s6a00xx_front - a panel, as its front ends see it
 * @dev: the device on the bus
 * @chip_name: its compatible, without the vendor
 * @label: the name that the user gave it, or ""
 * @flusher: sends the wanted picture to the chip
 * @start: the settings that the board starts with
 * @start_rom: the character ROM that it starts with
 * @start_refresh_ms: and its refresh interval
 * @has_dev_lcd: it is the default panel. No lock of the panel guards it: use READ_ONCE().
 * @class_dev: lcdN, which is both the character device and the directory in sysfs
 * @groups: the attributes in that directory; the list ends with NULL
 * @defaults: the allocation for the sysfs directory "defaults", kept only to be freed
 * @wanted: the picture. Its lock also guards the field below.
 * @shutdown_text: what stays on the glass after a halt, or NULL
 */
struct s6a00xx_front {
	struct device *dev;
	const char *chip_name;
	const char *label;
	struct s6a00xx_flusher *flusher;
	struct s6a00xx_modes start;
	enum s6a00xx_rom start_rom;
	u32 start_refresh_ms;
	bool has_dev_lcd;
	struct device *class_dev;
	const struct attribute_group *groups[8];
	void *defaults;
	struct s6a00xx_wanted wanted;
	char *shutdown_text;
};

static inline struct s6a00xx_screen *s6a00xx_base(struct s6a00xx_front *front)
{
	return &front->wanted.stack.base;
}

/*
 * Cuts a write() into frames, between which others get their turn. @write_frame returns how
 * many bytes it took, or an error.
 */
static inline ssize_t s6a00xx_write_frames(struct file *file, const char __user *buf, size_t count,
					   ssize_t (*write_frame)(struct file *file,
								  const char __user *buf,
								  size_t count))
{
	size_t written = 0;

	while (written < count) {
		ssize_t ret = write_frame(file, buf + written,
					  min_t(size_t, count - written, S6A00XX_FRAME_BYTES));

		if (ret < 0)
			return written ?: ret;

		written += ret;
		if (written == count || fatal_signal_pending(current))
			break;
		cond_resched();
	}

	return written;
}

/* device/class.c */
int s6a00xx_class_init(void);
void s6a00xx_class_exit(void);
struct s6a00xx_front *devm_s6a00xx_device_alloc(struct device *dev, size_t size);
int s6a00xx_device_add(struct s6a00xx_front *front);
void s6a00xx_device_remove(struct s6a00xx_front *front);
void s6a00xx_device_shut(struct s6a00xx_front *front);

/* sysfs/panel.c */
int s6a00xx_choose_attributes(struct s6a00xx_front *front);

/* charlcd/devlcd.c. Without charlcd, udev links /dev/lcd to the panel that has_dev_lcd. */
#if IS_ENABLED(CONFIG_CHARLCD)
int s6a00xx_give_dev_lcd(struct s6a00xx_front *front);
#else
static inline int s6a00xx_give_dev_lcd(struct s6a00xx_front *front)
{
	return 0;
}
#endif

#endif /* S6A00XX_FRONT_H */
