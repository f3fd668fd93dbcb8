// SPDX-License-Identifier: GPL-2.0
/*
 * The tracks between an expander and the panel. The panel pulls up its data lines,
 * RS and R/W, but not E. A floating E is taken as low.
 */
#include "part.h"

#define WIRED_PINS	(LCDSIM_DB_HIGH | LCDSIM_RS | LCDSIM_RW | LCDSIM_E | LCDSIM_E2 | \
			 LCDSIM_BACKLIGHT)

static u16 bit_of(int pin)
{
	return pin == LCDSIM_NO_PIN ? 0 : BIT(pin);
}

/* The data lines that are on these pins of the expander. */
static u8 data_lines(const struct lcdsim_board *board, u16 pins)
{
	unsigned int i;
	u8 lines = 0;

	for (i = 0; i < 4; i++)
		if (pins & BIT(board->data[i]))
			lines |= BIT(4 + i);

	return lines;
}

static bool is_plate(const struct sim *sim)
{
	return sim_board(sim)->expander == LCDSIM_MCP23017;
}

/* An MCP230xx's pull-up of 100 kOhm is too weak for a transistor's base. A PCF8574's is not. */
static bool is_lit(const struct sim *sim, struct sim_drive drive)
{
	const struct lcdsim_board *board = sim_board(sim);
	u16 high = board->expander == LCDSIM_PCF8574 ? drive.pulled_up : drive.high;

	if (board->light == LCDSIM_NO_PIN)
		return drive.low & 7 << LCDSIM_PLATE_RED;

	return (board->lit_when_low ? drive.low : high) & BIT(board->light);
}

static u32 panel_levels(const struct sim *sim, struct sim_drive drive)
{
	const struct lcdsim_board *board = sim_board(sim);
	u32 levels = data_lines(board, ~drive.low);

	if (~drive.low & BIT(board->rs))
		levels |= LCDSIM_RS;
	if (~drive.low & bit_of(board->rw))
		levels |= LCDSIM_RW;
	if ((drive.high | drive.pulled_up) & BIT(board->enable))
		levels |= LCDSIM_E;
	if ((drive.high | drive.pulled_up) & board->second_enable)
		levels |= LCDSIM_E2;

	return is_lit(sim, drive) ? levels | LCDSIM_BACKLIGHT : levels;
}

static void light_plate(struct sim *sim, struct sim_drive drive)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim->colour) && is_plate(sim); i++)
		sim->colour[i] = drive.low & BIT(LCDSIM_PLATE_RED + i) ? 255 : 0;
}

/* At power-on, which makes no edge. */
void sim_wiring_start(struct sim *sim, struct sim_drive drive)
{
	light_plate(sim, drive);
	sim_start_pins(sim, WIRED_PINS, panel_levels(sim, drive));

	/* With RS, R/W and E high, the chip shows its data register. Assumed: a space. */
	sim->parallel.driving = sim->pins & LCDSIM_E && sim->pins & LCDSIM_RW;
	sim->parallel.answer = ' ';
}

void sim_wiring_move(struct sim *sim, struct sim_drive drive)
{
	const struct lcdsim_board *board = sim_board(sim);
	u16 floating = ~(drive.high | drive.low | drive.pulled_up);

	if (drive.high & BIT(board->enable) && floating & (BIT(board->rs) | bit_of(board->rw)))
		sim_break(sim, LCDSIM_FLOATING, "E is high while RS or R/W floats");
	if (is_plate(sim) && drive.high & sim->faults.keys)
		sim_break(sim, LCDSIM_CONTENTION, "a key grounds a pin that is driven high");

	light_plate(sim, drive);
	sim_set_pins(sim, sim->now, WIRED_PINS, panel_levels(sim, drive),
		     data_lines(board, drive.high | drive.low));
}

/* Looks that are within a few milliseconds of the first count as one. */
static u8 closed_keys(struct sim *sim)
{
	if (sim->now - sim->looked_at > 5 * NSEC_PER_MSEC) {
		sim->looked_at = sim->now;
		sim->bounced = !sim->bounced;
	}

	return sim->faults.keys ^ (sim->bounced ? sim->faults.bouncing : 0);
}

/* The level at each of the expander's pins. Any load overcomes a pull-up. */
u16 sim_wiring_sample(struct sim *sim, struct sim_drive drive)
{
	const struct lcdsim_board *board = sim_board(sim);
	u16 levels = drive.pulled_up | BIT(board->rs) | bit_of(board->rw);
	u8 data = sim_parallel_sample(sim);
	unsigned int i;

	for (i = 0; i < 4; i++) {
		levels &= ~BIT(board->data[i]);
		if (data & BIT(4 + i))
			levels |= BIT(board->data[i]);
	}

	/* An NPN transistor's base holds its pin near ground, and a PNP's near the supply. */
	if (board->lit_when_low)
		levels |= bit_of(board->light);
	else if (!sim->setup.fet_light)
		levels &= ~bit_of(board->light);

	if (is_plate(sim))
		levels = (levels | 7 << LCDSIM_PLATE_RED) & ~closed_keys(sim);

	return (levels | drive.high) & ~drive.low;
}
