// SPDX-License-Identifier: GPL-2.0
/* Replaces a file in one step. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "replace.h"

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
static int find_target(const char *path, char target[PATH_MAX])
{
	const char *slash = strrchr(path, '/');
	char link[PATH_MAX] = "";
	int kept = strlen(path);

	if (realpath(path, target))
		return 0;

	/* A relative link starts from its own directory. */
	if (readlink(path, link, sizeof(link) - 1) > 0)
		kept = slash && link[0] != '/' ? slash + 1 - path : 0;

	if (snprintf(target, PATH_MAX, "%.*s%s", kept, path, link) >= PATH_MAX)
		return -ENAMETOOLONG;

	return 0;
}

int try_replace_file(const char *path, const void *bytes, size_t len)
{
	char target[PATH_MAX], temporary[PATH_MAX + sizeof(".XXXXXX")];
	int fd, ret;

	ret = find_target(path, target);
	if (ret)
		return ret;

	snprintf(temporary, sizeof(temporary), "%s.XXXXXX", target);

	fd = mkstemp(temporary);
	if (fd < 0)
		return -errno;

	ret = fill(fd, target, bytes, len);
	close(fd);
	if (!ret && rename(temporary, target))
		ret = -errno;
	if (ret) {
		unlink(temporary);
		return ret;
	}

	return sync_directory_of(temporary);
}
