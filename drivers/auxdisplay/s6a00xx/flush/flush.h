/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Front ends edit the wanted picture, and one flusher sends the chip whatever
 * differs from what it was last sent. This is what they share.
 */
#ifndef S6A00XX_FLUSH_H
#define S6A00XX_FLUSH_H

#include <linux/minmax.h>
#include <linux/mutex.h>

#include "../screen/screen.h"

struct s6a00xx_flusher;

/* How far the chip may be from what it was last sent, in rising order. */
enum s6a00xx_recovery {
	S6A00XX_RECOVERY_NONE,
	S6A00XX_RECOVERY_REFRESH,	/* probably well: whatever is done must not show */
	S6A00XX_RECOVERY_RESYNC,	/* probably not well */
	S6A00XX_RECOVERY_COLD,	/* just powered, or never seen */
};

/* What users ask of a panel. */
struct s6a00xx_wanted {
	/* Held through a write(), so that nobody sees half a frame. */
	struct mutex frame_lock;

	/* Guards the rest. Each charlcd operation takes it alone. */
	struct mutex lock;
	struct s6a00xx_screen screen;
	enum s6a00xx_recovery recovery;
	unsigned int refresh_interval_ms;
};

static inline void s6a00xx_lock(struct s6a00xx_wanted *wanted)
{
	mutex_lock(&wanted->frame_lock);
	mutex_lock(&wanted->lock);
}

static inline void s6a00xx_unlock(struct s6a00xx_wanted *wanted)
{
	mutex_unlock(&wanted->lock);
	mutex_unlock(&wanted->frame_lock);
}

/* The caller holds wanted->lock. */
static inline void s6a00xx_request_recovery(struct s6a00xx_wanted *wanted,
					    enum s6a00xx_recovery recovery)
{
	wanted->recovery = max(wanted->recovery, recovery);
}

void s6a00xx_flush_soon(struct s6a00xx_flusher *flusher);
int s6a00xx_flush(struct s6a00xx_flusher *flusher);
void s6a00xx_schedule_refresh(struct s6a00xx_flusher *flusher);
int s6a00xx_get_ram(struct s6a00xx_flusher *flusher, enum s6a00xx_ram_id id, u8 *bytes);

#endif /* S6A00XX_FLUSH_H */
