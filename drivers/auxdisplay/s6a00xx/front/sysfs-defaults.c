// SPDX-License-Identifier: GPL-2.0
/*
 * The directory "defaults": each setting as the board starts. With it, a program
 * can tell which settings a user has changed, and need not reset the panel to see.
 */
#include <linux/slab.h>
#include <linux/string.h>

#include "sysfs.h"

#define MOST_DEFAULTS	40

/* These can be read and written too, but they belong to the picture. */
static const char * const not_settings[] = {
	"cursor", "icons", "icons_blink", "text", "user_glyphs",
};

struct defaults {
	struct attribute_group group;
	struct attribute *attrs[MOST_DEFAULTS + 1];
	unsigned int count;
};

struct default_value {
	struct device_attribute attr;
	char text[];
};

static ssize_t default_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", container_of(attr, struct default_value, attr)->text);
}

static int add_default(struct s6a00xx_front *front, struct defaults *defaults,
		       const struct s6a00xx_setting *setting, char *page)
{
	struct default_value *value;
	ssize_t len;

	if (WARN_ON(defaults->count == MOST_DEFAULTS))
		return -ENOSPC;

	len = setting->show(front, setting, page);
	if (len < 0)
		return len;

	value = devm_kzalloc(front->dev, struct_size(value, text, len + 1), GFP_KERNEL);
	if (!value)
		return -ENOMEM;

	memcpy(value->text, page, strcspn(page, "\n"));
	sysfs_attr_init(&value->attr.attr);
	value->attr.attr.name = setting->attr.attr.name;
	value->attr.attr.mode = 0444;
	value->attr.show = default_show;
	defaults->attrs[defaults->count++] = &value->attr.attr;

	return 0;
}

static int add_defaults_of_group(struct s6a00xx_front *front, struct defaults *defaults,
				 const struct attribute_group *group, char *page)
{
	int i, ret;

	for (i = 0; group->attrs && group->attrs[i]; i++) {
		struct attribute *attr = group->attrs[i];
		umode_t mode = attr->mode;

		if (group->is_visible)
			mode = group->is_visible(&front->class_dev->kobj, attr, i);
		if (mode != 0644 ||
		    match_string(not_settings, ARRAY_SIZE(not_settings), attr->name) >= 0)
			continue;

		ret = add_default(front, defaults,
				  container_of(attr, struct s6a00xx_setting, attr.attr), page);
		if (ret)
			return ret;
	}

	return 0;
}

/* Records the settings in front->groups. Call it before sysfs lets anyone change them. */
const struct attribute_group *devm_s6a00xx_record_defaults(struct s6a00xx_front *front)
{
	struct s6a00xx_modes *modes = &front->wanted.screen.modes;
	const struct attribute_group **group;
	struct s6a00xx_modes current_modes;
	struct defaults *defaults;
	char *page;
	int ret = 0;

	defaults = devm_kzalloc(front->dev, sizeof(*defaults), GFP_KERNEL);
	if (!defaults)
		return ERR_PTR(-ENOMEM);

	defaults->group.name = "defaults";
	defaults->group.attrs = defaults->attrs;

	/* sysfs_emit() insists on the start of a page. */
	page = (char *)get_zeroed_page(GFP_KERNEL);
	if (!page)
		return ERR_PTR(-ENOMEM);

	/* charlcd is running already, and has lit the backlight for its flash. */
	s6a00xx_lock(&front->wanted);
	current_modes = *modes;
	*modes = front->start;
	for (group = front->groups; *group && !ret; group++)
		ret = add_defaults_of_group(front, defaults, *group, page);
	*modes = current_modes;
	s6a00xx_unlock(&front->wanted);

	free_page((unsigned long)page);

	return ret ? ERR_PTR(ret) : &defaults->group;
}
