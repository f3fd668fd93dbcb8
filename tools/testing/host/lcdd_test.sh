#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR source-path=SCRIPTDIR/../qemu
#
# Proves the simulator's boards on a driver that others wrote: the hd44780 driver of
# Debian's LCDd, through i2c-dev. It knows no MCP23008, and takes a WS0010 for an HD44780.
# Then runs our own driver for LCDd on real panels.
#
# kernels: 6.1-arm64

. "$(dirname "$0")/../qemu/rig.sh"
. "$RIG/lcdd.sh"

ROOT=$SCRATCH/root

cp -r "$(root_dir "$PI_KERNEL")" "$ROOT"
add_lcdd "$ROOT"
cp "$TOP"/tools/testing/userland/lcdd{,-driver}.sh "$ROOT/tests"

run "$PI_KERNEL" 'sh /tests/lcdd.sh && sh /tests/lcdd-driver.sh'
