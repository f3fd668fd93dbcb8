# SPDX-License-Identifier: GPL-2.0

s6a00xx-y += text/choose.o text/pen.o text/lines.o text/signs.o
s6a00xx-y += text/terminal.o text/unicode.o text/values.o

s6a00xx-tables := to-c.awk alphabets.txt roms.txt shapes.txt accents.txt look-alikes.txt \
		  stand-ins.txt

quiet_cmd_s6a00xx_tables = GEN     $@
      cmd_s6a00xx_tables = LC_ALL=C $(AWK) -f $(real-prereqs) > $@

$(obj)/text/tables.inc: $(addprefix $(src)/text/tables/,$(s6a00xx-tables)) FORCE
	$(call if_changed,s6a00xx_tables)

$(obj)/text/signs.o: $(obj)/text/tables.inc
CFLAGS_text/signs.o := -I$(obj)/text
targets += text/tables.inc
