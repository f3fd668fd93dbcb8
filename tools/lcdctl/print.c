// SPDX-License-Identifier: GPL-2.0
/* lcdctl print and clear: replace the screen's text, or that of some rows. */
#include <err.h>
#include <stdlib.h>

#include "layout.h"

int command_print(const struct options *options)
{
	struct layout layout = { .alignment = options->alignment, .wrap = options->wrap };
	struct page page = {};
	struct panel panel;
	bool has_more;

	panel_choose(&panel, options->panel);
	layout.columns = panel.columns;
	layout.rows = panel.rows - panel_row(&panel, options);
	layout.input = input_from_words(options->count, options->words, INPUT_GLYPHS);

	fill_page(&layout, &page);
	has_more = input_skip_rest(layout.input) || layout.len;

	/* Blank lines at the end leave their rows alone. An empty text blanks one row. */
	if (!has_more)
		page.lines.len = page.text_len;
	if (!page.lines.len)
		add_char(&page.lines, '\n', 1);
	panel_set_rows(&panel, options->row, &page.lines);

	if (layout.any_is_cut || has_more)
		warnx("the text was cut to fit %dx%d; %s", panel.columns, layout.rows,
		      has_more ? "page and marquee show more" : "try --wrap or marquee");

	return EXIT_SUCCESS;
}

int command_clear(const struct options *options)
{
	struct panel panel;

	panel_choose(&panel, options->panel);
	if (options->row < 0)
		panel_write(&panel, "text", "\n", 1, 0);
	else
		panel_set_row(&panel, panel_row(&panel, options), &(struct buffer){});

	return EXIT_SUCCESS;
}
