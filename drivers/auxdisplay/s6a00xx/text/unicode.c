// SPDX-License-Identifier: GPL-2.0
/* Decodes characters, and cuts them into cells. The tools share this file: see env.h. */
#include "unicode.h"

#define JOINER			0x200d
#define FLAG			0x2691

#define FIRST_KANA		0x3040
#define LAST_KANA		0x30ff
#define COMBINING_VOICING	0x3099
#define COMBINING_RING		0x309a
#define KANA_VOICING		0x309b
#define KANA_RING		0x309c
/* Katakana are in the same order as hiragana, this much further on. */
#define TO_KATAKANA		0x60

/* This is how a byte is read when it is not part of a UTF-8 character. */
u32 s6a00xx_from_windows_1252(u8 byte)
{
	static const wchar_t from_0x80[] =
		L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

	return s6a00xx_within(byte, 0x80, 0x9f) ? from_0x80[byte - 0x80] : byte;
}

/* Returns how far before @c its plain kana is in Unicode, or 0 if @c is not voiced. */
static unsigned int distance_to_plain(u32 c)
{
	if (s6a00xx_within(c, 0x30f7, 0x30fa))		/* ヷ to ヺ, from ワ to ヲ */
		return 8;
	if (c >= FIRST_KANA + TO_KATAKANA)
		c -= TO_KATAKANA;

	if (s6a00xx_within(c, 0x304b, 0x3062))		/* か が to ち ぢ */
		return (c - 0x304b) % 2;
	if (s6a00xx_within(c, 0x3064, 0x3069))		/* つ づ to と ど */
		return (c - 0x3064) % 2;
	if (s6a00xx_within(c, 0x306f, 0x307d))		/* は ば ぱ to ほ ぼ ぽ */
		return (c - 0x306f) % 3;

	return c == 0x3094 ? 0x3094 - 0x3046 : 0;	/* ゔ, from う */
}

/*
 * No ROM has voiced kana, so "ガ" becomes the two @parts "カ" and "゛". Any other
 * character is one part. Returns the number of parts.
 */
unsigned int s6a00xx_split_kana(u32 c, u32 parts[S6A00XX_MAX_CHAR_CELLS])
{
	unsigned int distance = distance_to_plain(c);

	if (c == COMBINING_VOICING || c == COMBINING_RING)
		c += KANA_VOICING - COMBINING_VOICING;

	parts[0] = c - distance;
	if (!distance)
		return 1;

	/* Unicode has は, ば, ぱ in that order, so a distance of 2 means the ring. */
	parts[1] = distance == 2 ? KANA_RING : KANA_VOICING;
	return 2;
}

static bool takes_no_cell(u32 c)
{
	static const u32 ranges[][2] = {
		{ 0x0483, 0x0489 },	/* Cyrillic marks */
		{ 0x061c, 0x061c },	/* a direction mark */
		{ 0x1ab0, 0x1aff },	/* rare accents */
		{ 0x1dc0, 0x1dff },	/* more of them */
		{ 0x200b, 0x200f },	/* joiners and direction marks */
		{ 0x202a, 0x202e },	/* direction marks */
		{ 0x2060, 0x206f },	/* joiners and direction marks */
		{ 0x20d0, 0x20ff },	/* marks on signs, such as the keycap */
		{ 0xfe00, 0xfe0f },	/* variation selectors */
		{ 0xfe20, 0xfe2f },	/* half marks */
		{ 0xfeff, 0xfeff },	/* the byte-order mark */
		{ 0xe0000, 0xe01ef },	/* tags, and more selectors */
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ranges) && c >= ranges[i][0]; i++)
		if (c <= ranges[i][1])
			return true;

	return s6a00xx_is_control(c) || s6a00xx_is_accent(c);
}

/* These blocks hold all the emoji that take joiners or skin tones. */
static bool is_emoji(u32 c)
{
	return s6a00xx_within(c, 0x2190, 0x2bff) || s6a00xx_within(c, 0x1f000, 0x1faff);
}

static bool is_skin_tone(u32 c)
{
	return s6a00xx_within(c, 0x1f3fb, 0x1f3ff);
}

/* A flag is two of these letters, which spell its country's code. */
static bool is_half_flag(u32 c)
{
	return s6a00xx_within(c, 0x1f1e6, 0x1f1ff);
}

/**
 * s6a00xx_cells_of() - says which cells the next character of a text adds
 * @c: the character
 * @cluster: what came before @c. It is brought up to date.
 * @cells: gets the character that each of those cells shows
 *
 * Return: the number of cells. It is 0 for an accent, a control, or a later part
 * of an emoji, and 2 for a voiced kana.
 */
unsigned int s6a00xx_cells_of(u32 c, enum s6a00xx_cluster *cluster,
			      u32 cells[S6A00XX_MAX_CHAR_CELLS])
{
	enum s6a00xx_cluster before = *cluster;

	cells[0] = c;
	if (is_half_flag(c)) {
		cells[0] = FLAG;
		*cluster = before == S6A00XX_AFTER_HALF_FLAG ? S6A00XX_AFTER_EMOJI :
							       S6A00XX_AFTER_HALF_FLAG;
		return before != S6A00XX_AFTER_HALF_FLAG;
	}

	if (is_emoji(c)) {
		*cluster = S6A00XX_AFTER_EMOJI;
		return before != S6A00XX_AFTER_JOINER &&
		       !(before == S6A00XX_AFTER_EMOJI && is_skin_tone(c));
	}

	if (takes_no_cell(c)) {
		if (c == JOINER && before == S6A00XX_AFTER_EMOJI)
			*cluster = S6A00XX_AFTER_JOINER;
		return 0;
	}

	*cluster = S6A00XX_AFTER_TEXT;
	return s6a00xx_within(c, FIRST_KANA, LAST_KANA) ? s6a00xx_split_kana(c, cells) : 1;
}
