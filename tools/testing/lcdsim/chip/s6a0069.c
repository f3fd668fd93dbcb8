// SPDX-License-Identifier: GPL-2.0
/* The S6A0069 (KS0066U): its datasheet's table 7. */
#include <linux/math64.h>

#include "chip.h"

/* The HD44780's figures 23 and 24 start such a chip by instruction, at any clock. */
static u32 function_set_ns(struct sim *sim)
{
	static const u32 first_ns[] = { 4100000, 100000 };

	if (!sim->setup.missed_reset || sim->function_sets == ARRAY_SIZE(first_ns))
		return 39000;

	return div_u64((u64)first_ns[sim->function_sets++] * sim->setup.oscillator_hz, 270000);
}

static u32 s6a0069_instruction(struct sim *sim, u8 code)
{
	if (fls(code) == 6) {
		sim_shared_width(sim, code);
		sim->chip.look.n = code >> 3 & 1;
		sim->chip.look.f = code >> 2 & 1;
		return function_set_ns(sim);
	}
	if (fls(code) != 7)
		return sim_shared_instruction(sim, code, 1530000);

	sim_shared_address(sim, LCDSIM_CGRAM, code & 0x3f);
	return 39000;
}

static void s6a0069_reset(struct sim *sim)
{
	sim_shared_reset(sim);
	sim->chip.look.n = 1;
	sim->function_sets = 0;
}

static const struct sim_timing s6a0069_timing = {
	.cycle = 1000, .pulse = 450, .rest = 450, .control_setup = 60, .control_hold = 20,
	.data_setup = 195, .data_hold = 10, .read_delay = 360,
	.after_power_on = 40000000, .ram_read = 43000,
};

const struct sim_model sim_s6a0069 = {
	.timing = &s6a0069_timing,
	.nominal_hz = 270000,
	.reset = s6a0069_reset,
	.instruction = s6a0069_instruction,
	.write = sim_shared_write,
	.read = sim_shared_read,
	.locate = sim_lines_locate,
	.step = sim_lines_step,
	.shift = sim_lines_shift_all,
};
