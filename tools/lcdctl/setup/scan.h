/* SPDX-License-Identifier: GPL-2.0 */
/* The safe probes, for setup and doctor. None of them sends a data byte. */
#ifndef SETUP_SCAN_H
#define SETUP_SCAN_H

#include "../catalog.h"
#include "bus.h"

/* A read here can hang a Grove module until its power is cut. */
#define NEVER_READ_ADDRESS	0x3e
#define LAST_ADDRESS		0x77

/* What a run of reads gives. */
enum reading {
	NOT_READ,
	READS_STEADY,		/* the same byte each time, as from a PCF8574 */
	READS_AS_MCP23008,
	READS_AS_MCP23017,
	READS_AS_OTHER,
};

/* What the kernel has been told is at an address. */
struct client {
	const char *folder;	/* in sysfs, or NULL if it has been told nothing */
	const char *name;
	const char *driver;	/* or NULL */
	bool from_device_tree;	/* and not from new_device */
	const struct catalog_chip *chip;		/* NULL unless it is a panel of ours */
	const struct catalog_backpack *backpack;	/* the nearest to its pins, or NULL */
};

struct sighting {
	const struct bus *bus;
	int address;
	struct client client;
	enum reading reading;
};

struct scan {
	struct sighting *sightings;
	int count;
	int named_address;	/* is taken to answer if the adapter cannot safely tell */
};

/* client.c */
struct client find_client(const struct bus *bus, int address);
/* Returns the folder in sysfs of the client's panel, or NULL. */
const char *panel_of(const struct client *client);

/* scan.c */
bool is_panel_address(int address);
bool is_address_of_a_chip(int address);
/* Tells whether it is more likely a chip's own address than a backpack's. */
bool is_for_chips(int address);
bool can_be_mcp(int address);
bool chip_has_address(const struct catalog_chip *chip, int address);
/* Adds what answers at a panel's addresses, or is owned there. Returns 0 or -errno. */
int scan_bus(struct scan *scan, const struct bus *bus);
/* This one asks even where a driver owns the address. */
bool address_answers(const struct bus *bus, int address);
enum reading take_reading(struct i2c *i2c);
/* Such as "0x27 on I2C bus 1". */
const char *place_of(const struct sighting *sighting);
/* Its place, and what may be there. */
const char *describe(const struct sighting *sighting);

#endif /* SETUP_SCAN_H */
