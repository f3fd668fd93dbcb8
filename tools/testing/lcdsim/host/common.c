// SPDX-License-Identifier: GPL-2.0
/* What the hosts do alike. */
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "host.h"

void sim_sleep_until(u64 ns)
{
	ktime_t end = ns;

	while (ktime_get_ns() < ns) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
}

bool sim_bus_fails(struct sim *sim)
{
	if (sim->faults.fail_after) {
		sim->faults.fail_after--;
		return false;
	}
	if (!sim->faults.failures)
		return false;

	sim->faults.failures--;
	sim->log->bus_errors++;
	return true;
}
