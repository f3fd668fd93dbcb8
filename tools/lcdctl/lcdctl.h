/* SPDX-License-Identifier: GPL-2.0 */
/* What a command is, and what the commands share. Each has a file in commands/. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include "check.h"

#define MOST_OPTIONS	8

/* An option. @value names its argument in the help, or is NULL if it takes none. */
struct flag {
	char letter;
	const char *name, *value, *help;
};

/**
 * struct command - a command of lcdctl
 * @name: its word
 * @usage: its arguments
 * @summary: what it does, in a line
 * @flags: its own options
 * @take: is called for each of them that is given
 * @fewest: the least number of arguments
 * @most: and the greatest
 * @runs_program: options end at the first argument
 * @run: does it, and returns the exit status. @words ends with NULL.
 */
struct command {
	const char *name, *usage, *summary;
	struct flag flags[MOST_OPTIONS];
	void (*take)(int letter, const char *value);
	int fewest, most;
	bool runs_program;
	int (*run)(int count, char **words);
};

extern const struct command bar_command, big_command, clear_command, doctor_command, get_command,
	glyph_command, keys_command, layer_command, light_command, list_command, marquee_command,
	notify_command, page_command, print_command, reset_command, restore_command, save_command,
	set_command, setup_command, show_command;

/* arguments.c. A bad one ends the program with a usage error. */
double parse_number(const char *what, const char *word, double low, double high);
int parse_integer(const char *what, const char *word, int low, int high);
unsigned int parse_alignment(const char *word);
int parse_row(const char *word);
/* Returns how many rows there are from @row down. */
int check_row(struct s6a00xx_lcd *lcd, int row);

/* The argument of --panel, or NULL. */
extern const char *panel_name;
struct s6a00xx_lcd *open_panel(void);

/* describe.c. get_knob() adds a NUL, and returns the length. */
size_t get_knob(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE]);
bool is_ram(const char *knob);
void print_knobs(struct s6a00xx_lcd *lcd);
void print_layers(FILE *out, struct s6a00xx_lcd *lcd);
void draw_screen(struct s6a00xx_lcd *lcd);

/* follow.c */
int follow_screen(struct s6a00xx_lcd *lcd);

#endif /* LCDCTL_H */
