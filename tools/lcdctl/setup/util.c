// SPDX-License-Identifier: GPL-2.0
/* Strings and arrays. Running out of memory ends the program. */
#include <stdarg.h>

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

void append_string(const char **text, const char *more)
{
	*text = format("%s%s", *text ?: "", more);
}

void *grow(void *array, size_t count, size_t size)
{
	char *larger = reallocarray(array, count + 1, size);

	if (!larger)
		err(EXIT_FAILURE, NULL);

	memset(larger + count * size, 0, size);
	return larger;
}

void *keep(const void *thing, size_t size)
{
	return memcpy(grow(NULL, 0, size), thing, size);
}

bool starts_with(const char *string, const char *start)
{
	return !strncmp(string, start, strlen(start));
}

const char *last_name(const char *path)
{
	return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

void *push(void *array, const void *item)
{
	const void **items = array;
	size_t count = 0;

	while (items && items[count])
		count++;
	items = grow(items, count + 1, sizeof(*items));
	items[count] = item;

	return items;
}

const char **split(const char *text, const char *separators)
{
	const char **parts = push(NULL, NULL);

	for (char *rest = format("%s", text ?: ""), *part; (part = strsep(&rest, separators));)
		if (*part)
			parts = push(parts, part);

	return parts;
}

const char *name_of(const char *item)
{
	return format("%.*s", (int)strcspn(item, "="), item);
}

const char *value_of(const char *item)
{
	return (strchr(item, '=') ?: "=") + 1;
}

const char *value_in(const char *list, const char *item)
{
	size_t len = strcspn(item, "=");

	for (; list && *list; list += strcspn(list, ","), list += *list == ',')
		if (len && len == strcspn(list, ",=") && !strncasecmp(list, item, len))
			return value_of(format("%.*s", (int)strcspn(list, ","), list));

	return NULL;
}

long number_in(const char *list, const char *item, long fallback)
{
	return value_in(list, item) ? strtol(value_in(list, item), NULL, 0) : fallback;
}

bool is_among(const char *name, const char *list)
{
	return name && !strchr(name, '=') && value_in(list, name);
}

void remove_from(const char **list, const char *item)
{
	const char **old = split(*list, ",");

	for (*list = ""; *old; old++)
		if (!value_in(*old, item))
			append(list, "%s,", *old);
}

void set_in(const char **list, const char *items)
{
	for (const char **item = split(items, ","); *item; item++) {
		remove_from(list, *item);
		append(list, "%s,", *item);
	}
}
