// SPDX-License-Identifier: GPL-2.0
/* Runs the command on a pseudo-terminal. */
#include <sys/wait.h>
#include <utmp.h>

#include "lcdterm.h"

/* As in the shell. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNALLED	128

int master = -1;
static pid_t child, stopped_job;

/* Returns only on failure. */
static void exec_on(int slave, char **words)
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

/* Returns the slave. It stays open here too, so that the master never hangs up. */
static int open_terminal(const struct winsize *size)
{
	struct termios modes;
	int slave;

	if (openpty(&master, &slave, NULL, NULL, size))
		err(EXIT_FAILURE, "cannot open a pseudo-terminal");
	fcntl(master, F_SETFD, FD_CLOEXEC);
	fcntl(master, F_SETFL, O_NONBLOCK);

	tcgetattr(slave, &modes);
	modes.c_iflag |= IUTF8;
	/* Do not echo piped input: the command decides whether to show it. */
	if (!isatty(STDIN_FILENO))
		modes.c_lflag &= ~ECHO;
	tcsetattr(slave, TCSANOW, &modes);

	return slave;
}

void command_start(char **words, const struct winsize *size)
{
	int slave = open_terminal(size), report[2], error;

	child = pipe2(report, O_CLOEXEC) ? -1 : fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot start %s", words[0]);
	if (!child) {
		exec_on(slave, words);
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

bool command_ended(int *status)
{
	int how;

	if (waitpid(child, &how, WNOHANG) != child)
		return false;

	*status = WIFEXITED(how) ? WEXITSTATUS(how) : EXIT_SIGNALLED + WTERMSIG(how);
	return true;
}
