// SPDX-License-Identifier: GPL-2.0
/* Finds a panel by its name, opens it, and closes it. */
#include <glob.h>
#include <sys/stat.h>

#include "sysfs.h"

const char *s6a00xx_version(void)
{
	return VERSION;
}

/* Returns the N of "N" or "lcdN", or -1. */
static int number_of(const char *name)
{
	name += strncmp(name, "lcd", 3) ? 0 : 3;
	return *name && strlen(name) < 10 && !name[strspn(name, "0123456789")] ? atoi(name) : -1;
}

static bool is_virtual(const char *name)
{
	return name && !strncmp(name, "virtual", 7) && (!name[7] || name[7] == ':');
}

/* Returns the lowest number of a panel above @after, or -1. A container may have only devices. */
static int next_number(int after)
{
	glob_t found = {};
	int next = -1;

	glob(CLASS_DIRECTORY "/lcd[0-9]*", 0, NULL, &found);
	glob("/dev/lcd[0-9]*", GLOB_APPEND, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int number = number_of(basename(found.gl_pathv[i]));

		if (number > after && (next < 0 || number < next))
			next = number;
	}
	globfree(&found);

	return next;
}

ssize_t s6a00xx_list(char *buffer, size_t size)
{
	const char *named = getenv(PANEL_VARIABLE);
	struct output output = { buffer, size, 0 };
	char name[16];

	for (int number = -1; (number = next_number(number)) >= 0;)
		output_add(&output, name, sprintf(name, "lcd%d\n", number));
	if (is_virtual(named))
		output_add(&output, named, strlen(named));
	output_add(&output, "\n", is_virtual(named));

	return output.len;
}

static void close_backend(struct s6a00xx_lcd *lcd)
{
	if (lcd->backend)
		lcd->backend->ops->close(lcd->backend);
	lcd->backend = NULL;
}

static int open_number(struct s6a00xx_lcd *lcd, int number)
{
	char device[32];

	sprintf(lcd->name, "lcd%d", number);
	sprintf(lcd->path, CLASS_DIRECTORY "/lcd%d", number);
	sprintf(device, "/dev/lcd%d", number);
	return real_open(lcd->path, device, &lcd->backend, &lcd->info);
}

/*
 * Opens the panel that has @label, or with NULL the default one. A container sees every
 * panel's folder, so one whose device it was given comes before the others.
 */
static int open_best(struct s6a00xx_lcd *lcd, const char *label)
{
	int best = -1, best_rank = 0;

	for (int number = -1; (number = next_number(number)) >= 0; close_backend(lcd)) {
		int rank = label ? 0 : 1;

		if (open_number(lcd, number))
			lcd->info = (struct s6a00xx_info){};
		else if (label)
			rank = !strcmp(lcd->info.label, label);
		else
			rank += !!(lcd->info.flags & S6A00XX_INFO_DEFAULT) +
				2 * (real(lcd->backend)->fd != -EOPNOTSUPP);

		if (rank > best_rank) {
			best_rank = rank;
			best = number;
		}
	}

	snprintf(lcd->name, sizeof(lcd->name), "%s", label ?: "");
	return best < 0 ? -ENODEV : open_number(lcd, best);
}

static int open_path(struct s6a00xx_lcd *lcd, const char *path)
{
	char target[PATH_MAX], device[32] = "";
	struct stat status;
	int ret;

	snprintf(lcd->name, sizeof(lcd->name), "%s", path);
	if (!realpath(path, target) || stat(target, &status))
		return -ENODEV;

	/* Opening charlcd's own device would clear the glass. */
	if (!strcmp(target, "/dev/lcd"))
		return open_best(lcd, NULL);

	snprintf(lcd->name, sizeof(lcd->name), "%s", basename(target));
	if (S_ISCHR(status.st_mode)) {
		ret = real_open("", target, &lcd->backend, &lcd->info);
		if (ret)
			return ret;

		sprintf(lcd->name, "lcd%u", lcd->info.number);
		sprintf(lcd->path, CLASS_DIRECTORY "/lcd%u", lcd->info.number);
		memcpy(real(lcd->backend)->folder, lcd->path, sizeof(lcd->path));
		return 0;
	}

	memcpy(lcd->path, target, sizeof(target));
	if (!strncmp(target, "/sys/", 5) && number_of(lcd->name) >= 0)
		sprintf(device, "/dev/lcd%d", number_of(lcd->name));
	return real_open(lcd->path, device, &lcd->backend, &lcd->info);
}

static int open_virtual(struct s6a00xx_lcd *lcd, const char *name)
{
	int ret = virtual_open(name[7] ? name + 8 : NULL, &lcd->backend);

	snprintf(lcd->name, sizeof(lcd->name), "%s", name);
	if (ret == -ENOENT && name[7])
		return lcd_fail(lcd, -ENODEV, "there is no module '%s' for a virtual panel; %s",
				name + 8, "try 1602, 2004 or another of the manual's");
	if (ret)
		return lcd_fail(lcd, ret, "cannot keep a virtual panel (%s); %s", strerror(-ret),
				"set XDG_RUNTIME_DIR to a folder of your own");

	return lcd_refresh(lcd);
}

/* Joins the newest layer that an "lcdctl layer" above this process has made on the panel. */
static int join_inherited_layer(struct s6a00xx_lcd *lcd)
{
	const char *words = getenv(LAYER_VARIABLE) ?: "";
	char name[NAME_MAX + 1];
	unsigned int id;
	int len, ret;

	for (; sscanf(words, "%u:%255s%n", &id, name, &len) == 2; words += len) {
		if (strcmp(name, lcd->name))
			continue;

		lcd->info.layer = id;
		ret = lcd_ioctl(lcd, S6A00XX_JOIN_LAYER, &id);
		return lcd_explain(lcd, "a layer", ret == -ENOENT ? -ENODEV : ret) ?:
		       lcd_refresh(lcd);
	}

	return 0;
}

int s6a00xx_lcd_open(const char *name, struct s6a00xx_lcd **handle)
{
	struct s6a00xx_lcd *lcd = calloc(1, sizeof(*lcd));
	int ret;

	*handle = lcd;
	if (!lcd)
		return -ENOMEM;

	lcd->keys = -1;
	name = name ?: getenv(PANEL_VARIABLE);
	if (is_virtual(name))
		return open_virtual(lcd, name) ?: join_inherited_layer(lcd);

	if (!name || !*name)
		ret = open_best(lcd, NULL);
	else if (strchr(name, '/'))
		ret = open_path(lcd, name);
	else if (number_of(name) >= 0)
		ret = open_number(lcd, number_of(name));
	else
		ret = open_best(lcd, name);

	if (ret && !*lcd->name)
		return lcd_fail(lcd, ret, "there is no panel in " CLASS_DIRECTORY "; %s, or %s",
				"run 'sudo lcdctl setup' to add one",
				"'lcdctl doctor' to learn why");

	return lcd_explain(lcd, "the device", ret) ?: join_inherited_layer(lcd);
}

void s6a00xx_lcd_close(struct s6a00xx_lcd *lcd)
{
	if (!lcd)
		return;

	close_if_open(&lcd->keys);
	close_backend(lcd);
	free(lcd);
}
