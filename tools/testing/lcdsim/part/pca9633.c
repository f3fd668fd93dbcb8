// SPDX-License-Identifier: GPL-2.0
/*
 * A PCA9632 or PCA9633 whose first three outputs sink a backlight's blue, green and red.
 * Blinking, the addresses that it shares with others, and the partial modes of
 * auto-increment are left out.
 */
#include "part.h"

enum { MODE1, MODE2, PWM0, GRPPWM = 6, GRPFREQ, LEDOUT, REGISTERS = 13 };
enum { LED_OFF, LED_ON, LED_PWM, LED_GROUP };

#define AUTO_INCREMENT	0x80
#define MODE1_SLEEP	0x10	/* the oscillator is off, so nothing dims */
#define MODE2_INVRT	0x10

static u8 level_of(const u8 *registers, unsigned int led)
{
	unsigned int mode = registers[LEDOUT] >> 2 * led & 3, level = 0;

	if (mode == LED_ON)
		level = 255;
	else if (mode != LED_OFF && !(registers[MODE1] & MODE1_SLEEP))
		level = registers[PWM0 + led] * (mode == LED_GROUP ? registers[GRPPWM] : 255) / 255;

	return registers[MODE2] & MODE2_INVRT ? 255 - level : level;
}

static void shine(struct sim *sim)
{
	unsigned int led;

	for (led = 0; led < 3; led++)
		sim->colour[2 - led] = level_of(sim->pca9633.registers, led);

	sim_set_lamp(sim, sim->colour[0] || sim->colour[1] || sim->colour[2]);
}

/* Returns NULL if the pointer is at no register. */
static u8 *next_register(struct sim_pca9633 *chip)
{
	unsigned int index = chip->control & 0x0f;

	if (chip->control & AUTO_INCREMENT)
		chip->control = AUTO_INCREMENT | (index + 1) % REGISTERS;

	return index < REGISTERS ? &chip->registers[index] : NULL;
}

static void pca9633_power_on(struct sim *sim)
{
	static_assert(ARRAY_SIZE(sim->pca9633.registers) == REGISTERS);

	sim->pca9633 = (struct sim_pca9633){
		.registers = { [MODE1] = 0x11, [MODE2] = 0x05, [GRPPWM] = 0xff },
		.control = AUTO_INCREMENT,
	};
	shine(sim);
}

static bool pca9633_start(struct sim *sim, bool read, u32 hz)
{
	sim->pca9633.control_is_next = true;
	return true;
}

static void pca9633_write(struct sim *sim, u8 byte)
{
	struct sim_pca9633 *chip = &sim->pca9633;
	u8 *place;

	if (chip->control_is_next) {
		chip->control = byte;
		chip->control_is_next = false;
		return;
	}

	place = next_register(chip);
	if (place)
		*place = byte;
	else
		sim_break(sim, LCDSIM_ADDRESS, "write to a register that the PCA9633 lacks");
	shine(sim);
}

static u8 pca9633_read(struct sim *sim)
{
	u8 *place = next_register(&sim->pca9633);

	return place ? *place : 0xff;
}

const struct sim_part sim_pca9633 = {
	.power_on = pca9633_power_on,
	.start = pca9633_start,
	.write = pca9633_write,
	.read = pca9633_read,
};
