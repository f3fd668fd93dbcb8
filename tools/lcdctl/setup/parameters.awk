# SPDX-License-Identifier: GPL-2.0
#
# Turns dts/README into the rows of a C table: overlay, parameter, default number.
# The overlay is "" for a parameter that all of them have, and the number is -1
# where the default is no number.

function print_row(name) {
	printf "{ \"%s\", \"%s\", %s },\n", overlay, name, number
}

$1 == "Name:" {
	overlay = $2 ~ /^s6a00xx/ ? $2 : ""
	in_parameters = 0
}

sub(/^Params: /, "        ") {
	in_parameters = 1
}

in_parameters && /^        [a-z]/ {
	number = match($0, /\(default [0-9]+\)/) ? substr($0, RSTART + 9, RLENGTH - 10) : -1
	print_row($1)

	# One entry may stand for several, as in "i2c0 to i2c6".
	if ($2 == "to" && $3 ~ /^[a-z0-9]+[0-9]$/) {
		stem = substr($3, 1, length($3) - 1)
		for (digit = substr($1, length($1)) + 1; digit <= substr($3, length($3)) + 0; digit++)
			print_row(stem digit)
	}
}
