// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl page: shows a text a screen at a time.
 *
 * The first pass reads only as much as the next page needs, so the input may be endless.
 * It keeps the pages, and later passes show those.
 */
#include <err.h>
#include <stdlib.h>

#include "layout.h"
#include "wait.h"

/* The man page states this. */
#define MOST_KEPT	(1024 * 1024)

struct pager {
	struct panel panel;
	struct layout layout;
	int top;
	long long page_ns;
};

/* The pages of the first pass, each with a line for every row. */
static struct {
	char bytes[MOST_KEPT];
	size_t len;
	int count;
	bool is_full;
} kept;

static void keep(const struct buffer *lines)
{
	kept.is_full |= kept.len + lines->len > sizeof(kept.bytes);
	if (kept.is_full)
		return;

	memcpy(kept.bytes + kept.len, lines->bytes, lines->len);
	kept.len += lines->len;
	kept.count++;
}

/* Adds blank rows, so that nothing of the page before it stays. */
static struct buffer lines_of(const struct pager *pager, struct page page)
{
	add_char(&page.lines, '\n', pager->layout.rows - page.rows);
	return page.lines;
}

/* From the first row down it is the whole screen, which can be one frame. */
static void draw(const struct pager *pager, struct buffer lines)
{
	panel_set_rows(&pager->panel, pager->top ? pager->top : WHOLE_SCREEN, &lines);
}

/* Each function that waits returns false if a signal has stopped it. */
static bool show(const struct pager *pager, struct buffer lines)
{
	draw(pager, lines);
	return wait_until(now_ns() + pager->page_ns, false) != STOP;
}

/* While the input pauses, the rows that have come are shown. */
static bool wait_for_input(const struct pager *pager, const struct page *page)
{
	enum event event = wait_until(page->text_len ? now_ns() + PAUSE_NS : FOR_EVER, true);

	if (event == TIME_UP && page->text_len) {
		draw(pager, lines_of(pager, *page));
		event = wait_until(FOR_EVER, true);
	}
	if (event == NEW_TEXT)
		input_refill(pager->layout.input);

	return event != STOP;
}

static bool show_first_pass(struct pager *pager)
{
	enum page_state state;

	do {
		struct page page = {};
		struct buffer lines;

		while ((state = fill_page(&pager->layout, &page)) == PAGE_NEEDS_REFILL)
			if (!wait_for_input(pager, &page))
				return false;

		/* Blank pages are left out, unless the text has no other. */
		if (!page.text_len && (state != PAGE_IS_LAST || kept.count))
			continue;

		lines = lines_of(pager, page);
		keep(&lines);
		if (!show(pager, lines))
			return false;
	} while (state != PAGE_IS_LAST);

	return true;
}

static bool show_kept_pages(const struct pager *pager)
{
	const char *next = kept.bytes;

	for (int i = 0; i < kept.count; i++) {
		struct buffer lines = {};

		for (int row = 0; row < pager->layout.rows; row += *next++ == '\n')
			lines.bytes[lines.len++] = *next;
		if (!show(pager, lines))
			return false;
	}

	return true;
}

static void show_later_passes(const struct pager *pager, int repeat)
{
	if (kept.is_full && repeat != 1)
		warnx("the text is over %d MiB, so only its first %d pages are repeated",
		      MOST_KEPT >> 20, kept.count);

	/* A single page has no reason to wake. */
	if (!repeat && kept.count == 1) {
		wait_until(FOR_EVER, false);
		return;
	}

	for (long long pass = 1; !repeat || pass < repeat; pass++)
		if (!show_kept_pages(pager))
			return;
}

int command_page(const struct options *options)
{
	struct pager pager = {
		.layout = { .alignment = options->alignment, .wrap = true },
		.page_ns = options->seconds * NS_A_SECOND,
	};

	panel_choose(&pager.panel, options->panel);
	pager.top = panel_row(&pager.panel, options);
	pager.layout.columns = pager.panel.columns;
	pager.layout.rows = pager.panel.rows - pager.top;
	pager.layout.input = input_from_words(options->count, options->words,
					      INPUT_GLYPHS | INPUT_ENDLESS | INPUT_FORM_FEEDS);

	catch_signals(!options->count);
	outlast_bus_errors();
	if (show_first_pass(&pager))
		show_later_passes(&pager, options->repeat);

	return EXIT_SUCCESS;
}
