// SPDX-License-Identifier: GPL-2.0
/* Prints the problems that "lcdctl doctor" finds, and remembers that there were some. */
#include <stdarg.h>

#include "doctor.h"

static bool has_problems;

void problem(const char *format, ...)
{
	va_list arguments;

	has_problems = true;
	fputs("PROBLEM: ", stdout);
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	putchar('\n');
}

bool found_problems(void)
{
	return has_problems;
}
