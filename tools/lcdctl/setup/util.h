/* SPDX-License-Identifier: GPL-2.0 */
/* Strings and arrays. The program is short-lived, so it frees none of them. */
#ifndef SETUP_UTIL_H
#define SETUP_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* As printf(), but into a new string. */
[[gnu::format(printf, 1, 2)]]
char *format(const char *pattern, ...);
/* Makes room for one more element after the @count that are there, and fills it with zeros. */
void *grow(void *array, size_t count, size_t size);
/* What is printed to it is in @bytes and @len once it is closed. */
FILE *open_string(char **bytes, size_t *len);
bool starts_with(const char *string, const char *start);

#endif /* SETUP_UTIL_H */
