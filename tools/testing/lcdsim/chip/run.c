// SPDX-License-Identifier: GPL-2.0
/* What every model has: power, reset, and the time that it is busy. */
#include <linux/math64.h>

#include "chip.h"

static u64 at_this_clock(const struct sim *sim, u32 nominal_ns)
{
	return div_u64((u64)nominal_ns * sim->model->nominal_hz, sim->setup.oscillator_hz);
}

u64 sim_scale(const struct sim *sim, u32 nominal_ns)
{
	u64 ns = at_this_clock(sim, nominal_ns);

	if (sim->model->stretch)
		ns = sim->model->stretch(sim, ns);

	return sim->chip.look.fw ? div_u64(ns * 6, 5) : ns;
}

bool sim_listens(struct sim *sim)
{
	u64 ready = sim->busy_until;

	/* After a busy flag check the chip needs half a clock more. */
	if (sim->polled)
		ready += NSEC_PER_SEC / 2 / sim->setup.oscillator_hz;
	if (sim->now >= ready)
		return true;

	sim_break(sim, LCDSIM_BUSY, "busy for %llu ns more", ready - sim->now);
	return false;
}

static bool is_lit(const struct lcdsim_look *look)
{
	return look->d && !look->pd && !look->ps;
}

bool sim_is_lit(const struct sim *sim)
{
	return sim->pins & LCDSIM_VDD && is_lit(&sim->chip.look);
}

static void run_instruction(struct sim *sim, u8 code)
{
	struct lcdsim_look before = sim->chip.look, after;
	u32 nominal = sim->model->instruction(sim, code);
	u64 busy = sim_scale(sim, nominal);

	/* Which mode times an instruction that changes the mode is not said: take the slower. */
	after = sim->chip.look;
	sim->chip.look = before;
	sim->busy_until = sim->now + max(busy, sim_scale(sim, nominal));
	sim->chip.look = after;

	if (before.d > after.d)
		sim->dark_at = sim->now;

	sim->log->instructions++;
	sim->log->changes += !!memcmp(&before, &after, sizeof(after));
	sim->log->blanks += is_lit(&before) && !is_lit(&after);
	sim->log->blanks += before.vc > after.vc || before.vr > after.vr || before.vf > after.vf ||
			   before.bon > after.bon || before.don > after.don;
}

void sim_write(struct sim *sim, bool rs, u8 byte)
{
	u32 changes = sim->log->changes;

	if (rs) {
		sim->busy_until = sim->now + sim_scale(sim, sim->model->write(sim, byte));
		sim->log->writes++;
	} else {
		run_instruction(sim, byte);
	}

	sim->polled = false;
	sim->id_is_next = false;
	if (sim->log->changes != changes)
		sim->log->right_at_ns = max(sim->log->right_at_ns, sim->busy_until);
}

/* What a read would give, without its effects. */
u8 sim_peek(const struct sim *sim, bool rs)
{
	if (rs)
		return sim->out_dummy ? ~sim->out : sim->out;

	return (sim->now < sim->busy_until || sim->faults.stuck_busy) << 7 |
	       (sim->id_is_next ? sim->model->part_id : sim->chip.ac);
}

u8 sim_read(struct sim *sim, bool rs)
{
	u8 status = sim_peek(sim, false);

	if (rs) {
		sim->log->reads++;
		sim->id_is_next = false;
		return sim_listens(sim) ? sim->model->read(sim) : 0xff;
	}

	sim->log->status_reads++;
	if (sim->model == &sim_s6a0094) {
		sim_break(sim, LCDSIM_FORBIDDEN, "status read: this chip has none");
		return 0xff;
	}

	sim->polled = true;
	sim->id_is_next = sim->model->part_id && !sim->id_is_next;
	return status;
}

/* After a read of RAM, the chip is busy with the next byte. */
void sim_fetch(struct sim *sim)
{
	u64 done = sim->now + sim_scale(sim, sim->model->timing->ram_read);

	sim->busy_until = max(sim->busy_until, done);
	sim->polled = false;
}

static void reset_chip(struct sim *sim, u32 nominal_ns)
{
	sim->log->blanks += is_lit(&sim->chip.look);
	sim->model->reset(sim);
	sim->chip.second_nibble = false;
	sim->out_valid = false;
	sim->out_dummy = false;
	sim->shift_unsafe = false;
	sim->scrambled = false;
	sim->i2c_port.hung = false;
	sim->polled = false;
	sim->id_is_next = false;
	sim->busy_until = sim->now + at_this_clock(sim, nominal_ns);
}

/* No reset touches the glyphs and icons, so they wake up as noise. */
static void power_on(struct sim *sim)
{
	u32 noise = sim->setup.model + 1;
	u8 *byte = (u8 *)&sim->chip;

	while (byte < (u8 *)(&sim->chip + 1)) {
		noise = noise * 1103515245 + 12345;
		*byte++ = noise >> 16;
	}

	sim->chip.look.d = 0;
	reset_chip(sim, sim->model->timing->after_power_on);
	sim->power_on_until = sim->busy_until;
}

void sim_power_edge(struct sim *sim, u32 changed)
{
	const struct lcdsim_look *look = &sim->chip.look;
	const struct sim_timing *timing = sim->model->timing;

	if (changed & sim->pins & LCDSIM_VDD) {
		power_on(sim);
	} else if (changed & LCDSIM_VDD) {
		sim->log->rough_power += sim->model->is_shut_down && !sim->model->is_shut_down(sim);
		sim->log->blanks += is_lit(look);
	}

	if (changed & sim->pins & LCDSIM_RESETB && sim->pins & LCDSIM_VDD) {
		/* The pin is ignored during the power-on reset. */
		sim_require(sim, LCDSIM_PULSE, "reset pulse",
			    clamp(sim->power_on_until, sim->reset_at, sim->now),
			    timing->reset_pulse);
		reset_chip(sim, timing->after_reset);
		sim->log->resets++;
	} else if (changed & LCDSIM_RESETB) {
		sim->reset_at = sim->now;
	}
}

/* A panel on a fixed supply has been on for long. */
void sim_fit_chip(struct sim *sim)
{
	static const struct sim_model * const models[] = {
		[LCDSIM_S6A0072] = &sim_s6a0072,
		[LCDSIM_S6A0073] = &sim_ks007x,
		[LCDSIM_KS0074] = &sim_ks007x,
		[LCDSIM_S6A0094] = &sim_s6a0094,
		[LCDSIM_S6A0069] = &sim_s6a0069,
		[LCDSIM_SSD1803A] = &sim_ssd1803a,
		[LCDSIM_US2066] = &sim_us2066,
		[LCDSIM_AIP31068] = &sim_aip31068,
		[LCDSIM_ST7032] = &sim_st7032,
		[LCDSIM_ST7036] = &sim_st7036,
		[LCDSIM_WS0010] = &sim_ws0010,
	};

	sim->model = models[sim->setup.model];
	power_on(sim);
	sim->busy_until = 0;
	sim->power_on_until = 0;
}
