/* SPDX-License-Identifier: GPL-2.0 */
/* The flusher from inside, for its own files and for the code that sets it up. */
#ifndef S6A00XX_FLUSHER_H
#define S6A00XX_FLUSHER_H

#include <linux/workqueue.h>

#include "../chips/chip.h"
#include "flush.h"

/**
 * struct s6a00xx_light - a backlight; with neither of these, the bus may switch one
 * @gpio: by a line
 * @device: by a driver of its own
 * @shown: as it was last set, or S6A00XX_UNKNOWN
 */
struct s6a00xx_light {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	int shown;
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
	struct delayed_work refresh_work;

	/* Guards the rest, and is taken before the locks of the wanted picture. */
	struct mutex bus_lock;
	struct s6a00xx_controller ctl;
	struct s6a00xx_light light;
	struct s6a00xx_counters counters;
	unsigned int retry_ms;
	bool running;
};

/* flush.c */
void s6a00xx_flush_init(struct s6a00xx_flusher *flusher, struct s6a00xx_wanted *wanted);
void s6a00xx_flush_start(struct s6a00xx_flusher *flusher);
void s6a00xx_flush_stop(struct s6a00xx_flusher *flusher, bool darken);

/* recover.c */
bool s6a00xx_recover(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery);

/* backlight.c */
int s6a00xx_light_get(struct s6a00xx_flusher *flusher, struct s6a00xx_modes *start);
int s6a00xx_light_update(struct s6a00xx_flusher *flusher);

/* debugfs.c */
void s6a00xx_debugfs_init(void);
void s6a00xx_debugfs_exit(void);
int devm_s6a00xx_debugfs_add(struct s6a00xx_flusher *flusher, const char *name);

#endif /* S6A00XX_FLUSHER_H */
