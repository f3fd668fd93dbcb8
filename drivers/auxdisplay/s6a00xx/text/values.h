/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers, switches and lists, as users write them. */
#ifndef S6A00XX_VALUES_H
#define S6A00XX_VALUES_H

#include "env.h"

int s6a00xx_parse_number(const char *buf, size_t len, unsigned int low, unsigned int high,
			 unsigned int *value);
int s6a00xx_parse_switch(const char *buf, size_t len, unsigned int *value);
int s6a00xx_parse_list(const char *buf, size_t len, unsigned long *bits, unsigned int count);

#endif /* S6A00XX_VALUES_H */
