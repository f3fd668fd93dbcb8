/* SPDX-License-Identifier: GPL-2.0 */
/* Changes to the running system, and the way back from them. */
#ifndef SETUP_APPLY_H
#define SETUP_APPLY_H

#include "../gather/gather.h"

/* start.c. Returns why the bus stays off, or NULL. */
const char *turn_usual_bus_on(void);
/* Returns the first path that matches and is not among @known, or NULL after a while. */
const char *wait_for(const char *pattern, char **known);
const char *dtoverlay_command(const struct overlay *overlay);
/*
 * Starts the planned panel, in place of any from an earlier call. @for_good is for the final one,
 * which is started by its overlay if it can be.
 */
struct trial start_panel(const struct plan *plan, bool for_good);

/* remove.c. From here on, a panel that undoing brings back gets its settings and text again. */
void remember_panels(void);
/* Removes the kernel's device at that address. Returns false if only a reboot can. */
bool free_address(const struct bus *bus, int address);
/*
 * Removes the overlay that has @old's strobe or chip select, or without @old the one at that
 * address. Only one that was applied after the boot can be removed.
 */
bool remove_overlay(const struct overlay *old, const struct bus *bus, int address);
/* Takes the driver off a panel, so that /dev/lcd is free for another. */
void unbind(const struct client *client);

/* save.c. Shows the edits, and unless it is a @dry_run makes them. Returns false if none. */
bool save_edits(struct edit **edits, bool dry_run);

#endif /* SETUP_APPLY_H */
