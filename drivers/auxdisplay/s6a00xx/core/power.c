// SPDX-License-Identifier: GPL-2.0
/* The supply, suspend and shutdown. */
#include <linux/gpio/consumer.h>
#include <linux/reboot.h>
#include <linux/regulator/consumer.h>

#include "panel.h"

static int get_supply_and_reset(struct s6a00xx_panel *panel)
{
	struct device *dev = panel->front.dev;

	/* A dummy regulator would hide whether the panel can really be switched off. */
	panel->vdd = devm_regulator_get_optional(dev, "vdd");
	if (PTR_ERR(panel->vdd) == -ENODEV)
		panel->vdd = NULL;
	if (IS_ERR(panel->vdd))
		return dev_err_probe(dev, PTR_ERR(panel->vdd), "cannot get vdd-supply\n");

	panel->flusher.reset = devm_gpiod_get_optional(dev, "reset",
						       panel->vdd ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(panel->flusher.reset))
		return dev_err_probe(dev, PTR_ERR(panel->flusher.reset),
				     "cannot get reset-gpios\n");

	return 0;
}

static int power_on(struct s6a00xx_panel *panel)
{
	struct s6a00xx_link *link = &panel->flusher.ctl.link;
	int ret;

	if (!panel->vdd || panel->powered)
		return 0;

	ret = regulator_enable(panel->vdd);
	if (ret)
		return ret;

	panel->powered = true;
	mutex_lock(&panel->flusher.bus_lock);
	s6a00xx_pause(link, link->bus->power_on_us);
	mutex_unlock(&panel->flusher.bus_lock);

	return 0;
}

/* A line left high would feed the chip through its input diodes. */
static void power_off(struct s6a00xx_panel *panel)
{
	struct s6a00xx_bus *bus = panel->flusher.ctl.link.bus;

	if (!panel->powered)
		return;

	if (bus->ops->idle)
		bus->ops->idle(bus, true);
	gpiod_set_value_cansleep(panel->flusher.reset, 1);

	if (!regulator_disable(panel->vdd))
		panel->powered = false;
}

/* The message stays on the glass, unless the supply is about to be cut. */
static void stop_panel(void *data)
{
	struct s6a00xx_panel *panel = data;
	bool dark;

	/* This does no harm if probe has failed before it was registered. */
	unregister_reboot_notifier(&panel->reboot);

	dark = s6a00xx_say_unloaded(panel);
	s6a00xx_timers_stop(&panel->flusher);
	s6a00xx_flush_stop(&panel->flusher, dark || panel->powered);
	power_off(panel);
}

int devm_s6a00xx_power_on(struct s6a00xx_panel *panel)
{
	struct device *dev = panel->front.dev;
	int ret;

	ret = get_supply_and_reset(panel);
	if (ret)
		return ret;

	ret = power_on(panel);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch vdd-supply on\n");

	return devm_add_action_or_reset(dev, stop_panel, panel);
}

static int s6a00xx_suspend(struct device *dev)
{
	struct s6a00xx_panel *panel = dev_get_drvdata(dev);

	s6a00xx_flush_stop(&panel->flusher, true);
	power_off(panel);

	return 0;
}

static int s6a00xx_resume(struct device *dev)
{
	struct s6a00xx_panel *panel = dev_get_drvdata(dev);
	int ret;

	ret = power_on(panel);
	s6a00xx_flush_start(&panel->flusher);
	s6a00xx_flush_soon(&panel->flusher);

	return ret;
}

/* This macro takes the namespace without quotes in every kernel. */
EXPORT_NS_GPL_SIMPLE_DEV_PM_OPS(s6a00xx_pm_ops, s6a00xx_suspend, s6a00xx_resume, S6A00XX);

static int flush_before_reboot(struct notifier_block *block, unsigned long code, void *unused)
{
	struct s6a00xx_panel *panel = container_of(block, struct s6a00xx_panel, reboot);

	s6a00xx_device_shut(&panel->front);
	s6a00xx_flush_stop(&panel->flusher, s6a00xx_say_shutdown(panel, code));

	return NOTIFY_DONE;
}

/* Lasts until stop_panel(). */
int s6a00xx_stop_at_shutdown(struct s6a00xx_panel *panel)
{
	panel->reboot.notifier_call = flush_before_reboot;

	return register_reboot_notifier(&panel->reboot);
}
