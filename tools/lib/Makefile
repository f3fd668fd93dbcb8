# SPDX-License-Identifier: GPL-2.0
# O=DIRECTORY builds there, and leaves this folder as it is.

CFLAGS ?= -O2
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
OBJCOPY ?= $(shell $(CC) -print-prog-name=objcopy)
SONAME := libs6a00xx.so.1

all: shared static

include lib.mk

shared: $(O)/$(SONAME)
static: $(O)/libs6a00xx.a

# In one object the inner names can be made local, so that none clashes with a program's own.
$(O)/libs6a00xx.o: $(LIB_SOURCES) $(LIB_INPUTS)
	mkdir -p $(O)
	$(CC) $(LIB_FLAGS) $(CPPFLAGS) $(CFLAGS) -fPIC -fvisibility=hidden -fno-lto -r -nostdlib \
		-o $@ $(LIB_SOURCES)
	$(OBJCOPY) --wildcard --keep-global-symbol='s6a00xx_*' --keep-global-symbol='__*' $@

$(O)/$(SONAME): $(O)/libs6a00xx.o
	$(CC) $(CFLAGS) $(filter-out -static,$(LDFLAGS)) -shared -Wl,-soname,$(SONAME) -o $@ $<

$(O)/libs6a00xx.a: $(O)/libs6a00xx.o
	$(AR) rcs $@ $<

install: all
	install -D -m 644 s6a00xx.h "$(DESTDIR)$(INCLUDEDIR)/s6a00xx.h"
	install -d "$(DESTDIR)$(LIBDIR)/pkgconfig"
	install -m 644 $(O)/$(SONAME) $(O)/libs6a00xx.a "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libs6a00xx.so"
	printf '%s\n' "prefix=$(PREFIX)" "libdir=$(LIBDIR)" "includedir=$(INCLUDEDIR)" '' \
		'Name: s6a00xx' 'Description: Character LCDs and OLEDs of the s6a00xx driver' \
		'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -ls6a00xx' | \
		install -m 644 /dev/stdin "$(DESTDIR)$(LIBDIR)/pkgconfig/s6a00xx.pc"

clean:
	$(RM) $(O)/libs6a00xx.* $(LIB_GENERATED)

.PHONY: all shared static install clean
.INTERMEDIATE: $(O)/libs6a00xx.o
.DELETE_ON_ERROR:
