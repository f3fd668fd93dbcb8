// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl page wraps the text as print --wrap does, and shows it a screen at a time. The last page
 * stays. A form feed starts a new page, and a line end right after it is ignored. Pages that would
 * be blank are left out.
 *
 * Standard input is read only as fast as it is shown, so it may be endless. While it pauses, the
 * lines that have come are shown. Later passes show only the first 1 MiB of pages, and warn if
 * there were more.
 */
#include "input/input.h"
#include "input/wait.h"
#include "lcdctl.h"

#define MOST_KEPT	(1024 * 1024)

static struct s6a00xx_lcd *lcd;
static struct layout layout;
static int row, repeat;
static double seconds;

/* The pages of the first pass, each with a line for every row. */
static struct {
	char bytes[MOST_KEPT];
	size_t len;
	int count;
	bool is_full;
} kept;

static void keep_page(const struct buffer *lines)
{
	kept.is_full |= kept.len + lines->len > sizeof(kept.bytes);
	if (kept.is_full)
		return;

	memcpy(kept.bytes + kept.len, lines->bytes, lines->len);
	kept.len += lines->len;
	kept.count++;
}

/* Adds blank rows, so that nothing of the page before it stays. */
static struct buffer lines_of(struct page page)
{
	add_char(&page.lines, '\n', layout.rows - page.rows);
	return page.lines;
}

static void draw(struct buffer lines)
{
	check(lcd, lcd_put_lines(lcd, row ?: S6A00XX_SCREEN, lines.bytes, lines.len) ?:
		   lcd_send(lcd));
}

/* This and the functions below return false if a signal has stopped them. */
static bool show(struct buffer lines)
{
	draw(lines);
	return wait_until(now_ns() + seconds * NS_A_SECOND, false) != STOP;
}

/* While the input pauses, the rows that have come are shown. */
static bool wait_for_input(const struct page *page)
{
	enum event event = wait_until(page->text_len ? now_ns() + PAUSE_NS : FOR_EVER, true);

	if (event == TIME_UP && page->text_len) {
		draw(lines_of(*page));
		event = wait_until(FOR_EVER, true);
	}
	if (event == NEW_TEXT)
		input_refill(layout.reader);

	return event != STOP;
}

static bool show_first_pass(void)
{
	enum page_state state;

	do {
		struct page page = {};
		struct buffer lines;

		while ((state = fill_page(&layout, &page)) == PAGE_NEEDS_REFILL)
			if (!wait_for_input(&page))
				return false;
		input_check(layout.reader);

		/* Blank pages are left out, unless the text has no other. */
		if (!page.text_len && (state != PAGE_IS_LAST || kept.count))
			continue;

		lines = lines_of(page);
		keep_page(&lines);
		if (!show(lines))
			return false;
	} while (state != PAGE_IS_LAST);

	return true;
}

static bool show_kept_pages(void)
{
	const char *next = kept.bytes;

	for (int i = 0; i < kept.count; i++) {
		struct buffer lines = {};

		for (int rows = 0; rows < layout.rows; rows += *next++ == '\n')
			lines.bytes[lines.len++] = *next;
		if (!show(lines))
			return false;
	}

	return true;
}

static void show_later_passes(void)
{
	if (kept.is_full && repeat != 1)
		warnx("the text is over %d MiB, so only its first %d pages are repeated",
		      MOST_KEPT >> 20, kept.count);

	/* A single page never changes, so just wait for a signal. */
	if (!repeat && kept.count == 1) {
		wait_until(FOR_EVER, false);
		return;
	}

	for (long long pass = 1; !repeat || pass < repeat; pass++)
		if (!show_kept_pages())
			return;
}

static int run(int count, char **words)
{
	row = row_option(0);
	repeat = integer_option("repeat", 0, 0, 1000000);
	seconds = number_option("seconds", 3, 0.01, 86400);
	layout.flags = S6A00XX_WRAP | alignment_option();
	lcd = open_panel();
	layout.rows = rows_from(row);
	layout.columns = lcd->info.columns;
	layout.reader = input_from_words(count, words,
					 INPUT_GLYPHS | INPUT_ENDLESS | READ_FORM_FEEDS);

	catch_signals(!count);
	if (show_first_pass())
		show_later_passes();

	return status_of_last_write();
}

const struct command page_command = {
	.name = "page",
	.usage = "[TEXT...]",
	.summary = "wrap the text, or standard input, and show it a screen at a time",
	.options = {
		{ 'S', "seconds", "S", "for each screen; default 3" },
		{ 'n', "repeat", "N", "stop after so many passes; default 0: when interrupted" },
		{ 'a', "align", "HOW", "left, center or right" },
		{ 'r', "row", "N", "make pages of the rows from there down" },
		{ 'w', "wrap", NULL, "does nothing, since page always wraps" },
	},
	.most = INT_MAX,
	.run = run,
};
