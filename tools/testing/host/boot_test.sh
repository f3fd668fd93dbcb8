#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Tests that need a boot of their own.
#
# kernels: 6.12-arm64 6.1-arm64

. "$(dirname "$0")/host.sh"

# The backpack is the slowest bus, and a writer is still at work.
last_message_reaches_the_glass() {
	contains "0 broken rules, last words: $3" "$(run "$MAIN_KERNEL" "
		lcdsim fit 's6a0073 $1 20x4'
		lcdsim overlay /overlays/s6a00xx-${1/4bit/gpio}.dtbo
		autoload
		echo 1 >/sys/module/lcdsim/parameters/last_words
		while printf 'busy\n'; do usleep 1000; done >/dev/lcd &
		usleep 100000
		$2 -f" || true)"
}

# dark_at_shutdown_leaves COMMAND STATE [VALUE]
dark_at_shutdown_leaves() {
	contains "$2" "$(run "$MAIN_KERNEL" "
		lcdsim fit 's6a0073 backpack 20x4'
		lcdsim overlay /overlays/s6a00xx-i2c.dtbo
		autoload
		echo 1 >/sys/module/lcdsim/parameters/last_words
		echo ${3:-1} >/sys/class/s6a00xx/lcd0/dark_at_shutdown
		$1 -f" || true)"
}

# charlcd takes the light to be on, and so ignores the message's own ESC[L+.
last_message_is_lit_although_sysfs_put_the_light_out() {
	contains 'display on, backlight on' "$(run "$MAIN_KERNEL" "
		lcdsim fit 's6a0073 backpack 20x4'
		lcdsim overlay /overlays/s6a00xx-i2c.dtbo
		autoload
		echo 1 >/sys/module/lcdsim/parameters/last_words
		printf '\033[L+' >/dev/lcd
		echo 0 >/sys/class/s6a00xx/lcd0/backlight
		reboot -f" || true)"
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

check last_message_reaches_the_glass i2c halt 'System Halted.'
check last_message_reaches_the_glass spi poweroff 'Power off.'
check last_message_reaches_the_glass 4bit reboot Reloading
check dark_at_shutdown_leaves halt 'display off, backlight off'
check dark_at_shutdown_leaves poweroff 'display off, backlight off'
check dark_at_shutdown_leaves reboot 'display on, backlight on'
check dark_at_shutdown_leaves poweroff 'display on, backlight on' 0
check last_message_is_lit_although_sysfs_put_the_light_out
check gpio_overlay_works_on_the_real_bcm2835_driver
check examples_work_as_written_in knobs.rst 'glass: CPU ██████▊'
check examples_work_as_written_in text.rst 'I ₁ Linux'
check examples_work_as_written_in troubleshooting.rst 'glass: 3ABDHP6789'
check rig_fails_a_guest_that_fails_hangs_or_is_tainted
finish
