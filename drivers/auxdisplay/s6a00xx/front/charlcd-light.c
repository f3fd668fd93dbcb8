// SPDX-License-Identifier: GPL-2.0
/* What ESC[L+, ESC[L- and the flash of ESC[L* do to the backlight's knob. */
#include <linux/workqueue.h>

#include "front.h"

/* As long as charlcd's own flash. */
#define FLASH_JIFFIES	(4 * HZ)

void s6a00xx_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct s6a00xx_front *front = lcd->drvdata;
	u8 *light = &front->wanted.screen.modes.knob[S6A00XX_BACKLIGHT];
	/* Only the timer that ends a flash calls this from a workqueue. */
	bool flash_ended = state == CHARLCD_OFF && current_work();

	mutex_lock(&front->wanted.lock);
	/* The end of a flash does not put out a light that sysfs has turned on. */
	if (*light != state && !(flash_ended && front->backlight_from_sysfs)) {
		*light = state;
		front->backlight_from_sysfs = false;
	}
	mutex_unlock(&front->wanted.lock);

	if (flash_ended)
		s6a00xx_flush_soon(front->flusher);
}

/* Switches the light for good, even during a flash. */
void s6a00xx_charlcd_switch_light(struct s6a00xx_front *front, enum charlcd_onoff state)
{
	cancel_delayed_work_sync(&front->flash_work);
	s6a00xx_charlcd_backlight(front->charlcd, state);
}

/*
 * Called after charlcd has run ESC[L*. If charlcd takes the light to be on already,
 * although sysfs has put it out, it does nothing. The driver then times the flash.
 */
void s6a00xx_charlcd_flash(struct s6a00xx_front *front)
{
	bool flashing = cancel_delayed_work_sync(&front->flash_work);
	bool lit;

	mutex_lock(&front->wanted.lock);
	lit = front->wanted.screen.modes.knob[S6A00XX_BACKLIGHT];
	front->wanted.restart_idle_timer = true;
	mutex_unlock(&front->wanted.lock);

	if (flashing || !lit) {
		s6a00xx_charlcd_backlight(front->charlcd, CHARLCD_ON);
		schedule_delayed_work(&front->flash_work, FLASH_JIFFIES);
	}
}

static void end_flash(struct work_struct *work)
{
	struct s6a00xx_front *front = container_of(work, struct s6a00xx_front, flash_work.work);

	s6a00xx_charlcd_backlight(front->charlcd, CHARLCD_OFF);
}

void s6a00xx_charlcd_light_init(struct s6a00xx_front *front)
{
	INIT_DELAYED_WORK(&front->flash_work, end_flash);
}
