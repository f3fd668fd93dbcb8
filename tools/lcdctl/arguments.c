// SPDX-License-Identifier: GPL-2.0
/* Reads the numbers on the command line. A bad one ends the program with a usage error. */
#include <err.h>
#include <stdlib.h>

#include "lcdctl.h"

double parse_number(const char *what, const char *word, double low, double high)
{
	char *end;
	double value = strtod(word, &end);

	if (end == word || *end || !(value >= low && value <= high))
		errx(EXIT_USAGE, "%s must be a number from %g to %g, not '%s'", what, low, high,
		     word);

	return value;
}

int parse_integer(const char *what, const char *word, int low, int high)
{
	char *end;
	long value = strtol(word, &end, 10);

	if (end == word || *end || value < low || value > high)
		errx(EXIT_USAGE, "%s must be a whole number from %d to %d, not '%s'", what, low,
		     high, word);

	return value;
}
