// SPDX-License-Identifier: GPL-2.0
/* What changes the wanted picture as time passes: the end of a flash, and the layers' turns. */
#include "../light/switch.h"
#include "flusher.h"

static void end_flash(struct work_struct *work)
{
	struct s6a00xx_flusher *flusher = container_of(work, typeof(*flusher), flash.work.work);
	struct s6a00xx_wanted *wanted = flusher->wanted;

	mutex_lock(&wanted->lock);
	if (s6a00xx_alarm_rings(&flusher->flash) && wanted->stack.base.light.flashing) {
		s6a00xx_light_end_flash(&wanted->stack.base);
		s6a00xx_flush_soon(flusher);
	}
	mutex_unlock(&wanted->lock);
}

static void next_turn(struct work_struct *work)
{
	struct s6a00xx_flusher *flusher = container_of(work, typeof(*flusher), turn.work.work);
	struct s6a00xx_wanted *wanted = flusher->wanted;

	mutex_lock(&wanted->lock);
	if (s6a00xx_alarm_rings(&flusher->turn) && s6a00xx_next_turn(&wanted->stack)) {
		s6a00xx_restart_turn(flusher);
		s6a00xx_flush_soon(flusher);
	}
	mutex_unlock(&wanted->lock);
}

/* Gives the layers that show now a whole turn. */
void s6a00xx_restart_turn(struct s6a00xx_flusher *flusher)
{
	lockdep_assert_held(&flusher->wanted->lock);

	s6a00xx_alarm_set(&flusher->turn, flusher->wanted->turn_ms);
}

/* Acts on a write's ESC[LI or ESC[L*, which need the flusher. The caller then asks for a flush. */
void s6a00xx_act_on_write(struct s6a00xx_flusher *flusher, const struct s6a00xx_write *write)
{
	lockdep_assert_held(&flusher->wanted->lock);

	if (write->restarted)
		s6a00xx_request_recovery(flusher->wanted, S6A00XX_RECOVERY_REFRESH);
	if (write->flashed) {
		s6a00xx_alarm_set(&flusher->flash, S6A00XX_FLASH_MS);
		flusher->wanted->restart_idle_timer = true;
	}
}

void s6a00xx_timers_init(struct s6a00xx_flusher *flusher)
{
	INIT_DELAYED_WORK(&flusher->flash.work, end_flash);
	INIT_DELAYED_WORK(&flusher->turn.work, next_turn);
}

/* Only for a panel that is being removed: both timers keep running through a suspend. */
void s6a00xx_timers_stop(struct s6a00xx_flusher *flusher)
{
	cancel_delayed_work_sync(&flusher->flash.work);
	cancel_delayed_work_sync(&flusher->turn.work);
}
