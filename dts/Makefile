# SPDX-License-Identifier: GPL-2.0

CATALOG := ../drivers/auxdisplay/s6a00xx/catalog
OVERLAYS := $(patsubst %-overlay.dts,%.dtbo,$(wildcard *-overlay.dts))

# A unit address tells two panels apart, and dtc mistakes "name" and "label" for a node's.
# There is no -@, since a kernel refuses an overlay that exports a dormant fragment's label.
DTC_FLAGS := -W no-unit_address_vs_reg -W no-label_is_string -E no-name_is_string -E no-name_properties

all: $(OVERLAYS)

%.dtbo: %.tmp
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

%.tmp: %-overlay.dts $(wildcard *.dtsi) lookups.tmp
	cpp -nostdinc -undef -x assembler-with-cpp -imacros lookups.tmp -o $@ $<

lookups.tmp: $(CATALOG)/parse.awk lookups.awk $(CATALOG)/catalog.txt
	LC_ALL=C awk -f $< -f lookups.awk $(CATALOG)/catalog.txt >$@

clean:
	$(RM) $(OVERLAYS) *.tmp

.PHONY: all clean
.INTERMEDIATE: lookups.tmp
.DELETE_ON_ERROR:
