// SPDX-License-Identifier: GPL-2.0
/* Questions on the terminal. */
#include <poll.h>
#include <signal.h>

#include "talk.h"

#define TEXT_COLUMNS	78

/* Signals are delivered only inside ppoll(), so a plain int is safe. */
static int caught;
static sigset_t usual_mask;

static void note_signal(int number)
{
	caught = number;
}

/* A signal in the middle of a change would leave it half made, with no undo step noted. */
void hold_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	sigset_t held;

	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		sigaddset(&held, signals[i]);
		sigaction(signals[i], &(struct sigaction){ .sa_handler = note_signal }, NULL);
	}
	sigprocmask(SIG_BLOCK, &held, &usual_mask);
}

static void stop(void)
{
	printf("\nStopped. Everything is put back as it was.\n");
	exit(caught ? 128 + caught : EXIT_FAILURE);
}

void stop_if_interrupted(void)
{
	ppoll(NULL, 0, &(struct timespec){}, &usual_mask);
	if (caught)
		stop();
}

static void print_wrapped(const char *text)
{
	size_t column = 0;

	for (const char **word = split(text, "\n "); *word; word++) {
		if (column && column + 1 + strlen(*word) > TEXT_COLUMNS) {
			putchar('\n');
			column = 0;
		}
		column += printf("%s%s", column ? " " : "", *word);
	}
}

void say(const char *text)
{
	const char *command = strchr(text, '\t');

	print_wrapped(format("%.*s", (int)strcspn(text, "\t"), text));
	putchar('\n');
	if (command)
		printf("  %s\n", command + 1);
}

static const char *ask_text(const char *question)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	const char *line = "", **words;
	char c = '\0';

	print_wrapped(question);
	printf(" ");
	fflush(stdout);
	while (c != '\n') {
		ppoll(&input, 1, NULL, &usual_mask);
		if (caught || read(STDIN_FILENO, &c, 1) != 1)
			stop();
		append(&line, "%c", c);
	}

	/* Only a single word, whatever blanks it has round it, can be a valid answer. */
	words = split(line, " \t\r\n");
	return !*words ? "" : words[1] ? line : *words;
}

bool ask_yes(const char *question, enum usual_answer usual)
{
	static const char * const hints[] = { [NO_DEFAULT] = "y/n", [YES] = "Y/n", [NO] = "y/N" };

	putchar('\n');
	for (;;) {
		const char *answer = ask_text(format("%s [%s]", question, hints[usual]));

		if (!*answer && usual != NO_DEFAULT)
			return usual == YES;
		if (is_among(answer, "y,yes,n,no"))
			return is_among(answer, "y,yes");
		say("Please type y or n.");
	}
}

int ask_number(const char *question, int low, int high, int usual)
{
	if (usual >= low)
		question = format("%s [%d]", question, usual);

	for (;;) {
		const char *answer = ask_text(question);
		char *end;
		long number = strtol(answer, &end, 10);

		if (!*answer && usual >= low)
			return usual;
		if (*answer && !*end && number >= low && number <= high)
			return number;
		say(format("Please type a number from %d to %d.", low, high));
	}
}

int ask_choice(const char *question, const char *const *choices, bool first_is_usual)
{
	int count = 0;

	if (!choices[1])
		return 0;

	putchar('\n');
	say(question);
	for (; choices[count]; count++)
		printf("  %2d) %s\n", count + 1, choices[count]);

	return ask_number("Type its number:", 1, count, first_is_usual ? 1 : 0) - 1;
}
