# SPDX-License-Identifier: GPL-2.0
#
# Prints the catalog's modules as a table for the manual. It runs after the catalog's parse.awk.

function spaced(list) {
	gsub(/,/, ", ", list)
	return list
}

function print_row(a, b, c, d, e) {
	printf "   * - %s\n     - %s\n     - %s\n     - %s\n     - %s\n", a, b, c, d, e
}

END {
	if (refused)
		exit 1
	print ".. list-table::\n   :header-rows: 1\n"
	print_row("``module=``", "Sold as", "Size", "Chip", "Buses")
	for (m = 1; m <= modules; m++)
		print_row("``" spaced(module[m, "names"]) "``", module[m, "sold_as"], module[m, "size"],
			  chip[module[m, "chip"], "name"], spaced(module[m, "buses"]))
}
