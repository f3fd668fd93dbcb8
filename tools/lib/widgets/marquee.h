/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdctl adds to a marquee, since it reads its lines a piece at a time. */
#ifndef MARQUEE_H
#define MARQUEE_H

#include "lcd.h"

/* As s6a00xx_marquee_set_text(). Without S6A00XX_BY_LINES there is one line, which may have LFs. */
int marquee_set_lines(struct s6a00xx_marquee *marquee, const struct text *lines, int count);
/* What s6a00xx_marquee_step() would have returned but for a bus error. */
bool marquee_is_at_end(const struct s6a00xx_marquee *marquee);
/* Goes back to the start of the text. */
void marquee_rewind(struct s6a00xx_marquee *marquee);

/* letters.c. It may draw on @row. */
void steady_letters(struct s6a00xx_lcd *lcd, int row, wchar_t *chars, size_t len);

#endif /* MARQUEE_H */
