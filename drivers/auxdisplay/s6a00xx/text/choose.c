// SPDX-License-Identifier: GPL-2.0
/*
 * Decides how each character is shown. The best way is its own sign in the ROM.
 * Failing that, the driver draws it in a glyph slot. Failing that, a Greek or
 * Cyrillic letter shows in its other case, and anything else as a stand-in.
 *
 * If a screen needs more glyphs than there are slots, the slots go, in order, to:
 *
 *  1. Greek and Cyrillic letters that the ROM has in neither case, since a Latin
 *     letter would stand in for them. One slot serves both cases.
 *  2. Accented letters and other signs.
 *  3. Greek and Cyrillic letters that would only show in the wrong case.
 */
#include "choose.h"
#include "signs.h"

/* Unicode's box-drawing characters, and the block elements that follow them. */
#define FIRST_BOX	0x2500
#define FIRST_BLOCK	0x2580
#define FULL_BLOCK	0x2588
#define THINNEST_BLOCK	0x258f
#define LAST_BLOCK	0x259f

/* Only this many different signs compete for the slots. Any further ones get stand-ins. */
#define MAX_WANTS	80

/* The size of the hash table that finds them. It must be larger, so that some bucket is empty. */
#define BUCKETS		128

/* A letter's weight is the number of cells that show it, plus these bonuses. */
#define HOLDS_A_SLOT		2
#define WOULD_BE_MISREAD	0x1000

/* A sign that the screen needs and the ROM lacks. Signs with a greater weight get a slot first. */
struct want {
	u16 sign;
	u16 weight;
};

/**
 * struct choice - the state of choosing the glyphs for one screen
 * @palette: the ROM, and what the slots hold so far
 * @wants: the signs that could be drawn, in the order of the text
 * @want_count: how many of those there are
 * @buckets: a hash table of @wants, by sign. It counts them from 1, and 0 means none.
 * @chosen: the signs that have been given a slot
 */
struct choice {
	const struct s6a00xx_palette *palette;
	struct want wants[MAX_WANTS];
	unsigned int want_count;
	u8 buckets[BUCKETS];
	struct s6a00xx_chosen chosen;
};

/* In this file, a "letter" is always a Greek or Cyrillic one. */
static bool is_letter(unsigned int sign)
{
	return sign >= S6A00XX_FIRST_LETTER && sign < s6a00xx_letters_end;
}

static unsigned int other_case(unsigned int letter)
{
	return letter ^ 1;
}

/* Returns the letter that is left when @sign loses its accents, or 0 if it is no letter. */
static unsigned int letter_of(unsigned int sign)
{
	while (sign && !is_letter(sign))
		sign = s6a00xx_signs[sign].stand_in;

	return sign;
}

/* Returns 0 if the ROM lacks @sign. */
static u8 rom_code(const struct s6a00xx_palette *palette, unsigned int sign)
{
	return s6a00xx_codes[s6a00xx_signs[sign].codes + palette->rom.font];
}

static int find_shape(const u16 *shapes, unsigned int count, u16 shape)
{
	unsigned int i;

	for (i = 0; shape && i < count; i++)
		if (shapes[i] == shape)
			return i;

	return -ENOENT;
}

static u32 sieve_bit(u16 shape)
{
	return BIT(shape % 32);
}

static int slot_holding(const struct s6a00xx_palette *palette, unsigned int sign)
{
	u16 shape = s6a00xx_signs[sign].shape;

	if (!(palette->sieve & sieve_bit(shape)))
		return -ENOENT;

	return find_shape(palette->drawn, S6A00XX_MAX_GLYPHS, shape);
}

static bool is_bar(u32 c)
{
	return c >= FULL_BLOCK && c <= THINNEST_BLOCK;
}

static bool is_short_bar(const struct s6a00xx_palette *palette, u32 c)
{
	return palette->short_bars && is_bar(c);
}

/*
 * Some ROMs have the blocks for a horizontal bar. They need no slot, but are seven dots
 * high where all other blocks are eight, so one screen never mixes the two. A growing
 * bar consists of full blocks alone whenever it ends at a cell's edge. Such a bar could
 * be shown at either height, so it keeps the last one. Otherwise its height would
 * flicker as it grows.
 */
void s6a00xx_choose_bars(struct s6a00xx_palette *palette, const u32 *cells, unsigned int count,
			 unsigned int line_cells)
{
	bool full = false, narrow = false, stacked = false;
	unsigned int i;

	for (i = 0; palette->rom.bars && i < count; i++) {
		if (cells[i] < FIRST_BLOCK || cells[i] > LAST_BLOCK)
			continue;

		if (!is_bar(cells[i])) {
			palette->short_bars = false;
			return;
		}
		full |= cells[i] == FULL_BLOCK;
		narrow |= cells[i] != FULL_BLOCK;
		stacked |= i >= line_cells && cells[i - line_cells] == FULL_BLOCK;
	}

	palette->short_bars = narrow || (palette->short_bars && full && !stacked);
}

static void add_want(struct choice *choice, unsigned int sign)
{
	unsigned int i;

	for (i = sign % BUCKETS; choice->buckets[i]; i = (i + 1) % BUCKETS) {
		struct want *want = &choice->wants[choice->buckets[i] - 1];

		if (want->sign == sign) {
			want->weight++;
			return;
		}
	}

	if (choice->want_count < MAX_WANTS) {
		choice->wants[choice->want_count++] = (struct want){ sign, 1 };
		choice->buckets[i] = choice->want_count;
	}
}

/*
 * Lists the signs that need a slot in choice->wants. For each cell that needs
 * none, it sets the bit of its ROM code in @shown.
 */
static void survey(struct choice *choice, const u32 *cells, unsigned int count,
		   unsigned long *shown)
{
	for (; count--; cells++) {
		unsigned int sign;
		u8 code;

		if (*cells == ' ' || *cells & S6A00XX_CELL_RAW ||
		    is_short_bar(choice->palette, *cells))
			continue;

		sign = s6a00xx_sign_of(*cells);
		while (!(code = rom_code(choice->palette, sign)) && !s6a00xx_signs[sign].shape)
			sign = s6a00xx_signs[sign].stand_in;

		if (code)
			__set_bit(code, shown);
		else
			add_want(choice, sign);
	}
}

/* Returns false if there is no room for @sign. */
static bool choose(struct choice *choice, unsigned int sign)
{
	u16 shape = s6a00xx_signs[sign].shape;

	if (!shape || find_shape(choice->chosen.shapes, choice->chosen.count, shape) >= 0)
		return true;
	if (choice->chosen.count == choice->chosen.room)
		return false;

	choice->chosen.signs[choice->chosen.count] = sign;
	choice->chosen.shapes[choice->chosen.count++] = shape;
	return true;
}

/* Gives every wanted sign a slot. If they do not all fit, it gives none, and returns false. */
static bool choose_all(struct choice *choice)
{
	unsigned int before = choice->chosen.count, i;

	for (i = 0; i < choice->want_count; i++) {
		if (!choose(choice, choice->wants[i].sign)) {
			choice->chosen.count = before;
			return false;
		}
	}

	return true;
}

/*
 * Fills @claims with one entry for each letter that the ROM has in neither case,
 * and returns their number. A letter that the screen has in one form only, such
 * as a capital with an accent, is claimed in that form. If it has several forms,
 * they share the letter without an accent: the small one, unless all are capitals.
 */
static unsigned int list_claims(const struct choice *choice, struct want *claims,
				unsigned long *shown)
{
	unsigned int count = 0, i, j;
	u16 pairs[MAX_WANTS];

	for (i = 0; i < choice->want_count; i++) {
		const struct want *want = &choice->wants[i];
		unsigned int letter = letter_of(want->sign);
		u8 code;

		if (!letter)
			continue;

		code = rom_code(choice->palette, letter) ?:
		       rom_code(choice->palette, other_case(letter));
		if (code) {
			__set_bit(code, shown);
			continue;
		}

		for (j = 0; j < count && pairs[j] != letter / 2; j++)
			;
		if (j < count) {
			/* A small letter's number is one more than its capital's. */
			claims[j].sign = max(letter, letter_of(claims[j].sign));
			claims[j].weight += want->weight;
		} else {
			pairs[count] = letter / 2;
			claims[count++] = *want;
		}
	}

	return count;
}

/*
 * Gives slots to the letters that would otherwise show as Latin stand-ins, the
 * commonest first. A letter goes ahead of them all if its stand-in is on the screen
 * already, since two different letters would then look the same.
 */
static void choose_letters(struct choice *choice, unsigned long *shown)
{
	struct want claims[MAX_WANTS], *claim, *best;
	unsigned int count = list_claims(choice, claims, shown);

	for (claim = claims; claim < claims + count; claim++) {
		unsigned int latin = s6a00xx_signs[letter_of(claim->sign)].stand_in;

		if (__test_and_set_bit(rom_code(choice->palette, latin), shown))
			claim->weight += WOULD_BE_MISREAD;
		if (slot_holding(choice->palette, claim->sign) >= 0)
			claim->weight += HOLDS_A_SLOT;
	}

	while (count && choice->chosen.count < choice->chosen.room) {
		for (best = claim = claims; claim < claims + count; claim++)
			if (claim->weight > best->weight)
				best = claim;
		if (!best->weight)
			return;

		choose(choice, best->sign);
		best->weight = 0;
	}
}

/*
 * Gives the remaining slots to letters if @letters is set, and else to all other
 * signs. Those that hold a slot already come first, then the rest as the text has them.
 */
static void choose_in_order(struct choice *choice, bool letters)
{
	const struct want *want, *end = choice->wants + choice->want_count;

	if (choice->chosen.count == choice->chosen.room)
		return;

	for (want = choice->wants; want < end; want++)
		if (is_letter(want->sign) == letters &&
		    slot_holding(choice->palette, want->sign) >= 0)
			choose(choice, want->sign);

	for (want = choice->wants; want < end; want++)
		if (is_letter(want->sign) == letters)
			choose(choice, want->sign);
}

/*
 * If the ROM's letters stand a row lower than usual, so does the glyph. Lines and
 * blocks stay where they are, because they must join those in the next cells.
 */
static void copy_shape(const struct s6a00xx_palette *palette, const struct s6a00xx_sign *sign,
		       u8 *glyph)
{
	const u8 *bytes = s6a00xx_shapes + sign->shape;
	unsigned long long dots = 0;
	unsigned int i;

	for (i = S6A00XX_SHAPE_BYTES; i--;)
		dots = dots << 8 | bytes[i];

	if (palette->rom.low && !(dots >> 5 * (S6A00XX_GLYPH_ROWS - 1)) &&
	    (sign->c < FIRST_BOX || sign->c > LAST_BLOCK))
		dots <<= 5;

	for (i = 0; i < S6A00XX_GLYPH_ROWS; i++, dots >>= 5)
		glyph[i] = dots & 0x1f;
}

/* Adds to @chosen the signs that @cells needs most. @lines is a mask of the lines to look at. */
void s6a00xx_choose_glyphs(const struct s6a00xx_palette *palette, struct s6a00xx_chosen *chosen,
			   const u32 *cells, unsigned int line_cells, unsigned long lines)
{
	struct choice choice = { .palette = palette, .chosen = *chosen };
	DECLARE_BITMAP(shown, 256) = {};

	for (; lines; lines >>= 1, cells += line_cells)
		if (lines & 1)
			survey(&choice, cells, line_cells, shown);

	if (!choose_all(&choice)) {
		choose_letters(&choice, shown);
		choose_in_order(&choice, false);
		choose_in_order(&choice, true);
	}
	*chosen = choice.chosen;
}

/* Returns a bit for each slot that holds one of the @chosen shapes already. */
unsigned long s6a00xx_slots_holding(const struct s6a00xx_palette *palette,
				    const struct s6a00xx_chosen *chosen)
{
	unsigned long slots = 0;
	unsigned int slot;

	for (slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
		if (find_shape(chosen->shapes, chosen->count, palette->drawn[slot]) >= 0)
			slots |= BIT(slot);

	return slots;
}

/* Forgets what the driver has drawn in @slots, because others now use them. */
void s6a00xx_give_up_slots(struct s6a00xx_palette *palette, unsigned long slots)
{
	unsigned int slot;

	for (slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
		if (slots & BIT(slot))
			palette->drawn[slot] = 0;
}

/*
 * Writes the @chosen shapes into @cgram. One that is there already stays in its slot. A
 * new one takes the highest free one of @slots, because users number their glyphs from 0.
 */
void s6a00xx_draw_glyphs(struct s6a00xx_palette *palette, const struct s6a00xx_chosen *chosen,
			 unsigned long slots, u8 *cgram)
{
	unsigned int i, slot;

	slots &= ~s6a00xx_slots_holding(palette, chosen);
	for (i = 0; i < chosen->count; i++) {
		if (find_shape(palette->drawn, S6A00XX_MAX_GLYPHS, chosen->shapes[i]) >= 0)
			continue;

		slot = __fls(slots);
		slots &= ~BIT(slot);
		palette->drawn[slot] = chosen->shapes[i];
		copy_shape(palette, &s6a00xx_signs[chosen->signs[i]],
			   cgram + slot * S6A00XX_GLYPH_ROWS);
	}

	palette->sieve = 0;
	for (slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
		palette->sieve |= sieve_bit(palette->drawn[slot]);
}

static int code_if_present(const struct s6a00xx_palette *palette, unsigned int sign)
{
	return rom_code(palette, sign) ?: slot_holding(palette, sign);
}

/* Replaces *@sign with the sign that is shown for it, and returns that one's code. */
static __always_inline u8 resolve(const struct s6a00xx_palette *palette, unsigned int *sign)
{
	int code;

	while ((code = code_if_present(palette, *sign)) < 0) {
		if (is_letter(*sign) && code_if_present(palette, other_case(*sign)) >= 0)
			*sign = other_case(*sign);
		else
			*sign = s6a00xx_signs[*sign].stand_in;
	}

	return code;
}

u8 s6a00xx_palette_code(const struct s6a00xx_palette *palette, u32 c)
{
	/* Unicode's bars narrow in eighths of a cell, and the ROM's in dots, which are fifths. */
	static const u8 dots_missing[] = { 0, 1, 1, 2, 2, 3, 4, 4 };
	unsigned int sign;

	if (s6a00xx_in_every_rom(c))
		return c;
	if (is_short_bar(palette, c))
		return palette->rom.bars + dots_missing[c - FULL_BLOCK];

	sign = s6a00xx_sign_of(c);
	return resolve(palette, &sign);
}

/* Returns @c if it shows as itself or as a look-alike, and else its stand-in. */
__cold u32 s6a00xx_palette_char(const struct s6a00xx_palette *palette, u32 c)
{
	unsigned int match = s6a00xx_match(c), sign = match & S6A00XX_SIGN_MASK;

	if (!is_short_bar(palette, c))
		resolve(palette, &sign);

	return match == (sign | S6A00XX_EXACT) ? c : s6a00xx_signs[sign].c;
}
