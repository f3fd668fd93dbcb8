# SPDX-License-Identifier: GPL-2.0
# Runs in the QEMU guest: see "make bench".

SIMULATOR := ../lcdsim/user
SELFTESTS := ../selftests/s6a00xx

CFLAGS += -O2 -Wall -Werror -D_GNU_SOURCE -I$(SIMULATOR) -I$(SELFTESTS)
CFLAGS += -I../../../drivers/auxdisplay/s6a00xx/uapi

COMMON := measure.c verdict.c $(SELFTESTS)/actions.c $(SIMULATOR)/liblcdsim.a

all: bench bench-lcdd

bench: bench.c footprint.c sharing.c targets.c $(SELFTESTS)/device.c $(COMMON)
bench-lcdd: bench-lcdd.c $(COMMON)
