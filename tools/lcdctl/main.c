// SPDX-License-Identifier: GPL-2.0
/* lcdctl: finds the command, and runs it or gives its help. */
#include "lcdctl.h"

static const struct command *const commands[] = {
	&print_command, &page_command, &marquee_command, &bar_command, &big_command,
	&clear_command, &notify_command, &layer_command, &light_command, &reset_command,
	&glyph_command, &keys_command, &show_command, &get_command, &set_command, &save_command,
	&restore_command, &list_command, &setup_command, &doctor_command, &bare_lcdctl,
};

static void print_options(FILE *out, const struct command *command)
{
	for (const struct command_option *each = command->options; each->name; each++)
		fprintf(out, "  -%c, --%s %-*s %s\n", each->letter, each->name,
			18 - (int)strlen(each->name), each->value ?: "", each->help);
}

static void print_help(FILE *out, const struct command *command)
{
	if (command == &bare_lcdctl) {
		fputs("Usage: lcdctl COMMAND [OPTION...] [ARGUMENT...]\n\n", out);
		for (size_t i = 0; commands[i] != &bare_lcdctl; i++)
			fprintf(out, "  %-9s%s\n", commands[i]->name, commands[i]->summary);
		fputs("\nSee 'lcdctl COMMAND --help' and lcdctl(1). All commands take:\n", out);
	} else {
		fprintf(out, "Usage: lcdctl %s [OPTION...] %s\n%c%s.\n\n", command->name,
			command->usage ?: "", toupper(*command->summary), command->summary + 1);
		print_options(out, command);
	}

	print_options(out, &bare_lcdctl);
	if (command->most)
		fputs("\nRows count from 0. Put -- before text that starts with a dash.\n", out);
}

int main(int argc, char **argv)
{
	char **words = alloca((argc + 1) * sizeof(*words));
	const struct command *command;
	int count, status = EXIT_SUCCESS;
	const char *fault;

	/* Which word is the command depends on the options before it, so each command tries. */
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		command = commands[i];
		count = parse_command_line(command, argc, argv, words, &fault);
		if (count && !strcmp(*words, command->name))
			break;
	}

	if (option("help")) {
		print_help(stdout, command);
	} else if (option("version")) {
		printf("lcdctl (s6a00xx) %s\n", s6a00xx_version());
	} else if (fault) {
		errx(EXIT_USAGE, "%s", fault);
	} else if (!count) {
		print_help(stderr, command);
		status = EXIT_USAGE;
	} else if (command == &bare_lcdctl) {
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
