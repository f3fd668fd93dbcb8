// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses the default panel, which has /dev/lcd. It is the oldest one whose node has
 * samsung,default-panel, or else the oldest of all.
 */
#include <linux/property.h>

#include "panel.h"

/* Guards the two below, and the fields of each panel that this file uses. */
static DEFINE_MUTEX(default_lock);
static LIST_HEAD(panels);
static struct s6a00xx_panel *default_panel;

/* The event makes udev move its link, on a kernel without charlcd. */
static void set_has_dev_lcd(struct s6a00xx_panel *panel, bool has_it)
{
	if (!panel)
		return;

	WRITE_ONCE(panel->front.has_dev_lcd, has_it);
	if (panel->announced)
		kobject_uevent(&panel->front.class_dev->kobj, KOBJ_CHANGE);
}

static int choose_default(void)
{
	struct s6a00xx_panel *panel, *best = NULL;
	int ret;

	lockdep_assert_held(&default_lock);

	list_for_each_entry(panel, &panels, node)
		if (!best || (panel->asks_for_default && !best->asks_for_default))
			best = panel;
	if (best == default_panel)
		return 0;

	ret = s6a00xx_give_dev_lcd(best ? &best->front : NULL);
	set_has_dev_lcd(default_panel, false);
	default_panel = ret ? NULL : best;
	set_has_dev_lcd(default_panel, true);

	/* -EBUSY means that another driver has /dev/lcd. The panel works without it. */
	return ret == -EBUSY ? 0 : ret;
}

void s6a00xx_leave_panels(struct s6a00xx_panel *panel)
{
	mutex_lock(&default_lock);
	list_del(&panel->node);
	choose_default();
	mutex_unlock(&default_lock);
}

int s6a00xx_join_panels(struct s6a00xx_panel *panel)
{
	int ret;

	panel->asks_for_default = device_property_read_bool(panel->front.dev,
							    "samsung,default-panel");

	mutex_lock(&default_lock);
	list_add_tail(&panel->node, &panels);
	ret = choose_default();
	mutex_unlock(&default_lock);
	if (ret)
		s6a00xx_leave_panels(panel);

	return ret;
}

/* While a panel is @announced, udev hears of each change of the default. */
void s6a00xx_announce(struct s6a00xx_panel *panel, bool announced)
{
	mutex_lock(&default_lock);
	panel->announced = announced;
	if (announced) {
		dev_set_uevent_suppress(panel->front.class_dev, false);
		kobject_uevent(&panel->front.class_dev->kobj, KOBJ_ADD);
	}
	mutex_unlock(&default_lock);
}
