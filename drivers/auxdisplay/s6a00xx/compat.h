/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that depends on the kernel's version. */
#ifndef S6A00XX_COMPAT_H
#define S6A00XX_COMPAT_H

#include <linux/kernel.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)
#define S6A00XX_I2C_PROBE	probe
#else
#define S6A00XX_I2C_PROBE	probe_new
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#define S6A00XX_ADD_DEV_ARGS	struct device *dev
#else
#define S6A00XX_ADD_DEV_ARGS	struct device *dev, struct class_interface *interface
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 16, 0)
#define S6A00XX_BIN_ATTRIBUTE	const struct bin_attribute
#else
#define S6A00XX_BIN_ATTRIBUTE	struct bin_attribute
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
#define S6A00XX_NAMESPACE	"S6A00XX"
#else
#define S6A00XX_NAMESPACE	S6A00XX
#endif

/*
 * True if a GPIO's driver has the old ->set(), which returns void and so loses any error.
 * All had it before 6.15. From then, and in stable kernels, they were converted one by one
 * to callbacks that return the error. Those took over the old names in 6.17.
 */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define S6A00XX_GPIO_LOSES_ERRORS(desc)	((void)(desc), false)
#else
#define S6A00XX_GPIO_LOSES_ERRORS(desc)	(!!gpiod_to_chip(desc)->set)
#endif

#endif /* S6A00XX_COMPAT_H */
