/* SPDX-License-Identifier: GPL-2.0 */
#ifndef S6A00XX_FUZZ_H
#define S6A00XX_FUZZ_H

#include "screen/layers.h"
#include "stream/stream.h"

#define require(condition)	((condition) ? (void)0 : __builtin_trap())

/* layers.c */
void forget_layers(void);
void try_layers(const struct s6a00xx_screen *base, unsigned int action, const char *buf,
		size_t len);

#endif /* S6A00XX_FUZZ_H */
