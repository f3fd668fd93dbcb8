#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Boots Debian's own userland with the SPI overlay, and runs the tests in ../userland there.
#
# kernels: 6.1-arm64

. "$(dirname "$0")/../qemu/rig.sh"
. "$RIG/../qemu/userland.sh"

ROOT=$SCRATCH/root
DTB=$SCRATCH/dtb

build_userland "$PI_KERNEL" "$ROOT"
cp -r "$TOP/tools/testing/userland" "$ROOT/tests"
cp "$TOP/$SELFTESTS/tap.sh" "$TOP"/Documentation/admin-guide/auxdisplay/s6a00xx/*.rst "$ROOT/tests"
cp "$TOP/Documentation/ABI/testing/sysfs-class-s6a00xx" "$ROOT/tests"
"$ROOT/tests/examples" "$ROOT/tests/settings.rst" 'The file' |
	sed 's|^\[.*|[board0/cs0]|' >"$ROOT/etc/s6a00xx.conf"
chmod -R a+rX "$ROOT/tests"

virt_dtb "$PI_KERNEL" "$DTB"
fdtoverlay -i "$DTB" -o "$DTB" "$(root_dir "$PI_KERNEL")/overlays/s6a00xx-spi.dtbo"

# A backlight with a name such as the overlays give theirs.
fdtput -p -ts "$DTB" /s6a00xx-backlight compatible gpio-backlight
fdtput "$DTB" /s6a00xx-backlight gpios "$(fdtget "$DTB" /board9/gpio phandle)" 4 0

OPTIONS='PANEL="s6a0073 spi 20x4"' TIMEOUT=1200 run "$PI_KERNEL" /tests/run
