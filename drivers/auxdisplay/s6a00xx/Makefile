# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_S6A00XX) += s6a00xx.o
s6a00xx-y := core/power.o core/probe.o core/properties.o

s6a00xx-y += charlcd/devlcd.o charlcd/escape.o charlcd/light.o charlcd/ops.o charlcd/stream.o
s6a00xx-y += charlcd/sync.o

s6a00xx-y += sysfs/defaults.o sysfs/knobs.o sysfs/light.o sysfs/panel.o sysfs/ram.o
s6a00xx-y += sysfs/setting.o sysfs/text.o

s6a00xx-y += screen/edit.o screen/glyphs.o screen/hash.o screen/icons.o screen/render.o

s6a00xx-y += flush/debugfs.o flush/flush.o flush/idle.o flush/recover.o

include $(src)/text/Makefile
include $(src)/light/Makefile
include $(src)/chips/Makefile
include $(src)/link/Makefile
include $(src)/bus/Makefile
include $(src)/catalog/Makefile
