// SPDX-License-Identifier: GPL-2.0
/* Finds the part that has an I2C address, and gives the parts their supply. */
#include "part.h"

/* Returns NULL for a panel on GPIO or SPI. */
static const struct sim_part *panel_part(const struct sim *sim)
{
	if (sim->setup.i2c_native)
		return &sim_native_i2c;
	if (!sim->setup.backpack)
		return NULL;

	return sim_board(sim)->expander == LCDSIM_PCF8574 ? &sim_pcf8574 : &sim_mcp230xx;
}

static const struct sim_part *light_part(const struct sim *sim)
{
	return sim->setup.light == LCDSIM_PCA9633 ? &sim_pca9633 : &sim_light;
}

/* The relay board has a plug of its own. */
static const struct sim_part *part_at(const struct sim *sim, u16 address)
{
	if (!address)
		return NULL;
	if (address == sim->setup.relay_address)
		return &sim_relays;
	if (sim->faults.unplugged || !(sim->pins & LCDSIM_VDD))
		return NULL;
	if (address == sim->setup.rgb_address)
		return sim->faults.leds_gone ? NULL : light_part(sim);

	return address == sim->setup.i2c_address ? panel_part(sim) : NULL;
}

/* The parts of a module share its supply, so they start afresh whenever that comes on. */
void sim_parts_power_on(struct sim *sim)
{
	if (panel_part(sim))
		panel_part(sim)->power_on(sim);
	if (sim->setup.rgb_address)
		light_part(sim)->power_on(sim);
}

void sim_parts_fit(struct sim *sim)
{
	memset(sim->colour, 0, sizeof(sim->colour));
	sim_relays.power_on(sim);
	sim_parts_power_on(sim);
}

/* The plug of an I2C panel carries its supply too. */
void sim_parts_plug_in(struct sim *sim)
{
	if ((!panel_part(sim) && !sim->setup.rgb_address) || !(sim->pins & LCDSIM_VDD))
		return;

	sim_parts_power_on(sim);
	sim_restart_chips(sim);
}

void sim_parts_dip(struct sim *sim)
{
	struct lcdsim_chip *chip = &sim->chip;

	if (sim->faults.dip & LCDSIM_DIP_EXPANDER && sim->setup.backpack) {
		panel_part(sim)->power_on(sim);

		/* An MCP230xx lets go of E, so noise strobes in the ones that the lines rest at. */
		if (panel_part(sim) == &sim_mcp230xx && !chip->dl) {
			chip->second_nibble = !chip->second_nibble;
			chip->first_nibble = 0xf;
		}
	}
	if (sim->faults.dip & LCDSIM_DIP_CHIP)
		sim_restart_chips(sim);
	if (sim->faults.dip & (LCDSIM_DIP_CHIP | LCDSIM_DIP_LIGHT) && sim->setup.rgb_address)
		light_part(sim)->power_on(sim);

	sim->faults.dip = 0;
}

/* Returns the part that acknowledges @address, or NULL. */
const struct sim_part *sim_part_start(struct sim *sim, u64 now, u16 address, bool read, u32 hz)
{
	const struct sim_part *part = part_at(sim, address);

	if (!part)
		return NULL;

	sim->now = max(sim->now, now);
	return !part->start || part->start(sim, read, hz) ? part : NULL;
}

/* Returns whether the part acknowledges. */
bool sim_part_write(struct sim *sim, const struct sim_part *part, u64 now, u8 byte)
{
	sim->now = max(sim->now, now);
	sim->byte_refused = false;
	part->write(sim, byte);
	sim->log->light_bytes += part == light_part(sim);
	if (part != panel_part(sim))
		return !sim->byte_refused;

	sim->log->i2c_bytes_written++;
	if (sim->faults.dip_after && !--sim->faults.dip_after)
		sim_parts_dip(sim);

	return true;
}

u8 sim_part_read(struct sim *sim, const struct sim_part *part, u64 now)
{
	sim->now = max(sim->now, now);
	sim->log->i2c_bytes_read += part == panel_part(sim);

	return part->read(sim);
}
