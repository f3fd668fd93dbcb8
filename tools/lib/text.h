/* SPDX-License-Identifier: GPL-2.0 */
/* Text in cells. lcdctl and lcdterm use this too. */
#ifndef TEXT_H
#define TEXT_H

#include <sys/param.h>
#include <wchar.h>

#include "env.h"
#include "text/terminal.h"
#include "text/unicode.h"

#define VALUE_SIZE	4096
#define MOST_ROWS	4
#define MOST_COLUMNS	80
/*
 * After so many characters in a row, those that take no cell are dropped, so that four rows fit in
 * VALUE_SIZE.
 */
#define LONGEST_ROW	160

/* Unicode characters, which may include the glyph codes 0 to 7. */
struct text {
	const wchar_t *chars;
	size_t len;
};

/* UTF-8 on its way to the driver. */
struct buffer {
	char bytes[VALUE_SIZE];
	size_t len;
	bool overflowed;
};

/* A caller's buffer, which is filled as snprintf() does. */
struct output {
	char *bytes;
	size_t size, len;
};

/*
 * Reads UTF-8 where it is valid, and else one byte of Windows-1252. Returns the bytes used,
 * or 0 if that cannot be told before more bytes come.
 */
size_t decode_char(const u8 *bytes, size_t len, bool more_may_come, wchar_t *c);
/* Writes @c as UTF-8, and returns the bytes that it took. */
size_t encode_char(wchar_t c, u8 bytes[S6A00XX_MAX_CHAR_BYTES]);

size_t cells_of(wchar_t c, enum s6a00xx_cluster *cluster);
size_t count_cells(struct text text);
struct text take_chars(struct text *text, size_t len);
/* Splits off the first @cells, or one fewer if the last would be half of a voiced kana. */
struct text take_cells(struct text *text, size_t cells);
/* Takes the @separator too, but leaves it out of the result. */
struct text take_until(struct text *text, wchar_t separator);
struct text trim_end(struct text text);

void add_bytes(struct buffer *buffer, const void *bytes, size_t len);
void add_char(struct buffer *buffer, wchar_t c, size_t times);
void add_text(struct buffer *buffer, struct text text);
void output_add(struct output *output, const void *bytes, size_t len);

#endif /* TEXT_H */
