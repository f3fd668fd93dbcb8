# SPDX-License-Identifier: GPL-2.0

CFLAGS ?= -O2
PREFIX ?= /usr/local

all: lcdterm

include ../lib/lib.mk

SOURCES := $(sort $(wildcard *.c)) ../lcdctl/check.c ../lcdctl/input/encoding.c $(LIB_SOURCES)

lcdterm: $(SOURCES) lcdterm.h ../lcdctl/check.h ../lcdctl/input/encoding.h $(LIB_INPUTS)
	$(CC) $(LIB_FLAGS) -pthread $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) \
		-lvterm -lutil

install: lcdterm
	install -D lcdterm "$(DESTDIR)$(PREFIX)/bin/lcdterm"
	install -D -m 644 lcdterm.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdterm.1"

clean:
	$(RM) lcdterm $(LIB_GENERATED)

.PHONY: all install clean
