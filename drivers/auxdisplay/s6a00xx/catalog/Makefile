# SPDX-License-Identifier: GPL-2.0
# Included after every object is listed, since any of them may include catalog.h.

quiet_cmd_s6a00xx_catalog = GEN     $@
      cmd_s6a00xx_catalog = LC_ALL=C $(AWK) -f $< -f $(word 2,$^) $(word 3,$^) > $@

$(obj)/catalog/%.inc: $(addprefix $(src)/catalog/,parse.awk %.awk catalog.txt) FORCE
	$(call if_changed,s6a00xx_catalog)

s6a00xx-objects := $(s6a00xx-y) $(s6a00xx-gpio-y) $(s6a00xx-i2c-y) $(s6a00xx-spi-y)

$(addprefix $(obj)/,$(s6a00xx-objects)): $(obj)/catalog/chips.inc
$(obj)/bus/i2c-names.o: $(obj)/catalog/i2c-names.inc
ccflags-y += -I$(obj)/catalog
targets += catalog/chips.inc catalog/i2c-names.inc
