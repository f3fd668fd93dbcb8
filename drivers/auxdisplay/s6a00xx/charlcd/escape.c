// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises charlcd's escapes: ESC[H, ESC[2J, and ESC[L with a command letter.
 * charlcd does not tell whether it is inside one, so the driver keeps track.
 */
#include <linux/ctype.h>
#include <linux/string.h>

#include "../text/terminal.h"
#include "escape.h"

/* The offset of the letter after ESC[L. A long command has arguments, which end at a ";". */
#define COMMAND		3
#define SHORT_COMMANDS	"DdCcBb+-*fFnNlrLRkI"
#define LONG_COMMANDS	"xyG"

static bool is_one_of(u8 byte, const char *set)
{
	return byte && strchr(set, byte);
}

static bool starts_with(const struct s6a00xx_escape *escape, const char *head)
{
	return !memcmp(escape->head + 1, head, strlen(head));
}

static bool is_command(const struct s6a00xx_escape *escape, const char *letters)
{
	return starts_with(escape, "[L") && is_one_of(escape->head[COMMAND], letters);
}

static bool is_complete(const struct s6a00xx_escape *escape, u8 last)
{
	if (escape->len > COMMAND + 1)
		return last == ';' && is_command(escape, LONG_COMMANDS) &&
		       !(escape->head[COMMAND] == 'G' && escape->has_nul);

	return starts_with(escape, "[H") || starts_with(escape, "[2J") ||
	       is_command(escape, SHORT_COMMANDS);
}

/*
 * Does to @escape what charlcd does with @byte. Returns the letter of the command
 * that this completes, such as '+' for ESC[L+, and else 0.
 */
char s6a00xx_escape_add(struct s6a00xx_escape *escape, u8 byte)
{
	char command = 0;

	if (!escape->len && byte != S6A00XX_ESC)
		return 0;

	if (escape->len < sizeof(escape->head))
		escape->head[escape->len] = byte;
	escape->len++;
	escape->has_nul |= !byte;

	if (is_complete(escape, byte))
		command = starts_with(escape, "[L") ? escape->head[COMMAND] : 0;
	else if (byte != '\n' && escape->len < S6A00XX_ESCAPE_LIMIT)
		return 0;

	*escape = (struct s6a00xx_escape){};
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
		return starts_with(escape, "[") && is_one_of(byte, "H2L");
	case COMMAND:
		if (starts_with(escape, "[2"))
			return byte == 'J';
		return starts_with(escape, "[L") && is_one_of(byte, SHORT_COMMANDS LONG_COMMANDS);
	default:
		return is_command(escape, LONG_COMMANDS) &&
		       (byte == ';' || (byte >= ' ' && !escape->stale));
	}
}

/*
 * On a terminal, ESC[L inserts a line. So "ESC[Lyes" is that and the word "yes",
 * while "ESC[Ly1;" is charlcd's goto. The bytes after the letter are taken for its
 * argument if they start with a digit, if a ";" follows, or if the write ends here.
 */
static bool is_argument(const u8 *byte, const u8 *end)
{
	unsigned int len;

	if (byte == end || isdigit(*byte))
		return true;

	for (len = COMMAND + 1; len < S6A00XX_ESCAPE_LIMIT && byte < end && *byte >= ' '; len++)
		if (*byte++ == ';')
			return true;

	return false;
}

/* Looks ahead, as far as @end, for a reason why @escape will not become one of charlcd's. */
static bool leads_to_command(struct s6a00xx_escape escape, const u8 *byte, const u8 *end)
{
	do {
		if (!may_follow(&escape, *byte))
			return false;
		s6a00xx_escape_add(&escape, *byte++);
	} while (escape.len && escape.len <= COMMAND && byte < end);

	return escape.len <= COMMAND || is_argument(byte, end);
}

/* Returns whether @byte continues @escape, or starts an escape that may be charlcd's. */
bool s6a00xx_escape_wants(const struct s6a00xx_escape *escape, const u8 *byte, const u8 *end)
{
	if (!escape->len || escape->len == COMMAND)
		return leads_to_command(*escape, byte, end);

	return may_follow(escape, *byte);
}

void s6a00xx_escape_mark_stale(struct s6a00xx_escape *escape)
{
	escape->stale = escape->len > COMMAND;
}
