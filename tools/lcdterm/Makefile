# SPDX-License-Identifier: GPL-2.0

CFLAGS ?= -O2
PREFIX ?= /usr/local

include ../lcdctl/shared.mk

SOURCES := $(sort $(wildcard *.c)) $(SHARED_SOURCES)

lcdterm: $(SOURCES) lcdterm.h $(SHARED_INPUTS)
	$(CC) $(SHARED_FLAGS) -pthread $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) \
		-lvterm -lutil

install: lcdterm
	install -D lcdterm "$(DESTDIR)$(PREFIX)/bin/lcdterm"
	install -D -m 644 lcdterm.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdterm.1"

clean:
	$(RM) lcdterm

.PHONY: install clean
