// SPDX-License-Identifier: GPL-2.0
/* What the driver and charlcd need of a kernel, for one thread and no panel. */
#include <linux/string.h>

#include "lib/kstrtox.h"

/* The rest of lib/string.c would displace the sanitizer's own string functions. */
#ifndef __HAVE_ARCH_MEMSET32
void *memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		words[count] = value;

	return words;
}
#endif

/* For charlcd's gotos. lib/vsprintf.c, which has their parser, would displace printf(). */
unsigned long parse_leading_number(const char *digits, char **end, unsigned int base)
{
	unsigned long long value;

	*end = (char *)digits + (_parse_integer(digits, base, &value) & ~KSTRTOX_OVERFLOW);
	return value;
}

void *memchr_inv(const void *start, int byte, size_t len)
{
	for (; len--; start++)
		if (*(const u8 *)start != byte)
			return (void *)start;

	return NULL;
}
