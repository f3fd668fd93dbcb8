/* SPDX-License-Identifier: GPL-2.0 */
/* The stream of bytes that programs write to /dev/lcd, on its way to charlcd. */
#ifndef S6A00XX_STREAM_H
#define S6A00XX_STREAM_H

#include <linux/types.h>

#include "../text/terminal.h"
#include "escape.h"

struct s6a00xx_front;

/**
 * struct s6a00xx_stream - what one write() leaves for the next
 * @escape: the unfinished escape that charlcd holds
 * @terminal: the unfinished escape of a terminal, which may start with the same bytes
 * @after_cr: the last byte of text was a CR, so an LF now would complete a CR LF
 * @line_end: the column that the cursor was in before that CR
 * @charlcd_called: for s6a00xx_charlcd_sync(), which waits for charlcd to call an operation
 */
struct s6a00xx_stream {
	struct s6a00xx_escape escape;
	struct s6a00xx_terminal terminal;
	bool after_cr;
	u8 line_end;
	bool charlcd_called;
};

/**
 * struct s6a00xx_write - the bytes of one write(), or of one frame of a long one
 * @bytes: the driver's copy of them; there is at least one
 * @end: the end of that copy
 * @user: the user's buffer, which is the only place that charlcd can read them from
 * @feed_charlcd: Makes charlcd read one byte. Returns -EFAULT if its page is not there.
 */
struct s6a00xx_write {
	const u8 *bytes;
	const u8 *end;
	const char __user *user;
	int (*feed_charlcd)(const char __user *byte);
};

/* @byte points into the copy, and charlcd reads its twin in the user's buffer. */
static inline int s6a00xx_give_to_charlcd(const struct s6a00xx_write *write, const u8 *byte)
{
	return write->feed_charlcd(write->user + (byte - write->bytes));
}

/* sync.c */
int s6a00xx_charlcd_sync(struct s6a00xx_front *front, const struct s6a00xx_write *write,
			 const u8 *byte);

/* stream.c */
size_t s6a00xx_stream_write(struct s6a00xx_front *front, const struct s6a00xx_write *write);
void s6a00xx_stream_close(struct s6a00xx_front *front);
void s6a00xx_reset_text(struct s6a00xx_front *front);

#endif /* S6A00XX_STREAM_H */
