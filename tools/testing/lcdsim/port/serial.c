// SPDX-License-Identifier: GPL-2.0
/* The two serial interfaces. Both take SI on the rising edge. */
#include "port.h"

static void plain_bit(struct sim *sim, bool bit)
{
	struct sim_serial *bus = &sim->serial;

	bus->shifter = bus->shifter << 1 | bit;
	if (++bus->bits < 8)
		return;

	sim_require(sim, LCDSIM_SETUP, "RS setup", bus->rs_at, sim->model->timing->rs_setup);
	bus->bits = 0;
	bus->byte_at = sim->now;
	if (sim_listens(sim))
		sim_write(sim, sim->pins & LCDSIM_RS, bus->shifter);
}

/* D0 to D3, four zeros, D4 to D7, four zeros. */
static void framed_write_bit(struct sim *sim, bool bit)
{
	struct sim_serial *bus = &sim->serial;

	bus->shifter = bus->shifter >> 1 | bit << 15;
	bus->bits++;

	/* The KS0073's figure 20 draws one instruction as ending this far into the next. */
	if (bus->bits == 13 && sim->setup.early_latch)
		sim_listens(sim);
	if (bus->bits < 16)
		return;

	bus->bits = 0;
	if (bus->shifter & 0xf0f0)
		sim_break(sim, LCDSIM_FRAMING, "padding is not zero in %04x", bus->shifter);
	else if (sim_listens(sim))
		sim_write(sim, bus->rs, (bus->shifter & 0x0f) | bus->shifter >> 4);
}

/* A byte that a start byte cuts short was no read. */
static void framed_read_bit(struct sim *sim)
{
	u64 fetch_ns = sim_scale(sim, sim->model->timing->ram_read);
	struct sim_serial *bus = &sim->serial;

	if (!bus->bits) {
		bus->shifter = sim_peek(sim, bus->rs);
		bus->read_at = sim->now;
	}

	bus->sod = bus->shifter >> bus->bits & 1;
	bus->bits = (bus->bits + 1) % 8;
	if (bus->bits)
		return;

	/* Figure 20 has an execution time after the start byte, and after each byte read. */
	if (bus->rs && bus->read_at < max(bus->started_at + fetch_ns, sim->busy_until))
		sim_break(sim, LCDSIM_EARLY_READ, "read before the chip has fetched the byte");
	sim_read(sim, bus->rs);
	if (bus->rs)
		sim_fetch(sim);
}

static void framed_bit(struct sim *sim, bool bit)
{
	struct sim_serial *bus = &sim->serial;

	switch (bus->frame) {
	case FRAME_RW:
		bus->read = bit;
		bus->frame = FRAME_RS;
		return;
	case FRAME_RS:
		bus->rs = bit;
		bus->frame = FRAME_END;
		return;
	case FRAME_END:
		if (bit)
			sim_break(sim, LCDSIM_FRAMING, "the start byte ends in a one");
		bus->frame = bit ? FRAME_NONE : FRAME_BYTES;
		bus->started_at = sim->now;
		bus->clocks = 0;
		sim->log->start_bytes++;
		bus->bits = 0;
		return;
	case FRAME_BYTES:
		if (bus->read)
			framed_read_bit(sim);
		else
			framed_write_bit(sim, bit);
		break;
	case FRAME_NONE:
		break;
	}

	/* Five ones start a frame, wherever they come. */
	bus->ones = bit ? bus->ones + 1 : 0;
	if (bus->ones == 5) {
		bus->ones = 0;
		bus->frame = FRAME_RW;
	}
}

static void clock_rises(struct sim *sim)
{
	const struct sim_timing *timing = sim->model->timing;
	struct sim_serial *bus = &sim->serial;

	sim_require(sim, LCDSIM_SETUP, "CS setup", bus->cs_at, timing->cs_setup);
	sim_require(sim, LCDSIM_SETUP, "SI setup", bus->si_at, timing->si_setup);
	sim_require(sim, LCDSIM_PULSE, "clock low", bus->fell_at,
		    max(timing->clock_width, timing->clock_low));
	sim_require(sim, LCDSIM_CYCLE, "clock cycle", bus->rose_at, timing->clock_cycle ?: 1000);

	/* The datasheets themselves pause between bytes. */
	if (timing->clock_longest && bus->clocks % 8 &&
	    sim->now - bus->rose_at > timing->clock_longest)
		sim_break(sim, LCDSIM_CYCLE, "clock cycle: %llu ns, over %u",
			  sim->now - bus->rose_at, timing->clock_longest);

	bus->rose_at = sim->now;
	bus->clocks++;
	if (sim_misses_edge(sim))
		return;

	if (sim->model->plain_serial)
		plain_bit(sim, sim->pins & LCDSIM_SI);
	else
		framed_bit(sim, sim->pins & LCDSIM_SI);
}

void sim_serial_edge(struct sim *sim, u32 changed)
{
	const struct sim_timing *timing = sim->model->timing;
	struct sim_serial *bus = &sim->serial;

	if (changed & LCDSIM_SERIAL_CSB) {
		if (sim->pins & LCDSIM_SERIAL_CSB)
			sim_require(sim, LCDSIM_HOLD, "CS hold", bus->rose_at, timing->cs_hold);
		bus->cs_at = sim->now;
		bus->frame = FRAME_NONE;
		bus->clocks = 0;
		bus->ones = 0;
		bus->bits = 0;
	}

	if (changed & LCDSIM_RS) {
		sim_require(sim, LCDSIM_HOLD, "RS hold", bus->byte_at, timing->rs_hold);
		bus->rs_at = sim->now;
	}

	if (sim->pins & LCDSIM_SERIAL_CSB)
		return;

	if (changed & LCDSIM_SI) {
		sim_require(sim, LCDSIM_HOLD, "SI hold", bus->rose_at, timing->si_hold);
		bus->si_at = sim->now;
	}

	if (changed & sim->pins & LCDSIM_SCLK) {
		clock_rises(sim);
	} else if (changed & LCDSIM_SCLK) {
		sim_require(sim, LCDSIM_PULSE, "clock high", bus->rose_at, timing->clock_width);
		bus->fell_at = sim->now;
	}
}
