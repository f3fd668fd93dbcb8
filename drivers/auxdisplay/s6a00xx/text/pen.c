// SPDX-License-Identifier: GPL-2.0
/*
 * The pen, which writes a stream of bytes along a row of cells. The bytes are
 * UTF-8, and any that are not valid there are read as Windows-1252.
 *
 * A lone 0xe9 may be "é" or the start of a UTF-8 character, and its writer may
 * never send another byte. So every byte shows at once as Windows-1252. If later
 * bytes complete a UTF-8 character, the pen takes those cells back and writes it.
 */
#include "text.h"

/* An HD44780 shows its glyphs at codes 0 to 7, and again at 8 to 15. */
#define HD44780_GLYPH_CODES	16

/* These 256 private-use characters stand for the ROM's codes, so that text can name one. */
#define FIRST_ROM_CODE		0x10fe00
#define LAST_ROM_CODE		0x10feff

/* The cell that shows a code of the A00 font on a chip with this @rom. */
u32 s6a00xx_from_hd44780(enum s6a00xx_rom rom, u8 code)
{
	if (rom == S6A00XX_ROM_HD44780_A00)
		return S6A00XX_CELL_RAW | code;
	if (code < HD44780_GLYPH_CODES)
		return S6A00XX_CELL_RAW | code % S6A00XX_MAX_GLYPHS;

	return s6a00xx_rom_char(S6A00XX_ROM_HD44780_A00, code);
}

static void put_cell(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u32 cell)
{
	pen->cluster = S6A00XX_AFTER_TEXT;
	pen->after_letter = pen->column < width;
	if (pen->column < width)
		row[pen->column++] = cell;
	else if (cell != ' ')
		pen->lost = true;
}

static void put_char(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u32 c)
{
	enum s6a00xx_cluster cluster = pen->cluster;
	u32 cells[S6A00XX_MAX_CHAR_CELLS];
	unsigned int count, i;

	if (s6a00xx_is_accent(c) && pen->after_letter)
		row[pen->column - 1] = s6a00xx_compose(row[pen->column - 1], c);

	count = s6a00xx_cells_of(c, &cluster, cells);
	if (s6a00xx_within(c, FIRST_ROM_CODE, LAST_ROM_CODE))
		cells[0] = S6A00XX_CELL_RAW | (c - FIRST_ROM_CODE);
	for (i = 0; i < count; i++)
		put_cell(pen, row, width, cells[i]);
	pen->cluster = cluster;
}

static void put_ascii(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u8 byte)
{
	if (byte < S6A00XX_MAX_GLYPHS)
		put_cell(pen, row, width, S6A00XX_CELL_RAW | byte);
	else if (!s6a00xx_is_control(byte))
		put_cell(pen, row, width, byte);
}

static void start_character(struct s6a00xx_pen *pen, u8 byte)
{
	pen->undo.column = pen->column;
	pen->undo.lost = pen->lost;
	pen->undo.after_letter = pen->after_letter;
	pen->undo.cluster = pen->cluster;
	pen->bytes[0] = byte;
	pen->pending = 1;
}

/* Undoes all that was written since start_character(). */
static void take_back(struct s6a00xx_pen *pen, u32 *row)
{
	while (pen->column > pen->undo.column) {
		pen->column--;
		row[pen->column] = pen->undo.cells[pen->column - pen->undo.column];
	}
	pen->lost = pen->undo.lost;
	pen->after_letter = pen->undo.after_letter;
	pen->cluster = pen->undo.cluster;
}

void s6a00xx_pen_write(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u8 byte)
{
	int ret;
	u32 c;

	if (isascii(byte)) {
		pen->pending = 0;
		put_ascii(pen, row, width, byte);
		return;
	}

	if (s6a00xx_utf8_length(byte)) {
		start_character(pen, byte);
	} else if (pen->pending) {
		pen->bytes[pen->pending++] = byte;
		ret = s6a00xx_decode_utf8(pen->bytes, pen->pending, &c);
		if (ret != -EAGAIN)
			pen->pending = 0;
		if (ret > 0) {
			take_back(pen, row);
			put_char(pen, row, width, c);
			return;
		}
	}

	if (pen->pending && pen->column < width)
		pen->undo.cells[pen->column - pen->undo.column] = row[pen->column];
	put_cell(pen, row, width, s6a00xx_from_windows_1252(byte));
}

/*
 * Most text is a run of characters that take one cell each, and join nothing. This writes
 * those up to the end of the row, and returns the first byte that it has left.
 */
static const u8 *put_simple_run(struct s6a00xx_pen *pen, u32 *row, unsigned int width,
				const u8 *text, const u8 *end)
{
	unsigned int column = pen->column;

	for (; text < end && column < width; column++) {
		u32 c = *text;

		if (s6a00xx_within(c, ' ', '~'))
			text++;
		else if (s6a00xx_decode_two_bytes(text, end - text, &c) && s6a00xx_is_simple(c))
			text += 2;
		else
			break;
		row[column] = c;
	}

	if (column != pen->column) {
		pen->column = column;
		pen->cluster = S6A00XX_AFTER_TEXT;
		pen->after_letter = true;
		pen->pending = 0;
	}

	return text;
}

/* Does the same as s6a00xx_pen_write() on each byte, but takes a whole character at once. */
void s6a00xx_pen_write_text(struct s6a00xx_pen *pen, u32 *row, unsigned int width, const u8 *text,
			    size_t len)
{
	const u8 *end = text + len;

	while ((text = put_simple_run(pen, row, width, text, end)) < end) {
		u32 c = *text;
		int length = isascii(c) ? 1 : s6a00xx_decode_utf8(text, end - text, &c);

		if (length < 0) {
			s6a00xx_pen_write(pen, row, width, *text++);
			continue;
		}

		pen->pending = 0;
		if (length == 1)
			put_ascii(pen, row, width, c);
		else
			put_char(pen, row, width, c);
		text += length;
	}
}

void s6a00xx_pen_write_cell(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u32 cell)
{
	pen->pending = 0;
	put_cell(pen, row, width, cell);
}
