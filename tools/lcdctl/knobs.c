// SPDX-License-Identifier: GPL-2.0
/* lcdctl get, set, show and list: the attributes, for people. */
#include <ctype.h>
#include <dirent.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "lcdctl.h"
#include "settings.h"

#define READABLE	0400
#define WRITABLE	0200

static bool is_ram(const char *name)
{
	return !strcmp(name, "ddram") || !strcmp(name, "cgram") || !strcmp(name, "iconram");
}

/* The owner's permissions tell what kind of attribute it is; 0 if it is none. */
static mode_t attribute_mode(const struct panel *panel, const char *name)
{
	char path[PATH_MAX];
	struct stat status;

	snprintf(path, sizeof(path), "%s/%s", panel->path, name);
	if (strchr(name, '/') || !strcmp(name, "uevent") || lstat(path, &status))
		return 0;

	return S_ISREG(status.st_mode) ? status.st_mode : 0;
}

static void require_attribute(const struct panel *panel, const char *name, mode_t permission)
{
	mode_t mode = attribute_mode(panel, name);

	if (!mode)
		errx(EXIT_FAILURE, "%s has no setting '%s'; 'lcdctl get' lists those it has",
		     panel->name, name);
	if (!(mode & permission))
		errx(EXIT_FAILURE, "%s can only be %s", name,
		     permission == READABLE ? "set" : "read");
}

static void print_settings(const struct panel *panel)
{
	struct dirent **entries;
	int count = scandir(panel->path, &entries, NULL, alphasort);

	if (count < 0)
		err(EXIT_FAILURE, "%s", panel->path);

	for (int i = 0; i < count; free(entries[i++])) {
		const char *name = entries[i]->d_name;
		char value[VALUE_SIZE];

		if (attribute_mode(panel, name) & READABLE && !is_ram(name) &&
		    strcmp(name, "text")) {
			panel_read(panel, name, value);
			printf("%-20s %s", name, value);
		}
	}
	free(entries);
}

int command_get(const struct options *options)
{
	char value[VALUE_SIZE];
	struct panel panel;
	size_t len;

	panel_choose(&panel, options->panel);
	if (!options->count) {
		print_settings(&panel);
		return EXIT_SUCCESS;
	}

	require_attribute(&panel, options->words[0], READABLE);
	len = panel_read(&panel, options->words[0], value);
	for (size_t i = 0; i < len; i++) {
		if (is_ram(options->words[0]))
			printf("%02x%c", (unsigned char)value[i], i % 8 == 7 ? '\n' : ' ');
		else
			putchar(value[i]);
	}

	return EXIT_SUCCESS;
}

static void add_hex(struct buffer *value, const char *hex)
{
	while (*(hex += strspn(hex, " \t\r\n")) && value->len < sizeof(value->bytes)) {
		if (!isxdigit((unsigned char)hex[0]) || !isxdigit((unsigned char)hex[1]))
			errx(EXIT_USAGE, "a RAM takes pairs of hex digits, not '%.8s'", hex);

		value->bytes[value->len++] = strtoul((char []){ hex[0], hex[1], '\0' }, NULL, 16);
		hex += 2;
	}
}

int command_set(const struct options *options)
{
	struct buffer value = {};
	const char *problem;
	struct panel panel;

	panel_choose(&panel, options->panel);
	require_attribute(&panel, options->words[0], WRITABLE);

	problem = check_word(&panel, options->words[0], options->words[1]);
	if (problem)
		errx(EXIT_FAILURE, "%s cannot be '%.40s': %s", options->words[0], options->words[1],
		     problem);

	if (is_ram(options->words[0])) {
		add_hex(&value, options->words[1]);
	} else {
		add_text(&value, read_words(1, options->words + 1));
		add_char(&value, '\n', 1);
	}
	panel_write(&panel, options->words[0], value.bytes, value.len, 0);

	return EXIT_SUCCESS;
}

static void draw_edge(const struct panel *panel)
{
	putchar('+');
	for (int column = 0; column < panel->columns; column++)
		putchar('-');
	puts("+");
}

/* A custom glyph is drawn as its slot's number, in subscript. */
void draw_screen(const struct panel *panel)
{
	char text[VALUE_SIZE];
	size_t len = panel_read(panel, "text", text);

	draw_edge(panel);
	for (size_t i = 0; i < len; i++) {
		if (!i || text[i - 1] == '\n')
			putchar('|');

		if (text[i] == '\n')
			puts("|");
		else if ((unsigned char)text[i] < 8)
			printf("\xe2\x82%c", 0x80 + text[i]);
		else
			putchar(text[i]);
	}
	draw_edge(panel);
}

int command_show(const struct options *options)
{
	struct panel panel;

	panel_choose(&panel, options->panel);
	draw_screen(&panel);
	print_settings(&panel);

	return EXIT_SUCCESS;
}

int command_list(const struct options *options)
{
	char chip[VALUE_SIZE];
	struct panel panel;
	glob_t found;

	panel_choose(&panel, options->panel);

	find_panels(&found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		panel_at(&panel, found.gl_pathv[i]);
		panel_read(&panel, "chip", chip);
		printf("%s %.*s %dx%d%s\n", panel.name, (int)strcspn(chip, "\n"), chip,
		       panel.columns, panel.rows,
		       panel_number(&panel, "has_dev_lcd", 0) ? " /dev/lcd" : "");
	}
	globfree(&found);

	return EXIT_SUCCESS;
}
