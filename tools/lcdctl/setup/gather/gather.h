/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the facts. */
#ifndef SETUP_GATHER_H
#define SETUP_GATHER_H

#include "../decide/decide.h"
#include "../system/system.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define PANELS		"/sys/class/s6a00xx/lcd*"

/* config.c. Returns NULL if there is no such file. */
struct config *read_config(const char *path);

/* machine.c. All but the places and doctor's facts. It does not touch I2C. */
struct facts gather_facts(void);

/* client.c */
struct client find_client(const struct bus *bus, int address);

/*
 * scan.c has the safe probes, which send no data byte. Where the adapter cannot probe an address
 * safely, it counts as answering if it @is_expected.
 */
struct place scan_place(const struct bus *bus, int address, bool is_expected);
void scan_bus(struct facts *facts, struct bus *bus, int expected_address);
/* Reads at an address that our own driver has. */
enum reading read_behind_driver(const struct place *place);

/*
 * identify.c sends data, so the person must have agreed. With @behind_driver, our driver owns the
 * address; it then leaves an MCP230xx's registers alone, and skips a write-only chip.
 */
struct identity identify(const struct place *place, bool behind_driver);

/* panel.c. Tells whether the backlight's chip failed when the driver last tried it. */
bool light_is_missing(const char *folder);
struct panel_facts examine_panel(const struct facts *facts, const char *folder);
/* Adds the nodes, and the state of /dev/lcd. */
void gather_for_doctor(struct facts *facts);

#endif /* SETUP_GATHER_H */
