#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Tests that need a boot of their own.
#
# kernels: 6.12-arm64 6.1-arm64

. "$(dirname "$0")/host.sh"

# last_words BUS COMMAND [SCRIPT]: what the simulator reports of the panel once COMMAND has
# ended the machine. SCRIPT runs before that, in the panel's folder. With SECOND=1 it is lcd1.
last_words() {
	local overlay=${1/4bit/gpio}

	run "$MAIN_KERNEL" "
		${SECOND:+BOARD=2 lcdsim attach 's6a0069 backpack 16x2'; autoload}
		lcdsim fit 's6a0073 $1 20x4'
		lcdsim overlay /overlays/s6a00xx-${overlay/backpack/i2c}.dtbo
		autoload
		echo 1 >/sys/module/lcdsim/parameters/last_words
		cd /sys/class/s6a00xx/lcd${SECOND:-0} || exit
		${3:-}
		$2 -f" || true
}

# The backpack is the slowest bus, and a writer is still at work.
last_message_reaches_the_glass() {
	contains "0 broken rules, last words: $3" "$(last_words "$1" "$2" "
		while printf 'busy\n'; do usleep 1000; done >/dev/lcd &
		usleep 100000")"
}

a_second_panel_gets_the_last_message_too() {
	contains 'last words: Power off.' "$(SECOND=1 last_words backpack poweroff 'echo old >text')"
}

# A reboot leaves the plate powered, and other software expects its registers as at power-on.
the_plate_is_handed_back_after_its_last_message() {
	local output

	output=$(run "$MAIN_KERNEL" "lcdsim attach 's6a0069 plate 16x2'; autoload
		echo 1 >/sys/module/lcdsim/parameters/last_words; reboot -f" || true)
	contains '0 broken rules, last words: Reloading' "$output"
	contains 'IOCON 00' "$output"
}

# dark_at_shutdown_leaves COMMAND STATE [VALUE]
dark_at_shutdown_leaves() {
	contains "$2" "$(last_words backpack "$1" "echo ${3:-1} >dark_at_shutdown")"
}

last_message_is_lit_although_sysfs_put_the_light_out() {
	contains 'display on, backlight on' \
		"$(last_words backpack reboot "printf '\033[L+' >/dev/lcd; echo 0 >backlight")"
}

# with_shutdown_text COMMAND [SCRIPT]
with_shutdown_text() {
	last_words backpack "$1" "printf '%s\n' 'Safe\nto unplug' >shutdown_text; ${2:-}"
}

shutdown_text_stays_after_a_halt_or_power_off() {
	contains 'last words: Safe  ' "$(with_shutdown_text halt)"
	contains 'last words: Safe  ' "$(SECOND=1 with_shutdown_text poweroff)"
	contains 'last words: Reloading' "$(with_shutdown_text reboot)"
}

shutdown_text_shows_over_an_open_layer() {
	local output

	output=$(with_shutdown_text poweroff 'lcdctl notify --seconds 99 cover & sleep 1; cat glass')
	contains cover "$output"
	contains 'last words: Safe  ' "$output"
}

shutdown_text_stays_in_the_dark() {
	local output

	output=$(with_shutdown_text halt 'echo 1 >dark_at_shutdown')
	contains 'last words: Safe  ' "$output"
	contains 'display on, backlight off' "$output"
}

gpio_overlay_works_on_the_real_bcm2835_driver() {
	local source dtb=$SCRATCH/pi.dtb

	source=$(source_dir "$MAIN_KERNEL")
	{
		cpp -P -undef -nostdinc -x assembler-with-cpp -I "$source/scripts/dtc/include-prefixes" \
			"$source/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dts"
		echo '/ { board0 { compatible = "test,lcdsim"; }; };'
	} | dtc -q -@ -o "$dtb"
	fdtoverlay -i "$dtb" -o "$dtb" "$(root_dir "$MAIN_KERNEL")/overlays/s6a00xx-gpio.dtbo"

	same 'one two three four' "$(MACHINE=raspi3b DTB=$dtb run "$MAIN_KERNEL" \
		"lcdsim fit 's6a0073 4bit 20x4 tapped' && autoload && $FOUR_ROWS")"
}

# Runs the page's literal blocks, and expects that text on the glass afterwards.
# udev rules are left to userland_test.sh.
examples_work_as_written_in() {
	local examples

	examples=$(awk '/^[^ ]/ { literal = /^(::|[^.].*::)$/ } literal && /^  / && !/SUBSYSTEM==/' \
		"$TOP/Documentation/admin-guide/auxdisplay/s6a00xx/$1")
	contains "$2" "$(run "$MAIN_KERNEL" "set -e
		lcdsim fit 's6a0073 4bit 20x4'
		lcdsim overlay /overlays/s6a00xx-gpio.dtbo
		autoload
		$examples
		sleep 1
		lcdsim check
		lcdsim text | sed 's/^/glass: /'")"
}

rig_fails_a_guest_that_fails_hangs_or_is_tainted() {
	fails '' run "$MAIN_KERNEL" false
	TIMEOUT=5 fails '' run "$MAIN_KERNEL" 'while :; do :; done'
	fails 'Linux version' run "$MAIN_KERNEL" 'echo 64 >/proc/sys/kernel/tainted'
}

check last_message_reaches_the_glass backpack halt 'System Halted.'
check last_message_reaches_the_glass spi poweroff 'Power off.'
check last_message_reaches_the_glass 4bit reboot Reloading
check dark_at_shutdown_leaves halt 'display off, backlight off'
check dark_at_shutdown_leaves poweroff 'display off, backlight off'
check dark_at_shutdown_leaves reboot 'display on, backlight on'
check dark_at_shutdown_leaves poweroff 'display on, backlight on' 0
check last_message_is_lit_although_sysfs_put_the_light_out
check a_second_panel_gets_the_last_message_too
check the_plate_is_handed_back_after_its_last_message
check shutdown_text_stays_after_a_halt_or_power_off
check shutdown_text_shows_over_an_open_layer
check shutdown_text_stays_in_the_dark
check gpio_overlay_works_on_the_real_bcm2835_driver
check examples_work_as_written_in knobs.rst 'glass: CPU ██████▊'
check examples_work_as_written_in text.rst 'I ₁ Linux'
check examples_work_as_written_in troubleshooting.rst 'glass: 3ABDHP6789'
check rig_fails_a_guest_that_fails_hangs_or_is_tainted
finish
