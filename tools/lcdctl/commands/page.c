// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl page wraps the text as print --wrap does, a screen at a time. The last page stays. A form
 * feed starts a new page, and a line end right after it is ignored. Blank pages are left out.
 *
 * Standard input is read only as fast as it is shown, so it may be endless. While it pauses, the
 * lines that have come are shown. Later passes show only the first 1 MiB of pages, and warn if
 * there were more.
 */
#include "input/input.h"

static struct layout layout;
static double seconds;
static int row;

/* The first pass reads no more than it shows. It stores its pages here, for the later passes. */
static struct {
	char bytes[1024 * 1024];
	size_t len;
	int pages;
	bool is_full;
} store;

/* A signal ends the program here. */
static enum event wait_or_exit(long long due, bool or_input)
{
	enum event event = wait_until(due, or_input);

	if (event == STOP)
		exit(status_of_last_write());

	return event;
}

/* Adds blank rows, so that nothing of the page before it stays. */
static struct buffer fill_up(struct page page)
{
	add_char(&page.lines, '\n', layout.rows - page.rows);
	return page.lines;
}

static void draw(struct buffer lines)
{
	struct s6a00xx_lcd *lcd = open_panel();

	check_write(lcd, lcd_put_lines(lcd, row ?: S6A00XX_SCREEN, lines.bytes, lines.len) ?:
			 lcd_send(lcd));
}

static void show(struct buffer lines)
{
	draw(lines);
	wait_or_exit(now_ns() + seconds * NS_A_SECOND, false);
}

static void store_and_show(struct buffer lines)
{
	store.is_full |= store.len + lines.len > sizeof(store.bytes);
	if (!store.is_full) {
		memcpy(store.bytes + store.len, lines.bytes, lines.len);
		store.len += lines.len;
		store.pages++;
	}
	show(lines);
}

static void show_first_pass(void)
{
	enum page_state state;

	do {
		struct page page = {};

		while ((state = fill_page(&layout, &page)) == PAGE_NEEDS_REFILL) {
			/* While the input pauses, the rows that have come are shown. */
			if (page.text_len && wait_or_exit(now_ns() + PAUSE_NS, true) == TIME_UP)
				draw(fill_up(page));
			if (wait_or_exit(FOR_EVER, true) == HAS_INPUT)
				input_refill(&input);
		}
		exit_if_input_was_refused();

		/* Blank pages are left out, unless the text has no other. */
		if (page.text_len || (state == PAGE_IS_LAST && !store.pages))
			store_and_show(fill_up(page));
	} while (state != PAGE_IS_LAST);
}

static void show_stored_pages(void)
{
	for (const char *next = store.bytes; next < store.bytes + store.len;) {
		struct buffer lines = {};

		for (int rows = 0; rows < layout.rows; rows += *next++ == '\n')
			lines.bytes[lines.len++] = *next;
		show(lines);
	}
}

static int run(int count, char **words)
{
	int repeat = integer_option("repeat", 0, 0, 1000000);

	row = row_option(0);
	seconds = number_option("seconds", 3, 0.01, 86400);
	layout.flags = S6A00XX_WRAP | alignment_option();
	layout.rows = require_row(row);
	layout.columns = open_panel()->info.columns;
	layout.reader = input_from_words(count, words,
					 INPUT_GLYPHS | INPUT_ENDLESS | READ_FORM_FEEDS);

	catch_signals(!count);
	show_first_pass();
	if (store.is_full && repeat != 1)
		warnx("the text is over %zu MiB, so only its first %d pages are repeated",
		      sizeof(store.bytes) >> 20, store.pages);

	/* A single page never changes, so just wait for a signal. */
	if (!repeat && store.pages == 1)
		wait_or_exit(FOR_EVER, false);
	for (long long pass = 1; !repeat || pass < repeat; pass++)
		show_stored_pages();

	return status_of_last_write();
}

const struct command page_command = {
	.name = "page",
	.usage = "[TEXT...]",
	.summary = "wrap the text, or standard input, and show it a screen at a time",
	.options = {
		{ 'S', "seconds", "S", "for each screen; default 3" },
		{ 'n', "repeat", "N", "passes; default 0: until interrupted" },
		{ 'a', "align", "HOW", "left, center or right" },
		{ 'r', "row", "N", "use the rows from there down" },
		{ 'w', "wrap", NULL, "is always on" },
	},
	.most = INT_MAX,
	.run = run,
};
