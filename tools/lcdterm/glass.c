// SPDX-License-Identifier: GPL-2.0
/* Writes frames from a thread: a write to sysfs waits for the bus, and the input must not. */
#include <pthread.h>
#include <unistd.h>

#include "lcdterm.h"

static struct {
	pthread_t thread;
	struct s6a00xx_lcd *lcd;
	struct buffer frame;
	int columns, result;
} job;

static bool busy;

static void *write_frame(void *unused)
{
	job.result = s6a00xx_lcd_set(job.lcd, "text", job.frame.bytes, job.frame.len);
	kill(getpid(), SIGPAINTED);
	return unused;
}

/* The thread has a handle of its own. A flush tests the permission before the command runs. */
void glass_open(const char *name)
{
	job.lcd = open_named(name);
	job.result = s6a00xx_lcd_set(job.lcd, "flush", "1", -1);
	if (job.result == -EACCES || job.result == -EROFS)
		require(job.lcd, job.result);
}

void glass_start(const struct buffer *frame, int columns)
{
	job.columns = columns;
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

	/* font_width has just changed, and the frame was too wide. That is no error. */
	if (job.result == -ERANGE && s6a00xx_lcd_number(job.lcd, "columns") < job.columns)
		return false;

	return !check(job.lcd, job.result);
}
