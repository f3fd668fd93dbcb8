// SPDX-License-Identifier: GPL-2.0
/*
 * Finds glyph slots for big digits, and draws them.
 *
 * A big number on other rows keeps its slots. The new number reuses those that hold a tile it
 * needs, and takes a plainer font if too few others are free.
 */
#include "digits.h"

/* The different characters that may need a slot. More than there are slots do not matter. */
struct needs {
	wchar_t chars[2 * S6A00XX_MAX_GLYPHS];
	size_t count;
};

static void add_need(struct needs *needs, wchar_t c)
{
	if ((c < S6A00XX_MAX_GLYPHS || c > '~') && needs->count < ARRAY_SIZE(needs->chars) &&
	    !wmemchr(needs->chars, c, needs->count))
		needs->chars[needs->count++] = c;
}

/*
 * Adds the needs of @text, except for @height rows from @top. Returns the glyph slots that those
 * other rows show.
 */
static unsigned int survey_rows(const struct buffer *text, int top, int height,
				struct needs *needs)
{
	struct reader reader = reader_of(text->bytes, text->len, READ_LENIENT);
	unsigned int shown = 0;

	for (int c; (c = reader_next(&reader)) >= 0;) {
		if ((int)reader.lines < top || (int)reader.lines >= top + height) {
			shown |= c < S6A00XX_MAX_GLYPHS ? 1 << c : 0;
			add_need(needs, c);
		}
	}

	return shown;
}

/* Other layers' glyphs need slots too, and so may any sign beyond ASCII. */
static int survey_slots(struct s6a00xx_lcd *lcd, struct slots *slots, struct text text, int top,
			int height)
{
	struct s6a00xx_layer_info layer = { .id = lcd->info.layer };
	unsigned int usable = ALL_SLOTS(&lcd->info), shown;
	struct s6a00xx_frame unused;
	struct buffer own, glass;
	struct needs needs = {};
	int ret = lcd_get_frame(lcd, 0, &slots->picture, &own) ?:
		  lcd_get_frame(lcd, S6A00XX_PART_GLASS, &unused, &glass);

	if (ret)
		return ret;
	if (layer.id)
		lcd_ioctl(lcd, S6A00XX_GET_LAYER, &layer);

	shown = survey_rows(&own, top, height, &(struct needs){});
	usable &= ~slots->picture.define_glyphs;
	slots->on_other_rows = usable & shown;
	slots->free = usable & ~shown;

	survey_rows(&glass, layer.first_row + top, height, &needs);
	for (size_t i = 0; i < text.len; i++)
		add_need(&needs, text.chars[i]);
	slots->spare = MAX((int)needs.count - __builtin_popcount(shown), 0);
	return 0;
}

/* A frame that is being held back may have glyphs. Those that it also frees are tiles. */
static void survey_held_frame(const struct s6a00xx_frame *held, struct slots *slots)
{
	for (int slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
		if (held->define_glyphs & 1 << slot)
			memcpy(slots->picture.glyphs[slot], held->glyphs[slot], GLYPH_ROWS);

	slots->free &= ~held->define_glyphs;
	slots->on_other_rows &= ~held->define_glyphs;
	slots->on_other_rows |= held->define_glyphs & held->free_glyphs;
}

/* Returns a slot of @set that holds @tile already, or -1. */
static int find_tile(const struct slots *slots, unsigned int set, struct tile tile)
{
	u8 glyph[GLYPH_ROWS];

	draw_tile(tile, glyph);
	for (int slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
		if (set & 1 << slot && !memcmp(slots->picture.glyphs[slot], glyph, GLYPH_ROWS))
			return slot;

	return -1;
}

/* Gives each tile a slot. Returns false if there are too few. */
static bool assign_slots(struct font *font, const struct slots *slots)
{
	int next = S6A00XX_MAX_GLYPHS;
	unsigned int free = slots->free;

	/* A tile also stays in a free slot that has it, so that the old digits do not flicker. */
	collect_tiles(font);
	for (int i = 0; i < font->tile_count; i++) {
		font->slots[i] = find_tile(slots, slots->on_other_rows, font->tiles[i]);
		if (font->slots[i] < 0)
			font->slots[i] = find_tile(slots, free, font->tiles[i]);
		if (font->slots[i] >= 0)
			free &= ~(1 << font->slots[i]);
	}

	for (int i = 0; i < font->tile_count; i++) {
		while (font->slots[i] < 0) {
			if (--next < 0)
				return false;
			if (free & 1 << next)
				font->slots[i] = next;
		}
	}

	return true;
}

/* Gives up one refinement after another until the slots suffice. */
static bool fit_font(struct font *font, const struct slots *slots, bool thin)
{
	bool *refinements[] = {
		&font->centred_waist, &font->drawn_dots, &font->short_bars, &font->thin
	};

	font->centred_waist = !font->tight;
	font->drawn_dots = true;
	font->short_bars = thin;
	font->thin = thin;
	for (size_t i = 0; !assign_slots(font, slots); i++) {
		if (i == ARRAY_SIZE(refinements))
			return false;
		*refinements[i] = false;
	}

	/* Giving up a later refinement may have freed a slot for the drawn dot after all. */
	font->drawn_dots = true;
	font->drawn_dots = assign_slots(font, slots);
	return assign_slots(font, slots);
}

bool choose_font(struct font *font, const struct slots *slots)
{
	for (int spare = slots->spare; spare >= 0; spare--) {
		struct slots fewer = *slots;

		for (int i = 0; i < spare; i++)
			fewer.free &= fewer.free - 1;

		/*
		 * Try thin too: a number on other rows may be thin, and only thin tiles can be
		 * shared with it.
		 */
		if (fit_font(font, &fewer, font->tight) || fit_font(font, &fewer, true))
			return true;
	}

	return false;
}

static int draw(struct s6a00xx_lcd *lcd, int row, struct font *font, struct text text,
		unsigned int flags)
{
	[[gnu::cleanup(close_if_open)]] int lock = lcd->backend->ops->lock_glyphs(lcd->backend);
	bool whole = row == S6A00XX_SCREEN;
	struct buffer lines = {};
	struct slots slots;
	int ret = survey_slots(lcd, &slots, text, MAX(row, 0),
			       whole ? (int)lcd->info.rows : font->height);

	if (ret)
		return ret;

	survey_held_frame(&lcd->frame, &slots);
	if (!choose_font(font, &slots))
		return lcd_fail(lcd, -ENOSPC, slots.on_other_rows ?
				"big needs %d glyph slots, and the other rows of %s leave %d free" :
				"big needs %d glyph slots, and %s has %d free; see user_glyphs",
				font->tile_count, lcd->name, __builtin_popcount(slots.free));

	put_tiles(lcd, font, slots.free);
	for (int i = 0; i < font->height; i++) {
		add_indent(&lines, lcd->info.columns - text_width(font, text), flags);
		add_big_row(&lines, font, text, i);
	}
	return lcd_put_lines(lcd, row, lines.bytes, lines.len) ?: lcd_send(lcd);
}

static int check_text(struct s6a00xx_lcd *lcd, struct font *font, struct text text)
{
	int columns = lcd->info.columns;

	for (size_t i = 0; i < text.len; i++)
		if (text.chars[i] < ' ')
			return lcd_fail(lcd, -EINVAL, "big shows one line, with no custom glyph");

	font->tight = text_width(font, text) > columns;
	if (text_width(font, text) > columns)
		return lcd_fail(lcd, -ERANGE, "that needs %d columns, and %s has %d",
				text_width(font, text), lcd->name, columns);

	return 0;
}

int s6a00xx_lcd_big(struct s6a00xx_lcd *lcd, int row, int height, const char *bytes, ssize_t len,
		    unsigned int flags)
{
	int room = lcd_room(lcd, row, flags, ALIGNMENTS), ret;
	struct font font = { .height = height ?: MAX(room, 2) };
	struct text text;

	if (room < 0)
		return room;
	if (font.height < 2 || font.height > room)
		return lcd_fail(lcd, -ERANGE, "big needs %d rows, and %s has %d from row %d",
				MAX(font.height, 2), lcd->name, room, MAX(row, 0));

	ret = lcd_decode(lcd, bytes, len, &text);
	text = trim_end(text);
	ret = ret ?: check_text(lcd, &font, text) ?:
	      draw(lcd, row, &font, text, flags ?: S6A00XX_CENTER);
	free((wchar_t *)text.chars);
	return ret;
}
