/* SPDX-License-Identifier: GPL-2.0 */
/* Declarations that the files of this folder share. */
#ifndef S6A00XX_SYSFS_H
#define S6A00XX_SYSFS_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../front.h"

/**
 * struct s6a00xx_setting - an attribute that is not binary
 * @attr: the attribute
 * @show: Prints the value. The lock of the wanted picture is held.
 * @store: Parses and sets a value, or fails and changes nothing. The same lock is held.
 * @knob: which knob it is, if any
 * @low: for a number, its least value
 * @high: for a number, its greatest value
 * @offset: where its value is, for a @show that serves several members of one struct
 */
struct s6a00xx_setting {
	struct device_attribute attr;
	ssize_t (*show)(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			char *buf);
	int (*store)(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		     const char *buf, size_t len);
	enum s6a00xx_knob knob;
	u8 low;
	u8 high;
	u16 offset;
};

ssize_t s6a00xx_setting_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t s6a00xx_setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t len);

#define SETTING(_name, _mode, ...)							\
	static struct s6a00xx_setting _name##_setting = {				\
		__ATTR(_name, _mode, s6a00xx_setting_show, s6a00xx_setting_store),	\
		__VA_ARGS__								\
	}

/* The attributes that are not knobs: read-write, write-only and read-only. */
#define READ_WRITE(_name)	SETTING(_name, 0644, show_##_name, store_##_name)
#define COMMAND(_name)		SETTING(_name, 0200, NULL, store_##_name)
#define READ_ONLY(_name)		SETTING(_name, 0444, show_##_name)

extern const struct attribute_group s6a00xx_knob_group;
extern const struct attribute_group s6a00xx_light_group;
extern const struct attribute_group s6a00xx_text_group;
extern const struct attribute_group s6a00xx_ram_group;
extern const struct attribute_group s6a00xx_icon_group;

const struct attribute_group *s6a00xx_record_defaults(struct s6a00xx_front *front);

#endif /* S6A00XX_SYSFS_H */
