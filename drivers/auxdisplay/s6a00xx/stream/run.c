// SPDX-License-Identifier: GPL-2.0
/* Applies controls and escapes to a picture. The manual has tables of what each one does. */
#include "../light/switch.h"
#include "stream.h"

/* The position may be outside the glass. Text is then dropped, and the cursor is hidden. */
void s6a00xx_goto(struct s6a00xx_screen *screen, unsigned long column, unsigned long row)
{
	screen->row = min_t(unsigned long, row, U8_MAX);
	s6a00xx_pen_move(&screen->pen, min_t(unsigned long, column, U8_MAX));
}

/* Returns false if the cursor is at that end of its row already. */
bool s6a00xx_step_cursor(struct s6a00xx_screen *screen, bool left)
{
	unsigned int column = screen->pen.column;

	if (left ? !column : column >= s6a00xx_columns(screen))
		return false;

	s6a00xx_pen_move(&screen->pen, left ? column - 1 : column + 1);
	return true;
}

void s6a00xx_form_feed(struct s6a00xx_screen *screen)
{
	s6a00xx_screen_clear(screen);
	screen->modes.knob[S6A00XX_LINE_SHIFT] = 0;
}

/* @escape starts at the "G". Returns -EAGAIN until it is whole. */
int s6a00xx_define_glyph(struct s6a00xx_screen *screen, const char *escape)
{
	u8 dots[S6A00XX_GLYPH_ROWS];
	unsigned int slot;
	int rows;

	rows = s6a00xx_parse_glyph(escape, &slot, dots);
	if (rows >= 0 && slot < screen->layout.glyph_slots)
		s6a00xx_screen_set_ram(screen, S6A00XX_CGRAM, slot * S6A00XX_GLYPH_ROWS, dots,
				       rows);

	return rows;
}

/* Hidden cells keep their text. */
static void blank_rest_of_row(struct s6a00xx_screen *screen)
{
	unsigned int column = screen->pen.column, columns = s6a00xx_columns(screen);

	if (screen->row < screen->layout.rows && column < columns)
		memset32(s6a00xx_line(screen, screen->row) + column, ' ', columns - column);
	s6a00xx_pen_move(&screen->pen, column);
}

/* Takes any sequence such as "x3y1;". With a mistake in it, the cursor stays where it is. */
static void run_goto(struct s6a00xx_screen *screen, const char *next)
{
	unsigned long column = screen->pen.column, row = screen->row;

	while ((*next == 'x' || *next == 'y') && isdigit(next[1])) {
		unsigned long *number = *next++ == 'x' ? &column : &row;

		for (*number = 0; isdigit(*next); next++)
			*number = *number * 10 + *next - '0';
	}

	if (*next == ';')
		s6a00xx_goto(screen, column, row);
}

/* ESC[LI undoes what escapes have done. It keeps the glyphs, and whatever sysfs has set. */
static void restart(struct s6a00xx_write *write)
{
	struct s6a00xx_screen *screen = write->screen;

	s6a00xx_screen_clear(screen);
	screen->modes.display = true;
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->modes.first_row_only = false;
	screen->placed_cursor.style = S6A00XX_CURSOR_OFF;
	if (screen != write->base)
		return;

	s6a00xx_set_font_width(screen, screen->usual_font_width);
	s6a00xx_light_restart(screen);
	write->restarted = true;
}

/* Runs ESC[L with B, C, D, F or N in either case, or with I, +, - or *. Ignores any other. */
void s6a00xx_run_switch(struct s6a00xx_write *write, char command)
{
	struct s6a00xx_screen *screen = write->screen;
	bool on = isupper(command) || command == '+';

	switch (tolower(command)) {
	case 'b':
		screen->modes.blink = on;
		screen->placed_cursor.style = S6A00XX_CURSOR_OFF;
		break;
	case 'c':
		screen->modes.cursor = on;
		screen->placed_cursor.style = S6A00XX_CURSOR_OFF;
		break;
	case 'd':
		screen->modes.display = on;
		break;
	case 'f':
		if (s6a00xx_has(&screen->layout, S6A00XX_FONT_WIDTH))
			s6a00xx_set_font_width(screen, on ? 6 : 5);
		break;
	case 'n':
		/* Only blank the other rows: the chip's line mode must still match the glass. */
		screen->modes.first_row_only = !on;
		break;
	case 'i':
		restart(write);
		break;
	case '+':
	case '-':
		s6a00xx_light_switch(write->base, on);
		break;
	case '*':
		s6a00xx_light_begin_flash(write->base);
		write->flashed = true;
		break;
	}
}

static void run_escape(struct s6a00xx_write *write, char command)
{
	const char *letter = write->stream->parser.escape.bytes + S6A00XX_LETTER_AT;
	struct s6a00xx_screen *screen = write->screen;

	switch (command) {
	case 'H':
		s6a00xx_goto(screen, 0, 0);
		break;
	case 'J':
		s6a00xx_form_feed(screen);
		break;
	case 'x':
	case 'y':
		run_goto(screen, letter);
		break;
	case 'l':
	case 'r':
		s6a00xx_step_cursor(screen, command == 'l');
		break;
	case 'L':
	case 'R':
		s6a00xx_screen_shift(screen, command == 'L');
		break;
	case 'k':
		blank_rest_of_row(screen);
		break;
	case 'G':
		s6a00xx_define_glyph(screen, letter);
		break;
	default:
		s6a00xx_run_switch(write, command);
	}
}

static void run_control(struct s6a00xx_screen *screen, u8 byte)
{
	static const u8 space = ' ';

	switch (byte) {
	case '\n':
		blank_rest_of_row(screen);
		s6a00xx_goto(screen, 0, (screen->row + 1) % screen->layout.rows);
		break;
	case '\r':
		s6a00xx_goto(screen, 0, screen->row);
		break;
	case '\b':
		s6a00xx_step_cursor(screen, true);
		s6a00xx_screen_print(screen, &space, 1);
		s6a00xx_step_cursor(screen, true);
		break;
	case '\f':
		s6a00xx_form_feed(screen);
		break;
	default:
		s6a00xx_screen_print(screen, byte == '\t' ? &space : &byte, 1);
	}
}

static void run_terminal_escape(struct s6a00xx_screen *screen, const u8 *parameters,
				enum s6a00xx_terminal_verdict verdict)
{
	if (verdict == S6A00XX_IS_POSITION)
		s6a00xx_goto(screen, clamp_val(parameters[1], 1, s6a00xx_columns(screen)) - 1,
			     clamp_val(parameters[0], 1, screen->layout.rows) - 1);
	/* 0 erases from the cursor on, 1 erases up to it, and 2 does both. */
	else if (verdict != S6A00XX_IS_NOTHING && parameters[0] <= 2)
		s6a00xx_screen_erase(screen, verdict == S6A00XX_IS_ERASE_IN_DISPLAY,
				     parameters[0] != 0, parameters[0] != 1);
}

/*
 * An LF blanks the rest of the row, so after a CR it would blank the row that was
 * just written. The CR cannot wait to see what follows it. So it acts at once, and
 * if an LF does follow, the cursor first goes back to where it was before the CR.
 */
void s6a00xx_join_cr_lf(struct s6a00xx_write *write, const struct s6a00xx_token *token, u8 byte)
{
	if (byte == '\r' && !token->after_cr)
		write->stream->line_end = write->screen->pen.column;
	else if (byte == '\n' && token->after_cr)
		s6a00xx_goto(write->screen, write->stream->line_end, write->screen->row);
}

void s6a00xx_run_token(struct s6a00xx_write *write, const struct s6a00xx_token *token, u8 byte)
{
	switch (token->kind) {
	case S6A00XX_TOKEN_TEXT:
		s6a00xx_screen_print(write->screen, &byte, 1);
		break;
	case S6A00XX_TOKEN_CONTROL:
		s6a00xx_join_cr_lf(write, token, byte);
		run_control(write->screen, byte);
		break;
	case S6A00XX_TOKEN_ESCAPE:
		if (token->command)
			run_escape(write, token->command);
		break;
	case S6A00XX_TOKEN_TERMINAL:
		run_terminal_escape(write->screen, write->stream->parser.terminal.parameters,
				    token->verdict);
		break;
	}
}
