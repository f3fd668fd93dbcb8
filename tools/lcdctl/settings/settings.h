/* SPDX-License-Identifier: GPL-2.0 */
/* Settings that last. The format of their file is described in settings.rst. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "lcdctl.h"

/* The dimmer's level, as a percentage. Every other setting has the name of its attribute. */
#define BRIGHTNESS	"brightness"
/* The one setting whose value keeps its letter case. */
#define TEXT_SETTING	"shutdown_text"

/**
 * struct entry - a line of the file
 * @text: as it was written, without its end; NULL once it has been removed
 * @number: counted from 1, in the file as it was read
 * @heading: the place that it names, if it is a heading
 * @is_ours: it is in a section of the place that read_settings() was given
 * @name: in lower case, if it is a setting
 * @value: without quotes, and in lower case but for TEXT_SETTING
 * @meaning: @value as the attribute takes it. interpret_settings() gives it to our good settings.
 * @value_start: where the value starts in @text
 * @value_end: and where it ends
 * @comment: where a comment starts in @text; its length if there is none
 * @problem: what is wrong with it, if anything
 * @next: the entry after it
 */
struct entry {
	const char *text;
	int number;
	const char *heading;
	bool is_ours;
	const char *name, *value, *meaning;
	size_t value_start, value_end, comment;
	const char *problem;
	struct entry *next;
};

/* file.c. These exit on failure. A missing file reads as an empty one, with no entry. */
const char *settings_path(void);
/* Makes other writers wait until this program ends. */
void lock_settings(void);
struct entry *read_settings(const char *place);
/* Returns the last of our entries with that setting, which is the one that counts, or NULL. */
struct entry *find_setting(const char *name);
/* A @value of NULL removes the setting. */
void put_setting(const char *name, const char *value);
void write_settings(void);

/* place.c. Returns NULL where there is no bus to see: in a container, or on a virtual panel. */
const char *find_place(struct s6a00xx_lcd *lcd);
/* The same, but it exits there. */
const char *require_place(struct s6a00xx_lcd *lcd);
/* Returns what the first (group) of the regular expression matches in @text, or NULL. */
const char *capture(const char *pattern, const char *text);

/* values.c. Returns the attribute's first line, or NULL if there is no such attribute. */
const char *read_attribute(struct s6a00xx_lcd *lcd, const char *folder, const char *name);
/* Turns a word such as "on" into 1 if the setting takes a number. Returns NULL, or the problem. */
const char *interpret_switch(struct s6a00xx_lcd *lcd, const char *name, const char **value);
/* As read_settings(), but it gives each of our settings its meaning or its problem. */
struct entry *interpret_settings(struct s6a00xx_lcd *lcd, const char *place);

/* apply.c. Warns of bad entries, and of useless headings. Returns whether an entry is bad. */
bool warn_of_entries(struct s6a00xx_lcd *lcd, const struct entry *entries);
/* For doctor: a sentence for each bad entry, and for each heading that fits no panel. */
void report_settings(struct s6a00xx_lcd *lcd, void (*say)(const char *sentence));
/* Applies the panel's saved settings, and returns the exit status. */
int restore_settings(struct s6a00xx_lcd *lcd);
/* Stores one setting for the panel in @folder, or with NULL drops it. Exits on failure. */
void save_setting(const char *folder, const char *name, const char *value);

#endif /* SETTINGS_H */
