/* SPDX-License-Identifier: GPL-2.0 */
/* The chips of catalog.txt. */
#ifndef S6A00XX_CATALOG_H
#define S6A00XX_CATALOG_H

struct s6a00xx_chip;

/*
 * This declares each chip as s6a00xx_NAME. It also defines the entries of three
 * tables that list them all: S6A00XX_CHIPS, S6A00XX_OF_IDS and S6A00XX_SPI_IDS.
 */
#include "chips.inc"

#endif /* S6A00XX_CATALOG_H */
