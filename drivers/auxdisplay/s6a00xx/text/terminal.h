/* SPDX-License-Identifier: GPL-2.0 */
/* Tells a terminal's escapes from text, and decodes the three that the driver acts on. */
#ifndef S6A00XX_TERMINAL_H
#define S6A00XX_TERMINAL_H

#include "env.h"

#define S6A00XX_ESC	0x1b

enum s6a00xx_terminal_state {
	S6A00XX_IN_TEXT,
	S6A00XX_IN_ESCAPE,		/* just after ESC */
	S6A00XX_IN_SELECTION,		/* in a choice of character set, such as ESC ( B */
	S6A00XX_IN_SEQUENCE,		/* after ESC [ and any digits and semicolons */
	S6A00XX_IN_OTHER_SEQUENCE,	/* after ESC [ and another byte, as in ESC [ ? 25 l */
	S6A00XX_IN_PALETTE,		/* after the Linux console's ESC ] P */
	S6A00XX_IN_COMMAND,		/* just after ESC ] */
	S6A00XX_IN_STRING,		/* in a string, such as a window title */
	S6A00XX_IN_WHOLE_STRING,	/* in a string of several lines, whose end is known */
};

enum s6a00xx_terminal_verdict {
	S6A00XX_IS_TEXT,
	S6A00XX_IS_NOTHING,		/* part of an escape, and nothing is to be done */
	S6A00XX_IS_POSITION,		/* the last byte of ESC [ row ; column H */
	S6A00XX_IS_ERASE_IN_LINE,	/* the last byte of ESC [ K */
	S6A00XX_IS_ERASE_IN_DISPLAY,	/* the last byte of ESC [ J */
};

/**
 * struct s6a00xx_terminal - the escape so far
 * @state: which kind it is
 * @count: how many parameters, or digits of a palette entry, have ended
 * @parameters: the first two numbers after ESC [. Larger ones count as 255.
 */
struct s6a00xx_terminal {
	enum s6a00xx_terminal_state state;
	u8 count;
	u8 parameters[2];
};

enum s6a00xx_terminal_verdict s6a00xx_terminal_read(struct s6a00xx_terminal *terminal,
						    const u8 *byte, const u8 *end);
void s6a00xx_terminal_end_string(struct s6a00xx_terminal *terminal);

#endif /* S6A00XX_TERMINAL_H */
