/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What "lcdctl setup" and doctor know of a machine. gather/ fills it in, decide/ turns it into
 * a plan or a diagnosis without touching anything, talk/ asks the person, and apply/ carries
 * a plan out. Setup then gathers the new panel's facts, and decides what it may claim.
 * A place is an address on an I2C bus, a module is a display as it is sold, and a line is one of a
 * file. An array of pointers ends with NULL.
 */
#ifndef SETUP_FACTS_H
#define SETUP_FACTS_H

#include "catalog.h"

#define RULES_FILE		"/etc/udev/rules.d/61-s6a00xx-panels.rules"
#define I2C_DEVICES		"/sys/bus/i2c/devices"
/*
 * The addresses of the PCF8574 and MCP230xx, then of the PCF8574A. Display chips with I2C of their
 * own are within the second range.
 */
#define PANEL_ADDRESSES		"\x20\x21\x22\x23\x24\x25\x26\x27\x38\x39\x3a\x3b\x3c\x3d\x3e\x3f"
/* A read here can hang a Grove module until its power is cut. */
#define NEVER_READ_ADDRESS	0x3e
/* The firmware drops the rest of a longer line of config.txt. */
#define LONGEST_LINE		98
/* The parameters that put a panel on a bus. They are named after the device tree's aliases. */
#define BUS_PARAMETERS		"i2c0,i2c1,i2c2,i2c3,i2c4,i2c5,i2c6"
/* For the number of a bus, or an address. */
#define ANY			(-1)

/* An overlay and its parameters, as a dtoverlay line gives them. */
struct overlay {
	/* Which of ours it is. One of the kernel's hd44780 driver counts as ours for that bus. */
	enum overlay_kind { NOT_OURS, GPIO_OVERLAY, I2C_OVERLAY, PLATE_OVERLAY, SPI_OVERLAY } kind;
	const char *name;
	const char *parameters;	/* a list, as in util.h */
};

/* A dtoverlay line for a character display, with the dtparam lines that belong to it. */
struct config_entry {
	struct overlay overlay;
	const char *where;	/* such as "line 12 of /boot/config.txt" */
	const struct config_line *line;	/* its dtoverlay line */
	const char *flaw;	/* why the firmware may misread it, or NULL */
	bool is_lasting;	/* every model reads it, and no update overwrites its file */
};

struct config_line {
	int number;
	const char *text;
	const char *end;			/* LF, CR LF, CR or nothing */
	const char *comment;			/* what follows a value, with its blanks */
	const struct config_entry *entry;	/* whose line it is, if any */
	const char *remainder;	/* a dtparam line without the entry's parameters, or NULL */
};

struct config_file {
	const char *path;
	const char *bytes;	/* NULL if there is no such file yet */
	const char *byte_order_mark;
	const struct config_line **lines;
	bool is_managed;	/* it says that it is not to be edited */
	bool ends_in_all;	/* its last filter is [all], and no include follows */
};

/* A Raspberry Pi's config.txt, with the files that it includes. */
struct config {
	const char *problem;		/* why it cannot be used, or NULL */
	struct config_file **files;	/* config.txt itself is the first */
	const struct config_file *editable;	/* it takes new lines; NULL if none may */
	int write_error;		/* an errno if its folder cannot be written */
	const struct config_entry **entries;
	bool turns_i2c_on;
	const char *overlay_folder;	/* where the firmware looks */
	const char *overlays;		/* the names of ours that it finds, parted by commas */
};

struct bus {
	int number;
	const char *name;
	const char *folder;	/* in sysfs, without links */
	const char *node;	/* its path in the device tree, or NULL */
	const char *aliases;	/* of that node, parted by commas */
	const char *parameter;	/* the alias that is among BUS_PARAMETERS, or NULL */
	bool is_usual;		/* a Pi's bus on GPIO2 and GPIO3 */
	bool is_on_header;	/* a person can wire a panel to it */
	int error;		/* the errno that stopped the scan, or 0 */
};

/* What the kernel has been told is at an address. */
struct client {
	const char *folder;	/* in sysfs, or NULL if it has been told nothing */
	const char *name;
	const char *driver;	/* or NULL */
	const char *panel;	/* the folder of its panel, or NULL */
	const char *node;	/* its folder in the device tree; NULL if it came from new_device */
	const struct catalog_chip *chip;		/* NULL unless it is a panel of ours */
	const struct catalog_module *module;		/* that it is named after, or NULL */
	const struct catalog_backpack *backpack;	/* the nearest to its pins, or NULL */
};

/* What a run of reads gives. */
enum reading {
	NOT_READ,
	READS_STEADY,		/* the same byte each time, as from a PCF8574 */
	READS_AS_MCP23008,
	READS_AS_MCP23017,
	READS_AS_BANKED_MCP23017,	/* as our driver leaves it; only writes reveal it */
	READS_AS_OTHER,
};

struct place {
	const struct bus *bus;
	int address;
	int error;		/* the errno that kept it from being probed, or 0 */
	bool answers;
	enum reading reading;
	struct client client;
	const char *lights;	/* the addresses where a backlight chip answers */
};

/* What probing with writes has shown of the board at a place. */
struct identity {
	enum board {
		BOARD_UNKNOWN,
		BOARD_BACKPACK,
		BOARD_CHIP,		/* a display's chip with an I2C interface of its own */
		BOARD_GRAPHIC_OLED,
		BOARD_OTHER,		/* it can be read, and is none of those */
	} board;
	const struct catalog_chip *chip;		/* of BOARD_CHIP */
	const struct catalog_backpack *backpack;	/* of BOARD_BACKPACK: the likeliest */
	enum certainty {
		GUESSED_BLINDLY,	/* no sign of an LCD was seen */
		GUESSED,
		PROVED,			/* the LCD gave back what was written to it */
	} certainty;
	int error;			/* the errno of a transfer that failed, or 0 */
};

/* A panel's node in the device tree. */
struct node {
	const char *path, *compatible;
	const char *device;		/* the name of its device, or NULL */
	const char *driver;		/* the kernel module for that device's bus */
	bool driver_is_loaded, is_bound;
	const char *complaint;		/* its last message in dmesg; NULL if dmesg failed */
};

/* A panel that the driver runs. */
struct panel_facts {
	const char *folder, *name;
	const struct catalog_chip *chip;
	int columns, rows;
	int contrast, max_contrast;	/* -1 if a trimmer sets it */
	bool has_dev_lcd, is_powered_down, is_dark, is_refreshed, light_is_missing;
	struct place place;		/* its bus is NULL if the panel is not on I2C */
	int error;			/* the errno of a write that waited for the glass, or 0 */
};

struct facts {
	bool is_root, sys_is_read_only, has_udev, usual_bus_is_off;
	const char *kernel;		/* the release that is running */
	enum { INSTALLED, NOT_BUILT, NO_HEADERS, NO_HEADERS_FOR_32_BITS } install;
	const struct config *config;	/* NULL if there is no config.txt */
	const char *rules;		/* what RULES_FILE holds; NULL if that cannot be read */
	struct bus **buses;
	struct place **places;		/* where a scan found an answer or a client */

	/* Only doctor gathers the rest. */
	struct node **nodes;
	bool has_hd44780_node;
	bool charlcd_has_dev_lcd;	/* else udev makes /dev/lcd, as a link */
	enum { DEV_LCD_MISSING, DEV_LCD_PLAIN_FILE, DEV_LCD_FORBIDDEN, DEV_LCD_FINE } dev_lcd;
	const char *holder;		/* the process that has charlcd's /dev/lcd open, or NULL */
};

#endif /* SETUP_FACTS_H */
