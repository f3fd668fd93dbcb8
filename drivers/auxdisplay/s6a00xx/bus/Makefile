# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_S6A00XX_GPIO) += s6a00xx-gpio.o
s6a00xx-gpio-y := bus/gpio.o

obj-$(CONFIG_S6A00XX_I2C) += s6a00xx-i2c.o
s6a00xx-i2c-y := bus/i2c.o bus/i2c-adapter.o bus/i2c-backpack.o bus/i2c-native.o
s6a00xx-i2c-y += bus/i2c-mcp230xx.o bus/i2c-pcf8574.o bus/i2c-wiring.o
s6a00xx-i2c-y += bus/i2c-keys.o bus/i2c-names.o bus/i2c-plate.o
s6a00xx-i2c-y += light/i2c-lamp.o light/lamp.o light/sn3218.o

obj-$(CONFIG_S6A00XX_SPI) += s6a00xx-spi.o
s6a00xx-spi-y := bus/spi.o
