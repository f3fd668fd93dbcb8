// SPDX-License-Identifier: GPL-2.0
/* Replaces a file in one step. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "replace.h"
#include "setup/util.h"

static int fill(int fd, const char *old_path, const char *bytes, size_t len)
{
	struct stat old = { .st_mode = 0644 };

	/* FAT, as on a Pi's boot partition, has no owners or modes, and refuses with EPERM. */
	if (!stat(old_path, &old) && fchown(fd, old.st_uid, old.st_gid) && errno != EPERM)
		return -errno;
	if (fchmod(fd, old.st_mode & 0777) && errno != EPERM)
		return -errno;

	while (len) {
		ssize_t written = write(fd, bytes, len);

		if (written < 0)
			return -errno;
		bytes += written;
		len -= written;
	}

	return fsync(fd) ? -errno : 0;
}

/* The new name is on the disk only once its directory is. */
static int sync_directory_of(char *path)
{
	int fd = open(dirname(path), O_RDONLY | O_DIRECTORY);
	int ret;

	if (fd < 0)
		return -errno;

	ret = fsync(fd) ? -errno : 0;
	close(fd);
	return ret;
}

/* Follows a symbolic link, even to a file that is yet to be made. */
static const char *find_target(const char *path)
{
	char link[PATH_MAX] = "", *real = realpath(path, NULL);

	if (real || readlink(path, link, sizeof(link) - 1) <= 0)
		return real ?: path;

	/* A relative link starts from its own directory. */
	return format("%s/%s", link[0] == '/' ? "" : dirname(format("%s", path)), link);
}

int try_replace_file(const char *path, const void *bytes, size_t len)
{
	const char *target = find_target(path);
	char *temporary = format("%s.XXXXXX", target);
	int fd = mkstemp(temporary), ret;

	if (fd < 0)
		return -errno;

	ret = fill(fd, target, bytes, len) ?: rename(temporary, target) ? -errno : 0;
	close(fd);
	if (ret)
		unlink(temporary);

	return ret ?: sync_directory_of(temporary);
}
