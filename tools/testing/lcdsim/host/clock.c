// SPDX-License-Identifier: GPL-2.0
/*
 * The clock of a Raspberry Pi 1 or Zero, which moves in whole microseconds. While
 * the parameter is set, the whole kernel tells the time by it.
 */
#include <linux/clocksource.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/moduleparam.h>
#include <linux/sched/clock.h>

#include "host.h"

static bool microsecond_clock;

/* sched_clock() stays on the machine's own timer, whatever the clocksource is. */
static u64 read_microseconds(struct clocksource *source)
{
	return div_u64(sched_clock(), NSEC_PER_USEC);
}

static struct clocksource microseconds = {
	.name = "lcdsim-1mhz",
	.rating = 499,	/* above the machine's own */
	.read = read_microseconds,
	.mask = CLOCKSOURCE_MASK(32),
	.flags = CLOCK_SOURCE_IS_CONTINUOUS,
	.owner = THIS_MODULE,
};

/* The kernel's time, with the part of a microsecond that the kernel cannot see. */
u64 sim_exact_ns(void)
{
	u64 tick, now;
	u32 part;

	if (!microsecond_clock)
		return ktime_get_ns();

	do {
		tick = div_u64_rem(sched_clock(), NSEC_PER_USEC, &part);
		now = ktime_get_ns();
	} while (tick != read_microseconds(&microseconds));

	return now + part;
}

static int set_microsecond_clock(const char *value, const struct kernel_param *param)
{
	bool on;
	int ret;

	ret = kstrtobool(value, &on);
	if (ret || on == microsecond_clock)
		return ret;

	ret = on ? clocksource_register_hz(&microseconds, USEC_PER_SEC) :
		   clocksource_unregister(&microseconds);
	if (!ret)
		microsecond_clock = on;

	return ret;
}

static const struct kernel_param_ops microsecond_clock_ops = {
	.set = set_microsecond_clock,
	.get = param_get_bool,
};
module_param_cb(microsecond_clock, &microsecond_clock_ops, &microsecond_clock, 0644);
MODULE_PARM_DESC(microsecond_clock, "Give the kernel a clock of 1 MHz, as on a Raspberry Pi Zero");
