/* SPDX-License-Identifier: GPL-2.0 */
/* Strings and arrays. The program is short-lived, so it frees none of them. */
#ifndef SETUP_UTIL_H
#define SETUP_UTIL_H

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#endif

/* As printf(), but into a new string. */
[[gnu::format(printf, 1, 2)]]
char *format(const char *pattern, ...);
/* The same, at the end of @text, which may start as NULL. */
#define append(text, ...)	append_string(text, format(__VA_ARGS__))
void append_string(const char **text, const char *more);
/* Makes room for one more element after the @count that are there, and fills it with zeros. */
void *grow(void *array, size_t count, size_t size);
/* Returns a copy that lasts. */
void *keep(const void *thing, size_t size);
bool starts_with(const char *string, const char *start);
/* Returns what follows the last slash. */
const char *last_name(const char *path);
/* Adds a pointer to an array that ends with NULL, or that is NULL so far. Returns the array. */
void *push(void *array, const void *item);
/* Returns the parts of @text that are not empty, and then NULL. @text may be NULL too. */
const char **split(const char *text, const char *separators);

/* A list has items NAME or NAME=VALUE, parted by commas, or is NULL. Names match in any case. */
const char *name_of(const char *item);
const char *value_of(const char *item);
/* Returns the value, "" if there is none, or NULL if no item has the name that @item has. */
const char *value_in(const char *list, const char *item);
long number_in(const char *list, const char *item, long fallback);
/* Tells whether @name, which may be NULL, is the name of an item. */
bool is_among(const char *name, const char *list);
void remove_from(const char **list, const char *item);
/* Puts each of the @items at the end, in place of any that has its name. */
void set_in(const char **list, const char *items);

#endif /* SETUP_UTIL_H */
