#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# lcdctl doctor, and who may use a panel.

. "${0%/*}/lcdctl.sh"

as_user() {
	echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
	printf 'user:x:1000:\nvideo:x:44:%s\n' "$1" >/etc/group
	su user -c "$2"
}

doctor_finds_what_keeps_the_driver_from_a_panel() {
	attach 's6a0073 4bit 20x4'
	lcdsim detach
	fails 'no overlay describes a panel' lcdctl doctor
	fails "'lcdctl doctor'" lcdctl print hello
	lcdsim attach 's6a0073 spi 20x4 display-height-chars=3'
	fails 'display-height-chars must be 1, 2 or 4' lcdctl doctor
	rmmod s6a00xx-gpio
	lcdsim attach 's6a0073 4bit 20x4'
	fails 'the module s6a00xx-gpio is not loaded' lcdctl doctor
}

doctor_knows_the_later_chips_and_i2c() {
	for panel in 's6a0069 4bit' 's6a0069 backpack' 'ssd1803a spi' 'us2066 i2c-native'; do
		attach "$panel 8x2"
		report=$(lcdctl doctor)
		contains ",${panel% *}" "$report"
		shows '0ABDHP6#|1ABDHP6#'
	done
	contains 'ok: s6a00xx-i2c drives' "$report"
	contains 'takes 0 to 255' "$report"
	rmmod s6a00xx-i2c
	fails 'the module s6a00xx-i2c is not loaded' lcdctl doctor
}

# reg moves the node, and leaves the hardware where it is.
doctor_names_the_other_i2c_address() {
	attach "s6a0069 backpack 16x2 reg=$((0x3f))"
	fails 'nothing answers at address 0x3f' lcdctl doctor
	fails 'try addr=0x27' lcdctl doctor --no-pattern
	attach "s6a0069 backpack 16x2 address=$((0x3f)) reg=$((0x27))"
	fails 'try addr=0x3f' lcdctl doctor
	attach "s6a0069 backpack 16x2 reg=$((0x3c))"
	fails 'Something answers at 0x27' lcdctl doctor
	attach "us2066 i2c-native 16x2 reg=$((0x3d))"
	fails 'try addr=0x3c' lcdctl doctor
	attach "ssd1803a i2c-native 16x4 address=$((0x3d)) reg=$((0x3c))"
	fails 'try addr=0x3d' lcdctl doctor
}

doctor_notices_an_i2c_panel_that_went_while_idle() {
	attach 's6a0069 backpack 16x2'
	lcdctl print idle
	lcdctl doctor --no-pattern
	shows idle
	lcdsim unplug
	fails 'nothing answers at address 0x27' lcdctl doctor --no-pattern
}

doctor_does_not_call_an_address_silent_that_answers() {
	attach 's6a0069 backpack 16x2 samsung,backpack-expander=mcp23008'
	fails '0x27 on I2C bus 1 answers, but' lcdctl doctor --no-pattern
}

doctor_names_a_light_that_does_not_answer() {
	attach 'aip31068 i2c-native 16x2 light=grove-v5'
	lcdctl doctor >/dev/null
	lcdsim lose-leds
	fails "the backlight's chip does not answer" lcdctl doctor
}

doctor_knows_the_plate_and_the_40x4() {
	for panel in 'plate 16x2' 'backpack=dual 40x4'; do
		attach "s6a0069 $panel"
		lcdctl doctor
		contains '1ABDHP6789' "$(lcdsim text)"
		lcdsim unplug
		fails 'nothing answers at address' lcdctl doctor
	done
}

doctor_names_a_heading_that_fits_no_panel() {
	attach 's6a0069 backpack 16x2'
	printf 'version = 1\n[lcd0]\nbacklight = on\n' >/etc/s6a00xx.conf
	report=$(lcdctl doctor)
	rm /etc/s6a00xx.conf
	contains 'line 2: [lcd0] fits no panel' "$report"
}

doctor_is_not_misled_by_a_program_that_draws() {
	local try

	attach "s6a0069 $1 16x2"
	lcdctl marquee --speed 100 'a text that is longer than a row' >/dev/null 2>&1 &
	for try in $(seq 10); do
		usleep $((try * 1300))
		lcdctl doctor >/tmp/report || same 'no problem' "$(grep -A 2 PROBLEM /tmp/report)"
	done
	kill $!
}

doctor_wakes_an_idle_panel_for_its_pattern() {
	attach 's6a0069 backpack 8x2 samsung,backlight-on'
	lcdctl set idle_timeout_ms 5000
	lcdctl doctor >/dev/null
	sleep 6
	same off "$(lcdsim light)"
	lcdctl doctor >/dev/null
	same on "$(lcdsim light)"
}

doctor_finds_what_keeps_a_user_from_the_glass() {
	attach 's6a0073 4bit 8x2'
	fails 'no permission for /dev/lcd' as_user '' 'lcdctl doctor'
	fails "join the group 'video'" as_user '' 'lcdctl print hello'
	lcdctl set power_down 1
	fails 'powered down' lcdctl doctor --no-pattern
	lcdctl set power_down 0

	sleep 100 >/dev/lcd 2>&1 &
	usleep 100000
	contains "held by sleep (process $!)" "$(lcdctl doctor)"
	kill $!
	shows '0ABDHP6#|1ABDHP6#'

	lcdsim detach
	echo early >/dev/lcd
	attach 's6a0073 4bit 8x2'
	fails 'is a plain file' lcdctl doctor
	rm /dev/lcd
}

# There is no udev here, so this does what the rule tells it to.
the_udev_rule_opens_the_knobs_to_the_group() {
	attach 's6a0073 4bit 8x2'
	as_user '' true
	sh -c "$(sed -n '/maxdepth/s|.*RUN+="\(.*\)"$|\1|p' /usr/share/s6a00xx.udev |
		sed "s|%S%p|$(realpath $KNOBS)|")"
	as_user user 'lcdctl print shared && lcdctl set reverse 1 && lcdctl set flush 1'
	shows shared
	fails 'no permission' as_user '' 'lcdctl print private'
	same 0 "$(stat -c %g $KNOBS/uevent)"
}

check doctor_finds_what_keeps_the_driver_from_a_panel
check doctor_knows_the_later_chips_and_i2c
check doctor_names_the_other_i2c_address
check doctor_notices_an_i2c_panel_that_went_while_idle
check doctor_does_not_call_an_address_silent_that_answers
check doctor_is_not_misled_by_a_program_that_draws backpack
check doctor_is_not_misled_by_a_program_that_draws backpack=adafruit
check doctor_names_a_light_that_does_not_answer
check doctor_knows_the_plate_and_the_40x4
check doctor_names_a_heading_that_fits_no_panel
check doctor_wakes_an_idle_panel_for_its_pattern
check doctor_finds_what_keeps_a_user_from_the_glass
check the_udev_rule_opens_the_knobs_to_the_group
lcdsim detach
finish
