// SPDX-License-Identifier: GPL-2.0
/* Samsung S6A00xx character LCD controllers: puts a panel's parts together. */
#include <linux/ctype.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>

#include "panel.h"

const struct s6a00xx_port *s6a00xx_port(const struct s6a00xx_chip *chip)
{
	return &chip->port;
}
EXPORT_SYMBOL_NS_GPL(s6a00xx_port, S6A00XX_NAMESPACE);

/* A bad label is ignored with a warning, and does not fail the probe. */
static const char *read_label(struct device *dev)
{
	const char *label = "", *c;

	device_property_read_string(dev, "label", &label);
	for (c = label; *c && !(isascii(*c) && iscntrl(*c)); c++)
		;
	if (!*c && c - label < sizeof_field(struct s6a00xx_info, label))
		return label;

	dev_warn(dev, "ignoring the label: it may have 63 bytes, and no control character\n");
	return "";
}

static int set_up_front(struct s6a00xx_front *front, struct s6a00xx_controller *ctl)
{
	struct s6a00xx_wanted *wanted = &front->wanted;
	int ret;

	ret = s6a00xx_read_number(ctl, "samsung,refresh-interval-ms", 0, S6A00XX_DAY_MS,
				  &front->start_refresh_ms);
	if (ret)
		return ret;

	front->label = read_label(front->dev);
	front->start_rom = ctl->layout.rom[0];
	mutex_init(&wanted->lock);
	wanted->refresh_interval_ms = front->start_refresh_ms;
	wanted->turn_ms = S6A00XX_USUAL_TURN_MS;
	s6a00xx_screen_start(s6a00xx_base(front), &ctl->layout, &front->start);

	return s6a00xx_choose_attributes(front);
}

static void close_to_users(void *data)
{
	struct s6a00xx_panel *panel = data;

	debugfs_remove(panel->debug_file);
	s6a00xx_announce(panel, false);
	s6a00xx_device_remove(&panel->front);
	s6a00xx_leave_panels(panel);
}

/*
 * /dev/lcd comes before lcdN, so that a script that waits for the directory finds both.
 * udev hears last, since it restores the light through the links in that directory.
 */
static int open_to_users(struct s6a00xx_panel *panel)
{
	struct s6a00xx_front *front = &panel->front;
	int ret;

	ret = s6a00xx_stop_at_shutdown(panel);
	if (ret)
		return ret;

	ret = s6a00xx_join_panels(panel);
	if (ret)
		return ret;

	ret = s6a00xx_device_add(front);
	if (ret) {
		s6a00xx_leave_panels(panel);
		return ret;
	}

	ret = devm_add_action_or_reset(front->dev, close_to_users, panel);
	if (ret)
		return ret;

	ret = s6a00xx_light_add_links(front->flusher, front->class_dev);
	if (ret)
		return ret;

	s6a00xx_announce(panel, true);
	panel->debug_file = s6a00xx_debugfs_add(front->flusher, dev_name(front->class_dev));

	return 0;
}

int s6a00xx_probe(struct device *dev, const struct s6a00xx_chip *chip, struct s6a00xx_bus *bus)
{
	struct s6a00xx_flusher *flusher;
	struct s6a00xx_front *front;
	struct s6a00xx_panel *panel;
	int ret;

	front = devm_s6a00xx_device_alloc(dev, sizeof(*panel));
	if (IS_ERR(front))
		return PTR_ERR(front);

	panel = container_of(front, struct s6a00xx_panel, front);
	dev_set_drvdata(dev, panel);
	flusher = &panel->flusher;

	front->chip_name = chip->name;
	front->flusher = flusher;
	flusher->ctl.dev = dev;
	flusher->ctl.chip = chip;
	flusher->ctl.link.bus = bus;
	s6a00xx_flush_init(flusher, &front->wanted);
	s6a00xx_timers_init(flusher);

	ret = s6a00xx_read_properties(&flusher->ctl, &front->start);
	if (ret)
		return ret;

	ret = s6a00xx_light_get(flusher, &front->start);
	if (ret)
		return ret;

	ret = set_up_front(front, &flusher->ctl);
	if (ret)
		return ret;

	ret = devm_s6a00xx_power_on(panel);
	if (ret)
		return ret;

	/* A panel that does not answer yet is no reason to fail: the flusher retries. */
	s6a00xx_greet(panel);
	s6a00xx_flush_start(flusher);
	s6a00xx_flush(flusher);

	return open_to_users(panel);
}
EXPORT_SYMBOL_NS_GPL(s6a00xx_probe, S6A00XX_NAMESPACE);

static int __init s6a00xx_init(void)
{
	int ret;

	ret = s6a00xx_class_init();
	if (ret)
		return ret;

	s6a00xx_debugfs_init();
	return 0;
}
subsys_initcall(s6a00xx_init);

static void __exit s6a00xx_exit(void)
{
	s6a00xx_debugfs_exit();
	s6a00xx_class_exit();
}
module_exit(s6a00xx_exit);

MODULE_DESCRIPTION("Samsung S6A00xx character LCD core");
MODULE_LICENSE("GPL");
