# SPDX-License-Identifier: GPL-2.0
# These run in the QEMU guest: see "make test". LINUX is a kernel source.

SELFTESTS := $(LINUX)/tools/testing/selftests
SIMULATOR := ../../lcdsim/user
UAPI := ../../../../drivers/auxdisplay/s6a00xx/uapi

CFLAGS += -O1 -Wall -Werror -isystem $(SELFTESTS) -I$(SIMULATOR) -I$(UAPI)
LOCAL_HDRS += $(wildcard *.h $(SIMULATOR)/*.h) $(SIMULATOR)/../lcdsim.h $(UAPI)/linux/s6a00xx.h
TEST_GEN_PROGS := $(patsubst %.c,%,$(wildcard *_test.c))
TEST_PROGS := $(wildcard *_test.sh)
TEST_FILES := $(filter-out %_test.sh,$(wildcard *.sh))

include $(SELFTESTS)/lib.mk

HELPERS := $(patsubst %.c,$(OUTPUT)/%.o,$(filter-out %_test.c,$(wildcard *.c)))
$(HELPERS): $(LOCAL_HDRS)
$(HELPERS): $(OUTPUT)/%.o: %.c
	$(COMPILE.c) $< -o $@

$(TEST_GEN_PROGS): $(HELPERS) $(SIMULATOR)/liblcdsim.a
