#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
# packages: gcc libc6-dev
#
# The file of saved settings, and the names of places. Directories stand in for the panels.

. "$(dirname "$0")/host.sh"

SAMPLE=$TOP/tools/testing/host/settings-version-1.conf
DEVICES=$SCRATCH/sys/devices
PANEL=$SCRATCH/lcd0
HALL=platform/soc/fe804000.i2c/i2c-1/1-0027
HALL_SETTINGS='1|255 128 0|102|ascii|hd44780|12|60000||'
export LCDCTL_SETTINGS=$SCRATCH/etc/s6a00xx.conf

copy_tree "$SCRATCH/tree"
make -s -C "$SCRATCH/tree/tools/lcdctl" CFLAGS=-O0

lcdctl() {
	"$SCRATCH/tree/tools/lcdctl/lcdctl" --panel "$PANEL" "$@"
}

put() {
	echo "$2" >"$PANEL/$1"
}

# plug_in DEVICE: a panel with the board's settings.
plug_in() {
	local setting led

	rm -rf "$PANEL"
	mkdir -p "$DEVICES/$1" "$PANEL"/{defaults,dimmer,led_{red,green,blue}}
	ln -s "$DEVICES/$1" "$PANEL/device"
	for setting in backlight=0 'backlight_color=255 255 255' character_rom=ascii \
		charset=utf-8 contrast=30 idle_timeout_ms=0 shift_rows=0-3; do
		put "${setting%=*}" "${setting#*=}"
		put "defaults/${setting%=*}" "${setting#*=}"
	done
	for led in dimmer led_{red,green,blue}; do
		put "$led/max_brightness" 255
	done
	put dimmer/brightness 255
	put rows 4
	put columns 20
	put text untouched
}

start() {
	rm -rf "${LCDCTL_SETTINGS%/*}"
	mkdir "${LCDCTL_SETTINGS%/*}"
	plug_in "${1:-$HALL}"
}

# Unlike an attribute, a file keeps the end of a longer value that it had before, and
# does not turn "on" into 1.
settings() {
	(cd "$PANEL" && head -qn 1 backlight backlight_color dimmer/brightness character_rom \
		charset contrast idle_timeout_ms shift_rows) | sed 's/^on$/1/' | tr '\n' '|'
}

version_1_is_read() {
	start
	cp "$SAMPLE" "$LCDCTL_SETTINGS"
	lcdctl restore
	same "$HALL_SETTINGS" "$(settings)"

	plug_in platform/soc/fe204000.spi/spi_master/spi3/spi3.1
	lcdctl restore
	same '0|255 255 255|255|cyrillic|utf-8|50|0|0,2-3|' "$(settings)"

	plug_in platform/soc/fe804000.i2c/i2c-1/1-003f
	lcdctl restore
	same '0|255 255 255|255|ascii|utf-8|30|0|0-3|' "$(settings)"
}

# shellcheck disable=SC2016
it_reads_the_same_as_people_write_it() {
	local edit

	for edit in 'sed "s/$/\r/"' 'tr "\n" "\r"' 'sed "1s/^/\xef\xbb\xbf/"' 'tr a-z A-Z' \
		'sed "1d; 2s/^/\xef\xbb\xbf/"' 'iconv -t UTF-16' 'iconv -t UTF-16BE' 'sed G' \
		'sed "s/^/\t /; s/$/ \t/"' 'sed "s/ /\xc2\xa0/g; s/\xc2\xa0\([10]\)/ \1/g"' \
		'sed "s/ = */=/"' 'sed "s/ =/:/"' 'sed "s/ = / /"' 'sed "s/$/ ; caf\xe9/"' \
		'sed "s/= \([^ ]*\)$/= \"\1\"/"' 'sed "s/= 255.*/= #FF8000 # orange/"' \
		'sed "s/= 255.*/= Orange/; s/light = 1/light = On/; s/40%/40,0 %/"' \
		'sed /^version/d' 'sed "/^[a-z]/s/_/-/g"' 'head -n 12 | head -c -1'; do
		echo "$edit"
		start
		bash -c "$edit" <"$SAMPLE" >"$LCDCTL_SETTINGS"
		lcdctl restore
		same "$HALL_SETTINGS" "$(settings)"
	done
}

a_bad_line_is_named_and_the_rest_apply() {
	local bad

	for bad in 'contrast' '= 3' 'colour = red' 'text = hello' '../rows = 1' 'brightness = 101' \
		'brightness =' 'backlight = none' 'contrast = fifty' 'version = one' $'\x01\x02' \
		'contrast   # was 40 [too dark]' '// hall 2' '//2' on/off; do
		start
		sed "8a\\$bad" "$SAMPLE" >"$LCDCTL_SETTINGS"
		fails "$LCDCTL_SETTINGS, line 9: " lcdctl restore
		same "$HALL_SETTINGS untouched" "$(settings) $(cat "$PANEL/text")"
	done

	start
	sed '2a contrast = 1' "$SAMPLE" >"$LCDCTL_SETTINGS"
	fails "line 3: contrast = 1: no panel's heading" lcdctl restore
}

a_broken_heading_gives_its_settings_to_no_other_panel() {
	local heading

	for heading in '[fe204000.spi/cs1' 'fe204000.spi/cs1]' fe204000.spi/cs1 '[]' \
		'[fe204000.spi cs1]'; do
		start
		sed "14c$heading" "$SAMPLE" >"$LCDCTL_SETTINGS"
		fails 'line 14: a heading is' lcdctl restore
		same "$HALL_SETTINGS" "$(settings)"
	done
}

a_nul_byte_is_named_and_loses_nothing() {
	local line

	for line in 4 10; do
		start
		sed "${line}s/# /#\x00\xe9/" "$SAMPLE" | tee "$SCRATCH/before" >"$LCDCTL_SETTINGS"
		fails "line $line: " lcdctl restore
		same "$HALL_SETTINGS" "$(settings)"
		put contrast 13
		contains 'a NUL byte' "$(lcdctl save 2>&1)"
		sed 's/contrast = 12/contrast = 13/' "$SCRATCH/before" | cmp - "$LCDCTL_SETTINGS"
	done
}

a_heading_that_fits_no_panel_is_named() {
	start
	printf '%s\n' '[lcd0]' 'contrast = 1' '[fe804000.i2c/0x26]' >"$LCDCTL_SETTINGS"
	contains 'line 3: [fe804000.i2c/0x26] fits no panel' "$(lcdctl restore 2>&1)"
	contains 'line 4: [lcd0] fits no panel that is here; the heading of lcd0 is [fe804000.i2c/0x27]' \
		"$(lcdctl save 2>&1)"
	same 'line 4: [lcd0]' "$(lcdctl restore 2>&1 | grep -o 'line.*\] fits' | sed 's/ fits//')"
}

a_colour_may_have_three_digits() {
	start
	printf '%s\n' '[fe804000.i2c/0x27]' 'backlight_color = #F80 # warm' >"$LCDCTL_SETTINGS"
	lcdctl restore
	same '255 136 0' "$(head -n 1 "$PANEL/backlight_color")"
	sed -i s/F80/F800/ "$LCDCTL_SETTINGS"
	fails 'line 2: backlight_color = #f800: it takes a colour such as' lcdctl restore
}

a_shutdown_text_comes_back_as_it_was() {
	local text

	start
	put defaults/shutdown_text ''
	for text in 'Safe to Unplug' ' #1; "off"\nTschüß ' '"' "'On'" 1; do
		put shutdown_text "$text"
		lcdctl save
		sed -i '/^shutdown_text/s/$/ # a "note"/' "$LCDCTL_SETTINGS"
		put shutdown_text ''
		lcdctl restore
		same "$text" "$(cat "$PANEL/shutdown_text")"
	done
}

a_newer_format_is_neither_applied_nor_replaced() {
	start
	sed 's/^version = 1/version = 2/' "$SAMPLE" | tee "$SCRATCH/newer" >"$LCDCTL_SETTINGS"
	fails 'line 2: this lcdctl reads version 1' lcdctl restore
	same 30 "$(cat "$PANEL/contrast")"
	fails 'line 2: this lcdctl reads version 1' lcdctl save
	cmp "$SCRATCH/newer" "$LCDCTL_SETTINGS"
}

only_what_differs_is_saved_and_the_level() {
	start
	put contrast 7
	put shift_rows ''
	contains 'under [fe804000.i2c/0x27]' "$(umask 077 && lcdctl save)"
	same 'version = 1||[fe804000.i2c/0x27]|contrast = 7|shift_rows =|brightness = 100%|' \
		"$(grep -v '^#' "$LCDCTL_SETTINGS" | tr '\n' '|')"
	same 644 "$(stat -c %a "$LCDCTL_SETTINGS")"
}

every_level_comes_back_as_it_was() {
	local max level

	start
	for max in 7 255 65535; do
		put dimmer/max_brightness $max
		for level in 0 1 2 $((max / 3)) $((max - 1)) $max; do
			put dimmer/brightness "$level"
			lcdctl save
			put dimmer/brightness 5
			lcdctl restore
			same "$level" "$(cat "$PANEL/dimmer/brightness")"
		done
	done
}

saving_changes_only_the_lines_that_it_must() {
	local before

	start
	sed 's/= 255.*/= Orange/; 8a what is this?
		s/hd44780/& # for the radio/' "$SAMPLE" | sed 's/$/\r/; 1s/^/\xef\xbb\xbf/' |
		tee "$SCRATCH/before" >"$LCDCTL_SETTINGS"
	fails 'line 9' lcdctl restore
	before=$(stat -c %i "$LCDCTL_SETTINGS")
	contains 'line 9' "$(lcdctl save 2>&1)"
	same "$before" "$(stat -c %i "$LCDCTL_SETTINGS")"

	put charset utf-8
	put contrast 9
	put idle_timeout_ms 0
	put shift_rows 1
	put character_rom ks0073
	lcdctl save
	sed 's/charset = hd44780 //; s/contrast = 12/contrast = 9/; /idle_timeout_ms/d
		s/shift_rows =\r/shift_rows = 1\r\ncharacter_rom = ks0073\r/' "$SCRATCH/before" |
		diff - "$LCDCTL_SETTINGS"
}

saving_keeps_bad_lines_and_those_with_the_boards_value() {
	start
	printf '%s\n' 'version = 1' '[fe804000.i2c/0x27]' 'idle_timeout_ms = sixty' \
		'backlight = onn' 'brightness = 4O%' 'charset = UTF-8' 'shift_rows = #a comment' \
		'contrast = 30' | tee "$SCRATCH/before" >"$LCDCTL_SETTINGS"
	put shift_rows ''
	contains 'line 3: idle_timeout_ms = sixty' "$(lcdctl save 2>&1)"
	echo 'brightness = 100%' | cat "$SCRATCH/before" - | diff - "$LCDCTL_SETTINGS"
}

a_setting_that_stands_twice_is_saved_once() {
	start
	printf '%s\n' '[fe804000.i2c/0x27]' 'contrast = 1' '[lcd]' 'contrast = 2' \
		'[FE804000.I2C/0x27]' 'contrast = 3' >"$LCDCTL_SETTINGS"
	lcdctl restore
	same 3 "$(head -n 1 "$PANEL/contrast")"
	put contrast 4
	lcdctl save
	same 'contrast = 2 contrast = 4' "$(grep contrast "$LCDCTL_SETTINGS" | xargs)"
}

the_file_is_replaced_whole_or_not_at_all() {
	local real=$SCRATCH/etc/real

	start
	install -m 640 "$SAMPLE" "$real"
	ln -s real "$LCDCTL_SETTINGS"

	# As on a full disk, no byte can be written.
	(trap '' XFSZ && ulimit -f 0 && fails 'File too large' lcdctl save)
	cmp "$SAMPLE" "$real"
	same 'real s6a00xx.conf' "$(cd "$SCRATCH/etc" && echo *)"

	lcdctl save
	same 640 "$(stat -c %a "$real")"
	grep -q 'brightness = 100%' "$real"
}

a_link_to_a_file_that_is_yet_to_be_made_stays() {
	local target

	for target in real "$SCRATCH/etc/real"; do
		start
		ln -s "$target" "$LCDCTL_SETTINGS"
		lcdctl save
		same "$target" "$(readlink "$LCDCTL_SETTINGS")"
		grep -q brightness "$SCRATCH/etc/real"
	done
}

panels_that_are_saved_at_once_are_all_kept() {
	local n

	start
	for n in {1..20}; do
		PANEL=$SCRATCH/lcd$n plug_in "platform/lcd-$n"
	done
	for n in {1..20}; do
		PANEL=$SCRATCH/lcd$n lcdctl save &
	done
	wait
	same 20 "$(grep -c '^\[' "$LCDCTL_SETTINGS")"
}

# has_place PLACE DEVICE
has_place() {
	start "$2"
	contains "under [$1]" "$(lcdctl save)"
}

a_place_has_no_number_that_can_change() {
	local bus=platform/soc/fe205000.i2c/i2c-22 usb=platform/scb/pci0000:00/0000:01:00.0

	has_place fe804000.i2c/0x27 platform/soc@0/fe804000.i2c/i2c-13/13-0027
	has_place fe204000.spi/cs0 platform/soc/fe204000.spi/spi_master/spi10/spi10.0
	has_place auxdisplay platform/auxdisplay
	has_place 0000:01:00.0/usb-1.2:1.0/0x3f $usb/usb3/3-1/3-1.2/3-1.2:1.0/i2c-11/11-003f
	has_place xhci-hcd.1/usb-2:1.2/0x27 \
		platform/xhci-hcd.1/usb1/1-2/1-2:1.2/0003:04D8:00DD.000A/i2c-4/4-0027
	has_place xhci-hcd.1/usb-2:1.0/dln2-i2c/0x27 \
		platform/xhci-hcd.1/usb1/1-2/1-2:1.0/dln2-i2c.3.auto/i2c-4/4-0027

	mkdir -p "$DEVICES/$bus"/{22-0070,i2c-{8,9}}
	ln -s ../i2c-8 "$DEVICES/$bus/22-0070/channel-0"
	ln -s ../i2c-9 "$DEVICES/$bus/22-0070/channel-1"
	ln -s ../22-0070 "$DEVICES/$bus/i2c-9/mux_device"
	has_place fe205000.i2c/mux-0x70/channel-1/0x27 $bus/i2c-9/9-0027
}

check version_1_is_read
check it_reads_the_same_as_people_write_it
check a_bad_line_is_named_and_the_rest_apply
check a_broken_heading_gives_its_settings_to_no_other_panel
check a_nul_byte_is_named_and_loses_nothing
check a_heading_that_fits_no_panel_is_named
check a_colour_may_have_three_digits
check a_shutdown_text_comes_back_as_it_was
check a_newer_format_is_neither_applied_nor_replaced
check only_what_differs_is_saved_and_the_level
check every_level_comes_back_as_it_was
check saving_changes_only_the_lines_that_it_must
check saving_keeps_bad_lines_and_those_with_the_boards_value
check a_setting_that_stands_twice_is_saved_once
check the_file_is_replaced_whole_or_not_at_all
check a_link_to_a_file_that_is_yet_to_be_made_stays
check panels_that_are_saved_at_once_are_all_kept
check a_place_has_no_number_that_can_change
finish
