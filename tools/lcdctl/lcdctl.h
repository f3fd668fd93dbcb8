/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a command is, and what the commands share. Each has a file in commands/, whose first
 * comment and whose struct command are also its section of the man page.
 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include "check.h"
#include "setup/util.h"

#define MOST_OPTIONS	8

/* @value names the option's argument in the help, or is NULL if it takes none. */
struct command_option {
	char letter;
	const char *name, *value, *help;
};

/**
 * struct command - a command of lcdctl
 * @name: its word
 * @usage: its arguments
 * @summary: what it does, in a line
 * @options: its own
 * @fewest: the least number of arguments
 * @most: and the greatest
 * @runs_program: options end at the first argument
 * @run: does it, and returns the exit status. @words ends with NULL.
 */
struct command {
	const char *name, *usage, *summary;
	struct command_option options[MOST_OPTIONS];
	int fewest, most;
	bool runs_program;
	int (*run)(int count, char **words);
};

extern const struct command bar_command, big_command, clear_command, doctor_command, get_command,
	glyph_command, keys_command, layer_command, light_command, list_command, marquee_command,
	notify_command, page_command, print_command, reset_command, restore_command, save_command,
	set_command, setup_command, show_command;

/* options.c */
extern const struct command bare_lcdctl;
/*
 * Reads @command's options, which may stand anywhere, and stops at a bad one, which sets @fault.
 * The other words go to @words, and their number is returned.
 */
int parse_command_line(const struct command *command, int argc, char **argv, char **words,
		       const char **fault);
/* Returns the value of one of those options: "" if it takes none, and NULL if it was not given. */
const char *option(const char *name);

/* arguments.c. A bad value ends the program with a usage error. */
int parse_integer(const char *what, const char *word, int low, int high);
int integer_option(const char *name, int fallback, int low, int high);
double number_option(const char *name, double fallback, double low, double high);
int row_option(int fallback);
unsigned int alignment_option(void);
/* These open the panel of --panel, once. The second ignores an "lcdctl layer" above it. */
struct s6a00xx_lcd *open_panel(void);
struct s6a00xx_lcd *open_base_panel(void);
/* Exits if that panel has no such row. Returns how many rows it has from there down. */
int require_row(int row);

/* describe.c. An array ends with NULL. */
struct buffer get_knob(struct s6a00xx_lcd *lcd, const char *knob);
const char **get_lines(struct s6a00xx_lcd *lcd, const char *knob);
const char **list_panels(void);
bool is_ram(const char *knob);
void print_knobs(struct s6a00xx_lcd *lcd);
void print_layers(FILE *out, struct s6a00xx_lcd *lcd);
void draw_screen(struct s6a00xx_lcd *lcd);

/* follow.c */
int follow_screen(struct s6a00xx_lcd *lcd);

#endif /* LCDCTL_H */
