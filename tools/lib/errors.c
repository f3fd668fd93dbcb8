// SPDX-License-Identifier: GPL-2.0
/* The words for each failure: its cause, and its cure. */
#include <stdarg.h>

#include "lcd.h"

const char *s6a00xx_lcd_error(const struct s6a00xx_lcd *lcd)
{
	return lcd ? lcd->error : "out of memory";
}

int lcd_fail(struct s6a00xx_lcd *lcd, int error, const char *pattern, ...)
{
	int cause = errno;
	va_list arguments;

	va_start(arguments, pattern);
	vsnprintf(lcd->error, sizeof(lcd->error), pattern, arguments);
	va_end(arguments);

	errno = error == -EIO ? cause : -error;
	return error;
}

int lcd_explain(struct s6a00xx_lcd *lcd, const char *knob, int ret)
{
	struct s6a00xx_info info;

	if (ret >= 0)
		return ret;
	if (ret == -ENOENT && lcd->backend && !lcd_ioctl(lcd, S6A00XX_GET_INFO, &info))
		return lcd_fail(lcd, -EOPNOTSUPP, "%s has no setting '%s'; %s", lcd->name, knob,
				lcd->backend->ops->press_key ?
				"a virtual panel has only text, glyphs, cursor, light and layers" :
				"'lcdctl get' lists those it has");

	switch (-ret) {
	case ENODEV:
	case ENOENT:
		if (lcd->info.layer)
			return lcd_fail(lcd, -ENODEV, "the layer on %s has ended", lcd->name);
		return lcd_fail(lcd, -ENODEV, "there is no panel %s; %s", lcd->name,
				"'lcdctl list' shows the panels");
	case EACCES:
	case EPERM:
		return lcd_fail(lcd, -EACCES, "no permission for %s of %s; %s%s", knob, lcd->name,
				"join the group 'video' with 'sudo adduser $USER video' ",
				"and log in again, or use sudo");
	case EROFS:
		return lcd_fail(lcd, ret, "%s is read-only; in a container, mount it writable",
				lcd->path);
	case EINVAL:
	case ERANGE:
		return lcd_fail(lcd, ret, "%s refuses that value for %s: it is %s", lcd->name, knob,
				ret == -ERANGE ? "out of range" : "not in the right form");
	case EOPNOTSUPP:
		return lcd_fail(lcd, ret, "%s needs /dev/%s; %s", knob, lcd->name,
				"reboot after an update, or give a container that --device");
	case EIO:
		return lcd_fail(lcd, ret, "%s: bus error (%m); %s", lcd->name,
				"the driver keeps trying, so check the wiring");
	default:
		return lcd_fail(lcd, ret, "%s: %s: %s", lcd->name, knob, strerror(-ret));
	}
}

int lcd_check_reader(struct s6a00xx_lcd *lcd, const struct reader *reader)
{
	if (!reader->refused)
		return 0;

	return lcd_fail(lcd, -EINVAL, REFUSED_CONTROL, "the text", reader->lines + 1,
			reader->refused);
}
