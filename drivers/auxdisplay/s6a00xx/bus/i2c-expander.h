/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that turn I2C bytes into the levels of a backpack's eight pins. */
#ifndef S6A00XX_I2C_EXPANDER_H
#define S6A00XX_I2C_EXPANDER_H

#include "i2c.h"

/**
 * struct s6a00xx_wiring - a kind of backpack, with its pins as masks
 * @expander: its chip
 * @rs: the pin for register select
 * @rw: the pin for read/write; 0 if the board grounds that
 * @enable: the pin for the strobe, or both of a 40x4
 * @lower_enable: the one of those for the lower two rows; 0 on any other panel
 * @light: the pin for the backlight
 * @light_off: the level of @light that puts the backlight out
 * @data: the pins for DB4 to DB7
 * @nibble: for each 4-bit value, the pins of @data that are high
 */
struct s6a00xx_wiring {
	const struct s6a00xx_expander *expander;
	u8 rs;
	u8 rw;
	u8 enable;
	u8 lower_enable;
	u8 light;
	u8 light_off;
	u8 data;
	u8 nibble[16];
};

/**
 * struct s6a00xx_expander - a kind of expander; its functions return a negative error
 * @name: its value of samsung,backpack-expander
 * @port_register: the first byte of a transfer of pin levels; negative if it needs none
 * @take_over: Make the pins outputs, whatever state they are in, and end any strobe
 *	before another pin moves. The backlight's pin gets the level @light. Returns
 *	the levels that the pins then have.
 * @get_levels: Read the pins.
 * @set_inputs: Optional. Make these pins inputs, and the others outputs. Without it,
 *	any pin that is set high can be read.
 * @check: Optional. Fail if the expander has lost what @take_over set up.
 */
struct s6a00xx_expander {
	const char *name;
	int port_register;
	int (*take_over)(struct s6a00xx_i2c *i2c, const struct s6a00xx_wiring *pins, u8 light);
	int (*get_levels)(struct s6a00xx_i2c *i2c);
	int (*set_inputs)(struct s6a00xx_i2c *i2c, u8 inputs);
	int (*check)(struct s6a00xx_i2c *i2c);
};

extern const struct s6a00xx_expander s6a00xx_mcp23008;
extern const struct s6a00xx_expander s6a00xx_mcp23017;
extern const struct s6a00xx_expander s6a00xx_pcf8574;

/* i2c-wiring.c */
int s6a00xx_read_wiring(struct device *dev, struct s6a00xx_wiring *wiring);

#endif /* S6A00XX_I2C_EXPANDER_H */
