// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold text, and those that say how text is read and shown. */
#include "sysfs.h"

static ssize_t show_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return s6a00xx_screen_get_text(&front->wanted.screen, buf, PAGE_SIZE);
}

static int store_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		      const char *buf, size_t len)
{
	return s6a00xx_screen_set_text(&front->wanted.screen, buf, len);
}

OTHER_SETTING(text);

static ssize_t show_charset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%s\n", s6a00xx_charset_names[front->wanted.screen.charset]);
}

static int store_charset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 const char *buf, size_t len)
{
	int charset = s6a00xx_parse_charset(buf, len);

	if (charset < 0)
		return charset;

	front->wanted.screen.charset = charset;
	return 0;
}

OTHER_SETTING(charset);

static int store_row_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			  const char *buf, size_t len)
{
	return s6a00xx_screen_set_row(&front->wanted.screen, buf, len);
}

COMMAND(row_text);

static struct attribute *text_attrs[] = {
	&charset_setting.attr.attr,
	&row_text_setting.attr.attr,
	&text_setting.attr.attr,
	NULL
};

const struct attribute_group s6a00xx_text_group = {
	.attrs = text_attrs,
};
