# SPDX-License-Identifier: GPL-2.0
# The sources of "lcdctl setup" and doctor, and their tables. Paths start from tools/lcdctl.

SETUP_GENERATED := setup/catalog.inc setup/parameters.inc
SETUP_INPUTS := $(wildcard setup/*.h setup/*/*.h) $(SETUP_GENERATED)
CATALOG := ../../drivers/auxdisplay/s6a00xx/catalog

setup/catalog.inc: $(CATALOG)/parse.awk setup/catalog.awk $(CATALOG)/catalog.txt
	LC_ALL=C awk -f $< -f setup/catalog.awk $(CATALOG)/catalog.txt >$@

setup/parameters.inc: setup/parameters.awk $(wildcard ../../dts/*.dts ../../dts/*.dtsi)
	LC_ALL=C awk -f $< ../../dts/*-overlay.dts >$@
