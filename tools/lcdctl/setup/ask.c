// SPDX-License-Identifier: GPL-2.0
/* Questions on the terminal. */
#include <ctype.h>
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "util.h"

#define TEXT_COLUMNS	78

/* Signals come only inside ppoll(), so this needs no further care. */
static int caught;
static sigset_t usual_mask;

static void note_signal(int number)
{
	caught = number;
}

/* A signal in the middle of a change would leave half of it, with no way back noted. */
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

	for (text += strspn(text, "\n "); *text; text += strspn(text, "\n ")) {
		size_t len = strcspn(text, "\n ");

		if (column && column + 1 + len > TEXT_COLUMNS) {
			putchar('\n');
			column = 0;
		}
		column += printf("%s%.*s", column ? " " : "", (int)len, text);
		text += len;
	}
}

void say(const char *pattern, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, pattern);
	if (vasprintf(&text, pattern, arguments) < 0)
		err(EXIT_FAILURE, NULL);
	va_end(arguments);

	print_wrapped(text);
	putchar('\n');
}

static const char *read_answer(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char line[128], c = '\0';
	size_t len = 0;

	printf(" ");
	fflush(stdout);
	while (c != '\n') {
		ppoll(&input, 1, NULL, &usual_mask);
		if (caught || read(STDIN_FILENO, &c, 1) != 1)
			stop();
		if (len < sizeof(line) && (len || !isspace((unsigned char)c)))
			line[len++] = c;
	}

	while (len && isspace((unsigned char)line[len - 1]))
		len--;
	return format("%.*s", (int)len, line);
}

const char *ask_text(const char *question)
{
	print_wrapped(question);
	return read_answer();
}

bool ask_yes(const char *question, bool usual)
{
	putchar('\n');
	for (;;) {
		const char *answer = ask_text(format("%s [%s]", question, usual ? "Y/n" : "y/N"));

		if (!*answer)
			return usual;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		say("Please type y or n.");
	}
}

int ask_number(const char *question, int low, int high, int usual)
{
	if (usual != NO_DEFAULT)
		question = format("%s [%d]", question, usual);

	for (;;) {
		const char *answer = ask_text(question);
		char *end;
		long number = strtol(answer, &end, 10);

		if (!*answer && usual != NO_DEFAULT)
			return usual;
		if (*answer && !*end && number >= low && number <= high)
			return number;
		say("Please type a number from %d to %d.", low, high);
	}
}

int ask_choice(const char *question, const char *const *choices, int count, int usual)
{
	putchar('\n');
	say("%s", question);
	for (int i = 0; i < count; i++)
		printf("  %2d) %s\n", i + 1, choices[i]);

	return ask_number("Type its number:", 1, count, usual) - 1;
}
