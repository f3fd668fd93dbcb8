#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# The light in all its kinds: the driver's switch, and lcdctl light.

. "${0%/*}/lcdctl.sh"

PCA9633='s6a0069 backpack 16x2 rgb=0x62'

# mixes COLOUR: what the LEDs give.
mixes() {
	same "$1" "$(lcdsim colour)"
}

logged_once() {
	same 1 "$(dmesg | grep -c "$1")"
}

lit_lines() {
	lcdsim dots | grep -c '#' || true
}

a_switch_is_on_or_off() {
	local step

	attach "$1"
	for step in on:on off:off 100:on 0%:off ON:on black:off; do
		lcdctl light "${step%:*}"
		same "${step#*:}" "$(lcdsim light)"
	done
	fails 'cannot dim' lcdctl light 50
	fails 'only one colour' lcdctl light red
	same off "$(lcdsim light)"
	[ ! -e $KNOBS/dimmer ]
}

a_wrong_word_or_a_panel_without_light_is_refused() {
	local word

	attach 's6a0069 4bit 16x2'
	fails 'no light that the driver can switch' lcdctl light on
	for word in 101 -1 1e1 nan '' mauve '#12345' '#1234567' '#gg0000' ff0000 5%%; do
		fails 'light takes on, off' lcdctl light -- "$word"
	done
	fails "quotes round '#rrggbb'" lcdctl light
}

a_dimmer_keeps_its_level_while_it_is_off() {
	attach_dimmed
	lcdctl light 25
	has_duty 25
	lcdctl light off
	has_duty 0
	printf '\033[L+' >/dev/lcd
	lcdctl set flush 1
	has_duty 25
	lcdctl light 0
	has_duty 0
	lcdctl light '62,5 %'
	has_duty 62

	lcdctl light 0.01
	same 1 "$(cat $KNOBS/dimmer/brightness)"
	echo 0 >$KNOBS/dimmer/brightness
	lcdctl light on
	has_duty 100
}

an_oled_is_dimmed_by_its_contrast() {
	attach 'us2066 i2c-native 16x2'
	lcdctl print bright
	lcdctl light 20
	same '51|0|' "$(knobs contrast power_down)"
	lcdctl light off
	same 0 "$(lit_lines)"
	lcdctl light on
	[ "$(lit_lines)" -gt 0 ]

	lcdctl set idle_timeout_ms 1000
	sleep 2
	same 0 "$(lit_lines)"
	lcdctl light on
	[ "$(lit_lines)" -gt 0 ]
	same 51 "$(cat $KNOBS/contrast)"
	fails 'only one colour' lcdctl light green

	# On an LCD, contrast is no light.
	attach 'ssd1803a spi 20x4 backlight'
	fails 'cannot dim' lcdctl light 20
}

the_plate_mixes_seven_colours() {
	local step

	attach 's6a0069 plate 16x2'
	lcdctl print plate
	mixes '#ffffff'
	for step in red:ff0000 Green:00ff00 '#0000FF:0000ff' cyan:00ffff magenta:ff00ff \
		yellow:ffff00 off:000000 on:ffff00 0:000000 100:ffff00; do
		lcdctl light "${step%:*}"
		mixes "#${step#*:}"
	done
	fails 'either on or off' lcdctl light orange
	fails 'cannot dim' lcdctl light 50
	mixes '#ffff00'
	shows plate
}

a_clone_switches_its_backlight_with_the_colours() {
	attach 's6a0069 plate-clone 16x2'
	lcdctl light blue
	same 'on #0000ff' "$(lcdsim light) $(lcdsim colour)"
	lcdctl light off
	same 'off #000000' "$(lcdsim light) $(lcdsim colour)"
}

dimming_keeps_the_hue() {
	attach "$PCA9633"
	lcdctl light '#c86400'
	mixes '#c86400'
	lcdctl light 40
	mixes '#663300'
	lcdctl light 100
	mixes '#ff8000'
}

the_colour_outlasts_the_dark() {
	attach "$PCA9633"
	lcdctl light '#102030'
	printf '\033[L-' >/dev/lcd
	lcdctl set flush 1
	mixes '#000000'
	same '16 32 48|' "$(knobs backlight_color)"

	lcdctl set backlight_color '1 2 3'
	mixes '#000000'
	lcdctl light on
	mixes '#010203'

	# Likewise one that was set through the LED itself.
	echo 200 >$KNOBS/led_green/brightness
	lcdctl light off
	lcdctl set refresh 1
	lcdctl light on
	mixes '#01c803'

	lcdctl reset
	lcdctl light on
	mixes '#ffffff'
}

the_colour_outlasts_a_bus_error() {
	attach "$PCA9633"
	dmesg -c >/dev/null
	lcdsim unplug
	fails 'bus error' lcdctl print gone
	fails 'bus error' lcdctl light '#405060'
	lcdsim plug
	soon mixes '#405060'
	same 0 "$(dmesg | grep -c LEDs)"
}

a_refresh_brings_a_mixed_colour_back_after_a_power_dip() {
	attach "$PCA9633"
	lcdctl light '#ff8000'
	lcdsim dip
	mixes '#000000'
	sleep 1
	lcdctl set refresh 1
	mixes '#ff8000'
}

leds_that_fail_alone_do_not_hold_up_text() {
	local counters=/sys/kernel/debug/s6a00xx/lcd0 before

	attach "$PCA9633"
	lcdctl light red
	dmesg -c >/dev/null

	sleep 5
	lcdsim lose-leds
	fails 'bus error' lcdctl light blue
	before=$(cat $counters)
	sleep 10
	same "$before" "$(cat $counters)"

	lcdctl print 'at once'
	printf '\fat twice' >/dev/lcd
	usleep 50000
	shows 'at twice'
	logged_once cannot

	lcdsim plug
	soon mixes '#0000ff'
	# The colour shows before the last transfer has ended, and the driver speaks after it.
	soon logged_once 'LEDs are back'
}

a_bad_colour_changes_nothing() {
	local value

	attach "$PCA9633"
	lcdctl light '#010203'
	for value in '' 1 '1 2' '1 2 3 4' '0 0 0' '1,2,3' '1 2 x' '-1 2 3' '1 2 3x'; do
		fails 'not in the right form' lcdctl set -- backlight_color "$value"
	done
	for value in '256 0 0' '0 0 4294967297' '1 999999999999999 1'; do
		fails 'out of range' lcdctl set backlight_color "$value"
	done
	mixes '#010203'
}

the_panel_goes_and_comes_with_its_leds() {
	local chip driver

	attach "$PCA9633"
	chip=$(realpath $KNOBS/led_red/device)
	driver=$(realpath "$chip/driver")
	echo "${chip##*/}" >"$driver/unbind"
	[ ! -e $KNOBS ]
	echo "${chip##*/}" >"$driver/bind"
	soon lcdctl light red
	mixes '#ff0000'
}

leds_without_their_names_are_refused() {
	dmesg -c >/dev/null
	attach "$PCA9633 led-names=red"
	[ ! -e $KNOBS ]
	contains 'led-names must have red, green and blue' "$(dmesg)"
}

# There is no udev here, and the guest that has one has no PWM.
the_udev_rule_opens_the_dimmer_to_the_group() {
	attach_dimmed
	echo 'video:x:44:' >/etc/group
	sh -ec "$(sed -n 's|.*TEST=="dimmer", RUN+="\(.*\)"$|\1|p' /usr/share/s6a00xx.udev |
		sed "s|%S%p|$KNOBS|")"
	same '44 664' "$(stat -c '%g %a' $KNOBS/dimmer/brightness)"
}

check a_switch_is_on_or_off 's6a0069 backpack 16x2'
check a_switch_is_on_or_off 's6a0069 4bit 16x2 backlight-device'
check a_wrong_word_or_a_panel_without_light_is_refused
check an_oled_is_dimmed_by_its_contrast
check the_plate_mixes_seven_colours
check a_clone_switches_its_backlight_with_the_colours
check dimming_keeps_the_hue
check the_colour_outlasts_the_dark
check the_colour_outlasts_a_bus_error
check a_refresh_brings_a_mixed_colour_back_after_a_power_dip
check leds_that_fail_alone_do_not_hold_up_text
check a_bad_colour_changes_nothing
check the_panel_goes_and_comes_with_its_leds
check leds_without_their_names_are_refused
check a_dimmer_keeps_its_level_while_it_is_off
check the_udev_rule_opens_the_dimmer_to_the_group
finish
