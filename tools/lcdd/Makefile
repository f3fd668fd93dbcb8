# SPDX-License-Identifier: GPL-2.0
# LCDd's driver, with the library compiled in. LCDD_DIR is LCDd's DriverPath.

CFLAGS ?= -O2
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
LCDD_DIR ?= $(LIBDIR)/lcdproc

include ../lib/lib.mk

SOURCES := canvas.c panel.c $(LIB_SOURCES)

$(O)/s6a00xx.so: $(SOURCES) $(wildcard *.h) exports.map $(LIB_INPUTS)
	$(CC) $(LIB_FLAGS) -Wno-unused-parameter $(CPPFLAGS) $(CFLAGS) -fPIC -shared \
		$(filter-out -static,$(LDFLAGS)) -Wl,--version-script=exports.map -o $@ $(SOURCES)

install: $(O)/s6a00xx.so
	install -D -m 644 $< "$(DESTDIR)$(LCDD_DIR)/s6a00xx.so"

clean:
	$(RM) $(O)/s6a00xx.so $(LIB_GENERATED)

.PHONY: install clean
.DELETE_ON_ERROR:
