// SPDX-License-Identifier: GPL-2.0
/* How the values of knobs are spelled. sscanf() would add 80 KiB to a static program. */
#include "lcd.h"

#define BLANKS	" \t\n"

static const char * const cursor_styles[] = { "off", "line", "blink", NULL };

int index_among(const char *word, const char * const *words)
{
	for (int i = 0; words[i]; i++)
		if (!strcmp(words[i], word))
			return i;

	return -EINVAL;
}

bool copy_as_string(char string[VALUE_SIZE], const char *value, size_t len)
{
	len -= len && value[len - 1] == '\n';
	*(char *)mempcpy(string, value, len) = '\0';
	return strlen(string) == len;
}

const char *scan_numbers(const char *text, unsigned long *numbers, int count)
{
	for (char *end; count--; text = end) {
		*numbers++ = strtoul(text, &end, 10);
		if (!isdigit((u8)text[strspn(text, BLANKS)]))
			return NULL;
	}

	return text + strspn(text, BLANKS);
}

int number_after(const char *prefix, const char *name)
{
	const char *digits = strncmp(name, prefix, strlen(prefix)) ? "" : name + strlen(prefix);
	size_t len = strspn(digits, "0123456789");

	return len && len < 10 && !digits[len] ? atoi(digits) : -1;
}

int parse_slots(const char *list)
{
	int slots = 0;

	for (char *end; *list && *list != '\n'; list = end + (*end == ',')) {
		unsigned long first = strtoul(list, &end, 10);
		unsigned long last = *end == '-' ? strtoul(end + 1, &end, 10) : first;

		if (!isdigit((u8)*list) || last < first)
			return -EINVAL;
		if (last >= S6A00XX_MAX_GLYPHS)
			return -ERANGE;
		slots |= (2 << last) - (1 << first);
	}

	return slots;
}

int print_bit_list(char value[SHORT_VALUE], unsigned int bits)
{
	int len = 0;

	for (int i = 0; bits >> i; i++) {
		bool after_one = bits << 1 & 1 << i, before_one = bits >> 1 & 1 << i;

		/* Of a run of ones, only the ends are written. */
		if (bits & 1 << i && !(after_one && before_one))
			len += sprintf(value + len, "%s%d", after_one ? "-" : len ? "," : "", i);
	}

	return len + sprintf(value + len, "\n");
}

int parse_cursor(const char *value, unsigned long position[2])
{
	const char *after_position = scan_numbers(value, position, 2);
	int style = index_among(after_position ?: value, cursor_styles);

	return (style == S6A00XX_CURSOR_OFF) == !after_position ? style : -EINVAL;
}

int print_cursor(char value[SHORT_VALUE], const struct s6a00xx_frame *frame)
{
	if (frame->cursor_style == S6A00XX_CURSOR_OFF)
		return sprintf(value, "off\n");

	return sprintf(value, "%u %u %s\n", frame->cursor_row, frame->cursor_column,
		       cursor_styles[frame->cursor_style]);
}
