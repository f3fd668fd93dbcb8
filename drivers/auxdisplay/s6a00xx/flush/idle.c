// SPDX-License-Identifier: GPL-2.0
/*
 * The idle timeout. It darkens only the image that is sent to the chip. The wanted
 * picture stays as it is, so sysfs reads the same, and nothing needs restoring.
 */
#include "flusher.h"

/*
 * Called with each newly rendered image. Restarts the timer if the picture has
 * changed, and darkens the image if the timer has run out since the last change.
 */
void s6a00xx_apply_idle_timeout(struct s6a00xx_flusher *flusher)
{
	struct s6a00xx_idle_timer *timer = &flusher->idle_timer;
	struct s6a00xx_wanted *wanted = flusher->wanted;
	struct s6a00xx_image *image = &flusher->ctl.next;
	bool restart = wanted->restart_idle_timer;
	u32 hash;

	lockdep_assert_held(&flusher->bus_lock);
	lockdep_assert_held(&wanted->lock);

	wanted->restart_idle_timer = false;
	if (!wanted->idle_timeout_ms) {
		if (restart)
			s6a00xx_alarm_set(&timer->alarm, 0);
		return;
	}

	hash = s6a00xx_image_hash(&flusher->ctl.layout, image);
	if (restart || hash != timer->picture_hash) {
		timer->picture_hash = hash;
		timer->expired = false;
		s6a00xx_alarm_set(&timer->alarm, wanted->idle_timeout_ms);
	}

	if (timer->expired) {
		image->modes.knob[S6A00XX_BACKLIGHT] = 0;
		if (flusher->ctl.layout.self_lit)
			image->modes.display = false;
	}
}
