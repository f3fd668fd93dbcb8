/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turns bytes into characters that can be shown. They come out without a terminal's escapes,
 * with LF at the end of each line, and with no other control unless a flag asks for it.
 */
#ifndef READER_H
#define READER_H

#include <sys/types.h>

#include "text.h"

enum {
	READ_TABS = 1,		/* tabs do not become spaces */
	READ_FORM_FEEDS = 2,	/* form feeds do not become line ends */
	READ_LENIENT = 4,	/* other controls are dropped, and not refused */
};

/* What reader_next() returns in place of a character. */
enum { READ_END = -1, READ_NEEDS_REFILL = -2 };

/* The message for @refused. Its arguments are the input's name, @lines + 1 and @refused. */
#define REFUSED_CONTROL	"%s, line %zu: cannot show control character 0x%02x"

/**
 * struct reader - some bytes, and how far they have been read
 * @next: the first that has not been used
 * @end: their end
 * @flags: READ_*
 * @goes_on: more bytes will follow @end
 * @refill: if not NULL, it fetches them. Else the caller does, after READ_NEEDS_REFILL.
 * @refused: the control at which reading stopped, or 0
 * @lines: how many have ended
 * @terminal: the escape so far
 * @after_return: the last character was CR
 */
struct reader {
	const u8 *next, *end;
	unsigned int flags;
	bool goes_on;
	void (*refill)(struct reader *reader);
	unsigned int refused;
	size_t lines;
	struct s6a00xx_terminal terminal;
	bool after_return;
};

/* The length of a text, of which the caller may have given -1. */
static inline size_t length_of(const char *text, ssize_t len)
{
	return len < 0 ? strlen(text) : (size_t)len;
}

struct reader reader_of(const char *text, ssize_t len, unsigned int flags);
int reader_next(struct reader *reader);
/* Reads to the end. Returns whether there was anything but blanks. */
bool reader_skip_rest(struct reader *reader);
/* Reads up to @most characters. The caller frees .chars, which is NULL if there is no memory. */
struct text reader_take(struct reader *reader, size_t most);

#endif /* READER_H */
