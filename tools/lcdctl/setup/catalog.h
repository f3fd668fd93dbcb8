/* SPDX-License-Identifier: GPL-2.0 */
/* The chips, modules and backpacks of the driver's catalog.txt. An entry without a name is last. */
#ifndef CATALOG_H
#define CATALOG_H

#include "util.h"

enum {
	CATALOG_GPIO = 1 << 0,
	CATALOG_BACKPACK = 1 << 1,
	CATALOG_I2C = 1 << 2,		/* an interface of the chip's own */
	CATALOG_SPI = 1 << 3,
	CATALOG_SPI_RS = 1 << 4,	/* SPI with an RS line beside it */
};

enum catalog_expander { CATALOG_PCF8574, CATALOG_MCP23008, CATALOG_MCP23017 };

#define CATALOG_NO_PIN	(-1)
/* The GPIO overlay's defaults, which the catalog's wirings use too. */
#define USUAL_GPIOS	"pin_rs=20,pin_en=21,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_en2=12"

struct catalog_chip {
	const char *name;		/* as in sysfs */
	const char *names;		/* all that it goes by, parted by commas */
	const char *compatible;
	unsigned int buses;
	char addresses[5];		/* of its own I2C interface, the usual one first */
	unsigned char id;		/* that it gives when asked over I2C, or 0 */
	int columns, rows;		/* the default */
};

struct catalog_backpack {
	const char *name;
	const char *sold_as;
	enum catalog_expander expander;
	unsigned char address;
	int rs, rw, enable, light;	/* the expander's pins; rw may be CATALOG_NO_PIN */
	int data[4];			/* for DB4 to DB7 */
	bool light_active_low;
};

struct catalog_pin {
	const char *number;		/* "4", "1,20", "10-14", or "-" for what is no pin */
	const char *name;
	const char *goes_to;		/* "GPIO20", or words such as "ground" */
};

struct catalog_wiring {
	const char *parameters;		/* that the overlay needs beside module=, or "" */
	const struct catalog_pin *pins;
};

struct catalog_module {
	const char *name;
	const char *names;		/* all that it goes by, parted by commas */
	const char *sold_as;		/* without the size */
	const struct catalog_chip *chip;
	unsigned int buses;
	int columns, rows;
	unsigned char led_address;	/* of the chip for its colour backlight, or 0 */
	const struct catalog_wiring *gpio_wiring, *spi_wiring;	/* NULL where none is known */
	const char *gpios;		/* as USUAL_GPIOS, if it comes wired to a Pi; or NULL */
	bool comes_wired_to_spi;
};

extern const struct catalog_chip catalog_chips[];
extern const struct catalog_backpack catalog_backpacks[];	/* from the default to the plate */
extern const struct catalog_module catalog_modules[];

/* By any of its names, in any letter case. They return NULL if there is none. */
const struct catalog_chip *catalog_find_chip(const char *name);
const struct catalog_backpack *catalog_find_backpack(const char *name);
const struct catalog_module *catalog_find_module(const char *name);

/* Returns the module's own wiring, or else a general one that has signals but no pin numbers. */
const struct catalog_wiring *wiring_of(const struct catalog_module *module, bool on_gpio);
/* More cells than one chip holds, as on a 40x4. Its backpack has a second E in place of R/W. */
bool needs_two_chips(int columns, int rows);
/* Returns the backpack that has that expander's default pins. */
const struct catalog_backpack *first_backpack(enum catalog_expander expander);
/* Returns the backpack that is @pack with its backlight's polarity inverted, or NULL. */
const struct catalog_backpack *twin_of(const struct catalog_backpack *pack);

/* A set of I2C addresses is a string, with a byte for each. */
bool has_address(const char *addresses, long address);
bool is_address_of_a_chip(int address);
/* Tells whether it is more likely a chip's own address than a backpack's. */
bool suggests_a_chip(int address);
bool can_be_mcp(int address);

#endif /* CATALOG_H */
