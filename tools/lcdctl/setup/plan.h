/* SPDX-License-Identifier: GPL-2.0 */
/* What "lcdctl setup" has learnt about a panel so far, and the steps that fill that in. */
#ifndef SETUP_PLAN_H
#define SETUP_PLAN_H

#include "config.h"
#include "scan.h"

enum connection { ON_I2C, ON_GPIO, ON_SPI };

struct plan {
	bool may_ask;			/* there is a terminal, and no --yes */
	bool dry_run;
	struct config *config;		/* NULL if there is no config.txt */
	const struct overlay *old;	/* the line for this panel that is there, or NULL */
	bool keeps_board;		/* that line works, and no other board is asked for */
	bool is_held;			/* only a reboot frees its place from an old description */

	enum connection connection;
	const struct bus *bus;
	int address;
	bool is_plate;
	const struct catalog_backpack *backpack;	/* NULL if none, or as in the old line */
	bool pins_are_sure;				/* they were proved, or named */
	bool backpack_was_named;

	const struct catalog_module *module;	/* NULL: as in the old line */
	bool size_is_open;		/* the module is only the largest with its chip */
	bool size_was_asked;
	bool continuous_row;
	const char *font;		/* NULL if it was not asked, and "" for the usual one */
	const char *contrast;		/* NULL for the module's own */
};

/* find.c. Lists what answers. A @bus_number or @address below 0 stands for any. */
struct scan look_around(const struct plan *plan, int bus_number, int address);
/* Returns the place that the person agrees to, or NULL if the panel is not on I2C. */
const struct sighting *choose_place(const struct plan *plan, const struct scan *scan);

/* board.c. Settles the backpack or the chip at that place, and the module to start with. */
void find_board(struct plan *plan, const struct sighting *place);

/* modules.c. @buses are CATALOG_ bits, and @address, unless 0, narrows the chips with I2C. */
const struct catalog_chip *ask_chip(unsigned int buses, int address);
const struct catalog_module *ask_module(const struct catalog_chip *chip, unsigned int buses);
/* These return NULL if the chip has no such module. */
const struct catalog_module *module_of_size(const struct catalog_chip *chip, int columns, int rows);
const struct catalog_module *ask_module_of_size(const struct catalog_chip *chip, int columns,
						int rows);
const struct catalog_module *largest_module(const struct catalog_chip *chip);
/* Their names, for a message. A NULL @chip stands for any. */
const char *list_modules(const struct catalog_chip *chip, unsigned int buses, int address);

/* wires.c. For a panel on GPIO or SPI. Returns whether it is wired already. */
bool plan_wires(struct plan *plan);

/* look.c. Shows patterns on the panel, and asks what the person sees. */
void show_and_ask(struct plan *plan);

/* line.c. Without a config.txt, or on a bus that no overlay can name, it goes into a rule. */
bool goes_into_config(const struct plan *plan);
struct overlay overlay_for(const struct plan *plan);
/* What new_device takes, such as "1602-mjkdz 0x27", or NULL if no name is enough. */
const char *device_for(const struct plan *plan);
/* Returns the chip that a line names or its overlay's default, or NULL for an unknown name. */
const struct catalog_chip *chip_of(const struct overlay *overlay);
/* Returns the module that a line names, or the one of its chip and size, or NULL. */
const struct catalog_module *module_of(const struct overlay *overlay);
/* Tells whether the two describe a panel at the same address, chip select or E line. */
bool same_place(const struct overlay *one, const struct overlay *other);
/* Returns the first line of config.txt for that place, or NULL. */
struct config_entry *find_entry(const struct plan *plan, const struct bus *bus, int address);
/* Marks all lines for the place of @overlay to be replaced. */
void replace_entries(const struct plan *plan, const struct overlay *overlay);

/* start.c. Makes the panel, in place of the one that it made before. Returns its folder. */
const char *start_panel(const struct plan *plan, bool for_good);
/* Why that gave NULL. */
const char *why_not_started(void);
/* Both take away a panel that was made earlier. They return false if only a reboot can. */
bool free_address(const struct bus *bus, int address);
bool remove_live_overlay(const struct overlay *overlay);
/* Takes the driver off a panel, so that /dev/lcd is free for another. */
void unbind(const struct client *client);

/* snapshot.c. A panel's settings, glyphs and text. */
struct snapshot *take_snapshot(const char *folder);
void restore_snapshot(const struct snapshot *snapshot, const char *folder);

/* disable.c. Applies an overlay of this name, which disables @node. */
#define DISABLING_OVERLAY	"s6a00xx-off"
bool disable_node(const char *node);

/* rule.c. The udev rules that make panels through new_device at each boot. */
#define RULES_FILE	"/etc/udev/rules.d/61-s6a00xx-panels.rules"
bool has_rule(const struct bus *bus, int address);
/* Notes that the rule for that place is to go. */
void drop_rule(const struct bus *bus, int address);
/* Carries that out, and adds a rule for @device on @bus unless it is NULL. */
void save_rules(const struct bus *bus, const char *device, bool dry_run);

#endif /* SETUP_PLAN_H */
