# SPDX-License-Identifier: GPL-2.0

CFLAGS ?= -O2
PREFIX ?= /usr/local

all: lcdctl lcdctl.1

include ../lib/lib.mk
include setup/setup.mk

SOURCES := $(sort $(wildcard *.c */*.c */*/*.c))

lcdctl: $(SOURCES) $(wildcard *.h */*.h) $(SETUP_INPUTS) $(LIB_SOURCES) $(LIB_INPUTS)
	$(CC) -iquote . $(LIB_FLAGS) -Wno-unused-parameter $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(SOURCES) $(LIB_SOURCES)

lcdctl.1: manpage.awk main.c options.c $(wildcard commands/*.c) lcdctl.1.in
	LC_ALL=C awk -f $^ >$@

install: all
	install -D lcdctl "$(DESTDIR)$(PREFIX)/bin/lcdctl"
	install -D -m 644 lcdctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1"
	install -D -m 644 lcdctl.bash "$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl"

clean:
	$(RM) lcdctl lcdctl.1 $(SETUP_GENERATED) $(LIB_GENERATED)

.PHONY: all install clean
.DELETE_ON_ERROR:
