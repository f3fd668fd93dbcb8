// SPDX-License-Identifier: GPL-2.0
/* A simulated board: one panel, and the GPIO, SPI and I2C hosts that can reach it. */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/string_helpers.h>

#include "files.h"
#include "host/host.h"

static struct dentry *root;

static bool last_words;
module_param(last_words, bool, 0644);
MODULE_PARM_DESC(last_words, "At shutdown, log board 0's DDRAM and end the machine");

/* No program runs this late, and a halted QEMU would never exit. */
static int say_last_words(struct notifier_block *block, unsigned long code, void *unused)
{
	struct sim *sim = container_of(block, struct sim, reboot);

	if (last_words && !sim->number) {
		pr_emerg("lcdsim: %u broken rules, last words: %.20s\n", sim->log->breaks,
			 sim->chip.ddram);
		pr_emerg("lcdsim: display %s, backlight %s\n", str_on_off(sim_is_lit(sim)),
			 str_on_off(sim->pins & LCDSIM_LAMP));
		pr_emerg("lcdsim: IOCON %02x\n", sim_mcp_iocon(sim));
		emergency_restart();
	}

	return NOTIFY_DONE;
}

static int add_host(struct sim *sim, const char *name,
		    int (*add)(struct sim *sim, struct fwnode_handle *node))
{
	struct fwnode_handle *node = device_get_named_child_node(sim->dev, name);
	int ret = node ? add(sim, node) : 0;

	fwnode_handle_put(node);
	return ret;
}

static int lcdsim_probe(struct platform_device *pdev)
{
	struct lcdsim_setup first_panel = {
		.model = LCDSIM_S6A0073, .oscillator_hz = 190000, .data_lines = 4,
		.font = LCDSIM_FONT_KS0073, .i2c_hz = 100000,
	};
	struct sim *sim = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);

	if (!sim)
		return -ENOMEM;
	if (sscanf(dev_name(&pdev->dev), "board%u", &sim->number) != 1)
		return -EINVAL;

	sim->lower = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);
	sim->log = devm_kzalloc(&pdev->dev, sizeof(*sim->log), GFP_KERNEL);
	if (!sim->lower || !sim->log)
		return -ENOMEM;

	first_panel.i2c_board = sim->number;
	sim->dev = &pdev->dev;
	spin_lock_init(&sim->lock);
	sim->reboot.notifier_call = say_last_words;
	sim->reboot.priority = INT_MIN;

	return sim_fit(sim, &first_panel) ?: add_host(sim, "gpio", sim_add_gpio) ?:
	       add_host(sim, "spi", sim_add_spi) ?: add_host(sim, "i2c", sim_add_i2c) ?:
	       sim_add_files(sim, root) ?: devm_register_reboot_notifier(sim->dev, &sim->reboot);
}

static const struct of_device_id lcdsim_of_match[] = {
	{ .compatible = "test,lcdsim" },
	{ }
};

static struct platform_driver lcdsim_driver = {
	.driver = { .name = "lcdsim", .of_match_table = lcdsim_of_match },
	.probe = lcdsim_probe,
};

static int __init lcdsim_init(void)
{
	int ret;

	ret = input_register_handler(&sim_console);
	if (ret)
		return ret;

	root = debugfs_create_dir("lcdsim", NULL);
	ret = platform_driver_register(&lcdsim_driver);
	if (ret) {
		debugfs_remove(root);
		input_unregister_handler(&sim_console);
	}

	return ret;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	platform_driver_unregister(&lcdsim_driver);
	debugfs_remove(root);
	input_unregister_handler(&sim_console);
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("Pin-level simulator of Samsung character LCD controllers, for tests only");
MODULE_LICENSE("GPL");
