// SPDX-License-Identifier: GPL-2.0
/* Whether a glass that the chip itself supplies gets what it needs. */
#include <sys/param.h>

#include "glass.h"

/* In percent of the maker's setting. Assumed: one step of Rab is too much either way. */
#define PALEST		84
#define BLACKEST	115

/* V0 by the datasheet's equations 1 and 2, times the share that reaches a dot at 1/33 duty. */
static long drive(int rab, int contrast, int bs)
{
	static const long ratio[] = { 19, 22, 26, 30, 36, 44, 53, 65 };
	static const long share[] = { 198, 229, 168, 180 };	/* bias 1/5, 1/4, 1/7, 1/6 */

	return ratio[rab] * (300 - 63 + contrast) * share[bs];
}

/* The glass is a DOGS104's, a DOGS164's or else a DOGM204's. */
static long wanted_drive(int columns)
{
	return columns == 10 ? drive(6, 42, 3) : columns == 16 ? drive(4, 42, 3) : drive(6, 50, 3);
}

static enum glass_legibility ssd1803a_legibility(const struct lcdsim_state *state)
{
	const struct lcdsim_look *look = &state->chip.look;
	long percent;

	if (!look->don && !state->setup.external_divider)
		return GLASS_PALE;
	if (state->setup.external_v0)
		return GLASS_LEGIBLE;

	percent = 100 * drive(look->rab, look->ev, look->bs) / wanted_drive(state->setup.columns);
	if (!look->bon || percent < PALEST)
		return GLASS_PALE;

	return percent > BLACKEST ? GLASS_BLACK : GLASS_LEGIBLE;
}

/* Some current flows at any contrast. A fade is shown at its darkest. */
static enum glass_legibility us2066_legibility(const struct lcdsim_state *state, bool blinked)
{
	const struct lcdsim_look *look = &state->chip.look;

	if (look->fade & 0x20 && (blinked || !(look->fade & 0x10)))
		return GLASS_PALE;

	return look->seg_pins == state->setup.seg_pins ? GLASS_LEGIBLE : GLASS_JUMBLED;
}

/* Assumed: wide enough for each setting that a maker or a public driver gives such glass. */
#define SITRONIX_PALEST		80
#define SITRONIX_BLACKEST	120

/* The root mean square across a dot that is on, by the ST7032's page 42. */
static long sitronix_dot_mv(const struct lcdsim_state *state)
{
	static const long ratio_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	/* In thousandths of V0, at bias 1/5 and 1/4, for one to three rows. */
	static const long share[][2] = { { 383, 408 }, { 311, 343 }, { 280, 316 } };
	const struct lcdsim_look *look = &state->chip.look;
	long vdd = state->setup.five_volts ? 5000 : 3300;
	long v0 = vdd * ratio_percent[look->rab] * (look->ev + 36) / 10000;

	v0 = MIN(v0, look->bon ? 2 * vdd : vdd);
	return v0 * share[MIN(state->setup.rows, 3) - 1][look->bs] / 1000;
}

/* The glass is an AQM0802's, or else a DOGM's. These follow from their makers' settings. */
static long sitronix_wanted_mv(const struct lcdsim_setup *setup)
{
	return setup->model == LCDSIM_ST7032 ? 1420 : setup->rows == 1 ? 1870 : 1500;
}

static enum glass_legibility sitronix_legibility(const struct lcdsim_state *state)
{
	long percent = 100 * sitronix_dot_mv(state) / sitronix_wanted_mv(&state->setup);
	const struct lcdsim_look *look = &state->chip.look;

	if (!state->setup.external_divider) {
		if (!look->don || percent < SITRONIX_PALEST)
			return GLASS_PALE;
		if (percent > SITRONIX_BLACKEST)
			return GLASS_BLACK;
	}

	/* The ST7036's FX must say whether there are three rows. */
	if (state->setup.model == LCDSIM_ST7036 && look->osc % 2 != lcdsim_has_n3(&state->setup))
		return GLASS_JUMBLED;

	return lcdsim_mode_is_forbidden(&state->setup, look) ? GLASS_JUMBLED : GLASS_LEGIBLE;
}

enum glass_legibility glass_legibility(const struct lcdsim_state *state, bool blinked)
{
	if (state->setup.model == LCDSIM_SSD1803A)
		return ssd1803a_legibility(state);
	if (lcdsim_is_sitronix(&state->setup))
		return sitronix_legibility(state);

	return state->setup.model == LCDSIM_US2066 ? us2066_legibility(state, blinked) :
						     GLASS_LEGIBLE;
}
