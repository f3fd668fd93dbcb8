// SPDX-License-Identifier: GPL-2.0
/* Says what each byte of a stream is. It changes no picture. */
#include "stream.h"

/* Returns how many bytes from @byte on, which is before @end, are text that needs no parsing. */
size_t s6a00xx_plain_text_length(const struct s6a00xx_parser *parser, const u8 *byte,
				 const u8 *end)
{
	const u8 *start = byte;

	if (parser->escape.len || parser->terminal.state != S6A00XX_IN_TEXT || parser->after_cr)
		return 0;

	while (*byte >= ' ' && ++byte < end)
		;

	return byte - start;
}

/* The raw charset has no terminal escapes. Any ESC starts a panel escape, and a newline ends it. */
static struct s6a00xx_token parse_raw_byte(struct s6a00xx_escape *escape, u8 byte)
{
	struct s6a00xx_token token = {};

	if (byte == S6A00XX_ESC || (escape->len && byte != '\n'))
		token.kind = S6A00XX_TOKEN_ESCAPE;
	else
		token.kind = byte < ' ' ? S6A00XX_TOKEN_CONTROL : S6A00XX_TOKEN_TEXT;
	token.command = s6a00xx_escape_add(escape, byte);

	return token;
}

/* Takes one @byte. Those after it, up to @end, only help to tell which kind an escape is. */
struct s6a00xx_token s6a00xx_parse_byte(struct s6a00xx_parser *parser, bool raw, const u8 *byte,
					const u8 *end)
{
	struct s6a00xx_escape *escape = &parser->escape;
	struct s6a00xx_token token = {};
	bool in_escape;

	if (raw)
		return parse_raw_byte(escape, *byte);

	in_escape = s6a00xx_escape_wants(escape, byte, end);
	if (escape->len && !in_escape) {
		token.drops_escape = true;
		escape->len = 0;
		in_escape = s6a00xx_escape_wants(escape, byte, end);
	}

	/* The terminal's grammar sees the panel's escapes too, since both kinds start alike. */
	token.verdict = s6a00xx_terminal_read(&parser->terminal, byte, end);

	if (in_escape) {
		token.kind = S6A00XX_TOKEN_ESCAPE;
		token.command = s6a00xx_escape_add(escape, *byte);
		parser->after_cr &= escape->len > 0;
	} else if (token.verdict != S6A00XX_IS_TEXT) {
		token.kind = S6A00XX_TOKEN_TERMINAL;
		parser->after_cr &= token.verdict != S6A00XX_IS_POSITION;
	} else {
		token.kind = *byte < ' ' ? S6A00XX_TOKEN_CONTROL : S6A00XX_TOKEN_TEXT;
		token.after_cr = parser->after_cr;
		parser->after_cr = *byte == '\r';
	}

	return token;
}
