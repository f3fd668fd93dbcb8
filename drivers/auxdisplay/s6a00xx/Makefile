# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_S6A00XX) += s6a00xx.o
s6a00xx-y := core/power.o core/probe.o core/properties.o

s6a00xx-y += front/charlcd-escape.o front/charlcd-light.o front/charlcd-ops.o
s6a00xx-y += front/charlcd-sync.o front/devlcd.o front/stream.o
s6a00xx-y += front/sysfs.o front/sysfs-knobs.o front/sysfs-ram.o front/sysfs-text.o
s6a00xx-y += front/sysfs-defaults.o front/sysfs-light.o front/sysfs-setting.o

s6a00xx-y += screen/edit.o screen/glyphs.o screen/hash.o screen/icons.o screen/render.o

include $(src)/text/Makefile

s6a00xx-y += flush/backlight.o flush/debugfs.o flush/flush.o flush/idle.o flush/leds.o
s6a00xx-y += flush/recover.o

s6a00xx-y += chips/board.o chips/hd44780-common.o chips/ks0073-common.o
s6a00xx-y += chips/ssd1803-common.o
s6a00xx-y += chips/s6a0069.o chips/s6a0072.o chips/s6a0073.o chips/s6a0094.o
s6a00xx-y += chips/aip31068.o chips/ssd1803a.o chips/st703x.o chips/us2066.o chips/ws0010.o

s6a00xx-y += link/pace.o link/ram.o link/registers.o link/shift.o

obj-$(CONFIG_S6A00XX_GPIO) += s6a00xx-gpio.o
s6a00xx-gpio-y := bus/gpio.o

obj-$(CONFIG_S6A00XX_I2C) += s6a00xx-i2c.o
s6a00xx-i2c-y := bus/i2c.o bus/i2c-adapter.o bus/i2c-backpack.o bus/i2c-native.o
s6a00xx-i2c-y += bus/i2c-mcp23008.o bus/i2c-pcf8574.o bus/i2c-wiring.o
s6a00xx-i2c-y += bus/i2c-leds.o bus/i2c-names.o

obj-$(CONFIG_S6A00XX_SPI) += s6a00xx-spi.o
s6a00xx-spi-y := bus/spi.o

include $(src)/catalog/Makefile
