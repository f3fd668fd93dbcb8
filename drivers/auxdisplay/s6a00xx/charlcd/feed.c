// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds a write to charlcd. charlcd reads only from user space, which has three consequences:
 *
 *  - A byte cannot be held back for a later write. If a write ends in "ESC[", charlcd gets
 *    that at once, and must be made to drop it if a terminal's escape follows.
 *  - The user's buffer can change after the driver has copied it, so charlcd may be in
 *    an escape that the driver has not seen.
 *  - The user's page may be paged out. The parser is then rewound, to retry that byte.
 */
#include "devlcd.h"

/* One write: the driver's copy of its bytes, and the user's buffer. */
struct feeding {
	struct s6a00xx_charlcd *charlcd;
	const u8 *bytes;
	const u8 *end;
	const char __user *user;
};

/*
 * @byte points into the driver's copy. This makes charlcd read the byte at the same offset
 * in the user's buffer. Its operations edit @screen, or do nothing if that is NULL.
 */
static int feed(const struct feeding *feeding, const u8 *byte, struct s6a00xx_screen *screen)
{
	struct s6a00xx_charlcd *charlcd = feeding->charlcd;
	struct charlcd *lcd = charlcd->lcd;
	int ret;

	lcd->addr.x = screen ? screen->pen.column : 0;
	lcd->addr.y = screen ? screen->row : 0;
	/*
	 * charlcd stops calling print once its cursor reaches the width. With one column
	 * more than the glass has, its cursor can rest after a full row, as the pen does.
	 */
	lcd->width = screen ? s6a00xx_columns(screen) + 1 : 1;
	lcd->height = screen ? screen->layout.rows : 1;

	charlcd->screen = screen;
	ret = charlcd->feed(feeding->user + (byte - feeding->bytes));
	charlcd->screen = NULL;
	if (!ret)
		s6a00xx_escape_add(&charlcd->held, *byte);

	return ret;
}

/*
 * charlcd has no call that ends an escape, but it leaves any after a limited number of
 * bytes. So it is given @byte over and over, and whatever it then does is ignored.
 */
static int leave_escape(const struct feeding *feeding, const u8 *byte)
{
	struct s6a00xx_charlcd *charlcd = feeding->charlcd;
	unsigned int tries;

	while (charlcd->held.len)
		if (feed(feeding, byte, NULL))
			return -EFAULT;

	/*
	 * If the user's buffer has changed, charlcd may also be in an escape that the
	 * driver has not seen. Outside an escape, any byte but ESC makes it call an
	 * operation. So feed it such a byte until it calls one.
	 */
	for (byte = feeding->bytes; *byte == S6A00XX_ESC; byte++)
		if (byte + 1 == feeding->end)
			return 0;

	charlcd->called = false;
	for (tries = 0; tries < S6A00XX_ESCAPE_LIMIT && !charlcd->called; tries++)
		if (feed(feeding, byte, NULL))
			return -EFAULT;

	return 0;
}

static int take_byte(const struct feeding *feeding, struct s6a00xx_write *write, const u8 *byte)
{
	struct s6a00xx_parser *parser = &write->stream->parser, before = *parser;
	bool raw = write->screen->charset == S6A00XX_CHARSET_RAW;
	struct s6a00xx_token token = s6a00xx_parse_byte(parser, raw, byte, feeding->end);

	if (token.drops_escape && leave_escape(feeding, byte))
		goto fault;

	if (token.kind == S6A00XX_TOKEN_TEXT || token.kind == S6A00XX_TOKEN_TERMINAL) {
		s6a00xx_run_token(write, &token, *byte);
		return 0;
	}

	if (token.kind == S6A00XX_TOKEN_CONTROL)
		s6a00xx_join_cr_lf(write, &token, *byte);
	if (feed(feeding, byte, write->screen))
		goto fault;

	/*
	 * charlcd remembers each switch, and ignores an escape that would not change it.
	 * But others change the same things behind its back, so the driver sets them itself.
	 */
	if (token.command)
		s6a00xx_run_switch(write, token.command);
	return 0;

fault:
	*parser = before;
	return -EFAULT;
}

static const u8 *take_bytes(const struct feeding *feeding, struct s6a00xx_write *write)
{
	const struct s6a00xx_parser *parser = &write->stream->parser;
	const u8 *byte = feeding->bytes;

	/* An earlier writer that changed its buffer may have left charlcd in an escape. */
	if (!parser->escape.len && leave_escape(feeding, byte))
		return byte;

	while (byte < feeding->end) {
		size_t plain = s6a00xx_plain_text_length(parser, byte, feeding->end);

		if (plain)
			s6a00xx_screen_print(write->screen, byte, plain);
		else if (take_byte(feeding, write, byte))
			return byte;
		byte += plain ?: 1;
	}

	/*
	 * This writer may have changed its buffer too. Get charlcd out of any escape now:
	 * the next write may be a lone ESC, which gives leave_escape() no byte that it can
	 * use.
	 */
	if (!parser->escape.len)
		leave_escape(feeding, feeding->bytes);

	return byte;
}

/*
 * @bytes is a copy of @user, of at least one byte. Returns how many were taken, which is
 * all of them unless the user's page has gone.
 */
size_t s6a00xx_charlcd_write(struct s6a00xx_charlcd *charlcd, struct s6a00xx_write *write,
			     const u8 *bytes, const char __user *user, size_t len)
{
	const struct feeding feeding = { charlcd, bytes, bytes + len, user };

	s6a00xx_write_begin(write);
	len = take_bytes(&feeding, write) - bytes;
	s6a00xx_write_end(write);

	return len;
}
