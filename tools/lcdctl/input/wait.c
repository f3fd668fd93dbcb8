// SPDX-License-Identifier: GPL-2.0
/* Sleeps in one poll(), so that a command wakes only when it has something to do. */
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "env.h"
#include "wait.h"

static int signals = -1;

long long now_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * NS_A_SECOND + time.tv_nsec;
}

/* A signal that is ignored, as SIGHUP is under nohup, stays so. */
void catch_signals(bool reads_input)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	struct sigaction action;
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!sigaction(numbers[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, numbers[i]);

	sigprocmask(SIG_BLOCK, &set, NULL);
	signals = signalfd(-1, &set, 0);
	if (signals < 0)
		err(EXIT_FAILURE, "cannot catch signals");
	if (reads_input && signals == STDIN_FILENO)
		errx(EXIT_FAILURE, "standard input is closed");
}

enum event wait_until(long long due_ns, bool or_input)
{
	struct pollfd fds[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = or_input ? STDIN_FILENO : -1, .events = POLLIN },
	};
	long long left = due_ns - now_ns();
	struct timespec time = { left / NS_A_SECOND, left % NS_A_SECOND };

	if (left < 0)
		time = (struct timespec){};
	if (ppoll(fds, ARRAY_SIZE(fds), due_ns == FOR_EVER ? NULL : &time, NULL) <= 0)
		return TIME_UP;

	return fds[0].revents ? STOP : HAS_INPUT;
}
