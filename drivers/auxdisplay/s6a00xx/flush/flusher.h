/* SPDX-License-Identifier: GPL-2.0 */
/* The flusher's internals, for its own files and for the code that sets it up. */
#ifndef S6A00XX_FLUSHER_H
#define S6A00XX_FLUSHER_H

#include <linux/workqueue.h>

#include "../chips/chip.h"
#include "../light/light.h"
#include "alarm.h"
#include "flush.h"

/**
 * struct s6a00xx_idle_timer - the state of the idle timeout
 * @alarm: rings when the timeout has passed
 * @picture_hash: a hash of the image at its last change; a copy would take more memory
 * @expired: the timeout has passed since that change
 */
struct s6a00xx_idle_timer {
	struct s6a00xx_alarm alarm;
	u32 picture_hash;
	bool expired;
};

struct s6a00xx_counters {
	u64 bus_errors;
	u64 recoveries;
	u64 flushes;
};

struct s6a00xx_flusher {
	struct s6a00xx_wanted *wanted;
	struct gpio_desc *reset;
	struct delayed_work flush_work;
	atomic_t requested;	/* a flush has been requested since the last one began */
	struct delayed_work refresh_work;

	/* The lock of the wanted picture guards these two. */
	struct s6a00xx_alarm flash;
	struct s6a00xx_alarm turn;

	/* Guards the rest, and is taken before the lock of the wanted picture. */
	struct mutex bus_lock;
	struct s6a00xx_controller ctl;
	struct s6a00xx_light light;
	struct s6a00xx_idle_timer idle_timer;
	struct s6a00xx_counters counters;
	unsigned int retry_ms;
	bool reads_wrong;
	bool running;
};

/* flush.c */
void s6a00xx_flush_init(struct s6a00xx_flusher *flusher, struct s6a00xx_wanted *wanted);
void s6a00xx_flush_start(struct s6a00xx_flusher *flusher);
void s6a00xx_flush_stop(struct s6a00xx_flusher *flusher, bool darken);

/* idle.c */
void s6a00xx_apply_idle_timeout(struct s6a00xx_flusher *flusher);

/* timers.c */
void s6a00xx_timers_init(struct s6a00xx_flusher *flusher);
void s6a00xx_timers_stop(struct s6a00xx_flusher *flusher);

/* recover.c */
bool s6a00xx_recover(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery);

/* debugfs.c */
void s6a00xx_debugfs_init(void);
void s6a00xx_debugfs_exit(void);
struct dentry *s6a00xx_debugfs_add(struct s6a00xx_flusher *flusher, const char *name);

#endif /* S6A00XX_FLUSHER_H */
