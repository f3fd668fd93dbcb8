// SPDX-License-Identifier: GPL-2.0
/* The 68-series and 80-series buses, at 4 and 8 bits. */
#include "port.h"

static bool is_writing(const struct sim *sim, u32 pins)
{
	if (pins & LCDSIM_CSB)
		return false;

	return sim->setup.series_80 ? !(pins & LCDSIM_RW) :
				      (pins & (LCDSIM_E | LCDSIM_RW)) == LCDSIM_E;
}

static bool is_reading(const struct sim *sim, u32 pins)
{
	if (pins & LCDSIM_CSB)
		return false;

	return sim->setup.series_80 ? !(pins & LCDSIM_E) :
				      (pins & (LCDSIM_E | LCDSIM_RW)) == (LCDSIM_E | LCDSIM_RW);
}

static bool takes_nibbles(const struct sim *sim)
{
	return sim->model->strapped_width ? sim->setup.data_lines == 4 : !sim->chip.dl;
}

/* Returns whether zeros have put the bus in step, so that a low nibble is next. */
static bool resyncs(struct sim *sim, u32 pins)
{
	struct sim_parallel *bus = &sim->parallel;

	bus->zeros = pins & (LCDSIM_RS | LCDSIM_DB_HIGH) ? 0 : bus->zeros + 1;
	return sim->model->zeros_to_resync && bus->zeros >= sim->model->zeros_to_resync;
}

static void end_write(struct sim *sim, u32 pins)
{
	struct lcdsim_chip *chip = &sim->chip;
	u8 byte = pins;

	if (sim_misses_edge(sim) || !sim_listens(sim))
		return;

	if (takes_nibbles(sim)) {
		chip->second_nibble = resyncs(sim, pins) || !chip->second_nibble;
		if (chip->second_nibble) {
			chip->first_nibble = byte >> 4;
			return;
		}
		byte = chip->first_nibble << 4 | byte >> 4;
	}

	sim_write(sim, pins & LCDSIM_RS, byte);
}

static void begin_read(struct sim *sim)
{
	struct sim_parallel *bus = &sim->parallel;

	if (!takes_nibbles(sim) || !sim->chip.second_nibble)
		bus->answer = sim_read(sim, sim->pins & LCDSIM_RS);
	bus->driving = true;
}

/* A RAM read keeps the chip busy from its last strobe. */
static void end_read(struct sim *sim, u32 pins)
{
	sim->parallel.driving = false;
	sim->parallel.zeros = 0;
	if (takes_nibbles(sim)) {
		sim->chip.second_nibble = !sim->chip.second_nibble;
		if (sim->chip.second_nibble)
			return;
	}

	if (pins & LCDSIM_RS)
		sim_fetch(sim);
}

u8 sim_parallel_sample(struct sim *sim)
{
	struct sim_parallel *bus = &sim->parallel;
	bool high_first = sim->model != &sim_s6a0094;

	if (sim->faults.pulled_low)
		return 0;
	if (!bus->driving || sim->faults.unplugged)
		return sim->pins;

	sim_require(sim, LCDSIM_EARLY_READ, "data delay", bus->began_at,
		    sim->model->timing->read_delay);
	if (!takes_nibbles(sim))
		return bus->answer;

	return (high_first != sim->chip.second_nibble ? bus->answer : bus->answer << 4) | 0x0f;
}

void sim_parallel_edge(struct sim *sim, u32 changed)
{
	u32 control = LCDSIM_RS | LCDSIM_CSB | (sim->setup.series_80 ? 0 : LCDSIM_RW);
	const struct sim_timing *timing = sim->model->timing;
	struct sim_parallel *bus = &sim->parallel;
	u32 before = sim->pins ^ changed;
	bool wrote = is_writing(sim, before), writes = is_writing(sim, sim->pins);
	bool read = is_reading(sim, before), reads = is_reading(sim, sim->pins);

	if ((wrote && !writes) || (read && !reads)) {
		sim_require(sim, LCDSIM_PULSE, "strobe", bus->began_at,
			    max(timing->pulse, read ? timing->read_pulse : 0));
		bus->ended_at = sim->now;
		bus->last_was_write = wrote;
		if (wrote) {
			sim_require(sim, LCDSIM_SETUP, "data setup", bus->data_at,
				    timing->data_setup);
			end_write(sim, before);
		} else {
			end_read(sim, before);
		}
	}

	if (changed & control) {
		sim_require(sim, LCDSIM_HOLD, "RS, R/W or CS hold",
			    wrote || read ? sim->now : bus->ended_at, timing->control_hold);
		bus->control_at = sim->now;
	}

	if (changed & LCDSIM_DB) {
		if (bus->last_was_write)
			sim_require(sim, LCDSIM_HOLD, "data hold", bus->ended_at,
				    timing->data_hold);
		bus->data_at = sim->now;
	}

	if ((writes && !wrote) || (reads && !read)) {
		sim_require(sim, LCDSIM_SETUP, "RS, R/W or CS setup", bus->control_at,
			    timing->control_setup);
		sim_require(sim, LCDSIM_CYCLE, "strobe cycle", bus->began_at, timing->cycle);
		sim_require(sim, LCDSIM_PULSE, "time between strobes", bus->ended_at,
			    max(timing->rest, reads ? timing->read_rest : 0));
		bus->began_at = sim->now;
		if (reads)
			begin_read(sim);
	}

	if (reads && (writes || sim->driven))
		sim_break(sim, LCDSIM_CONTENTION, "host and chip both drive the data lines");
}
