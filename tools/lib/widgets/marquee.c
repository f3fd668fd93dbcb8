// SPDX-License-Identifier: GPL-2.0
/*
 * Moves lines a cell at a time, and between cells by dots where the chip can.
 *
 * A chip has one dot scroll for all rows. The marquee whose file first sets it keeps it until that
 * file is closed, however the program ends. Any other moves by cells until then.
 */
#include "marquee.h"

/* A new text stands still for the time of so many cells, so that its start can be read. */
#define PAUSE_CELLS	4
#define FNV_PRIME	16777619

/* A line whose characters take at most a cell each, so that it can be cut anywhere. */
struct line {
	wchar_t *chars;
	size_t len, cells;
	u32 hash;	/* of the text as it was given, before steady_letters() */
	bool moves;
	/* The text from the glass's left edge on, and how many cells have scrolled out. */
	struct text rest;
	size_t gone;
};

/**
 * struct s6a00xx_marquee - lines that scroll together
 * @lcd: the panel
 * @scroller: a file of its own for the dot scroll, or NULL
 * @by_dots: that file has got the scroll
 * @by_lines: S6A00XX_BY_LINES was given
 * @top: the first row
 * @room: how many rows it may fill
 * @rows: how many it has filled
 * @lines: their lines
 * @position: cells moved, from where the lines are just beyond the right edge
 * @dot: the step within that cell; -1 before the first
 * @steps: the steps to the next cell
 * @pauses: the next step stands still
 * @has_drawn: a step has been made
 */
struct s6a00xx_marquee {
	struct s6a00xx_lcd *lcd;
	struct backend *scroller;
	bool by_dots, by_lines;
	int top, room, rows;
	struct line lines[MOST_ROWS];
	size_t position;
	int dot, steps;
	bool pauses, has_drawn;
};

int s6a00xx_marquee_new(struct s6a00xx_lcd *lcd, int row, unsigned int flags,
			struct s6a00xx_marquee **marquee)
{
	int room = lcd_room(lcd, row, flags, S6A00XX_BY_LINES);

	*marquee = room < 0 ? NULL : malloc(sizeof(**marquee));
	if (!*marquee)
		return room < 0 ? room : lcd_explain(lcd, "a marquee", -ENOMEM);

	**marquee = (struct s6a00xx_marquee){
		.lcd = lcd, .by_lines = flags, .top = MAX(row, 0), .room = flags ? room : 1,
		.rows = 1, .dot = -1, .steps = 1,
	};
	if (lcd->info.flags & S6A00XX_INFO_SCROLL)
		lcd->backend->ops->open_again(lcd->backend, &(*marquee)->scroller);

	return 0;
}

/* The position at which all lines have left the glass; 0 if none moves. */
static size_t pass_length(const struct s6a00xx_marquee *marquee)
{
	size_t length = 0;

	for (int i = 0; i < marquee->rows; i++)
		if (marquee->lines[i].moves)
			length = MAX(length, marquee->lcd->info.columns + marquee->lines[i].cells);

	return length;
}

/*
 * A row that is scrolled by dots shows part of one more cell. If RAM has no hidden cell, the chip
 * wraps round to the first cell for it, so that one is kept blank.
 */
static void add_window(struct buffer *out, struct s6a00xx_marquee *marquee, struct line *line)
{
	size_t columns = marquee->lcd->info.columns, position = marquee->position;
	size_t blanks = position < columns ? columns - position : 0;
	size_t gone = position + blanks - columns;
	bool is_shifted = marquee->by_dots && marquee->dot >= 0;
	bool has_hidden_cell = marquee->lcd->info.line_cells > columns;
	struct text rest;

	if (gone < line->gone) {
		line->rest = (struct text){ line->chars, line->len };
		line->gone = 0;
	}
	take_cells(&line->rest, gone - line->gone);
	line->gone = gone;
	rest = line->rest;

	if (is_shifted && !has_hidden_cell && !blanks) {
		take_cells(&rest, 1);
		blanks = 1;
	}

	add_char(out, ' ', blanks);
	add_text(out, take_cells(&rest, columns + (is_shifted && has_hidden_cell) - blanks));
}

static int draw(struct s6a00xx_marquee *marquee, bool with_text)
{
	struct s6a00xx_lcd *lcd = marquee->lcd;
	unsigned int moving_rows = 0;

	for (int i = 0; i < marquee->rows; i++) {
		struct line *line = &marquee->lines[i];
		struct buffer out = {};

		moving_rows |= line->moves << (marquee->top + i);
		if (!with_text)
			continue;

		if (line->moves)
			add_window(&out, marquee, line);
		else
			add_text(&out, line->rest);
		lcd_put_row(lcd, marquee->top + i, out.bytes, out.len);
	}

	if (marquee->by_dots) {
		lcd->scroller = marquee->scroller;
		lcd->frame.parts |= S6A00XX_PART_SCROLL;
		lcd->frame.scroll_rows = moving_rows;
		lcd->frame.scroll_dots = MAX(marquee->dot, 0);
	}
	marquee->has_drawn = true;
	return lcd_send(lcd);
}

void marquee_rewind(struct s6a00xx_marquee *marquee)
{
	marquee->position = marquee->by_lines ? marquee->lcd->info.columns : 0;
	marquee->pauses = marquee->by_lines;
	marquee->dot = -1;
}

/* Returns 1 if the line moves and has another text now. */
static int set_line(struct s6a00xx_marquee *marquee, int number, struct text text)
{
	struct line *line = &marquee->lines[number];
	size_t len = 0, size = text.len + 1;
	wchar_t *chars;
	u32 hash = 0, parts[S6A00XX_MAX_CHAR_CELLS];

	/* Measure first: room for two parts of every character would double a long text. */
	for (size_t i = 0; i < text.len; i++) {
		size += s6a00xx_split_kana(text.chars[i], parts) - 1;
		hash = (hash ^ text.chars[i]) * FNV_PRIME;
	}
	if (line->chars && line->len == size - 1 && line->hash == hash)
		return 0;

	chars = calloc(size, sizeof(*chars));
	if (!chars)
		return lcd_explain(marquee->lcd, "a marquee", -ENOMEM);

	for (size_t i = 0; i < text.len; i++) {
		wchar_t c = text.chars[i];

		len += s6a00xx_split_kana(c == '\n' || c == '\t' ? ' ' : c, (u32 *)chars + len);
	}

	free(line->chars);
	*line = (struct line){ .chars = chars, .len = len, .hash = hash, .rest = { chars, len } };
	line->cells = count_cells(line->rest);
	line->moves = !marquee->by_lines || line->cells > marquee->lcd->info.columns;
	if (line->moves)
		steady_letters(marquee->lcd, marquee->top + number, chars, len);

	return line->moves;
}

/* A change in a still line, such as the time played, does not hold up those that move. */
int marquee_set_lines(struct s6a00xx_marquee *marquee, const struct text *lines, int count)
{
	bool starts_afresh = !marquee->has_drawn;
	int ret = lcd_refresh(marquee->lcd);

	marquee->rows = MAX(marquee->rows, MIN(count, marquee->room));
	for (int i = 0; ret >= 0 && i < marquee->rows; i++) {
		ret = set_line(marquee, i, i < count ? lines[i] : (struct text){});
		starts_afresh |= ret > 0;
	}
	if (ret < 0)
		return ret;
	if (!starts_afresh && marquee->position < pass_length(marquee))
		return draw(marquee, true);

	marquee_rewind(marquee);
	return 1;
}

int s6a00xx_marquee_set_text(struct s6a00xx_marquee *marquee, const char *text, ssize_t len)
{
	struct text all, rest, lines[MOST_ROWS];
	int ret = lcd_decode(marquee->lcd, text, len, &all), count = 0;

	all = trim_end(all);
	for (rest = all; marquee->by_lines && rest.len && count < marquee->room; count++)
		lines[count] = trim_end(take_until(&rest, '\n'));

	if (!ret && marquee->by_lines && rest.len)
		ret = lcd_fail(marquee->lcd, -ERANGE, "the text has more lines than the %d rows",
			       marquee->room);
	else if (!ret)
		ret = marquee_set_lines(marquee, count ? lines : &all, count ?: 1);

	free((wchar_t *)all.chars);
	return ret;
}

bool marquee_is_at_end(const struct s6a00xx_marquee *marquee)
{
	size_t length = pass_length(marquee);

	return !length || (marquee->dot == marquee->steps - 1 && marquee->position + 1 >= length);
}

/* Goes by dots if the chip can, and no other marquee has its scroll. */
static int choose_steps(struct s6a00xx_marquee *marquee)
{
	struct s6a00xx_frame claim = { .parts = S6A00XX_PART_SCROLL };
	struct backend *file = marquee->scroller;
	int ret = lcd_refresh(marquee->lcd);

	if (file && !marquee->by_dots)
		marquee->by_dots = !has_failed(file->ops->ioctl(file, S6A00XX_SET_FRAME, &claim));
	marquee->steps = marquee->by_dots ? marquee->lcd->info.font_width : 1;
	return ret;
}

int s6a00xx_marquee_step(struct s6a00xx_marquee *marquee, double *cells)
{
	size_t length = pass_length(marquee);
	int ret;

	if (marquee->pauses || !length) {
		*cells = length ? PAUSE_CELLS : 0;
		marquee->pauses = false;
		return draw(marquee, true) ?: marquee_is_at_end(marquee);
	}

	if (++marquee->dot == marquee->steps) {
		marquee->dot = 0;
		marquee->position = (marquee->position + 1) % length;
	}
	ret = marquee->dot ? 0 : choose_steps(marquee);
	*cells = 1.0 / marquee->steps;
	return ret ?: draw(marquee, !marquee->dot) ?: marquee_is_at_end(marquee);
}

void s6a00xx_marquee_free(struct s6a00xx_marquee *marquee)
{
	if (!marquee)
		return;

	if (marquee_is_at_end(marquee))
		marquee->position = 0;
	marquee->dot = -1;
	if (marquee->has_drawn)
		draw(marquee, true);

	if (marquee->scroller) {
		if (marquee->lcd->scroller == marquee->scroller)
			marquee->lcd->frame.parts &= ~S6A00XX_PART_SCROLL;
		marquee->scroller->ops->close(marquee->scroller);
	}
	for (int i = 0; i < MOST_ROWS; i++)
		free(marquee->lines[i].chars);
	free(marquee);
}
