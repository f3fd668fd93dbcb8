// SPDX-License-Identifier: GPL-2.0
/*
 * Sorts the bytes that are written to /dev/lcd:
 *
 *  - Controls and charlcd's own escapes go to charlcd, which runs them.
 *  - A terminal's escapes are run or dropped here. charlcd would swallow the text
 *    that follows them.
 *  - Text goes straight to the wanted picture, from the driver's copy.
 *
 * charlcd reads only from user space, so a byte cannot be held back for a later
 * write(). If a write() ends in "ESC[", charlcd gets those bytes at once. If the next
 * write() shows that they began a terminal's escape, such as "ESC[K", then
 * s6a00xx_charlcd_sync() makes charlcd abandon them.
 *
 * charlcd may fail to read a byte, if the user's page has just gone. The functions
 * here then return -EFAULT, and leave the stream ready to take that byte again.
 */
#include <linux/errno.h>

#include "../front.h"

static void run_terminal_escape(struct s6a00xx_front *front, enum s6a00xx_terminal_verdict verdict)
{
	const u8 *parameters = front->stream.terminal.parameters;
	struct s6a00xx_screen *screen = &front->wanted.screen;

	if (verdict == S6A00XX_IS_POSITION) {
		unsigned int row = clamp_val(parameters[0], 1, screen->layout.rows);
		unsigned int column = clamp_val(parameters[1], 1, s6a00xx_columns(screen));

		s6a00xx_charlcd_goto(front, column - 1, row - 1);
		front->stream.after_cr = false;
	} else if (verdict != S6A00XX_IS_NOTHING && parameters[0] <= 2) {
		/* 0 erases from the cursor on, 1 erases up to it, and 2 does both. */
		mutex_lock(&front->wanted.lock);
		s6a00xx_screen_erase(screen, verdict == S6A00XX_IS_ERASE_IN_DISPLAY,
				     parameters[0] != 0, parameters[0] != 1);
		mutex_unlock(&front->wanted.lock);
	}
}

static int run_in_charlcd(struct s6a00xx_front *front, const struct s6a00xx_write *write,
			  const u8 *byte)
{
	char command;

	if (s6a00xx_give_to_charlcd(write, byte))
		return -EFAULT;

	command = s6a00xx_escape_add(&front->stream.escape, *byte);
	if (command)
		s6a00xx_charlcd_enforce(front, command);

	return 0;
}

/*
 * An LF blanks the rest of the row, so after a CR it would blank the row that was
 * just written. The CR cannot wait to see what follows it. So it acts at once, and
 * if an LF does follow, the cursor first goes back to where it was before the CR.
 */
static int take_text_or_control(struct s6a00xx_front *front, const struct s6a00xx_write *write,
				const u8 *byte)
{
	struct s6a00xx_stream *stream = &front->stream;

	if (*byte == '\r' && !stream->after_cr)
		stream->line_end = front->charlcd->addr.x;
	else if (*byte == '\n' && stream->after_cr)
		s6a00xx_charlcd_goto(front, stream->line_end, front->charlcd->addr.y);

	if (*byte >= ' ')
		s6a00xx_charlcd_print(front, byte, 1);
	else if (s6a00xx_give_to_charlcd(write, byte))
		return -EFAULT;

	stream->after_cr = *byte == '\r';
	return 0;
}

static int take_byte(struct s6a00xx_front *front, const struct s6a00xx_write *write, const u8 *byte)
{
	struct s6a00xx_stream *stream = &front->stream;
	enum s6a00xx_terminal_verdict verdict;
	bool for_charlcd;

	for_charlcd = s6a00xx_escape_wants(&stream->escape, byte, write->end);
	if (stream->escape.len && !for_charlcd) {
		if (s6a00xx_charlcd_sync(front, write, byte))
			return -EFAULT;
		for_charlcd = s6a00xx_escape_wants(&stream->escape, byte, write->end);
	}

	if (for_charlcd && run_in_charlcd(front, write, byte))
		return -EFAULT;

	/* The terminal's parser sees charlcd's escapes too, since both kinds start alike. */
	verdict = s6a00xx_terminal_read(&stream->terminal, byte, write->end);
	if (for_charlcd && !stream->escape.len)
		stream->after_cr = false;
	if (for_charlcd)
		return 0;

	if (verdict == S6A00XX_IS_TEXT)
		return take_text_or_control(front, write, byte);

	run_terminal_escape(front, verdict);
	return 0;
}

/* Returns the end of the text that starts at @byte and needs no parsing, if there is any. */
static const u8 *skip_plain_text(const struct s6a00xx_stream *stream, const u8 *byte, const u8 *end)
{
	if (stream->escape.len || stream->terminal.state != S6A00XX_IN_TEXT || stream->after_cr)
		return byte;

	while (byte < end && *byte >= ' ')
		byte++;

	return byte;
}

static void forget_all_but_charlcd_escape(struct s6a00xx_stream *stream)
{
	*stream = (struct s6a00xx_stream){ .escape = stream->escape };
}

/* Returns how many bytes were taken. That is all of them, unless the user's page has gone. */
size_t s6a00xx_stream_write(struct s6a00xx_front *front, const struct s6a00xx_write *write)
{
	bool raw = front->wanted.screen.charset == S6A00XX_CHARSET_RAW;
	struct s6a00xx_stream *stream = &front->stream;
	const u8 *byte = write->bytes;

	lockdep_assert_held(&front->wanted.frame_lock);

	s6a00xx_charlcd_resize(front);
	if (raw)
		forget_all_but_charlcd_escape(stream);

	/*
	 * If an earlier writer changed its buffer after the driver had copied it,
	 * charlcd may have read an ESC that the driver never saw. End any such escape.
	 */
	if (!stream->escape.len && s6a00xx_charlcd_sync(front, write, byte))
		return 0;

	while (byte < write->end) {
		const u8 *text_end = skip_plain_text(stream, byte, write->end);

		if (text_end > byte) {
			s6a00xx_charlcd_print(front, byte, text_end - byte);
			byte = text_end;
			continue;
		}

		if (raw ? run_in_charlcd(front, write, byte) : take_byte(front, write, byte))
			return byte - write->bytes;
		byte++;
	}

	/*
	 * This writer may have changed its buffer too. End any such escape now: that
	 * needs a user's buffer, and there is none when charlcd prints its message at
	 * shutdown.
	 */
	if (!stream->escape.len)
		s6a00xx_charlcd_sync(front, write, write->bytes);

	return byte - write->bytes;
}

/* A window title that its writer left unfinished must not hide the next writer's text. */
void s6a00xx_stream_close(struct s6a00xx_front *front)
{
	lockdep_assert_held(&front->wanted.frame_lock);

	s6a00xx_terminal_end_string(&front->stream.terminal);
}

/* Resets the text, the charset and the glyphs to their initial state. */
void s6a00xx_reset_text(struct s6a00xx_front *front)
{
	lockdep_assert_held(&front->wanted.frame_lock);
	lockdep_assert_held(&front->wanted.lock);

	s6a00xx_screen_reset_text(&front->wanted.screen);
	forget_all_but_charlcd_escape(&front->stream);
	s6a00xx_escape_mark_stale(&front->stream.escape);
	if (front->charlcd) {
		front->charlcd->addr.x = 0;
		front->charlcd->addr.y = 0;
	}
}
