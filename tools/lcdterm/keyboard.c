// SPDX-License-Identifier: GPL-2.0
/* Carries standard input to the command, as if it were typed. */
#include <sys/stat.h>

#include "lcdterm.h"

/* How often a job in the background checks whether it has been brought to the foreground. */
#define CHECK_MS	200

static enum { READING, IN_BACKGROUND, ENDED } state = ENDED;
static bool modes_changed;
static struct termios old_modes, our_modes;

static char keys[1024];
static size_t keys_len, keys_sent;
static bool in_mid_line;

static bool in_background(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);

	return foreground > 0 && foreground != getpgrp();
}

static bool has_our_modes(void)
{
	struct termios now = {};

	return !tcgetattr(STDIN_FILENO, &now) && !memcmp(&now, &our_modes, sizeof(now));
}

/*
 * If a script started lcdterm, Ctrl-Z may stop that first, and the shell then has the
 * terminal already. Modes that the shell has set are left alone, and the old ones are
 * kept for after fg.
 */
void keyboard_release(void)
{
	if (!modes_changed || (in_background() && !has_our_modes()))
		return;

	tcsetattr(STDIN_FILENO, TCSANOW, &old_modes);
	modes_changed = false;
}

/* Keys go on one by one, and the command's terminal echoes them. Ctrl-C stays a signal. */
static void take_terminal(void)
{
	struct termios modes;

	if (tcgetattr(STDIN_FILENO, &modes))
		return;

	if (!modes_changed)
		old_modes = modes;
	modes_changed = true;

	modes.c_iflag &= ~ICRNL;
	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	tcsetattr(STDIN_FILENO, TCSANOW, &modes);
	tcgetattr(STDIN_FILENO, &our_modes);
}

void keyboard_resume(void)
{
	/* The session has ended, and the terminal may be someone else's by now. */
	if (state == IN_BACKGROUND && tcgetpgrp(STDIN_FILENO) < 0)
		state = ENDED;
	if (state == ENDED)
		return;

	state = in_background() ? IN_BACKGROUND : READING;
	if (state == READING)
		take_terminal();
}

void keyboard_open(void)
{
	state = READING;
	keyboard_resume();
	atexit(keyboard_release);
}

struct pollfd keyboard_wait(int *timeout)
{
	/* When fg brings a job that is running to the foreground, bash sends it no signal. */
	if (state == IN_BACKGROUND)
		keyboard_resume();
	if (state == IN_BACKGROUND && (*timeout < 0 || *timeout > CHECK_MS))
		*timeout = CHECK_MS;

	if (keys_sent < keys_len)
		return (struct pollfd){ .fd = master, .events = POLLOUT };

	return (struct pollfd){ .fd = state == READING ? STDIN_FILENO : -1, .events = POLLIN };
}

/*
 * Types Ctrl-D at the end of a file or pipe. Not for a device: a service has /dev/null for its
 * input, and must get no key from that.
 */
static void type_end_of_file(void)
{
	struct termios modes;
	struct stat input;

	if (fstat(STDIN_FILENO, &input) || S_ISCHR(input.st_mode) || tcgetattr(master, &modes))
		return;

	/* In mid-line it takes two: the first only hands the unfinished line over. */
	while (keys_len < (in_mid_line ? 2 : 1))
		keys[keys_len++] = modes.c_cc[VEOF];
}

void keyboard_carry(void)
{
	ssize_t len;

	if (keys_sent < keys_len) {
		len = write(master, keys + keys_sent, keys_len - keys_sent);
		keys_sent += len < 0 ? 0 : len;
		return;
	}

	keys_sent = 0;
	keys_len = 0;
	len = read(STDIN_FILENO, keys, sizeof(keys));
	if (len > 0) {
		keys_len = len;
		in_mid_line = keys[len - 1] != '\n';
	} else if (in_background()) {
		state = IN_BACKGROUND;
	} else if (!len || errno != EAGAIN) {
		state = ENDED;
		type_end_of_file();
	}
}
