// SPDX-License-Identifier: GPL-2.0
/* The attributes that give the chip's RAMs as binary files, and its icons as lists. */
#include <linux/string.h>

#include "../text/values.h"
#include "sysfs.h"

static unsigned long *icon_list(struct s6a00xx_screen *base, const struct s6a00xx_setting *setting)
{
	return (void *)base + setting->offset;
}

static ssize_t show_icons(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			  char *buf)
{
	struct s6a00xx_screen *base = s6a00xx_base(front);

	return sysfs_emit(buf, "%*pbl\n", s6a00xx_icon_count(base), icon_list(base, setting));
}

static int store_icons(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		       const char *buf, size_t len)
{
	struct s6a00xx_screen *base = s6a00xx_base(front);
	DECLARE_BITMAP(bits, S6A00XX_MAX_ICONS) = {};
	int ret;

	ret = s6a00xx_parse_list(buf, len, bits, s6a00xx_icon_count(base));
	if (ret)
		return ret;

	bitmap_copy(icon_list(base, setting), bits, S6A00XX_MAX_ICONS);
	s6a00xx_icons_pack(base);
	return 0;
}

SETTING(icons, 0644, show_icons, store_icons, .offset = offsetof(struct s6a00xx_screen, icons));
SETTING(icons_blink, 0644, show_icons, store_icons,
	.offset = offsetof(struct s6a00xx_screen, icons_blink));
SETTING(icons_blink_reverse, 0644, show_icons, store_icons,
	.offset = offsetof(struct s6a00xx_screen, icons_reverse));

static enum s6a00xx_ram_id ram_of(const struct bin_attribute *attr)
{
	return (uintptr_t)attr->private;
}

static ssize_t ram_read(struct file *file, struct kobject *kobj, S6A00XX_BIN_ATTRIBUTE *attr,
			char *buf, loff_t offset, size_t len)
{
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));
	size_t size = s6a00xx_base(front)->layout.ram_size[ram_of(attr)];
	u8 bytes[S6A00XX_MAX_RAM];
	int ret;

	if (offset >= size)
		return 0;

	ret = s6a00xx_get_ram(front->flusher, ram_of(attr), bytes);
	if (ret)
		return ret;

	return memory_read_from_buffer(buf, len, &offset, bytes, size);
}

static ssize_t ram_write(struct file *file, struct kobject *kobj, S6A00XX_BIN_ATTRIBUTE *attr,
			 char *buf, loff_t offset, size_t len)
{
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));
	size_t size = s6a00xx_base(front)->layout.ram_size[ram_of(attr)];
	int ret;

	if (offset > size || len > size - offset)
		return -ERANGE;

	mutex_lock(&front->wanted.lock);
	s6a00xx_screen_set_ram(s6a00xx_base(front), ram_of(attr), offset, buf, len);
	mutex_unlock(&front->wanted.lock);

	ret = s6a00xx_flush(front->flusher);
	if (ret)
		return ret;

	return len;
}

/* The files declare no size. If they did, sysfs would silently truncate a write past the end. */
#define RAM(_name, _id)								\
	static S6A00XX_BIN_ATTRIBUTE _name##_attr = {				\
		.attr = { .name = #_name, .mode = 0644 },			\
		.private = (void *)S6A00XX_##_id,				\
		.read = ram_read,						\
		.write = ram_write,						\
	}

RAM(ddram, DDRAM);
RAM(cgram, CGRAM);
RAM(iconram, ICONRAM);

static S6A00XX_BIN_ATTRIBUTE *rams[] = { &ddram_attr, &cgram_attr, NULL };

const struct attribute_group s6a00xx_ram_group = {
	.bin_attrs = rams,
};

static struct attribute *icon_attrs[] = {
	&icons_setting.attr.attr,
	&icons_blink_setting.attr.attr,
	&icons_blink_reverse_setting.attr.attr,
	NULL
};

static S6A00XX_BIN_ATTRIBUTE *icon_rams[] = { &iconram_attr, NULL };

static umode_t icon_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &icons_blink_setting.attr.attr && !s6a00xx_base(front)->layout.blink_all)
		return 0;
	if (attr == &icons_blink_reverse_setting.attr.attr &&
	    !s6a00xx_base(front)->layout.blink_reverse)
		return 0;

	return attr->mode;
}

const struct attribute_group s6a00xx_icon_group = {
	.attrs = icon_attrs,
	.is_visible = icon_is_visible,
	.bin_attrs = icon_rams,
};
