// SPDX-License-Identifier: GPL-2.0
/* Text as a screen, as pages, as rows and as cells. */
#include "lcd.h"

#define PRINT_FLAGS	(ALIGNMENTS | S6A00XX_WRAP | S6A00XX_CUT)
/* More code points than the longest emoji has. */
#define LONGEST_CELL	16

/* Returns the rows that there is room for, or an error. */
static int start_layout(struct s6a00xx_lcd *lcd, struct layout *layout, int row,
			struct reader *reader, unsigned int flags)
{
	int rows = lcd_room(lcd, row, flags, PRINT_FLAGS);

	*layout = (struct layout){
		.reader = reader, .columns = lcd->info.columns, .rows = rows, .flags = flags
	};
	return rows;
}

static int check_layout(struct s6a00xx_lcd *lcd, const struct layout *layout, bool has_more)
{
	if (lcd_check_reader(lcd, layout->reader))
		return -EINVAL;
	if (layout->any_is_cut && !(layout->flags & S6A00XX_CUT))
		return lcd_fail(lcd, -ERANGE, "a line does not fit in %zu columns; wrap or cut it",
				layout->columns);
	if (has_more && !(layout->flags & S6A00XX_CUT))
		return lcd_fail(lcd, -ERANGE, "the text does not fit in %d rows; cut or page it",
				layout->rows);

	return 0;
}

int lcd_print(struct s6a00xx_lcd *lcd, int row, struct reader *reader, unsigned int flags)
{
	struct page page = {};
	struct layout layout;
	int ret = start_layout(lcd, &layout, row, reader, flags);
	bool has_more;

	if (ret < 0)
		return ret;

	fill_page(&layout, &page);
	has_more = reader_skip_rest(reader) || layout.len;

	/* Blank lines at the end leave their rows alone. An empty text blanks one row. */
	if (!has_more)
		page.lines.len = page.text_len;
	if (!page.lines.len)
		add_char(&page.lines, '\n', 1);

	return check_layout(lcd, &layout, has_more) ?:
	       lcd_put_lines(lcd, row, page.lines.bytes, page.lines.len) ?: lcd_send(lcd) ?:
	       (layout.any_is_cut ? CUT_LINE : 0) | (has_more ? CUT_ROWS : 0);
}

int s6a00xx_lcd_print(struct s6a00xx_lcd *lcd, int row, const char *text, ssize_t len,
		      unsigned int flags)
{
	struct reader reader = reader_of(text, len, 0);
	int ret = lcd_print(lcd, row, &reader, flags);

	return MIN(ret, 1);
}

ssize_t s6a00xx_lcd_lay_out(struct s6a00xx_lcd *lcd, const char *text, ssize_t len,
			    unsigned int flags, char *buffer, size_t size)
{
	struct reader reader = reader_of(text, len, 0);
	struct output output = { buffer, size, 0 };
	enum page_state state;
	struct layout layout;
	size_t blanks = 0;
	int ret = start_layout(lcd, &layout, S6A00XX_SCREEN, &reader, flags);

	if (ret < 0)
		return ret;

	/* Blank rows count only once a row with text follows them. */
	layout.rows = 1;
	do {
		struct page page = {};

		state = fill_page(&layout, &page);
		for (; page.text_len && blanks; blanks--)
			output_add(&output, "\n", 1);
		output_add(&output, page.lines.bytes, page.text_len);
		blanks += !page.text_len;
	} while (state != PAGE_IS_LAST);
	output_add(&output, "\n", !output.len);

	return check_layout(lcd, &layout, false) ?: (ssize_t)output.len;
}

/* Skips blank pages. Returns false if no other is left. */
static bool next_page(struct layout *layout, struct page *page)
{
	enum page_state state;

	do {
		*page = (struct page){};
		state = fill_page(layout, page);
	} while (!page->text_len && state != PAGE_IS_LAST);

	return page->text_len;
}

int s6a00xx_lcd_page(struct s6a00xx_lcd *lcd, int row, const char *text, ssize_t len,
		     unsigned int flags, int number)
{
	struct reader reader = reader_of(text, len, READ_FORM_FEEDS);
	struct page page, following;
	struct layout layout;
	int ret = start_layout(lcd, &layout, row, &reader, flags | S6A00XX_WRAP);
	bool exists = number >= 0, has_more;

	if (ret < 0)
		return ret;

	/* An empty text has one blank page. */
	for (int i = 0; exists && i <= number; i++)
		exists = next_page(&layout, &page) || !number;
	has_more = next_page(&layout, &following);
	if (lcd_check_reader(lcd, &reader))
		return -EINVAL;
	if (!exists)
		return lcd_fail(lcd, -ERANGE, "the text has no page %d", number);

	add_char(&page.lines, '\n', layout.rows - page.rows);
	return lcd_put_lines(lcd, row ?: S6A00XX_SCREEN, page.lines.bytes, page.lines.len) ?:
	       lcd_send(lcd) ?: has_more;
}

/* A zero-width character joins the cell before it, but not a space, where lines must break. */
ssize_t s6a00xx_cells(const char *line, ssize_t len, char *buffer, size_t size)
{
	struct reader reader = reader_of(line, len, READ_LENIENT);
	enum s6a00xx_cluster cluster = S6A00XX_AFTER_TEXT;
	struct output output = { buffer, size, 0 };
	u8 bytes[S6A00XX_MAX_CHAR_BYTES];
	size_t room = 0;

	for (int c; (c = reader_next(&reader)) >= 0;) {
		u32 parts[S6A00XX_MAX_CHAR_CELLS];
		size_t count = s6a00xx_split_kana(c == '\n' ? ' ' : c, parts);

		for (size_t i = 0; i < count; i++) {
			if (cells_of(parts[i], &cluster)) {
				output_add(&output, "\n", !!output.len);
				room = parts[i] == ' ' ? 1 : LONGEST_CELL;
			}
			if (room) {
				output_add(&output, bytes, encode_char(parts[i], bytes));
				room--;
			}
		}
	}
	output_add(&output, "\n", !!output.len);

	return output.len;
}

int lcd_decode(struct s6a00xx_lcd *lcd, const char *bytes, ssize_t len, struct text *text)
{
	struct reader reader = reader_of(bytes, len, 0);

	*text = reader_take(&reader, reader.end - reader.next);
	return text->chars ? lcd_check_reader(lcd, &reader) : lcd_explain(lcd, "text", -ENOMEM);
}
