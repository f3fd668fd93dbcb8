// SPDX-License-Identifier: GPL-2.0
/* Scans the chip's RAM onto the glass, as the chip would. */
#include <string.h>
#include <sys/param.h>

#include "glass.h"

static bool is_ks007x(const struct lcdsim_state *state)
{
	return state->setup.model == LCDSIM_S6A0073 || state->setup.model == LCDSIM_KS0074;
}

static bool is_s6a0094(const struct lcdsim_state *state)
{
	return state->setup.model == LCDSIM_S6A0094;
}

static bool is_later(const struct lcdsim_state *state)
{
	return lcdsim_is_later(&state->setup);
}

static bool is_sitronix(const struct lcdsim_state *state)
{
	return lcdsim_is_sitronix(&state->setup);
}

static bool is_wired_as_hd44780(const struct lcdsim_state *state)
{
	return state->setup.model == LCDSIM_S6A0069 || state->setup.model == LCDSIM_AIP31068 ||
	       state->setup.model == LCDSIM_WS0010;
}

static bool is_lit(const struct lcdsim_state *state)
{
	const struct lcdsim_look *look = &state->chip.look;

	if (is_s6a0094(state) && (look->ps || !(look->os || state->setup.external_clock)))
		return false;

	return state->pins & LCDSIM_VDD && look->d && !look->pd && !look->test_mode;
}

static int font_width(const struct lcdsim_state *state)
{
	return state->chip.look.fw ? 6 : 5;
}

static struct lcdsim_layout layout_of(const struct lcdsim_state *state)
{
	int m1 = state->chip.look.m1;

	if (is_s6a0094(state))
		return (struct lcdsim_layout){ 5, 16, 16 };
	if (state->setup.model == LCDSIM_S6A0072)
		return (struct lcdsim_layout){ 1 + m1, 16 >> m1, 128 >> m1 };

	return lcdsim_layout(&state->setup, &state->chip.look);
}

static int line_count(const struct lcdsim_state *state)
{
	return layout_of(state).lines;
}

static int line_length(const struct lcdsim_state *state)
{
	return layout_of(state).length;
}

/*
 * Makers wire the later chips so that BDC high and BDS low is upright. The glass
 * then starts at the first cell, and the other BDS shows the far end of these.
 */
static int later_dots(const struct lcdsim_state *state)
{
	return 100 / font_width(state) * font_width(state);
}

static bool is_mirrored(const struct lcdsim_state *state)
{
	return is_later(state) && state->chip.look.bds != state->setup.top_view;
}

static bool is_flipped(const struct lcdsim_state *state)
{
	return is_later(state) ? state->chip.look.bdc == state->setup.top_view :
				 state->chip.look.cs;
}

/* The segments that share a group of COM lines. With under four rows, a row is folded over two. */
static int group_dots(const struct lcdsim_state *state)
{
	int width = state->setup.columns * state->setup.cell_dots;

	if (state->setup.extension)
		return state->setup.rows == 4 ? width : (width + 1) / 2;

	return (state->setup.model == LCDSIM_S6A0073 ? 60 : 80) / font_width(state) *
	       font_width(state);
}

/* What one row of the glass shows. */
struct scan {
	int line;	/* of DDRAM; -1 for none */
	int first;	/* cell of that line at the left edge */
	int scroll;	/* in dots */
	int half;	/* of a double-height line: 1 for the top, 2 for the bottom */
};

/* That the S6A0094's line shift wraps through all five lines is assumed. */
static struct scan scan_tall_lines(int line, unsigned int tall_lines, int row)
{
	int tall;

	while (tall = tall_lines >> line & 1, row > tall) {
		row -= tall + 1;
		line = (line + 1) % 5;
	}

	return (struct scan){ .line = line, .half = tall ? row + 1 : 0 };
}

unsigned int glass_tall_lines(const struct lcdsim_state *state)
{
	static const unsigned int by_ud[] = { 0x4, 0x2, 0x3, 0x1 };
	const struct lcdsim_look *look = &state->chip.look;

	if (lcdsim_has_n3(&state->setup) && !look->ud)
		return look->double_height << 1;

	return is_later(state) && look->double_height ? by_ud[look->ud] : look->double_height;
}

/* That HS and DS follow a line when one above it is tall is assumed. */
static struct scan scan_later(const struct lcdsim_state *state, int row)
{
	const struct lcdsim_look *look = &state->chip.look;
	struct scan scan = scan_tall_lines(0, glass_tall_lines(state), row);

	if (row >= line_count(state))
		return (struct scan){ .line = -1 };

	scan.first = look->shift[scan.line];
	if (!state->chip.dh && look->hs >> scan.line & 1)
		scan.scroll = look->sq;

	return scan;
}

static struct scan scan_sitronix(const struct lcdsim_state *state, int row)
{
	struct scan scan = scan_tall_lines(0, glass_tall_lines(state), row);

	scan.first = state->chip.look.shift[0];
	if (scan.line >= line_count(state))
		scan.line = -1;

	return scan;
}

/* Rows 2 and 3 go on where rows 0 and 1 end. A split row has line 1 as its right half. */
static struct scan scan_hd44780(const struct lcdsim_state *state, int row, int x)
{
	int columns = state->setup.columns;
	struct scan scan = { .line = row % 2, .first = state->chip.look.shift[0] };

	scan.first += row / 2 * columns;
	if (state->setup.split_row && x / 5 >= columns / 2) {
		scan.line = 1;
		scan.first += line_length(state) - columns / 2;
	}
	if (scan.line >= line_count(state))
		scan.line = -1;

	return scan;
}

/*
 * With under four rows, a row takes two groups of COM lines, one for each half.
 * A chip in a mode with fewer lines than the glass spreads each over two rows.
 */
static struct scan scan_row(const struct lcdsim_state *state, int row, int x)
{
	const struct lcdsim_look *look = &state->chip.look;
	int rows = state->setup.rows, lines = line_count(state);
	int quarter = rows == 4 ? row : 2 * row + (x >= group_dots(state));
	struct scan scan = { .line = row, .first = look->shift[quarter % 4] };

	if (is_s6a0094(state))
		return scan_tall_lines(look->ls, glass_tall_lines(state), row);
	if (is_later(state))
		return scan_later(state, row);
	if (is_sitronix(state))
		return scan_sitronix(state, row);
	if (is_wired_as_hd44780(state))
		return scan_hd44780(state, row, x);

	if (lines != rows) {
		scan.line = lines > rows ? quarter * lines / 4 : quarter / 2;
		scan.first += lines < rows && rows == 4 && row & 1 ? state->setup.columns : 0;
		if (scan.line >= lines)
			scan.line = -1;
	}
	if (is_ks007x(state) && (state->setup.ie_low || !state->chip.dh) && look->hs >> quarter & 1)
		scan.scroll = look->sq;

	return scan;
}

static int ddram_index(const struct lcdsim_state *state, struct scan scan, int column)
{
	return lcdsim_cell(layout_of(state), scan.line, (scan.first + column) % line_length(state));
}

static int cursor_index(const struct lcdsim_state *state)
{
	const struct lcdsim_look *look = &state->chip.look;
	int ac = state->chip.ac, pitch = layout_of(state).pitch;

	if (state->chip.ac_ram != LCDSIM_DDRAM)
		return -1;
	if (is_s6a0094(state))
		return look->c ? ac - 0x30 : -1;
	if (!look->c && !look->b && !look->bw)
		return -1;
	if (state->setup.model == LCDSIM_S6A0072)
		return (ac & 0x0f) + (ac & 0x40 ? 8 : 0);

	return lcdsim_cell(layout_of(state), ac / pitch, ac % pitch);
}

struct lcdsim_state glass_half(const struct lcdsim_state *state, bool lower)
{
	struct lcdsim_state half = *state;

	half.setup.two_controllers = false;
	half.setup.rows = 2;
	if (lower)
		half.chip = state->lower;

	return half;
}

static void cells_of_halves(const struct lcdsim_state *state, struct glass_cells *cells)
{
	struct lcdsim_state upper = glass_half(state, false), lower = glass_half(state, true);
	struct glass_cells below;

	glass_cells(&upper, cells);
	glass_cells(&lower, &below);
	memcpy(cells->code[2], below.code, 2 * sizeof(*below.code));
	cells->rows = 4;
	if (below.cursors && !cells->cursors++) {
		cells->cursor_row = 2 + below.cursor_row;
		cells->cursor_column = below.cursor_column;
	}
}

void glass_cells(const struct lcdsim_state *state, struct glass_cells *cells)
{
	int first = 0;

	if (state->setup.two_controllers) {
		cells_of_halves(state, cells);
		return;
	}

	cells->cursors = 0;
	cells->rows = state->setup.rows;
	cells->columns = state->setup.columns * state->setup.cell_dots / font_width(state);
	cells->cursor_row = -1;
	cells->cursor_column = -1;
	if (is_later(state) && state->chip.look.bds)
		first = MAX(later_dots(state) / font_width(state) - cells->columns, 0);

	for (int row = 0; row < cells->rows; row++) {
		for (int column = 0; column < cells->columns; column++) {
			struct scan scan = scan_row(state, row, column * font_width(state));
			int index = ddram_index(state, scan, first + column);

			cells->code[row][column] = GLASS_DARK;
			if (!is_lit(state) || scan.line < 0)
				continue;

			cells->code[row][column] = state->chip.ddram[index];
			if (index == cursor_index(state) && cells->cursor_row < 0) {
				cells->cursors = 1;
				cells->cursor_row = row;
				cells->cursor_column = column;
			}
		}
	}
}

enum lcdsim_font glass_font(const struct lcdsim_state *state)
{
	if (state->setup.font == LCDSIM_FONT_WS0010_JAPANESE)
		return state->setup.font + state->chip.look.rom;
	if (!is_later(state) || state->setup.font < LCDSIM_FONT_US2066_A)
		return state->setup.font;

	return state->chip.look.rom < 3 ? state->setup.font + state->chip.look.rom :
					  LCDSIM_FONT_ASCII;
}

int glass_glyph_slot(const struct lcdsim_state *state, int code)
{
	static const int codes_by_opr[] = { 16, 8, 6, 0 };
	const struct lcdsim_look *look = &state->chip.look;

	if (is_s6a0094(state))
		return look->cg && code < 6 ? code : -1;

	/* Straps choose a Sitronix chip's glyphs. These are a DOGM's. */
	if (code >= codes_by_opr[is_sitronix(state) ? 1 : look->opr])
		return -1;

	/* A glyph of the S6A0069's tall font takes two slots. */
	return state->setup.model == LCDSIM_S6A0072 ? code % 4 :
	       look->f && !look->n ? code & 6 : code % 8;
}

/* A static program has no UTF-8 locale to ask. */
int put_utf8(char *out, wchar_t c)
{
	int len = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;

	for (int i = len - 1; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = len == 1 ? c : 0xff00 >> len | c;

	return len;
}

static wchar_t sign_of(const struct lcdsim_state *state, int code)
{
	enum glass_legibility legibility = glass_legibility(state, false);
	int slot = glass_glyph_slot(state, code);

	if (code == GLASS_DARK || legibility == GLASS_PALE)
		return ' ';
	if (legibility == GLASS_BLACK)
		return L'█';
	if (state->chip.look.graphic)
		return JUMBLED_SIGN;

	/* A single row has no order to show that it is upside down. */
	if (code != ' ' && (legibility == GLASS_JUMBLED ||
			    (is_flipped(state) && state->setup.rows == 1)))
		return JUMBLED_SIGN;

	return slot < 0 ? rom_char(glass_font(state), code) : GLYPH_SIGN + slot;
}

const char *glass_text(const struct lcdsim_state *state)
{
	static char text[4 * (4 * GLASS_COLUMNS + 1) + 1];
	struct glass_cells cells;
	char *end = text;

	glass_cells(state, &cells);
	for (int row = 0; row < cells.rows; row++) {
		bool flipped = is_later(state) && is_flipped(state);
		const int *codes = cells.code[flipped ? cells.rows - 1 - row : row];

		for (int column = 0; column < cells.columns; column++) {
			int place = is_mirrored(state) ? cells.columns - 1 - column : column;

			end += put_utf8(end, sign_of(state, codes[place]));
		}
		*end++ = '\n';
	}
	*end = '\0';

	return text;
}

/* B1 blinks a whole byte of a glyph or of icons, and B0 its leftmost dot. */
static unsigned int ks007x_blink(const struct lcdsim_state *state, unsigned int byte, bool blinked)
{
	if (!blinked || !state->chip.look.be)
		return byte;

	return byte & 0x80 ? 0 : byte & 0x40 ? byte & ~(1 << (font_width(state) - 1)) : byte;
}

static unsigned int cursor_dots(const struct lcdsim_state *state, unsigned int dots, int y,
				bool blinked)
{
	const struct lcdsim_look *look = &state->chip.look;

	if (look->bw || (is_s6a0094(state) && look->b))
		return blinked ? ~dots : dots;

	return (look->b && blinked) || (look->c && y == 7) ? ~0U : dots;
}

static bool scan_dot(const struct lcdsim_state *state, int x, int y, bool blinked)
{
	const struct lcdsim_look *look = &state->chip.look;
	struct scan scan = scan_row(state, y / 8, x);
	int index = ddram_index(state, scan, (x + scan.scroll) / font_width(state));
	int bit = font_width(state) - 1 - (x + scan.scroll) % font_width(state);
	unsigned char shape[8];
	unsigned int dots;
	int slot;

	if (scan.line < 0)
		return false;
	if (look->graphic)
		return (x + y) % 2;

	y = scan.half ? (scan.half - 1) * 4 + y % 8 / 2 : y % 8;
	slot = glass_glyph_slot(state, state->chip.ddram[index]);
	if (slot < 0) {
		rom_dots(glass_font(state), state->chip.ddram[index], shape);
		dots = shape[y];
	} else {
		dots = ks007x_blink(state, state->chip.cgram[slot * 8 + y], blinked);
	}

	if (index == cursor_index(state))
		dots = cursor_dots(state, dots, y, blinked);
	if (look->rev || (blinked && look->lb >> scan.line & 1))
		dots = ~dots;

	return dots >> (look->ss ? 4 - bit : bit) & 1;
}

static bool scan_icon(const struct lcdsim_state *state, int icon, bool blinked)
{
	unsigned int byte = state->chip.iconram[icon / font_width(state)];

	if (is_s6a0094(state) && blinked && byte & 0x80)
		byte = byte & 0x40 ? 0 : ~byte;

	return ks007x_blink(state, byte, blinked) >>
	       (font_width(state) - 1 - icon % font_width(state)) & 1;
}

static int icon_count(const struct lcdsim_state *state)
{
	switch (state->setup.model) {
	case LCDSIM_S6A0073:
		return state->setup.extension ? 16 * font_width(state) : 60;
	case LCDSIM_KS0074:
		return 80 / font_width(state) * font_width(state);
	case LCDSIM_SSD1803A:
	case LCDSIM_ST7032:
	case LCDSIM_ST7036:
		return 16 * font_width(state);
	default:
		return is_s6a0094(state) ? 160 : 0;
	}
}

/* Returns the place in the scan that lights the glass's column @x, or -1. */
static int scanned_x(const struct lcdsim_state *state, int x, int width)
{
	int group = group_dots(state);

	if (!is_later(state))
		return state->chip.look.bid ? x + group - 1 - 2 * (x % group) : x;

	if (state->setup.top_view)
		x = width - 1 - x;
	if (x >= later_dots(state))
		return -1;

	/* The odd and the even segments are on the wrong sides. */
	if (glass_legibility(state, false) == GLASS_JUMBLED)
		x = x / 2 + x % 2 * later_dots(state) / 2;

	return state->chip.look.bds ? later_dots(state) - 1 - x : x;
}

static void dots_of_halves(const struct lcdsim_state *state, bool blinked, struct glass_dots *dots)
{
	struct lcdsim_state upper = glass_half(state, false), lower = glass_half(state, true);
	struct glass_dots below;

	glass_dots(&upper, blinked, dots);
	glass_dots(&lower, blinked, &below);
	memcpy(dots->dot[16], below.dot, 16 * sizeof(*below.dot));
	dots->height = 32;
}

void glass_dots(const struct lcdsim_state *state, bool blinked, struct glass_dots *dots)
{
	enum glass_legibility legibility = glass_legibility(state, blinked);
	const struct lcdsim_look *look = &state->chip.look;

	if (state->setup.two_controllers) {
		dots_of_halves(state, blinked, dots);
		return;
	}

	memset(dots, 0, sizeof(*dots));
	dots->width = state->setup.columns * state->setup.cell_dots;
	dots->height = state->setup.rows * 8;
	dots->icon_count = icon_count(state);
	if (!is_lit(state) || legibility == GLASS_PALE)
		return;

	for (int x = 0; x < dots->width; x++) {
		int scanned = scanned_x(state, x, dots->width);

		for (int y = 0; y < dots->height && scanned >= 0; y++)
			dots->dot[is_flipped(state) ? dots->height - 1 - y : y][x] =
				legibility == GLASS_BLACK || scan_dot(state, scanned, y, blinked);
	}

	if (!look->ion && (is_later(state) || is_sitronix(state)))
		return;

	for (int icon = 0; icon < dots->icon_count; icon++)
		dots->icon[look->bid || is_mirrored(state) ? dots->icon_count - 1 - icon : icon] =
			scan_icon(state, icon, blinked);
}

bool glass_backlit(const struct lcdsim_state *state)
{
	return state->pins & LCDSIM_LAMP;
}
