// SPDX-License-Identifier: GPL-2.0
/* The SSD1803A: its datasheet's tables 8-1 and 8-2. */
#include <linux/math64.h>

#include "chip.h"

#define SELECT_ROM	0x72
#define SELECT_TC	0x76

/* With IS set and RE clear. Returns false for the instructions that IS does not change. */
static bool special_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;

	switch (code >> 4) {
	case 1:
		look->bs = (look->bs & 2) | (code >> 3 & 1);
		look->osc = code & 7;
		break;
	case 4:
		sim_shared_address(sim, LCDSIM_ICONRAM, code & 0x0f);
		break;
	case 5:
		if (look->bon && !(code & 0x04))
			sim->supply_at = sim->now;
		look->ion = code >> 3 & 1;
		look->bon = code >> 2 & 1;
		look->ev = (code & 3) << 4 | (look->ev & 0x0f);
		if (look->bon && sim->setup.external_v0)
			sim_break(sim, LCDSIM_POWER, "booster on against an external V0");
		break;
	case 6:
		look->don = code >> 3 & 1;
		look->rab = code & 7;
		break;
	case 7:
		look->ev = (look->ev & 0x30) | (code & 0x0f);
		break;
	default:
		return false;
	}

	return true;
}

/* Section 13.4 has the display off first. */
static void power_down(struct sim *sim, bool pd)
{
	struct lcdsim_look *look = &sim->chip.look;

	if (pd && !look->pd) {
		sim->log->rough_power += look->d;
		sim->asleep_at = sim->now;
	}
	look->pd = pd;
}

static u32 ssd1803a_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;

	/* What becomes of an instruction in place of an argument is not said: it is lost. */
	if (chip->awaits) {
		sim_later_argument(sim, code, false);
		return sim_later_ignore(sim);
	}

	if (!chip->re)
		return chip->is && special_instruction(sim, code) ? SIM_LATER_BYTE_NS :
		       sim_later_instruction(sim, code);

	if (code == SELECT_ROM || code == SELECT_TC)
		return sim_later_await(sim, code);
	if (fls(code) == 2) {
		power_down(sim, code & 1);
		return SIM_LATER_BYTE_NS;
	}

	if (fls(code) == 5 && !chip->is)
		chip->look.bs = (code & 2) | (chip->look.bs & 1);
	return sim_later_instruction(sim, code);
}

static u32 ssd1803a_write(struct sim *sim, u8 byte)
{
	struct lcdsim_look *look = &sim->chip.look;

	if (!sim->chip.awaits)
		return sim_later_write(sim, byte);

	if (sim->chip.awaits == SELECT_ROM) {
		sim_later_argument(sim, byte, byte == 0 || byte == 4 || byte == 8);
		sim_store(sim, &look->rom, byte >> 2 & 3);
	} else {
		sim_later_argument(sim, byte, byte == 2 || byte == 4 || byte == 6 || byte == 7);
		sim_store(sim, &look->tc, byte & 7);
	}

	return SIM_LATER_BYTE_NS;
}

/* Table 9-4. A slower oscillator is assumed to slow the instructions too. */
static u64 ssd1803a_stretch(const struct sim *sim, u64 ns)
{
	static const u32 khz[] = { 420, 460, 500 };
	u8 osc = sim->chip.look.osc;

	return osc < ARRAY_SIZE(khz) ? div_u64(ns * 540, khz[osc]) : ns;
}

/* A step that was taken before the booster stopped has no wait to keep. */
static bool came_after(const struct sim *sim, u64 step_at, u64 since, u32 ns)
{
	return step_at < sim->supply_at || step_at >= since + ns;
}

/* Section 13.4: the booster off, 25 ms, the display off, 1 ms, sleep, 1 ms. */
static bool ssd1803a_is_shut_down(const struct sim *sim)
{
	return !sim->chip.look.bon && sim->chip.look.pd &&
	       came_after(sim, sim->dark_at, sim->supply_at, 25000000) &&
	       came_after(sim, sim->asleep_at, sim->dark_at, 1000000) &&
	       sim->now >= max(sim->supply_at + 25000000, sim->asleep_at + 1000000);
}

static void ssd1803a_reset(struct sim *sim)
{
	struct lcdsim_look *look = &sim->chip.look;

	sim_later_reset(sim);
	look->ev = 0x20;
	look->rab = 2;
	look->osc = 3;
	look->tc = 2;
}

static const struct sim_timing ssd1803a_timing = {
	.cycle = 400, .pulse = 50, .rest = 55, .read_pulse = 250, .read_rest = 155,
	.control_setup = 13, .control_hold = 17,
	.data_setup = 35, .data_hold = 13, .read_delay = 125,
	.clock_width = 400, .clock_longest = 20000, .cs_setup = 60, .cs_hold = 20,
	.si_setup = 200, .si_hold = 200,
	/* Figure 13-6. Table 12-6 asks for a reset pulse of only 20 us. */
	.reset_pulse = 10000000, .after_reset = 1000000, .after_power_on = 5000000,
	.ram_read = SIM_LATER_BYTE_NS,
};

const struct sim_model sim_ssd1803a = {
	.timing = &ssd1803a_timing,
	.nominal_hz = 480000,
	.dummy_read = true,
	.part_id = 0x1a,
	.stretch = ssd1803a_stretch,
	.is_shut_down = ssd1803a_is_shut_down,
	.reset = ssd1803a_reset,
	.instruction = ssd1803a_instruction,
	.write = ssd1803a_write,
	.read = sim_shared_read,
	.locate = sim_lines_locate,
	.step = sim_lines_step,
	.shift = sim_later_shift,
};
