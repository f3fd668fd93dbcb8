#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR disable=SC2016
#
# Boots Debian's userland on a kernel with charlcd and on one without, and runs ../userland/udev.
#
# kernels: 6.1-arm64 6.1-arm64-nocharlcd

. "$(dirname "$0")/../qemu/rig.sh"
. "$RIG/../qemu/userland.sh"
. "$RIG/../qemu/catalog.sh"

ROOT=$SCRATCH/root

# add_overlay NAME LABEL
add_overlay() {
	with_parameters "$ROOT/tests/$1.dtbo" "$(root_dir "$PI_KERNEL")/overlays/s6a00xx-spi.dtbo" "label=$2"
}

status=0
for kernel in "$PI_KERNEL" "$PLAIN_KERNEL"; do
	rm -rf "$ROOT"
	build_userland "$kernel" "$ROOT"
	install -D -t "$ROOT/tests" "$TOP"/{"$SELFTESTS/tap.sh",tools/testing/userland/{udev,guest.sh}}
	add_overlay plain hall
	add_overlay spaces 'Küche oben'
	add_overlay slashes 'a/../../run/b'
	add_overlay quotes "\$(>x) '\"; %k"
	add_overlay longest "$(printf 'x%.0s' {1..63})"

	echo "# on Linux $kernel"
	OPTIONS='PANEL="s6a0073 spi 20x4"' run "$kernel" /tests/udev || status=1
done
exit $status
