// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "reader.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define END_OF_DOS_FILE	0x1a
#define NEXT_LINE	0x85
#define LINE_SEPARATOR	0x2028
#define PARAGRAPH_END	0x2029
#define BYTE_ORDER_MARK	0xfeff
#define DROPPED		(-3)

struct reader reader_of(const char *text, ssize_t len, unsigned int flags)
{
	const u8 *bytes = (const u8 *)text, *end = bytes + length_of(text, len);

	return (struct reader){ .next = bytes, .end = end, .flags = flags };
}

/* Returns @c as the caller gets it, or DROPPED. */
static int tidy(struct reader *reader, wchar_t c)
{
	bool after_return = reader->after_return;

	if (c == BYTE_ORDER_MARK || c == SHIFT_OUT || c == SHIFT_IN ||
	    (c == END_OF_DOS_FILE && reader->next == reader->end))
		return DROPPED;

	reader->after_return = c == '\r';
	if (c == '\n' && after_return)
		return DROPPED;
	if (c == '\t')
		return reader->flags & READ_TABS ? c : ' ';
	if (c == '\f' && reader->flags & READ_FORM_FEEDS)
		return c;

	if (c == '\n' || c == '\r' || c == '\f' || c == NEXT_LINE || c == LINE_SEPARATOR ||
	    c == PARAGRAPH_END) {
		reader->lines++;
		return '\n';
	}

	if (!s6a00xx_is_control(c))
		return c;
	if (c < ' ' && !(reader->flags & READ_LENIENT))
		reader->refused = c;

	return DROPPED;
}

/* Returns the bytes in the next character, or 0 if more must be read first. */
static size_t peek(const struct reader *reader, wchar_t *c)
{
	size_t left = reader->end - reader->next;

	/* DOS's end mark is dropped only if nothing follows it. */
	if (!left || (left == 1 && *reader->next == END_OF_DOS_FILE && reader->goes_on))
		return 0;

	return decode_char(reader->next, left, reader->goes_on, c);
}

int reader_next(struct reader *reader)
{
	int result = DROPPED;

	while (result == DROPPED) {
		const u8 *first = reader->next;
		wchar_t c;
		size_t len = peek(reader, &c);

		if (reader->refused || (!len && !reader->goes_on))
			return READ_END;
		if (!len && !reader->refill)
			return READ_NEEDS_REFILL;

		reader->next += len;
		if (!len)
			reader->refill(reader);
		else if (s6a00xx_terminal_read(&reader->terminal, first, reader->end) ==
			 S6A00XX_IS_TEXT)
			result = tidy(reader, c);
	}

	return result;
}

/* Reading on keeps a program that writes the input from dying of SIGPIPE. */
bool reader_skip_rest(struct reader *reader)
{
	bool has_text = false;

	for (int c; (c = reader_next(reader)) >= 0;)
		has_text |= c != ' ' && c != '\n';

	return has_text;
}

struct text reader_take(struct reader *reader, size_t most)
{
	/* @most may be large, but memory pages that stay untouched cost nothing. */
	wchar_t *chars = calloc(most + 1, sizeof(*chars));
	size_t len = 0;

	for (int c; chars && len < most && (c = reader_next(reader)) >= 0;)
		chars[len++] = c;

	return (struct text){ chars, len };
}
