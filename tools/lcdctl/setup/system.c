// SPDX-License-Identifier: GPL-2.0
/* Changes to the running system, and the way back from them. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../panel.h"
#include "system.h"
#include "util.h"

static struct undo {
	void (*step)(void *data);
	void *data;
} *undos;
static int undo_count;

static char *output;

static noreturn void become_command(const char *const *words, int out)
{
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	dup2(out, STDOUT_FILENO);
	dup2(out, STDERR_FILENO);

	/* After a plain "su", the path lacks modprobe's folder. */
	setenv("PATH", format("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin"), 1);
	execvp(words[0], (char *const *)words);
	dprintf(out, "%s: %s", words[0], strerror(errno));
	_exit(EXIT_FAILURE);
}

bool run_command(const char *const *words)
{
	int ends[2], status;
	char chunk[256];
	size_t len;
	ssize_t got;
	pid_t child;
	FILE *all;

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot run %s", words[0]);

	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot run %s", words[0]);
	if (!child)
		become_command(words, ends[1]);

	close(ends[1]);
	all = open_string(&output, &len);
	while ((got = read(ends[0], chunk, sizeof(chunk))) > 0)
		fwrite(chunk, 1, got, all);
	fclose(all);
	close(ends[0]);
	while (len && output[len - 1] == '\n')
		output[--len] = '\0';

	return waitpid(child, &status, 0) == child && !status;
}

const char *command_output(void)
{
	return output;
}

char *read_value(const char *folder, const char *name)
{
	char value[VALUE_SIZE];

	if (try_read_file(folder, name, value) < 0)
		return NULL;

	return format("%.*s", (int)strcspn(value, "\n"), value);
}

int write_value(const char *folder, const char *name, const char *value)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY);
	int ret;

	if (fd < 0)
		return -errno;

	ret = write(fd, value, strlen(value)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

void undo_changes(void)
{
	while (undo_count) {
		const struct undo *undo = &undos[--undo_count];

		undo->step(undo->data);
	}
}

void undo_later(void (*step)(void *data), void *data)
{
	if (!undos)
		atexit(undo_changes);

	undos = grow(undos, undo_count, sizeof(*undos));
	undos[undo_count++] = (struct undo){ step, data };
}

void keep_changes(void)
{
	undo_count = 0;
}

static void unload_module(void *name)
{
	run("modprobe", "-r", name);
}

bool load_module(const char *name)
{
	char *in_sysfs = format("%s", name);

	for (char *dash; (dash = strchr(in_sysfs, '-'));)
		*dash = '_';
	if (exists("/sys/module", in_sysfs))
		return true;
	if (!run("modprobe", name))
		return false;

	undo_later(unload_module, in_sysfs);
	return true;
}
