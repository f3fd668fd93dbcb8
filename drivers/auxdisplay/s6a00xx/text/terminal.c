// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises a terminal's escapes, by the grammar of ECMA-48. A byte that cannot
 * be part of the escape ends it, and is text. The tools share this file: see env.h.
 */
#include "terminal.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a
#define DEL		0x7f

#define PALETTE_DIGITS	7

static enum s6a00xx_terminal_verdict enter(struct s6a00xx_terminal *terminal,
					   enum s6a00xx_terminal_state state)
{
	terminal->state = state;
	return S6A00XX_IS_NOTHING;
}

static enum s6a00xx_terminal_verdict give_up(struct s6a00xx_terminal *terminal)
{
	terminal->state = S6A00XX_IN_TEXT;
	return S6A00XX_IS_TEXT;
}

static bool is_in_string(const struct s6a00xx_terminal *terminal)
{
	return terminal->state == S6A00XX_IN_COMMAND || terminal->state == S6A00XX_IN_STRING ||
	       terminal->state == S6A00XX_IN_WHOLE_STRING;
}

static bool has_terminator(const u8 *byte, const u8 *end)
{
	while (byte < end && *byte != BEL && *byte != S6A00XX_ESC)
		byte++;

	return byte < end && (*byte == BEL || (byte + 1 < end && byte[1] == '\\'));
}

/*
 * A string, such as a window title, ends with BEL or ESC \. A string that is never
 * ended would hide all later text. So a newline ends it too, unless its real end is
 * found further on in the same write().
 */
static enum s6a00xx_terminal_verdict read_string(struct s6a00xx_terminal *terminal,
						 const u8 *byte, const u8 *end)
{
	if (*byte == BEL)
		return enter(terminal, S6A00XX_IN_TEXT);
	if (terminal->state == S6A00XX_IN_WHOLE_STRING)
		return S6A00XX_IS_NOTHING;
	if (*byte != '\n' && *byte != '\f')
		return enter(terminal, S6A00XX_IN_STRING);

	if (has_terminator(byte, end))
		return enter(terminal, S6A00XX_IN_WHOLE_STRING);

	return give_up(terminal);
}

static enum s6a00xx_terminal_state state_after_escape(u8 byte)
{
	if (byte == '[')
		return S6A00XX_IN_SEQUENCE;
	if (byte == ']')
		return S6A00XX_IN_COMMAND;
	/* ECMA-48's other four strings, and the title of screen and tmux. */
	if (strchr("PX^_k", byte))
		return S6A00XX_IN_STRING;

	return byte < '0' ? S6A00XX_IN_SELECTION : S6A00XX_IN_TEXT;
}

static enum s6a00xx_terminal_verdict read_sequence(struct s6a00xx_terminal *terminal, u8 byte)
{
	bool room = terminal->count < ARRAY_SIZE(terminal->parameters);

	if (isdigit(byte) && room) {
		unsigned int value = terminal->parameters[terminal->count] * 10 + byte - '0';

		terminal->parameters[terminal->count] = value < U8_MAX ? value : U8_MAX;
	}
	if (byte == ';')
		terminal->count += room;
	if (isdigit(byte) || byte == ';')
		return S6A00XX_IS_NOTHING;
	if (byte < '@')
		return enter(terminal, S6A00XX_IN_OTHER_SEQUENCE);

	terminal->state = S6A00XX_IN_TEXT;
	switch (byte) {
	case 'H':
	case 'f':
		return S6A00XX_IS_POSITION;
	case 'J':
		return S6A00XX_IS_ERASE_IN_DISPLAY;
	case 'K':
		return S6A00XX_IS_ERASE_IN_LINE;
	default:
		return S6A00XX_IS_NOTHING;
	}
}

/*
 * Reads one @byte, and says what it is. The bytes after it, up to @end, are not
 * consumed: they are only searched for the end of a string.
 */
enum s6a00xx_terminal_verdict s6a00xx_terminal_read(struct s6a00xx_terminal *terminal,
						    const u8 *byte, const u8 *end)
{
	if (*byte == S6A00XX_ESC) {
		*terminal = (struct s6a00xx_terminal){};
		return enter(terminal, S6A00XX_IN_ESCAPE);
	}
	if (terminal->state == S6A00XX_IN_TEXT)
		return S6A00XX_IS_TEXT;
	if (*byte == CAN || *byte == SUB)
		return enter(terminal, S6A00XX_IN_TEXT);

	/* The Linux console's palette commands, ESC ] P and ESC ] R, are not strings. */
	if (terminal->state == S6A00XX_IN_COMMAND && (*byte == 'P' || *byte == 'R'))
		return enter(terminal, *byte == 'P' ? S6A00XX_IN_PALETTE : S6A00XX_IN_TEXT);
	if (is_in_string(terminal))
		return read_string(terminal, byte, end);
	if (*byte < ' ' || *byte >= DEL)
		return give_up(terminal);

	switch (terminal->state) {
	case S6A00XX_IN_ESCAPE:
		return enter(terminal, state_after_escape(*byte));
	case S6A00XX_IN_SELECTION:
		return enter(terminal, *byte < '0' ? terminal->state : S6A00XX_IN_TEXT);
	case S6A00XX_IN_SEQUENCE:
		return read_sequence(terminal, *byte);
	case S6A00XX_IN_PALETTE:
		if (!isxdigit(*byte))
			return give_up(terminal);
		return enter(terminal, ++terminal->count < PALETTE_DIGITS ? terminal->state :
									    S6A00XX_IN_TEXT);
	default:
		return enter(terminal, *byte < '@' ? terminal->state : S6A00XX_IN_TEXT);
	}
}

void s6a00xx_terminal_end_string(struct s6a00xx_terminal *terminal)
{
	if (is_in_string(terminal))
		terminal->state = S6A00XX_IN_TEXT;
}
