#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# lcdctl save, restore and reset on the driver. host/settings_test.sh tries the file's format.

. "${0%/*}/lcdctl.sh"

FILE=/etc/s6a00xx.conf

start() {
	rm -f $FILE
	attach "$1"
}

saved() {
	sed '1,/^\[/d' $FILE | tr '\n' '|'
}

# There is no udev here to restore the settings.
rebind() {
	local device driver

	device=$(realpath $KNOBS/device)
	driver=$(realpath "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
	echo "${device##*/}" >"$driver/bind"
	lcdctl restore
}

the_defaults_are_what_reset_gives() {
	local name

	start "$1"
	lcdctl reset
	for name in "$KNOBS"/defaults/*; do
		same "$(cat "$KNOBS/${name##*/}")" "$(cat "$name")"
	done

	lcdctl print 'no setting'
	echo '#' | lcdctl glyph 0
	[ ! -e $KNOBS/icons ] || lcdctl set icons 1
	contains 'none is saved' "$(lcdctl save)"
	[ ! -e $FILE ]
}

settings_come_back_after_a_rebind_and_a_reset() {
	local names='backlight character_rom charset font_width idle_timeout_ms shift_rows'
	local wanted='1|hd44780-a02|raw|6|90000||'

	start 's6a0073 spi 20x4 backlight'
	lcdctl light on
	lcdctl set character_rom hd44780-a02
	lcdctl set charset raw
	lcdctl set font_width 6
	lcdctl set idle_timeout_ms 90000
	lcdctl set shift_rows ''
	contains '[board1/cs0]' "$(lcdctl save)"
	same "$names" "$(saved | tr '|' '\n' | cut -d' ' -f1 | xargs)"

	rebind
	sleep 5
	# shellcheck disable=SC2086
	same "$wanted on" "$(knobs $names) $(lcdsim light)"

	lcdctl set charset hd44780
	lcdctl set reverse on
	lcdctl print gone
	lcdctl reset
	# shellcheck disable=SC2086
	same "${wanted}0|" "$(knobs $names reverse)"
	shows ''
}

settings_follow_the_place_and_not_the_number() {
	start 'us2066 i2c-native 16x2'
	BOARD=2 lcdsim attach 'us2066 i2c-native 16x2 address=0x3d i2c-board=1'
	lcdctl -p 0 light 20
	lcdctl -p 1 light 40
	lcdctl -p 0 save
	lcdctl -p 1 save

	lcdsim detach
	BOARD=2 lcdsim detach
	BOARD=2 lcdsim attach 'us2066 i2c-native 16x2 address=0x3d i2c-board=1'
	lcdsim attach 'us2066 i2c-native 16x2'
	lcdctl -p 0 restore
	lcdctl -p 1 restore
	same '102 51' "$(lcdctl -p 0 get contrast) $(lcdctl -p 1 get contrast)"
}

the_colour_is_saved_while_the_light_sleeps() {
	start 's6a0069 backpack 16x2 rgb=0x62'
	lcdctl light '#123456'
	lcdctl set idle_timeout_ms 1000
	sleep 2
	same '#000000' "$(lcdsim colour)"
	lcdctl save
	same 'backlight = 1|backlight_color = 18 52 86|idle_timeout_ms = 1000|' "$(saved)"

	rebind
	same '#123456' "$(lcdsim colour)"
}

a_running_marquee_is_no_setting() {
	start 's6a0073 4bit 16x2'
	lcdctl marquee 'a text that is longer than the row' &
	soon grep -q '[1-9]' $KNOBS/scroll_dots
	lcdctl set reverse on
	lcdctl save
	kill $!
	wait
	same 'reverse = 1|' "$(saved)"
}

the_last_words_and_turns_are_saved_and_a_flash_is_not() {
	start 's6a0073 spi 20x4 backlight'
	lcdctl light off
	lcdctl set shutdown_text 'Safe to\nUnplug'
	lcdctl set turn_ms 2500
	printf '\033[L*' >/dev/lcd0
	same '1|' "$(knobs backlight)"
	lcdctl save
	same 'shutdown_text = "Safe to\nUnplug"|turn_ms = 2500|' "$(saved)"
	rebind
	same 'Safe to\nUnplug|2500|' "$(knobs shutdown_text turn_ms)"
}

a_plate_keeps_the_heading_that_released_files_have() {
	start 's6a0069 plate 16x2'
	lcdctl set turn_ms 2500
	contains "under [$(basename "$(realpath $KNOBS/device/of_node)")]" "$(lcdctl save)"
}

a_refused_value_is_named_and_the_rest_apply() {
	start 'us2066 i2c-native 16x2'
	lcdctl set reverse on
	lcdctl save
	sed -i '/^\[/a contrast = 256\ncharset = klingon\nfade_interval = "1 # slow"\nidle_timeout_ms = yes' $FILE
	lcdctl reset 2>/tmp/messages && return 1
	contains 'line 5: contrast = 256: the value is out of range' "$(cat /tmp/messages)"
	contains 'line 6: charset = klingon: the value is not in' "$(cat /tmp/messages)"
	contains 'line 7: fade_interval' "$(cat /tmp/messages)"
	contains 'line 8: idle_timeout_ms = yes: the value is not in' "$(cat /tmp/messages)"
	same '1|0|' "$(knobs reverse idle_timeout_ms)"
}

a_missing_panel_gets_its_settings_when_it_is_back() {
	start 'us2066 i2c-native 16x2'
	lcdctl set contrast 9
	lcdctl set reverse on
	lcdctl save
	lcdsim unplug
	fails 'bus error' lcdctl reset
	lcdsim plug
	same '9|1|' "$(knobs contrast reverse)"
}

reset_goes_to_the_saved_level_or_the_boards() {
	rm -f $FILE
	attach_dimmed
	lcdctl light 10
	lcdctl reset
	lcdctl light on
	has_duty 80

	lcdctl light 30
	lcdctl save
	same 'backlight = 1|brightness = 30%|' "$(saved)"
	lcdctl light 70
	lcdctl reset
	has_duty 30
}

check the_defaults_are_what_reset_gives 's6a0069 plate 16x2'
check the_defaults_are_what_reset_gives 's6a0094 spi 16x3 backlight samsung,backlight-on'
check the_defaults_are_what_reset_gives 'ssd1803a spi 20x4 top-view backlight'
check settings_come_back_after_a_rebind_and_a_reset
check settings_follow_the_place_and_not_the_number
check the_colour_is_saved_while_the_light_sleeps
check a_running_marquee_is_no_setting
check the_last_words_and_turns_are_saved_and_a_flash_is_not
check a_plate_keeps_the_heading_that_released_files_have
check a_refused_value_is_named_and_the_rest_apply
check a_missing_panel_gets_its_settings_when_it_is_back
check reset_goes_to_the_saved_level_or_the_boards
finish
