// SPDX-License-Identifier: GPL-2.0
/* lcdterm: the arguments, and the loop that decides when to read and when to paint. */
#include <fcntl.h>
#include <getopt.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "lcdterm.h"

/* A program draws a screen in several writes, so a frame waits for a pause, but not for long. */
#define PAUSE_MS	10
#define LONGEST_WAIT_MS	50
/* What the glass had stays this long, so that "date | lcdterm" in a loop does not flicker. */
#define FIRST_WAIT_MS	250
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

static struct s6a00xx_lcd *lcd;
static int rows, columns;
static bool has_command, ended;
static int source = STDIN_FILENO, status, fatal_signal;

/* When the next frame is to be written, and the most that it can be put off; 0 for never. */
static long long due_ms, latest_ms;

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void plan_frame(void)
{
	long long now = now_ms();

	if (!latest_ms)
		latest_ms = now + LONGEST_WAIT_MS;
	due_ms = now + PAUSE_MS < latest_ms ? now + PAUSE_MS : latest_ms;
}

/* font_width changes the number of columns. */
static bool follow_size(void)
{
	int now = s6a00xx_lcd_number(lcd, "columns");

	if (now < 1 || now == columns)
		return false;

	columns = now;
	terminal_resize(rows, columns);
	if (has_command)
		command_resize(rows, columns);
	return true;
}

static void start_frame(void)
{
	static struct buffer frame;

	follow_size();
	terminal_frame(&frame);
	glass_start(&frame, columns);
	due_ms = 0;
	latest_ms = 0;
}

static bool read_source(void)
{
	static u8 bytes[READ_SIZE];
	ssize_t len = read(source, bytes, sizeof(bytes));

	if (len < 0 && errno == EAGAIN)
		return false;
	if (len < 0) {
		warn("cannot read %s", has_command ? "the command's output" : "standard input");
		status = EXIT_FAILURE;
	}
	if (len <= 0) {
		ended = true;
		return false;
	}

	/* After a pause, check the width, so that the new text wraps at the right place. */
	if (!due_ms && !glass_busy())
		follow_size();

	if (has_command)
		filter_write(bytes, len);
	else
		piped_write(bytes, len);
	if (terminal_changed())
		plan_frame();
	return true;
}

static bool is_ignored(int number)
{
	struct sigaction action;

	return !sigaction(number, NULL, &action) && action.sa_handler == SIG_IGN;
}

static int catch_signals(void)
{
	static const int caught[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGCHLD, SIGCONT, SIGPAINTED
	};
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (size_t i = 0; i < sizeof(caught) / sizeof(*caught); i++)
		sigaddset(&set, caught[i]);

	/* Under nohup. */
	if (is_ignored(SIGHUP))
		sigdelset(&set, SIGHUP);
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
static void act_on(int number)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, number);
	signal(number, SIG_DFL);
	raise(number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	sigprocmask(SIG_BLOCK, &set, NULL);
}

/* Ctrl-Z. Returns after fg or bg. */
static void suspend(void)
{
	keyboard_release();
	command_stop();
	act_on(SIGTSTP);
	keyboard_resume();
	command_continue();
}

static void take_signal(int signals)
{
	struct signalfd_siginfo info;

	if (read(signals, &info, sizeof(info)) != sizeof(info))
		return;

	if (info.ssi_signo == SIGPAINTED) {
		if (!glass_finish() && follow_size())
			plan_frame();
	} else if (info.ssi_signo == SIGCHLD) {
		ended |= has_command && command_ended(&status);
	} else if (info.ssi_signo == SIGTSTP) {
		suspend();
	} else if (info.ssi_signo == SIGCONT) {
		keyboard_resume();
	} else if (has_command) {
		command_signal(info.ssi_signo);
	} else {
		fatal_signal = info.ssi_signo;
		ended = true;
	}
}

static int time_to_wait(void)
{
	long long left = due_ms - now_ms();

	return !due_ms || glass_busy() ? -1 : left < 0 ? 0 : left;
}

/* Either time may be -1, for no limit. */
static int sooner(int ms, int other_ms)
{
	return ms < 0 || (other_ms >= 0 && other_ms < ms) ? other_ms : ms;
}

static void run(int signals)
{
	due_ms = now_ms() + FIRST_WAIT_MS;

	while (!ended) {
		int timeout = sooner(time_to_wait(), keyboard_check_foreground());
		struct pollfd fds[] = {
			{ .fd = source, .events = POLLIN },
			keyboard_wait(),
			{ .fd = signals, .events = POLLIN },
		};

		if (poll(fds, 3, timeout) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "poll");

		if (fds[0].revents)
			read_source();
		if (fds[1].revents)
			keyboard_carry();
		if (fds[2].revents)
			take_signal(signals);
		if (!ended && !time_to_wait())
			start_frame();
	}
}

/* Returns whether the glass has it. */
static bool show_last_screen(void)
{
	for (int i = 0; has_command && i < LAST_READS && read_source(); i++)
		;
	piped_end();
	filter_end();

	glass_finish();
	start_frame();
	return glass_finish();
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
	lcd = open_named(name);
	rows = require(lcd, s6a00xx_lcd_number(lcd, "rows"));
	columns = require(lcd, s6a00xx_lcd_number(lcd, "columns"));
	glass_open(name);

	has_command = optind < argc;
	signals = catch_signals();
	terminal_open(rows, columns, has_command ? command_reply : NULL);
	if (has_command) {
		source = command_start(argv + optind, rows, columns);
		keyboard_open(source);
	}

	run(signals);

	if (!show_last_screen() && !has_command)
		status = EXIT_FAILURE;
	if (fatal_signal)
		act_on(fatal_signal);
	return status;
}
