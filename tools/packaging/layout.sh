# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 source-path=SCRIPTDIR
#
# What install, uninstall and build-deb share. Sourced.

set -eu

PACKAGING=$(cd "$(dirname "$0")" && pwd)
TOP=$(cd "$PACKAGING/../.." && pwd)
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")

. "$PACKAGING/kernels.sh"
. "$PACKAGING/local-files.sh"

unset MAKEFLAGS MFLAGS MAKELEVEL
PATH=$PATH:/usr/sbin:/sbin
umask 022

die() {
	echo "s6a00xx: $*" >&2
	exit 1
}

is_installed() {
	[ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>&1)" = installed ]
}

as_root() {
	[ "$(id -u)" = 0 ] || set -- sudo "$@"
	"$@"
}

update_package_lists() {
	[ ! "${lists_are_fresh:-}" ] || return 0
	lists_are_fresh=1
	as_root apt-get -qq update
}

# need PACKAGE...: install those that are missing, where there is apt.
need() {
	local package missing=''

	command -v apt-get >/dev/null || return 0
	for package; do
		is_installed "$package" || missing="$missing $package"
	done
	[ "$missing" ] || return 0

	echo "Installing Debian packages:$missing"
	update_package_lists
	# shellcheck disable=SC2086
	as_root apt-get install -y --no-install-recommends $missing
}

require_root_and_no_package() {
	local package installed=''

	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	for package in s6a00xx-dkms s6a00xx-utils libs6a00xx1 libs6a00xx-dev; do
		! is_installed $package || installed="$installed $package"
	done
	[ ! "$installed" ] || die "the Debian package is installed. Remove it with: sudo apt remove$installed"
}

# Copies the sources to $WORK/s6a00xx, so that building leaves the checkout alone.
copy_sources() {
	WORK=$(mktemp -d)
	trap 'rm -rf "$WORK"' EXIT
	mkdir "$WORK/s6a00xx"
	tar -C "$TOP" -c --exclude='*.o' --exclude='*.ko' --exclude='*.mod*' --exclude='.*' \
		--exclude='*.dtbo' --exclude=modules.order --exclude='*.inc' --exclude=tools/testing \
		--exclude='*.a' --exclude='*.so' --exclude='*.so.[0-9]*' --exclude='*.pc' \
		--exclude=tools/lcdctl/lcdctl --exclude=lcdctl.1 --exclude=tools/lcdterm/lcdterm \
		Documentation Kbuild Makefile README.md dkms.conf drivers dts tools |
		tar -C "$WORK/s6a00xx" -x --no-same-owner --no-same-permissions
}

reload_udev() {
	[ -e /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=s6a00xx
	udevadm trigger --subsystem-match=misc --sysname-match=lcd
}
