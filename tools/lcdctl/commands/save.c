// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl save stores the panel's settings that differ from the board's, and the level of its light,
 * in /etc/s6a00xx.conf. This needs root.
 */
#include "light.h"
#include "settings/settings.h"
#include "sysfs.h"

/*
 * Saves @text, or removes the setting if that is NULL. An entry that already means @value stays as
 * it was typed, such as "on" for 1 or "red". It stays even if @value is the board's default, since
 * it may be there to overrule a udev rule.
 */
static void store(const char *name, const char *value, const char *text)
{
	const struct entry *entry = find_setting(name);

	if (!entry || !entry->meaning || strcmp(entry->meaning, value))
		put_setting(name, text);
}

/* In quotes a text keeps its spaces and any "#". Its own quotes are doubled. */
static const char *quote(const char *text)
{
	struct buffer doubled = {};

	for (; *text; text++)
		add_bytes(&doubled, *text == '"' ? "\"\"" : text, 1 + (*text == '"'));

	return format("\"%s\"", doubled.bytes);
}

/* The flash of ESC[L* is not "on". It may start or end at any time, so ask before and after. */
static const char *read_lasting(struct s6a00xx_lcd *lcd, const char *name)
{
	bool is_light = !strcmp(name, "backlight");
	bool flashed = is_light && s6a00xx_lcd_number(lcd, "flashing") > 0;
	const char *value = read_attribute(lcd, "", name);

	return flashed || (is_light && s6a00xx_lcd_number(lcd, "flashing") > 0) ? "0" : value;
}

static void store_attributes(struct s6a00xx_lcd *lcd)
{
	bool marquee_runs = attribute_lock_scroll(lcd->backend) == -EBUSY;

	if (!s6a00xx_lcd_has(lcd, "defaults"))
		errx(EXIT_FAILURE, "the driver that is loaded is older than lcdctl; reboot first");

	for (const char **name = get_lines(lcd, "knobs"); *name; name++) {
		const char *preset = read_attribute(lcd, "defaults/", *name);
		const char *value = preset ? read_lasting(lcd, *name) : NULL;

		if (value && !(marquee_runs && starts_with(*name, "scroll_")))
			store(*name, value, !strcmp(value, preset) ? NULL :
			      strcmp(*name, TEXT_SETTING) ? value : quote(value));
	}
}

/* As a percentage, with as few decimals as give the same level back. */
static void store_brightness(int level, int max)
{
	const char *percent;

	for (int decimals = 0; decimals < 10; decimals++) {
		percent = format("%.*f%%", decimals, 100.0 * level / max);
		if (share_of(atof(percent), 100, max) == level)
			break;
	}
	store(BRIGHTNESS, format("%d", level), percent);
}

/* Reads the file again, since writing it has moved its lines. */
static void print_saved(struct s6a00xx_lcd *lcd, const char *place)
{
	const struct entry *entry = interpret_settings(lcd, place);
	int count = 0;

	warn_of_entries(lcd, entry);
	for (; entry; entry = entry->next) {
		if (!entry->meaning || entry->problem)
			continue;
		if (!count++)
			printf("Saved in %s, under [%s]:\n", settings_path(), place);
		printf("  %s = %s\n", entry->name, entry->value);
	}

	if (!count)
		printf("%s has the board's settings, so none is saved.\n", lcd->name);
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_base_panel();
	const char *place = require_place(lcd);
	int max = s6a00xx_lcd_number(lcd, DIMMER_MAX);

	/* Without its name, an entry with a bad value stays as it is, for its author to mend. */
	lock_settings();
	for (struct entry *entry = interpret_settings(lcd, place); entry; entry = entry->next)
		if (!entry->meaning)
			entry->name = NULL;

	store_attributes(lcd);
	if (max > 0)
		store_brightness(s6a00xx_lcd_number(lcd, DIMMER_LEVEL), max);
	write_settings();
	print_saved(lcd, place);

	return EXIT_SUCCESS;
}

const struct command save_command = {
	.name = "save",
	.summary = "keep the settings and the light for each boot; needs root",
	.run = run,
};
