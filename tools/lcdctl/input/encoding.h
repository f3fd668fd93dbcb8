/* SPDX-License-Identifier: GPL-2.0 */
/* Recognises UTF-16 and UTF-32, and turns them into UTF-8. */
#ifndef ENCODING_H
#define ENCODING_H

#include "text.h"

struct encoding {
	size_t unit;	/* bytes in a code unit: 1, 2 or 4; 0 if that is not known */
	bool big_endian;
};

/* @bytes are the start of the input. This goes only by a byte-order mark. */
struct encoding marked_encoding(const u8 *bytes, size_t len);
/* Where there is no mark, this guesses. With @has_glyphs, a zero byte may be glyph 0. */
struct encoding detect_encoding(const u8 *bytes, size_t len, bool has_glyphs);

/*
 * Appends UTF-8 at *@out and advances that; it needs room for twice @len. Returns how many of
 * @bytes were used, without an incomplete last character; or -EILSEQ.
 */
int convert_to_utf8(struct encoding encoding, const u8 *bytes, size_t len, u8 **out);

#endif /* ENCODING_H */
