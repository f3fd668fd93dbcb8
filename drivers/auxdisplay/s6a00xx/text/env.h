/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that unicode.c and terminal.c may use of the kernel.
 *
 * lcdctl and lcdterm are built from those two files as well. They first include
 * tools/lcdctl/env.h, which has the same guard and so takes this header's place.
 */
#ifndef S6A00XX_TEXT_ENV_H
#define S6A00XX_TEXT_ENV_H

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/types.h>

#endif /* S6A00XX_TEXT_ENV_H */
