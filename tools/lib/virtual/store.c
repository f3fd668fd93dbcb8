// SPDX-License-Identifier: GPL-2.0
/*
 * The state file, its folder and its locks. The file has room for two copies of the state,
 * which are written in turn, so that a program that is killed in mid-write spoils nothing.
 */
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "virtual.h"

#define COPIES		2
#define FIXED_SIZE	offsetof(struct virtual_state, layers)

/* After su or sudo, $XDG_RUNTIME_DIR may be another user's. */
static bool is_own_folder(const char *path)
{
	struct stat status;

	return path && *path == '/' && strlen(path) < PATH_MAX / 2 && !stat(path, &status) &&
	       S_ISDIR(status.st_mode) && status.st_uid == geteuid();
}

/* Without $XDG_RUNTIME_DIR, as under cron, try /run/user/UID, and then /tmp. */
void virtual_choose_folder(char folder[PATH_MAX])
{
	const char *named = getenv("XDG_RUNTIME_DIR");
	char usual[32];

	sprintf(usual, "/run/user/%u", geteuid());
	if (is_own_folder(named))
		sprintf(folder, "%s/s6a00xx", named);
	else if (is_own_folder(usual))
		sprintf(folder, "%s/s6a00xx", usual);
	else
		sprintf(folder, "/tmp/s6a00xx-%u", geteuid());
}

/* Refuses a folder that others own or can write: anybody can create that name in /tmp. */
int virtual_open_folder(const struct virtual_file *file)
{
	struct stat status;
	int fd;

	if (mkdir(file->folder, 0700) && errno != EEXIST)
		return -errno;

	fd = open(file->folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	if (fd < 0)
		return -errno;
	if (!fstat(fd, &status) && status.st_uid == geteuid() && !(status.st_mode & 0022))
		return fd;

	close(fd);
	return -EACCES;
}

int virtual_open_state(const struct virtual_file *file)
{
	int folder = virtual_open_folder(file), fd;

	if (folder < 0)
		return folder;

	fd = openat(folder, file->module->usual_name, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC,
		    0600);
	if (fd < 0)
		fd = -errno;
	close(folder);

	return fd;
}

/* Such a lock belongs to the open file, so it ends with its program, however that ended. */
int virtual_lock(int fd, off_t byte, enum virtual_locking how)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = byte, .l_len = 1 };

	if (how == VIRTUAL_UNLOCK)
		lock.l_type = F_UNLCK;

	while (fcntl(fd, how == VIRTUAL_WAIT ? F_OFD_SETLKW : F_OFD_SETLK, &lock))
		if (errno != EINTR)
			return -errno;

	return 0;
}

/*
 * Returns a byte of the range that another open file has locked, or 0. A @count of 0 means all
 * from @first_byte on.
 */
off_t virtual_find_lock(int fd, off_t first_byte, off_t count)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = first_byte, .l_len = count };

	if (fcntl(fd, F_OFD_GETLK, &lock) || lock.l_type == F_UNLCK)
		return 0;

	return MAX(lock.l_start, first_byte);
}

static size_t used_size(const struct virtual_state *state)
{
	return FIXED_SIZE + state->layer_count * sizeof(*state->layers);
}

/* FNV-1a */
static uint64_t add_to_sum(uint64_t sum, const void *bytes, size_t len)
{
	for (const u8 *byte = bytes; len--; byte++)
		sum = (sum ^ *byte) * 0x100000001b3;

	return sum;
}

/* The release and the size go in too, so that another build's file counts as damaged. */
static uint64_t checksum(const struct virtual_state *state)
{
	size_t skipped = sizeof(state->checksum);

	return add_to_sum(add_to_sum(sizeof(*state), VERSION, sizeof(VERSION)),
			  (const u8 *)state + skipped, used_size(state) - skipped);
}

static off_t place_of(uint64_t serial)
{
	return serial % COPIES * sizeof(struct virtual_state);
}

static bool read_whole(int fd, void *bytes, size_t len, off_t place)
{
	return pread(fd, bytes, len, place) == (ssize_t)len;
}

static bool load_copy(int fd, off_t place, struct virtual_state *state)
{
	return read_whole(fd, state, FIXED_SIZE, place) &&
	       state->layer_count <= S6A00XX_MAX_LAYERS &&
	       read_whole(fd, state->layers, used_size(state) - FIXED_SIZE, place + FIXED_SIZE) &&
	       state->checksum == checksum(state);
}

/* Reads the newest copy that is whole, and returns whether there is one. */
bool virtual_load(int fd, struct virtual_state *state)
{
	uint64_t serials[COPIES] = {};
	int newer;

	for (int copy = 0; copy < COPIES; copy++)
		read_whole(fd, &serials[copy], sizeof(*serials),
			   place_of(copy) + offsetof(struct virtual_state, serial));
	newer = serials[1] > serials[0];

	return load_copy(fd, place_of(newer), state) || load_copy(fd, place_of(!newer), state);
}

int virtual_save(int fd, struct virtual_state *state)
{
	ssize_t len;

	if (state->checksum == checksum(state))
		return 0;

	state->serial++;
	state->checksum = checksum(state);
	len = pwrite(fd, state, used_size(state), place_of(state->serial));

	/* To the library's callers, ENOSPC would mean too many layers. */
	return len == (ssize_t)used_size(state) ? 0 : -EDQUOT;
}
