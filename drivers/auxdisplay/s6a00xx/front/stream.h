/* SPDX-License-Identifier: GPL-2.0 */
/* What stands between the bytes of a write() and the charlcd core. */
#ifndef S6A00XX_STREAM_H
#define S6A00XX_STREAM_H

#include <linux/types.h>

#include "../text/terminal.h"

struct s6a00xx_front;

/**
 * struct s6a00xx_core_escape - the unfinished escape that the core holds, and does not show
 * @len: its bytes so far, ESC included; 0 if there is none
 * @head: the first of them
 * @has_nul: the core, which reads it as a string, will not see a glyph's end
 * @stale: it was begun before a reset
 */
struct s6a00xx_core_escape {
	u8 len;
	u8 head[4];
	bool has_nul;
	bool stale;
};

/**
 * struct s6a00xx_stream - what one write() leaves for the next
 * @core: the core's escape
 * @terminal: a terminal's escape, which may start with the same bytes
 * @after_cr: an LF would make a line end of the CR before it
 * @line_end: the column that the cursor was in before that CR
 */
struct s6a00xx_stream {
	struct s6a00xx_core_escape core;
	struct s6a00xx_terminal terminal;
	bool after_cr;
	u8 line_end;
};

/* The caller holds the frame lock. */
int s6a00xx_stream_write(struct s6a00xx_front *front, const u8 *bytes, const char __user *original,
			 size_t len, ssize_t (*core_write)(const char __user *buf, size_t len));
void s6a00xx_stream_close(struct s6a00xx_stream *stream);
void s6a00xx_reset_text(struct s6a00xx_front *front);

#endif /* S6A00XX_STREAM_H */
