// SPDX-License-Identifier: GPL-2.0
/* Waveforms for the simulator's pins. */
#include "actions.h"

static struct lcdsim_step steps[256];
static size_t count;

void wave_play(void)
{
	sim_put("wave", steps, count * sizeof(*steps));
	count = 0;
}

void wave_add(unsigned int mask, unsigned int levels, unsigned int hold_ns)
{
	if (count == sizeof(steps) / sizeof(*steps))
		wave_play();

	steps[count++] = (struct lcdsim_step){ mask, levels, hold_ns };
}

/* A 68-series write. */
void wave_strobe(bool rs, unsigned char data, unsigned int pulse_ns, unsigned int wait_ns)
{
	wave_add(LCDSIM_RS | LCDSIM_DB, (rs ? LCDSIM_RS : 0) | data, 200);
	wave_add(LCDSIM_E, LCDSIM_E, pulse_ns);
	wave_add(LCDSIM_E, 0, wait_ns);
}

/* On E or WR, with the other lines as the driver left them. */
void stray_pulse(void)
{
	unsigned int strobe = panel.setup.series_80 ? LCDSIM_RW : LCDSIM_E;
	unsigned int rest = panel.setup.series_80 ? LCDSIM_RW : 0;

	wave_add(0, 0, 1000000);
	wave_add(strobe, ~rest, 1000);
	wave_add(strobe, rest, 20000000);
	wave_play();
}

void cut_power(void)
{
	wave_add(LCDSIM_VDD, 0, 100000000);
	wave_add(LCDSIM_VDD, LCDSIM_VDD, (100 + models[panel.setup.model].slow_start_ms) * 1000000);
	wave_play();
}
