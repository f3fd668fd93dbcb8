/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's text/env.h takes from the kernel, beyond the little that ../env.h has. */
#ifndef VIRTUAL_SHIMS_H
#define VIRTUAL_SHIMS_H

#include <assert.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/param.h>

#include "../env.h"

typedef uint16_t u16;

#define __cold
#define min				MIN
#define max				MAX
#define min_t(type, a, b)		MIN((type)(a), (type)(b))
#define clamp_val(value, low, high)	MIN(MAX(value, low), high)

#define BIT(bit)			(1UL << (bit))
#define GENMASK(high, low)		((2UL << (high)) - BIT(low))
#define DECLARE_BITMAP(name, bits)	unsigned long name[howmany(bits, LONG_BIT)]
#define hweight8(byte)			__builtin_popcount((u8)(byte))
#define __fls(word)			(LONG_BIT - 1 - __builtin_clzl(word))

#define for_each_set_bit(bit, map, size) \
	for (unsigned int *at = memset(&(bit), 0, sizeof(*at)); next_set_bit(at, map, size); ++*at)

/* libc's versions follow the program's locale, in which tolower('I') may not be 'i'. */
#undef isupper
#undef tolower
#define isupper(c)			((unsigned int)(c) - 'A' < 26)
#define tolower(c)			ascii_lower(c)

static inline int ascii_lower(int c)
{
	return isupper(c) ? c - 'A' + 'a' : c;
}

static inline bool test_bit(unsigned int bit, const unsigned long *map)
{
	return map[bit / LONG_BIT] & BIT(bit % LONG_BIT);
}

/* Moves @bit on to the first that is set, and returns whether there is one below @size. */
static inline bool next_set_bit(unsigned int *bit, const unsigned long *map, unsigned int size)
{
	while (*bit < size && !test_bit(*bit, map))
		++*bit;

	return *bit < size;
}

static inline void __assign_bit(unsigned int bit, unsigned long *map, bool value)
{
	if (test_bit(bit, map) != value)
		map[bit / LONG_BIT] ^= BIT(bit % LONG_BIT);
}

static inline void __set_bit(unsigned int bit, unsigned long *map)
{
	__assign_bit(bit, map, true);
}

static inline bool __test_and_set_bit(unsigned int bit, unsigned long *map)
{
	bool was_set = test_bit(bit, map);

	__set_bit(bit, map);
	return was_set;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline const void *memchr_inv(const void *bytes, int usual, size_t len)
{
	for (const u8 *byte = bytes; len--; byte++)
		if (*byte != usual)
			return byte;

	return NULL;
}

#define sysfs_match_string(words, line) \
	virtual_find_word(words, sizeof(words) / sizeof(char *), line)

/* shims.c. A @line may end in a newline. */
int virtual_find_word(const char * const *words, size_t count, const char *line);
int kstrtouint(const char *line, unsigned int base, unsigned int *value);
int kstrtobool(const char *line, bool *value);
int bitmap_parselist(const char *line, unsigned long *map, unsigned int size);
int hex2bin(u8 *bytes, const char *digits, size_t count);
int utf32_to_utf8(u32 c, u8 *bytes, int room);

#endif /* VIRTUAL_SHIMS_H */
