/* SPDX-License-Identifier: GPL-2.0 */
/* The panel as a host sees it. */
#ifndef LCDSIM_PORT_H
#define LCDSIM_PORT_H

#include "../chip/chip.h"

/* pins.c */
void sim_start_pins(struct sim *sim, u32 mask, u32 levels);
void sim_set_pins(struct sim *sim, u64 now, u32 mask, u32 levels, u8 driven);
void sim_restart_chips(struct sim *sim);
struct sim *sim_speaker(struct sim *sim);
void sim_set_lamp(struct sim *sim, bool lit);
u32 sim_rest_levels(const struct sim *sim);

/* The decoders */
void sim_parallel_edge(struct sim *sim, u32 changed);
u8 sim_parallel_sample(struct sim *sim);
void sim_serial_edge(struct sim *sim, u32 changed);

static inline bool sim_misses_edge(struct sim *sim)
{
	return sim->faults.lose_edge && !--sim->faults.lose_edge;
}

#endif /* LCDSIM_PORT_H */
