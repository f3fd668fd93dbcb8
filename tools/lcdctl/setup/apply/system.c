// SPDX-License-Identifier: GPL-2.0
/* Runs commands and writes to sysfs, and keeps the list of what undoes that. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../gather/gather.h"
#include "apply.h"

static struct undo {
	void (*step)(void *data);
	void *data;
} *undos;
static int undo_count;

bool run(const char *const *words, const char **output)
{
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

int write_bytes(const char *folder, const char *name, const char *value, size_t len)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY);
	int error = fd < 0 || write(fd, value, len) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	return error;
}

int write_value(const char *folder, const char *name, const char *value)
{
	return write_bytes(folder, name, value, strlen(value));
}

int undo_after(int kept)
{
	while (undo_count > kept) {
		undo_count--;
		undos[undo_count].step(undos[undo_count].data);
	}

	return undo_count;
}

static void undo_all(void)
{
	undo_after(0);
}

void undo_later(void (*step)(void *data), void *data)
{
	if (!undos)
		atexit(undo_all);

	undos = grow(undos, undo_count, sizeof(*undos));
	undos[undo_count++] = (struct undo){ step, data };
}

static void run_words(void *words)
{
	run(words, NULL);
}

static void write_words(void *data)
{
	const char **words = data;

	write_value(words[0], words[1], words[2]);
}

static const char **copy_of(const char *const *words)
{
	const char **copy = NULL;

	while (*words)
		copy = push(copy, *words++);

	return copy;
}

void undo_by_running(const char *const *words)
{
	undo_later(run_words, copy_of(words));
}

void undo_by_writing(const char *folder, const char *name, const char *value)
{
	undo_later(write_words, copy_of(WORDS(folder, name, value)));
}

void keep_changes(void)
{
	undo_count = 0;
}

const char *load_module(const char *name)
{
	const char *output;

	if (exists("/sys/module", name))
		return NULL;
	if (!run(WORDS("modprobe", name), &output))
		return format("the module %s does not load (%s)", name, output);

	undo_by_running(WORDS("modprobe", "-r", name));
	return NULL;
}
