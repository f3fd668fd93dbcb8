// SPDX-License-Identifier: GPL-2.0
/* The panel's pins: hands each edge to the chip's supply or to a decoder. */
#include "port.h"

/* The pins that the board's resistors pull high. */
u32 sim_rest_levels(const struct sim *sim)
{
	return LCDSIM_DB | LCDSIM_RESETB | (sim->setup.no_chip_select ? 0 : LCDSIM_SERIAL_CSB) |
	       (sim->setup.series_80 ? LCDSIM_RW | LCDSIM_E : 0) |
	       (sim->setup.switched_supply ? 0 : LCDSIM_VDD);
}

static void flip_pins(struct sim *sim, u64 now, u32 changed)
{
	if (!(sim->pins & LCDSIM_LAMP) != !((sim->pins ^ changed) & LCDSIM_LAMP)) {
		sim_count_lamp(sim, now);
		sim->log->light_edges++;
	}
	sim->pins ^= changed;
}

/* For an LED driver, which has no wire to the chip. */
void sim_set_lamp(struct sim *sim, bool lit)
{
	flip_pins(sim, sim->now, (sim->pins ^ (lit ? ~0 : 0)) & LCDSIM_BACKLIGHT_DRIVER);
}

/* The benchmark counts the time spent here as that of a GPIO access. */
static __always_inline void decode(struct sim *sim, u32 changed)
{
	u32 awake = LCDSIM_VDD | LCDSIM_RESETB;

	if (changed & awake)
		sim_power_edge(sim, changed);
	if (changed & sim->pins & awake) {
		sim->parallel.driving = false;
		sim->serial.frame = FRAME_NONE;
	}
	if (sim->faults.unplugged || sim->setup.i2c_native)
		return;

	if ((sim->pins & awake) != awake) {
		if (changed & (LCDSIM_E | LCDSIM_SCLK))
			sim_break(sim, LCDSIM_POWER, "strobe while off or in reset");
	} else if (sim->setup.data_lines == 1) {
		sim_serial_edge(sim, changed);
	} else {
		sim_parallel_edge(sim, changed);
	}
}

/* Brings the second controller up to the present. Returns those of its pins that moved. */
static u32 update_lower(struct sim *sim)
{
	struct sim *lower = sim->lower;
	u32 before = lower->pins;

	lower->pins = (sim->pins & ~LCDSIM_E) | (sim->pins & LCDSIM_E2 ? LCDSIM_E : 0);
	lower->driven = sim->driven;
	lower->now = sim->now;
	lower->doubt_ns = sim->doubt_ns;

	return before ^ lower->pins;
}

static noinline void decode_lower(struct sim *sim)
{
	/* Only one strobe is lost, whichever controller it was for. */
	sim->lower->faults.lose_edge = sim->faults.lose_edge;
	decode(sim->lower, update_lower(sim));
	sim->faults.lose_edge = sim->lower->faults.lose_edge;
	if (sim->parallel.driving && sim->lower->parallel.driving)
		sim_break(sim, LCDSIM_CONTENTION, "both controllers drive the data lines");
}

void sim_set_pins(struct sim *sim, u64 now, u32 mask, u32 levels, u8 driven)
{
	u32 changed;

	/* A data line that nothing holds is pulled high. */
	if (sim->setup.data_lines != 8)
		driven &= LCDSIM_DB_HIGH;
	mask |= (u8)~driven;
	levels |= (u8)~driven;
	if (sim->setup.no_chip_select)
		mask &= ~LCDSIM_SERIAL_CSB;

	changed = (sim->pins ^ levels) & mask;
	flip_pins(sim, now, changed);
	sim->driven = driven;
	sim->now = max(sim->now, now);
	sim->log->edges += !!changed;

	decode(sim, changed);
	if (sim->setup.two_controllers)
		decode_lower(sim);
}

/* Sets the pins without an edge. */
void sim_start_pins(struct sim *sim, u32 mask, u32 levels)
{
	flip_pins(sim, sim->now, sim->pins ^ ((sim->pins & ~mask) | levels));
	sim->driven = ~sim->pins;
	sim->parallel = (struct sim_parallel){};
	sim->serial = (struct sim_serial){};
	sim->lower->parallel = sim->parallel;
	update_lower(sim);
}

/* The supply has been away for a moment, and no pin shows it. */
void sim_restart_chips(struct sim *sim)
{
	sim_power_edge(sim, LCDSIM_VDD);
	if (sim->setup.two_controllers) {
		update_lower(sim);
		sim_power_edge(sim->lower, LCDSIM_VDD);
	}
}

/* Returns the controller that is being read, or else the first. */
struct sim *sim_speaker(struct sim *sim)
{
	if (!sim->lower->parallel.driving)
		return sim;

	update_lower(sim);
	return sim->lower;
}
