// SPDX-License-Identifier: GPL-2.0
/* Seeded random states of the simulated chip. */
#include "actions.h"

static void random_ks007x(struct lcdsim_chip *chip)
{
	struct lcdsim_look *look = &chip->look;
	bool set_1 = !panel.setup.ie_low;

	look->n = below(2);
	look->nw = below(2);
	look->fw = below(2);
	look->bw = below(2);
	look->be = below(2);
	look->lp = panel.setup.model == LCDSIM_S6A0073 && below(2);
	look->sq = below(49);
	look->hs = below(16);
	look->rev = set_1 && below(2);
	look->pd = set_1 && below(2);
	look->bid = set_1 && below(2);
	chip->dh = set_1 && below(2);
	chip->ds = below(16);
	for (int quarter = 0; quarter < 4; quarter++)
		look->shift[quarter] = below(20);
}

static void random_s6a0094(struct lcdsim_look *look)
{
	look->ls = below(4);
	look->lb = below(16);
	look->double_height = below(16);
	look->rom = below(4);
	look->cs = below(2);
	look->cg = below(2);
	look->ss = below(2);
	look->ev = below(32);
	look->os = below(2);
	look->ps = below(2);
	look->hpm = below(2);
	look->vr = below(2);
	look->vf = below(2);
	look->vc = below(2);
	look->irs = below(2);
	look->bs = below(2);
	look->ir = below(4);
}

static void random_s6a0072(struct lcdsim_chip *chip)
{
	chip->look.a = below(2);
	chip->look.m0 = below(2);
	chip->look.m1 = below(2);
	chip->look.test_mode = !chip->dl && !below(4);
	memset(chip->look.shift, below(16), sizeof(chip->look.shift));
}

static void random_s6a0069(struct lcdsim_look *look)
{
	look->n = below(2);
	look->f = below(2);
	memset(look->shift, below(40), sizeof(look->shift));
}

static void random_later(struct lcdsim_chip *chip)
{
	struct lcdsim_look *look = &chip->look;

	random_ks007x(chip);
	look->bid = 0;
	look->bdc = below(2);
	look->bds = below(2);
	look->double_height = below(2);
	look->ud = below(4);
	look->rom = below(4);
	chip->is = below(2);
}

static void random_ssd1803a(struct lcdsim_chip *chip)
{
	struct lcdsim_look *look = &chip->look;

	random_later(chip);
	look->ev = below(64);
	look->bs = below(4);
	look->ion = below(2);
	look->bon = below(2);
	look->don = below(2);
	look->rab = below(8);
	look->osc = below(8);
	look->tc = below(8);
	if (chip->re && below(2))
		chip->awaits = "\x72\x76"[below(2)];
}

static void random_us2066(struct lcdsim_chip *chip)
{
	struct lcdsim_look *look = &chip->look;

	random_later(chip);
	look->pd = 0;
	look->ev = below(256);
	look->opr = below(4);
	look->regulator = below(256);
	look->clock = below(256);
	look->phase = below(256);
	look->seg_pins = below(256);
	look->vcomh = below(256);
	look->vsl_gpio = below(256);
	look->fade = below(256);

	/* Only with RE can SD be set, and RE cannot be cleared while it is. */
	chip->sd = chip->re && below(2);
	if (chip->sd && below(2))
		chip->awaits = "\x23\x81\xd5\xd9\xda\xdb\xdc"[below(7)];
	else if (chip->re && !chip->sd && below(2))
		chip->awaits = "\x71\x72"[below(2)];
}

static void random_sitronix(struct lcdsim_chip *chip)
{
	struct lcdsim_look *look = &chip->look;
	bool is_st7036 = panel.setup.model == LCDSIM_ST7036;

	look->n = below(2);
	look->double_height = below(2);
	look->ud = lcdsim_has_n3(&panel.setup) && below(2);
	look->ev = below(64);
	look->bs = below(2);
	look->osc = below(8);
	look->ion = below(2);
	look->bon = below(2);
	look->don = below(2);
	look->rab = below(8);
	memset(look->shift, below(16), sizeof(look->shift));
	chip->is = below(is_st7036 ? 4 : 2);
}

static void random_ws0010(struct lcdsim_look *look)
{
	random_s6a0069(look);
	look->rom = below(4);
	look->graphic = below(2);
	look->pd = below(2);
}

static bool takes_nibbles(const struct lcdsim_chip *chip)
{
	if (panel.setup.model == LCDSIM_S6A0094 || panel.setup.model == LCDSIM_US2066)
		return panel.setup.data_lines == 4;

	return panel.setup.data_lines != 1 && !chip->dl;
}

static void scramble(const char *file)
{
	struct lcdsim_chip chip;

	for (size_t i = 0; i < sizeof(chip); i++)
		((char *)&chip)[i] = below(256);

	chip.look = (struct lcdsim_look){ .d = below(2), .c = below(2), .b = below(2) };
	chip.ac_ram = below(3);
	chip.re = below(2);
	chip.dl = below(2);
	chip.id = below(2);
	chip.s = below(2);
	chip.second_nibble = takes_nibbles(&chip) && below(2);
	chip.first_nibble = below(16);
	chip.is = 0;
	chip.sd = 0;
	chip.awaits = 0;

	switch (panel.setup.model) {
	case LCDSIM_S6A0069:
	case LCDSIM_AIP31068:
		random_s6a0069(&chip.look);
		break;
	case LCDSIM_S6A0072:
		random_s6a0072(&chip);
		break;
	case LCDSIM_S6A0094:
		random_s6a0094(&chip.look);
		break;
	case LCDSIM_SSD1803A:
		random_ssd1803a(&chip);
		break;
	case LCDSIM_US2066:
		random_us2066(&chip);
		break;
	case LCDSIM_S6A0073:
	case LCDSIM_KS0074:
		random_ks007x(&chip);
		break;
	case LCDSIM_ST7032:
	case LCDSIM_ST7036:
		random_sitronix(&chip);
		break;
	case LCDSIM_WS0010:
		random_ws0010(&chip.look);
		break;
	default:
		rig_fail("no random states for the %s", model_name(panel.setup.model));
	}

	sim_put(file, &chip, sizeof(chip));
}

void scramble_chip(void)
{
	scramble("chip");
	if (panel.setup.two_controllers)
		scramble("lower");
}
