// SPDX-License-Identifier: GPL-2.0
/*
 * Cuts the stream into characters, controls and whole sequences. The driver's
 * text/terminal.c says where each escape starts and ends. Strings, such as window
 * titles, are dropped.
 *
 * A log can hold any bytes, and libvterm 0.1 trusts its input: a 17th parameter
 * overruns an array, and a C1 code in UTF-8 moves the cursor off the screen.
 */
#include "lcdterm.h"

#define MOST_PARAMETERS	16
#define INTERMEDIATES	" !\"#$%&'()*+,-./"

static struct s6a00xx_terminal parser;

/* The sequence so far. One that fills @bytes is too long, and is dropped. */
static struct escape {
	char bytes[64];
	size_t len, separators;
	int number;	/* the parameter that is being read */
} escape;

static void add_to_escape(u8 c)
{
	/* Four digits are beyond any glass already, and more could overflow. */
	if (escape.len == sizeof(escape.bytes) || (isdigit(c) && escape.number >= 1000))
		return;

	escape.number = isdigit(c) ? escape.number * 10 + c - '0' : 0;
	escape.separators += c == ';' || c == ':';
	escape.bytes[escape.len++] = c;
}

static void end_escape(char final)
{
	const char *next = escape.bytes + strlen(ESC);
	struct sequence sequence = { escape.bytes, final, .is_csi = *next == '[' };
	bool has_leader = sequence.is_csi && next[1] >= '<' && next[1] <= '?';

	/* The glass has no colours or other renditions, and only one size of row. */
	if (sequence.is_csi ? final == 'm' : *next == '#')
		return;
	if (escape.len == sizeof(escape.bytes) || escape.separators >= MOST_PARAMETERS)
		return;

	if (sequence.is_csi) {
		next += 1 + has_leader;
		sequence.number = isdigit(*next) ? atoi(next) : 0;
		next += strspn(next, "0123456789:;");
	}
	sequence.is_plain = !has_leader && !next[1];

	/*
	 * Only the final byte may be left. That drops the Linux console's palette commands, and
	 * sequences whose parts are out of order, of which libvterm would print the end.
	 */
	if (strlen(next + strspn(next, INTERMEDIATES)) == 1)
		terminal_sequence(&sequence);
}

/* @byte is the first of the character @c. The parser may look ahead as far as @end. */
static void take_char(wchar_t c, const u8 *byte, const u8 *end)
{
	if (s6a00xx_terminal_read(&parser, byte, end) == S6A00XX_IS_TEXT) {
		if (c < ' ')
			terminal_control(c);
		else if (!s6a00xx_is_control(c))
			terminal_char(c);
	} else if (c == S6A00XX_ESC) {
		escape = (struct escape){ .bytes = ESC, .len = 1 };
	} else if (!s6a00xx_is_control(c)) {
		add_to_escape(c);
		if (parser.state == S6A00XX_IN_TEXT)
			end_escape(c);
	}
}

size_t filter_write(const u8 *bytes, size_t len, bool more_may_come)
{
	size_t used = 0, char_len;
	wchar_t c;

	for (; used < len; used += char_len) {
		char_len = decode_char(bytes + used, len - used, more_may_come, &c);
		if (!char_len)
			break;
		take_char(c, bytes + used, bytes + len);
	}

	return used;
}
