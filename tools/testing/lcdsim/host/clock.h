/* SPDX-License-Identifier: GPL-2.0 */
/* What the GPIO controller has to know of the kernel's clock. */
#ifndef LCDSIM_CLOCK_H
#define LCDSIM_CLOCK_H

#include <linux/types.h>

u32 sim_clock_doubt_ns(void);

#endif /* LCDSIM_CLOCK_H */
