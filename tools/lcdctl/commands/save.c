// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl save stores the panel's settings that differ from the board's, and the level of its light,
 * in /etc/s6a00xx.conf. This needs root.
 */
#include "light.h"
#include "settings/settings.h"
#include "sysfs.h"

/* Hides lines with a bad value from settings_put(), so that they stay for their author to fix. */
static void set_bad_lines_aside(struct s6a00xx_lcd *lcd, struct settings_file *file,
				const char *place)
{
	char value[VALUE_SIZE];

	for (struct line *line = file->lines; line; line = line->next)
		if (is_setting_of(line, place) && line_to_value(lcd, line, value))
			line->name = NULL;
}

/*
 * Saves @written, or removes the setting if that is NULL. A line that already means @now stays as
 * it was typed, such as "on" for 1 or "red". It stays even if @now is the board's default, since
 * it may be there to overrule a udev rule.
 */
static void store(struct s6a00xx_lcd *lcd, struct settings_file *file, const char *place,
		  const char *name, const char *now, const char *written)
{
	const struct line *line = settings_find(file, place, name);
	char saved[VALUE_SIZE];

	if (!line || line_to_value(lcd, line, saved) || strcmp(saved, now))
		settings_put(file, place, name, written);
}

/* In quotes a text keeps its spaces and any "#". Its own quotes are doubled. */
static const char *quote(const char *text, struct buffer *quoted)
{
	add_char(quoted, '"', 1);
	for (; *text; text++)
		add_bytes(quoted, *text == '"' ? "\"\"" : text, 1 + (*text == '"'));
	add_char(quoted, '"', 1);
	return quoted->bytes;
}

static void store_attributes(struct s6a00xx_lcd *lcd, struct settings_file *file, const char *place)
{
	bool marquee_runs = attribute_lock_scroll(lcd->backend) == -EBUSY;
	char names[VALUE_SIZE], now[VALUE_SIZE], board[VALUE_SIZE], *rest = names, *name;

	if (!s6a00xx_lcd_has(lcd, "defaults"))
		errx(EXIT_FAILURE, "the driver that is loaded is older than lcdctl; reboot first");

	get_knob(lcd, "knobs", names);
	while (*(name = strsep(&rest, "\n"))) {
		/*
		 * Do not save the flash of ESC[L* as "on". It may start or end at any time, so ask
		 * both before and after reading the light.
		 */
		bool is_light = !strcmp(name, "backlight");
		bool flashes = is_light && s6a00xx_lcd_number(lcd, "flashing") > 0;
		struct buffer quoted = {};

		if ((marquee_runs && !strncmp(name, "scroll_", 7)) ||
		    !read_setting(lcd, "defaults/", name, board) ||
		    !read_setting(lcd, "", name, now))
			continue;
		if (flashes || (is_light && s6a00xx_lcd_number(lcd, "flashing") > 0))
			sprintf(now, "0");

		store(lcd, file, place, name, now, !strcmp(now, board) ? NULL :
		      strcmp(name, TEXT_SETTING) ? now : quote(now, &quoted));
	}
}

/* As a percentage, with as few decimals as give the same level back. */
static void store_brightness(struct s6a00xx_lcd *lcd, struct settings_file *file,
			     const char *place)
{
	int level = s6a00xx_lcd_number(lcd, DIMMER_LEVEL);
	int max = s6a00xx_lcd_number(lcd, DIMMER_MAX);
	char value[32], now[16];

	if (max <= 0)
		return;

	for (int decimals = 0; decimals < 10; decimals++) {
		snprintf(value, sizeof(value), "%.*f%%", decimals, 100.0 * level / max);
		if (share_of(atof(value), 100, max) == level)
			break;
	}
	sprintf(now, "%d", level);
	store(lcd, file, place, BRIGHTNESS, now, value);
}

static void print_saved(struct s6a00xx_lcd *lcd, const struct settings_file *file,
			const char *place)
{
	char value[VALUE_SIZE];
	bool any = false;

	for (const struct line *line = file->lines; line; line = line->next) {
		const char *problem = line->problem;

		if (is_setting_of(line, place))
			problem = line_to_value(lcd, line, value) ?: problem;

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
		printf("%s has the board's settings, so none is saved.\n", lcd->name);
}

static int run(int count, char **words)
{
	struct settings_file file;
	char place[PLACE_SIZE];
	struct s6a00xx_lcd *lcd;

	/* The settings are the panel's, also under "lcdctl layer". */
	unsetenv(LAYER_VARIABLE);
	lcd = open_panel();
	require_place(lcd, place);

	settings_read_to_change(&file);
	set_bad_lines_aside(lcd, &file, place);
	store_attributes(lcd, &file, place);
	store_brightness(lcd, &file, place);
	settings_write(&file);

	/* The lines have new numbers now. */
	settings_read(&file);
	warn_of_headings(lcd, &file, place);
	print_saved(lcd, &file, place);

	return EXIT_SUCCESS;
}

const struct command save_command = {
	.name = "save",
	.summary = "keep the settings and the light for each boot; needs root",
	.run = run,
};
