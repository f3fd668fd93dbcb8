#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# Panels that are made by writing a name to an I2C adapter's new_device.

. "${0%/*}/tap.sh"

ADAPTER=$(echo /sys/devices/platform/board0/i2c-*)
DRIVER=/sys/bus/i2c/drivers/s6a00xx-i2c
KNOBS=/sys/class/s6a00xx/lcd0

# add NAME ADDRESS: sets $client, which goes again when the test ends.
add() {
	client=${ADAPTER##*-}-00${2#0x}
	# shellcheck disable=SC2064
	trap "echo $2 >$ADAPTER/delete_device" EXIT
	echo "$1 $2" >"$ADAPTER/new_device"
}

# By then charlcd's flash is over, and would have left a panel dark.
shows_text_and_stays_lit() {
	lcdctl print Hello
	sleep 5
	same 'Hello on' "$(lcdsim text | xargs) $(lcdsim light)"
	lcdsim check
}

# makes_a_lit_panel NAME ADDRESS CHIP BUS SIZE
makes_a_lit_panel() {
	lcdsim fit "$3 $4 $5 address=$2"
	add "$1" "$2"
	same "$3 $5" "$(cat $KNOBS/chip) $(cat $KNOBS/columns)x$(cat $KNOBS/rows)"
	shows_text_and_stays_lit
}

the_name_loads_the_driver() {
	lcdsim fit 's6a0069 backpack=mjkdz 16x2'
	add lcd1602-mjkdz 0x27
	[ ! -e $DRIVER ]
	autoload
	shows_text_and_stays_lit
}

a_module_brings_its_properties() {
	lcdsim fit 'ssd1803a i2c-native 20x4'
	add dogm204 0x3c
	same 50 "$(cat $KNOBS/contrast)"
}

the_panel_comes_back_after_rebinding_and_reloading() {
	lcdsim fit 's6a0069 backpack 20x4'
	add 2004 0x27
	echo "$client" >$DRIVER/unbind
	echo "$client" >$DRIVER/bind
	shows_text_and_stays_lit
	rmmod s6a00xx-i2c
	autoload
	shows_text_and_stays_lit
}

# a_colour_module_gets_its_leds NAME LIGHT
a_colour_module_gets_its_leds() {
	lcdsim fit "aip31068 i2c-native 16x2 light=$2"
	add "$1" 0x3e
	shows_text_and_stays_lit
	same '#ffffff' "$(lcdsim colour)"
	lcdctl light '#ff8000'
	same '#ff8000' "$(lcdsim colour)"
	lcdctl light off
	same '#000000' "$(lcdsim colour)"

	echo "$client" >$DRIVER/unbind
	same '' "$(ls /sys/class/leds)"
	echo "$client" >$DRIVER/bind
	shows_text_and_stays_lit
}

without_its_led_chip_a_colour_module_shows_text() {
	lcdsim fit 'aip31068 i2c-native 16x2'
	add grove-rgb 0x3e
	contains "cannot reach the backlight" "$(dmesg)"
	lcdctl print Hello
	same Hello "$(lcdsim text | xargs)"
}

# a_name_that_is_not_enough_says_why NAME REASON
a_name_that_is_not_enough_says_why() {
	lcdsim fit 's6a0069 backpack 16x2'
	lcdsim clear
	dmesg -c >/dev/null
	add "$1" 0x27
	contains "$1 $2" "$(dmesg)"
	[ ! -e $KNOBS ]
	same 0 "$(lcdsim count i2c_transfers)"
}

no_software_node_is_left() {
	same '' "$(ls /sys/kernel/software_nodes)"
}

check the_name_loads_the_driver
check makes_a_lit_panel lcd1602 0x3f s6a0069 backpack 16x2
for backpack in ywrobot lcm1602 mjkdz lcdxio adafruit widehk lcdplug elecfreaks mltblue; do
	check makes_a_lit_panel lcd2004-$backpack 0x21 s6a0069 backpack=$backpack 20x4
done
check makes_a_lit_panel weh2004-adafruit 0x20 ws0010 backpack=adafruit 20x4
check a_colour_module_gets_its_leds grove-rgb grove
check a_colour_module_gets_its_leds grove-rgb grove-v5
check a_colour_module_gets_its_leds waveshare-rgb waveshare-rgb
check a_colour_module_gets_its_leds dfr0464 dfrobot-v11
check a_colour_module_gets_its_leds dfr0464-v2 dfrobot-v2
check without_its_led_chip_a_colour_module_shows_text
check a_module_brings_its_properties
check the_panel_comes_back_after_rebinding_and_reloading
check a_name_that_is_not_enough_says_why hd44780 'is a chip, so the size is missing. Name the module: 0801'
check a_name_that_is_not_enough_says_why samsung,s6a0069 'is a chip, so the size is missing'
check a_name_that_is_not_enough_says_why s6a0072 'is a chip, so the size is missing. It needs a device tree'
check a_name_that_is_not_enough_says_why dogm163 'has no I2C'
check no_software_node_is_left
finish
