/* SPDX-License-Identifier: GPL-2.0 */
/* The parts that answer on I2C, ahead of the panel's pins or beside them. */
#ifndef LCDSIM_PART_H
#define LCDSIM_PART_H

#include "../boards.h"
#include "../port/port.h"

/* Each is called with sim->now at an acknowledge: for a read, the one before the byte. */
struct sim_part {
	void (*power_on)(struct sim *sim);
	/* Optional: returns whether the part acknowledges its address. */
	bool (*start)(struct sim *sim, bool read, u32 hz);
	void (*write)(struct sim *sim, u8 byte);
	u8 (*read)(struct sim *sim);
};

extern const struct sim_part sim_mcp230xx, sim_native_i2c, sim_pcf8574, sim_relays;

u8 sim_mcp_iocon(const struct sim *sim);
extern const struct sim_part sim_light, sim_pca9633;

/* bus.c */
void sim_parts_fit(struct sim *sim);
void sim_parts_plug_in(struct sim *sim);
void sim_parts_power_on(struct sim *sim);
void sim_parts_dip(struct sim *sim);
const struct sim_part *sim_part_start(struct sim *sim, u64 now, u16 address, bool read, u32 hz);
bool sim_part_write(struct sim *sim, const struct sim_part *part, u64 now, u8 byte);
u8 sim_part_read(struct sim *sim, const struct sim_part *part, u64 now);

/* What an expander does to its pins, with a bit for each. A pin in none of these floats. */
struct sim_drive {
	u16 high, low, pulled_up;
};

/* wiring.c */
void sim_wiring_start(struct sim *sim, struct sim_drive drive);
void sim_wiring_move(struct sim *sim, struct sim_drive drive);
u16 sim_wiring_sample(struct sim *sim, struct sim_drive drive);

static inline const struct lcdsim_board *sim_board(const struct sim *sim)
{
	return &lcdsim_boards[sim->setup.backpack];
}

#endif /* LCDSIM_PART_H */
