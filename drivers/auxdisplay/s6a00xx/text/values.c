// SPDX-License-Identifier: GPL-2.0
/* Parses the values of attributes. Each @buf ends in a NUL after @len bytes. */
#include "values.h"

/* The kernel's parsers would stop at a NUL or a newline and ignore the rest. */
static bool is_one_line(const char *buf, size_t len)
{
	size_t line = strchrnul(buf, '\n') - buf;

	return line == len || (line == len - 1 && buf[line] == '\n');
}

int s6a00xx_parse_number(const char *buf, size_t len, unsigned int low, unsigned int high,
			 unsigned int *value)
{
	int ret;

	if (!is_one_line(buf, len))
		return -EINVAL;

	ret = kstrtouint(buf, 10, value);
	if (ret)
		return ret;

	if (*value < low || *value > high)
		return -ERANGE;

	return 0;
}

/* Numbers are not passed to kstrtobool(), which would read "0x1" as off by its first character. */
int s6a00xx_parse_switch(const char *buf, size_t len, unsigned int *value)
{
	bool on;

	if (!isalpha(buf[0]))
		return s6a00xx_parse_number(buf, len, 0, 1, value);
	if (!is_one_line(buf, len) || kstrtobool(buf, &on))
		return -EINVAL;

	*value = on;
	return 0;
}

int s6a00xx_parse_list(const char *buf, size_t len, unsigned long *bits, unsigned int count)
{
	int ret;

	if (!is_one_line(buf, len))
		return -EINVAL;

	ret = bitmap_parselist(buf, bits, count);
	if (ret == -EOVERFLOW)
		return -ERANGE;

	return ret;
}
