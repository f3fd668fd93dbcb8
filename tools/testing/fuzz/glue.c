// SPDX-License-Identifier: GPL-2.0
/* What the driver and charlcd need of a kernel, for one thread and no panel. */
#include <linux/string.h>
#include <linux/workqueue.h>

#include "flush/flush.h"
#include "lib/kstrtox.h"

/* The rest of lib/string.c would displace the sanitizer's own string functions. */
#ifndef __HAVE_ARCH_MEMSET32
void *memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		words[count] = value;

	return words;
}
#endif

/* For charlcd's gotos. lib/vsprintf.c, which has their parser, would displace printf(). */
unsigned long parse_leading_number(const char *digits, char **end, unsigned int base)
{
	unsigned long long value;

	*end = (char *)digits + (_parse_integer(digits, base, &value) & ~KSTRTOX_OVERFLOW);
	return value;
}

/* A lock that is taken twice would hang the kernel. */
void mutex_lock(struct mutex *lock)
{
	if (lock->owner.counter++)
		__builtin_trap();
}

void mutex_unlock(struct mutex *lock)
{
	lock->owner.counter--;
}

/* No timer ever runs. */
bool queue_delayed_work_on(int cpu, struct workqueue_struct *queue, struct delayed_work *work,
			   unsigned long delay)
{
	return true;
}

bool cancel_delayed_work_sync(struct delayed_work *work)
{
	return false;
}

struct workqueue_struct *system_wq;

struct work_struct *current_work(void)
{
	return NULL;
}
