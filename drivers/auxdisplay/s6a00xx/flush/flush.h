/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Front ends edit the wanted picture, and one flusher sends the chip whatever
 * differs from what it was last sent. This header is what the two sides share.
 */
#ifndef S6A00XX_FLUSH_H
#define S6A00XX_FLUSH_H

#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "../screen/layers.h"
#include "../stream/stream.h"

/* The greatest value that an attribute in milliseconds accepts. */
#define S6A00XX_DAY_MS	(24 * 60 * 60 * 1000)

struct s6a00xx_flusher;

/* How much the next flush must do beyond sending what changed, from least to most. */
enum s6a00xx_recovery {
	S6A00XX_RECOVERY_NONE,
	S6A00XX_RECOVERY_REFRESH,	/* The chip is probably right, so avoid any flicker. */
	S6A00XX_RECOVERY_RESYNC,	/* The chip is probably wrong. */
	S6A00XX_RECOVERY_COLD,	/* The chip has just got power, or is new to us. */
};

/* What users ask of a panel. */
struct s6a00xx_wanted {
	/* Guards the rest. A frame is made under it, so that nobody sees half of one. */
	struct mutex lock;
	struct s6a00xx_stack stack;
	enum s6a00xx_recovery recovery;
	unsigned int refresh_interval_ms;
	unsigned int idle_timeout_ms;
	unsigned int turn_ms;
	bool restart_idle_timer;	/* at the next flush, even if the picture is the same */
};

static inline void s6a00xx_request_recovery(struct s6a00xx_wanted *wanted,
					    enum s6a00xx_recovery recovery)
{
	lockdep_assert_held(&wanted->lock);
	wanted->recovery = max(wanted->recovery, recovery);
}

void s6a00xx_flush_soon(struct s6a00xx_flusher *flusher);
int s6a00xx_flush_pending(struct s6a00xx_flusher *flusher);
int s6a00xx_flush(struct s6a00xx_flusher *flusher);
void s6a00xx_schedule_refresh(struct s6a00xx_flusher *flusher);
int s6a00xx_get_ram(struct s6a00xx_flusher *flusher, enum s6a00xx_ram_id id, u8 *bytes);
void s6a00xx_restart_turn(struct s6a00xx_flusher *flusher);
void s6a00xx_act_on_write(struct s6a00xx_flusher *flusher, const struct s6a00xx_write *write);

#endif /* S6A00XX_FLUSH_H */
