# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Puts Debian's LCDd, its client and its hd44780 driver into a busybox guest, and our driver for
# it. Sourced after rig.sh. Only $PI_KERNEL has the network that LCDd needs.

# add_lcdd DIRECTORY
add_lcdd() {
	local packages=$CACHE/lcdproc-arm64 ours=$CACHE/build/programs-arm64/tools/lcdd

	fetch_packages arm64 "$packages" lcdproc lcdproc-extra-drivers
	quietly "$CACHE/programs.log" make -C "$ours" CC="$(cross_prefix "$PI_KERNEL")gcc"
	cp "$packages"/usr/{sbin/LCDd,bin/lcdproc} "$1/usr/bin"
	cp -L "$packages"/usr/lib/*/lcdproc/hd44780.so "$ours/s6a00xx.so" \
		/usr/aarch64-linux-gnu/lib/{ld-linux-aarch64.so.1,libc.so.6} "$1/lib"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false >"$1/etc/passwd"
}
