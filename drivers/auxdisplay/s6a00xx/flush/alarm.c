// SPDX-License-Identifier: GPL-2.0
#include "alarm.h"

static void queue_early(struct s6a00xx_alarm *alarm, unsigned long left)
{
	mod_delayed_work(system_highpri_wq, &alarm->work, left - left / 8);
}

/* Replaces any earlier time. 0 turns the alarm off. */
void s6a00xx_alarm_set(struct s6a00xx_alarm *alarm, unsigned int ms)
{
	unsigned long delay = msecs_to_jiffies(ms);

	alarm->is_set = ms;
	alarm->due = jiffies + delay;
	if (ms)
		queue_early(alarm, delay);
	else
		cancel_delayed_work(&alarm->work);
}

/* The work function calls this first, and does nothing more if it returns false. */
bool s6a00xx_alarm_rings(struct s6a00xx_alarm *alarm)
{
	long left = alarm->due - jiffies;

	if (!alarm->is_set)
		return false;

	alarm->is_set = left > 0;
	if (alarm->is_set)
		queue_early(alarm, left);

	return !alarm->is_set;
}
