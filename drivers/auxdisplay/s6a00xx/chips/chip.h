/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's code reads the image and its own board data, and calls the link. */
#ifndef S6A00XX_CHIP_H
#define S6A00XX_CHIP_H

#include <linux/device.h>
#include <linux/types.h>

#include "../link/link.h"
#include "../screen/image.h"

/*
 * The slowest clock to expect of a chip whose oscillator is set by a resistor. The
 * datasheets promise 190 kHz, but only if the resistor suits the supply. A module built for
 * 5 V has a larger one, and runs slower at 3.3 V.
 */
#define S6A00XX_UNDERVOLTED_HZ	155000

struct s6a00xx_controller;

/**
 * struct s6a00xx_limits - the largest glass that a chip can drive
 * @row_choices: the numbers of rows that it has, for an error message
 * @columns: for each font width (5, 6) and number of rows (1 to 4); 0 if it has no such mode
 * @icons: for each font width
 */
struct s6a00xx_limits {
	const char *row_choices;
	u8 columns[2][S6A00XX_MAX_ROWS];
	u8 icons[2];
};

/**
 * struct s6a00xx_supply_choices - the ways in which a chip can make the voltages for its glass
 * @max_bias: the greatest bias that it has; the least is 4 on every chip
 * @power_modes: the names of its power modes
 * @power_mode_count: how many there are
 * @ratios: its regulator's ratios in percent, in the order of their codes
 * @ratio_count: how many there are
 */
struct s6a00xx_supply_choices {
	u32 max_bias;
	const char * const *power_modes;
	unsigned int power_mode_count;
	const u32 *ratios;
	unsigned int ratio_count;
};

/**
 * struct s6a00xx_supplies - one board's choice among &struct s6a00xx_supply_choices
 * @bias: such as 5 for a bias of 1/5
 * @power_mode: an index into &s6a00xx_supply_choices.power_modes
 * @ratio: an index into &s6a00xx_supply_choices.ratios
 */
struct s6a00xx_supplies {
	u32 bias;
	u32 power_mode;
	u32 ratio;
};

/**
 * struct s6a00xx_chip - a kind of controller
 * @name: its compatible, without the vendor
 * @port: its bus interface
 * @protocol: its memories and its pace
 * @properties: the optional properties that it takes and other chips refuse, up to a NULL
 * @layout: the parts of the layout that are the same on every board
 * @bank_has: for each ROM bank, the values of samsung,character-rom that select it, as
 *	bits by &enum s6a00xx_rom; all 0 if the chip has only one font, or its fonts are not known
 * @slowest_hz: its clock at the slowest, unless the node gives one; 0 for the nominal clock
 * @board_size: bytes of its own data about a board
 * @power_on_us: time that it needs after power-on; 0 for that of most chips
 * @reset_us: length of a reset pulse
 * @after_reset_us: time that it needs after one
 * @shifts: @update uses the chip's display shift. If this is false, the driver moves the
 *	text within the image's DDRAM instead.
 * @comes_in_pairs: @probe and @update also serve a bus that has two controllers
 * @probe: Read the node, complete the layout, and put the knobs' first values in @start.
 * @resync: Optional. Make the chip and the driver agree on the width of a parallel
 *	bus, and on which nibble comes next. Without it, only a reset can do that.
 * @update: Send whatever makes the chip show &s6a00xx_controller.next.
 *
 * @resync and @update are called with @cold set if the chip may just have been powered.
 * Otherwise it may well be showing the right picture, which must not flicker.
 */
struct s6a00xx_chip {
	const char *name;
	struct s6a00xx_port port;
	struct s6a00xx_protocol protocol;
	const char * const *properties;
	struct s6a00xx_layout layout;
	u8 bank_has[S6A00XX_MAX_ROM_BANKS];
	u32 slowest_hz;
	size_t board_size;
	unsigned int power_on_us;
	unsigned int reset_us;
	unsigned int after_reset_us;
	bool shifts;
	bool comes_in_pairs;
	int (*probe)(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start);
	void (*resync)(struct s6a00xx_controller *ctl, bool cold);
	void (*update)(struct s6a00xx_controller *ctl, bool cold);
};

/**
 * struct s6a00xx_controller - one chip on one board
 * @dev: for its properties, and for messages
 * @chip: its kind
 * @board: the chip's own data
 * @layout: the panel's shape
 * @next: what it is to show
 * @link: sends bytes to it
 */
struct s6a00xx_controller {
	struct device *dev;
	const struct s6a00xx_chip *chip;
	void *board;
	struct s6a00xx_layout layout;
	struct s6a00xx_image next;
	struct s6a00xx_link link;
};

#define s6a00xx_refuse(ctl, ...)	dev_err_probe((ctl)->dev, -EINVAL, __VA_ARGS__)

/* board.c. If a property is absent, its reader leaves the value as it is. */
int s6a00xx_read_number(struct s6a00xx_controller *ctl, const char *name, u32 low, u32 high,
			u32 *value);
int s6a00xx_read_choice(struct s6a00xx_controller *ctl, const char *name, const u32 *choices,
			unsigned int count, u32 *index);
int s6a00xx_read_word(struct s6a00xx_controller *ctl, const char *name, const char * const *words,
		      unsigned int count, u32 *index);
int s6a00xx_read_contrast(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start, u32 usual);
int s6a00xx_read_supplies(struct s6a00xx_controller *ctl,
			  const struct s6a00xx_supply_choices *choices,
			  struct s6a00xx_supplies *supplies);
int s6a00xx_read_size(struct s6a00xx_controller *ctl, const struct s6a00xx_limits *limits,
		      bool wide);
void s6a00xx_set_lines(struct s6a00xx_controller *ctl, unsigned int lines, unsigned int cells,
		       unsigned int stride);

#endif /* S6A00XX_CHIP_H */
