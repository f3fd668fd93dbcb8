// SPDX-License-Identifier: GPL-2.0
/* The attributes that describe the light. Its switch is among the knobs. */
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "../light/light.h"
#include "sysfs.h"

static ssize_t show_backlight_color(struct s6a00xx_front *front,
				    const struct s6a00xx_setting *setting, char *buf)
{
	unsigned int color[S6A00XX_COLORS];

	s6a00xx_light_get_color(front->flusher, color);

	return sysfs_emit(buf, "%u %u %u\n", color[0], color[1], color[2]);
}

static int store_backlight_color(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
				 const char *buf, size_t len)
{
	unsigned int color[S6A00XX_COLORS];
	const char *next = buf;
	unsigned int i;

	for (i = 0; i < S6A00XX_COLORS; i++) {
		char word[12];
		size_t word_len;
		int ret;

		word_len = strcspn(next, " \t\n");
		if (word_len >= sizeof(word))
			return -ERANGE;

		strscpy(word, next, word_len + 1);
		ret = kstrtouint(word, 10, &color[i]);
		if (ret)
			return ret;

		next = skip_spaces(next + word_len);
	}

	if (next != buf + len)
		return -EINVAL;

	return s6a00xx_light_set_color(front->flusher, color);
}

READ_WRITE(backlight_color);

static ssize_t show_oled(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return sysfs_emit(buf, "1\n");
}

READ_ONLY(oled);

static ssize_t show_flashing(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			     char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_base(front)->light.flashing);
}

READ_ONLY(flashing);

static struct attribute *light_attrs[] = {
	&backlight_color_setting.attr.attr,
	&flashing_setting.attr.attr,
	&oled_setting.attr.attr,
	NULL
};

static umode_t light_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));
	const struct s6a00xx_layout *layout = &s6a00xx_base(front)->layout;

	if (attr == &oled_setting.attr.attr)
		return layout->self_lit ? attr->mode : 0;
	if (attr == &flashing_setting.attr.attr)
		return s6a00xx_has(layout, S6A00XX_BACKLIGHT) ? attr->mode : 0;

	return s6a00xx_light_has_color(front->flusher) ? attr->mode : 0;
}

const struct attribute_group s6a00xx_light_group = {
	.attrs = light_attrs,
	.is_visible = light_is_visible,
};
