// SPDX-License-Identifier: GPL-2.0
/* Reads the encodings that people save text in. iconv is no help: a static program has none. */
#include "encoding.h"

#define BYTE_ORDER_MARK	0xfeff
#define HIGH_SURROGATES	0xd800
#define LOW_SURROGATES	0xdc00
#define SURROGATE_BITS	0x3ff
#define FEWEST_LETTERS	4

static u32 unit_at(struct encoding encoding, const u8 *bytes)
{
	u32 value = 0;

	for (size_t i = 0; i < encoding.unit; i++)
		value = value << 8 | bytes[encoding.big_endian ? i : encoding.unit - 1 - i];

	return value;
}

/*
 * Text with glyph 0 in every other cell has its zero bytes where UTF-16 has. So it counts as
 * UTF-16 only if it then has several letters or digits, or one and a line end. A big-endian LF
 * does not count, since a line that ends in glyph 0 has the same bytes.
 */
static bool reads_as_words(struct encoding encoding, const u8 *bytes, size_t len)
{
	bool has_line_end = false;
	size_t letters = 0;

	for (size_t i = 0; i < len; i += encoding.unit) {
		u32 c = unit_at(encoding, bytes + i);

		if (c < S6A00XX_MAX_GLYPHS)
			return false;
		letters += isascii(c) && isalnum(c);
		has_line_end |= c == '\r' || (c == '\n' && !encoding.big_endian);
	}

	return letters >= (has_line_end ? 1 : FEWEST_LETTERS);
}

struct encoding marked_encoding(const u8 *bytes, size_t len)
{
	static const struct encoding wide[] = {
		{ 4, false }, { 4, true }, { 2, false }, { 2, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wide); i++)
		if (len >= wide[i].unit && unit_at(wide[i], bytes) == BYTE_ORDER_MARK)
			return wide[i];

	return (struct encoding){ .unit = len >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3) ? 1 : 0 };
}

struct encoding detect_encoding(const u8 *bytes, size_t len, bool has_glyphs)
{
	struct encoding marked = marked_encoding(bytes, len);
	struct encoding narrow = { .unit = 1 }, wide = { .unit = 2 };
	size_t zeros[2] = {};

	if (marked.unit)
		return marked;

	/* Without a byte-order mark, UTF-16 shows by the zeros in every other byte. */
	for (size_t i = 0; i < len; i++)
		zeros[i % 2] += !bytes[i];

	wide.big_endian = zeros[0] > zeros[1];
	if (len < 4 || len % 2 || zeros[!wide.big_endian] <= len / 4 + zeros[wide.big_endian])
		return narrow;

	return !has_glyphs || reads_as_words(wide, bytes, len) ? wide : narrow;
}

int convert_to_utf8(struct encoding encoding, const u8 *bytes, size_t len, u8 **out)
{
	size_t used;

	if (encoding.unit == 1) {
		*out = mempcpy(*out, bytes, len);
		return len;
	}

	for (used = 0; len - used >= encoding.unit; used += encoding.unit) {
		u32 c = unit_at(encoding, bytes + used), low;

		if (encoding.unit == 2 && (c & ~SURROGATE_BITS) == HIGH_SURROGATES) {
			if (len - used < 2 * encoding.unit)
				break;

			used += encoding.unit;
			low = unit_at(encoding, bytes + used);
			if ((low & ~SURROGATE_BITS) == LOW_SURROGATES)
				c = 0x10000 + ((c & SURROGATE_BITS) << 10 | (low & SURROGATE_BITS));
		}
		if (!s6a00xx_is_character(c))
			return -EILSEQ;

		*out += encode_char(c, *out);
	}

	return used;
}
