# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_S6A00XX) += s6a00xx.o
s6a00xx-y := core/default.o core/messages.o core/power.o core/probe.o core/properties.o

s6a00xx-y += device/class.o device/file.o device/ioctl.o device/layer.o device/visit.o

s6a00xx-y += sysfs/defaults.o sysfs/knobs.o sysfs/light.o sysfs/panel.o sysfs/ram.o
s6a00xx-y += sysfs/setting.o sysfs/text.o

s6a00xx-$(if $(CONFIG_CHARLCD),y) += charlcd/devlcd.o charlcd/feed.o charlcd/ops.o

s6a00xx-y += stream/escape.o stream/parse.o stream/run.o stream/stream.o

s6a00xx-y += screen/edit.o screen/frame.o screen/glyphs.o screen/hash.o screen/icons.o
s6a00xx-y += screen/layers.o screen/render.o screen/share.o screen/sum.o

s6a00xx-y += flush/alarm.o flush/debugfs.o flush/flush.o flush/idle.o flush/recover.o
s6a00xx-y += flush/timers.o

include $(src)/text/Makefile
include $(src)/light/Makefile
include $(src)/chips/Makefile
include $(src)/link/Makefile
include $(src)/bus/Makefile
include $(src)/catalog/Makefile

# To stay under 128 KiB the core is built for size, except where most of a frame's time goes.
$(foreach object,$(filter-out text/choose.o,$(s6a00xx-y)),$(eval CFLAGS_$(object) += -Os))
