# SPDX-License-Identifier: GPL-2.0
#
# Prints the table of modules.c, with an entry for each name of each module.
# Runs after the catalog's parse.awk.

function has_color(m) {
	return module[m, "lamp"] != "" ||
	       (module[m, "led_address"] != "" && module[m, "light"] !~ /white/)
}

END {
	print "/* Generated from catalog.txt. */"
	for (m = 1; m <= modules; m++) {
		count = split(module[m, "names"], names, ",")
		for (i = 1; i <= count; i++)
			printf "{ \"%s\", \"%s\", &%s, %d, %d, %d },\n", names[i], module[m, "name"],
				chip[module[m, "chip"], "name"], columns_of(module[m, "size"]),
				rows_of(module[m, "size"]), has_color(m)
	}
}
