// SPDX-License-Identifier: GPL-2.0
/* The S6A0094: its datasheet's tables 10, 12 and 13. */
#include "chip.h"

/* RE chooses the address map when the address is set, and ac_ram remembers it. */
static u8 *locate(struct sim *sim, u8 *bits)
{
	struct lcdsim_chip *chip = &sim->chip;

	if (chip->ac_ram == LCDSIM_DDRAM) {
		*bits = 0xff;
		return chip->ac >= 0x30 ? &chip->ddram[chip->ac - 0x30] : NULL;
	}
	if (chip->ac < 0x30) {
		*bits = 0x1f;
		return &chip->cgram[chip->ac];
	}

	*bits = 0xdf;
	return chip->ac >= 0x60 ? &chip->iconram[chip->ac - 0x60] : NULL;
}

static u32 s6a0094_write(struct sim *sim, u8 byte)
{
	struct lcdsim_chip *chip = &sim->chip;
	u8 bits, *place = locate(sim, &bits);

	if (place)
		sim_store(sim, place, byte & bits);
	else if (chip->ac_ram == LCDSIM_DDRAM && chip->ac == 0x08)
		sim_store(sim, &chip->look.ev, byte & 0x1f);
	else if (chip->ac_ram == LCDSIM_DDRAM && chip->ac == 0x09)
		sim_break(sim, LCDSIM_FORBIDDEN, "write to the test register");
	else
		sim_break(sim, LCDSIM_ADDRESS, "write to unused address %02x", chip->ac);

	chip->ac = (chip->ac + 1) & 0x7f;
	sim->out_valid = false;
	sim->out_dummy = false;
	return 0;
}

/* Each read gives what the one before it fetched. */
static u8 s6a0094_read(struct sim *sim)
{
	u8 bits, *place = locate(sim, &bits);
	u8 byte = sim->out_valid ? sim->out : 0x5a;

	if (!sim->out_valid && !sim->out_dummy)
		sim_break(sim, LCDSIM_ADDRESS, "read of unknown data near %02x", sim->chip.ac);

	sim->out_dummy = false;
	sim->out_valid = place;
	sim->out = place ? *place | ~bits : 0;
	sim->chip.ac = (sim->chip.ac + 1) & 0x7f;

	return byte;
}

static void display_control(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;
	unsigned int supplies = look->vr << 2 | look->vf << 1 | look->vc;
	bool in_table_14 = supplies == 7 || supplies == 6 || supplies == 2 || !supplies;

	if (code & 1 && !look->d)
		sim->log->rough_power += !in_table_14 || sim->now - sim->supply_at < 20000000;

	look->c = code >> 3 & 1;
	look->b = code >> 2 & 1;
	sim->chip.re = code >> 1 & 1;
	look->d = code & 1;
}

/* On in the order converter, regulator, follower, a millisecond apart; off in reverse. */
static void power_control(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;
	unsigned int before = look->vf << 2 | look->vr << 1 | look->vc, after, changed;

	look->hpm = code >> 3 & 1;
	look->vr = code >> 2 & 1;
	look->vf = code >> 1 & 1;
	look->vc = code & 1;

	after = look->vf << 2 | look->vr << 1 | look->vc;
	changed = before ^ after;
	if (!changed)
		return;

	sim->log->rough_power += look->d || hweight8(changed) > 1 || (before & after) > changed ||
				sim->now - sim->supply_at < 1000000;
	sim->supply_at = sim->now;
}

static void check_clock(struct sim *sim)
{
	const struct lcdsim_look *look = &sim->chip.look;

	if (look->os && sim->setup.external_clock)
		sim_break(sim, LCDSIM_POWER, "oscillator on beside an external clock");
	if (look->vc && !look->os && !sim->setup.external_clock)
		sim_break(sim, LCDSIM_POWER, "converter on without a clock");
}

static void basic_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;

	switch (code >> 4) {
	case 1:
		chip->ac_ram = LCDSIM_DDRAM;
		chip->ac = 0x30;
		break;
	case 2:
		chip->look.lb = code & 0x0f;
		break;
	case 5:
		power_control(sim, code);
		check_clock(sim);
		break;
	case 6:
		chip->look.rom = code >> 2 & 3;
		chip->look.cs = code >> 1 & 1;
		chip->look.cg = code & 1;
		break;
	}
}

static void extended_instruction(struct lcdsim_look *look, u8 code)
{
	switch (code >> 4) {
	case 1:
		look->ls = code & 3;
		break;
	case 2:
		look->double_height = code & 0x0f;
		break;
	case 5:
		look->irs = code >> 3 & 1;
		look->bs = code >> 2 & 1;
		look->ir = code & 3;
		break;
	case 6:
		look->ss = code >> 1 & 1;
		break;
	}
}

static u32 s6a0094_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;

	if (code & 0x80) {
		chip->ac_ram = chip->re ? LCDSIM_CGRAM : LCDSIM_DDRAM;
		chip->ac = code & 0x7f;
		sim->out_valid = false;
		sim->out_dummy = true;
	} else if (code >> 4 == 3) {
		display_control(sim, code);
	} else if (code >> 4 == 4) {
		chip->look.os = code >> 1 & 1;
		chip->look.ps = code & 1;
		check_clock(sim);
	} else if (code && (code >> 4 == 0 || code >> 4 == 7)) {
		sim_break(sim, LCDSIM_FORBIDDEN, "test or undefined instruction %02x", code);
	} else if (chip->re) {
		extended_instruction(&chip->look, code);
	} else {
		basic_instruction(sim, code);
	}

	return 0;
}

static bool s6a0094_is_shut_down(const struct sim *sim)
{
	return !sim->chip.look.vc && !sim->chip.look.vr && !sim->chip.look.vf;
}

/* It leaves every RAM as it was. */
static void s6a0094_reset(struct sim *sim)
{
	sim->chip.look = (struct lcdsim_look){};
	sim->chip.re = 0;
	sim->chip.ac_ram = LCDSIM_DDRAM;
	sim->chip.ac = 0x30;
	sim->supply_at = 0;
}

static const struct sim_timing s6a0094_timing = {
	.cycle = 650, .pulse = 450, .rest = 150, .control_setup = 60, .control_hold = 30,
	.data_setup = 100, .data_hold = 50, .read_delay = 100,
	.clock_width = 300, .cs_setup = 150, .cs_hold = 700, .si_setup = 50, .si_hold = 50,
	.rs_setup = 50, .rs_hold = 300,
	/* Assumed: the reset timing is a figure that the scan has lost. */
	.reset_pulse = 10000, .after_reset = 50000, .after_power_on = 1000000,
};

const struct sim_model sim_s6a0094 = {
	.timing = &s6a0094_timing,
	.nominal_hz = 270000,
	.plain_serial = true,
	.strapped_width = true,
	.is_shut_down = s6a0094_is_shut_down,
	.reset = s6a0094_reset,
	.instruction = s6a0094_instruction,
	.write = s6a0094_write,
	.read = s6a0094_read,
};
