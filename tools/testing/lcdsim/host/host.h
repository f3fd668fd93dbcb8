/* SPDX-License-Identifier: GPL-2.0 */
/* The controllers that the driver talks to. */
#ifndef LCDSIM_HOST_H
#define LCDSIM_HOST_H

#include <linux/input.h>

#include "../part/part.h"

extern struct input_handler sim_console;

bool sim_bus_fails(struct sim *sim);

/* All unlocked. */
u64 sim_exact_ns(void);
void sim_sleep_until(u64 ns);
void sim_gpio_drive(struct sim *sim, unsigned long mask, unsigned long outputs,
		    unsigned long levels);
int sim_add_gpio(struct sim *sim, struct fwnode_handle *node);
int sim_add_spi(struct sim *sim, struct fwnode_handle *node);
int sim_add_i2c(struct sim *sim, struct fwnode_handle *node);
int sim_fit_i2c(struct sim *sim);
int sim_tap(struct sim *sim);

#endif /* LCDSIM_HOST_H */
