#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Boots Debian's userland twice: the panel that "lcdctl setup" made in the first boot
# is back in the second, although its bus has another number.
#
# kernels: 6.1-arm64

. "$(dirname "$0")/host.sh"
. "$RIG/../qemu/userland.sh"

ROOT=$SCRATCH/root
DTB=$SCRATCH/dtb
RULES=etc/udev/rules.d/61-s6a00xx-panels.rules
export OPTIONS='PANEL="s6a0069 20x4 backpack=mjkdz address=0x3f"'

a_panel_from_new_device_is_back_after_a_reboot() {
	local output

	output=$(run "$PI_KERNEL" "lcdctl setup --yes --module 2004 && sed 's/^/rule: /' /$RULES")
	contains 'Done: lcd0' "$output"
	mkdir -p "$ROOT/${RULES%/*}"
	sed -n 's/^rule: //p' <<<"$output" >"$ROOT/$RULES"

	fdtput -p -ts "$DTB" /aliases i2c42 /board1/i2c
	for alias in $(fdtget -p "$DTB" /aliases); do
		[[ $(fdtget "$DTB" /aliases "$alias") != /board0/i2c ]] || fdtput -d "$DTB" /aliases "$alias"
	done
	output=$(run "$PI_KERNEL" "udevadm settle; sleep 5; lcdsim light
		basename \$(readlink /sys/class/s6a00xx/lcd0/device); $FOUR_ROWS")
	contains $'on\n43-003f\none two three four' "$output"
}

build_userland "$PI_KERNEL" "$ROOT"
virt_dtb "$PI_KERNEL" "$DTB"

check a_panel_from_new_device_is_back_after_a_reboot
finish
