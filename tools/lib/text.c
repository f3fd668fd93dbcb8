// SPDX-License-Identifier: GPL-2.0
/* Decodes, cuts and encodes text. What takes a cell is up to the driver's text/unicode.c. */
#include "text.h"

size_t decode_char(const u8 *bytes, size_t len, bool more_may_come, wchar_t *c)
{
	u32 value;
	int used = s6a00xx_decode_utf8(bytes, len, &value);

	if (used == -EAGAIN && more_may_come)
		return 0;

	*c = used > 0 ? value : s6a00xx_from_windows_1252(*bytes);
	return used > 0 ? used : 1;
}

size_t encode_char(wchar_t c, u8 bytes[S6A00XX_MAX_CHAR_BYTES])
{
	size_t len = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;

	bytes[0] = len == 1 ? c : 0xff00 >> len | c >> 6 * (len - 1);
	for (size_t i = 1; i < len; i++)
		bytes[i] = 0x80 | (c >> 6 * (len - 1 - i) & 0x3f);

	return len;
}

size_t cells_of(wchar_t c, enum s6a00xx_cluster *cluster)
{
	u32 cells[S6A00XX_MAX_CHAR_CELLS];

	if (s6a00xx_is_simple(c)) {
		*cluster = S6A00XX_AFTER_TEXT;
		return 1;
	}

	return s6a00xx_cells_of(c, cluster, cells);
}

struct text take_chars(struct text *text, size_t len)
{
	struct text head = { text->chars, len };

	text->chars += len;
	text->len -= len;
	return head;
}

struct text take_cells(struct text *text, size_t cells)
{
	enum s6a00xx_cluster cluster = S6A00XX_AFTER_TEXT;
	size_t len = 0, used = 0;

	while (len < text->len && (used += cells_of(text->chars[len], &cluster)) <= cells)
		len++;

	return take_chars(text, len);
}

struct text take_until(struct text *text, wchar_t separator)
{
	const wchar_t *end = wmemchr(text->chars, separator, text->len);
	struct text head = take_chars(text, end ? (size_t)(end - text->chars) : text->len);

	take_chars(text, end ? 1 : 0);
	return head;
}

struct text trim_end(struct text text)
{
	while (text.len && (text.chars[text.len - 1] == ' ' || text.chars[text.len - 1] == '\n'))
		text.len--;

	return text;
}

size_t count_cells(struct text text)
{
	enum s6a00xx_cluster cluster = S6A00XX_AFTER_TEXT;
	size_t cells = 0;

	for (size_t i = 0; i < text.len; i++)
		cells += cells_of(text.chars[i], &cluster);

	return cells;
}

void add_bytes(struct buffer *buffer, const void *bytes, size_t len)
{
	buffer->overflowed |= buffer->len + len >= sizeof(buffer->bytes);
	if (!buffer->overflowed) {
		memcpy(buffer->bytes + buffer->len, bytes, len);
		buffer->len += len;
	}
}

void add_char(struct buffer *buffer, wchar_t c, size_t times)
{
	u8 bytes[S6A00XX_MAX_CHAR_BYTES];
	size_t len = encode_char(c, bytes);

	while (times--)
		add_bytes(buffer, bytes, len);
}

void add_text(struct buffer *buffer, struct text text)
{
	enum s6a00xx_cluster cluster = S6A00XX_AFTER_TEXT;

	for (size_t i = 0; i < text.len; i++)
		if (cells_of(text.chars[i], &cluster) || i < LONGEST_ROW)
			add_char(buffer, text.chars[i], 1);
}

void output_add(struct output *output, const void *bytes, size_t len)
{
	if (output->len < output->size) {
		size_t room = output->size - output->len - 1;

		*(char *)mempcpy(output->bytes + output->len, bytes, MIN(len, room)) = '\0';
	}
	output->len += len;
}
