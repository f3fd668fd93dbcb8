# SPDX-License-Identifier: GPL-2.0
# The tables of the virtual panel, made from the driver's. ../lib.mk includes this.

goal_before_virtual := $(.DEFAULT_GOAL)

# For s6a00xx-tables, the files in their order.
include $(DRIVER)/text/Makefile

LIB_GENERATED += $(O)/tables.inc $(O)/virtual-modules.inc
LIB_INPUTS += $(LIB_GENERATED) $(DRIVER)/light/switch.h \
	$(wildcard $(addprefix $(DRIVER)/,text/*.c screen/*.[ch] stream/*.[ch]))
LIB_FLAGS += -iquote $(O)

$(O)/tables.inc: $(addprefix $(DRIVER)/text/tables/,$(s6a00xx-tables))
	mkdir -p $(O)
	LC_ALL=C awk -f $^ >$@

$(O)/virtual-modules.inc: $(DRIVER)/catalog/parse.awk $(LIB)/virtual/modules.awk \
			  $(DRIVER)/catalog/catalog.txt
	mkdir -p $(O)
	LC_ALL=C awk -f $< -f $(word 2,$^) $(word 3,$^) >$@

.DEFAULT_GOAL := $(goal_before_virtual)
