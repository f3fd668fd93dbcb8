// SPDX-License-Identifier: GPL-2.0
/* Applies saved settings to a panel, and reports the entries and headings that fit no panel. */
#include "light.h"
#include "settings.h"

static char *describe(const struct entry *entry, const char *problem)
{
	return format("%s, line %d: %s%s", settings_path(), entry->number,
		      entry->name ? format("%.40s = %.40s: ", entry->name, entry->value) : "",
		      problem);
}

/* Returns NULL unless @entry is a heading that fits no panel. */
static const char *heading_problem(struct s6a00xx_lcd *lcd, const struct entry *entry)
{
	bool fits = !entry->heading || entry->is_ours;

	for (const char **name = fits ? NULL : list_panels(); !fits && *name; name++) {
		struct s6a00xx_lcd *other;

		fits = !s6a00xx_lcd_open(*name, &other) &&
		       !strcasecmp(entry->heading, find_place(other) ?: "");
		s6a00xx_lcd_close(other);
	}

	return fits ? NULL : format("[%s] fits no panel that is here; the heading of %s is [%s]",
				    entry->heading, lcd->name, find_place(lcd));
}

/*
 * At boot, the panel of another heading may not have appeared yet. So if this panel has a heading
 * of its own, warn only of ones such as [lcd0], which can never fit.
 */
bool warn_of_entries(struct s6a00xx_lcd *lcd, const struct entry *entries)
{
	bool has_own = false, any_is_bad = false;

	for (const struct entry *entry = entries; entry; entry = entry->next)
		has_own |= entry->is_ours;

	for (const struct entry *entry = entries; entry; entry = entry->next) {
		const char *problem = entry->problem ?: heading_problem(lcd, entry);

		any_is_bad |= !!entry->problem;
		if (entry->problem ||
		    (problem && (!has_own || capture("^((/dev/)?(lcd)?[0-9]+)$", entry->heading))))
			warnx("%s", describe(entry, problem));
	}

	return any_is_bad;
}

void report_settings(struct s6a00xx_lcd *lcd, void (*say)(const char *sentence))
{
	const char *place = find_place(lcd);
	const struct entry *entry = place ? interpret_settings(lcd, place) : NULL;

	for (; entry; entry = entry->next) {
		const char *problem = entry->problem ?: heading_problem(lcd, entry);

		if (problem)
			say(describe(entry, problem));
	}
}

static void apply(struct s6a00xx_lcd *lcd, struct entry *entry)
{
	/* Only the driver knows which settings are switches. It refuses "on" for a number. */
	bool says_on = !strcmp(entry->meaning, "1") && isalpha((u8)*entry->value);
	int ret = s6a00xx_lcd_set(lcd, strcmp(entry->name, BRIGHTNESS) ? entry->name : DIMMER_LEVEL,
				  format("%s\n", says_on ? "on" : entry->meaning), -1);

	if (ret == -ERANGE)
		entry->problem = "the value is out of range";
	else if (ret == -EINVAL)
		entry->problem = "the value is not in the right form";
	else
		check_write(lcd, ret);
}

int restore_settings(struct s6a00xx_lcd *lcd)
{
	struct entry *entries = NULL;

	/* A container may see the panel but not its bus, so the place is found only if needed. */
	if (read_settings("") && *lcd->path)
		entries = interpret_settings(lcd, require_place(lcd));

	for (struct entry *entry = entries; entry; entry = entry->next)
		if (entry->meaning)
			apply(lcd, entry);

	return warn_of_entries(lcd, entries) ? EXIT_FAILURE : status_of_writes();
}

void save_setting(const char *folder, const char *name, const char *value)
{
	struct s6a00xx_lcd *lcd = open_or_exit(folder);
	const char *place = require_place(lcd);

	s6a00xx_lcd_close(lcd);
	lock_settings();
	read_settings(place);
	put_setting(name, value);
	write_settings();
}
