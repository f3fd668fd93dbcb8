// SPDX-License-Identifier: GPL-2.0
/* The ST7032 (datasheet V1.4) and the ST7036 (V1.1), strapped for their extension mode. */
#include <linux/math64.h>

#include "chip.h"

#define BYTE_NS		26300
#define SLOW_NS		1080000

/* Both datasheets' start-ups wait this long between the follower and the display. */
#define FOLLOWER_NS	200000000

static bool is_st7032(const struct sim *sim)
{
	return sim->setup.model == LCDSIM_ST7032;
}

/* A host that comes upon half an instruction in an unknown table cannot help completing it. */
static void forbid(struct sim *sim, const char *what, u8 code)
{
	if (!sim->scrambled)
		sim_break(sim, LCDSIM_FORBIDDEN, "%02x in table %u: %s", code, sim->chip.is, what);
}

static void function_set(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;

	sim->scrambled = false;
	if (is_st7032(sim) && code & 0x02)
		forbid(sim, "bit 1 is for testing", code);

	sim_shared_width(sim, code);
	chip->look.n = code >> 3 & 1;
	chip->look.double_height = code >> 2 & 1;
	chip->is = code & (is_st7032(sim) ? 1 : 3);
}

static void set_bias(struct sim *sim, u8 code)
{
	sim->chip.look.bs = code >> 3 & 1;
	sim->chip.look.osc = code & 7;

	if (!is_st7032(sim) && (code & 7) != 4 + lcdsim_has_n3(&sim->setup))
		forbid(sim, "the fixed bits are wrong for this glass", code);
}

/* The booster doubles the supply, and takes at most 3.5 V. */
static void set_booster(struct sim *sim, bool on)
{
	sim->chip.look.bon = on;
	if (on && !sim->scrambled && (sim->setup.five_volts || sim->setup.external_v0))
		sim_break(sim, LCDSIM_POWER, "booster on at 5 V, or against an external supply");
}

static void set_follower(struct sim *sim, bool on)
{
	if (on && !sim->chip.look.don)
		sim->supply_at = sim->now;

	sim->chip.look.don = on;
	if (on && !sim->scrambled && sim->setup.external_divider)
		sim_break(sim, LCDSIM_POWER, "follower on against external bias resistors");
}

static void table_1(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;

	switch (code >> 4) {
	case 1:
		set_bias(sim, code);
		break;
	case 4:
		sim_shared_address(sim, LCDSIM_ICONRAM, code & 0x0f);
		break;
	case 5:
		look->ion = code >> 3 & 1;
		set_booster(sim, code & 0x04);
		look->ev = (code & 3) << 4 | (look->ev & 0x0f);
		break;
	case 6:
		set_follower(sim, code & 0x08);
		look->rab = code & 7;
		break;
	case 7:
		look->ev = (look->ev & 0x30) | (code & 0x0f);
		break;
	}
}

static u32 common_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_look *look = &sim->chip.look;

	if ((code & 0xfc) == 0x0c && !look->d && look->don)
		sim->log->rough_power += sim->now < sim->supply_at + FOLLOWER_NS;

	return sim_shared_instruction(sim, code, SLOW_NS) == SLOW_NS ? SLOW_NS : BYTE_NS;
}

/* The tables differ only in the opcodes of the HD44780's shift and CGRAM address. */
static u32 sitronix_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_chip *chip = &sim->chip;
	bool is_shift = fls(code) == 5, is_address = fls(code) == 7;

	if (fls(code) == 6)
		function_set(sim, code);
	else if (!is_address && (!is_shift || !chip->is))
		return common_instruction(sim, code);
	else if (!chip->is)
		sim_shared_address(sim, LCDSIM_CGRAM, code & 0x3f);
	else if (chip->is == 1)
		table_1(sim, code);
	else if (chip->is == 2 && is_shift)
		chip->look.ud = code >> 3 & 1;
	else
		forbid(sim, "reserved for testing", code);

	return BYTE_NS;
}

static u32 sitronix_write(struct sim *sim, u8 byte)
{
	if (lcdsim_mode_is_forbidden(&sim->setup, &sim->chip.look))
		forbid(sim, "data while N and DH are as this glass forbids", byte);

	sim_shared_write(sim, byte);
	return BYTE_NS;
}

static void sitronix_reset(struct sim *sim)
{
	struct lcdsim_look *look = &sim->chip.look;

	sim_shared_reset(sim);
	look->osc = 4 + lcdsim_has_n3(&sim->setup);
	look->ev = 0x20;
	look->rab = 2;
}

/* The frame rates of page 26. A slower oscillator is assumed to slow the instructions too. */
static u64 st7032_stretch(const struct sim *sim, u64 ns)
{
	static const u32 frame_hz[] = { 122, 131, 144, 161 };
	u8 osc = sim->chip.look.osc;

	return osc < ARRAY_SIZE(frame_hz) ? div_u64(ns * 183, frame_hz[osc]) : ns;
}

/* The ST7036's pages 54 to 57. Only the times of reset and power matter to an ST7032 on I2C. */
static const struct sim_timing sitronix_timing = {
	.cycle = 400, .pulse = 200, .rest = 150, .control_setup = 20, .control_hold = 20,
	.data_setup = 100, .data_hold = 40, .read_delay = 500,
	.clock_cycle = 200, .clock_width = 20, .clock_low = 160, .cs_setup = 20, .cs_hold = 350,
	.si_setup = 10, .si_hold = 20, .rs_setup = 10, .rs_hold = 250,
	.reset_pulse = 100000, .after_reset = 40000000, .after_power_on = 40000000,
	.ram_read = BYTE_NS,
};

const struct sim_model sim_st7032 = {
	.timing = &sitronix_timing,
	.nominal_hz = 380000,
	.i2c_read = SIM_READ_UNANSWERED,
	.stretch = st7032_stretch,
	.reset = sitronix_reset,
	.instruction = sitronix_instruction,
	.write = sitronix_write,
	.read = sim_shared_read,
	.locate = sim_lines_locate,
	.step = sim_lines_step,
	.shift = sim_lines_shift_all,
};

const struct sim_model sim_st7036 = {
	.timing = &sitronix_timing,
	.nominal_hz = 380000,
	.i2c_hz_at_3v = 300000,
	.i2c_read = SIM_READ_UNANSWERED,
	.plain_serial = true,
	.reset = sitronix_reset,
	.instruction = sitronix_instruction,
	.write = sitronix_write,
	.read = sim_shared_read,
	.locate = sim_lines_locate,
	.step = sim_lines_step,
	.shift = sim_lines_shift_all,
};
