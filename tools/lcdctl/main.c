// SPDX-License-Identifier: GPL-2.0
/* lcdctl: finds the command, reads its options, and runs it. */
#include <getopt.h>

#include "lcdctl.h"

static const struct command *const commands[] = {
	&print_command, &page_command, &marquee_command, &bar_command, &big_command,
	&clear_command, &notify_command, &layer_command, &light_command, &reset_command,
	&glyph_command, &keys_command, &show_command, &get_command, &set_command, &save_command,
	&restore_command, &list_command, &setup_command, &doctor_command,
};

/* The command while none is known yet. Every real command takes these options too. */
static const struct command lcdctl = {
	.name = "lcdctl",
	.flags = {
		{ 'p', "panel", "NAME", "a number, a label, a path or virtual; see lcdctl(1)" },
		{ 'h', "help", NULL, "this text" },
		{ 'V', "version", NULL, "the version" },
	},
};

static void print_flags(FILE *out, const struct flag *flag)
{
	for (; flag->name; flag++)
		fprintf(out, "  -%c, --%s %-*s %s\n", flag->letter, flag->name,
			18 - (int)strlen(flag->name), flag->value ?: "", flag->help);
}

static void print_help(FILE *out, const struct command *command)
{
	if (command == &lcdctl) {
		fputs("Usage: lcdctl COMMAND [OPTION...] [ARGUMENT...]\n\n", out);
		for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
			fprintf(out, "  %-9s%s\n", commands[i]->name, commands[i]->summary);
		fputs("\n'lcdctl COMMAND --help' has its options. All take these:\n", out);
	} else {
		fprintf(out, "Usage: lcdctl %s [OPTION...] %s\n%c%s.\n\n", command->name,
			command->usage ?: "", toupper(*command->summary), command->summary + 1);
		print_flags(out, command->flags);
	}

	print_flags(out, lcdctl.flags);
	if (command->most)
		fputs("\nRows count from 0. Put -- before text that starts with a dash.\n", out);
}

static void take_option(const struct command *command, int letter, const char *word)
{
	if (letter == '?')
		errx(EXIT_USAGE, "%s takes no %s; try --help", command->name, word);
	if (letter == ':')
		errx(EXIT_USAGE, "%s needs a value", word);

	if (letter == 'h')
		print_help(stdout, command);
	else if (letter == 'V')
		printf("lcdctl (s6a00xx) %s\n", s6a00xx_version());
	else if (letter == 'p')
		panel_name = optarg;
	else
		command->take(letter, optarg);

	if (letter == 'h' || letter == 'V')
		exit(EXIT_SUCCESS);
}

static bool is_negative_number(const char *word)
{
	return word[0] == '-' && word[1] && strchr("0123456789.,", word[1]);
}

static void add_flags(const struct flag *flag, struct option **option, char **letter)
{
	for (; flag->name; flag++) {
		*(*option)++ = (struct option){ flag->name, !!flag->value, NULL, flag->letter };
		*letter += sprintf(*letter, "%c%s", flag->letter, flag->value ? ":" : "");
	}
}

/*
 * Reads the command line with @command's options, which may stand anywhere. The other words go
 * to @words, and their number is returned. A @trial acts on nothing, and ends at the first word.
 */
static int parse(const struct command *command, int argc, char **argv, char **words, bool trial)
{
	struct option options[2 * MOST_OPTIONS] = {}, *option = options;
	/* With the dash, a word that is no option is returned as option 1. */
	char letters[4 * MOST_OPTIONS] = "-:", *end = letters + 2;
	int count = 0, enough = trial || command == &lcdctl ? 1 : command->runs_program ? 2 : argc;

	add_flags(lcdctl.flags, &option, &end);
	if (command != &lcdctl)
		add_flags(command->flags, &option, &end);

	for (optind = 0; optind < argc && count < enough;) {
		const char *word = argv[optind ?: 1];
		int letter;

		if (optind && is_negative_number(word)) {
			words[count++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, letters, options, NULL);
		if (letter == -1)
			break;
		if (letter == 1)
			words[count++] = optarg;
		else if (!trial)
			take_option(command, letter, word);
		else if (letter == '?')
			return 0;
	}

	while (optind < argc)
		words[count++] = argv[optind++];
	words[count] = NULL;
	return count;
}

int main(int argc, char **argv)
{
	const struct command *command = &lcdctl;
	char **words = alloca((argc + 1) * sizeof(*words));
	int count, status;

	/* Which word is the command depends on the options before it, so each command tries. */
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (parse(commands[i], argc, argv, words, true) &&
		    !strcmp(*words, commands[i]->name))
			command = commands[i];

	count = parse(command, argc, argv, words, false);
	if (!count) {
		print_help(stderr, command);
		return EXIT_USAGE;
	}
	if (command == &lcdctl)
		errx(EXIT_USAGE, "no command '%s'; try 'lcdctl --help'", *words);
	if (count - 1 < command->fewest || count - 1 > command->most)
		errx(EXIT_USAGE, "%s takes %s", command->name, command->usage ?: "no arguments");

	status = command->run(count - 1, words + 1);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return status;
}
