/* SPDX-License-Identifier: GPL-2.0 */
/* Tells what is at an address. This sends data bytes, so the person must have agreed. */
#ifndef SETUP_IDENTIFY_H
#define SETUP_IDENTIFY_H

#include "scan.h"

enum board {
	BOARD_UNKNOWN,
	BOARD_BACKPACK,
	BOARD_PLATE,
	BOARD_CHIP,		/* a display's chip with an I2C interface of its own */
	BOARD_GRAPHIC_OLED,
	BOARD_OTHER,		/* it can be read, and is none of those */
};

enum certainty {
	GUESSED_BLINDLY,	/* no sign of an LCD was seen */
	GUESSED,
	PROVED,			/* the LCD gave back what was written to it */
};

struct identity {
	enum board board;
	const struct catalog_chip *chip;		/* of BOARD_CHIP */
	const struct catalog_backpack *backpack;	/* of BOARD_BACKPACK: the likeliest */
	enum certainty certainty;
};

/* With @expander_only, an MCP230xx is named and no more, and its registers are not touched. */
struct identity identify(struct i2c *i2c, bool expander_only);
/* Returns the backpack that differs from @pack only in the level that lights it, or NULL. */
const struct catalog_backpack *twin_of(const struct catalog_backpack *pack);
const struct catalog_backpack *first_backpack(enum catalog_expander expander);
/*
 * Looks behind our own driver's back, at an address that it sends data to anyway.
 * Returns whether what is @found there is surely not what the driver was told.
 */
bool find_mismatch(const struct sighting *sighting, struct identity *found);
/* Such as "a PCF8574 backpack of the kind 'mjkdz'". */
const char *name_of_board(const struct identity *identity);

#endif /* SETUP_IDENTIFY_H */
