# SPDX-License-Identifier: GPL-2.0
# What lcdterm shares with lcdctl, and what both share with the driver.

LCDCTL := ../lcdctl
DRIVER := ../../drivers/auxdisplay/s6a00xx
SHARED_SOURCES := $(LCDCTL)/encoding.c $(LCDCTL)/panel.c $(LCDCTL)/text.c \
	$(DRIVER)/text/terminal.c $(DRIVER)/text/unicode.c
SHARED_INPUTS := $(SHARED_SOURCES:.c=.h) $(LCDCTL)/env.h ../../dkms.conf
SHARED_FLAGS := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -iquote $(DRIVER) -include $(LCDCTL)/env.h
SHARED_FLAGS += -DVERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' ../../dkms.conf)'
