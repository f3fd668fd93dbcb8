# SPDX-License-Identifier: GPL-2.0

CFLAGS ?= -O2
PREFIX ?= /usr/local

all: lcdterm

include ../lib/lib.mk

SHARED := $(addprefix ../lcdctl/,check input/encoding input/wait)
SOURCES := $(sort $(wildcard *.c)) $(SHARED:=.c) $(LIB_SOURCES)

# Leave out what lcdterm never calls, such as the widgets: it would be resident all the same.
lcdterm: $(SOURCES) lcdterm.h $(SHARED:=.h) $(LIB_INPUTS)
	$(CC) $(LIB_FLAGS) -pthread -ffunction-sections -fdata-sections -Wl,--gc-sections \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) -lvterm -lutil

install: lcdterm
	install -D lcdterm "$(DESTDIR)$(PREFIX)/bin/lcdterm"
	install -D -m 644 lcdterm.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdterm.1"

clean:
	$(RM) lcdterm $(LIB_GENERATED)

.PHONY: all install clean
