# SPDX-License-Identifier: GPL-2.0
#
# Prints the tables of bus/i2c-names.c: all that can be written to new_device.
# Runs after parse.awk.

# Prints the definition of an array, and returns its name.
function define_array(type, elements) {
	print "static const " type " array" ++arrays "[] = {\n" elements "\n};\n"
	return "array" arrays
}

function as_entry(property,    name, value) {
	name = "\"" name_of(property) "\""
	value = value_of(property)
	if (value == "")
		return "PROPERTY_ENTRY_BOOL(" name ")"
	if (value ~ /^[a-z]/)
		return "PROPERTY_ENTRY_STRING(" name ", \"" value "\")"
	if (value ~ /,/)
		return "PROPERTY_ENTRY_U32_ARRAY(" name ", " define_array("u32", "\t" value) ")"
	return "PROPERTY_ENTRY_U32(" name ", " value ")"
}

function define_properties(list,    properties, count, i, text) {
	count = split(list, properties, " ")
	for (i = 1; i <= count; i++)
		text = text "\t" as_entry(properties[i]) ",\n"
	return define_array("struct property_entry", text "\t{ }")
}

# Adds an I2C id for each name in list. It stands for the newest entry of modules[], behind
# backpack number b, or behind none if b is 0.
function add_ids(list, b,    names, count, i, name) {
	count = split(list, names, ",")
	for (i = 1; i <= count; i++) {
		name = names[i] (b ? "-" backpack[b, "name"] : "")
		if (length(name) > LONGEST_NAME || name in listed) {
			print "catalog.txt: " name " is too long for I2C, or taken" >"/dev/stderr"
			exit 1
		}
		listed[name] = 1
		ids = ids "\t{ \"" name "\", NAME_DATA(" entries - 1 ", " b ") },\n"
	}
}

function add_entry(names, fields) {
	table = table "\t{ " fields " },\n"
	entries++
	add_ids(names, 0)
}

function add_refusal(names, why) {
	add_entry(names, ".refusal = \"" why "\"")
}

function is_on_i2c(m) {
	return has(module[m, "buses"], "i2c") || has(module[m, "buses"], "backpack")
}

function add_chip(c,    m, names) {
	for (m = 1; m <= modules; m++)
		if (module[m, "chip"] == c && is_on_i2c(m))
			names = names " " module[m, "name"]
	add_refusal(chip[c, "names"], "is a chip, so the size is missing. " \
		(names != "" ? "Name the module:" names : "It needs a device tree node"))
}

function add_module(m,    properties, fields, b) {
	properties = "display-width-chars=" columns_of(module[m, "size"]) \
		" display-height-chars=" rows_of(module[m, "size"]) module[m, "properties"]
	if (index(properties " ", " samsung,backlight-on ") == 0)
		properties = properties " samsung,backlight-on"

	fields = ".chip = &s6a00xx_" chip[module[m, "chip"], "name"] \
		", .properties = " define_properties(properties)
	add_entry(module[m, "names"], fields)

	for (b = 1; b <= backpacks && has(module[m, "buses"], "backpack"); b++)
		add_ids(module[m, "names"], b)
}

END {
	LONGEST_NAME = 19	# I2C_NAME_SIZE, without the NUL

	print "/* Generated from catalog.txt. */"
	for (i = 1; i <= chips; i++)
		add_chip(i)
	for (i = 1; i <= modules; i++)
		if (is_on_i2c(i))
			add_module(i)
		else
			add_refusal(module[i, "names"], "has no I2C. It needs a device tree node")

	pin_maps = "\t" define_properties("") ",\n"
	for (i = 1; i <= backpacks; i++)
		pin_maps = pin_maps "\t" define_properties(backpack_properties(i)) ",\n"

	print "static const struct named_module modules[] = {\n" table "};\n"
	print "static const struct property_entry * const backpacks[] = {\n" pin_maps "};\n"
	print "const struct i2c_device_id s6a00xx_i2c_ids[] = {\n" ids "\t{ }\n};"
}
