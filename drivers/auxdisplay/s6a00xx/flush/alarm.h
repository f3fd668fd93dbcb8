/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Delayed work that is on time. The kernel's timer wheel may be late by an eighth, so the
 * work is queued an eighth early, and queues itself again for what is left. The caller
 * guards an alarm with a lock of its own.
 */
#ifndef S6A00XX_ALARM_H
#define S6A00XX_ALARM_H

#include <linux/jiffies.h>
#include <linux/workqueue.h>

struct s6a00xx_alarm {
	struct delayed_work work;
	unsigned long due;
	bool is_set;
};

void s6a00xx_alarm_set(struct s6a00xx_alarm *alarm, unsigned int ms);
bool s6a00xx_alarm_rings(struct s6a00xx_alarm *alarm);

#endif /* S6A00XX_ALARM_H */
