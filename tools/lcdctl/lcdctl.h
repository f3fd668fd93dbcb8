/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include "panel.h"
#include "text.h"

#define GLYPH_ROWS	8
#define LARGEST_MAX	1e18
#define WHOLE_SCREEN	(-1)

enum alignment { ALIGN_DEFAULT, ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

struct options {
	const char *panel;
	const char *label;
	const char *bus, *address, *module, *backpack;
	int row;		/* WHOLE_SCREEN if none was given */
	enum alignment alignment;
	int height;		/* 0 if none was given */
	bool wrap;
	bool lines;
	bool follow;
	bool no_pattern;
	bool yes;
	bool dry_run;
	double speed;
	double seconds;
	int repeat;
	int count;		/* of the words after the command */
	char **words;
};

struct number {
	double value;
	bool is_percent;
};

/* Each command returns the exit status. */
int command_bar(const struct options *options);
int command_big(const struct options *options);
int command_clear(const struct options *options);
int command_doctor(const struct options *options);
int command_get(const struct options *options);
int command_glyph(const struct options *options);
int command_light(const struct options *options);
int command_list(const struct options *options);
int command_marquee(const struct options *options);
int command_page(const struct options *options);
int command_print(const struct options *options);
int command_reset(const struct options *options);
int command_restore(const struct options *options);
int command_save(const struct options *options);
int command_set(const struct options *options);
int command_setup(const struct options *options);
int command_show(const struct options *options);

/* arguments.c */
double parse_number(const char *what, const char *word, double low, double high);
int parse_integer(const char *what, const char *word, int low, int high);

/* rows.c */
int panel_row(const struct panel *panel, const struct options *options);
void panel_set_row(const struct panel *panel, int row, const struct buffer *line);
/* Each of the @lines ends in LF. With a @top of WHOLE_SCREEN, the other rows are blanked. */
void panel_set_rows(const struct panel *panel, int top, const struct buffer *lines);
int panel_glyph_slots(const struct panel *panel);
/* Returns false if another program has the lock. */
bool panel_lock(const struct panel *panel, const char *attribute);
void add_indent(struct buffer *line, size_t spare, enum alignment alignment);

/* number.c. Returns NULL, or what is wrong. @full is the most that is likely. */
const char *read_number(struct text text, double full, struct number *number);

/* knobs.c */
void draw_screen(const struct panel *panel);

/* lines.c: the whole of a short input, as input.h describes it. A long one is refused. */
struct text read_file_text(const char *path);
struct text read_words(int count, char **words);

#endif /* LCDCTL_H */
