# SPDX-License-Identifier: GPL-2.0

CFLAGS ?= -O2
PREFIX ?= /usr/local

include shared.mk

CATALOG := $(DRIVER)/catalog
SOURCES := $(sort $(wildcard *.c */*.c) $(filter-out $(LCDCTL)/%,$(SHARED_SOURCES)))

lcdctl: $(SOURCES) $(wildcard *.h */*.h) $(SHARED_INPUTS) catalog.inc setup/parameters.inc
	$(CC) $(SHARED_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES)

catalog.inc: $(CATALOG)/parse.awk catalog.awk $(CATALOG)/catalog.txt
	LC_ALL=C awk -f $< -f catalog.awk $(CATALOG)/catalog.txt >$@

setup/parameters.inc: setup/parameters.awk ../../dts/README
	LC_ALL=C awk -f $^ >$@

install: lcdctl
	install -D lcdctl "$(DESTDIR)$(PREFIX)/bin/lcdctl"
	install -D -m 644 lcdctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1"
	install -D -m 644 lcdctl.bash "$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl"

clean:
	$(RM) lcdctl catalog.inc setup/parameters.inc

.PHONY: install clean
.DELETE_ON_ERROR:
