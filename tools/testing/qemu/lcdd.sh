# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Puts Debian's LCDd and its hd44780 driver into a busybox guest. Sourced after rig.sh.
# Only $PI_KERNEL has the network that LCDd needs.

# add_lcdd DIRECTORY
add_lcdd() {
	local packages=$CACHE/lcdproc-arm64

	fetch_packages arm64 "$packages" lcdproc lcdproc-extra-drivers
	cp "$packages/usr/sbin/LCDd" "$1/usr/bin"
	cp -L "$packages"/usr/lib/*/lcdproc/hd44780.so \
		/usr/aarch64-linux-gnu/lib/{ld-linux-aarch64.so.1,libc.so.6} "$1/lib"
	echo 'root:x:0:0::/:/bin/sh' >"$1/etc/passwd"
}
