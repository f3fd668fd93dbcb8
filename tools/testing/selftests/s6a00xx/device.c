// SPDX-License-Identifier: GPL-2.0
#include <stdint.h>
#include <sys/ioctl.h>

#include "device.h"

const char *device_path(void)
{
	static char path[32];

	snprintf(path, sizeof(path), "/dev/%s", basename(panel.sysfs));
	return path;
}

int open_device(void)
{
	int fd = open(device_path(), O_WRONLY | O_CLOEXEC);

	if (fd < 0)
		rig_fail("%s: %m", device_path());

	return fd;
}

void say(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		rig_fail("%s: %m", device_path());
}

int ask(int fd, unsigned long command, void *argument)
{
	return ioctl(fd, command, argument) ? -errno : 0;
}

int set_rows(int fd, const char *rows)
{
	struct s6a00xx_frame frame = { S6A00XX_PART_TEXT, strlen(rows), (uintptr_t)rows };

	return ask(fd, S6A00XX_SET_FRAME, &frame);
}

int try_layer(int fd, int priority, int first_row, int rows, int flags)
{
	struct s6a00xx_layer_info layer = { 0, flags, priority, first_row, rows };

	return ask(fd, S6A00XX_NEW_LAYER, &layer);
}

int open_layer(int priority, int first_row, int rows, int flags, const char *text)
{
	int fd = open_device();

	if (try_layer(fd, priority, first_row, rows, flags))
		rig_fail("no new layer: %m");
	say(fd, text);

	return fd;
}

const char *frame_text(int fd, unsigned int parts)
{
	char text[1024] = {};
	struct s6a00xx_frame frame = {
		S6A00XX_PART_TEXT | parts, sizeof(text) - 1, (uintptr_t)text
	};

	if (ask(fd, S6A00XX_GET_FRAME, &frame))
		rig_fail("cannot get a frame: %m");

	return on_one_line(text);
}
