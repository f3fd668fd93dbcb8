// SPDX-License-Identifier: GPL-2.0
/* Works out which tile each cell of a big sign shows. */
#include "digits.h"

#define DIGIT_CELLS	3
#define MINUS_CELLS	2

#define ALL_ROWS	0xff
#define DOT_ROWS	0xe0
#define LEFT_DOTS	0x1c
#define MIDDLE_DOTS	0x0e
#define RIGHT_DOTS	0x07

enum {
	TOP = 1, UPPER_RIGHT = 2, LOWER_RIGHT = 4, BOTTOM = 8, LOWER_LEFT = 16, UPPER_LEFT = 32,
	WAIST = 64,
};

/* Bits @first up to @end, for rows of dots counted from the top. */
static u32 rows_between(int first, int end)
{
	return (1ULL << end) - (1ULL << first);
}

/* The rows of dots that are lit in one of a digit's columns of cells. */
static u32 lit_rows(const struct font *font, wchar_t c, int column)
{
	/* The usual codes of a seven-segment display, whose bits are named above. */
	static const u8 digits[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };
	int end = font->height * GLYPH_ROWS, bar = font->height == 2 ? 2 : 4;
	int waist = font->height != 3 ? end / 2 - bar :
		    font->centred_waist ? (end - bar) / 2 : GLYPH_ROWS;
	int on = c == '-' ? WAIST : digits[c - '0'];
	int upper = column == 0 ? UPPER_LEFT : column == 2 ? UPPER_RIGHT : 0;
	int lower = column == 0 ? LOWER_LEFT : column == 2 ? LOWER_RIGHT : 0;

	/* A stem with serifs fills its cells better than two segments at one side. */
	if (c == '1' && column == 1)
		return rows_between(0, end);
	if (c == '1')
		on = column ? BOTTOM : TOP | BOTTOM;

	return (on & TOP ? rows_between(0, bar) : 0) |
	       (on & WAIST ? rows_between(waist, waist + bar) : 0) |
	       (on & BOTTOM ? rows_between(end - bar, end) : 0) |
	       (on & upper ? rows_between(0, waist + bar) : 0) |
	       (on & lower ? rows_between(waist, end) : 0);
}

static struct tile tile_at(const struct font *font, wchar_t c, int row, int column)
{
	struct tile dot = { DOT_ROWS, font->drawn_dots ? MIDDLE_DOTS : 0 }, tile = {};

	if (c == ':')
		return row == 0 || row == font->height / 2 ? dot : tile;
	if (c == '.' || c == ',')
		return row == font->height - 1 ? dot : tile;
	if (c == ' ')
		return tile;

	tile.dot_rows = lit_rows(font, c, column) >> row * GLYPH_ROWS;
	tile.dots = ALL_DOTS;
	if (font->thin && tile.dot_rows == ALL_ROWS)
		tile.dots = column == 2 ? LEFT_DOTS : RIGHT_DOTS;
	else if (font->short_bars && !column)
		tile.dots = RIGHT_DOTS;

	return tile;
}

static bool is_big_sign(wchar_t c)
{
	return c && wcschr(DIGITS ":.,- ", c);
}

static int cells_wide(wchar_t c)
{
	return c == '-' ? MINUS_CELLS : c >= '0' && c <= '9' ? DIGIT_CELLS : 1;
}

/* Takes a big sign, or the other characters up to the next. */
static struct text take_piece(struct text *text)
{
	size_t len = 1;

	while (len < text->len && !is_big_sign(text->chars[0]) && !is_big_sign(text->chars[len]))
		len++;

	return take_chars(text, len);
}

static bool has_gap_between(const struct font *font, struct text piece, struct text rest)
{
	return rest.len && !font->tight && cells_wide(*piece.chars) > 1 &&
	       cells_wide(*rest.chars) > 1;
}

int text_width(const struct font *font, struct text text)
{
	int cells = 0;

	while (text.len) {
		struct text piece = take_piece(&text);

		cells += cells_wide(*piece.chars) * count_cells(piece);
		cells += has_gap_between(font, piece, text);
	}

	return cells;
}

static int tile_number(struct font *font, struct tile tile)
{
	for (int i = 0; i < font->tile_count; i++)
		if (font->tiles[i].dot_rows == tile.dot_rows && font->tiles[i].dots == tile.dots)
			return i;

	font->tiles[font->tile_count] = tile;
	return font->tile_count++;
}

void collect_tiles(struct font *font)
{
	font->tile_count = 0;
	for (const wchar_t *c = DIGITS "-:"; *c; c++) {
		for (int cell = 0; cell < cells_wide(*c) * font->height; cell++) {
			struct tile tile = tile_at(font, *c, cell % font->height,
						   cell / font->height);

			if (tile.dot_rows && tile.dots)
				tile_number(font, tile);
		}
	}
}

void draw_tile(struct tile tile, u8 glyph[GLYPH_ROWS])
{
	for (int i = 0; i < GLYPH_ROWS; i++)
		glyph[i] = tile.dot_rows >> i & 1 ? tile.dots : 0;
}

/* The driver keeps a freed slot for as long as the text shows it. */
void put_tiles(struct s6a00xx_lcd *lcd, const struct font *font, unsigned int slots)
{
	for (int i = 0; i < font->tile_count; i++) {
		u8 glyph[GLYPH_ROWS];

		draw_tile(font->tiles[i], glyph);
		if (slots & 1 << font->slots[i]) {
			lcd_put_glyph(lcd, font->slots[i], glyph);
			lcd->frame.free_glyphs |= 1 << font->slots[i];
		}
	}
}

static void add_sign(struct buffer *out, struct font *font, wchar_t c, int row)
{
	for (int column = 0; column < cells_wide(c); column++) {
		struct tile tile = tile_at(font, c, row, column);

		add_char(out, !tile.dot_rows ? ' ' : !tile.dots ? '.' :
			      font->slots[tile_number(font, tile)], 1);
	}
}

/* Small text stands on the bottom row, but on the top one after a degree sign. */
void add_big_row(struct buffer *out, struct font *font, struct text text, int row)
{
	while (text.len) {
		struct text piece = take_piece(&text);

		if (is_big_sign(*piece.chars))
			add_sign(out, font, *piece.chars, row);
		else if (row == (wcschr(L"°℃℉'\"", *piece.chars) ? 0 : font->height - 1))
			add_text(out, piece);
		else
			add_char(out, ' ', count_cells(piece));
		add_char(out, ' ', has_gap_between(font, piece, text));
	}
	add_char(out, '\n', 1);
}
