/* SPDX-License-Identifier: GPL-2.0 */
/* Takes the place of the driver's text/env.h, so that its text code builds with libc alone. */
#ifndef S6A00XX_TEXT_ENV_H
#define S6A00XX_TEXT_ENV_H

#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef uint8_t u8;
typedef uint32_t u32;

/* glibc has this, and musl does not. */
#ifndef __always_inline
#define __always_inline	inline
#endif

#define U8_MAX		UINT8_MAX
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

#endif /* S6A00XX_TEXT_ENV_H */
