// SPDX-License-Identifier: GPL-2.0
/*
 * What the SSD1803A and US2066 do alike. Their datasheets give no execution times,
 * so these are the waits of public drivers, taken to hold at the slowest clock.
 */
#include "chip.h"

#define SLOW_NS		1000000

/* Neither datasheet says that a reset clears DDRAM. Pins choose the lines and mirrors. */
void sim_later_reset(struct sim *sim)
{
	struct lcdsim_chip *chip = &sim->chip;
	u8 ddram[sizeof(chip->ddram)];

	memcpy(ddram, chip->ddram, sizeof(ddram));
	sim_shared_reset(sim);
	memcpy(chip->ddram, ddram, sizeof(ddram));

	chip->look = (struct lcdsim_look){ .n = 1, .bdc = 1, .bds = 1, .ud = 3, .hs = 0xf };
	chip->ds = 0xf;
}

/* No rule is broken: a host that has lost track of the page cannot avoid this. */
u32 sim_later_ignore(struct sim *sim)
{
	sim->log->ignored++;
	return SIM_LATER_BYTE_NS;
}

u32 sim_later_await(struct sim *sim, u8 command)
{
	sim->chip.awaits = command;
	sim->host_owes_argument = true;
	return SIM_LATER_BYTE_NS;
}

void sim_later_argument(struct sim *sim, u8 byte, bool valid)
{
	if (!valid && sim->host_owes_argument)
		sim_break(sim, LCDSIM_FORBIDDEN, "%02x is no argument for %02x", byte,
			  sim->chip.awaits);
	sim->chip.awaits = 0;
}

static void set_double_height(struct sim *sim, bool dh, u8 ud)
{
	/* By the number of lines, a bit for each value of UD. */
	static const u8 allowed[] = { [2] = BIT(3), [3] = BIT(3) | BIT(1), [4] = 0xf };
	struct lcdsim_look *look = &sim->chip.look;

	if (dh && (!look->double_height || ud != look->ud) &&
	    !(allowed[sim_lines_count(sim)] & BIT(ud)))
		sim_break(sim, LCDSIM_FORBIDDEN, "double height %u with %u lines", ud,
			  sim_lines_count(sim));

	look->double_height = dh;
	look->ud = ud;
}

static void function_set(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;

	if (!sim->model->strapped_width)
		sim_shared_width(sim, code);
	chip->look.n = code >> 3 & 1;
	chip->re = code >> 1 & 1;

	if (chip->re) {
		chip->look.be = code >> 2 & 1;
		chip->look.rev = code & 1;
	} else {
		set_double_height(sim, code & 0x04, chip->look.ud);
		chip->is = code & 1;
	}
}

static void extended_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;

	switch (fls(code)) {
	case 3:
		chip->look.bdc = code >> 1 & 1;
		chip->look.bds = code & 1;
		break;
	case 4:
		chip->look.fw = code >> 2 & 1;
		chip->look.bw = code >> 1 & 1;
		chip->look.nw = code & 1;
		break;
	case 5:
		if (chip->is) {
			*(chip->dh ? &chip->ds : &chip->look.hs) = code & 0x0f;
		} else {
			set_double_height(sim, chip->look.double_height, code >> 2 & 3);
			chip->dh = code & 1;
		}
		break;
	case 8:
		chip->look.sq = min(code & 0x3f, 48);
		break;
	default:
		sim_later_ignore(sim);
	}
}

u32 sim_later_instruction(struct sim *sim, u8 code)
{
	if (fls(code) == 6)
		function_set(sim, code);
	else if (sim->chip.re && code != 0x01)
		extended_instruction(sim, code);
	else if (sim->chip.is && (fls(code) == 5 || fls(code) == 7))
		sim_later_ignore(sim);
	else if (fls(code) == 7)
		sim_shared_address(sim, LCDSIM_CGRAM, code & 0x3f);
	else if (sim_shared_instruction(sim, code, SLOW_NS) == SLOW_NS)
		return SLOW_NS;

	return SIM_LATER_BYTE_NS;
}

u32 sim_later_write(struct sim *sim, u8 byte)
{
	sim_shared_write(sim, byte);
	return SIM_LATER_BYTE_NS;
}

void sim_later_shift(struct sim *sim, bool left)
{
	sim_lines_shift(sim, sim->chip.dh * sim->chip.ds, left);
}
