// SPDX-License-Identifier: GPL-2.0
/* A DDRAM in one to four lines. */
#include "chip.h"

static struct lcdsim_layout layout_of(const struct sim *sim)
{
	return lcdsim_layout(&sim->setup, &sim->chip.look);
}

unsigned int sim_lines_count(const struct sim *sim)
{
	return layout_of(sim).lines;
}

u8 *sim_lines_locate(struct sim *sim)
{
	struct lcdsim_layout layout = layout_of(sim);
	struct lcdsim_chip *chip = &sim->chip;
	int line = chip->ac / layout.pitch, column = chip->ac % layout.pitch;

	if (chip->ac_ram == LCDSIM_CGRAM)
		return &chip->cgram[chip->ac % 64];
	if (chip->ac_ram == LCDSIM_ICONRAM)
		return &chip->iconram[chip->ac % 16];
	if (column >= layout.length || line >= layout.lines)
		return NULL;

	return &chip->ddram[lcdsim_cell(layout, line, column)];
}

/* The end of a line leads to the start of the next. */
void sim_lines_step(struct sim *sim, bool up)
{
	struct lcdsim_chip *chip = &sim->chip;
	u8 limit = chip->ac_ram == LCDSIM_DDRAM ? 127 : chip->ac_ram == LCDSIM_CGRAM ? 63 : 15;

	do {
		chip->ac = (chip->ac + (up ? 1 : -1)) & limit;
	} while (!sim_lines_locate(sim));
}

/* @groups has a bit for each eight COM lines. */
void sim_lines_shift(struct sim *sim, unsigned int groups, bool left)
{
	unsigned int length = layout_of(sim).length, group;
	u8 *shift = sim->chip.look.shift;

	for (group = 0; group < 4; group++)
		if (groups & BIT(group))
			shift[group] = (shift[group] + (left ? 1 : length - 1)) % length;
}

void sim_lines_shift_all(struct sim *sim, bool left)
{
	sim_lines_shift(sim, 0xf, left);
}
