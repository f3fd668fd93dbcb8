# SPDX-License-Identifier: GPL-2.0
# The tables of "lcdctl setup" and doctor. Paths start from tools/lcdctl.

SETUP_GENERATED := catalog.inc setup/parameters.inc
SETUP_INPUTS := $(SETUP_GENERATED)
CATALOG := $(DRIVER)/catalog

catalog.inc: $(CATALOG)/parse.awk catalog.awk $(CATALOG)/catalog.txt
	LC_ALL=C awk -f $< -f catalog.awk $(CATALOG)/catalog.txt >$@

setup/parameters.inc: setup/parameters.awk ../../dts/README
	LC_ALL=C awk -f $^ >$@
