// SPDX-License-Identifier: GPL-2.0
/* Finds a panel in sysfs, and reads and writes its attributes. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

static bool bus_is_down, bus_has_failed, outlasts_bus_errors;

void print_version(void)
{
	printf("%s (s6a00xx) " VERSION "\n", program_invocation_short_name);
}

static const char *join(const char *directory, const char *name)
{
	/* lcdterm writes from one thread while it reads from another. */
	static __thread char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	return path;
}

/* Returns the length, and adds a NUL. */
int try_read_file(const char *directory, const char *name, char value[VALUE_SIZE])
{
	int fd = open(join(directory, name), O_RDONLY);
	int len = fd < 0 ? -1 : read(fd, value, VALUE_SIZE - 1);
	int error = errno;

	value[len < 0 ? 0 : len] = '\0';
	if (fd >= 0)
		close(fd);

	return len < 0 ? -error : len;
}

int try_write(const struct panel *panel, const char *attribute, const void *value, size_t len,
	      size_t offset)
{
	int fd = open(join(panel->path, attribute), O_WRONLY);
	int ret = fd < 0 || pwrite(fd, value, len, offset) < 0 ? -errno : 0;

	if (fd >= 0)
		close(fd);

	return ret;
}

bool panel_has(const struct panel *panel, const char *attribute)
{
	return !access(join(panel->path, attribute), F_OK);
}

bool is_bus_error(int error)
{
	switch (error) {
	case 0:
	case EACCES:
	case EINVAL:
	case EMFILE:
	case ENODEV:
	case ENOENT:
	case ENOMEM:
	case EPERM:
	case ERANGE:
	case EROFS:
		return false;
	default:
		return true;
	}
}

static void warn_of_bus_error(const struct panel *panel, int error)
{
	warnx("%s: bus error (%s); the driver keeps trying, so check the wiring", panel->name,
	      strerror(error));
}

noreturn void panel_fail(const struct panel *panel, const char *attribute, int error)
{
	if (error == ENOENT && panel_has(panel, "rows"))
		errx(EXIT_FAILURE, "%s has no setting '%s'; 'lcdctl get' lists those it has",
		     panel->name, attribute);
	if (error == ENOENT || error == ENODEV)
		errx(EXIT_FAILURE, "there is no panel %s; 'lcdctl list' shows the panels",
		     panel->name);
	if (error == EACCES)
		errx(EXIT_FAILURE, "no permission for %s; join the group '%s', or use sudo",
		     join(panel->path, attribute), GROUP);
	if (error == EROFS)
		errx(EXIT_FAILURE, "%s is read-only; in a container, mount it writable",
		     panel->path);
	if (error == EINVAL || error == ERANGE)
		errx(EXIT_FAILURE, "%s refuses that value for %s: %s", panel->name, attribute,
		     error == ERANGE ? "it is out of range" : "it is not in the right form");
	if (!is_bus_error(error))
		errx(EXIT_FAILURE, "%s: %s", join(panel->path, attribute), strerror(error));

	warn_of_bus_error(panel, error);
	exit(EXIT_FAILURE);
}

size_t panel_read(const struct panel *panel, const char *attribute, char value[VALUE_SIZE])
{
	int len = try_read_file(panel->path, attribute, value);

	if (len < 0)
		panel_fail(panel, attribute, -len);

	return len;
}

int panel_number(const struct panel *panel, const char *attribute, int fallback)
{
	char value[VALUE_SIZE];

	return try_read_file(panel->path, attribute, value) < 0 ? fallback : atoi(value);
}

bool panel_check_write(const struct panel *panel, const char *attribute, int error)
{
	if (error && !is_bus_error(error))
		panel_fail(panel, attribute, error);
	if (error && !bus_is_down)
		warn_of_bus_error(panel, error);

	bus_is_down = error;
	bus_has_failed |= bus_is_down;
	return !error;
}

void panel_write(const struct panel *panel, const char *attribute, const void *value, size_t len,
		 size_t offset)
{
	panel_check_write(panel, attribute, -try_write(panel, attribute, value, len, offset));
}

int bus_status(void)
{
	return (outlasts_bus_errors ? bus_is_down : bus_has_failed) ? EXIT_FAILURE : EXIT_SUCCESS;
}

void outlast_bus_errors(void)
{
	outlasts_bus_errors = true;
}

void find_panels(glob_t *found)
{
	*found = (glob_t){};
	glob(CLASS_DIRECTORY "/lcd[0-9]*", 0, NULL, found);
}

void panel_at(struct panel *panel, const char *path)
{
	snprintf(panel->path, sizeof(panel->path), "%s", path);
	for (char *end = strchr(panel->path, '\0'); end > panel->path + 1 && end[-1] == '/';)
		*--end = '\0';

	panel->name = basename(panel->path);
	panel->rows = panel_number(panel, "rows", 0);
	panel->columns = panel_number(panel, "columns", 0);
	if (panel->rows < 1 || panel->rows > MOST_ROWS || panel->columns < 1 ||
	    panel->columns > MOST_COLUMNS)
		panel_fail(panel, "rows", ENODEV);
}

void panel_choose(struct panel *panel, const char *name)
{
	char path[PATH_MAX];
	glob_t found;

	if (name) {
		snprintf(path, sizeof(path), CLASS_DIRECTORY "/%s%s",
			 strncmp(name, "lcd", 3) ? "lcd" : "", name);
		panel_at(panel, strchr(name, '/') ? name : path);
		return;
	}

	find_panels(&found);
	if (!found.gl_pathc)
		errx(EXIT_FAILURE, "there is no panel in " CLASS_DIRECTORY "; run 'lcdctl doctor'");

	/* Ends on the first if none has /dev/lcd. */
	for (size_t i = found.gl_pathc; i--;) {
		panel_at(panel, found.gl_pathv[i]);
		if (panel_number(panel, "has_dev_lcd", 0))
			break;
	}
	globfree(&found);
}
