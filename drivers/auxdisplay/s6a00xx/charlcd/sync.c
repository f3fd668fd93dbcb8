// SPDX-License-Identifier: GPL-2.0
/*
 * Brings charlcd out of an escape, which would swallow the bytes that follow.
 *
 * It may be in one that turned out to be a terminal's. It may also be in one that
 * the driver has not seen: charlcd reads the user's buffer for itself, and the
 * buffer can change after the driver has copied it.
 *
 * charlcd has no call for this, but it leaves any escape after a limited number of
 * bytes. So it is given one byte over and over, while its operations are replaced
 * by ones that do nothing. Once it calls one of those, it is outside any escape.
 */
#include <linux/errno.h>

#include "../front.h"

static int note_call(struct charlcd *lcd)
{
	struct s6a00xx_front *front = lcd->drvdata;

	front->stream.charlcd_called = true;
	return 0;
}

static int note_print(struct charlcd *lcd, int byte)
{
	return note_call(lcd);
}

static int note_goto(struct charlcd *lcd, unsigned int column, unsigned int row)
{
	return note_call(lcd);
}

static int note_shift(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	return note_call(lcd);
}

static int note_switch(struct charlcd *lcd, enum charlcd_onoff state)
{
	return note_call(lcd);
}

static int note_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	return note_call(lcd);
}

static int note_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	return note_call(lcd);
}

static int ignore_glyph(struct charlcd *lcd, char *escape)
{
	return 0;
}

/* The backlight's operation stays, because charlcd's timer may call it at any moment. */
static const struct charlcd_ops muted_ops = {
	.backlight = s6a00xx_charlcd_backlight,
	.print = note_print,
	.gotoxy = note_goto,
	.home = note_call,
	.clear_display = note_call,
	.init_display = note_call,
	.shift_cursor = note_shift,
	.shift_display = note_shift,
	.display = note_switch,
	.cursor = note_switch,
	.blink = note_switch,
	.fontsize = note_fontsize,
	.lines = note_lines,
	.redefine_char = ignore_glyph,
};

static int repeat_until_outside(struct s6a00xx_stream *stream, const struct s6a00xx_write *write,
				const u8 *byte)
{
	unsigned int tries;

	while (stream->escape.len) {
		if (s6a00xx_give_to_charlcd(write, byte))
			return -EFAULT;
		s6a00xx_escape_add(&stream->escape, *byte);
	}

	/* Outside an escape, every byte but ESC makes charlcd call an operation. */
	for (byte = write->bytes; *byte == S6A00XX_ESC; byte++)
		if (byte + 1 == write->end)
			return 0;

	stream->charlcd_called = false;
	for (tries = 0; tries < S6A00XX_ESCAPE_LIMIT && !stream->charlcd_called; tries++)
		if (s6a00xx_give_to_charlcd(write, byte))
			return -EFAULT;

	return 0;
}

/*
 * If charlcd is known to be in an escape, @byte is repeated to end it, so @byte must
 * not be a valid continuation of that escape. Returns -EFAULT if charlcd could not read
 * the user's buffer.
 */
int s6a00xx_charlcd_sync(struct s6a00xx_front *front, const struct s6a00xx_write *write,
			 const u8 *byte)
{
	struct charlcd *lcd = front->charlcd;
	const struct charlcd_ops *ops = lcd->ops;
	typeof(lcd->addr) addr = lcd->addr;
	int ret;

	lockdep_assert_held(&front->wanted.frame_lock);

	/* charlcd would not call print with its cursor beyond the width. */
	lcd->addr.x = lcd->width - 1;
	WRITE_ONCE(lcd->ops, &muted_ops);
	ret = repeat_until_outside(&front->stream, write, byte);
	WRITE_ONCE(lcd->ops, ops);
	lcd->addr = addr;

	return ret;
}
