// SPDX-License-Identifier: GPL-2.0
/*
 * The directory "defaults": the value that each setting had at probe. With it, a
 * program can tell which settings a user has changed, and need not reset the panel to
 * see.
 */
#include <linux/slab.h>
#include <linux/string.h>

#include "sysfs.h"

/* These can be read and written too, but they belong to the picture. */
static const char * const no_default[] = {
	"cursor", "icons", "icons_blink", "icons_blink_reverse", "text", "user_glyphs",
};

struct default_value {
	struct device_attribute attr;
	char text[];
};

/*
 * The values differ in size, and follow @attrs in the same allocation. With a devm
 * allocation for each, the overhead would be larger than the value.
 */
struct defaults {
	struct attribute_group group;
	struct attribute *attrs[];
};

/**
 * struct recording - a pass over the settings
 * @page: room for a setting to print itself
 * @defaults: NULL in the first pass, which only measures
 * @values: where the first value goes
 * @count: settings so far
 * @size: bytes that their values take
 */
struct recording {
	char *page;
	struct defaults *defaults;
	void *values;
	unsigned int count;
	size_t size;
};

static ssize_t default_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", container_of(attr, struct default_value, attr)->text);
}

static void record_setting(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			   struct recording *recording)
{
	struct default_value *value;
	size_t len;

	setting->show(front, setting, recording->page);
	len = strcspn(recording->page, "\n");

	if (recording->defaults) {
		value = recording->values + recording->size;
		sysfs_attr_init(&value->attr.attr);
		value->attr.attr.name = setting->attr.attr.name;
		value->attr.attr.mode = 0444;
		value->attr.show = default_show;
		memcpy(value->text, recording->page, len);
		recording->defaults->attrs[recording->count] = &value->attr.attr;
	}

	recording->count++;
	recording->size += ALIGN(struct_size(value, text, len + 1), __alignof__(*value));
}

static bool has_default(struct s6a00xx_front *front, const struct attribute_group *group, int index)
{
	struct attribute *attr = group->attrs[index];
	umode_t mode = attr->mode;

	if (group->is_visible)
		mode = group->is_visible(&front->class_dev->kobj, attr, index);

	return mode == 0644 && match_string(no_default, ARRAY_SIZE(no_default), attr->name) < 0;
}

static void record_settings(struct s6a00xx_front *front, struct recording *recording)
{
	const struct attribute_group **group;
	int i;

	recording->count = 0;
	recording->size = 0;

	for (group = front->groups; *group; group++) {
		struct attribute **attrs = (*group)->attrs;

		for (i = 0; attrs && attrs[i]; i++)
			if (has_default(front, *group, i))
				record_setting(front, container_of(attrs[i], struct s6a00xx_setting,
								   attr.attr), recording);
	}
}

/* Records the settings in front->groups. Call it before anything can change them. */
const struct attribute_group *s6a00xx_record_defaults(struct s6a00xx_front *front)
{
	struct recording recording = {};
	struct defaults *defaults;
	size_t list_size;

	/* sysfs_emit() insists on the start of a page. */
	recording.page = (char *)get_zeroed_page(GFP_KERNEL);
	if (!recording.page)
		return ERR_PTR(-ENOMEM);

	mutex_lock(&front->wanted.lock);
	record_settings(front, &recording);
	list_size = struct_size(defaults, attrs, recording.count + 1);
	defaults = kzalloc(list_size + recording.size, GFP_KERNEL);
	front->defaults = defaults;
	if (defaults) {
		defaults->group.name = "defaults";
		defaults->group.attrs = defaults->attrs;
		recording.defaults = defaults;
		recording.values = (void *)defaults + list_size;
		record_settings(front, &recording);
	}
	mutex_unlock(&front->wanted.lock);
	free_page((unsigned long)recording.page);

	return defaults ? &defaults->group : ERR_PTR(-ENOMEM);
}
