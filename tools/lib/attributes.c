// SPDX-License-Identifier: GPL-2.0
/* The files in a panel's folder. None stays open, so they work again after a rebind. */
#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "sysfs.h"

/* The driver core adds uevent and dev to the folder, and they are no knobs. */
static bool path_of(struct backend *backend, const char *name, char path[PATH_MAX])
{
	return *real(backend)->folder && *name && !strstr(name, "..") && strcmp(name, "uevent") &&
	       strcmp(name, "dev") &&
	       snprintf(path, PATH_MAX, "%s/%s", real(backend)->folder, name) < PATH_MAX;
}

int attribute_open(struct backend *backend, const char *name, int mode)
{
	char path[PATH_MAX];
	int fd;

	if (!path_of(backend, name, path))
		return -ENOENT;

	fd = open(path, mode | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

static mode_t mode_of(struct backend *backend, const char *name)
{
	char path[PATH_MAX];
	struct stat status;

	return path_of(backend, name, path) && !stat(path, &status) ? status.st_mode : 0;
}

/* The owner's mode bits tell whether it can be read or written at all, whoever asks. */
int attribute_access(struct backend *backend, const char *name)
{
	mode_t mode = mode_of(backend, name);

	return (mode & 0400 ? R_OK : 0) | (mode & 0200 && S_ISREG(mode) ? W_OK : 0);
}

/*
 * Tells a bus error, which becomes -EIO, from a refused value. A bus may fail with any errno, even
 * EINVAL. So try a flush: after a bus error it fails in the same way, since the driver keeps
 * trying, and after a refused value it does not.
 */
static int classify_error(struct backend *backend, int error)
{
	bool is_bus = error != EINVAL && error != ERANGE && error != ENOMEM && error != EISDIR;
	[[gnu::cleanup(close_if_open)]]
	int flush = is_bus ? -1 : attribute_open(backend, "flush", O_WRONLY);

	is_bus |= flush >= 0 && write(flush, "1", 1) < 0 && errno == error;
	errno = error;
	return is_bus && error != ENODEV && error != EINTR ? -EIO : -error;
}

int attribute_read(struct backend *backend, const char *name, char *value, size_t size)
{
	[[gnu::cleanup(close_if_open)]] int fd = attribute_open(backend, name, O_RDONLY);
	int len = fd < 0 ? fd : read(fd, value, size - 1);

	value[MAX(len, 0)] = '\0';
	return fd >= 0 && len < 0 ? classify_error(backend, errno) : len;
}

int attribute_write_at(struct backend *backend, const char *name, const void *value, size_t len,
		       size_t offset)
{
	[[gnu::cleanup(close_if_open)]] int fd = attribute_open(backend, name, O_WRONLY);

	if (fd < 0)
		return fd;

	return pwrite(fd, value, len, offset) < 0 ? classify_error(backend, errno) : 0;
}

int attribute_write(struct backend *backend, const char *name, const char *value, size_t len)
{
	return attribute_write_at(backend, name, value, len, 0);
}

int attribute_list(struct backend *backend, char *names, size_t size)
{
	struct output output = { names, size, 0 };
	struct dirent **entries;
	int count = scandir(real(backend)->folder, &entries, NULL, alphasort);

	if (count < 0)
		return -errno;

	for (int i = 0; i < count; free(entries[i++])) {
		if (S_ISREG(mode_of(backend, entries[i]->d_name))) {
			output_add(&output, entries[i]->d_name, strlen(entries[i]->d_name));
			output_add(&output, "\n", 1);
		}
	}
	free(entries);

	return output.len;
}

/* Returns the file that has the lock. The kernel drops it however the program ends. */
static int lock(struct backend *backend, const char *name, int how)
{
	int fd = attribute_open(backend, name, O_WRONLY);

	if (fd < 0 || !flock(fd, how))
		return fd;

	close(fd);
	return -EBUSY;
}

int attribute_lock_scroll(struct backend *backend)
{
	if (real(backend)->scroll_lock < 0)
		real(backend)->scroll_lock = lock(backend, "scroll_dots", LOCK_EX | LOCK_NB);

	return MIN(real(backend)->scroll_lock, 0);
}

int attribute_lock_glyphs(struct backend *backend)
{
	return lock(backend, "user_glyphs", LOCK_EX);
}

/* glob() would add over 100 KiB to a static program. */
int next_numbered(const char *folder, const char *prefix, int after)
{
	DIR *entries = opendir(folder);
	int next = NO_NUMBER;

	if (!entries)
		return next;

	for (struct dirent *entry; (entry = readdir(entries));) {
		int number = number_after(prefix, entry->d_name);

		if (number > after)
			next = MIN(next, number);
	}
	closedir(entries);

	return next;
}

/* The folder has device/input/inputN/eventM, for /dev/input/eventM. */
int attribute_open_keys(struct backend *backend)
{
	char path[PATH_MAX + SHORT_VALUE];
	int event, fd;

	if (!path_of(backend, "device/input", path))
		return -ENOENT;

	sprintf(path + strlen(path), "/input%d", next_numbered(path, "input", -1));
	event = next_numbered(path, "event", -1);
	if (event == NO_NUMBER)
		return -ENOENT;

	sprintf(path, "/dev/input/event%d", event);
	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}
