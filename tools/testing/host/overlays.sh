# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash source-path=SCRIPTDIR/../qemu
#
# What the tests of the overlays share. Sourced after host.sh.

. "$RIG/catalog.sh"

overlay_file() {
	echo "$(root_dir "$MAIN_KERNEL")/overlays/s6a00xx-$1.dtbo"
}

parameters_of() {
	fdtget -p "$(overlay_file "$1")" /__overrides__ | grep -vx phandle | sort
}

# names_of chip|module|backpack
names_of() {
	catalog "for (i = 1; i <= $1s; i++) print $1[i, \"names\"]" | tr , '\n'
}
