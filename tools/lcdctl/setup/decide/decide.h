/* SPDX-License-Identifier: GPL-2.0 */
/* Decisions. They follow from their arguments alone: nothing here reads, writes, prints or asks. */
#ifndef SETUP_DECIDE_H
#define SETUP_DECIDE_H

#include "../facts.h"

/* The buses of a module that can be on I2C. */
#define ANY_I2C		(CATALOG_I2C | CATALOG_BACKPACK)

enum connection { ON_I2C, ON_GPIO, ON_SPI };

/* Narrows the catalog's modules. A field that is 0 or NULL lets all of them through. */
struct filter {
	const struct catalog_chip *chip;
	unsigned int buses;
	int address;		/* that a chip with I2C of its own must have */
	int columns, rows;
	const char *lights;	/* as in struct place */
};

/* What setup means to do. The options make the first, and each decision returns the next. */
struct plan {
	const struct facts *facts;
	bool may_ask;			/* there is a terminal, and no --yes */
	bool dry_run, backpack_was_named;
	int only_bus, only_address;	/* or ANY */

	/* What the latest step has for the person. */
	const char *refusal;	/* why setup stops, or NULL */
	const char *remark;	/* or NULL */
	enum { ASK_NOTHING, ASK_IF_SURE, ASK_CHIP, ASK_MODULE } question;
	struct filter choices;	/* for the last two */

	enum connection connection;
	const struct place *place;	/* NULL unless it is on I2C */
	const char *addresses;		/* whose descriptions it replaces; its own is first */
	const struct overlay *old;	/* from config.txt, whose parameters it inherits; or NULL */
	const struct catalog_module *old_module;	/* that was described there, or NULL */
	bool is_new;			/* no overlay, rule or node had our panel there */
	bool keeps_description;		/* the old description works, and no option overrules it */
	bool is_set_up;			/* that, and it needs no change at all */
	bool needs_reboot;		/* only that can remove the old device */
	bool is_unwired;

	const struct catalog_backpack *backpack;	/* NULL if none, or the old overlay's */
	bool pins_are_sure;				/* they were proved, or named */
	const struct catalog_chip *chip;		/* NULL until it is known */
	const struct catalog_module *module;		/* NULL: the old overlay's */
	bool must_measure;		/* a ruler is to tell the size, so module is provisional */
	bool size_was_asked, continuous_row;
	const char *answers;		/* a list of settings; an empty value is the default */
};

/* A change to a file. */
struct edit {
	const char *path;
	const char *before;	/* NULL if there was no file */
	const char *after;
	const char *change;	/* as the person is shown it, or NULL if there is none */
};

/* What came of starting a panel. */
struct trial {
	struct panel_facts panel;	/* its folder is NULL if none came */
	bool by_overlay;		/* and not by new_device */
	const char *failure;		/* of the way that was tried first, or NULL */
};

struct report {
	const char *text;
	bool failed;
};

/* overlay.c. By their kind, each with all the parameters that it takes. */
extern const struct overlay our_overlays[];
struct overlay overlay_named(const char *name);
bool is_hd44780(const struct overlay *overlay);
bool overlay_takes(const struct overlay *overlay, const char *parameter);
/* True for i2c0=on, which switches that bus on. A bare i2c0 puts the panel on that bus. */
bool switches_a_bus(const char *parameter);
/* These two return NULL if the catalog has no such thing. */
const struct catalog_chip *chip_of(const struct overlay *overlay);
const struct catalog_module *module_of(const struct overlay *overlay);
/* Returns the GPIO of a parameter such as pin_rs, which may be its default; or -1. */
long gpio_of(const struct overlay *overlay, const char *parameter);
/* Tells whether two overlays for GPIO or SPI have the same strobe or chip select. */
bool share_a_select_pin(const struct overlay *one, const struct overlay *other);
/* Returns 0 if the overlay's panel is not on that bus. */
long address_on(const struct bus *bus, const struct overlay *overlay);
/* Returns the first entry of config.txt for that place, or NULL. */
const struct config_entry *find_entry(const struct facts *facts, const struct bus *bus,
				      int address);
/*
 * Splits the overlay into lines short enough for the firmware, the first with @comment. Returns
 * NULL if one parameter alone is too long.
 */
const char *overlay_lines(const struct overlay *overlay, const char *comment);
/* Returns why the firmware would not find the overlay's file, or NULL. */
const char *missing_overlay(const struct config *config, enum overlay_kind kind);

/* modules.c */
const struct catalog_module **modules_for(struct filter filter);
/* Their names, separated by commas, or NULL if there is none. */
const char *module_names(struct filter filter);
const struct catalog_module *module_of_size(const struct catalog_chip *chip, int columns, int rows);
const struct catalog_module *largest_module(const struct catalog_chip *chip);

/* describe.c. Without a config.txt, or on a bus that no overlay can name, a udev rule is used. */
bool goes_into_config(const struct plan *plan);
/*
 * Lists the settings to apply: the person's answers, the refresh for a new panel, and defaults for
 * the font and contrast if the module has changed.
 */
const char *settings_for(const struct plan *plan);
enum overlay_kind kind_for(const struct plan *plan);
struct overlay overlay_for(const struct plan *plan);
/* What new_device takes, such as "1602-mjkdz 0x27", or NULL if that cannot describe the panel. */
const char *device_for(const struct plan *plan);

/* rule.c. Returns the name that a udev rule gives to new_device for that place, or NULL. */
const char *find_rule(const struct facts *facts, const struct bus *bus, int address);
struct edit edit_rules(const struct plan *plan);
/* The chip, module and backpack that such a name stands for. */
struct client client_named(const char *name);

/* edit.c. Returns NULL if a parameter is too long. */
struct edit **edits_for(const struct plan *plan);
struct edit **edits_for_i2c_on(const struct config *config);

/* place.c. Returns why setup cannot even begin, or NULL. */
const char *find_obstacle(const struct plan *plan);
/* Returns why the running kernel has no driver, and the cure; or NULL if it has one. */
const char *missing_driver(const struct facts *facts);
bool may_be_the_panel(const struct plan *plan, const struct place *place);
/* Returns where a line or rule describes a display at @address, if that is silent; else NULL. */
const char *stale_description(const struct facts *facts, const struct bus *bus, int address);
/* @stale is a string of the addresses of those descriptions that the panel is to replace. */
struct plan plan_place(struct plan plan, const struct place *place, const char *stale);

/* board.c */
struct identity identity_of_reading(enum reading reading);
/* Such as "a PCF8574 backpack of the kind 'mjkdz'". */
const char *name_of_board(const struct identity *identity);
/* Such as "0x27 on I2C bus 1". The second adds what may be there. */
const char *name_of_place(const struct place *place);
const char *describe_place(const struct place *place);
/* Tells whether what was @found is surely not what the driver was told. */
bool contradicts(const struct identity *found, const struct client *client);
/* A sentence for each backlight chip that answers on that bus, with the modules that have it. */
const char *name_lights(const struct place *place);
bool needs_probe(const struct plan *plan);
struct plan plan_board(struct plan plan, struct identity found);
struct plan plan_module(struct plan plan);
/* Returns the pin map to try after those that have their bit in @tried, or NULL. */
const struct catalog_backpack *next_backpack(const struct catalog_backpack *pack,
					     unsigned long tried);

/* wires.c, for a panel on GPIO or SPI */
unsigned int buses_of(const struct plan *plan);
struct plan plan_wires(struct plan plan);
/* Makes @old the panel's old overlay. No other panel is then in the way, so a refusal ends. */
struct plan inherit_from(struct plan plan, const struct overlay *old);
const char *pin_table(const struct plan *plan);

/* ending.c. Returns how the panel that came is not the one that was planned, or NULL. */
const char *how_it_differs(const struct plan *plan, const struct panel_facts *panel);
/* Returns what is wrong with the chip of its backlight, or NULL. */
const char *missing_light(const struct panel_facts *panel);
/* What setup may claim once the plan is saved. */
struct report ending_for(const struct plan *plan, const struct trial *trial);
/* Rows that show a wrong size and a wrong data line, each with a newline. */
const char *test_pattern(int columns, int rows);

/* diagnose.c. @panel is NULL if there is none. @found is what its board has shown. */
struct report diagnose(const struct facts *facts, const struct panel_facts *panel,
		       const struct identity *found);

#endif /* SETUP_DECIDE_H */
