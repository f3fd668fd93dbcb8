// SPDX-License-Identifier: GPL-2.0
/* What ESC[L+, ESC[L- and the flash of ESC[L* do to the backlight's knob. */
#include <linux/workqueue.h>

#include "../front.h"

/* As long as charlcd's own flash. */
#define FLASH_JIFFIES	(4 * HZ)

void s6a00xx_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct s6a00xx_front *front = lcd->drvdata;
	u8 *light = &front->wanted.screen.modes.knob[S6A00XX_BACKLIGHT];
	/*
	 * charlcd does not say why it switches the light off. A call from a workqueue
	 * is taken for the end of a flash, although probe and unbind can run in one
	 * too.
	 */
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

/* Only one panel at a time has /dev/lcd, so one timer serves all panels. */
static struct charlcd *flashing_lcd;

static void end_flash(struct work_struct *work)
{
	s6a00xx_charlcd_backlight(flashing_lcd, CHARLCD_OFF);
}

static DECLARE_DELAYED_WORK(flash_work, end_flash);

/* Switches the light for good, even during a flash. */
void s6a00xx_charlcd_switch_light(struct s6a00xx_front *front, enum charlcd_onoff state)
{
	cancel_delayed_work_sync(&flash_work);
	s6a00xx_charlcd_backlight(front->charlcd, state);
}

/*
 * Called after charlcd has run ESC[L*. If charlcd takes the light to be on already,
 * although sysfs has put it out, it does nothing. The driver then times the flash.
 */
void s6a00xx_charlcd_flash(struct s6a00xx_front *front)
{
	bool flashing = cancel_delayed_work_sync(&flash_work);
	bool lit;

	mutex_lock(&front->wanted.lock);
	lit = front->wanted.screen.modes.knob[S6A00XX_BACKLIGHT];
	front->wanted.restart_idle_timer = true;
	mutex_unlock(&front->wanted.lock);

	if (flashing || !lit) {
		s6a00xx_charlcd_backlight(front->charlcd, CHARLCD_ON);
		flashing_lcd = front->charlcd;
		schedule_delayed_work(&flash_work, FLASH_JIFFIES);
	}
}
