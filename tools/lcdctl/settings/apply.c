// SPDX-License-Identifier: GPL-2.0
/* Applies saved settings to a panel, and reports the lines and headings that fit no panel. */
#include <fnmatch.h>

#include "settings.h"
#include "setup/util.h"

void require_place(struct s6a00xx_lcd *lcd, char place[PLACE_SIZE])
{
	if (!find_place(lcd, place))
		errx(EXIT_FAILURE, "cannot tell where %s is connected, so it has no saved settings",
		     lcd->name);
}

static char *describe_line(const struct settings_file *file, const struct line *line,
			   const char *problem)
{
	return format("%s, line %d: %s%s", file->path, line->number,
		      line->name ? format("%.40s = %.40s: ", line->name, line->value) : "",
		      problem);
}

void warn_of_line(const struct settings_file *file, const struct line *line, const char *problem)
{
	warnx("%s", describe_line(file, line, problem));
}

static bool is_place_of_a_panel(const char *heading)
{
	char names[VALUE_SIZE], place[PLACE_SIZE], *rest = names, *name;
	bool found = false;

	s6a00xx_list(names, sizeof(names));
	while (!found && rest && *(name = strsep(&rest, "\n"))) {
		struct s6a00xx_lcd *lcd;

		found = !s6a00xx_lcd_open(name, &lcd) && find_place(lcd, place) &&
			!strcasecmp(heading, place);
		s6a00xx_lcd_close(lcd);
	}

	return found;
}

/* Returns NULL, or why the heading on @line is of no use. */
static char *check_heading(struct s6a00xx_lcd *lcd, const struct line *line, const char *place)
{
	if (!line->is_heading || !strcasecmp(line->place, place) ||
	    is_place_of_a_panel(line->place))
		return NULL;

	return format("[%s] fits no panel that is here; the heading of %s is [%s]", line->place,
		      lcd->name, place);
}

/*
 * Warns of headings that fit no panel. At boot their panel may not have appeared yet. So if this
 * panel has a heading of its own, warn only of ones such as [lcd0], which can never match.
 */
void warn_of_headings(struct s6a00xx_lcd *lcd, const struct settings_file *file, const char *place)
{
	bool has_own = false;

	for (const struct line *line = file->lines; line; line = line->next)
		has_own |= line->is_heading && !strcasecmp(line->place, place);

	for (const struct line *line = file->lines; line; line = line->next) {
		const char *problem = check_heading(lcd, line, place);

		if (problem && (!has_own || !fnmatch("?(/dev/)?(lcd)+([0-9])", line->place,
						     FNM_EXTMATCH)))
			warn_of_line(file, line, problem);
	}
}

void report_settings(struct s6a00xx_lcd *lcd, void (*say)(const char *sentence))
{
	char place[PLACE_SIZE], value[VALUE_SIZE];
	struct settings_file file;

	if (!find_place(lcd, place))
		return;

	settings_read(&file);
	for (const struct line *line = file.lines; line; line = line->next) {
		const char *problem = line->problem ?: check_heading(lcd, line, place);

		if (!problem && is_setting_of(line, place))
			problem = line_to_value(lcd, line, value);
		if (problem)
			say(describe_line(&file, line, problem));
	}
}

/* Returns NULL, or what is wrong with the line. */
static const char *apply(struct s6a00xx_lcd *lcd, const struct line *line)
{
	char value[VALUE_SIZE];
	const char *problem = line_to_value(lcd, line, value);
	int ret;

	if (problem)
		return problem;

	/* Only the driver knows which settings are switches. It refuses "on" for a number. */
	if (!strcmp(value, "1") && isalpha((u8)*line->value))
		snprintf(value, sizeof(value), "on");

	ret = s6a00xx_lcd_set(lcd, attribute_of(line->name), strcat(value, "\n"), -1);
	if (ret == -ERANGE)
		return "the value is out of range";
	if (ret == -EINVAL)
		return "the value is not in the right form";

	check(lcd, ret);
	return NULL;
}

int restore_settings(struct s6a00xx_lcd *lcd)
{
	struct settings_file file;
	char place[PLACE_SIZE];
	bool has_bad_line = false;

	/* A container may see the panel but not its bus, so the place is found only if needed. */
	settings_read(&file);
	if (!file.lines || !*lcd->path)
		return status_of_writes();

	require_place(lcd, place);
	warn_of_headings(lcd, &file, place);
	for (const struct line *line = file.lines; line; line = line->next) {
		const char *problem = is_setting_of(line, place) ? apply(lcd, line) : NULL;

		if (problem || line->problem) {
			warn_of_line(&file, line, problem ?: line->problem);
			has_bad_line = true;
		}
	}

	return has_bad_line ? EXIT_FAILURE : status_of_writes();
}

void save_setting(const char *folder, const char *name, const char *value)
{
	struct s6a00xx_lcd *lcd = open_named(folder);
	struct settings_file file;
	char place[PLACE_SIZE];

	require_place(lcd, place);
	s6a00xx_lcd_close(lcd);
	settings_read_to_change(&file);
	settings_put(&file, place, name, value);
	settings_write(&file);
}
