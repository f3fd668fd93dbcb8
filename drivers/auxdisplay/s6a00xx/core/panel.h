/* SPDX-License-Identifier: GPL-2.0 */
/* A whole panel. Only the code that starts and stops one sees all of its parts. */
#ifndef S6A00XX_PANEL_H
#define S6A00XX_PANEL_H

#include <linux/notifier.h>

#include "../flush/flusher.h"
#include "../front.h"
#include "../s6a00xx.h"

struct s6a00xx_panel {
	struct s6a00xx_front front;	/* must be first: see devm_s6a00xx_device_alloc() */
	struct s6a00xx_flusher flusher;
	struct regulator *vdd;
	bool powered;
	struct notifier_block reboot;
	struct dentry *debug_file;

	/* For default.c. */
	struct list_head node;
	bool asks_for_default;
	bool announced;
};

/* properties.c */
int s6a00xx_read_properties(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start);

/* default.c */
int s6a00xx_join_panels(struct s6a00xx_panel *panel);
void s6a00xx_leave_panels(struct s6a00xx_panel *panel);
void s6a00xx_announce(struct s6a00xx_panel *panel, bool announced);

/* messages.c */
void s6a00xx_greet(struct s6a00xx_panel *panel);
bool s6a00xx_say_unloaded(struct s6a00xx_panel *panel);
bool s6a00xx_say_shutdown(struct s6a00xx_panel *panel, unsigned long code);

/* power.c */
int devm_s6a00xx_power_on(struct s6a00xx_panel *panel);
int s6a00xx_stop_at_shutdown(struct s6a00xx_panel *panel);

#endif /* S6A00XX_PANEL_H */
