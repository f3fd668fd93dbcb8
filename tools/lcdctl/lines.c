// SPDX-License-Identifier: GPL-2.0
/* Collects the input's characters into lines or a whole text, up to a limit. */
#include <err.h>
#include <stdlib.h>

#include "input.h"
#include "lcdctl.h"

bool next_line(struct lines *lines, struct text *line)
{
	int c;

	while ((c = input_next(lines->input)) >= 0 && c != '\n') {
		if (lines->len < LONGEST_LINE)
			lines->chars[lines->len++] = c;
		else if (c != ' ')
			lines->cut = true;
	}
	if (c == INPUT_NEEDS_REFILL || (c == INPUT_END && !lines->len))
		return false;

	*line = trim_end((struct text){ lines->chars, lines->len });
	lines->len = 0;
	return true;
}

struct text read_at_most(struct input *input, size_t most)
{
	/* The pages that stay untouched take no memory. */
	wchar_t *chars = calloc(most + 1, sizeof(*chars));
	size_t len = 0;

	if (!chars)
		err(EXIT_FAILURE, "%s", input_name(input));

	for (int c; len < most && (c = input_next(input)) >= 0;)
		chars[len++] = c;

	return (struct text){ chars, len };
}

static struct text read_all(struct input *input)
{
	struct text text = read_at_most(input, LONGEST_LINE);

	if (input_skip_rest(input))
		errx(EXIT_FAILURE, "%s is over %d characters", input_name(input), LONGEST_LINE);

	input_close(input);
	return text;
}

struct text read_file_text(const char *path)
{
	return read_all(input_from_file(path, 0));
}

struct text read_words(int count, char **words)
{
	return read_all(input_from_words(count, words, 0));
}
