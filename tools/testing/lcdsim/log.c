// SPDX-License-Identifier: GPL-2.0
/* The log of what the host did, and of the rules that it broke. */
#include "sim.h"

void sim_break(struct sim *sim, enum lcdsim_rule rule, const char *format, ...)
{
	va_list args;

	sim->log->broken[rule]++;
	if (sim->log->breaks++)
		return;

	va_start(args, format);
	vsnprintf(sim->log->first_break, sizeof(sim->log->first_break), format, args);
	va_end(args);
}

void sim_require(struct sim *sim, enum lcdsim_rule rule, const char *what, u64 since, u32 ns)
{
	u64 passed = sim->now - since;

	passed -= min_t(u64, passed, sim->doubt_ns);
	if (passed < ns)
		sim_break(sim, rule, "%s: %llu ns, under %u", what, passed, ns);
}

void sim_require_clock(struct sim *sim, u32 hz, u32 fastest_hz)
{
	if (hz > fastest_hz)
		sim_break(sim, LCDSIM_CYCLE, "I2C clock: %u Hz, over %u", hz, fastest_hz);
}

/* Adds the time up to @now, during which the backlight has been as it is. */
void sim_count_lamp(struct sim *sim, u64 now)
{
	if (now <= sim->lamp_at)
		return;

	if (sim->pins & LCDSIM_LAMP)
		sim->log->lit_ns += now - sim->lamp_at;
	else
		sim->log->dark_ns += now - sim->lamp_at;
	sim->lamp_at = now;
}

void sim_store(struct sim *sim, u8 *place, u8 byte)
{
	unsigned long cell = place - sim->chip.ddram;

	if (*place == byte)
		return;

	*place = byte;
	sim->log->changes++;
	if (cell < sizeof(sim->chip.ddram)) {
		sim->log->cell_changes[cell]++;
		sim->log->blanks += byte == ' ';
	}
}
