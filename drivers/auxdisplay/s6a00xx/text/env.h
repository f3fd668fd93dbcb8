/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that text/, screen/ and stream/ may use of the kernel.
 *
 * The library in tools/lib is built from those folders as well. It first includes a
 * header of its own that has the same guard, and so takes this one's place.
 */
#ifndef S6A00XX_TEXT_ENV_H
#define S6A00XX_TEXT_ENV_H

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../compat.h"

#endif /* S6A00XX_TEXT_ENV_H */
