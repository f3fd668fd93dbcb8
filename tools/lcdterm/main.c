// SPDX-License-Identifier: GPL-2.0
/* lcdterm: the arguments, the signals, and the loop that waits for something to do. */
#include <getopt.h>
#include <sys/signalfd.h>

#include "lcdterm.h"

/*
 * Reads after the command has ended: enough to empty a pseudo-terminal. There is a limit, since a
 * process that it left behind may write for ever.
 */
#define LAST_READS	64

static const char usage[] =
	"Usage: lcdterm [--panel NAME] [COMMAND [ARGUMENT...]]\n"
	"\n"
	"Shows standard input on a character LCD, as a terminal would. With a COMMAND, runs\n"
	"that on a terminal of the panel's size, and returns its exit status.\n"
	"\n"
	"  -p, --panel NAME  a number, a label, a path or virtual\n"
	"  -h, --help        show this text\n"
	"  -V, --version     show the version\n"
	"\n"
	"  journalctl -f -o cat | lcdterm\n"
	"  lcdterm watch -t date\n";

static bool has_command, ended;
static int source = STDIN_FILENO, status, fatal_signal;

/* Returns whether there was anything to read. */
static bool read_source(void)
{
	ssize_t len = input_read(source);

	if (len < 0 && errno == EAGAIN)
		return false;
	if (len < 0) {
		warn("cannot read %s", has_command ? "the command's output" : "standard input");
		status = EXIT_FAILURE;
	}
	if (terminal_changed())
		glass_plan_frame();

	ended |= len <= 0;
	return len > 0;
}

static bool is_ignored(int number)
{
	struct sigaction action;

	return !sigaction(number, NULL, &action) && action.sa_handler == SIG_IGN;
}

static int open_signals(void)
{
	static const int caught[] = {
		SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGCHLD, SIGCONT, SIG_FRAME_SENT
	};
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(caught); i++)
		sigaddset(&set, caught[i]);

	/* A signal that is ignored, as SIGHUP is under nohup, stays so. */
	if (!is_ignored(SIGHUP))
		sigaddset(&set, SIGHUP);
	if (has_command && !is_ignored(SIGTSTP))
		sigaddset(&set, SIGTSTP);

	/* If this were left ignored, there would be no exit status to wait for. */
	signal(SIGCHLD, SIG_DFL);

	fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot catch signals");

	/* In the background, using the terminal must not stop lcdterm: the command runs on. */
	if (has_command) {
		sigaddset(&set, SIGTTIN);
		sigaddset(&set, SIGTTOU);
	}
	sigprocmask(SIG_BLOCK, &set, NULL);

	return fd;
}

/* Lets a signal that was caught do what it would have done: end this process, or stop it. */
static void take_default_action(int number)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, number);
	signal(number, SIG_DFL);
	raise(number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	sigprocmask(SIG_BLOCK, &set, NULL);
}

static void take_signal(int signals)
{
	struct signalfd_siginfo info;

	if (read(signals, &info, sizeof(info)) != sizeof(info))
		return;

	if (info.ssi_signo == SIG_FRAME_SENT) {
		glass_finish_frame();
	} else if (info.ssi_signo == SIGCHLD) {
		ended |= has_command && command_ended(&status);
	} else if (info.ssi_signo == SIGTSTP) {
		keyboard_release();
		command_stop();
		take_default_action(SIGTSTP);	/* returns after fg or bg */
		keyboard_resume();
		command_continue();
	} else if (info.ssi_signo == SIGCONT) {
		keyboard_resume();
	} else if (has_command) {
		command_signal(info.ssi_signo);
	} else {
		fatal_signal = info.ssi_signo;
		ended = true;
	}
}

static void run(int signals)
{
	while (!ended) {
		int timeout = glass_start_due_frame();
		struct pollfd fds[] = {
			{ .fd = source, .events = POLLIN },
			keyboard_wait(&timeout),
			{ .fd = signals, .events = POLLIN },
		};

		if (poll(fds, ARRAY_SIZE(fds), timeout) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "poll");

		if (fds[0].revents)
			read_source();
		if (fds[1].revents)
			keyboard_carry();
		if (fds[2].revents)
			take_signal(signals);
	}

	for (int i = 0; has_command && i < LAST_READS && read_source(); i++)
		;
	input_end();
}

/* Returns the panel's name, or NULL. */
static const char *parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{}
	};
	const char *name = NULL;

	for (;;) {
		switch (getopt_long(argc, argv, "+p:hV", options, NULL)) {
		case -1:
			return name;
		case 'p':
			name = optarg;
			break;
		case 'h':
			fputs(usage, stdout);
			exit(EXIT_SUCCESS);
		case 'V':
			printf("lcdterm (s6a00xx) %s\n", s6a00xx_version());
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "try 'lcdterm --help'");
		}
	}
}

/* The pseudo-terminal must not take the number of a standard stream that is closed. */
static void fill_closed_streams(void)
{
	int fd;

	do {
		fd = open("/dev/null", O_RDWR);
	} while (fd >= 0 && fd <= STDERR_FILENO);
	close(fd);
}

int main(int argc, char **argv)
{
	const char *name = parse_options(argc, argv);
	int signals;

	fill_closed_streams();
	glass_open(name);
	terminal_open();

	has_command = optind < argc;
	signals = open_signals();
	if (has_command) {
		command_start(argv + optind, &terminal_size);
		source = master;
		keyboard_open();
	}

	run(signals);

	if (!glass_send_last_frame() && !has_command)
		status = EXIT_FAILURE;
	if (fatal_signal)
		take_default_action(fatal_signal);
	return status;
}
