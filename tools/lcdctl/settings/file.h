/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The file of saved settings, as a list of lines. People edit it too, so a
 * change leaves every other line as it was. These functions exit on failure.
 */
#ifndef SETTINGS_FILE_H
#define SETTINGS_FILE_H

#include <stdbool.h>
#include <stddef.h>

/* The one setting whose value keeps its letter case. */
#define TEXT_SETTING	"shutdown_text"

/**
 * struct line - a line of the file
 * @text: as it was written, without its end
 * @number: counted from 1, in the file as it was read
 * @place: that of the section which it opens or is in; NULL before the first
 * @is_heading: it opens a section
 * @name: in lower case, if it is a setting
 * @value: without quotes, and in lower case but for TEXT_SETTING
 * @value_start: where the value starts in @text
 * @value_end: and where it ends
 * @comment: where a comment starts in @text; its length if there is none
 * @problem: why it cannot be understood, if so
 * @next: the line after it
 */
struct line {
	char *text;
	int number;
	const char *place;
	bool is_heading;
	char *name;
	char *value;
	size_t value_start;
	size_t value_end;
	size_t comment;
	const char *problem;
	struct line *next;
};

struct settings_file {
	const char *path;
	const char *line_end;
	bool has_byte_order_mark;
	bool has_version;
	bool changed;
	struct line *lines;
};

/* A missing file reads as an empty one. */
void settings_read(struct settings_file *file);
/* The same, but other writers wait until this program ends. */
void settings_read_to_change(struct settings_file *file);
void settings_write(const struct settings_file *file);

bool is_setting_of(const struct line *line, const char *place);
/* Returns the last line with that setting, which is the one that counts, or NULL. */
struct line *settings_find(const struct settings_file *file, const char *place, const char *name);
/* A @value of NULL removes the setting. */
void settings_put(struct settings_file *file, const char *place, const char *name,
		  const char *value);

#endif /* SETTINGS_FILE_H */
