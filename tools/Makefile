# SPDX-License-Identifier: GPL-2.0
# The library, the tools, LCDd's driver and the udev rule. Nothing here needs root, or looks at
# the running system.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
LCDD_DIR ?= $(LIBDIR)/lcdproc
UDEV_RULE ?= $(PREFIX)/lib/udev/rules.d/60-s6a00xx.rules
export PREFIX LIBDIR LCDD_DIR

PROGRAMS := lcdctl lcdterm $(wildcard lcdd)
LEFT_OUT := $(shell echo 'int main(void) { return 0; }' | $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
	-include vterm.h -x c - -lvterm -o /dev/null 2>/dev/null || echo lcdterm)
PARTS := lib $(filter-out $(LEFT_OUT),$(PROGRAMS))

all: $(PARTS)
	$(if $(LEFT_OUT),@echo 'lcdterm is left out: $(CC) finds no libvterm.')

lib $(PROGRAMS):
	$(MAKE) -C $@

$(PROGRAMS): lib

install: all
	for part in $(PARTS); do $(MAKE) -C $$part install || exit; done
	install -D -m 644 packaging/s6a00xx.rules "$(DESTDIR)$(UDEV_RULE)"

clean:
	for part in lib $(PROGRAMS); do $(MAKE) -C $$part clean || exit; done

.PHONY: all install clean lib $(PROGRAMS)
