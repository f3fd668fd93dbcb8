// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps each Greek and Cyrillic letter in one case while it scrolls.
 *
 * If the ROM has a letter only in its other case, the driver draws the right one while it has a
 * slot to spare. As a text moves, slots come and go, and the letter would flip between cases. So a
 * text with more such letters than there are slots gets, from the start, the case that needs no
 * slot.
 */
#include "marquee.h"

#define FIRST_LETTER	0x391
#define LETTERS		(0x460 - FIRST_LETTER)

/* Returns 0 for anything but a letter of Greek's or Cyrillic's basic alphabets. */
static wchar_t other_case(wchar_t c)
{
	if (s6a00xx_within(c, 0x391, 0x3a9) || s6a00xx_within(c, 0x410, 0x42f))
		return c + 0x20;
	if ((s6a00xx_within(c, 0x3b1, 0x3c9) && c != L'ς') || s6a00xx_within(c, 0x430, 0x44f))
		return c - 0x20;

	return s6a00xx_within(c, 0x400, 0x40f) ? c + 0x50 :
	       s6a00xx_within(c, 0x450, 0x45f) ? c - 0x50 : 0;
}

/*
 * Finds what @letters show as with no slot free. Only the driver knows, so this writes a row that
 * has every glyph code, which takes all slots, and then the letters. It reads that row back
 * without waiting for the glass.
 */
static void try_letters(struct s6a00xx_lcd *lcd, int row, struct text letters, wchar_t *shown_as)
{
	size_t slots = lcd->info.glyph_slots, column = 0;
	struct s6a00xx_frame frame;
	struct buffer line = {};
	struct reader reader;

	add_bytes(&line, "\0\1\2\3\4\5\6\7", slots);
	add_text(&line, letters);
	if (lcd_put_row(lcd, row, line.bytes, line.len) ||
	    has_failed(s6a00xx_lcd_commit(lcd, S6A00XX_NO_WAIT)) ||
	    lcd_get_frame(lcd, 0, &frame, &line))
		return;

	reader = reader_of(line.bytes, line.len, READ_LENIENT);
	for (int c; (c = reader_next(&reader)) >= 0;)
		if (c != '\n' && (int)reader.lines == row && column++ >= slots &&
		    column - slots <= letters.len)
			shown_as[letters.chars[column - slots - 1] - FIRST_LETTER] = c;
}

void steady_letters(struct s6a00xx_lcd *lcd, int row, wchar_t *chars, size_t len)
{
	wchar_t list[LETTERS], shown_as[LETTERS] = {};
	struct text letters = { list, 0 };
	size_t slots = lcd->info.glyph_slots, lacking = 0;

	for (size_t i = 0; i < len; i++) {
		if (other_case(chars[i]) && !shown_as[chars[i] - FIRST_LETTER]) {
			shown_as[chars[i] - FIRST_LETTER] = chars[i];
			list[letters.len++] = chars[i];
		}
	}
	if (letters.len <= slots || lcd->info.columns <= slots || lcd->held)
		return;

	for (struct text rest = letters; rest.len;)
		try_letters(lcd, row, take_cells(&rest, lcd->info.columns - slots), shown_as);
	for (size_t i = 0; i < letters.len; i++)
		lacking += shown_as[list[i] - FIRST_LETTER] != list[i];

	for (size_t i = 0; lacking > slots && i < len; i++) {
		wchar_t c = chars[i], other = other_case(c);
		wchar_t shown = other ? shown_as[c - FIRST_LETTER] : c;

		/*
		 * Change the case if the driver would. Also lower a capital that needs a slot if
		 * the text has its small letter, since the two would come to share that slot.
		 */
		if (shown != c && (shown == other || (c < other && shown_as[other - FIRST_LETTER])))
			chars[i] = other;
	}
}
