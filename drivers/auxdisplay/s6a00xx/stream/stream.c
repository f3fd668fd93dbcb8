// SPDX-License-Identifier: GPL-2.0
/*
 * Lets several streams share a picture. The picture has one cursor, which is where the last
 * write ended. Each stream remembers where its own last write ended, and moves the cursor
 * back there before it writes again.
 */
#include "stream.h"

/*
 * Finds the cells before the pen that later bytes may still change, by completing a UTF-8
 * character or adding an accent. Points @cells at the first, and returns their number.
 */
static size_t cells_behind(const struct s6a00xx_stream *stream, struct s6a00xx_screen *screen,
			   const u32 **cells)
{
	const struct s6a00xx_pen *pen = &stream->pen;
	unsigned int from = pen->pending ? pen->undo.column - pen->undo.after_letter :
					   pen->column - pen->after_letter;

	*cells = screen->cells;
	if (from == pen->column)
		return 0;

	*cells = s6a00xx_line(screen, stream->row) + from;
	return pen->column - from;
}

static void keep_position(struct s6a00xx_stream *stream, struct s6a00xx_screen *screen)
{
	const u32 *cells;
	size_t count;

	stream->row = screen->row;
	stream->pen = screen->pen;
	stream->writes = screen->writes;
	count = cells_behind(stream, screen, &cells);
	memcpy(stream->behind, cells, count * sizeof(*cells));
}

static void restore_position(const struct s6a00xx_stream *stream, struct s6a00xx_screen *screen)
{
	const u32 *cells;
	size_t count = cells_behind(stream, screen, &cells);

	screen->row = stream->row;
	screen->pen = stream->pen;

	/* If another writer has changed those cells, drop the unfinished character. */
	if (memcmp(stream->behind, cells, count * sizeof(*cells)))
		s6a00xx_pen_move(&screen->pen, screen->pen.column);
}

static void forget_all_but_escape(struct s6a00xx_parser *parser)
{
	*parser = (struct s6a00xx_parser){ .escape = parser->escape };
}

static void follow_reset(struct s6a00xx_stream *stream, const struct s6a00xx_screen *screen)
{
	if (stream->resets == screen->resets)
		return;

	stream->resets = screen->resets;
	stream->row = 0;
	s6a00xx_pen_move(&stream->pen, 0);
	forget_all_but_escape(&stream->parser);
	s6a00xx_escape_mark_stale(&stream->parser.escape);
}

/* Makes @stream start where the last write to @screen ended. A new stream is all zeros. */
void s6a00xx_stream_open(struct s6a00xx_stream *stream, struct s6a00xx_screen *screen)
{
	follow_reset(stream, screen);
	keep_position(stream, screen);
}

void s6a00xx_write_begin(struct s6a00xx_write *write)
{
	struct s6a00xx_stream *stream = write->stream;
	struct s6a00xx_screen *screen = write->screen;

	s6a00xx_screen_wipe_greeting(screen);
	follow_reset(stream, screen);
	if (stream->writes != screen->writes)
		restore_position(stream, screen);
	if (screen->charset == S6A00XX_CHARSET_RAW)
		forget_all_but_escape(&stream->parser);
}

void s6a00xx_write_end(struct s6a00xx_write *write)
{
	write->screen->writes++;
	keep_position(write->stream, write->screen);
}

void s6a00xx_write(struct s6a00xx_write *write, const u8 *bytes, size_t len)
{
	bool raw = write->screen->charset == S6A00XX_CHARSET_RAW;
	struct s6a00xx_parser *parser = &write->stream->parser;
	const u8 *end = bytes + len;

	s6a00xx_write_begin(write);
	while (bytes < end) {
		size_t plain = s6a00xx_plain_text_length(parser, bytes, end);
		struct s6a00xx_token token;

		if (plain) {
			s6a00xx_screen_print(write->screen, bytes, plain);
			bytes += plain;
		} else {
			token = s6a00xx_parse_byte(parser, raw, bytes, end);
			s6a00xx_run_token(write, &token, *bytes++);
		}
	}
	s6a00xx_write_end(write);
}
