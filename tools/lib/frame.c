// SPDX-License-Identifier: GPL-2.0
/* Gathers rows and glyphs into a frame, and sends it. */
#include "lcd.h"

int lcd_refresh(struct s6a00xx_lcd *lcd)
{
	return lcd_explain(lcd, "rows", lcd_ioctl(lcd, S6A00XX_GET_INFO, &lcd->info));
}

static int check_row(struct s6a00xx_lcd *lcd, int row)
{
	if (row >= 0 && row < (int)MIN(lcd->info.lines, MOST_LINES))
		return 0;

	return lcd_fail(lcd, -ERANGE, "there is no row %d; %s has 0 to %u", row, lcd->name,
			lcd->info.lines - 1);
}

int lcd_room(struct s6a00xx_lcd *lcd, int row, unsigned int flags, unsigned int known_flags)
{
	int ret = lcd_refresh(lcd), rows = lcd->info.rows;

	if (ret)
		return ret;
	if (flags & ~known_flags || __builtin_popcount(flags & ALIGNMENTS) > 1)
		return lcd_fail(lcd, -EINVAL, "that call does not take the flags %#x", flags);
	if (row == S6A00XX_SCREEN)
		return rows;

	return check_row(lcd, row) ?: (row < rows ? rows : (int)lcd->info.lines) - row;
}

int lcd_get_frame(struct s6a00xx_lcd *lcd, unsigned int parts, struct s6a00xx_frame *frame,
		  struct buffer *text)
{
	int ret;

	*text = (struct buffer){};
	*frame = (struct s6a00xx_frame){
		.parts = parts | S6A00XX_PART_TEXT,
		.text = (uintptr_t)text->bytes,
		.text_size = sizeof(text->bytes) - 1,
	};
	ret = lcd_ioctl(lcd, S6A00XX_GET_FRAME, frame);
	text->len = ret ? 0 : frame->text_size;
	return lcd_explain(lcd, "text", ret);
}

int lcd_put_row(struct s6a00xx_lcd *lcd, int row, const char *line, size_t len)
{
	if (check_row(lcd, row))
		return -ERANGE;

	lcd->rows[row].len = 0;
	lcd->rows[row].overflowed = false;
	add_bytes(&lcd->rows[row], line, len);
	lcd->new_rows |= 1 << row;
	lcd->frame.parts = (lcd->frame.parts & ~S6A00XX_PART_SCREEN) | S6A00XX_PART_TEXT;
	return 0;
}

int lcd_put_lines(struct s6a00xx_lcd *lcd, int row, const char *lines, size_t len)
{
	const char *end = lines + len;
	bool whole = row == S6A00XX_SCREEN;

	for (row = whole ? 0 : row; whole ? row < (int)lcd->info.rows : lines < end; row++) {
		const char *line_end = memchr(lines, '\n', end - lines) ?: end;

		if (lcd_put_row(lcd, row, lines, line_end - lines))
			return -ERANGE;
		lines = line_end + (line_end < end);
	}

	/* Unless a hidden row is held back too, this replaces the text as the attribute does. */
	if (whole && lcd->new_rows == (1U << lcd->info.rows) - 1)
		lcd->frame.parts = (lcd->frame.parts & ~S6A00XX_PART_TEXT) | S6A00XX_PART_SCREEN;
	return 0;
}

void lcd_put_glyph(struct s6a00xx_lcd *lcd, int slot, const u8 dots[GLYPH_ROWS])
{
	memcpy(lcd->frame.glyphs[slot], dots, GLYPH_ROWS);
	lcd->frame.parts |= S6A00XX_PART_GLYPHS;
	lcd->frame.define_glyphs |= 1 << slot;
	lcd->frame.free_glyphs &= ~(1 << slot);
}

/* A sync has no value to refuse, so even EINVAL is a bus error here. */
int lcd_sync(struct s6a00xx_lcd *lcd)
{
	int ret = lcd->backend->ops->sync(lcd->backend);
	bool is_bus = ret && ret != -ENODEV && ret != -ENOENT && ret != -EINTR && ret != -EACCES &&
		      ret != -EROFS;

	errno = -ret;
	return lcd_explain(lcd, "flush", is_bus ? -EIO : ret);
}

void s6a00xx_lcd_begin(struct s6a00xx_lcd *lcd)
{
	lcd->held = true;
}

void s6a00xx_lcd_cancel(struct s6a00xx_lcd *lcd)
{
	lcd->held = false;
	lcd->frame = (struct s6a00xx_frame){};
	lcd->new_rows = 0;
}

int s6a00xx_lcd_commit(struct s6a00xx_lcd *lcd, unsigned int flags)
{
	struct s6a00xx_frame frame = lcd->frame;
	struct backend *file = frame.parts & S6A00XX_PART_SCROLL ? lcd->scroller : lcd->backend;
	struct buffer text = {};
	int ret;

	for (int row = 0; row < MOST_LINES; row++) {
		if (!(lcd->new_rows & 1 << row))
			continue;
		if (frame.parts & S6A00XX_PART_TEXT)
			add_bytes(&text, (char []){ '0' + row, ' ' }, 2);
		add_bytes(&text, lcd->rows[row].bytes, lcd->rows[row].len);
		add_char(&text, '\n', 1);
		text.overflowed |= lcd->rows[row].overflowed;
	}
	s6a00xx_lcd_cancel(lcd);

	if (flags & ~S6A00XX_NO_WAIT)
		return lcd_fail(lcd, -EINVAL, "that call does not take the flags %#x", flags);
	if (text.overflowed)
		return lcd_fail(lcd, -ERANGE, "the text is over %d bytes", VALUE_SIZE - 1);
	if (!frame.parts)
		return 0;

	frame.text = (uintptr_t)text.bytes;
	frame.text_size = text.len;
	ret = file->ops->ioctl(file, S6A00XX_SET_FRAME, &frame);
	if (ret)
		return lcd_explain(lcd, text.len ? "text" : frame.parts & S6A00XX_PART_CURSOR ?
				   "cursor" : "cgram", ret);

	return flags & S6A00XX_NO_WAIT ? 0 : lcd_sync(lcd);
}

int lcd_send(struct s6a00xx_lcd *lcd)
{
	return lcd->held ? 0 : s6a00xx_lcd_commit(lcd, 0);
}

int s6a00xx_lcd_set_row(struct s6a00xx_lcd *lcd, int row, const char *line, ssize_t len)
{
	size_t length = length_of(line, len);

	length -= length && line[length - 1] == '\n';
	if (memchr(line, '\n', length))
		return lcd_fail(lcd, -EINVAL, "a row takes one line");

	return lcd_put_row(lcd, row, line, length) ?: lcd_send(lcd);
}

int s6a00xx_lcd_stream(struct s6a00xx_lcd *lcd, const char *bytes, ssize_t len)
{
	return lcd_explain(lcd, "a stream",
			   lcd->backend->ops->write(lcd->backend, bytes, length_of(bytes, len)));
}
