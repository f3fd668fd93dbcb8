# SPDX-License-Identifier: GPL-2.0
# Out of tree, this file makes the choices that Kconfig makes in a kernel tree.

ifneq ($(filter 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error s6a00xx needs Linux 6.1 or later, and this is $(VERSION).$(PATCHLEVEL))
endif

export CONFIG_S6A00XX := m
export CONFIG_S6A00XX_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_S6A00XX_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_S6A00XX_SPI := $(if $(CONFIG_SPI_MASTER),m)

subdir-ccflags-y += -DS6A00XX_OUT_OF_TREE
obj-m += drivers/auxdisplay/s6a00xx/
