# SPDX-License-Identifier: GPL-2.0
#
# Prints the catalog as macros for the overlays. Runs after the driver's catalog/parse.awk.
# Most macros are a parameter's target, with a lookup by the parameter's value:
# "property{name=value,...}".

# Each name also works in capitals. An entry without a name is for all others.
function entries(list, value,    names, count, i, text) {
	if (list == "")
		return "=" value

	count = split(list, names, ",")
	for (i = 1; i <= count; i++) {
		text = append(text, names[i] "=" value)
		if (toupper(names[i]) != names[i])
			text = append(text, toupper(names[i]) "=" value)
	}
	return text
}

function add(macro, property, names, value) {
	if (!(macro in lookup)) {
		macros[++macro_count] = macro
		target[macro] = property
	}
	lookup[macro] = append(lookup[macro], entries(names, value))
}

function add_panel(kind, names, c, size) {
	add(kind "_COMPATIBLE", "compatible", names, "'" chip[c, "compatible"] "'")
	add(kind "_ADDRESS", "reg:0", names, usual_address(c))
	add(kind "_WIDTH", "display-width-chars:0", names, columns_of(size))
	add(kind "_HEIGHT", "display-height-chars:0", names, rows_of(size))
}

# Of a chip's glass with that many rows.
function width_at(c, rows,    sizes, i) {
	for (i = split(chip[c, "sizes"], sizes, ","); i > 1; i--)
		if (rows_of(sizes[i]) == rows)
			break
	return columns_of(sizes[i])
}

function add_chip(c,    names) {
	names = chip[c, "names"]
	add_panel("CHIP", names, c, chip[c, "size"])
	add("CHIP_WIDTH_AT_1_ROW", "display-width-chars:0", names, width_at(c, 1))
	add("CHIP_WIDTH_AT_2_ROWS", "display-width-chars:0", names, width_at(c, 2))
}

function as_source(property,    value) {
	value = value_of(property)
	if (value == "")
		return property ";"
	if (value ~ /^[a-z]/)
		return name_of(property) " = \"" value "\";"
	gsub(/,/, " ", value)
	return name_of(property) " = <" value ">;"
}

function all_as_source(list,    properties, count, i, text) {
	count = split(list, properties, " ")
	for (i = 1; i <= count; i++)
		text = text " " as_source(properties[i])
	return text
}

# A lookup can set a property, but cannot leave one out. So properties that only
# some names have go into a fragment, which those names wake and all others put
# to sleep. Each kind of fragment gets three macros. The last two continue a
# parameter's list of targets, so they start with a comma.
#
#	KIND_FRAGMENTS		the fragments
#	KIND_CHOICES		the targets that wake one of them
#	EACH_KIND(target)	that target in each of them
function add_fragment(kind, names, node, source,    label) {
	label = "choice" ++fragment_count
	fragments[kind] = fragments[kind] " fragment@" 100 + fragment_count \
		" { target = <&" node ">; " label ": __dormant__ {" source " }; };"
	choices[kind] = choices[kind] \
		", <&" label ">, \"name{" entries(names, "__overlay__") "," entries("", "__dormant__") "}\""
	each[kind] = each[kind] ", <&" label ">, target"
}

function add_backpack(b) {
	add("BACKPACK_ADDRESS", "reg:0", backpack[b, "name"], backpack[b, "address"])
	add_fragment("BACKPACK", backpack[b, "name"], "lcd", all_as_source(backpack_properties(b)))
}

# A board is a module that comes wired to the Pi's GPIOs.
function add_board(m,    line, i) {
	for (i = split(module[m, "gpios"], line, ","); i; i--)
		line[i] = "<&gpio " line[i] " 0>"
	add_fragment("BOARD", module[m, "names"], "lcd",
		" rs-gpios = " line[1] "; enable-gpios = " line[2] ";" \
		" data-gpios = " line[3] ", " line[4] ", " line[5] ", " line[6] ";")
}

function add_spi_board(m,    line) {
	split(module[m, "spi_gpios"], line, ",")
	add_fragment("SPI_BOARD", module[m, "names"], "lcd",
		" rs-gpios = <&gpio " line[1] " 0>; reset-gpios = <&gpio " line[2] " 1>;")
}

function add_lamp(names, board, state) {
	add("MODULE_LAMP_COMPATIBLE", "compatible", names, "'pimoroni," board "-backlight'")
	add("MODULE_HAS_LAMP", "name", names, state)
}

function add_module(m,    names) {
	names = module[m, "names"]
	add_panel("MODULE", names, module[m, "chip"], module[m, "size"])
	if (module[m, "properties"] != "")
		add_fragment("MODULE", names, "panel", all_as_source(module[m, "properties"]))
	if (rows_of(module[m, "size"]) == 4 && columns_of(module[m, "size"]) + 0 > 20)
		add("MODULE_HAS_E2", "name", names, "__overlay__")
	if (module[m, "gpios"] != "")
		add_board(m)
	if (module[m, "spi_gpios"] != "")
		add_spi_board(m)
	if (module[m, "lamp"] != "")
		add_lamp(names, module[m, "lamp"], "__overlay__")
}

END {
	for (i = 1; i <= chips; i++)
		add_chip(i)
	for (i = 1; i <= backpacks; i++)
		add_backpack(i)
	for (i = 1; i <= modules; i++)
		add_module(i)
	add("MODULE_HAS_E2", "name", "", "__dormant__")
	add_lamp("", "none", "__dormant__")

	for (i = 1; i <= macro_count; i++)
		print "#define " macros[i] " \"" target[macros[i]] "{" lookup[macros[i]] "}\""
	for (i = split("BACKPACK BOARD MODULE SPI_BOARD", kinds, " "); i; i--) {
		print "#define " kinds[i] "_FRAGMENTS " fragments[kinds[i]]
		print "#define " kinds[i] "_CHOICES " choices[kinds[i]]
		print "#define EACH_" kinds[i] "(target) " each[kinds[i]]
	}
}
