// SPDX-License-Identifier: GPL-2.0
/*
 * The flusher. Each flush takes a snapshot of the whole wanted picture, so a fast writer
 * builds no queue and cannot starve any row. Probe, resume, refresh and recovery are
 * flushes too. They first forget some of what the chip was sent, so that it is sent again.
 */
#include <linux/device.h>

#include "flusher.h"

#define FIRST_RETRY_MS		10U
#define LONGEST_RETRY_MS	2000U

/*
 * The chip's display shift is forbidden in low-power mode, and cannot be combined
 * with dot scroll. It would also jump at each periodic refresh, since only a return
 * home brings it to a known position. It would move a layer along with the base.
 * In those cases the driver moves the text.
 */
static bool chip_shifts(const struct s6a00xx_flusher *flusher)
{
	const u8 *knob = flusher->wanted->stack.base.modes.knob;

	lockdep_assert_held(&flusher->wanted->lock);

	return flusher->ctl.chip->shifts && !knob[S6A00XX_LOW_POWER] &&
	       !knob[S6A00XX_SCROLL_ROWS] && !knob[S6A00XX_SCROLL_DOTS] &&
	       !flusher->wanted->refresh_interval_ms && !flusher->wanted->stack.summed;
}

static void retry_later(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery, int error)
{
	lockdep_assert_held(&flusher->bus_lock);

	/* Only the first error is logged. The rate limit is for a contact that comes and goes. */
	if (!flusher->retry_ms)
		dev_err_ratelimited(flusher->ctl.dev, "cannot reach the panel: %pe; will retry\n",
				    ERR_PTR(error));
	flusher->counters.bus_errors++;
	s6a00xx_invalidate_ram(&flusher->ctl.link);

	mutex_lock(&flusher->wanted->lock);
	s6a00xx_request_recovery(flusher->wanted, S6A00XX_RECOVERY_RESYNC);
	s6a00xx_request_recovery(flusher->wanted, recovery);
	mutex_unlock(&flusher->wanted->lock);

	flusher->retry_ms = clamp(2 * flusher->retry_ms, FIRST_RETRY_MS, LONGEST_RETRY_MS);
	mod_delayed_work(system_highpri_wq, &flusher->flush_work,
			 msecs_to_jiffies(flusher->retry_ms));
}

static int send_snapshot(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery)
{
	int ret, led_error;
	bool cold;

	lockdep_assert_held(&flusher->bus_lock);

	flusher->counters.flushes++;
	flusher->ctl.link.error = 0;

	cold = recovery != S6A00XX_RECOVERY_NONE && s6a00xx_recover(flusher, recovery);
	flusher->ctl.chip->update(&flusher->ctl, cold);
	s6a00xx_rest_bus(&flusher->ctl.link);

	/* The backlight works even if the chip does not. */
	ret = s6a00xx_light_update(flusher, recovery, &led_error);
	if (flusher->ctl.link.error)
		ret = flusher->ctl.link.error;
	if (ret) {
		retry_later(flusher, recovery, ret);
		return ret;
	}

	if (flusher->retry_ms) {
		dev_info_ratelimited(flusher->ctl.dev, "the panel is back\n");
		flusher->counters.recoveries++;
		flusher->retry_ms = 0;
		/* s6a00xx_flush_soon() would wait for the pending retry, so bring that forward. */
		mod_delayed_work(system_highpri_wq, &flusher->flush_work, 0);
	}

	/*
	 * An LED error is returned, but needs no recovery of the panel: leds.c retries by
	 * itself.
	 */
	return led_error;
}

static int flush_locked(struct s6a00xx_flusher *flusher, bool darken)
{
	struct s6a00xx_modes *modes = &flusher->ctl.next.modes;
	enum s6a00xx_recovery recovery;
	struct s6a00xx_screen *glass;

	lockdep_assert_held(&flusher->bus_lock);

	if (!flusher->running)
		return -ESHUTDOWN;

	atomic_xchg(&flusher->requested, false);
	mutex_lock(&flusher->wanted->lock);
	glass = s6a00xx_compose_glass(&flusher->wanted->stack);
	s6a00xx_screen_render(glass, chip_shifts(flusher), &flusher->ctl.next);
	s6a00xx_apply_idle_timeout(flusher);
	recovery = flusher->wanted->recovery;
	flusher->wanted->recovery = S6A00XX_RECOVERY_NONE;
	mutex_unlock(&flusher->wanted->lock);

	if (darken) {
		modes->powering_off = true;
		modes->display = false;
		modes->knob[S6A00XX_BACKLIGHT] = 0;
		modes->knob[S6A00XX_POWER_DOWN] = s6a00xx_has(&flusher->ctl.layout,
							      S6A00XX_POWER_DOWN);
	}

	return send_snapshot(flusher, recovery);
}

/* Asks for a flush and returns at once. After an error, it happens at the next retry. */
void s6a00xx_flush_soon(struct s6a00xx_flusher *flusher)
{
	atomic_xchg(&flusher->requested, true);
	queue_delayed_work(system_highpri_wq, &flusher->flush_work, 0);
}

/* The work and an fsync() race to do what was asked. The loser has nothing left to do. */
static int flush_if_requested(struct s6a00xx_flusher *flusher)
{
	if (!atomic_read(&flusher->requested) && !flusher->retry_ms)
		return 0;

	return flush_locked(flusher, false);
}

static int flush_and_wait(struct s6a00xx_flusher *flusher, bool only_if_requested)
{
	int ret;

	mutex_lock(&flusher->bus_lock);
	ret = only_if_requested ? flush_if_requested(flusher) : flush_locked(flusher, false);
	s6a00xx_wait(&flusher->ctl.link);
	mutex_unlock(&flusher->bus_lock);

	return ret;
}

/* Returns when the glass is up to date. After an error the flusher keeps trying. */
int s6a00xx_flush(struct s6a00xx_flusher *flusher)
{
	return flush_and_wait(flusher, false);
}

/* Returns when what s6a00xx_flush_soon() has asked for is on the glass. */
int s6a00xx_flush_pending(struct s6a00xx_flusher *flusher)
{
	return flush_and_wait(flusher, true);
}

static void flush_work_fn(struct work_struct *work)
{
	struct s6a00xx_flusher *flusher = container_of(work, typeof(*flusher), flush_work.work);

	mutex_lock(&flusher->bus_lock);
	flush_if_requested(flusher);
	mutex_unlock(&flusher->bus_lock);
}

void s6a00xx_schedule_refresh(struct s6a00xx_flusher *flusher)
{
	lockdep_assert_held(&flusher->wanted->lock);

	if (flusher->wanted->refresh_interval_ms)
		mod_delayed_work(system_highpri_wq, &flusher->refresh_work,
				 msecs_to_jiffies(flusher->wanted->refresh_interval_ms));
	else
		cancel_delayed_work(&flusher->refresh_work);
}

static void refresh_work_fn(struct work_struct *work)
{
	struct s6a00xx_flusher *flusher = container_of(work, typeof(*flusher), refresh_work.work);

	mutex_lock(&flusher->bus_lock);
	/* Skip the refresh while a retry is pending, since the retry sends everything anyway. */
	if (!flusher->retry_ms) {
		mutex_lock(&flusher->wanted->lock);
		s6a00xx_request_recovery(flusher->wanted, S6A00XX_RECOVERY_REFRESH);
		mutex_unlock(&flusher->wanted->lock);
		flush_locked(flusher, false);
	}

	mutex_lock(&flusher->wanted->lock);
	if (flusher->running)
		s6a00xx_schedule_refresh(flusher);
	mutex_unlock(&flusher->wanted->lock);
	mutex_unlock(&flusher->bus_lock);
}

static void idle_work_fn(struct work_struct *work)
{
	struct s6a00xx_flusher *flusher = container_of(work, typeof(*flusher),
						       idle_timer.alarm.work.work);

	mutex_lock(&flusher->bus_lock);
	if (s6a00xx_alarm_rings(&flusher->idle_timer.alarm)) {
		flusher->idle_timer.expired = true;
		flush_locked(flusher, false);
	}
	mutex_unlock(&flusher->bus_lock);
}

static int fetch_ram(struct s6a00xx_flusher *flusher, enum s6a00xx_ram_id id, u8 *bytes)
{
	u8 from_chip[S6A00XX_MAX_RAM];
	int ret;

	ret = flush_locked(flusher, false);
	if (ret)
		return ret;

	s6a00xx_fetch_ram(&flusher->ctl.link, id, from_chip);
	if (flusher->ctl.link.error) {
		retry_later(flusher, S6A00XX_RECOVERY_RESYNC, flusher->ctl.link.error);
		return flusher->ctl.link.error;
	}

	s6a00xx_image_unrender(&flusher->ctl.layout, &flusher->ctl.next, id, from_chip, bytes);

	/* Reading has moved the chip's address, and with it the cursor. Put that back. */
	return send_snapshot(flusher, S6A00XX_RECOVERY_NONE);
}

/* @bytes must have room for S6A00XX_MAX_RAM. With read-back, they come from the chip. */
int s6a00xx_get_ram(struct s6a00xx_flusher *flusher, enum s6a00xx_ram_id id, u8 *bytes)
{
	struct s6a00xx_stack *stack = &flusher->wanted->stack;
	bool covered;
	int ret;

	mutex_lock(&flusher->wanted->lock);
	s6a00xx_glyphs_assign(&stack->base);
	s6a00xx_screen_get_ram(&stack->base, id, bytes);
	covered = stack->layers;
	mutex_unlock(&flusher->wanted->lock);

	/* While there are layers the chip may hold their text, so it is not read back. */
	if (!flusher->ctl.link.read_back || covered)
		return 0;

	mutex_lock(&flusher->bus_lock);
	ret = fetch_ram(flusher, id, bytes);
	mutex_unlock(&flusher->bus_lock);

	return ret;
}

void s6a00xx_flush_init(struct s6a00xx_flusher *flusher, struct s6a00xx_wanted *wanted)
{
	flusher->wanted = wanted;
	mutex_init(&flusher->bus_lock);
	INIT_DELAYED_WORK(&flusher->flush_work, flush_work_fn);
	INIT_DELAYED_WORK(&flusher->refresh_work, refresh_work_fn);
	INIT_DELAYED_WORK(&flusher->idle_timer.alarm.work, idle_work_fn);
}

void s6a00xx_flush_start(struct s6a00xx_flusher *flusher)
{
	mutex_lock(&flusher->bus_lock);
	mutex_lock(&flusher->wanted->lock);
	s6a00xx_request_recovery(flusher->wanted, S6A00XX_RECOVERY_COLD);
	s6a00xx_schedule_refresh(flusher);
	/* A suspend stops the idle timer. A panel that had gone dark before it stays dark. */
	flusher->wanted->restart_idle_timer |= !flusher->idle_timer.expired;
	mutex_unlock(&flusher->wanted->lock);
	flusher->running = true;
	mutex_unlock(&flusher->bus_lock);
}

/* Flushes once more, with the panel dark if @darken, and then leaves the bus alone. */
void s6a00xx_flush_stop(struct s6a00xx_flusher *flusher, bool darken)
{
	mutex_lock(&flusher->bus_lock);
	flush_locked(flusher, darken);
	s6a00xx_wait(&flusher->ctl.link);
	flusher->running = false;
	mutex_unlock(&flusher->bus_lock);

	s6a00xx_light_stop(flusher);
	cancel_delayed_work_sync(&flusher->idle_timer.alarm.work);
	cancel_delayed_work_sync(&flusher->refresh_work);
	cancel_delayed_work_sync(&flusher->flush_work);
}
