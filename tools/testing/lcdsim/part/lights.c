// SPDX-License-Identifier: GPL-2.0
/*
 * The chips that took the PCA9633's place behind a backlight, and the Display-o-Tron's.
 * They follow what the makers' own libraries send. A light stays dark until it has been
 * sent all of that, since nothing says which bytes it could do without.
 */
#include "part.h"

#define NO_RESET	(-1)

/* After a reset, by Grove's library. */
#define RESET_NS	200000

struct kind {
	u8 last_register;
	int reset_register;
	bool takes_runs;	/* its pointer is known to advance */
	void (*shine)(struct sim *sim, const u8 *registers, const u8 *latched);
};

/* At 0x30. Register 4 has two bits for each output, and 01 is "always on". */
static void shine_grove_v5(struct sim *sim, const u8 *registers, const u8 *latched)
{
	unsigned int i;

	for (i = 0; i < 3; i++)
		sim->colour[i] = (registers[4] >> 2 * i & 3) == 1 ? registers[6 + i] : 0;
}

static void shine_dfrobot_0x30(struct sim *sim, const u8 *registers, const u8 *latched)
{
	if (max3(registers[6], registers[7], registers[8]) > 192)
		sim_break(sim, LCDSIM_FORBIDDEN, "a level over 192");

	shine_grove_v5(sim, registers, latched);
	if (registers[1] || registers[2] != 0xff)
		memset(sim->colour, 0, sizeof(sim->colour));
}

/* Register 3 sets the current. It wakes at 0, which is the higher of the two in use. */
static u8 sn3193_output(struct sim *sim, const u8 *registers, u8 level)
{
	if (registers[0] != 0x20)
		return 0;
	if (level && registers[3] != 0x04)
		sim_break(sim, LCDSIM_FORBIDDEN, "the LED is lit with too much current");

	return level;
}

static void shine_waveshare_white(struct sim *sim, const u8 *registers, const u8 *latched)
{
	u8 level = latched[0x1d] & 1 ? sn3193_output(sim, registers, latched[4]) : 0;

	memset(sim->colour, level, sizeof(sim->colour));
}

static void shine_dfrobot_v11(struct sim *sim, const u8 *registers, const u8 *latched)
{
	unsigned int i;

	for (i = 0; i < 3; i++)
		sim->colour[i] = registers[2] ? sn3193_output(sim, registers, latched[6 - i]) : 0;
}

static void shine_dfrobot_v2(struct sim *sim, const u8 *registers, const u8 *latched)
{
	memcpy(sim->colour, registers + 1, sizeof(sim->colour));
}

/* The darkest of @zones outputs, three apart. Registers 13h to 15h enable six each. */
static u8 sn3218_colour(const u8 *registers, const u8 *latched, unsigned int output,
			unsigned int zones)
{
	u8 level = registers[0] & 1 ? 255 : 0;

	for (; zones--; output += 3)
		level = latched[0x13 + output / 6] & BIT(output % 6) ?
			min(level, latched[1 + output]) : 0;

	return level;
}

static void shine_dot3k(struct sim *sim, const u8 *registers, const u8 *latched)
{
	unsigned int i;

	for (i = 0; i < 3; i++)
		sim->colour[i] = sn3218_colour(registers, latched, i, 3);
	for (i = 9; i < 18; i++)
		if (sn3218_colour(registers, latched, i, 1))
			sim_break(sim, LCDSIM_FORBIDDEN, "the bar graph is lit with the backlight");
}

static void shine_dothat(struct sim *sim, const u8 *registers, const u8 *latched)
{
	unsigned int i;

	for (i = 0; i < 3; i++)
		sim->colour[i] = sn3218_colour(registers, latched, 2 - i, 6);
}

static const struct kind kinds[LCDSIM_LIGHTS] = {
	[LCDSIM_GROVE_V5] = { 0x08, 0x00, false, shine_grove_v5 },
	[LCDSIM_DFROBOT_0X30] = { 0x08, 0x00, false, shine_dfrobot_0x30 },
	[LCDSIM_WAVESHARE_WHITE] = { 0x2f, 0x2f, false, shine_waveshare_white },
	[LCDSIM_DFROBOT_V11] = { 0x2f, 0x2f, false, shine_dfrobot_v11 },
	[LCDSIM_DFROBOT_V2] = { 0x03, NO_RESET, false, shine_dfrobot_v2 },
	[LCDSIM_DOT3K] = { 0x17, 0x17, true, shine_dot3k },
	[LCDSIM_DOTHAT] = { 0x17, 0x17, true, shine_dothat },
};

static void shine(struct sim *sim)
{
	kinds[sim->setup.light].shine(sim, sim->light.registers, sim->light.latched);
	sim_set_lamp(sim, sim->colour[0] || sim->colour[1] || sim->colour[2]);
}

static void light_power_on(struct sim *sim)
{
	sim->light = (struct sim_light){};
	shine(sim);
}

/* Those at 0x6b and 0x54 cannot be read, and no maker reads the others. */
static bool light_start(struct sim *sim, bool read, u32 hz)
{
	sim_require_clock(sim, hz, 400000);
	sim_require(sim, LCDSIM_BUSY, "the light's reset", sim->light.reset_at, RESET_NS);
	sim->light.bytes = 0;

	return !read;
}

static void light_write(struct sim *sim, u8 byte)
{
	const struct kind *kind = &kinds[sim->setup.light];
	struct sim_light *light = &sim->light;
	u8 pointer = light->pointer++;

	if (!light->bytes++) {
		light->pointer = byte;
	} else if (pointer > kind->last_register || (light->bytes > 2 && !kind->takes_runs)) {
		sim_break(sim, LCDSIM_ADDRESS, "the light may have no register %02x", pointer);
	} else if (pointer == kind->reset_register && (pointer || byte == 0x07)) {
		light_power_on(sim);
		light->reset_at = sim->now;
		sim->byte_refused = !kind->takes_runs;
	} else {
		light->registers[pointer] = byte;
		if (pointer == (kind->takes_runs ? 0x16 : 0x07))
			memcpy(light->latched, light->registers, sizeof(light->latched));
		shine(sim);
	}
}

const struct sim_part sim_light = {
	.power_on = light_power_on,
	.start = light_start,
	.write = light_write,
};
