# SPDX-License-Identifier: GPL-2.0

s6a00xx-y += light/backlight.o light/leds.o
