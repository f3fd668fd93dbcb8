// SPDX-License-Identifier: GPL-2.0
/* The kernel's helpers that the driver's code calls, made of libc and the library's own. */
#include <strings.h>

#include "../sysfs.h"
#include "../text.h"
#include "shims.h"

static bool is_line_end(const char *rest)
{
	return !*rest || !strcmp(rest, "\n");
}

int virtual_find_word(const char * const *words, size_t count, const char *line)
{
	for (size_t i = 0; i < count; i++)
		if (!strncmp(line, words[i], strlen(words[i])) &&
		    is_line_end(line + strlen(words[i])))
			return i;

	return -EINVAL;
}

int kstrtouint(const char *line, unsigned int base, unsigned int *value)
{
	char *rest;
	unsigned long long number = strtoull(line, &rest, base);

	if (!isdigit((u8)line[*line == '+']) || !is_line_end(rest))
		return -EINVAL;
	if (number > UINT_MAX)
		return -ERANGE;

	*value = number;
	return 0;
}

/* The first letter decides, as in "yes" and "false", or else the first two. */
int kstrtobool(const char *line, bool *value)
{
	*value = strspn(line, "1yYtT") || !strncasecmp(line, "on", 2);

	return *value || strspn(line, "0nNfF") || !strncasecmp(line, "of", 2) ? 0 : -EINVAL;
}

int bitmap_parselist(const char *line, unsigned long *map, unsigned int size)
{
	int bits = parse_slots(line);

	if (bits < 0)
		return bits;

	*map = bits;
	return *map >> size ? -ERANGE : 0;
}

int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	for (; count--; digits += 2) {
		if (!isxdigit((u8)digits[0]) || !isxdigit((u8)digits[1]))
			return -EINVAL;

		*bytes++ = strtoul((char []){ digits[0], digits[1], '\0' }, NULL, 16);
	}

	return 0;
}

int utf32_to_utf8(u32 c, u8 *bytes, int room)
{
	return room < S6A00XX_MAX_CHAR_BYTES ? -EOVERFLOW : (int)encode_char(c, bytes);
}
