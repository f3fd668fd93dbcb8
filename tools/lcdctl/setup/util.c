// SPDX-License-Identifier: GPL-2.0
/* Strings and arrays. Running out of memory ends the program. */
#include <err.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

char *format(const char *pattern, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, pattern);
	if (vasprintf(&string, pattern, arguments) < 0)
		err(EXIT_FAILURE, NULL);
	va_end(arguments);

	return string;
}

void *grow(void *array, size_t count, size_t size)
{
	char *larger = reallocarray(array, count + 1, size);

	if (!larger)
		err(EXIT_FAILURE, NULL);

	memset(larger + count * size, 0, size);
	return larger;
}

FILE *open_string(char **bytes, size_t *len)
{
	FILE *out = open_memstream(bytes, len);

	if (!out)
		err(EXIT_FAILURE, NULL);

	return out;
}

bool starts_with(const char *string, const char *start)
{
	return !strncmp(string, start, strlen(start));
}
