/* SPDX-License-Identifier: GPL-2.0 */
/* charlcd's own escapes, as opposed to those of a terminal. */
#ifndef S6A00XX_CHARLCD_ESCAPE_H
#define S6A00XX_CHARLCD_ESCAPE_H

#include <linux/types.h>

/* charlcd discards an escape that reaches this length, ESC included. */
#define S6A00XX_ESCAPE_LIMIT	25

/**
 * struct s6a00xx_escape - what the driver knows of the unfinished escape that charlcd holds
 * @len: how many bytes it has so far, ESC included; 0 if there is no escape
 * @head: the first of those bytes
 * @has_nul: it contains a NUL. charlcd reads it as a string, and so misses a glyph's ";".
 * @stale: it began before a reset, so text that comes now is not meant as its argument
 */
struct s6a00xx_escape {
	u8 len;
	u8 head[4];
	bool has_nul;
	bool stale;
};

char s6a00xx_escape_add(struct s6a00xx_escape *escape, u8 byte);
bool s6a00xx_escape_wants(const struct s6a00xx_escape *escape, const u8 *byte, const u8 *end);
void s6a00xx_escape_mark_stale(struct s6a00xx_escape *escape);

#endif /* S6A00XX_CHARLCD_ESCAPE_H */
