# SPDX-License-Identifier: GPL-2.0
# The library's sources. lcdctl and lcdterm compile them in, so that they need no installed copy.

O ?= .
LIB := ../lib
DRIVER := ../../drivers/auxdisplay/s6a00xx
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)

LIB_SOURCES := $(sort $(wildcard $(LIB)/*.c $(LIB)/widgets/*.c $(LIB)/virtual/*.c)) \
	$(DRIVER)/text/terminal.c $(DRIVER)/text/unicode.c
LIB_INPUTS := $(wildcard $(LIB)/*.h $(LIB)/*/*.h $(DRIVER)/text/*.h $(DRIVER)/uapi/linux/*.h) \
	../../dkms.conf
LIB_FLAGS := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -DVERSION='"$(VERSION)"' \
	-iquote $(LIB) -iquote $(DRIVER) -I$(DRIVER)/uapi -include $(LIB)/env.h

include $(wildcard $(LIB)/virtual/*.mk)
