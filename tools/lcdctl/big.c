// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big: finds glyph slots for big digits, and draws them.
 *
 * A number on other rows keeps the slots that it shows. This one shares those that hold a
 * tile that it needs, and takes a plainer font if the rest are too few.
 */
#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "digits.h"

/* Sets of slots have a bit for each. */
struct slots {
	unsigned int free;
	unsigned int on_other_rows;	/* without the user's, who may redraw them */
	bool cgram_is_known;
	char cgram[VALUE_SIZE];
};

static struct panel panel;
static char user_glyphs[VALUE_SIZE];

/* Reads a list such as "0,2-3". */
static unsigned int slots_in_list(char *list)
{
	unsigned int set = 0;

	while (isdigit(*list)) {
		int first = strtol(list, &list, 10);
		int last = *list == '-' ? strtol(list + 1, &list, 10) : first;

		for (int slot = first; slot <= last && slot < S6A00XX_MAX_GLYPHS; slot++)
			set |= 1 << slot;
		list += *list == ',';
	}

	return set;
}

static unsigned int slots_on_other_rows(int top, int height)
{
	char text[VALUE_SIZE];
	size_t len = panel_read(&panel, "text", text);
	unsigned int set = 0;
	int row = 0;

	for (size_t i = 0; i < len; i++) {
		if ((u8)text[i] < S6A00XX_MAX_GLYPHS && (row < top || row >= top + height))
			set |= 1 << text[i];
		row += text[i] == '\n';
	}

	return set;
}

static void survey_slots(struct slots *slots, int top, int height)
{
	unsigned int usable = (1 << panel_glyph_slots(&panel)) - 1;

	usable &= ~slots_in_list(user_glyphs);
	if (top != WHOLE_SCREEN)
		slots->on_other_rows = usable & slots_on_other_rows(top, height);
	slots->free = usable & ~slots->on_other_rows;

	/* A panel that is read back cannot say while its bus fails. Then nothing is shared. */
	if (slots->on_other_rows)
		slots->cgram_is_known = try_read_file(panel.path, "cgram", slots->cgram) > 0;
}

static bool slot_holds(const struct slots *slots, int slot, struct tile tile)
{
	u8 glyph[GLYPH_ROWS];

	draw_tile(tile, glyph);
	for (int line = 0; line < GLYPH_ROWS; line++)
		if ((slots->cgram[slot * GLYPH_ROWS + line] & ALL_DOTS) != glyph[line])
			return false;

	return slots->cgram_is_known;
}

/* Returns a slot of @set that holds @tile already, or -1. */
static int find_tile(const struct slots *slots, unsigned int set, struct tile tile)
{
	for (int slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
		if (set & 1 << slot && slot_holds(slots, slot, tile))
			return slot;

	return -1;
}

/* Gives each tile a slot. Returns false if there are too few. */
static bool place_tiles(struct font *font, const struct slots *slots)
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

/* Gives up one nicety after another until the slots suffice. */
static bool fit_font(struct font *font, const struct slots *slots, bool thin)
{
	bool *niceties[] = {
		&font->centred_waist, &font->drawn_dots, &font->short_bars, &font->thin
	};

	font->centred_waist = !font->tight;
	font->drawn_dots = true;
	font->short_bars = thin;
	font->thin = thin;
	for (size_t i = 0; !place_tiles(font, slots); i++) {
		if (i == ARRAY_SIZE(niceties))
			return false;
		*niceties[i] = false;
	}

	/* What went last may have left room for the dot again. */
	font->drawn_dots = true;
	font->drawn_dots = place_tiles(font, slots);
	return place_tiles(font, slots);
}

static void choose_font(struct font *font, const struct slots *slots)
{
	int free = __builtin_popcount(slots->free);

	/* The number on the other rows may be thin, and then only thin tiles can be shared. */
	if (fit_font(font, slots, font->tight) || fit_font(font, slots, true))
		return;

	if (!slots->on_other_rows)
		errx(EXIT_FAILURE,
		     "big needs %d glyph slots, and %s has %d free; \"lcdctl set user_glyphs ''\" frees all",
		     font->tile_count, panel.name, free);

	errx(EXIT_FAILURE, "big needs %d glyph slots, and the other rows of %s leave %d free; %s",
	     font->tile_count, panel.name, free,
	     slots->cgram_is_known ? "clear those rows first" :
				     "a bus error keeps it from sharing theirs");
}

static void load_tiles(const struct font *font, const struct slots *slots)
{
	for (int i = 0; i < font->tile_count; i++) {
		int slot = font->slots[i];
		u8 glyph[GLYPH_ROWS];

		draw_tile(font->tiles[i], glyph);
		if (slots->free & 1 << slot)
			panel_write(&panel, "cgram", glyph, sizeof(glyph), slot * sizeof(glyph));
	}
}

/* The driver keeps a slot for as long as the text names it, and no claim is needed. */
static void give_slots_back(void)
{
	try_write(&panel, "user_glyphs", user_glyphs, strlen(user_glyphs), 0);
}

static void borrow_slots(struct font *font, int top)
{
	struct slots slots = {};
	sigset_t all;

	while (!panel_lock(&panel, "user_glyphs"))
		usleep(10000);

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	panel_read(&panel, "user_glyphs", user_glyphs);
	survey_slots(&slots, top, font->height);
	choose_font(font, &slots);
	atexit(give_slots_back);
	load_tiles(font, &slots);
}

int command_big(const struct options *options)
{
	struct buffer out = {};
	struct font font = {};
	struct text text;
	int top;

	panel_choose(&panel, options->panel);
	top = panel_row(&panel, options);
	font.height = options->height ?: panel.rows - top < 2 ? 2 : panel.rows - top;
	if (top + font.height > panel.rows)
		errx(EXIT_USAGE, "big needs %d rows, and %s has %d from row %d", font.height,
		     panel.name, panel.rows - top, top);

	text = trim_end(read_words(options->count, options->words));
	for (size_t i = 0; i < text.len; i++)
		if (!text.chars[i] || !wcschr(DIGITS ":.,- ", text.chars[i]))
			errx(EXIT_FAILURE,
			     "big shows one line of digits, spaces, ':', '.' and '-'; character %zu is none of these",
			     i + 1);

	font.tight = text_width(&font, text) > panel.columns;
	if (text_width(&font, text) > panel.columns)
		errx(EXIT_FAILURE, "that needs %d columns, and %s has %d", text_width(&font, text),
		     panel.name, panel.columns);

	borrow_slots(&font, options->row);
	for (int row = 0; row < font.height; row++) {
		add_indent(&out, panel.columns - text_width(&font, text),
			   options->alignment ?: ALIGN_CENTER);
		add_big_row(&out, &font, text, row);
	}
	panel_set_rows(&panel, options->row, &out);

	return EXIT_SUCCESS;
}
