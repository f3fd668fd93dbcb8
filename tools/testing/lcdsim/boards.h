/* SPDX-License-Identifier: GPL-2.0 */
/* The boards that put an I2C expander in front of a panel, and how each is wired. */
#ifndef LCDSIM_BOARDS_H
#define LCDSIM_BOARDS_H

#include "lcdsim.h"

enum lcdsim_expander { LCDSIM_PCF8574, LCDSIM_MCP23008, LCDSIM_MCP23017 };

/* Without a pin, R/W is grounded. */
#define LCDSIM_NO_PIN	(-1)

/* The plate's red, green and blue are on this pin and the next two, and are lit when low. */
#define LCDSIM_PLATE_RED	6

struct lcdsim_board {
	const char *name;
	enum lcdsim_expander expander;
	__s8 rs, rw, enable;
	__s8 data[4];		/* DB4 to DB7 */
	__s8 light;
	__u8 lit_when_low;
	__u8 second_enable;	/* a mask */
};

/* The first board of each expander is the one that a node means by default. */
static const struct lcdsim_board lcdsim_boards[LCDSIM_BACKPACKS] = {
	[LCDSIM_YWROBOT] = { "ywrobot", LCDSIM_PCF8574, 0, 1, 2, { 4, 5, 6, 7 }, 3, 0, 0 },
	[LCDSIM_LCM1602] = { "lcm1602", LCDSIM_PCF8574, 0, 1, 2, { 4, 5, 6, 7 }, 3, 1, 0 },
	[LCDSIM_MJKDZ] = { "mjkdz", LCDSIM_PCF8574, 6, 5, 4, { 0, 1, 2, 3 }, 7, 1, 0 },
	[LCDSIM_LCDXIO] = { "lcdxio", LCDSIM_PCF8574, 4, 5, 6, { 0, 1, 2, 3 }, 7, 1, 0 },
	[LCDSIM_ADAFRUIT] = {
		"adafruit", LCDSIM_MCP23008, 1, LCDSIM_NO_PIN, 2, { 3, 4, 5, 6 }, 7, 0, 0
	},
	[LCDSIM_WIDEHK] = { "widehk", LCDSIM_MCP23008, 4, 5, 7, { 0, 1, 2, 3 }, 6, 0, 0 },
	[LCDSIM_LCDPLUG] = {
		"lcdplug", LCDSIM_MCP23008, 4, LCDSIM_NO_PIN, 6, { 0, 1, 2, 3 }, 7, 0, 0
	},
	[LCDSIM_ELECFREAKS] = {
		"elecfreaks", LCDSIM_MCP23008, 7, LCDSIM_NO_PIN, 6, { 5, 4, 3, 2 }, 1, 0, 0
	},
	[LCDSIM_MLTBLUE] = {
		"mltblue", LCDSIM_MCP23008, 1, LCDSIM_NO_PIN, 3, { 4, 5, 6, 7 }, 0, 0, 0
	},
	[LCDSIM_PLATE] = {
		"plate", LCDSIM_MCP23017, 15, 14, 13, { 12, 11, 10, 9 }, LCDSIM_NO_PIN, 0, 0
	},
	[LCDSIM_PLATE_CLONE] = {
		"plate-clone", LCDSIM_MCP23017, 15, 14, 13, { 12, 11, 10, 9 }, 5, 1, 0
	},
	[LCDSIM_DUAL] = {
		"dual", LCDSIM_PCF8574, 0, LCDSIM_NO_PIN, 2, { 4, 5, 6, 7 }, 3, 0, 1 << 1
	},
};

#endif /* LCDSIM_BOARDS_H */
