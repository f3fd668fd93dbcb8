# SPDX-License-Identifier: GPL-2.0
#
# Reads catalog.txt, and refuses a line that is wrong. A second script then
# prints what it needs in its END block:
#
#	awk -f parse.awk -f SCRIPT catalog.txt
#
# chips, backpacks, wirings and modules count the entries. Each has an array
# such as chip[NUMBER, FIELD], numbered from 1. A list is a string with commas.

function refuse(why) {
	print FILENAME ":" entry_line ": " why >"/dev/stderr"
	refused = 1
	exit 1
}

function has(list, word) {
	return index("," list ",", "," word ",") > 0
}

function append(list, word) {
	return list == "" ? word : list "," word
}

function first(list) {
	sub(/,.*/, "", list)
	return list
}

function expect_fields(count) {
	if (NF != count)
		refuse("a " $1 " has " count " fields, not " NF)
}

# Returns the list, if each of its words matches the pattern.
function checked(list, pattern, what) {
	if (list !~ "^(" pattern ")(,(" pattern "))*$")
		refuse("bad " what ": " list)
	return list
}

function checked_word(word, pattern, what) {
	if (word !~ "^(" pattern ")$")
		refuse("bad " what ": " word)
	return word
}

# The I2C id table has chips and modules side by side, so no two may share a name.
function new_names(list,    names, count, i) {
	count = split(checked(list, NAME, "name"), names, ",")
	for (i = 1; i <= count; i++) {
		if (names[i] in taken)
			refuse("the name " names[i] " is taken")
		taken[names[i]] = 1
	}
	return list
}

function columns_of(size) {
	return substr(size, 1, index(size, "x") - 1)
}

function rows_of(size) {
	return substr(size, index(size, "x") + 1)
}

# A module's property is the word NAME or NAME=VALUE. A flag has the value "".
function name_of(word) {
	sub(/=.*/, "", word)
	return word
}

function value_of(word) {
	return substr(word, length(name_of(word)) + 2)
}

# Takes the text in quotes off the end of the entry, and returns it.
function take_description(    text) {
	if (!match($0, /"[^"\\]+"[ \t]*$/))
		refuse("a " $1 " ends with what it is sold as, in quotes")
	text = substr($0, RSTART + 1)
	$0 = substr($0, 1, RSTART - 1)
	return substr(text, 1, index(text, "\"") - 1)
}

function read_chip(    c) {
	c = ++chips
	if (NF == 7)
		chip[c, "id"] = value_of(checked_word($7, "id=0x[0-9a-f][0-9a-f]", "id"))
	else
		expect_fields(6)
	chip[c, "names"] = new_names($2)
	chip[c, "name"] = checked_word(first($2), "[a-z][a-z0-9]*", "name")
	chip[c, "compatible"] = checked_word($3, NAME, "vendor") "," first($2)
	chip[c, "buses"] = checked($4, BUS, "bus")
	if (has($4, "i2c") && has($4, "backpack"))
		refuse("a chip with I2C of its own takes no backpack")
	if (has($4, "i2c") != ($5 != "-"))
		refuse("a chip has addresses if it has i2c, and only then")
	chip[c, "addresses"] = $5 == "-" ? "" : checked($5, ADDRESS, "address")
	chip[c, "sizes"] = checked($6, SIZE, "size")
	chip[c, "size"] = first($6)
	chip_number[first($2)] = c
}

# backpack[NUMBER, SIGNAL] is the signal's pin, or "" if R/W is not wired.
function read_backpack(    b, pin, signal, signals, i) {
	b = ++backpacks
	backpack[b, "sold_as"] = take_description()
	expect_fields(13)
	backpack[b, "name"] = backpack[b, "names"] = new_names(checked_word($2, NAME, "name"))
	backpack[b, "expander"] = checked_word($3, "pcf8574|mcp23008", "expander")
	backpack[b, "address"] = checked_word($4, ADDRESS, "address")
	backpack[b, "active_low"] = checked_word($13, "high|low", "level") == "low"
	for (pin = 0; pin < 8; pin++) {
		signal = checked_word($(5 + pin), "RS|RW|E|BL|D[4-7]|-", "signal")
		if (signal != "-" && (b, signal) in backpack)
			refuse(signal " is on two pins")
		backpack[b, signal] = pin ""
	}

	split("RS E BL D4 D5 D6 D7" ($3 == "pcf8574" ? " RW" : ""), signals, " ")
	for (i in signals)
		if (!((b, signals[i]) in backpack))
			refuse(signals[i] " is on no pin")
}

function read_wiring(    w) {
	expect_fields(4)
	if (has(overlays_of[$2], $3))
		refuse($2 " already has a wiring for " $3)
	w = ++wirings
	wiring[w, "family"] = checked_word($2, NAME, "name")
	wiring[w, "overlay"] = checked_word($3, "gpio|spi", "overlay")
	wiring[w, "parameters"] = $4 == "-" ? "" : checked($4, "[a-z0-9_]+(=[a-z0-9-]+)?", "parameter")
	overlays_of[$2] = append(overlays_of[$2], $3)
}

# wiring[NUMBER, PIN, FIELD], where PIN counts from 1 to wiring[NUMBER, "pins"].
function read_pin(    p, i) {
	if (previous != "wiring" && previous != "pin")
		refuse("a pin must follow its wiring")
	if (NF < 4 || /["\\]/)
		refuse("a pin has a number, a name and where it goes, without quotes")
	p = ++wiring[wirings, "pins"]
	wiring[wirings, p, "number"] = checked($2, "-|[0-9]+(-[0-9]+)?", "pin number")
	wiring[wirings, p, "name"] = $3
	wiring[wirings, p, "goes_to"] = $4
	for (i = 5; i <= NF; i++)
		wiring[wirings, p, "goes_to"] = wiring[wirings, p, "goes_to"] " " $i
}

function read_module_buses(m, list,    buses, i) {
	split(checked(list, BUS, "bus"), buses, ",")
	for (i in buses)
		if (!has(chip[module[m, "chip"], "buses"], buses[i]))
			refuse("the chip has no bus " buses[i])
	module[m, "buses"] = list
}

# module[NUMBER, "properties"] is separated by spaces, since a property's name has a comma.
function read_module_word(m, word,    name, value, parts) {
	name = name_of(word)
	value = value_of(word)
	if ((m, name) in given)
		refuse(name " is given twice")
	given[m, name] = 1

	if (name == "buses") {
		read_module_buses(m, value)
	} else if (name == "wiring") {
		if (!(value in overlays_of))
			refuse("no wiring is called " value)
		module[m, "wiring"] = value
	} else if (name == "gpios") {
		if (split(checked(value, GPIO, "GPIO"), parts, ",") != 6)
			refuse("gpios are six: RS, E and D4 to D7")
		module[m, "gpios"] = value
	} else if (name == "spi-gpios") {
		if (split(checked(value, GPIO, "GPIO"), parts, ",") != 2)
			refuse("spi-gpios are two: RS and reset")
		module[m, "spi_gpios"] = value
	} else if (name == "lamp") {
		module[m, "lamp"] = checked_word(value, "dot3k|dothat", "lamp")
	} else if (name == "leds") {
		split(checked_word(value, NAME "@" ADDRESS, "light"), parts, "@")
		module[m, "light"] = parts[1]
		module[m, "led_address"] = parts[2]
		module[m, "properties"] = module[m, "properties"] " samsung,backlight-kind=" parts[1]
	} else {
		checked_word(word, "[a-z]+," NAME "(=(0|[1-9][0-9]*|[a-z][a-z0-9-]*))?", "property")
		module[m, "properties"] = module[m, "properties"] " " word
	}
}

function read_module(    m, c, i) {
	m = ++modules
	module[m, "sold_as"] = take_description()
	if (!($3 in chip_number))
		refuse("no chip is called " $3)
	c = chip_number[$3]
	module[m, "names"] = new_names($2)
	module[m, "name"] = first($2)
	module[m, "chip"] = c
	module[m, "size"] = checked_word($4, SIZE, "size")
	module[m, "buses"] = chip[c, "buses"]
	for (i = 5; i <= NF; i++)
		read_module_word(m, $i)
}

function read_entry() {
	$0 = entry
	if ($1 == "chip")
		read_chip()
	else if ($1 == "backpack")
		read_backpack()
	else if ($1 == "wiring")
		read_wiring()
	else if ($1 == "pin")
		read_pin()
	else if ($1 == "module")
		read_module()
	else
		refuse("no kind of entry is called " $1)
	previous = $1
}

# Where a chip answers on I2C unless told otherwise, by itself or behind a backpack.
function usual_address(c) {
	return chip[c, "addresses"] != "" ? first(chip[c, "addresses"]) : backpack[1, "address"]
}

# Returns a backpack's properties in the form of a module's. Commas separate an array's numbers.
function backpack_properties(b,    prefix, list) {
	prefix = " samsung,backpack-"
	list = prefix "rs-pin=" backpack[b, "RS"] prefix "enable-pin=" backpack[b, "E"] \
		prefix "backlight-pin=" backpack[b, "BL"] prefix "data-pins=" backpack[b, "D4"] \
		"," backpack[b, "D5"] "," backpack[b, "D6"] "," backpack[b, "D7"]
	if (backpack[b, "RW"] != "")
		list = list prefix "rw-pin=" backpack[b, "RW"]
	if (backpack[b, "active_low"])
		list = list prefix "backlight-active-low"
	return list prefix "expander=" backpack[b, "expander"]
}

BEGIN {
	NAME = "[a-z0-9][a-z0-9-]*"
	BUS = "gpio|backpack|i2c|spi|spi-rs"
	ADDRESS = "0x[0-7][0-9a-f]"
	GPIO = "1?[0-9]|2[0-7]"
	SIZE = "[1-9][0-9]?x[1-4]"
}

/^#/ || !NF {
	next
}

/^[ \t]/ && entry != "" {
	entry = entry $0
	next
}

{
	line = $0
	if (entry != "")
		read_entry()
	entry = line
	entry_line = FNR
}

# After a refusal, the second script's END block must not run.
END {
	if (refused)
		exit 1
	read_entry()
}
