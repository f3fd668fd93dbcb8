// SPDX-License-Identifier: GPL-2.0
/* Parses screens, rows and glyphs. Each @buf has @len bytes, and a NUL at or after its end. */
#include "text.h"

static int parse_row(const char *buf, size_t len, u32 *row, unsigned int columns)
{
	struct s6a00xx_pen pen = {};

	if (len && buf[len - 1] == '\r')
		len--;

	while (len--) {
		u8 byte = *buf++;

		if (byte == '\t')
			byte = ' ';
		if (byte >= S6A00XX_MAX_GLYPHS && byte < ' ')
			return -EINVAL;

		s6a00xx_pen_write(&pen, row, columns, byte);
	}

	return pen.lost ? -ERANGE : 0;
}

/* Fills @rows by @columns cells. Returns -ERANGE if anything but blanks does not fit. */
int s6a00xx_parse_text(const char *buf, size_t len, u32 *cells, unsigned int rows,
		       unsigned int columns)
{
	const char *end = buf + len;
	unsigned int row;
	int ret;

	memset32(cells, ' ', rows * columns);

	for (row = 0; buf < end; row++) {
		const char *line_end = memchr(buf, '\n', end - buf);

		if (!line_end)
			line_end = end;
		if (row < rows)
			ret = parse_row(buf, line_end - buf, cells + row * columns, columns);
		else
			ret = parse_row(buf, line_end - buf, NULL, 0);
		if (ret)
			return ret;

		buf = line_end + 1;
	}

	return 0;
}

/* Parses a row's number and its text, such as "1 Hello". Fills @cells and returns the row. */
int s6a00xx_parse_row_text(const char *buf, size_t len, u32 *cells, unsigned int rows,
			   unsigned int columns)
{
	size_t skip = buf[0] && buf[1] == ' ' ? 2 : 1;
	int ret;

	if (buf[0] < '0' || buf[0] > '9' || (skip == 1 && len > 1 && buf[1] != '\n'))
		return -EINVAL;
	if ((unsigned int)(buf[0] - '0') >= rows)
		return -ERANGE;

	ret = s6a00xx_parse_text(buf + skip, len - skip, cells, 1, columns);
	if (ret)
		return ret;

	return buf[0] - '0';
}

/*
 * @escape is "G", the slot's digit, two hex digits a row, and ";".
 * Returns the number of rows, or -EAGAIN until the ";" has come.
 */
int s6a00xx_parse_glyph(const char *escape, unsigned int *slot, u8 glyph[S6A00XX_GLYPH_ROWS])
{
	int rows = 0;

	if (!strchr(escape, ';'))
		return -EAGAIN;

	*slot = escape[1] - '0';
	if (*slot >= S6A00XX_MAX_GLYPHS)
		return -EINVAL;

	while (rows < S6A00XX_GLYPH_ROWS && !hex2bin(&glyph[rows], escape + 2 + 2 * rows, 1))
		rows++;

	return rows;
}

const char * const s6a00xx_charset_names[] = {
	[S6A00XX_CHARSET_UTF8] = "utf-8",
	[S6A00XX_CHARSET_RAW] = "raw",
	[S6A00XX_CHARSET_HD44780] = "hd44780",
};

int s6a00xx_parse_charset(const char *buf, size_t len)
{
	if (strlen(buf) != len)
		return -EINVAL;

	return sysfs_match_string(s6a00xx_charset_names, buf);
}
