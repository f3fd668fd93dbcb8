// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line. It works through sysfs, so /dev/lcd may be in use. */
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static const char help[] =
	"Usage: lcdctl [--panel N] COMMAND [OPTION...] [ARGUMENT...]\n"
	"\n"
	"  print [TEXT...]     show the text, or standard input\n"
	"      -w, --wrap          break long lines between words\n"
	"      -a, --align HOW     left, center or right\n"
	"      -r, --row N         start there, and leave the other rows alone\n"
	"  page [TEXT...]      wrap the text, or standard input, and show it a screen at a time\n"
	"      -S, --seconds S     for each screen; default 3\n"
	"      -n, --repeat N      default 0: until interrupted\n"
	"      -a, --align HOW     left, center or right\n"
	"      -r, --row N         start there, and leave the rows above alone\n"
	"  marquee [TEXT...]   scroll the text, or standard input, through a row\n"
	"      -r, --row N         default 0\n"
	"      -s, --speed N       cells a second; default 4\n"
	"      -n, --repeat N      default 0: until interrupted\n"
	"      -L, --lines         give each line its row; one that fits stays still\n"
	"      -f, --follow        take new text from standard input as it comes\n"
	"  bar [VALUE [MAX]]   draw a bar in a row, or one for each line of standard input\n"
	"      -r, --row N         default 0\n"
	"      -l, --label TEXT    put this before the bar\n"
	"  big [TEXT...]       show digits, ':', '.' and '-' over several rows\n"
	"      -H, --height N      2, 3 or 4 rows; default: down to the last\n"
	"      -a, --align HOW     left, center (the default) or right\n"
	"      -r, --row N         start there, and leave the other rows alone\n"
	"  clear               blank the text\n"
	"      -r, --row N         of that row only\n"
	"  light on|off|PERCENT|COLOUR\n"
	"                      switch, dim or colour the light: 40, red, '#ff8000'\n"
	"  reset               clear, free the glyphs, and go back to the saved settings\n"
	"  glyph SLOT [FILE]   load a glyph drawn as up to 8 lines of '#' and '.'\n"
	"  show                draw the screen and the settings\n"
	"  get [NAME]          print one setting, or all\n"
	"  set NAME VALUE      change a setting; a switch takes on and off\n"
	"  save                keep the settings and the light for each boot; needs root\n"
	"  restore             apply the saved settings, as udev does at boot\n"
	"  list                list the panels\n"
	"  setup               find a new panel, light it, and keep it after a reboot\n"
	"      -y, --yes           ask nothing: the one board that answers is the panel\n"
	"      -d, --dry-run       only show what would change\n"
	"      -b, --bus N         that I2C bus only; or gpio, or spi\n"
	"      -A, --address A     that I2C address, such as 0x27\n"
	"      -m, --module NAME   such as 1602, 2004 or grove\n"
	"      -B, --backpack NAME such as ywrobot, mjkdz, adafruit or plate\n"
	"  doctor              find why a panel is blank, and show a test pattern\n"
	"      -N, --no-pattern    leave the screen as it is\n"
	"\n"
	"  -p, --panel N       N, lcdN or a sysfs path; default: the one with /dev/lcd\n"
	"  -h, --help          this text; more in lcdctl(1)\n"
	"  -V, --version       the version\n"
	"\n"
	"Rows and slots count from 0. Put -- before text that starts with a dash.\n";

static const struct command {
	const char *name;
	int (*run)(const struct options *options);
	const char *options;
	int fewest, most;
	const char *arguments;
} commands[] = {
	{ "bar", command_bar, "rl", 0, 2, "VALUE and MAX at most" },
	{ "big", command_big, "Har", 0, INT_MAX, "" },
	{ "clear", command_clear, "r", 0, 0, "no arguments" },
	{ "doctor", command_doctor, "N", 0, 0, "no arguments" },
	{ "get", command_get, "", 0, 1, "one NAME at most" },
	{ "glyph", command_glyph, "", 1, 2, "SLOT [FILE]" },
	{ "light", command_light, "", 1, 1,
	  "on, off, a percentage or a colour; put quotes round '#rrggbb'" },
	{ "list", command_list, "", 0, 0, "no arguments" },
	{ "marquee", command_marquee, "rsnLf", 0, INT_MAX, "" },
	{ "page", command_page, "Snwar", 0, INT_MAX, "" },
	{ "print", command_print, "war", 0, INT_MAX, "" },
	{ "reset", command_reset, "", 0, 0, "no arguments" },
	{ "restore", command_restore, "", 0, 0, "no arguments" },
	{ "save", command_save, "", 0, 0, "no arguments" },
	{ "set", command_set, "", 2, 2, "NAME VALUE" },
	{ "setup", command_setup, "ydbAmB", 0, 0, "no arguments" },
	{ "show", command_show, "", 0, 0, "no arguments" },
	{ }
};

static const struct option long_options[] = {
	{ "address", required_argument, NULL, 'A' },
	{ "align", required_argument, NULL, 'a' },
	{ "backpack", required_argument, NULL, 'B' },
	{ "bus", required_argument, NULL, 'b' },
	{ "dry-run", no_argument, NULL, 'd' },
	{ "follow", no_argument, NULL, 'f' },
	{ "height", required_argument, NULL, 'H' },
	{ "help", no_argument, NULL, 'h' },
	{ "label", required_argument, NULL, 'l' },
	{ "lines", no_argument, NULL, 'L' },
	{ "module", required_argument, NULL, 'm' },
	{ "no-pattern", no_argument, NULL, 'N' },
	{ "panel", required_argument, NULL, 'p' },
	{ "repeat", required_argument, NULL, 'n' },
	{ "row", required_argument, NULL, 'r' },
	{ "seconds", required_argument, NULL, 'S' },
	{ "speed", required_argument, NULL, 's' },
	{ "version", no_argument, NULL, 'V' },
	{ "wrap", no_argument, NULL, 'w' },
	{ "yes", no_argument, NULL, 'y' },
	{ }
};

static enum alignment parse_alignment(const char *word)
{
	if (!strcmp(word, "left"))
		return ALIGN_LEFT;
	if (!strcmp(word, "right"))
		return ALIGN_RIGHT;
	if (strcmp(word, "center") && strcmp(word, "centre"))
		errx(EXIT_USAGE, "--align must be left, center or right, not '%s'", word);

	return ALIGN_CENTER;
}

static void take_option(struct options *options, int letter)
{
	switch (letter) {
	case 'A':
		options->address = optarg;
		break;
	case 'a':
		options->alignment = parse_alignment(optarg);
		break;
	case 'B':
		options->backpack = optarg;
		break;
	case 'b':
		options->bus = optarg;
		break;
	case 'd':
		options->dry_run = true;
		break;
	case 'f':
		options->follow = true;
		break;
	case 'H':
		options->height = parse_integer("--height", optarg, 2, MOST_ROWS);
		break;
	case 'h':
		fputs(help, stdout);
		exit(EXIT_SUCCESS);
	case 'L':
		options->lines = true;
		break;
	case 'l':
		options->label = optarg;
		break;
	case 'm':
		options->module = optarg;
		break;
	case 'N':
		options->no_pattern = true;
		break;
	case 'n':
		options->repeat = parse_integer("--repeat", optarg, 0, 1000000);
		break;
	case 'p':
		options->panel = optarg;
		break;
	case 'r':
		options->row = parse_integer("--row", optarg, 0, MOST_ROWS - 1);
		break;
	case 'S':
		options->seconds = parse_number("--seconds", optarg, 0.01, 86400);
		break;
	case 's':
		options->speed = parse_number("--speed", optarg, 0.1, 1000);
		break;
	case 'V':
		print_version();
		exit(EXIT_SUCCESS);
	case 'w':
		options->wrap = true;
		break;
	case 'y':
		options->yes = true;
		break;
	default:
		errx(EXIT_USAGE, "try 'lcdctl --help'");
	}
}

static bool is_negative_number(const char *word)
{
	return word[0] == '-' && word[1] && strchr("0123456789.,", word[1]);
}

/* The leading dash makes getopt_long() return each word that is no option as option 1. */
static const char *short_options(void)
{
	static char letters[2 * sizeof(long_options) / sizeof(*long_options)] = "-";
	char *next = letters + 1;

	for (const struct option *option = long_options; option->name; option++) {
		*next++ = option->val;
		if (option->has_arg)
			*next++ = ':';
	}

	return letters;
}

/* An abbreviation counts among the command's own options first, so that new ones spoil none. */
static int next_option(int argc, char **argv, const char *name)
{
	struct option own[ARRAY_SIZE(long_options)] = {}, *next = own;
	const struct command *command = commands;
	int letter, start = optind;

	while (command->name && strcmp(command->name, name))
		command++;
	for (const struct option *option = long_options; option->name; option++)
		if (strchr("hpV", option->val) || strchr(command->options ?: "", option->val))
			*next++ = *option;

	opterr = strncmp(argv[start], "--", 2);
	letter = getopt_long(argc, argv, short_options(), own, NULL);
	if (letter != '?' || opterr)
		return letter;

	opterr = 1;
	optind = start;
	return getopt_long(argc, argv, short_options(), long_options, NULL);
}

/* Options may stand anywhere. The other words are moved to the front of @argv. */
static void parse_command_line(int argc, char **argv, struct options *options, bool *given)
{
	options->words = argv + 1;
	while (optind < argc) {
		int letter;

		if (is_negative_number(argv[optind])) {
			options->words[options->count++] = argv[optind++];
			continue;
		}

		letter = next_option(argc, argv, options->count ? options->words[0] : "");
		if (letter == -1)
			break;

		if (letter == 1) {
			options->words[options->count++] = optarg;
		} else {
			take_option(options, letter);
			given[letter] = letter != 'p';
		}
	}

	while (optind < argc)
		options->words[options->count++] = argv[optind++];
	options->words[options->count] = NULL;
}

int main(int argc, char **argv)
{
	struct options options = { .row = WHOLE_SCREEN, .speed = 4, .seconds = 3 };
	const struct command *command = commands;
	bool given[CHAR_MAX] = {};
	int status;

	parse_command_line(argc, argv, &options, given);
	if (!options.count) {
		fputs(help, stderr);
		return EXIT_USAGE;
	}

	while (strcmp(command->name, *options.words))
		if (!(++command)->name)
			errx(EXIT_USAGE, "no command '%s'; try 'lcdctl --help'", *options.words);

	for (const struct option *option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s takes no --%s", command->name, option->name);

	options.count--;
	options.words++;
	if (options.count < command->fewest || options.count > command->most)
		errx(EXIT_USAGE, "%s takes %s", command->name, command->arguments);

	status = command->run(&options);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return status ? status : bus_status();
}
