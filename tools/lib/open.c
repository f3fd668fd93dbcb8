// SPDX-License-Identifier: GPL-2.0
/* Finds a panel by its name, opens it, and closes it. */
#include <sys/stat.h>

#include "sysfs.h"

const char *s6a00xx_version(void)
{
	return VERSION;
}

static bool is_virtual(const char *name)
{
	return !strcmp(name, "virtual") || !strncmp(name, "virtual:", strlen("virtual:"));
}

/* A container may have only the devices. */
static int next_panel(int after)
{
	int in_sysfs = next_numbered(CLASS_DIRECTORY, "lcd", after);
	int in_dev = next_numbered("/dev", "lcd", after);

	return MIN(in_sysfs, in_dev);
}

ssize_t s6a00xx_list(char *buffer, size_t size)
{
	const char *named = getenv(PANEL_VARIABLE) ?: "";
	struct output output = { buffer, size, 0 };
	char name[SHORT_VALUE];

	for (int number = -1; (number = next_panel(number)) != NO_NUMBER;)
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
	char device[SHORT_VALUE];

	sprintf(lcd->name, "lcd%d", number);
	sprintf(lcd->path, CLASS_DIRECTORY "/lcd%d", number);
	sprintf(device, "/dev/lcd%d", number);
	return real_open(lcd->path, device, &lcd->backend, &lcd->info);
}

/*
 * How well an open panel serves as the default. A container sees every panel's folder, so one
 * whose device it was given comes before the one that has /dev/lcd.
 */
static int rank_as_default(const struct s6a00xx_lcd *lcd)
{
	return (lcd->backend->has_only_sysfs ? 1 : 3) + !!(lcd->info.flags & S6A00XX_INFO_DEFAULT);
}

/* Opens the panel that has @label. If that is empty, any will do, if only to tell why it fails. */
static int open_best(struct s6a00xx_lcd *lcd, const char *label)
{
	int best = -1, best_rank = 0;

	for (int number = -1; (number = next_panel(number)) != NO_NUMBER; close_backend(lcd)) {
		int rank = !*label;

		if (!open_number(lcd, number))
			rank = *label ? !strcmp(lcd->info.label, label) : rank_as_default(lcd);
		if (rank > best_rank) {
			best_rank = rank;
			best = number;
		}
	}

	snprintf(lcd->name, sizeof(lcd->name), "%s", label);
	return best < 0 ? -ENODEV : open_number(lcd, best);
}

static int open_path(struct s6a00xx_lcd *lcd, const char *path)
{
	char target[PATH_MAX], device[SHORT_VALUE] = "";
	struct stat status;
	int ret;

	snprintf(lcd->name, sizeof(lcd->name), "%s", path);
	if (!realpath(path, target) || stat(target, &status))
		return -ENODEV;

	/* Opening charlcd's own device would clear the glass. */
	if (!strcmp(target, "/dev/lcd"))
		return open_best(lcd, "");

	snprintf(lcd->name, sizeof(lcd->name), "%s", strrchr(target, '/') + 1);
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
	if (!strncmp(target, "/sys/", 5) && number_after("lcd", lcd->name) >= 0)
		sprintf(device, "/dev/lcd%d", number_after("lcd", lcd->name));
	return real_open(lcd->path, device, &lcd->backend, &lcd->info);
}

static int open_virtual(struct s6a00xx_lcd *lcd, const char *name)
{
	const char *colon = strchr(name, ':'), *module = colon ? colon + 1 : NULL;
	int ret = virtual_open(module, &lcd->backend);

	snprintf(lcd->name, sizeof(lcd->name), "%s", name);
	if (ret == -ENOENT && module)
		return lcd_fail(lcd, -ENODEV, "there is no module '%s' for a virtual panel; %s",
				module, "try 1602, 2004 or another of the manual's");
	if (ret)
		return lcd_fail(lcd, ret, "cannot keep a virtual panel (%s); %s", strerror(-ret),
				"set XDG_RUNTIME_DIR to a folder of your own");

	return lcd_refresh(lcd);
}

/* Joins the newest layer that an "lcdctl layer" above this process has made on the panel. */
static int join_inherited_layer(struct s6a00xx_lcd *lcd)
{
	const char *words = getenv(LAYER_VARIABLE) ?: "";
	size_t len = strlen(lcd->name);
	unsigned long id;

	for (; (words = scan_numbers(words, &id, 1)); words += strcspn(words, " ")) {
		int ret;

		if (*words != ':' || strcspn(words + 1, " ") != len ||
		    strncmp(words + 1, lcd->name, len))
			continue;

		lcd->info.layer = id;
		ret = lcd_ioctl(lcd, S6A00XX_JOIN_LAYER, &lcd->info.layer);
		return lcd_explain(lcd, "a layer", ret == -ENOENT ? -ENODEV : ret) ?:
		       lcd_refresh(lcd);
	}

	return 0;
}

int s6a00xx_lcd_open(const char *name, struct s6a00xx_lcd **handle)
{
	struct s6a00xx_lcd *lcd = calloc(1, sizeof(*lcd));
	int number, ret;

	*handle = lcd;
	if (!lcd)
		return -ENOMEM;

	lcd->keys = -1;
	name = name ?: getenv(PANEL_VARIABLE) ?: "";
	if (is_virtual(name))
		return open_virtual(lcd, name) ?: join_inherited_layer(lcd);

	number = number_after(isdigit((u8)*name) ? "" : "lcd", name);
	if (strchr(name, '/'))
		ret = open_path(lcd, name);
	else if (number >= 0)
		ret = open_number(lcd, number);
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
