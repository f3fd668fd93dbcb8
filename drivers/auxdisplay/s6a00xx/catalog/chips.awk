# SPDX-License-Identifier: GPL-2.0
#
# Prints what catalog.h describes. Runs after parse.awk.

END {
	for (c = 1; c <= chips; c++) {
		name = chip[c, "name"]
		symbol = "s6a00xx_" name
		declarations = declarations "extern const struct s6a00xx_chip " symbol ";\n"
		pointers = pointers " \\\n\t&" symbol ","
		of_ids = of_ids " \\\n\t{ .compatible = \"" chip[c, "compatible"] "\", .data = &" symbol " },"
		spi_ids = spi_ids " \\\n\t{ \"" name "\", (kernel_ulong_t)&" symbol " },"
	}

	print "/* Generated from catalog.txt. */"
	print declarations
	print "#define S6A00XX_CHIPS" pointers "\n"
	print "#define S6A00XX_OF_IDS" of_ids "\n"
	print "#define S6A00XX_SPI_IDS" spi_ids
}
