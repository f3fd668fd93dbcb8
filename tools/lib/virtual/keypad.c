// SPDX-License-Identifier: GPL-2.0
/*
 * The keys. Each listener has a named pipe beside the state file, and a press goes to all of
 * them. The pipes are numbered from 0, and one that nobody reads is free for the next listener.
 */
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "virtual.h"

#define PIPE_FLAGS	(O_NONBLOCK | O_NOFOLLOW | O_CLOEXEC)

struct key_pipe {
	int folder;
	int number;
	char name[NAME_MAX + 1];
};

/* Goes on to the next pipe. Returns 0 if it has a listener, -ENXIO if not, or another error. */
static int next_pipe(const struct virtual_file *file, struct key_pipe *pipe)
{
	int fd;

	snprintf(pipe->name, sizeof(pipe->name), "%s.keys-%d", file->module->usual_name,
		 pipe->number++);
	fd = openat(pipe->folder, pipe->name, O_WRONLY | PIPE_FLAGS);

	return fd < 0 ? -errno : close(fd);
}

/* With O_RDWR, a writer gets no SIGPIPE, and a reader no end of file. */
static int open_pipe(const struct key_pipe *pipe)
{
	int fd = openat(pipe->folder, pipe->name, O_RDWR | PIPE_FLAGS);

	return fd < 0 ? -errno : fd;
}

static int take_free_pipe(const struct virtual_file *file)
{
	struct key_pipe pipe = { .folder = virtual_open_folder(file) };
	int ret;

	if (pipe.folder < 0)
		return pipe.folder;

	do
		ret = next_pipe(file, &pipe);
	while (!ret);

	if (ret == -ENOENT)
		ret = mkfifoat(pipe.folder, pipe.name, 0600) ? -errno : -ENXIO;
	if (ret == -ENXIO)
		ret = open_pipe(&pipe);
	close(pipe.folder);

	return ret;
}

static int send_to_listeners(const struct virtual_file *file, int code)
{
	const struct input_event tap[] = {
		{ .type = EV_KEY, .code = code, .value = 1 },
		{ .type = EV_KEY, .code = code, .value = 0 },
	};
	struct key_pipe pipe = { .folder = virtual_open_folder(file) };
	int ret;

	if (pipe.folder < 0)
		return pipe.folder;

	while (!(ret = next_pipe(file, &pipe)) || ret == -ENXIO) {
		int fd = ret ?: open_pipe(&pipe);

		if (fd < 0)
			continue;

		/* A listener that has let its pipe fill up misses the key, and holds up nobody. */
		(void)!write(fd, tap, sizeof(tap));
		close(fd);
	}
	close(pipe.folder);

	return ret == -ENOENT ? 0 : ret;
}

/* The lock that virtual_enter() takes keeps two listeners from taking the same pipe. */
int virtual_open_keys(struct backend *backend)
{
	struct virtual_file *file = virtual_file(backend);
	int ret = virtual_enter(file);

	if (ret)
		return ret;

	ret = take_free_pipe(file);
	virtual_leave(file, 0);

	return ret;
}

int virtual_press_key(struct backend *backend, int code)
{
	struct virtual_file *file = virtual_file(backend);

	return virtual_enter(file) ?: virtual_leave(file, send_to_listeners(file, code));
}
