// SPDX-License-Identifier: GPL-2.0
/*
 * Cuts the stream into characters, controls and whole sequences. The driver's
 * text/terminal.c says where each escape starts and ends.
 *
 * A log can hold any bytes, and libvterm 0.1 trusts its input: a 17th parameter
 * overruns an array, and a C1 code in UTF-8 moves the cursor off the screen.
 */
#include <string.h>

#include "lcdterm.h"

static struct s6a00xx_terminal parser;
static struct sequence sequence;
static bool malformed;

/* Bytes that have been read. Between reads, only the start of a UTF-8 character is left. */
static u8 unused[READ_SIZE + S6A00XX_MAX_CHAR_BYTES];
static size_t unused_len;

static bool is_intermediate(char c)
{
	return c >= ' ' && c <= '/';
}

static void append(char c)
{
	if (sequence.len == sizeof(sequence.bytes) - 1)
		malformed = true;
	else
		sequence.bytes[sequence.len++] = c;
}

static void take_parameter(char c)
{
	int *number = &sequence.numbers[sequence.last];

	malformed |= is_intermediate(sequence.bytes[sequence.len - 1]);
	if (c > ';') {
		malformed |= sequence.len > strlen(ESC "[");
		sequence.is_private = true;
	} else if (c > '9') {
		if (sequence.last == sizeof(sequence.numbers) / sizeof(*number) - 1)
			malformed = true;
		else
			sequence.last++;
	} else if (*number < 1000) {
		*number = *number * 10 + c - '0';
	} else {
		/* Four digits are beyond any glass already, and more could overflow. */
		return;
	}
	append(c);
}

static void take_sequence_byte(char c)
{
	if (sequence.len == 1 && c == '[') {
		sequence.is_control = true;
		append(c);
	} else if (is_intermediate(c)) {
		sequence.is_private = true;
		append(c);
	} else if (sequence.is_control && c < '@') {
		take_parameter(c);
	} else {
		append(c);
	}
}

/* Strings, such as window titles, and the Linux console's palette are of no use on the glass. */
static bool is_for_libvterm(enum s6a00xx_terminal_state state)
{
	return state == S6A00XX_IN_ESCAPE || state == S6A00XX_IN_SELECTION ||
	       state == S6A00XX_IN_SEQUENCE || state == S6A00XX_IN_OTHER_SEQUENCE;
}

/* @byte is the first of the character @c. The parser may look ahead as far as @end. */
static void take_char(wchar_t c, const u8 *byte, const u8 *end)
{
	enum s6a00xx_terminal_state before = parser.state;

	if (s6a00xx_terminal_read(&parser, byte, end) == S6A00XX_IS_TEXT) {
		if (c < ' ')
			terminal_control(c);
		else if (!s6a00xx_is_control(c))
			terminal_char(c);
	} else if (c == S6A00XX_ESC) {
		sequence = (struct sequence){ .bytes = ESC, .len = 1 };
		malformed = false;
	} else if (is_for_libvterm(before) && !s6a00xx_is_control(c)) {
		take_sequence_byte(c);
		if (parser.state == S6A00XX_IN_TEXT && !malformed)
			terminal_sequence(&sequence);
	}
}

static void take_unused(bool more_may_come)
{
	const u8 *byte = unused, *end = unused + unused_len;
	size_t used;
	wchar_t c;

	for (; byte < end; byte += used) {
		used = decode_char(byte, end - byte, more_may_come, &c);
		if (!used)
			break;
		take_char(c, byte, end);
	}

	unused_len = end - byte;
	memmove(unused, byte, unused_len);
}

void filter_write(const u8 *bytes, size_t len)
{
	for (size_t piece; len; bytes += piece, len -= piece) {
		piece = len < READ_SIZE ? len : READ_SIZE;
		memcpy(unused + unused_len, bytes, piece);
		unused_len += piece;
		take_unused(true);
	}
}

void filter_end(void)
{
	take_unused(false);
}
