// SPDX-License-Identifier: GPL-2.0
/* LCDd's calls that draw. LCDd lays the screen out, and the library says what a cell holds. */
#include <stdio.h>

#include "api.h"
#include "canvas.h"
#include "widgets/bar.h"
#include "widgets/digits.h"

struct canvas canvas;

static int rows, columns;
static struct font font;
static bool has_font;

static const struct {
	enum lcdd_icon icon;
	const char *text;
} icons[] = {
	{ LCDD_BLOCK, "█" }, { LCDD_OPEN_HEART, "♡" }, { LCDD_FULL_HEART, "♥" },
	{ LCDD_UP, "↑" }, { LCDD_DOWN, "↓" }, { LCDD_LEFT, "←" }, { LCDD_RIGHT, "→" },
	{ LCDD_EMPTY_BOX, "□" }, { LCDD_TICKED_BOX, "✓" }, { LCDD_GREY_BOX, "▒" },
	{ LCDD_POINTER_AT_LEFT, "▶" }, { LCDD_POINTER_AT_RIGHT, "◀" }, { LCDD_ELLIPSIS, "…" },
	{ LCDD_STOP, "■ " }, { LCDD_PAUSE, "⏸ " }, { LCDD_PLAY, "▶ " },
	{ LCDD_PLAY_BACKWARDS, "◀ " }, { LCDD_FORWARD, "⏩ " }, { LCDD_REWIND, "⏪ " },
	{ LCDD_NEXT, "⏭ " }, { LCDD_PREVIOUS, "⏮ " }, { LCDD_RECORD, "⏺ " },
};

void canvas_start(const struct s6a00xx_info *info)
{
	/* The heartbeat needs a slot beside the digits. */
	const struct slots slots = { .free = ALL_SLOTS(info), .spare = 1 };

	rows = MIN(info->rows, MOST_ROWS);
	columns = MIN(info->columns, MOST_COLUMNS);

	/* Clients leave no gap between digits. */
	font = (struct font){ .height = rows, .tight = true };
	has_font = rows > 1 && choose_font(&font, &slots);
	lcdd_clear(NULL);
}

int lcdd_width(struct lcdd *server)
{
	return columns;
}

int lcdd_height(struct lcdd *server)
{
	return rows;
}

static bool is_on_glass(long long x, long long y)
{
	return x >= 1 && x <= columns && y >= 1 && y <= rows;
}

static void put_char(long long x, long long y, wchar_t c)
{
	if (is_on_glass(x, y))
		canvas.cells[y - 1][x - 1] = (struct cell){ 1, { c } };
}

static void put_text(long long x, long long y, const char *text, ssize_t len)
{
	char cells[VALUE_SIZE];
	size_t cells_len = s6a00xx_cells(text, len, cells, sizeof(cells));
	struct reader reader = reader_of(cells, MIN(cells_len, sizeof(cells) - 1), READ_LENIENT);
	struct cell cell = {};

	for (int c; (c = reader_next(&reader)) >= 0;) {
		if (c == '\n') {
			if (cell.len && is_on_glass(x, y))
				canvas.cells[y - 1][x - 1] = cell;
			cell = (struct cell){};
			x++;
		} else if (cell.len < CELL_CHARS) {
			cell.chars[cell.len++] = c;
		}
	}
}

void lcdd_clear(struct lcdd *server)
{
	memset(&canvas, 0, sizeof(canvas));
	lcdd_cursor(server, 0, 0, LCDD_CURSOR_OFF);
	for (int y = 1; y <= rows; y++)
		for (int x = 1; x <= columns; x++)
			put_char(x, y, ' ');
}

void lcdd_string(struct lcdd *server, int x, int y, const char *text)
{
	put_text(x, y, text, -1);
}

void lcdd_chr(struct lcdd *server, int x, int y, char c)
{
	put_text(x, y, &c, 1);
}

int lcdd_icon(struct lcdd *server, int x, int y, int icon)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if ((int)icons[i].icon == icon) {
			put_text(x, y, icons[i].text, -1);
			return 0;
		}
	}

	return -1;
}

/*
 * LCDd has turned the client's dots into thousandths, rounding down. Rounding to the nearest gives
 * the dots back.
 */
static int lit_dots(int cells, int share, int cell_dots)
{
	int all = MIN(MAX(cells, 0), MOST_COLUMNS) * cell_dots;

	return (all * MIN(MAX(share, 0), LCDD_FULL_BAR) + LCDD_FULL_BAR / 2) / LCDD_FULL_BAR;
}

void lcdd_hbar(struct lcdd *server, int x, int y, int cells, int share, int pattern)
{
	long long place = x;

	for (int dots = lit_dots(cells, share, CELL_DOTS); dots > 0; dots -= CELL_DOTS)
		put_char(place++, y, bar_cell(dots));
}

void lcdd_vbar(struct lcdd *server, int x, int y, int cells, int share, int pattern)
{
	long long place = y;

	for (int dots = lit_dots(cells, share, GLYPH_ROWS); dots > 0; dots -= GLYPH_ROWS)
		put_char(x, place--, upright_bar_cell(dots));
}

void lcdd_num(struct lcdd *server, int x, int digit)
{
	wchar_t sign;

	if (digit < 0 || digit > LCDD_BIG_COLON)
		return;

	sign = digit == LCDD_BIG_COLON ? ':' : '0' + digit;
	if (!has_font) {
		put_char(x, 1, sign);
		return;
	}

	canvas.has_big_digits = true;
	for (int row = 0; row < rows; row++) {
		struct buffer line = {};

		add_big_row(&line, &font, (struct text){ &sign, 1 }, row);
		put_text(x, row + 1, line.bytes, line.len - strlen("\n"));
	}
}

void lcdd_cursor(struct lcdd *server, int x, int y, int style)
{
	if (style == LCDD_CURSOR_OFF || !is_on_glass(x, y))
		sprintf(canvas.cursor, "off");
	else
		sprintf(canvas.cursor, "%d %d %s", y - 1, x - 1,
			style == LCDD_CURSOR_UNDERLINE ? "line" : "blink");
}

int canvas_send(struct s6a00xx_lcd *layer)
{
	int ret;

	s6a00xx_lcd_begin(layer);
	ret = s6a00xx_lcd_set(layer, "cursor", canvas.cursor, -1);
	if (canvas.has_big_digits)
		put_tiles(layer, &font, ALL_SLOTS(&layer->info));

	for (int row = 0; !ret && row < rows; row++) {
		const struct cell *cell = canvas.cells[row];
		struct buffer line = {};

		for (; cell < canvas.cells[row] + columns; cell++)
			add_text(&line, (struct text){ cell->chars, cell->len });
		ret = s6a00xx_lcd_set_row(layer, row, line.bytes, line.len);
	}

	if (ret)
		s6a00xx_lcd_cancel(layer);
	return ret ?: s6a00xx_lcd_commit(layer, S6A00XX_NO_WAIT);
}
