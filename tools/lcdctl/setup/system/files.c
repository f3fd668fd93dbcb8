// SPDX-License-Identifier: GPL-2.0
/* Reads and writes files, mostly those of sysfs. */
#include <glob.h>

#include "system.h"

/* Ample for modules.dep, which is the largest that is read. */
#define LARGEST_FILE	(16 * 1024 * 1024)

char *read_and_close(FILE *in, size_t *len)
{
	char *bytes = NULL;
	size_t got = 0;
	int error;

	if (!in)
		return NULL;

	do {
		bytes = grow(bytes, 2 * got + BUFSIZ, 1);
		got += fread(bytes + got, 1, got + BUFSIZ, in);
	} while (!feof(in) && !ferror(in) && got < LARGEST_FILE);
	error = ferror(in) ? errno : feof(in) ? 0 : EFBIG;
	fclose(in);

	bytes[got] = '\0';
	if (len)
		*len = got;
	errno = error;
	return error ? NULL : bytes;
}

char *read_file(const char *path, size_t *len)
{
	return read_and_close(fopen(path, "re"), len);
}

char *read_value(const char *folder, const char *name)
{
	char *value = read_file(format("%s/%s", folder, name), NULL);

	return strsep(&value, "\n");
}

int read_integer(const char *folder, const char *name, int fallback)
{
	const char *value = read_value(folder, name);

	return value ? atoi(value) : fallback;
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

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

char *resolve(const char *folder, const char *name)
{
	return realpath(format("%s/%s", folder, name), NULL);
}

char **matches(const char *pattern)
{
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? push(NULL, NULL) : found.gl_pathv;
}
