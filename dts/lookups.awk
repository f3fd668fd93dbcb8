# SPDX-License-Identifier: GPL-2.0
#
# Prints the catalog as macros for the overlays. Runs after the driver's catalog/parse.awk.
# Most macros are a parameter's target, with a lookup by the parameter's value:
# "property{name=value,...}".

# Each name also works in capitals.
function entries(list, value,    names, count, i, text) {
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
	return name_of(property) " = " (value ~ /^[0-9]/ ? "<" value ">;" : "\"" value "\";")
}

# A lookup can set a property, but cannot leave one out. So properties that only
# some names have go into a fragment, which those names wake and all others put
# to sleep. KIND_FRAGMENTS are the fragments, and KIND_CHOICES the targets.
function add_fragment(kind, names, list,    label, properties, count, i, text) {
	label = "properties" ++fragment_count
	count = split(list, properties, " ")
	for (i = 1; i <= count; i++)
		text = text " " as_source(properties[i])
	fragments[kind] = fragments[kind] " fragment@" 200 + fragment_count \
		" { target = <&panel>; " label ": __dormant__ {" text " }; };"
	choices[kind] = append(choices[kind],
		"<&" label ">, \"name{" entries(names, "__overlay__") ",=__dormant__}\"")
}

function add_module(m) {
	add_panel("MODULE", module[m, "names"], module[m, "chip"], module[m, "size"])
	if (module[m, "properties"] != "")
		add_fragment("MODULE", module[m, "names"], module[m, "properties"])
}

END {
	for (i = 1; i <= chips; i++)
		add_chip(i)
	for (i = 1; i <= modules; i++)
		add_module(i)

	for (i = 1; i <= macro_count; i++)
		print "#define " macros[i] " \"" target[macros[i]] "{" lookup[macros[i]] "}\""
	for (kind in fragments) {
		print "#define " kind "_FRAGMENTS" fragments[kind]
		print "#define " kind "_CHOICES " choices[kind]
	}
}
