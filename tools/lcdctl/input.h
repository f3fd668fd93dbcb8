/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Text from the arguments, a file or standard input, read a piece at a time. It comes out
 * without escapes, with LF at the end of each line, and with no other control character
 * unless a flag asks for it.
 */
#ifndef INPUT_H
#define INPUT_H

#include "text.h"

/* In characters. The man page states this. */
#define LONGEST_LINE	65536

enum input_flags {
	INPUT_GLYPHS = 1,	/* the command can show the glyph codes 0 to 7 */
	INPUT_ENDLESS = 2,	/* it is shown as it comes, so the caller calls input_refill() */
	INPUT_TABS = 4,		/* tabs do not become spaces */
	INPUT_FORM_FEEDS = 8,	/* form feeds do not become line ends */
	INPUT_LENIENT = 16,	/* other control characters are dropped, and not refused */

	/* One odd title must not end a display that runs for weeks. */
	INPUT_FOLLOWED = INPUT_ENDLESS | INPUT_TABS | INPUT_LENIENT,
};

/* What input_next() returns in place of a character. */
enum { INPUT_END = -1, INPUT_NEEDS_REFILL = -2 };

struct input;

/* input.c. A @path of NULL or "-" is standard input. */
struct input *input_from_file(const char *path, enum input_flags flags);
/* The words with spaces between them; standard input if there are none. */
struct input *input_from_words(int count, char **words, enum input_flags flags);
void input_close(struct input *input);
const char *input_name(const struct input *input);
int input_next(struct input *input);
/* Reads once, after INPUT_NEEDS_REFILL or at the start. Returns false at the end. */
bool input_refill(struct input *input);
/* Reads to the end. Returns whether there was anything but blanks. */
bool input_skip_rest(struct input *input);

/* lines.c. Start with only @input set. */
struct lines {
	struct input *input;
	bool cut;	/* a line was over LONGEST_LINE, and lost its end */
	size_t len;
	wchar_t chars[LONGEST_LINE];
};

/*
 * Gives the next line, without the blanks at its end. It lasts until the next call. Returns
 * false at the end of the input, and when no whole line is left before input_refill().
 */
bool next_line(struct lines *lines, struct text *line);
/* Returns up to @most characters, and leaves the rest unread. They may be given to free(). */
struct text read_at_most(struct input *input, size_t most);

#endif /* INPUT_H */
