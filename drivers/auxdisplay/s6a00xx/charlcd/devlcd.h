/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/lcd, on the kernel's charlcd. The driver parses each write as it does for
 * /dev/lcdN, but feeds the controls and the panel's escapes to charlcd, which runs them.
 */
#ifndef S6A00XX_DEVLCD_H
#define S6A00XX_DEVLCD_H

#include "../stream/stream.h"

#ifdef S6A00XX_OUT_OF_TREE
#include "abi.h"
#else
#include "../../charlcd.h"
#endif

/**
 * struct s6a00xx_charlcd - the state of /dev/lcd
 * @lcd: charlcd's own
 * @feed: Makes charlcd read one byte. Returns -EFAULT if its page is not there.
 * @stream: the one stream that all its openers share
 * @held: a copy of charlcd's unfinished escape, since charlcd keeps its own private
 * @screen: the picture that charlcd's operations edit. While it is NULL, they do nothing.
 * @called: charlcd has printed, moved or cleared, which shows that it is outside any escape
 */
struct s6a00xx_charlcd {
	struct charlcd *lcd;
	int (*feed)(const char __user *byte);
	struct s6a00xx_stream stream;
	struct s6a00xx_escape held;
	struct s6a00xx_screen *screen;
	bool called;
};

/* feed.c */
size_t s6a00xx_charlcd_write(struct s6a00xx_charlcd *charlcd, struct s6a00xx_write *write,
			     const u8 *bytes, const char __user *user, size_t len);

/* ops.c */
int s6a00xx_charlcd_alloc(struct s6a00xx_charlcd *charlcd);

#endif /* S6A00XX_DEVLCD_H */
