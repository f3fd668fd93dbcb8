// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises the panel's own escapes: ESC[H, ESC[2J, and ESC[L with a command letter.
 * They are those of the kernel's charlcd, and end exactly where charlcd ends them.
 */
#include "../text/terminal.h"
#include "escape.h"

/* A long command has arguments, which end at a ";". */
#define SHORT_COMMANDS	"DdCcBb+-*fFnNlrLRkI"
#define LONG_COMMANDS	"xyG"

static bool is_one_of(u8 byte, const char *set)
{
	return byte && strchr(set, byte);
}

/* Whether @escape starts with ESC, "[" and @third. */
static bool starts_with(const struct s6a00xx_escape *escape, char third)
{
	return escape->bytes[2] == third && escape->bytes[1] == '[';
}

static bool is_command(const struct s6a00xx_escape *escape, const char *letters)
{
	return starts_with(escape, 'L') && is_one_of(escape->bytes[S6A00XX_LETTER_AT], letters);
}

/* charlcd's drivers find a glyph's ";" with strchr(), so one after a NUL does not end it. */
static bool is_complete(const struct s6a00xx_escape *escape, u8 last)
{
	if (escape->len > S6A00XX_LETTER_AT + 1)
		return last == ';' && is_command(escape, LONG_COMMANDS) &&
		       !(escape->bytes[S6A00XX_LETTER_AT] == 'G' &&
			 strlen(escape->bytes) < escape->len);

	return starts_with(escape, 'H') || (starts_with(escape, '2') && last == 'J') ||
	       is_command(escape, SHORT_COMMANDS);
}

/*
 * Adds @byte to @escape. If that completes it, this returns its letter, such as '+' for
 * ESC[L+, 'H' for ESC[H or 'J' for ESC[2J, and else 0. escape->bytes stays valid until the
 * next escape starts.
 */
char s6a00xx_escape_add(struct s6a00xx_escape *escape, u8 byte)
{
	char command = 0;

	if (!escape->len && byte != S6A00XX_ESC)
		return 0;
	if (!escape->len)
		memset(escape, 0, sizeof(*escape));

	escape->bytes[escape->len++] = byte;

	if (is_complete(escape, byte))
		command = starts_with(escape, 'L') ? escape->bytes[S6A00XX_LETTER_AT] : byte;
	else if (byte != '\n' && escape->len < S6A00XX_ESCAPE_LIMIT)
		return 0;

	escape->len = 0;
	return command;
}

static bool may_follow(const struct s6a00xx_escape *escape, u8 byte)
{
	switch (escape->len) {
	case 0:
		return byte == S6A00XX_ESC;
	case 1:
		return byte == '[';
	case 2:
		return escape->bytes[1] == '[' && is_one_of(byte, "H2L");
	case S6A00XX_LETTER_AT:
		if (starts_with(escape, '2'))
			return byte == 'J';
		return starts_with(escape, 'L') && is_one_of(byte, SHORT_COMMANDS LONG_COMMANDS);
	default:
		return is_command(escape, LONG_COMMANDS) &&
		       (byte == ';' || (byte >= ' ' && !escape->stale));
	}
}

/*
 * On a terminal, ESC[L inserts a line. So "ESC[Lyes" is that and the word "yes",
 * while "ESC[Ly1;" is a goto. The bytes after the letter are taken for its
 * argument if they start with a digit, if a ";" follows, or if the write ends here.
 */
static bool is_argument(const u8 *byte, const u8 *end)
{
	unsigned int len;

	if (byte == end || isdigit(*byte))
		return true;

	for (len = S6A00XX_LETTER_AT + 1; len < S6A00XX_ESCAPE_LIMIT && byte < end && *byte >= ' ';
	     len++)
		if (*byte++ == ';')
			return true;

	return false;
}

/* Returns false if the bytes up to @end show that @escape will not be one of the panel's. */
static bool leads_to_command(struct s6a00xx_escape escape, const u8 *byte, const u8 *end)
{
	do {
		if (!may_follow(&escape, *byte))
			return false;
		s6a00xx_escape_add(&escape, *byte++);
	} while (escape.len && escape.len <= S6A00XX_LETTER_AT && byte < end);

	return escape.len <= S6A00XX_LETTER_AT || is_argument(byte, end);
}

/* Returns whether @byte continues @escape, or starts an escape that may be the panel's. */
bool s6a00xx_escape_wants(const struct s6a00xx_escape *escape, const u8 *byte, const u8 *end)
{
	if (!escape->len || escape->len == S6A00XX_LETTER_AT)
		return leads_to_command(*escape, byte, end);

	return may_follow(escape, *byte);
}

void s6a00xx_escape_mark_stale(struct s6a00xx_escape *escape)
{
	escape->stale = escape->len > S6A00XX_LETTER_AT;
}
