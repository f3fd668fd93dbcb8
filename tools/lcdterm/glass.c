// SPDX-License-Identifier: GPL-2.0
/* Decides when a frame is due. A thread sends it: that waits for the bus, and input must not. */
#include <pthread.h>

#include "../lcdctl/input/wait.h"
#include "lcdterm.h"

/* A program draws a screen in several writes, so a frame waits for a pause, but not for long. */
#define PAUSE_MS	10
#define LONGEST_WAIT_MS	50
/* What the glass had stays this long, so that "date | lcdterm" in a loop does not flicker. */
#define FIRST_WAIT_MS	250

/* While @is_sending, only the thread may use @lcd, @frame and @result. */
static bool is_sending;
static pthread_t thread;
static struct s6a00xx_lcd *lcd;
static struct buffer frame;
static int result;

/* When the next frame is due, and how far that can be put off; 0 if none is planned. */
static long long due_ms, deadline_ms;

static long long now_ms(void)
{
	return now_ns() / (NS_A_SECOND / 1000);
}

void glass_open(const char *name)
{
	lcd = open_or_exit(name);
	terminal_size = (struct winsize){ .ws_row = lcd->info.rows, .ws_col = lcd->info.columns };

	/* A flush tests the permission before the command runs. */
	result = s6a00xx_lcd_set(lcd, "flush", "1", -1);
	if (result == -EACCES || result == -EROFS)
		or_exit(lcd, result);

	due_ms = now_ms() + FIRST_WAIT_MS;
}

/* font_width changes the number of columns. Returns whether it has. */
static bool follow_width(void)
{
	int columns = s6a00xx_lcd_number(lcd, "columns");

	if (columns < 1 || columns == terminal_size.ws_col)
		return false;

	terminal_set_columns(columns);
	return true;
}

/* After a pause, check the width, so that the new text wraps at the right place. */
void glass_before_text(void)
{
	if (!due_ms && !is_sending)
		follow_width();
}

void glass_plan_frame(void)
{
	long long now = now_ms();

	deadline_ms = deadline_ms ?: now + LONGEST_WAIT_MS;
	due_ms = MIN(now + PAUSE_MS, deadline_ms);
}

static void *send_frame(void *unused)
{
	result = s6a00xx_lcd_set(lcd, "text", frame.bytes, frame.len);
	kill(getpid(), SIG_FRAME_SENT);
	return unused;
}

static void start_frame(void)
{
	follow_width();
	frame_fill(&frame, terminal_screen());
	due_ms = 0;
	deadline_ms = 0;

	errno = pthread_create(&thread, NULL, send_frame, NULL);
	if (errno)
		err(EXIT_FAILURE, "cannot start a thread");
	is_sending = true;
}

int glass_start_due_frame(void)
{
	long long left = due_ms - now_ms();

	if (due_ms && !is_sending && left <= 0)
		start_frame();

	return due_ms && !is_sending ? left : -1;
}

bool glass_finish_frame(void)
{
	if (!is_sending)
		return true;
	pthread_join(thread, NULL);
	is_sending = false;

	/* If font_width has just changed, the frame was too wide. That is no error. */
	if (result == -ERANGE && follow_width()) {
		glass_plan_frame();
		return false;
	}

	return !check_write(lcd, result);
}

bool glass_send_last_frame(void)
{
	glass_finish_frame();
	start_frame();
	return glass_finish_frame();
}
