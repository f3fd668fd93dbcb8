// SPDX-License-Identifier: GPL-2.0
/* lcdctl: finds the command, reads its options, and runs it. */
#include <getopt.h>

#include "lcdctl.h"

/* Stands in if the command line names no command. Every real command takes these options too. */
static const struct command lcdctl = {
	.name = "lcdctl",
	.options = {
		{ 'p', "panel", "NAME", "a number, a label, a path or virtual" },
		{ 'h', "help", NULL, "list the commands, or a command's options" },
		{ 'V', "version", NULL, "print the version" },
	},
};

static const struct command *const commands[] = {
	&print_command, &page_command, &marquee_command, &bar_command, &big_command,
	&clear_command, &notify_command, &layer_command, &light_command, &reset_command,
	&glyph_command, &keys_command, &show_command, &get_command, &set_command, &save_command,
	&restore_command, &list_command, &setup_command, &doctor_command, &lcdctl,
};

/* What parse() found. @values has each option's at its letter. */
static struct command_line {
	struct option options[2 * MOST_OPTIONS];
	const char *values[CHAR_MAX], *fault;
} given;

const char *option(const char *name)
{
	const struct option *known = given.options;

	while (strcmp(known->name, name))
		known++;

	return given.values[known->val];
}

static void print_options(FILE *out, const struct command *command)
{
	for (const struct command_option *each = command->options; each->name; each++)
		fprintf(out, "  -%c, --%s %-*s %s\n", each->letter, each->name,
			18 - (int)strlen(each->name), each->value ?: "", each->help);
}

static void print_help(FILE *out, const struct command *command)
{
	if (command == &lcdctl) {
		fputs("Usage: lcdctl COMMAND [OPTION...] [ARGUMENT...]\n\n", out);
		for (size_t i = 0; commands[i] != &lcdctl; i++)
			fprintf(out, "  %-9s%s\n", commands[i]->name, commands[i]->summary);
		fputs("\nSee 'lcdctl COMMAND --help' and lcdctl(1). All commands take:\n", out);
	} else {
		fprintf(out, "Usage: lcdctl %s [OPTION...] %s\n%c%s.\n\n", command->name,
			command->usage ?: "", toupper(*command->summary), command->summary + 1);
		print_options(out, command);
	}

	print_options(out, &lcdctl);
	if (command->most)
		fputs("\nRows count from 0. Put -- before text that starts with a dash.\n", out);
}

static void add_options(const struct command *command, struct option **known, const char **letters)
{
	for (const struct command_option *each = command->options; each->name; each++) {
		*(*known)++ = (struct option){ each->name, !!each->value, NULL, each->letter };
		append(letters, "%c%s", each->letter, each->value ? ":" : "");
	}
}

/*
 * Reads the command line with @command's options, which may stand anywhere, and stops at a bad one.
 * The other words go to @words, and their number is returned.
 */
static int parse(const struct command *command, int argc, char **argv, char **words)
{
	int count = 0, last_word = command == &lcdctl ? 1 : command->runs_program ? 2 : argc;
	struct option *known = given.options;
	/* With the dash, a word that is no option is returned as option 1. */
	const char *letters = "-:";

	given = (struct command_line){};
	add_options(&lcdctl, &known, &letters);
	if (command != &lcdctl)
		add_options(command, &known, &letters);

	for (optind = 0; optind < argc && count < last_word && !given.fault;) {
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
			given.fault = format("%s takes no %s; try --help", command->name, word);
		else if (letter == ':')
			given.fault = format("%s needs a value", word);
		else
			given.values[letter] = optarg ?: "";
	}

	while (optind < argc && !given.fault)
		words[count++] = argv[optind++];
	words[count] = NULL;
	return count;
}

int main(int argc, char **argv)
{
	char **words = alloca((argc + 1) * sizeof(*words));
	const struct command *command;
	int count, status = EXIT_SUCCESS;

	/* Which word is the command depends on the options before it, so each command tries. */
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		command = commands[i];
		count = parse(command, argc, argv, words);
		if (count && !strcmp(*words, command->name))
			break;
	}

	if (option("help")) {
		print_help(stdout, command);
	} else if (option("version")) {
		printf("lcdctl (s6a00xx) %s\n", s6a00xx_version());
	} else if (given.fault) {
		errx(EXIT_USAGE, "%s", given.fault);
	} else if (!count) {
		print_help(stderr, command);
		status = EXIT_USAGE;
	} else if (command == &lcdctl) {
		errx(EXIT_USAGE, "no command '%s'; try 'lcdctl --help'", *words);
	} else if (count - 1 < command->fewest || count - 1 > command->most) {
		errx(EXIT_USAGE, "%s takes %s", command->name, command->usage ?: "no arguments");
	} else {
		status = command->run(count - 1, words + 1);
	}

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return status;
}
