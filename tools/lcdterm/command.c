// SPDX-License-Identifier: GPL-2.0
/* Runs the command on a pseudo-terminal. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utmp.h>

#include "lcdterm.h"

/* As in the shell. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNALLED	128

static pid_t child;
static pid_t stopped_job;
static int master;

/* Returns only on failure. */
static void become(char **words, int slave)
{
	sigset_t none;

	/* libvterm follows xterm. Curses would prefer a size from the environment. */
	setenv("TERM", "xterm", 1);
	unsetenv("LINES");
	unsetenv("COLUMNS");

	/* A shell ignores these in a background job, and the command would inherit that. */
	signal(SIGINT, SIG_DFL);
	signal(SIGQUIT, SIG_DFL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);

	if (!login_tty(slave))
		execvp(words[0], words);
}

static void set_line_discipline(int slave)
{
	struct termios modes;

	tcgetattr(slave, &modes);
	modes.c_iflag |= IUTF8;
	/* Do not echo piped input: the command decides whether to show it. */
	if (!isatty(STDIN_FILENO))
		modes.c_lflag &= ~ECHO;
	tcsetattr(slave, TCSANOW, &modes);
}

int command_start(char **words, int rows, int columns)
{
	int slave, report[2], error;

	/* The slave stays open here, so that the master never hangs up. */
	if (openpty(&master, &slave, NULL, NULL, NULL))
		err(EXIT_FAILURE, "cannot open a pseudo-terminal");
	fcntl(master, F_SETFD, FD_CLOEXEC);
	fcntl(master, F_SETFL, O_NONBLOCK);
	set_line_discipline(slave);
	command_resize(rows, columns);

	child = pipe2(report, O_CLOEXEC) ? -1 : fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot start %s", words[0]);
	if (!child) {
		become(words, slave);
		error = errno;
		_exit(write(report[1], &error, sizeof(error)) < 0 ? EXIT_CANNOT_RUN : EXIT_FAILURE);
	}

	/* The child's stderr is the glass, so it sends its errno through a pipe instead. */
	close(report[1]);
	if (read(report[0], &error, sizeof(error)) > 0) {
		errno = error;
		err(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", words[0]);
	}
	close(report[0]);

	return master;
}

void command_resize(int rows, int columns)
{
	struct winsize size = { .ws_row = rows, .ws_col = columns };

	ioctl(master, TIOCSWINSZ, &size);
}

void command_signal(int number)
{
	pid_t foreground = tcgetpgrp(master);

	if (number == SIGUSR1 || number == SIGUSR2) {
		kill(child, number);
	} else if (number == SIGINT || number == SIGQUIT) {
		/* As the keys do: under a shell, these are for the job that it runs. */
		killpg(foreground > 0 ? foreground : child, number);
	} else {
		killpg(child, number);
		killpg(child, SIGCONT);
	}
}

/*
 * The command leads a session of its own, so the kernel would discard a SIGTSTP to it. If it is a
 * shell, stop it before its job and continue it after, so that it never sees the job stop.
 */
void command_stop(void)
{
	killpg(child, SIGSTOP);
	stopped_job = tcgetpgrp(master);
	if (stopped_job > 0)
		killpg(stopped_job, SIGSTOP);
}

void command_continue(void)
{
	if (stopped_job > 0)
		killpg(stopped_job, SIGCONT);
	killpg(child, SIGCONT);
}

/*
 * Sends the terminal's answer to a query. If the command never reads, answers are dropped, so that
 * lcdterm does not block.
 */
void command_reply(const char *bytes, size_t len, [[gnu::unused]] void *user)
{
	if (write(master, bytes, len) < 0 && errno != EAGAIN)
		warn("cannot answer the command");
}

bool command_ended(int *status)
{
	int how;

	if (waitpid(child, &how, WNOHANG) != child)
		return false;

	*status = WIFEXITED(how) ? WEXITSTATUS(how) : EXIT_SIGNALLED + WTERMSIG(how);
	return true;
}
