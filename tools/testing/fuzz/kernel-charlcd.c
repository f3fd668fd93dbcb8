// SPDX-License-Identifier: GPL-2.0
/* The kernel's own charlcd, with just enough around it to run in a program. */
#include <linux/module.h>
#include <linux/workqueue.h>

#include "kernel-charlcd.h"

/* The backlight's flash never ends. */
#define schedule_delayed_work(...)
#define cancel_delayed_work_sync(...)

#define simple_strtoul	parse_leading_number

#define charlcd_alloc	charlcd_alloc_in_a_kernel
#include "drivers/auxdisplay/charlcd.c"
#undef charlcd_alloc

static struct charlcd_priv only_charlcd;

struct charlcd *charlcd_alloc(unsigned int extra_bytes)
{
	only_charlcd = (struct charlcd_priv){ .esc_seq.len = -1 };
	return &only_charlcd.lcd;
}

void give_to_charlcd(char byte)
{
	charlcd_write_char(&only_charlcd.lcd, byte);
}

unsigned int charlcd_escape_len(void)
{
	return only_charlcd.esc_seq.len + 1;
}
