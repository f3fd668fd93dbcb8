/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to characters, and from characters to ROM codes or dots. */
#ifndef S6A00XX_TEXT_H
#define S6A00XX_TEXT_H

#include "../uapi/linux/s6a00xx.h"
#include "rom.h"
#include "unicode.h"

#define S6A00XX_GLYPH_ROWS	8

/* A cell holds a Unicode character, or a ROM or glyph code with this flag. */
#define S6A00XX_CELL_RAW	BIT(31)
#define S6A00XX_UNKNOWN_CHAR	0xfffd

extern const char * const s6a00xx_charset_names[];

u32 s6a00xx_rom_char(enum s6a00xx_rom rom, u8 code);
u32 s6a00xx_compose(u32 letter, u32 mark);

/**
 * struct s6a00xx_pen - writes a stream of bytes along a row of cells
 * @column: the next cell
 * @lost: something other than a space fell outside the row
 * @after_letter: the pen wrote the cell before @column, so an accent would join it
 * @cluster: whether the next character may be part of the last emoji
 * @pending: how many bytes of an unfinished UTF-8 character have come
 * @bytes: those bytes
 * @undo: the pen before that character's first byte, and the cells that its bytes replaced
 */
struct s6a00xx_pen {
	unsigned int column;
	bool lost;
	bool after_letter;
	enum s6a00xx_cluster cluster;
	u8 pending;
	u8 bytes[S6A00XX_MAX_CHAR_BYTES];
	struct {
		unsigned int column;
		bool lost;
		bool after_letter;
		enum s6a00xx_cluster cluster;
		u32 cells[S6A00XX_MAX_CHAR_BYTES - 1];
	} undo;
};

static inline void s6a00xx_pen_move(struct s6a00xx_pen *pen, unsigned int column)
{
	*pen = (struct s6a00xx_pen){ .column = column };
}

void s6a00xx_pen_write(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u8 byte);
void s6a00xx_pen_write_text(struct s6a00xx_pen *pen, u32 *row, unsigned int width, const u8 *text,
			    size_t len);
void s6a00xx_pen_write_cell(struct s6a00xx_pen *pen, u32 *row, unsigned int width, u32 cell);
u32 s6a00xx_from_hd44780(enum s6a00xx_rom rom, u8 code);

int s6a00xx_parse_text(const char *buf, size_t len, u32 *cells, unsigned int rows,
		       unsigned int columns);
int s6a00xx_parse_row_text(const char *buf, size_t len, u32 *cells, unsigned int rows,
			   unsigned int columns);
int s6a00xx_parse_glyph(const char *escape, unsigned int *slot, u8 glyph[S6A00XX_GLYPH_ROWS]);
int s6a00xx_parse_charset(const char *buf, size_t len);

#endif /* S6A00XX_TEXT_H */
