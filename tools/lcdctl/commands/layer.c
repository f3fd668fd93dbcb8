// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl layer runs COMMAND on a layer, which ends with it. To lcdctl, lcdterm and any program on
 * the C or Python library below it, the layer's rows are the panel. The light and the chip's
 * settings stay shared. Signals are passed on, and the exit status is COMMAND's.
 */
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdctl.h"

#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

static struct s6a00xx_lcd *open_layer(void)
{
	int priority = integer_option("priority", 10, 1, S6A00XX_MAX_PRIORITY);
	unsigned int flags = option("take-turns") ? S6A00XX_TAKE_TURNS : 0;
	int first_row = 0, rows = 0, ret;
	struct s6a00xx_lcd *layer;

	if (option("rows")) {
		char *last = format("%s", option("rows")), *first = strsep(&last, "-");

		first_row = parse_integer("the first of --rows", first, 0, MOST_ROWS - 1);
		rows = parse_integer("the last of --rows", last ?: first, first_row,
				     MOST_ROWS - 1) - first_row + 1;
	}

	ret = s6a00xx_lcd_layer(open_panel(), priority, first_row, rows, flags, &layer);
	if (ret == -ERANGE)
		errx(EXIT_USAGE, "%s", s6a00xx_lcd_error(open_panel()));

	or_exit(open_panel(), ret);
	return layer;
}

/* Returns the child's wait status. */
static int run_program(char **words)
{
	sigset_t all, before;
	siginfo_t info;
	int status;
	pid_t child;

	/*
	 * Block all but the stop signals, so that Ctrl-Z stops both parent and child. If SIGCHLD
	 * were left ignored, there would be no status to wait for.
	 */
	sigfillset(&all);
	sigdelset(&all, SIGTSTP);
	sigdelset(&all, SIGTTIN);
	sigdelset(&all, SIGTTOU);
	sigprocmask(SIG_BLOCK, &all, &before);
	signal(SIGCHLD, SIG_DFL);

	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot start %s", words[0]);
	if (!child) {
		sigprocmask(SIG_SETMASK, &before, NULL);
		execvp(words[0], words);
		err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", words[0]);
	}

	/*
	 * Forward signals that a process sent, and SIGHUP. The terminal's other signals reach the
	 * child directly.
	 */
	while (!waitpid(child, &status, WNOHANG))
		if (sigwaitinfo(&all, &info) > 0 && (info.si_code <= 0 || info.si_signo == SIGHUP))
			kill(child, info.si_signo);

	return status;
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *layer = open_layer(), *lcd = open_panel();
	sigset_t fatal;
	int status;

	check_write(layer, lcd_sync(layer));
	setenv(PANEL_VARIABLE, option("panel") ?: lcd->name, true);
	setenv(LAYER_VARIABLE, format("%u:%s %s", layer->info.layer, lcd->name,
				      getenv(LAYER_VARIABLE) ?: ""), true);

	status = run_program(words);
	s6a00xx_lcd_close(layer);
	lcd_sync(lcd);
	if (!WIFSIGNALED(status))
		return WEXITSTATUS(status);

	/* A shell stops its script at Ctrl-C only if this ends by the signal too. */
	if (WTERMSIG(status) == SIGINT) {
		sigemptyset(&fatal);
		sigaddset(&fatal, SIGINT);
		raise(SIGINT);
		sigprocmask(SIG_UNBLOCK, &fatal, NULL);
	}
	return 128 + WTERMSIG(status);
}

const struct command layer_command = {
	.name = "layer",
	.usage = "COMMAND [ARGUMENT...]",
	.summary = "run a program on a layer of its own, over the other text",
	.options = {
		{ 'P', "priority", "P", "1 to 100; default 10" },
		{ 'r', "rows", "FIRST-LAST", "default: all" },
		{ 't', "take-turns", NULL, "with others of that priority, for turn_ms each" },
	},
	.fewest = 1,
	.most = INT_MAX,
	.runs_program = true,
	.run = run,
};
