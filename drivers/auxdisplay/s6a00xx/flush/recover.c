// SPDX-License-Identifier: GPL-2.0
/* Prepares a chip whose state is uncertain, so that the next update puts it right. */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "flusher.h"

static void pulse_reset(struct s6a00xx_flusher *flusher)
{
	struct s6a00xx_controller *ctl = &flusher->ctl;
	struct s6a00xx_link *link = &ctl->link;

	s6a00xx_wait(link);
	gpiod_set_value_cansleep(flusher->reset, 1);
	fsleep(ctl->chip->reset_us);
	gpiod_set_value_cansleep(flusher->reset, 0);
	s6a00xx_pause(link, ctl->chip->after_reset_us);
}

/* A missing panel may read wrong at every refresh, so only a change is logged. */
static bool check_ram(struct s6a00xx_flusher *flusher)
{
	struct device *dev = flusher->ctl.dev;

	if (s6a00xx_ram_is_intact(&flusher->ctl.link)) {
		if (flusher->reads_wrong)
			dev_info_ratelimited(dev, "the panel reads back right again\n");
		flusher->reads_wrong = false;
		return true;
	}

	/* If the bus has failed, the rewrite will fail too and report it. */
	if (!flusher->ctl.link.error && !flusher->reads_wrong) {
		dev_warn_ratelimited(dev, "the panel reads back wrong; rewriting it\n");
		flusher->reads_wrong = true;
	}
	flusher->ctl.link.error = 0;
	flusher->counters.recoveries++;
	return false;
}

/* Returns whether the chip now needs a cold start. */
bool s6a00xx_recover(struct s6a00xx_flusher *flusher, enum s6a00xx_recovery recovery)
{
	struct s6a00xx_controller *ctl = &flusher->ctl;
	struct s6a00xx_link *link = &ctl->link;
	bool needs_reset = !ctl->chip->resync && link->bus->width == 4 && flusher->reset;
	bool cold = recovery == S6A00XX_RECOVERY_COLD;
	bool intact = false;

	lockdep_assert_held(&flusher->bus_lock);

	/* If the RAM reads back right, that spares a rewrite, or a reset that would be seen. */
	if (link->read_back && link->shown.ram_known && !cold &&
	    (recovery == S6A00XX_RECOVERY_REFRESH || needs_reset)) {
		intact = check_ram(flusher);
		if (!intact)
			recovery = S6A00XX_RECOVERY_RESYNC;
	}

	/* Registers cannot be read, so they are always sent again. */
	s6a00xx_invalidate_registers(link);
	if (intact && recovery == S6A00XX_RECOVERY_REFRESH)
		return false;

	s6a00xx_invalidate_ram(link);
	flusher->light.shown = S6A00XX_UNKNOWN;
	s6a00xx_rest_bus(link);

	/*
	 * An expander's power-on or a failed transfer may have left E high. s6a00xx_rest_bus() has
	 * then lowered it, which may have started an instruction, so the wait counts from now.
	 */
	if (flusher->retry_ms || (cold && link->bus->ops->strobe && !link->bus->quick_read))
		link->sent_at = ktime_get();
	s6a00xx_assume_slowest(link);

	cold |= needs_reset && recovery == S6A00XX_RECOVERY_RESYNC && !intact;
	if (cold && flusher->reset)
		pulse_reset(flusher);
	if (ctl->chip->resync && link->bus->ops->strobe)
		ctl->chip->resync(ctl, cold);
	s6a00xx_resend_argument(link);

	return cold;
}
