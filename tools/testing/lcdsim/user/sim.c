// SPDX-License-Identifier: GPL-2.0
/* Reaches the simulator's files. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

struct panel panel;

void rig_fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("# ", stdout);
	vprintf(format, args);
	putchar('\n');
	va_end(args);
	exit(1);
}

int write_file(const char *path, const void *data, size_t len)
{
	int fd = open(path, O_WRONLY);
	ssize_t written = fd < 0 ? -1 : write(fd, data, len);
	int ret = written < 0 ? -errno : (size_t)written == len ? 0 : -ENOSPC;

	if (fd >= 0)
		close(fd);
	return ret;
}

int read_file(const char *path, char *buf, size_t size)
{
	int fd = open(path, O_RDONLY);
	ssize_t len = fd < 0 ? -1 : read(fd, buf, size - 1);
	int ret = len < 0 ? -errno : len;

	buf[len < 0 ? 0 : len] = '\0';
	if (fd >= 0)
		close(fd);
	return ret;
}

static const char *sim_path(const char *file)
{
	static char path[64];

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdsim/board%d/%s", panel.board, file);
	return path;
}

void sim_put(const char *file, const void *data, size_t len)
{
	int ret = write_file(sim_path(file), data, len);

	if (ret)
		rig_fail("%s: %s", sim_path(file), strerror(-ret));
}

struct lcdsim_state *sim_state(void)
{
	static struct lcdsim_state states[2];	/* room for read_file()'s NUL */

	if (read_file(sim_path("state"), (char *)states, sizeof(states)) != sizeof(*states))
		rig_fail("cannot read %s", sim_path("state"));

	return states;
}

void set_faults(struct lcdsim_faults faults)
{
	sim_put("faults", &faults, sizeof(faults));
}

void sim_clear_log(void)
{
	sim_put("log", &(struct lcdsim_log){}, sizeof(struct lcdsim_log));
}
