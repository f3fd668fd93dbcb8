/* SPDX-License-Identifier: GPL-2.0 */
/* For the commands that run until they are stopped: waiting for a time, input or a signal. */
#ifndef WAIT_H
#define WAIT_H

#include <stdbool.h>

#define NS_A_SECOND	1000000000LL
#define FOR_EVER	(-1)
/* A shell writes a screen a line at a time. Lines that come closer than this belong together. */
#define PAUSE_NS	(NS_A_SECOND * 30 / 1000)

enum event { TIME_UP, HAS_INPUT, STOP };

long long now_ns(void);
/* From then on, the signals that would end the program make wait_until() return STOP. */
void catch_signals(bool reads_input);
enum event wait_until(long long due_ns, bool or_input);

#endif /* WAIT_H */
