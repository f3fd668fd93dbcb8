// SPDX-License-Identifier: GPL-2.0
/* Splits the command line into options and words, and keeps the options. */
#include <getopt.h>

#include "lcdctl.h"

/* Stands in if the command line names no command. Every real command takes these options too. */
const struct command bare_lcdctl = {
	.name = "lcdctl",
	.options = {
		{ 'p', "panel", "NAME", "a number, a label, a path or virtual" },
		{ 'h', "help", NULL, "list the commands, or a command's options" },
		{ 'V', "version", NULL, "print the version" },
	},
};

/* What parse_command_line() found. @values has each option's at its letter. */
static struct command_line {
	struct option options[2 * MOST_OPTIONS];
	const char *values[CHAR_MAX];
} given;

const char *option(const char *name)
{
	const struct option *known = given.options;

	while (strcmp(known->name, name))
		known++;

	return given.values[known->val];
}

static void add_options(const struct command *command, struct option **known, const char **letters)
{
	for (const struct command_option *each = command->options; each->name; each++) {
		*(*known)++ = (struct option){ each->name, !!each->value, NULL, each->letter };
		append(letters, "%c%s", each->letter, each->value ? ":" : "");
	}
}

int parse_command_line(const struct command *command, int argc, char **argv, char **words,
		       const char **fault)
{
	int last_word = command == &bare_lcdctl ? 1 : command->runs_program ? 2 : argc, count = 0;
	struct option *known = given.options;
	/* With the dash, a word that is no option is returned as option 1. */
	const char *letters = "-:";

	given = (struct command_line){};
	*fault = NULL;
	add_options(&bare_lcdctl, &known, &letters);
	if (command != &bare_lcdctl)
		add_options(command, &known, &letters);

	for (optind = 0; optind < argc && count < last_word && !*fault;) {
		const char *word = argv[optind ?: 1];
		int letter;

		/* A negative number is no option. */
		if (optind && word[0] == '-' && strspn(word + 1, "0123456789.,")) {
			words[count++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, letters, given.options, NULL);
		if (letter == -1)
			break;
		if (letter == 1)
			words[count++] = optarg;
		else if (letter == '?')
			*fault = format("%s takes no %s; try --help", command->name, word);
		else if (letter == ':')
			*fault = format("%s needs a value", word);
		else
			given.values[letter] = optarg ?: "";
	}

	while (optind < argc && !*fault)
		words[count++] = argv[optind++];
	words[count] = NULL;
	return count;
}
