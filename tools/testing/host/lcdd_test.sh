#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Proves the simulator's boards on a driver that others wrote: the hd44780 driver of
# Debian's LCDd, through i2c-dev. It knows no MCP23008, and takes a WS0010 for an HD44780.
#
# kernels: 6.1-arm64

. "$(dirname "$0")/../qemu/rig.sh"

PACKAGES=$CACHE/lcdproc-arm64
ROOT=$SCRATCH/root

fetch_packages arm64 "$PACKAGES" lcdproc lcdproc-extra-drivers
cp -r "$(root_dir "$PI_KERNEL")" "$ROOT"
cp "$PACKAGES/usr/sbin/LCDd" "$ROOT/usr/bin"
cp -L "$PACKAGES"/usr/lib/*/lcdproc/hd44780.so \
	/usr/aarch64-linux-gnu/lib/{ld-linux-aarch64.so.1,libc.so.6} "$ROOT/lib"
cp "$TOP/tools/testing/userland/lcdd.sh" "$ROOT/tests"

run "$PI_KERNEL" 'sh /tests/lcdd.sh'
