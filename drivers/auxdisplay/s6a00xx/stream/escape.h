/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's own escapes, as opposed to those of a terminal. */
#ifndef S6A00XX_ESCAPE_H
#define S6A00XX_ESCAPE_H

#include "../text/env.h"

/* An escape that reaches this length, ESC included, is dropped. */
#define S6A00XX_ESCAPE_LIMIT	25

/* The offset of the letter after ESC[L. */
#define S6A00XX_LETTER_AT		3

/**
 * struct s6a00xx_escape - an escape, as far as it has come
 * @len: how many bytes it has so far, ESC included; 0 if there is no unfinished escape
 * @stale: it began before a write to sysfs "reset", so later text is not its argument
 * @bytes: those bytes, and a NUL
 */
struct s6a00xx_escape {
	u8 len;
	bool stale;
	char bytes[S6A00XX_ESCAPE_LIMIT + 1];
};

char s6a00xx_escape_add(struct s6a00xx_escape *escape, u8 byte);
bool s6a00xx_escape_wants(const struct s6a00xx_escape *escape, const u8 *byte, const u8 *end);
void s6a00xx_escape_mark_stale(struct s6a00xx_escape *escape);

#endif /* S6A00XX_ESCAPE_H */
