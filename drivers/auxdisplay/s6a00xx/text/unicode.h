/* SPDX-License-Identifier: GPL-2.0 */
/* Which character some bytes stand for, and which cells it takes. The tools share this. */
#ifndef S6A00XX_UNICODE_H
#define S6A00XX_UNICODE_H

#include "env.h"

/* Characters 0 to 7 stand for the custom glyphs. */
#define S6A00XX_MAX_GLYPHS	8
#define S6A00XX_MAX_CHAR_BYTES	4
#define S6A00XX_MAX_CHAR_CELLS	2

/* An emoji may be several characters. The kind that came last decides what may join it. */
enum s6a00xx_cluster {
	S6A00XX_AFTER_TEXT,
	S6A00XX_AFTER_EMOJI,
	S6A00XX_AFTER_JOINER,
	S6A00XX_AFTER_HALF_FLAG,
};

static inline bool s6a00xx_within(u32 c, u32 first, u32 last)
{
	return c >= first && c <= last;
}

/* False for UTF-16's surrogates, and beyond the end of Unicode. */
static inline bool s6a00xx_is_character(u32 c)
{
	return c <= 0x10ffff && !s6a00xx_within(c, 0xd800, 0xdfff);
}

static inline bool s6a00xx_is_control(u32 c)
{
	return s6a00xx_within(c, S6A00XX_MAX_GLYPHS, 0x1f) || s6a00xx_within(c, 0x7f, 0x9f);
}

/* A combining accent, which belongs to the letter before it. */
static inline bool s6a00xx_is_accent(u32 c)
{
	return s6a00xx_within(c, 0x0300, 0x036f);
}

/*
 * True from the space up to Cyrillic's U+0482, except for controls and accents. Such a
 * character takes one cell and joins nothing, so it needs no s6a00xx_cells_of().
 */
static inline bool s6a00xx_is_simple(u32 c)
{
	return s6a00xx_within(c, ' ', '~') ||
	       (s6a00xx_within(c, 0xa0, 0x482) && !s6a00xx_is_accent(c));
}

/* Returns the length of the UTF-8 character that starts with @byte, or 0 if none does. */
static __always_inline unsigned int s6a00xx_utf8_length(u8 byte)
{
	if (byte < 0x80)
		return 1;
	if (!s6a00xx_within(byte, 0xc2, 0xf4))
		return 0;

	return 2 + (byte >= 0xe0) + (byte >= 0xf0);
}

static inline bool s6a00xx_is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* A quick s6a00xx_decode_utf8() for most alphabets. Returns false for all but two-byte forms. */
static inline bool s6a00xx_decode_two_bytes(const u8 *bytes, size_t len, u32 *c)
{
	if (!s6a00xx_within(bytes[0], 0xc2, 0xdf) || len < 2 || !s6a00xx_is_continuation(bytes[1]))
		return false;

	*c = (bytes[0] & 0x1f) << 6 | (bytes[1] & 0x3f);
	return true;
}

/**
 * s6a00xx_decode_utf8() - reads the character that some bytes start with
 * @bytes: the bytes
 * @len: how many there are; at least 1
 * @c: gets the character
 *
 * Return: its length in bytes, -EAGAIN if it needs more than @len, or -EILSEQ if
 * the bytes are not UTF-8.
 */
static inline int s6a00xx_decode_utf8(const u8 *bytes, size_t len, u32 *c)
{
	/* A character must not be written with more bytes than it needs. */
	static const u32 lowest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	unsigned int length = s6a00xx_utf8_length(bytes[0]), i;
	u32 value = bytes[0] & 0xff >> length;

	if (!length)
		return -EILSEQ;

	for (i = 1; i < length; i++) {
		if (i == len)
			return -EAGAIN;
		if (!s6a00xx_is_continuation(bytes[i]))
			return -EILSEQ;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	if (value < lowest[length] || !s6a00xx_is_character(value))
		return -EILSEQ;

	*c = value;
	return length;
}

u32 s6a00xx_from_windows_1252(u8 byte);
unsigned int s6a00xx_split_kana(u32 c, u32 parts[S6A00XX_MAX_CHAR_CELLS]);
unsigned int s6a00xx_cells_of(u32 c, enum s6a00xx_cluster *cluster,
			      u32 cells[S6A00XX_MAX_CHAR_CELLS]);

#endif /* S6A00XX_UNICODE_H */
