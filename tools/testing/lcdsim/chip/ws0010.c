// SPDX-License-Identifier: GPL-2.0
/* The WS0010: page 24 of its datasheet, revision A. The dots of graphic mode are not kept. */
#include "chip.h"

/* The datasheet lists 0 for all but clear, so this is the fixed wait of a public driver. */
#define BYTE_NS		50000
#define CLEAR_NS	6200000

static void function_set(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;

	sim_shared_width(sim, code);
	look->n = code >> 3 & 1;
	look->f = code >> 2 & 1;
	look->rom = code & 3;
}

/* In graphic mode, that clear and the addresses leave the text alone is assumed. */
static u32 ws0010_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;

	if (fls(code) == 6) {
		function_set(sim, code);
	} else if (fls(code) == 5 && (code & 3) == 3) {
		look->graphic = code >> 3 & 1;
		look->pd = !(code & 0x04);
	} else if (fls(code) == 5 && code & 3) {
		sim_break(sim, LCDSIM_FORBIDDEN, "%02x is neither a shift nor a mode", code);
	} else if (code == 0x03) {
		sim_break(sim, LCDSIM_FORBIDDEN, "return home with its test bit set");
	} else if (look->graphic && (code == 0x01 || code >= 0x40)) {
		sim->log->ignored++;
	} else if (fls(code) == 7) {
		sim_shared_address(sim, LCDSIM_CGRAM, code & 0x3f);
	} else {
		sim_shared_instruction(sim, code, 0);
	}

	return code == 0x01 ? CLEAR_NS : BYTE_NS;
}

static u32 ws0010_write(struct sim *sim, u8 byte)
{
	if (sim->chip.look.graphic)
		sim->log->ignored++;
	else
		sim_shared_write(sim, byte);

	return BYTE_NS;
}

/* Page 18 has the converter both off and on. The start-ups never switch it on, so it is on. */
static void ws0010_reset(struct sim *sim)
{
	sim_shared_reset(sim);
	sim->chip.id = 0;
}

static const struct sim_timing ws0010_timing = {
	.cycle = 500, .pulse = 250, .control_setup = 20,
	.data_setup = 40, .data_hold = 20, .read_delay = 180,
	/* Page 21. Page 18 ends the busy state after 10 ms. */
	.after_power_on = 500000000, .ram_read = BYTE_NS,
};

const struct sim_model sim_ws0010 = {
	.timing = &ws0010_timing,
	.nominal_hz = 250000,
	.zeros_to_resync = 5,	/* page 43 */
	.reset = ws0010_reset,
	.instruction = ws0010_instruction,
	.write = ws0010_write,
	.read = sim_shared_read,
	.locate = sim_lines_locate,
	.step = sim_lines_step,
	.shift = sim_lines_shift_all,
};
