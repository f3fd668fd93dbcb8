/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The stream of text, controls and escapes that programs write. Bytes go one way:
 * parse.c says what each one is, and run.c then edits a picture.
 */
#ifndef S6A00XX_STREAM_H
#define S6A00XX_STREAM_H

#include "../screen/screen.h"
#include "../text/terminal.h"
#include "escape.h"

/**
 * struct s6a00xx_parser - the parser's state between two bytes
 * @escape: an unfinished escape of the panel's
 * @terminal: an unfinished escape of a terminal, which may start with the same bytes
 * @after_cr: the last byte of text was a CR, so an LF now would complete a CR LF
 */
struct s6a00xx_parser {
	struct s6a00xx_escape escape;
	struct s6a00xx_terminal terminal;
	bool after_cr;
};

enum s6a00xx_token_kind {
	S6A00XX_TOKEN_TEXT,
	S6A00XX_TOKEN_CONTROL,
	S6A00XX_TOKEN_ESCAPE,	/* part of one of the panel's escapes */
	S6A00XX_TOKEN_TERMINAL,	/* part of a terminal's */
};

/**
 * struct s6a00xx_token - what one byte is
 * @kind: its kind
 * @verdict: what a terminal's escape does
 * @command: the letter of the panel's escape that it completes, or 0
 * @drops_escape: it shows that the bytes before it were not one of the panel's escapes
 * @after_cr: it is a control that follows a CR
 */
struct s6a00xx_token {
	enum s6a00xx_token_kind kind;
	enum s6a00xx_terminal_verdict verdict;
	char command;
	bool drops_escape;
	bool after_cr;
};

/**
 * struct s6a00xx_stream - what one open file keeps from a write() to its next
 * @parser: any unfinished escape
 * @line_end: the column that the cursor was in before the last CR
 * @row: the row at which it prints
 * @pen: its column, and any unfinished character
 * @behind: the cells that @pen may still take back or put an accent on, as it left them
 * @writes: &s6a00xx_screen.writes after its last write
 * @resets: &s6a00xx_screen.resets then
 */
struct s6a00xx_stream {
	struct s6a00xx_parser parser;
	u8 line_end;
	unsigned int row;
	struct s6a00xx_pen pen;
	u32 behind[S6A00XX_MAX_CHAR_BYTES];
	u32 writes;
	u32 resets;
};

/**
 * struct s6a00xx_write - one write()
 * @stream: the file's stream
 * @screen: the picture that it draws on
 * @base: the panel's base picture, which also has the light. It may be @screen.
 * @flashed: set by ESC[L*. The caller then times the flash.
 * @restarted: set by ESC[LI on the base. The caller then sends the chip everything again.
 */
struct s6a00xx_write {
	struct s6a00xx_stream *stream;
	struct s6a00xx_screen *screen;
	struct s6a00xx_screen *base;
	bool flashed;
	bool restarted;
};

/* parse.c */
size_t s6a00xx_plain_text_length(const struct s6a00xx_parser *parser, const u8 *byte,
				 const u8 *end);
struct s6a00xx_token s6a00xx_parse_byte(struct s6a00xx_parser *parser, bool raw, const u8 *byte,
					const u8 *end);

/* run.c */
void s6a00xx_goto(struct s6a00xx_screen *screen, unsigned long column, unsigned long row);
bool s6a00xx_step_cursor(struct s6a00xx_screen *screen, bool left);
void s6a00xx_form_feed(struct s6a00xx_screen *screen);
int s6a00xx_define_glyph(struct s6a00xx_screen *screen, const char *escape);
void s6a00xx_run_switch(struct s6a00xx_write *write, char command);
void s6a00xx_join_cr_lf(struct s6a00xx_write *write, const struct s6a00xx_token *token, u8 byte);
void s6a00xx_run_token(struct s6a00xx_write *write, const struct s6a00xx_token *token, u8 byte);

/* stream.c */
void s6a00xx_stream_open(struct s6a00xx_stream *stream, struct s6a00xx_screen *screen);
void s6a00xx_write_begin(struct s6a00xx_write *write);
void s6a00xx_write_end(struct s6a00xx_write *write);
void s6a00xx_write(struct s6a00xx_write *write, const u8 *bytes, size_t len);

#endif /* S6A00XX_STREAM_H */
