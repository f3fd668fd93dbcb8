// SPDX-License-Identifier: GPL-2.0
/* Writes frames from a thread: a write to sysfs waits for the bus, and the input must not. */
#include <err.h>
#include <errno.h>
#include <pthread.h>
#include <unistd.h>

#include "lcdterm.h"

static struct {
	pthread_t thread;
	const struct panel *panel;
	struct buffer frame;
	int error;
} job;

static bool busy;

static void *write_frame(void *unused)
{
	job.error = -try_write(job.panel, "text", job.frame.bytes, job.frame.len, 0);
	kill(getpid(), SIGPAINTED);
	return unused;
}

void glass_start(const struct panel *panel, const struct buffer *frame)
{
	job.panel = panel;
	job.frame = *frame;
	errno = pthread_create(&job.thread, NULL, write_frame, NULL);
	if (errno)
		err(EXIT_FAILURE, "cannot start a thread");
	busy = true;
}

bool glass_busy(void)
{
	return busy;
}

bool glass_finish(void)
{
	if (!busy)
		return true;
	pthread_join(job.thread, NULL);
	busy = false;

	/* The font has just changed. */
	if (job.error == ERANGE && panel_number(job.panel, "columns", 0) < job.panel->columns)
		return false;

	return panel_check_write(job.panel, "text", job.error);
}
