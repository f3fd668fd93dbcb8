# SPDX-License-Identifier: GPL-2.0
# The sources of "lcdctl setup" and doctor, and their tables. Paths start from tools/lcdctl.

SETUP_GENERATED := setup/catalog.inc setup/parameters.inc
SETUP_INPUTS := $(wildcard setup/*.h setup/*/*.h) $(SETUP_GENERATED)
CATALOG := ../../drivers/auxdisplay/s6a00xx/catalog
WIRING := $(CATALOG)/../bus/i2c-wiring.c

setup/catalog.inc: $(CATALOG)/parse.awk setup/catalog.awk $(CATALOG)/catalog.txt $(WIRING)
	LC_ALL=C awk -v wiring_source=$(WIRING) -f $< -f setup/catalog.awk $(CATALOG)/catalog.txt >$@

setup/parameters.inc: setup/parameters.awk $(wildcard ../../dts/*.dts ../../dts/*.dtsi)
	LC_ALL=C awk -f $< ../../dts/*-overlay.dts >$@
