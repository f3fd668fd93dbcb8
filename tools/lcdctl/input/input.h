/* SPDX-License-Identifier: GPL-2.0 */
/* Readers of the arguments, a file or standard input, in any encoding. They exit on failure. */
#ifndef INPUT_H
#define INPUT_H

#include "check.h"

/* In characters. The man page states this. */
#define LONGEST_LINE	65536

/* These go with the READ_* flags. */
enum {
	INPUT_GLYPHS = 0x100,	/* the command can show the glyph codes 0 to 7 */
	INPUT_ENDLESS = 0x200,	/* it is shown as it comes, so the caller calls input_refill() */

	/* Lenient, so that one control character cannot end a display that runs for weeks. */
	INPUT_FOLLOWED = INPUT_ENDLESS | READ_TABS | READ_LENIENT,
};

/* A @path of NULL or "-" is standard input. */
struct reader *input_from_file(const char *path, unsigned int flags);
/* The words with spaces between them; standard input if there are none. */
struct reader *input_from_words(int count, char **words, unsigned int flags);
/* Reads once, after READ_NEEDS_REFILL or at the start. */
void input_refill(struct reader *reader);
/* Exits if reading has stopped at a control character. */
void input_check(struct reader *reader);
/*
 * Reads a whole input, and frees the reader. Exits if it is over LONGEST_LINE characters; else the
 * buffer has as much as fits.
 */
struct buffer input_read_all(struct reader *reader);

/* Start with only @input set. */
struct lines {
	struct reader *input;
	bool cut;	/* a line was over LONGEST_LINE, and lost its end */
	size_t len;
	wchar_t chars[LONGEST_LINE];
};

/*
 * Gives the next line, without the blanks at its end. It lasts until the next call. Returns
 * false at the end of the input, and when no whole line is left before input_refill().
 */
bool next_line(struct lines *lines, struct text *line);

struct number {
	double value;
	bool is_percent;
};

/*
 * number.c. Returns NULL, or what is wrong. "1,250" could mean 1250 or 1.25: it is read as 1.25 if
 * 1250 is over @full, and else refused.
 */
const char *read_number(struct text text, double full, struct number *number);

#endif /* INPUT_H */
