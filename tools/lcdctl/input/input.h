/* SPDX-License-Identifier: GPL-2.0 */
/* A command's one input: its arguments, a file or standard input. These exit on failure. */
#ifndef INPUT_H
#define INPUT_H

#include "lcdctl.h"
#include "wait.h"

/* These go with the READ_* flags. */
enum {
	INPUT_GLYPHS = 0x100,	/* the command can show the glyph codes 0 to 7 */
	INPUT_ENDLESS = 0x200,	/* it is shown as it comes, so the caller calls input_refill() */

	/* Lenient, so that one control character cannot end a display that runs for weeks. */
	INPUT_FOLLOWED = INPUT_ENDLESS | READ_TABS | READ_LENIENT,
};

/* input.c. It gives UTF-8, whatever the encoding was. */
extern struct reader input;

/* A @path of NULL or "-" is standard input. */
struct reader *input_from_file(const char *path, unsigned int flags);
/* The words with spaces between them; standard input if there are none. */
struct reader *input_from_words(int count, char **words, unsigned int flags);
/* Reads once, after READ_NEEDS_REFILL or at the start. */
void input_refill(struct reader *reader);
void exit_if_input_was_refused(void);
/* Reads all of the input. Returns its first @most characters, and tells whether text was lost. */
struct text read_text(struct reader *reader, size_t most, bool *is_cut);
/* Reads all of an input that has to be short. The buffer has as much as fits. */
struct buffer read_short_input(struct reader *reader);
/*
 * Gives the next line, without the blanks at its end. It lasts until the next call. Returns
 * false at the end of the input, and when no whole line is left before input_refill().
 */
bool next_line(struct text *line);

/* The lines that a marquee shows together. With @by_lines, a tab in a line starts a new row. */
struct batch {
	int rows, count;
	bool by_lines;
	struct text lines[MOST_ROWS];
};

/* batch.c. Takes the first lines of the whole input, and warns if there are more than rows. */
void read_first_lines(struct batch *batch);
/* Takes the last of the lines that come now. Returns false if no whole line came. */
bool read_newest_lines(struct batch *batch);

struct number {
	double value;
	bool is_percent;
};

/*
 * number.c. Returns NULL, or what is wrong. "1,250" could mean 1250 or 1.25: it is read as 1.25 if
 * 1250 is over @max, and else refused.
 */
const char *read_number(struct text text, double max, struct number *number);

#endif /* INPUT_H */
