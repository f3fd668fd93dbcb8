// SPDX-License-Identifier: GPL-2.0
/*
 * The clocks of the older Raspberry Pis. While the parameter names one, the whole
 * kernel tells the time by it.
 */
#include <linux/clocksource.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/moduleparam.h>
#include <linux/sched/clock.h>

#include "clock.h"
#include "host.h"

#define PI_ZERO_HZ	1000000
#define PI_3_HZ		19200000

static unsigned int clock_hz;	/* 0 for the machine's own clock */

/* sched_clock() stays on the machine's own timer, whatever the clocksource is. */
static u64 read_counter(struct clocksource *source)
{
	return mul_u64_u32_div(sched_clock(), clock_hz, NSEC_PER_SEC);
}

static struct clocksource pi_clock = {
	.name = "lcdsim",
	.rating = 499,	/* above the machine's own */
	.read = read_counter,
	.mask = CLOCKSOURCE_MASK(32),
	.flags = CLOCK_SOURCE_IS_CONTINUOUS,
	.owner = THIS_MODULE,
};

/* The kernel's time, with the part of a microsecond that the kernel cannot see. */
u64 sim_exact_ns(void)
{
	u64 tick, now;
	u32 part;

	if (clock_hz != PI_ZERO_HZ)
		return ktime_get_ns();

	do {
		tick = div_u64_rem(sched_clock(), NSEC_PER_USEC, &part);
		now = ktime_get_ns();
	} while (tick != div_u64(sched_clock(), NSEC_PER_USEC));

	return now + part;
}

/*
 * How much longer an interval may seem by sim_exact_ns() than it truly is. With a
 * Pi 3's clock that is a whole tick, so a wait has to hold wherever the ticks fall.
 */
u32 sim_clock_doubt_ns(void)
{
	return clock_hz == PI_3_HZ ? NSEC_PER_SEC / PI_3_HZ : 0;
}

static int set_clock_hz(const char *value, const struct kernel_param *param)
{
	unsigned int hz;
	int ret;

	ret = kstrtouint(value, 0, &hz);
	if (ret)
		return ret;
	if (hz && hz != PI_ZERO_HZ && hz != PI_3_HZ)
		return -EINVAL;

	if (clock_hz) {
		ret = clocksource_unregister(&pi_clock);
		if (ret)
			return ret;
	}

	clock_hz = hz;

	return hz ? clocksource_register_hz(&pi_clock, hz) : 0;
}

static const struct kernel_param_ops clock_hz_ops = {
	.set = set_clock_hz,
	.get = param_get_uint,
};
module_param_cb(clock_hz, &clock_hz_ops, &clock_hz, 0644);
MODULE_PARM_DESC(clock_hz, "The clock: 1000000 as on a Pi Zero, 19200000 as on a Pi 3, or 0");
