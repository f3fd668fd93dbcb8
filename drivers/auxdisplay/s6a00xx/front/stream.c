// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps from the charlcd core what it would get wrong: a terminal's escapes,
 * after which it swallows text, and the CR of a CR LF, after which it blanks the
 * row. Its own escapes and controls go to the core as they came.
 *
 * The core reads only from user space, so no byte can be kept for a later
 * write(). The start of an escape therefore goes to the core while it may yet be
 * the core's, and this file follows what the core holds.
 */
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../compat.h"
#include "front.h"

/* The core drops an escape at this length, ESC included. */
#define CORE_ESCAPE_LIMIT	25

/* What may follow ESC [ L. The second kind goes on to a ";". */
#define COMMAND			3
#define SHORT_COMMANDS		"DdCcBb+-*fFnNlrLRkI"
#define LONG_COMMANDS		"xyG"

/**
 * struct pass - one write() on its way
 * @front: the panel
 * @bytes: a copy of the bytes
 * @end: its end
 * @original: where the core reads them
 * @core_write: how it is told to
 * @waiting: the first byte that has been neither given to the core nor dropped
 * @error: the core could not read some
 */
struct pass {
	struct s6a00xx_front *front;
	const u8 *bytes;
	const u8 *end;
	const char __user *original;
	ssize_t (*core_write)(const char __user *buf, size_t len);
	const u8 *waiting;
	int error;
};

static bool is_one_of(u8 byte, const char *set)
{
	return byte && strchr(set, byte);
}

static bool starts_with(const struct s6a00xx_core_escape *escape, const char *head)
{
	return !memcmp(escape->head + 1, head, strlen(head));
}

static bool is_long_command(const struct s6a00xx_core_escape *escape)
{
	return starts_with(escape, "[L") && is_one_of(escape->head[COMMAND], LONG_COMMANDS);
}

static bool is_complete(const struct s6a00xx_core_escape *escape, u8 last)
{
	if (escape->len > COMMAND + 1)
		return last == ';' && is_long_command(escape) &&
		       !(escape->head[COMMAND] == 'G' && escape->has_nul);

	return starts_with(escape, "[H") || starts_with(escape, "[2J") ||
	       (starts_with(escape, "[L") && is_one_of(escape->head[COMMAND], SHORT_COMMANDS));
}

/* Does to @escape what the core does with @byte. */
static void follow(struct s6a00xx_core_escape *escape, u8 byte)
{
	if (!escape->len && byte != S6A00XX_ESC)
		return;

	if (escape->len < sizeof(escape->head))
		escape->head[escape->len] = byte;
	escape->len++;
	escape->has_nul |= !byte;

	if (byte == '\n' || escape->len == CORE_ESCAPE_LIMIT || is_complete(escape, byte))
		*escape = (struct s6a00xx_core_escape){};
}

static bool may_follow(const struct s6a00xx_core_escape *escape, u8 byte)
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
		return is_long_command(escape) && (byte == ';' || (byte >= ' ' && !escape->stale));
	}
}

/*
 * ESC [ L alone inserts a line on a terminal, so "ESC [ L yes" may be that and
 * a word. It is the core's if a digit or a ";" says so, or if nothing can be told.
 */
static bool is_argument(const u8 *byte, const u8 *end)
{
	unsigned int len;

	if (byte == end || isdigit(*byte))
		return true;

	for (len = COMMAND + 1; len < CORE_ESCAPE_LIMIT && byte < end && *byte >= ' '; len++)
		if (*byte++ == ';')
			return true;

	return false;
}

/* Whether the bytes up to @end go on with @escape, as far as they go. */
static bool leads_to_command(struct s6a00xx_core_escape escape, const u8 *byte, const u8 *end)
{
	do {
		if (!may_follow(&escape, *byte))
			return false;
		follow(&escape, *byte++);
	} while (escape.len && escape.len <= COMMAND && byte < end);

	return escape.len <= COMMAND || is_argument(byte, end);
}

static bool is_for_core(const struct s6a00xx_core_escape *escape, const u8 *byte, const u8 *end)
{
	if (!escape->len || escape->len == COMMAND)
		return leads_to_command(*escape, byte, end);

	return may_follow(escape, *byte);
}

static void give_to_core(struct pass *pass, const u8 *from, size_t len)
{
	if (len && pass->core_write(pass->original + (from - pass->bytes), len) < 0)
		pass->error = -EFAULT;
}

static void catch_up(struct pass *pass, const u8 *byte)
{
	give_to_core(pass, pass->waiting, byte - pass->waiting);
	pass->waiting = byte;
}

/* Only its limit makes the core let go: repeat the @byte that fits no command until then. */
static void abandon_core_escape(struct pass *pass, const u8 *byte)
{
	struct s6a00xx_core_escape *escape = &pass->front->stream.core;

	catch_up(pass, byte);
	while (escape->len) {
		/* Or a newline, which the core is about to get anyway. */
		if (*byte != '\n')
			give_to_core(pass, byte, 1);
		follow(escape, *byte);
	}
}

static void obey(struct s6a00xx_front *front, enum s6a00xx_terminal_verdict verdict)
{
	const u8 *parameters = front->stream.terminal.parameters;
	struct s6a00xx_screen *screen = &front->wanted.screen;

	if (verdict == S6A00XX_IS_POSITION) {
		unsigned int row = clamp_val(parameters[0], 1, screen->layout.rows);
		unsigned int column = clamp_val(parameters[1], 1, s6a00xx_columns(screen));

		s6a00xx_charlcd_goto(front, column - 1, row - 1);
		front->stream.after_cr = false;
	} else if (verdict != S6A00XX_IS_NOTHING && parameters[0] <= 2) {
		/* 0 erases from the cursor on, 1 up to it, and 2 both. */
		mutex_lock(&front->wanted.lock);
		s6a00xx_screen_erase(screen, verdict == S6A00XX_IS_ERASE_IN_DISPLAY,
				     parameters[0] != 0, parameters[0] != 1);
		mutex_unlock(&front->wanted.lock);
	}
}

/* A CR acts at once, since nothing may follow it. An LF then takes it back. */
static void read_text(struct pass *pass, const u8 *byte)
{
	struct s6a00xx_stream *stream = &pass->front->stream;
	struct charlcd *core = pass->front->charlcd;

	if (*byte == '\r' && !stream->after_cr) {
		catch_up(pass, byte);
		stream->line_end = core->addr.x;
	} else if (*byte == '\n' && stream->after_cr) {
		catch_up(pass, byte);
		s6a00xx_charlcd_goto(pass->front, stream->line_end, core->addr.y);
	}
	stream->after_cr = *byte == '\r';
}

static void read_byte(struct pass *pass, const u8 *byte)
{
	struct s6a00xx_stream *stream = &pass->front->stream;
	enum s6a00xx_terminal_verdict verdict;

	if (stream->core.len && !is_for_core(&stream->core, byte, pass->end))
		abandon_core_escape(pass, byte);

	verdict = s6a00xx_terminal_read(&stream->terminal, byte, pass->end);
	if (stream->core.len || is_for_core(&stream->core, byte, pass->end)) {
		follow(&stream->core, *byte);
		if (!stream->core.len)
			stream->after_cr = false;
	} else if (verdict == S6A00XX_IS_TEXT) {
		read_text(pass, byte);
	} else {
		catch_up(pass, byte);
		pass->waiting++;
		obey(pass->front, verdict);
	}
}

/* At rest, anything but a control is text. */
static bool is_at_rest(const struct s6a00xx_stream *stream)
{
	return !stream->core.len && stream->terminal.state == S6A00XX_IN_TEXT && !stream->after_cr;
}

/* Whole UTF-8 characters would only cost the core time. Returns the byte after them. */
static const u8 *print_whole_characters(struct pass *pass, const u8 *byte)
{
	struct s6a00xx_wanted *wanted = &pass->front->wanted;
	unsigned int column;
	unicode_t c;
	int len;

	catch_up(pass, byte);
	mutex_lock(&wanted->lock);
	column = wanted->screen.pen.column;
	while (byte < pass->end && !isascii(*byte) &&
	       (len = utf8_to_utf32(byte, pass->end - byte, &c)) > 0) {
		s6a00xx_screen_print_char(&wanted->screen, c);
		byte += len;
	}
	pass->front->charlcd->addr.x += wanted->screen.pen.column - column;
	mutex_unlock(&wanted->lock);

	pass->waiting = byte;
	return byte;
}

static void read_bytes(struct pass *pass, bool utf8)
{
	const struct s6a00xx_stream *stream = &pass->front->stream;
	const u8 *byte = pass->bytes, *after;

	while (byte < pass->end) {
		after = byte + 1;
		if (*byte < ' ' || !is_at_rest(stream))
			read_byte(pass, byte);
		else if (utf8 && !isascii(*byte))
			after = max(after, print_whole_characters(pass, byte));
		byte = after;
	}
}

int s6a00xx_stream_write(struct s6a00xx_front *front, const u8 *bytes, const char __user *original,
			 size_t len, ssize_t (*core_write)(const char __user *buf, size_t len))
{
	struct pass pass = { front, bytes, bytes + len, original, core_write, bytes };
	enum s6a00xx_charset charset = front->wanted.screen.charset;
	struct s6a00xx_stream *stream = &front->stream;
	const u8 *byte;

	if (charset == S6A00XX_CHARSET_RAW) {
		*stream = (struct s6a00xx_stream){ .core = stream->core };
		for (byte = bytes; byte < pass.end; byte++)
			follow(&stream->core, *byte);
	} else {
		read_bytes(&pass, charset == S6A00XX_CHARSET_UTF8);
	}
	catch_up(&pass, pass.end);

	return pass.error;
}

/* A title that its writer left open must not hide the next one's text. */
void s6a00xx_stream_close(struct s6a00xx_stream *stream)
{
	s6a00xx_terminal_end_string(&stream->terminal);
}

/* Puts the text, the charset and the glyphs back as the board starts. */
void s6a00xx_reset_text(struct s6a00xx_front *front)
{
	struct s6a00xx_stream *stream = &front->stream;

	lockdep_assert_held(&front->wanted.frame_lock);
	lockdep_assert_held(&front->wanted.lock);

	s6a00xx_screen_reset_text(&front->wanted.screen);
	*stream = (struct s6a00xx_stream){ .core = stream->core };
	stream->core.stale = stream->core.len > COMMAND;
	if (front->charlcd) {
		front->charlcd->addr.x = 0;
		front->charlcd->addr.y = 0;
	}
}
