// SPDX-License-Identifier: GPL-2.0
/* /sys/class/s6a00xx/lcdN/: see Documentation/ABI/testing/sysfs-class-s6a00xx. */
#include <linux/idr.h>
#include <linux/slab.h>

#include "../light/light.h"
#include "../text/values.h"
#include "sysfs.h"

#define DAY_MS	(24 * 60 * 60 * 1000)

static DEFINE_IDA(s6a00xx_ida);

static struct class s6a00xx_class = {
	.name = "s6a00xx",
};

static ssize_t show_refresh_interval_ms(struct s6a00xx_front *front,
					const struct s6a00xx_setting *setting, char *buf)
{
	return sysfs_emit(buf, "%u\n", front->wanted.refresh_interval_ms);
}

static int store_refresh_interval_ms(struct s6a00xx_front *front,
				     const struct s6a00xx_setting *setting, const char *buf,
				     size_t len)
{
	unsigned int ms;
	int ret;

	ret = s6a00xx_parse_number(buf, len, 0, DAY_MS, &ms);
	if (ret)
		return ret;

	front->wanted.refresh_interval_ms = ms;
	s6a00xx_schedule_refresh(front->flusher);
	return 0;
}

OTHER_SETTING(refresh_interval_ms);

static ssize_t show_idle_timeout_ms(struct s6a00xx_front *front,
				    const struct s6a00xx_setting *setting, char *buf)
{
	return sysfs_emit(buf, "%u\n", front->wanted.idle_timeout_ms);
}

static void set_idle_timeout(struct s6a00xx_wanted *wanted, unsigned int ms)
{
	lockdep_assert_held(&wanted->lock);

	wanted->idle_timeout_ms = ms;
	wanted->restart_idle_timer = true;
}

static int store_idle_timeout_ms(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
				 const char *buf, size_t len)
{
	unsigned int ms;
	int ret;

	ret = s6a00xx_parse_number(buf, len, 0, DAY_MS, &ms);
	if (ret)
		return ret;

	set_idle_timeout(&front->wanted, ms);
	return 0;
}

OTHER_SETTING(idle_timeout_ms);

/* A command takes only 1, or a word for it such as "on". */
static int parse_command(const char *buf, size_t len)
{
	unsigned int on;
	int ret;

	ret = s6a00xx_parse_switch(buf, len, &on);
	if (ret)
		return ret;

	return on ? 0 : -ERANGE;
}

/* Every write ends with a flush, so nothing is left to do here. */
static int store_flush(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		       const char *buf, size_t len)
{
	return parse_command(buf, len);
}

static int store_refresh(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 const char *buf, size_t len)
{
	int ret;

	ret = parse_command(buf, len);
	if (ret)
		return ret;

	s6a00xx_request_recovery(&front->wanted, S6A00XX_RECOVERY_RESYNC);
	return 0;
}

/* The display, cursor and blink switches stay, since they belong to the program on /dev/lcd. */
static int store_reset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		       const char *buf, size_t len)
{
	struct s6a00xx_screen *screen = &front->wanted.screen;
	int ret;

	ret = parse_command(buf, len);
	if (ret)
		return ret;

	memcpy(screen->modes.knob, front->start.knob, sizeof(screen->modes.knob));
	s6a00xx_reset_defaults(front);
	s6a00xx_light_reset_color(front->flusher);
	screen->layout.rom[0] = front->start_rom;
	s6a00xx_reset_text(front);

	bitmap_zero(screen->icons, S6A00XX_MAX_ICONS);
	bitmap_zero(screen->icons_blink, S6A00XX_MAX_ICONS);
	s6a00xx_icons_pack(screen);

	set_idle_timeout(&front->wanted, 0);
	front->wanted.refresh_interval_ms = 0;
	s6a00xx_schedule_refresh(front->flusher);
	return 0;
}

COMMAND(flush);
COMMAND(refresh);
COMMAND(reset);

static ssize_t show_chip(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return sysfs_emit(buf, "%s\n", front->chip_name);
}

static ssize_t show_rows(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return sysfs_emit(buf, "%u\n", front->wanted.screen.layout.rows);
}

static ssize_t show_columns(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_columns(&front->wanted.screen));
}

static ssize_t show_has_dev_lcd(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
				char *buf)
{
	return sysfs_emit(buf, "%u\n", !!front->charlcd);
}

READ_ONLY(chip);
READ_ONLY(rows);
READ_ONLY(columns);
READ_ONLY(has_dev_lcd);

static struct attribute *panel_attrs[] = {
	&chip_setting.attr.attr,
	&columns_setting.attr.attr,
	&flush_setting.attr.attr,
	&has_dev_lcd_setting.attr.attr,
	&idle_timeout_ms_setting.attr.attr,
	&refresh_setting.attr.attr,
	&refresh_interval_ms_setting.attr.attr,
	&reset_setting.attr.attr,
	&rows_setting.attr.attr,
	NULL
};

static const struct attribute_group panel_group = {
	.attrs = panel_attrs,
};

static void free_class_device(struct device *class_dev)
{
	kfree(class_dev);
}

static void put_class_device(void *data)
{
	struct s6a00xx_front *front = data;

	put_device(front->class_dev);
	ida_free(&s6a00xx_ida, front->number);
}

static int devm_alloc_class_device(struct s6a00xx_front *front)
{
	struct device *class_dev;

	front->number = ida_alloc(&s6a00xx_ida, GFP_KERNEL);
	if (front->number < 0)
		return front->number;

	class_dev = kzalloc(sizeof(*class_dev), GFP_KERNEL);
	if (!class_dev) {
		ida_free(&s6a00xx_ida, front->number);
		return -ENOMEM;
	}

	device_initialize(class_dev);
	class_dev->class = &s6a00xx_class;
	class_dev->parent = front->dev;
	class_dev->groups = front->groups;
	class_dev->release = free_class_device;
	dev_set_drvdata(class_dev, front);
	front->class_dev = class_dev;

	return devm_add_action_or_reset(front->dev, put_class_device, front);
}

static int choose_groups(struct s6a00xx_front *front)
{
	const struct attribute_group **group = front->groups;
	const struct attribute_group *defaults;

	*group++ = &panel_group;
	*group++ = &s6a00xx_knob_group;
	*group++ = &s6a00xx_light_group;
	*group++ = &s6a00xx_text_group;
	*group++ = &s6a00xx_ram_group;
	if (front->wanted.screen.layout.ram_size[S6A00XX_ICONRAM])
		*group++ = &s6a00xx_icon_group;

	defaults = devm_s6a00xx_record_defaults(front);
	if (IS_ERR(defaults))
		return PTR_ERR(defaults);

	*group = defaults;
	return 0;
}

static void remove_class_device(void *class_dev)
{
	device_del(class_dev);
}

int devm_s6a00xx_sysfs_add(struct s6a00xx_front *front)
{
	int ret;

	front->start_rom = front->wanted.screen.layout.rom[0];

	ret = devm_alloc_class_device(front);
	if (ret)
		return ret;

	ret = dev_set_name(front->class_dev, "lcd%d", front->number);
	if (ret)
		return ret;

	ret = choose_groups(front);
	if (ret)
		return ret;

	/*
	 * The udev rule restores the backlight through the dimmer and led_* symlinks,
	 * so the uevent is held back until they exist.
	 */
	dev_set_uevent_suppress(front->class_dev, true);
	ret = device_add(front->class_dev);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(front->dev, remove_class_device, front->class_dev);
	if (ret)
		return ret;

	ret = s6a00xx_light_add_links(front->flusher, front->class_dev);
	if (ret)
		return ret;

	dev_set_uevent_suppress(front->class_dev, false);
	kobject_uevent(&front->class_dev->kobj, KOBJ_ADD);

	return 0;
}

int __init s6a00xx_sysfs_init(void)
{
	return class_register(&s6a00xx_class);
}

void s6a00xx_sysfs_exit(void)
{
	class_unregister(&s6a00xx_class);
}
