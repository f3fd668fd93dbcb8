// SPDX-License-Identifier: GPL-2.0
/* Samsung S6A00xx character LCD controllers: puts a panel's layers together. */
#include <linux/device.h>
#include <linux/module.h>

#include "panel.h"

const struct s6a00xx_port *s6a00xx_port(const struct s6a00xx_chip *chip)
{
	return &chip->port;
}
EXPORT_SYMBOL_NS_GPL(s6a00xx_port, S6A00XX_NAMESPACE);

static int set_up_wanted(struct s6a00xx_front *front, const struct s6a00xx_layout *layout)
{
	struct s6a00xx_screen *screen = &front->wanted.screen;

	mutex_init(&front->wanted.frame_lock);
	mutex_init(&front->wanted.lock);

	screen->layout = *layout;
	screen->cells = devm_kcalloc(front->dev, s6a00xx_cell_count(screen),
				     sizeof(*screen->cells), GFP_KERNEL);
	if (!screen->cells)
		return -ENOMEM;

	screen->modes = front->start;
	s6a00xx_reset_defaults(front);
	s6a00xx_screen_clear(screen);

	return 0;
}

int s6a00xx_probe(struct device *dev, const struct s6a00xx_chip *chip, struct s6a00xx_bus *bus)
{
	struct s6a00xx_flusher *flusher;
	struct s6a00xx_front *front;
	struct s6a00xx_panel *panel;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	dev_set_drvdata(dev, panel);
	flusher = &panel->flusher;
	front = &panel->front;

	front->dev = dev;
	front->chip_name = chip->name;
	front->flusher = flusher;
	flusher->ctl.dev = dev;
	flusher->ctl.chip = chip;
	flusher->ctl.link.bus = bus;
	s6a00xx_flush_init(flusher, &front->wanted);

	ret = s6a00xx_read_properties(&flusher->ctl, &front->start);
	if (ret)
		return ret;

	ret = s6a00xx_light_get(flusher, &front->start);
	if (ret)
		return ret;

	ret = set_up_wanted(front, &flusher->ctl.layout);
	if (ret)
		return ret;

	ret = devm_s6a00xx_power_on(panel);
	if (ret)
		return ret;

	ret = devm_s6a00xx_claim_devlcd(front);
	if (ret)
		return ret;

	/* A panel that does not answer yet is no reason to fail: the flusher retries. */
	s6a00xx_flush_start(flusher);
	s6a00xx_flush(flusher);

	ret = devm_s6a00xx_stop_at_shutdown(panel);
	if (ret)
		return ret;

	ret = devm_s6a00xx_sysfs_add(front);
	if (ret)
		return ret;

	return devm_s6a00xx_debugfs_add(flusher, dev_name(front->class_dev));
}
EXPORT_SYMBOL_NS_GPL(s6a00xx_probe, S6A00XX_NAMESPACE);

static int __init s6a00xx_init(void)
{
	int ret;

	ret = s6a00xx_sysfs_init();
	if (ret)
		return ret;

	s6a00xx_debugfs_init();
	return 0;
}
subsys_initcall(s6a00xx_init);

static void __exit s6a00xx_exit(void)
{
	s6a00xx_debugfs_exit();
	s6a00xx_sysfs_exit();
}
module_exit(s6a00xx_exit);

MODULE_DESCRIPTION("Samsung S6A00xx character LCD core");
MODULE_LICENSE("GPL");
