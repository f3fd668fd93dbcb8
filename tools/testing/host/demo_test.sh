#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# "make demo", without a terminal.
#
# kernels: 6.12-arm64
# packages: python3

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/../qemu/catalog.sh"

# demo VARIABLE=VALUE...
demo() {
	env PREPARED=1 "$@" "$RIG/demo" </dev/null
}

# demo_tours LAST_ROW VARIABLE=VALUE...
demo_tours() {
	local tour

	tour=$(demo "${@:2}") || same '' "$tour"
	contains '[Hello, ' "$tour"
	contains "[$1" "$tour"
	contains 'The simulator saw no rule broken.' "$tour"
}

# So that a new chip cannot be left out.
demo_tours_each_chip_not_named_here() {
	local chips chip

	chips=$(catalog 'for (c = 1; c <= chips; c++) print chip[c, "name"]' | grep .)
	for chip in $chips; do
		grep -qw "CHIP=$chip" "$0" || demo_tours Hello "CHIP=$chip"
	done
}

demo_explains_a_bad_choice() {
	fails 'CHIP must be' demo CHIP=st7920
	fails 'SIZE must be' demo SIZE=20
	fails 'BACKPACK must be one of ywrobot' demo BACKPACK=pcf8574
	fails 'takes no BACKPACK' demo CHIP=us2066 BACKPACK=mjkdz
	fails 'are for BUS=i2c' demo SETUP=1 BUS=spi
	fails 'display-width-chars must be 1 to 16' demo CHIP=ks0074 BUS=spi SIZE=20x4
	fails 'has no SPI' demo CHIP=s6a0072 BUS=spi
}

for bus in 4bit 8bit spi i2c; do
	check demo_tours 'Fourth row ' CHIP=s6a0073 BUS=$bus
done
check demo_tours 'Fourth row ' CHIP=ks0074 BUS=spi
check demo_tours 'a@b ' CHIP=s6a0072 BUS=8bit SIZE=8x2
check demo_tours 'Fourth row ' CHIP=s6a0094 BUS=spi
check demo_tours 'Fourth row ' CHIP=s6a0094 BUS=i2c
check demo_tours 'Fourth row ' CHIP=s6a0094 BUS=4bit-80
check demo_tours 'Fourth row ' CHIP=s6a0069 BUS=i2c
check demo_tours 'Fourth row ' CHIP=s6a0069 BUS=4bit SIZE=16x4
check demo_tours 'Fourth row ' CHIP=s6a0069 BUS=i2c SIZE=40x4
check demo_tours 'Fourth row ' CHIP=ssd1803a BUS=i2c SIZE=16x4
check demo_tours 'Fourth row ' CHIP=ssd1803a BUS=spi
check demo_tours 'Fourth row ' CHIP=us2066 BUS=i2c
check demo_tours 'Fourth row ' CHIP=us2066 BUS=8bit-80
check demo_tours Gr CHIP=st7036 BUS=spi
check demo_tours 'Fourth row ' BACKPACK=adafruit
check demo_tours 'a@b ' BACKPACK=plate
check demo_tours 'a@b ' SETUP=1 BACKPACK=mjkdz SIZE=16x2
check demo_tours_each_chip_not_named_here
check demo_explains_a_bad_choice
finish
