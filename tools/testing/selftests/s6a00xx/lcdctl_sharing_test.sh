#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR disable=SC2016
#
# The ways to a panel: its name, its device or its folder alone, a layer, and its keys.

. "${0%/*}/lcdctl.sh"

a_label_or_the_environment_names_a_panel() {
	attach 's6a0073 4bit 8x2'
	BOARD=2 lcdsim attach 's6a0094 spi 16x3 label=hall'
	same 'lcd1 s6a0094 16x3 hall' "$(lcdctl list | tail -n 1)"
	for name in hall /dev/lcd1 1; do
		S6A00XX_PANEL=$name lcdctl print "to $name"
		BOARD=2 shows "to $name"
	done
	lcdctl print first
	fails 'standard output' sh -c 'lcdctl get rows >&-'
	same first "$(S6A00XX_PANEL=hall lcdctl -p /dev/lcd get text | xargs)"
	fails 'there is no panel cellar' lcdctl -p cellar clear
}

# without PATH COMMAND...: as in a container that lacks it.
without() {
	unshare -m sh -ec 'mount -t tmpfs none "$0"; "$@"' "$@"
}

either_the_device_or_the_folder_is_enough() {
	attach 's6a0073 spi 20x4 backlight'
	lcdctl big 12:34
	digits=$(lcdsim dots)
	for hidden in /dev /sys/class; do
		lcdctl reset
		lcdctl light off
		without $hidden lcdctl light on
		without $hidden lcdctl big 12:34
		same "on $digits |" "$(lcdsim light) $(lcdsim dots) $(knobs user_glyphs)"
		echo '#' | without $hidden lcdctl glyph 2
		without $hidden lcdctl set cursor '1 2 line'
		without $hidden lcdctl print "no $hidden"
		without $hidden lcdctl marquee -r 1 -s 100 -n 1 gone
		shows "no $hidden"
		same '2|1 2 line||0|' "$(knobs user_glyphs cursor scroll_rows scroll_dots)"
		contains "|no $hidden " "$(without $hidden lcdctl show)"
	done
	fails 'a layer needs /dev/lcd0' without /dev lcdctl notify hello
	without /sys/class lcdctl notify -S 0.1 hello
}

the_lowest_number_is_the_default() {
	same 'lcd2 lcd2 lcd10' "$(without /dev unshare -m sh -ec 'mount -t tmpfs none /sys/class
		for panel in /sys/class/s6a00xx/lcd10 /sys/class/s6a00xx/lcd2; do
			mkdir -p $panel && echo 2 >$panel/rows && echo 8 >$panel/columns
		done
		lcdctl get name; lcdctl list' | cut -d' ' -f1 | xargs)"
}

flushes() {
	awk '$1 == "flushes" { print $2 }' /sys/kernel/debug/s6a00xx/lcd0
}

each_command_is_one_frame() {
	attach 's6a0073 spi 20x4'
	lcdctl clear
	for command in 'big -r 0 -H 3 12:34' 'print -r 1 -w a text that takes all three of the rows that are left' 'bar 42'; do
		before=$(flushes)
		# shellcheck disable=SC2086
		lcdctl $command
		same "$command: 1" "$command: $(($(flushes) - before))"
	done
}

a_shifted_s6a0094_shows_a_new_screen() {
	attach 's6a0094 spi 16x2'
	lcdctl print old
	lcdctl print --row 2 hidden
	lcdctl set line_shift 2
	shows hidden
	lcdctl print NEW
	shows NEW
	lcdctl set line_shift 2
	lcdctl clear
	shows ''
}

layers_have_their_own_rows_and_glyphs() {
	attach 's6a0073 spi 20x4'
	lcdctl print base
	lcdctl layer --rows 0-1 sh -c 'echo "#" | lcdctl glyph 1; printf "\1 top" | lcdctl print
		exec sleep 99' >/dev/null 2>&1 &
	top=$!
	lcdctl layer --rows 2-3 sh -c 'echo ".#" | lcdctl glyph 1; printf "\1 low" | lcdctl print
		exec lcdctl layer -r 1 lcdterm sh -c "echo term; sleep 99"' >/dev/null 2>&1 &
	low=$!
	soon grep -q term $KNOBS/glass
	soon grep -q top $KNOBS/glass
	lcdctl set flush 1
	same '#.... .#...' "$(lcdsim dots | sed -n '1p;17p' | cut -c1-5 | xargs)"

	before=$(lcdsim dots)
	lcdctl notify -S 2 Doorbell &
	soon shows Doorbell
	contains 'rows 0-1, priority 10, covered' "$(lcdctl show)"
	wait $!
	same "$before" "$(lcdsim dots)"

	kill $top $low
	soon shows base
}

keys_prints_each_press() {
	attach 's6a0069 4bit 16x2'
	fails 'lcd0 has no keys' lcdctl keys
	attach 's6a0069 plate 16x2'
	lcdctl keys >/tmp/keys 2>&1 &
	sleep 1
	for key in up '' select '' left ''; do
		# shellcheck disable=SC2086
		lcdsim keys $key
		usleep 300000
	done
	kill $!
	same 'up select left' "$(xargs </tmp/keys)"
}

check a_label_or_the_environment_names_a_panel
check either_the_device_or_the_folder_is_enough
check the_lowest_number_is_the_default
check each_command_is_one_frame
check a_shifted_s6a0094_shows_a_new_screen
check layers_have_their_own_rows_and_glyphs
check keys_prints_each_press
lcdsim detach
finish
