# SPDX-License-Identifier: GPL-2.0
# The simulator's user space, for the guest. LINUX is a kernel source, for its libfdt.

LIBFDT := $(LINUX)/scripts/dtc/libfdt
CFLAGS += -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -isystem $(LIBFDT)
vpath fdt%.c $(LIBFDT)

OBJECTS := $(patsubst %.c,%.o,$(filter-out lcdsim.c,$(wildcard *.c)))

lcdsim: lcdsim.o liblcdsim.a

liblcdsim.a: $(OBJECTS) $(patsubst %,fdt%.o,_empty_tree _ro _rw _strerror _sw _wip) fdt.o
	$(AR) rcs $@ $^

fdt.o: $(LIBFDT)/fdt.c
	$(COMPILE.c) -o $@ $<

$(OBJECTS) lcdsim.o: $(wildcard *.h) ../boards.h ../layout.h ../lcdsim.h
