// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574 (NXP's datasheet, revision 5), on a backpack and on a relay board. A zero
 * pulls its pin low, and a one only pulls it up weakly. It wakes with ones.
 * Its limit of 100 kHz is not checked, because people run it faster.
 */
#include <linux/bitops.h>

#include "part.h"

static struct sim_drive drive_of(u8 latch)
{
	return (struct sim_drive){ .low = (u8)~latch, .pulled_up = latch };
}

static void backpack_power_on(struct sim *sim)
{
	sim->pcf8574 = 0xff;
	sim_wiring_start(sim, drive_of(sim->pcf8574));
}

static void backpack_write(struct sim *sim, u8 byte)
{
	sim->pcf8574 = byte;
	sim_wiring_move(sim, drive_of(byte));
}

static u8 backpack_read(struct sim *sim)
{
	return sim_wiring_sample(sim, drive_of(sim->pcf8574));
}

const struct sim_part sim_pcf8574 = {
	.power_on = backpack_power_on,
	.write = backpack_write,
	.read = backpack_read,
};

static void relays_power_on(struct sim *sim)
{
	sim->relays = 0xff;
}

static void relays_write(struct sim *sim, u8 byte)
{
	sim->log->relay_bytes++;
	sim->log->relay_moves += hweight8(sim->relays ^ byte);
	sim->relays = byte;
}

static u8 relays_read(struct sim *sim)
{
	return sim->relays;
}

const struct sim_part sim_relays = {
	.power_on = relays_power_on,
	.write = relays_write,
	.read = relays_read,
};
