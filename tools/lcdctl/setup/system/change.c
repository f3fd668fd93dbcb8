// SPDX-License-Identifier: GPL-2.0
/* Runs commands, and keeps the list of steps that undo what setup has changed. */
#include <sys/wait.h>

#include "system.h"

static struct undo {
	void (*step)(void *data);
	void *data;
} *undos;
int undo_count;

bool run_command(const char *command, const char **output)
{
	const char **words = split(command, ",");
	int ends[2], status;
	pid_t child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	char *printed;
	size_t len;

	if (child < 0)
		err(EXIT_FAILURE, "cannot start %s", words[0]);
	if (!child) {
		dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
		dup2(ends[1], STDOUT_FILENO);
		dup2(ends[1], STDERR_FILENO);
		/* After a plain "su", the path lacks modprobe's folder. */
		setenv("PATH", format("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin"), 1);
		execvp(words[0], (char *const *)words);
		dprintf(STDERR_FILENO, "%s: %m", words[0]);
		_exit(EXIT_FAILURE);
	}

	close(ends[1]);
	printed = read_and_close(fdopen(ends[0], "r"), &len);
	while (printed && len && printed[len - 1] == '\n')
		printed[--len] = '\0';
	if (output)
		*output = printed ?: "";

	return waitpid(child, &status, 0) == child && !status;
}

void undo_back_to(int count)
{
	while (undo_count > count) {
		undo_count--;
		undos[undo_count].step(undos[undo_count].data);
	}
}

[[gnu::destructor]]
static void undo_at_exit(void)
{
	undo_back_to(0);
}

void undo_later(void (*step)(void *data), void *data)
{
	undos = grow(undos, undo_count, sizeof(*undos));
	undos[undo_count++] = (struct undo){ step, data };
}

static void run_step(void *command)
{
	run_command(command, NULL);
}

void undo_by_running(const char *command)
{
	undo_later(run_step, (void *)command);
}

static void write_step(void *data)
{
	const char **arguments = data;

	write_value(arguments[0], arguments[1], arguments[2]);
}

void undo_by_writing(const char *folder, const char *name, const char *value)
{
	undo_later(write_step, keep((const char *[]){ folder, name, value }, 3 * sizeof(char *)));
}

const char *load_kernel_module(const char *name)
{
	const char *output;

	if (exists("/sys/module", name))
		return NULL;
	if (!run_command(format("modprobe,%s", name), &output))
		return format("the module %s does not load (%s)", name, output);

	undo_by_running(format("modprobe,-r,%s", name));
	return NULL;
}
