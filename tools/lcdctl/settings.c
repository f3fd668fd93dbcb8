// SPDX-License-Identifier: GPL-2.0
/* lcdctl save, restore and reset: settings that last. */
#include <ctype.h>
#include <dirent.h>
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"
#include "light.h"
#include "settings-file.h"
#include "settings.h"

/* The dimmer's level, as a percentage. Every other setting has the name of its attribute. */
#define BRIGHTNESS	"brightness"

/* Reads an attribute without its newline. Returns false if the panel has none such. */
static bool read_value(const struct panel *panel, const char *directory, const char *name,
		       char value[VALUE_SIZE])
{
	char attribute[NAME_MAX];

	snprintf(attribute, sizeof(attribute), "%s%s", directory, name);
	if (!panel_has(panel, attribute))
		return false;

	panel_read(panel, attribute, value);
	value[strcspn(value, "\n")] = '\0';
	return true;
}

static const char *attribute_of(const char *name)
{
	return strcmp(name, BRIGHTNESS) ? name : DIMMER_LEVEL;
}

/* The driver looks only at a word's first letters, and would take "none" or "fifty" for off. */
static const char *switch_to_value(const char *word, char value[VALUE_SIZE])
{
	static const char * const words[] = {
		"off", "on", "no", "yes", "false", "true", "disable", "enable", "n", "y", "f", "t",
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (!strcasecmp(word, words[i])) {
			snprintf(value, VALUE_SIZE, "%zu", i % 2);
			return NULL;
		}
	}

	return "it takes a number, or on or off if it is a switch";
}

/* A list of one row reads as a number too, and takes the word "all". */
static bool is_word_for_a_number(const struct panel *panel, const char *name, const char *word)
{
	char board[VALUE_SIZE];

	return isalpha((unsigned char)*word) && strcasecmp(word, "all") &&
	       read_value(panel, "defaults/", name, board) && board[0] &&
	       !board[strspn(board, "0123456789")];
}

const char *check_word(const struct panel *panel, const char *name, const char *word)
{
	char value[VALUE_SIZE];

	return is_word_for_a_number(panel, name, word) ? switch_to_value(word, value) : NULL;
}

/* Turns a line into what its attribute takes. Returns NULL, or what is wrong. */
static const char *line_to_value(const struct panel *panel, const struct line *line,
				 char value[VALUE_SIZE])
{
	int color[COLORS];
	double percent;

	if (!strcmp(line->name, BRIGHTNESS)) {
		if (!panel_has(panel, DIMMER_LEVEL))
			return "this panel has no dimmer";
		if (!parse_percent(line->value, &percent))
			return "it takes a percentage from 0 to 100";

		snprintf(value, VALUE_SIZE, "%d",
			 share_of(percent, 100, panel_number(panel, DIMMER_MAX, 1)));
		return NULL;
	}

	if (!read_value(panel, "defaults/", line->name, value))
		return "this panel has no such setting that can be saved";
	if (!strcmp(line->name, COLOR_ATTRIBUTE) && parse_color(line->value, color))
		return color_to_value(panel, color, value);
	if (is_word_for_a_number(panel, line->name, line->value))
		return switch_to_value(line->value, value);
	if (snprintf(value, VALUE_SIZE, "%s", line->value) >= VALUE_SIZE - 2)
		return "its value is too long";

	return NULL;
}

/* Returns NULL, or what is wrong with the line. */
static const char *apply(const struct panel *panel, const struct line *line)
{
	const char *attribute = attribute_of(line->name);
	char value[VALUE_SIZE];
	const char *problem = line_to_value(panel, line, value);
	size_t len;
	int error;

	if (problem)
		return problem;

	/* Only the driver knows which settings are switches. It refuses "on" for a number. */
	if (!strcmp(value, "1") && isalpha((unsigned char)*line->value))
		snprintf(value, sizeof(value), "on");

	len = strlen(value);
	value[len++] = '\n';
	error = -try_write(panel, attribute, value, len, 0);
	if (error == ERANGE)
		return "the value is out of range";
	if (error == EINVAL)
		return "the value is not in the right form";

	panel_check_write(panel, attribute, error);
	return NULL;
}

static void warn_of_line(const struct settings_file *file, const struct line *line,
			 const char *problem)
{
	if (line->name)
		warnx("%s, line %d: %.40s = %.40s: %s", file->path, line->number, line->name,
		      line->value, problem);
	else
		warnx("%s, line %d: %s", file->path, line->number, problem);
}

/* Returns the exit status. */
static int restore(const struct panel *panel, const struct settings_file *file, const char *place)
{
	int status = EXIT_SUCCESS;

	for (const struct line *line = file->lines; line; line = line->next) {
		const char *problem = line->problem;

		if (is_setting_of(line, place))
			problem = apply(panel, line) ?: problem;
		if (problem) {
			warn_of_line(file, line, problem);
			status = EXIT_FAILURE;
		}
	}

	return status;
}

/* A container may see the panel but not its bus, so the place is found only if it is needed. */
static void read_for_panel(const struct panel *panel, struct settings_file *file,
			   char place[PLACE_SIZE])
{
	settings_read(file);
	place[0] = '\0';
	if (file->lines)
		panel_place(panel, place);
}

int command_restore(const struct options *options)
{
	struct settings_file file;
	char place[PLACE_SIZE];
	struct panel panel;

	/* udev sends the messages to the kernel's log, where each write makes a line. */
	setlinebuf(stderr);

	panel_choose(&panel, options->panel);
	read_for_panel(&panel, &file, place);

	return restore(&panel, &file, place);
}

/* The dimmer is a device of its own, which the driver's reset leaves alone. */
static void reset_dimmer(const struct panel *panel)
{
	char value[VALUE_SIZE];
	uint32_t level;

	if (try_read_file(panel->path, "dimmer/device/of_node/default-brightness-level", value) !=
	    sizeof(level))
		return;

	memcpy(&level, value, sizeof(level));
	panel_write(panel, DIMMER_LEVEL, value, sprintf(value, "%u\n", be32toh(level)), 0);
}

int command_reset(const struct options *options)
{
	struct settings_file file;
	char place[PLACE_SIZE];
	struct panel panel;

	panel_choose(&panel, options->panel);
	panel_write(&panel, "reset", "1", 1, 0);

	read_for_panel(&panel, &file, place);
	if (!settings_find(&file, place, BRIGHTNESS))
		reset_dimmer(&panel);

	return restore(&panel, &file, place);
}

/* Makes them count as no setting, so that saving leaves them for their writer to mend. */
static void set_bad_lines_aside(const struct panel *panel, struct settings_file *file,
				const char *place)
{
	char value[VALUE_SIZE];

	for (struct line *line = file->lines; line; line = line->next)
		if (is_setting_of(line, place) && line_to_value(panel, line, value))
			line->name = NULL;
}

/*
 * A line that means the same stays as it was written, such as "on" for 1 or "red". So
 * does one with the board's value, since it may be there to overrule a udev rule.
 */
static void store(const struct panel *panel, struct settings_file *file, const char *place,
		  const char *name, const char *value)
{
	const struct line *line = settings_find(file, place, name);
	char saved[VALUE_SIZE], now[VALUE_SIZE];

	read_value(panel, "", attribute_of(name), now);
	if (!line || line_to_value(panel, line, saved) || strcmp(saved, now))
		settings_put(file, place, name, value);
}

static void store_attributes(const struct panel *panel, struct settings_file *file,
			     const char *place)
{
	bool marquee_runs = panel_has(panel, "scroll_dots") && !panel_lock(panel, "scroll_dots");
	char path[PATH_MAX], value[VALUE_SIZE], board[VALUE_SIZE];
	struct dirent **entries;
	int count;

	snprintf(path, sizeof(path), "%s/defaults", panel->path);
	count = scandir(path, &entries, NULL, alphasort);
	if (count < 0)
		errx(EXIT_FAILURE, "the driver that is loaded is older than lcdctl; reboot first");

	for (int i = 0; i < count; free(entries[i++])) {
		const char *name = entries[i]->d_name;

		if (name[0] == '.' || (marquee_runs && !strncmp(name, "scroll_", 7)))
			continue;
		if (read_value(panel, "defaults/", name, board) &&
		    read_value(panel, "", name, value))
			store(panel, file, place, name, strcmp(value, board) ? value : NULL);
	}
	free(entries);
}

/* As a percentage, with as few decimals as give the same level back. */
static void store_brightness(const struct panel *panel, struct settings_file *file,
			     const char *place)
{
	int level = panel_number(panel, DIMMER_LEVEL, 0), max = panel_number(panel, DIMMER_MAX, 0);
	char value[32];

	if (!max)
		return;

	for (int decimals = 0; decimals < 10; decimals++) {
		snprintf(value, sizeof(value), "%.*f%%", decimals, 100.0 * level / max);
		if (share_of(atof(value), 100, max) == level)
			break;
	}
	store(panel, file, place, BRIGHTNESS, value);
}

static void print_saved(const struct panel *panel, const struct settings_file *file,
			const char *place)
{
	char value[VALUE_SIZE];
	bool any = false;

	for (const struct line *line = file->lines; line; line = line->next) {
		const char *problem = line->problem;

		if (is_setting_of(line, place))
			problem = line_to_value(panel, line, value) ?: problem;

		if (problem) {
			warn_of_line(file, line, problem);
		} else if (is_setting_of(line, place)) {
			if (!any)
				printf("Saved in %s, under [%s]:\n", file->path, place);
			printf("  %s = %s\n", line->name, line->value);
			any = true;
		}
	}

	if (!any)
		printf("%s has the board's settings, so none is saved.\n", panel->name);
}

int command_save(const struct options *options)
{
	struct settings_file file;
	char place[PLACE_SIZE];
	struct panel panel;

	panel_choose(&panel, options->panel);
	panel_place(&panel, place);

	settings_read_to_change(&file);
	set_bad_lines_aside(&panel, &file, place);
	store_attributes(&panel, &file, place);
	store_brightness(&panel, &file, place);
	settings_write(&file);

	/* The lines have new numbers now. */
	settings_read(&file);
	print_saved(&panel, &file, place);

	return EXIT_SUCCESS;
}

void save_setting(const struct panel *panel, const char *name, const char *value)
{
	struct settings_file file;
	char place[PLACE_SIZE];

	panel_place(panel, place);
	settings_read_to_change(&file);
	settings_put(&file, place, name, value);
	settings_write(&file);
}
