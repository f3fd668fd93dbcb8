// SPDX-License-Identifier: GPL-2.0
/* The AiP31068: table 3 of its datasheet, version 2013-03-A3. */
#include "chip.h"

static u32 aip31068_instruction(struct sim *sim, u8 code)
{
	if (fls(code) == 6) {
		/* It has no DL. */
		sim->chip.look.n = code >> 3 & 1;
		sim->chip.look.f = code >> 2 & 1;
	} else if (fls(code) == 7) {
		sim_shared_address(sim, LCDSIM_CGRAM, code & 0x3f);
	} else {
		return sim_shared_instruction(sim, code, 1530000);
	}

	return 39000;
}

static const struct sim_timing aip31068_timing = {
	.after_power_on = 15000000,
};

const struct sim_model sim_aip31068 = {
	.timing = &aip31068_timing,
	.nominal_hz = 270000,
	.i2c_read = SIM_READ_HANGS,
	.reset = sim_shared_reset,
	.instruction = aip31068_instruction,
	.write = sim_shared_write,
	.read = sim_shared_read,
	.locate = sim_lines_locate,
	.step = sim_lines_step,
	.shift = sim_lines_shift_all,
};
