// SPDX-License-Identifier: GPL-2.0
/* Makes and removes lcdN, which is both /dev/lcdN and /sys/class/s6a00xx/lcdN. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "device.h"

#define MAX_PANELS	256

static DEFINE_IDA(numbers);
static dev_t first_devt;

static struct class s6a00xx_class = {
	.name = "s6a00xx",
};

static struct s6a00xx_device *device_of(struct device *class_dev)
{
	return container_of(class_dev, struct s6a00xx_device, dev);
}

static void free_device(struct device *class_dev)
{
	struct s6a00xx_front *front = dev_get_drvdata(class_dev);

	kfree(front->defaults);
	kfree(front->shutdown_text);
	kfree(device_of(class_dev));
}

/* Frees the N of lcdN at once, so a panel that returns gets it even if an old file is open. */
static void put_class_device(void *data)
{
	struct device *class_dev = data;

	ida_free(&numbers, MINOR(class_dev->devt));
	put_device(class_dev);
}

/* Returns @size bytes that start with the front, or an error pointer. */
struct s6a00xx_front *devm_s6a00xx_device_alloc(struct device *dev, size_t size)
{
	struct s6a00xx_device *device;
	struct s6a00xx_front *front;
	int number, ret;

	number = ida_alloc_max(&numbers, MAX_PANELS - 1, GFP_KERNEL);
	if (number < 0)
		return ERR_PTR(number);

	device = kzalloc(sizeof(*device) + size, GFP_KERNEL);
	if (!device) {
		ida_free(&numbers, number);
		return ERR_PTR(-ENOMEM);
	}

	front = (struct s6a00xx_front *)device->panel;
	front->dev = dev;
	init_rwsem(&device->users);
	cdev_init(&device->cdev, &s6a00xx_fops);
	device->cdev.owner = THIS_MODULE;
	device->front = front;

	device_initialize(&device->dev);
	device->dev.class = &s6a00xx_class;
	device->dev.devt = first_devt + number;
	device->dev.parent = front->dev;
	device->dev.groups = front->groups;
	device->dev.release = free_device;
	dev_set_drvdata(&device->dev, front);
	front->class_dev = &device->dev;

	ret = devm_add_action_or_reset(front->dev, put_class_device, front->class_dev);
	if (!ret)
		ret = dev_set_name(front->class_dev, "lcd%d", number);

	return ret ? ERR_PTR(ret) : front;
}

/* Ends the layers and any file's dot scroll. From then on, every file gets ENODEV. */
void s6a00xx_device_shut(struct s6a00xx_front *front)
{
	struct s6a00xx_device *device = device_of(front->class_dev);
	struct s6a00xx_stack *stack = &front->wanted.stack;

	down_write(&device->users);
	mutex_lock(&front->wanted.lock);
	device->front = NULL;
	if (device->scroller)
		s6a00xx_release_scroll(&(struct s6a00xx_visit){ device->scroller, front });
	while (stack->layers)
		s6a00xx_end_layer(front, stack->layers);

	/*
	 * With no layers left, this moves the drawn glyphs back to the base, so the sum can
	 * be freed.
	 */
	s6a00xx_compose_glass(stack);
	kfree(stack->sum);
	stack->sum = NULL;
	mutex_unlock(&front->wanted.lock);
	up_write(&device->users);
}

void s6a00xx_device_remove(struct s6a00xx_front *front)
{
	cdev_device_del(&device_of(front->class_dev)->cdev, front->class_dev);
	s6a00xx_device_shut(front);
}

/* The caller sends the uevent, once the directory is complete. */
int s6a00xx_device_add(struct s6a00xx_front *front)
{
	int ret;

	dev_set_uevent_suppress(front->class_dev, true);
	ret = cdev_device_add(&device_of(front->class_dev)->cdev, front->class_dev);
	/* The character device was there for a moment, so a file may be open. */
	if (ret)
		s6a00xx_device_shut(front);

	return ret;
}

int __init s6a00xx_class_init(void)
{
	int ret;

	ret = alloc_chrdev_region(&first_devt, 0, MAX_PANELS, s6a00xx_class.name);
	if (ret)
		return ret;

	ret = class_register(&s6a00xx_class);
	if (ret)
		unregister_chrdev_region(first_devt, MAX_PANELS);

	return ret;
}

void s6a00xx_class_exit(void)
{
	class_unregister(&s6a00xx_class);
	unregister_chrdev_region(first_devt, MAX_PANELS);
}
