#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# The table of chips, modules and backpacks: its parser, and all that cannot be generated from it.

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/overlays.sh"

MANUAL=$TOP/Documentation/admin-guide/auxdisplay/s6a00xx

# refuses REASON LINE...: the last line is named, and nothing is generated.
refuses() {
	local table=$SCRATCH/table.txt

	{ cat "$CATALOG/catalog.txt" && printf '%s\n' "${@:2}"; } >"$table"
	TABLE=$table fails "table.txt:$(wc -l <"$table"): $1" catalog ''
	same '' "$(TABLE=$table catalog 'print "generated"' 2>/dev/null)"
}

the_parser_refuses_a_bad_line() {
	refuses 'no kind of entry is called modul' 'modul x1 s6a0069 16x2 "x"'
	refuses 'a chip has 6 fields, not 5' 'chip x1 acme gpio 16x2'
	refuses 'the name ks0066 is taken' 'chip x1,ks0066 acme gpio - 16x2'
	refuses 'bad name: X1' 'chip X1 acme gpio - 16x2'
	refuses 'bad bus: gpio,usb' 'chip x1 acme gpio,usb - 16x2'
	refuses 'a chip has addresses if it has i2c' 'chip x1 acme i2c - 16x2'
	refuses 'a chip with I2C of its own takes no backpack' 'chip x1 acme i2c,backpack 0x3c 16x2'
	refuses 'bad address: 0x80' 'chip x1 acme i2c 0x80 16x2'
	refuses 'bad size: 16x5' 'chip x1 acme gpio - 16x5'
	refuses 'bad id: 0x1a' 'chip x1 acme i2c 0x3c 16x2 0x1a'
	refuses 'bad expander: pca9555' 'backpack x1 pca9555 0x27 RS RW E BL D4 D5 D6 D7 high "x"'
	refuses 'D4 is on two pins' 'backpack x1 pcf8574 0x27 RS RW E BL D4 D4 D6 D7 high "x"'
	refuses 'RW is on no pin' 'backpack x1 pcf8574 0x27 RS - E BL D4 D5 D6 D7 high "x"'
	refuses 'bad level: on' 'backpack x1 pcf8574 0x27 RS RW E BL D4 D5 D6 D7 on "x"'
	refuses 'dogs already has a wiring for spi' 'wiring dogs spi -'
	refuses 'a pin must follow its wiring' 'pin 1 VSS ground'
	refuses 'a pin has a number, a name and where it goes' 'wiring x1 spi -' 'pin 1 VSS'
	refuses 'a module ends with what it is sold as' 'module x1 s6a0069 16x2'
	refuses 'no chip is called s6a0070' 'module x1 s6a0070 16x2 "x"'
	refuses 'bad size' 'module x1 s6a0069 "x"'
	refuses 'the chip has no bus spi' 'module x1 s6a0069 16x2 buses=spi "x"'
	refuses 'no wiring is called x2' 'module x1 s6a0069 16x2 wiring=x2 "x"'
	refuses 'bad property: contrast=3' 'module x1 us2066 16x2 contrast=3 "x"'
	refuses 'gpios are six' 'module x1 s6a0069 16x2 gpios=1,2,3 "x"'
	refuses 'bad GPIO' 'module x1 s6a0069 16x2 gpios=1,2,3,4,5,28 "x"'
	refuses 'bad light' 'module x1 s6a0069 16x2 leds=grove "x"'
	refuses 'acme,bias is given twice' 'module x1 us2066 16x2 acme,bias=3 acme,bias=4 "x"'
}

a_name_too_long_for_new_device_is_refused() {
	fails 'lcd160200-elecfreaks is too long' awk -f "$CATALOG/parse.awk" -f "$CATALOG/i2c-names.awk" \
		"$CATALOG/catalog.txt" <(echo 'module lcd160200 s6a0069 16x2 "x"')
}

# same_list EXPECTED SEEN: two empty lists prove nothing.
same_list() {
	contains "$1" "$2"
	same "$1" "$2"
}

# each_chip FIELD
each_chip() {
	catalog "for (c = 1; c <= chips; c++) print chip[c, \"$1\"]" | sort
}

the_chips_are_those_that_the_driver_builds() {
	local files

	mapfile -t files < <(grep -oP 'chips/[\w-]+(?=\.o)' "$TOP/$DRIVER/chips/Makefile" | sed 's/$/.c/')
	same_list "$(each_chip name)" "$(cd "$TOP/$DRIVER" &&
		grep -ohP '^const struct s6a00xx_chip s6a00xx_\K\w+' "${files[@]}" | sort)"
}

the_chips_are_those_of_the_bindings() {
	same_list "$(each_chip compatible)" "$(sed -n '/^  compatible:/,/^$/p' \
		"$TOP"/Documentation/devicetree/bindings/auxdisplay/*.yaml |
		grep -oE '[a-z]+,[a-z0-9]+$' | sort -u)"
}

# are_all_in TEXT WORD...
are_all_in() {
	local word missing=''

	(($# > 1)) || same 'some words to look for' none
	for word in "${@:2}"; do
		grep -qiwF -- "$word" <<<"$1" || missing+=" $word"
	done
	same '' "$missing"
}

# shellcheck disable=SC2046
every_chip_has_a_model_in_the_simulator() {
	are_all_in "$(cat "$TOP"/tools/testing/lcdsim/user/*.[ch])" $(each_chip compatible)
}

# shellcheck disable=SC2046
every_chip_has_a_row_in_the_manual() {
	are_all_in "$(grep -E '^\w.*  (parallel|I2C)' "$MANUAL/chips.rst")" $(each_chip name)
}

# shellcheck disable=SC2046
the_readme_lists_every_name() {
	local kind

	for kind in chip backpack module; do
		are_all_in "$(sed -n '/^Modules/,/^Name:/p' "$TOP/dts/README")" \
			$(names_of $kind | sed -E 's/^lcd([0-9])/\1/')
	done
}

# Some row of the manual's tables starts with the pin's number, and has its name and its GPIO.
the_manual_wires_each_gpio_as_lcdctl_says() {
	local pins number name gpio

	pins=$(catalog 'for (w = 1; w <= wirings; w++) for (p = 1; p <= wiring[w, "pins"]; p++)
		print wiring[w, p, "number"], wiring[w, p, "name"], wiring[w, p, "goes_to"]' | grep ' GPIO[0-9]*$')
	while read -r number name gpio; do
		grep -qE "^$number +(\S+ )?$name\b.* $gpio \(" "$MANUAL/wiring.rst" || same "$number $name $gpio" ''
	done <<<"$pins"
}

# shellcheck disable=SC2016
the_manual_has_each_backpack_s_pins() {
	same_list "$(awk '$1 == "backpack" { $1 = $3 = $4 = ""; print }' "$CATALOG/catalog.txt" | xargs -L 1)" \
		"$(sed -En 's/^``([a-z0-9]+)``(( +\S+){8} +(high|low)) .*/\1\2/p' "$MANUAL/wiring.rst" |
			sed 's|R/W|RW|; s/\\-/-/g' | xargs -L 1)"
}

check the_parser_refuses_a_bad_line
check a_name_too_long_for_new_device_is_refused
check the_chips_are_those_that_the_driver_builds
check the_chips_are_those_of_the_bindings
check every_chip_has_a_model_in_the_simulator
check every_chip_has_a_row_in_the_manual
check the_readme_lists_every_name
check the_manual_wires_each_gpio_as_lcdctl_says
check the_manual_has_each_backpack_s_pins
finish
