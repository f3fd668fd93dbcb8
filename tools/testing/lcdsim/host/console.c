// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for the console of a Pi's kernel, which the test kernels lack. That opens
 * each new input device that has any key of a keyboard, and never closes it.
 */
#include <linux/input.h>
#include <linux/slab.h>

#include "host.h"

static bool has_keyboard_keys(struct input_handler *handler, struct input_dev *dev)
{
	return !bitmap_empty(dev->keybit, BTN_MISC);
}

static int console_connect(struct input_handler *handler, struct input_dev *dev,
			   const struct input_device_id *id)
{
	struct input_handle *handle = kzalloc(sizeof(*handle), GFP_KERNEL);
	int ret;

	if (!handle)
		return -ENOMEM;

	*handle = (struct input_handle){ .dev = dev, .handler = handler, .name = handler->name };
	ret = input_register_handle(handle);
	if (!ret) {
		ret = input_open_device(handle);
		if (ret)
			input_unregister_handle(handle);
	}
	if (ret)
		kfree(handle);

	return ret;
}

static void console_disconnect(struct input_handle *handle)
{
	input_close_device(handle);
	input_unregister_handle(handle);
	kfree(handle);
}

static const struct input_device_id with_keys[] = {
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_KEY) } },
	{ }
};

struct input_handler sim_console = {
	.name = "lcdsim-console",
	.id_table = with_keys,
	.match = has_keyboard_keys,
	.connect = console_connect,
	.disconnect = console_disconnect,
};
