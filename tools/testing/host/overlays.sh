# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash source-path=SCRIPTDIR/../qemu
#
# What the tests of the overlays share. Sourced after host.sh.

. "$RIG/catalog.sh"

parameters_of() {
	fdtget -p "$(overlay_file "$1")" /__overrides__ | grep -vx phandle | sort
}

# Prints each overlay line that the project gives as an example, with the dtparam
# lines that follow it, as the overlay's short name and its parameters.
documented_lines() {
	grep -rIh -e dtoverlay=s6a00xx- -e dtparam= --exclude-dir=testing --exclude='*.[ch]' \
		--exclude='*.tmp' "$TOP"/{README.md,Documentation,dts,tools} |
		grep -oP '(dtoverlay=s6a00xx-[a-z0-9]++|^ +dtparam=)[\w,=/-]*+(?!<)' |
		tr -d ' \n' | sed 's/dtparam=/,/g; s/dtoverlay=s6a00xx-/\n/g' | tr , ' ' | grep . | sort -u
}
