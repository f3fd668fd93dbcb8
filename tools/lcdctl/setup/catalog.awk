# SPDX-License-Identifier: GPL-2.0
#
# Prints the tables that catalog.h declares. Runs after the driver's catalog/parse.awk.

function bus_flags(list) {
	gsub(/-/, "_", list)
	gsub(/,/, " | CATALOG_", list)
	return "CATALOG_" toupper(list)
}

function print_chip(c) {
	printf "\t{ \"%s\", \"%s\", \"%s\", %s, { %s }, %s, %d, %d },\n", chip[c, "name"],
		chip[c, "names"], chip[c, "compatible"], bus_flags(chip[c, "buses"]),
		append(chip[c, "addresses"], 0), chip[c, "id"] == "" ? 0 : chip[c, "id"],
		columns_of(chip[c, "size"]), rows_of(chip[c, "size"])
}

function print_backpack(b) {
	printf "\t{ \"%s\", \"%s\", CATALOG_%s, %s, %d, %s, %d, %d, { %d, %d, %d, %d }, %d },\n",
		backpack[b, "name"], backpack[b, "sold_as"], toupper(backpack[b, "expander"]),
		backpack[b, "address"], backpack[b, "RS"],
		backpack[b, "RW"] == "" ? "CATALOG_NO_PIN" : backpack[b, "RW"],
		backpack[b, "E"], backpack[b, "BL"], backpack[b, "D4"], backpack[b, "D5"],
		backpack[b, "D6"], backpack[b, "D7"], backpack[b, "active_low"]
}

# The plate has an overlay of its own, and is not in catalog.txt. Its pins are the driver's
# defaults for an MCP23017: RS, R/W, E, no second E, the light, and D4 to D7.
function print_plate(    line, p) {
	while (!sub(/.*&s6a00xx_mcp23017, [{] /, "", line))
		if ((getline line <wiring_source) <= 0)
			refuse(wiring_source " has no pins for the plate")
	split(line, p, /, /)
	printf "\t{ \"plate\", \"Adafruit RGB plate\", CATALOG_MCP23017, 0x20, %d, %d, %d, %d, " \
		"{ %d, %d, %d, %d }, 0 },\n", p[1], p[2], p[3], p[5], p[6], p[7], p[8], p[9]
}

function print_wiring(w,    p) {
	printf "\t{ \"%s\", (const struct catalog_pin[]){\n", wiring[w, "parameters"]
	for (p = 1; p <= wiring[w, "pins"]; p++)
		printf "\t\t{ \"%s\", \"%s\", \"%s\" },\n", wiring[w, p, "number"],
			wiring[w, p, "name"], wiring[w, p, "goes_to"]
	print "\t\t{ 0 }\n\t} },"
}

function wiring_of(m, overlay,    w) {
	for (w = 1; w <= wirings; w++)
		if (wiring[w, "family"] == module[m, "wiring"] && wiring[w, "overlay"] == overlay)
			return "&wirings[" w - 1 "]"
	return "NULL"
}

function gpios_of(m,    n) {
	if (!split(module[m, "gpios"], n, ","))
		return "NULL"
	return sprintf("\"pin_rs=%d,pin_en=%d,pin_d4=%d,pin_d5=%d,pin_d6=%d,pin_d7=%d\"",
		n[1], n[2], n[3], n[4], n[5], n[6])
}

function print_module(m) {
	printf "\t{ \"%s\", \"%s\", \"%s\", &catalog_chips[%d], %s, %d, %d, %s, %s, %s, %s, %d },\n",
		module[m, "name"], module[m, "names"], module[m, "sold_as"], module[m, "chip"] - 1,
		bus_flags(module[m, "buses"]), columns_of(module[m, "size"]),
		rows_of(module[m, "size"]), module[m, "led_address"] == "" ? 0 : module[m, "led_address"],
		wiring_of(m, "gpio"), wiring_of(m, "spi"), gpios_of(m), module[m, "spi_gpios"] != ""
}

END {
	print "/* Generated from catalog.txt. */"
	print "const struct catalog_chip catalog_chips[] = {"
	for (i = 1; i <= chips; i++)
		print_chip(i)
	print "\t{ 0 }\n};\n\nconst struct catalog_backpack catalog_backpacks[] = {"
	for (i = 1; i <= backpacks; i++)
		print_backpack(i)
	print_plate()
	print "\t{ 0 }\n};\n\nstatic const struct catalog_wiring wirings[] = {"
	for (i = 1; i <= wirings; i++)
		print_wiring(i)
	print "};\n\nconst struct catalog_module catalog_modules[] = {"
	for (i = 1; i <= modules; i++)
		print_module(i)
	print "\t{ 0 }\n};"
}
