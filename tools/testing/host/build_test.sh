#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# The driver against the kernel's own sources.
#
# kernels: 6.12-arm64 6.1-arm64
# packages: build-essential python3-sphinx python3-yaml dt-schema

. "$(dirname "$0")/host.sh"

MANUAL=admin-guide/auxdisplay/s6a00xx
DEVELOPERS=driver-api/s6a00xx

# The names of our bindings, as a regular expression.
BINDINGS=$(basename -s .yaml "$TOP"/Documentation/devicetree/bindings/auxdisplay/* | paste -sd '|')

# The code and data of the files that use charlcd.
charlcd_users() {
	local objects

	mapfile -t objects < <(cd "$2" && printf '%s\n' "$DRIVER"/charlcd/*.c |
		sed 's/c$/o/')
	rm -f "$2/$DRIVER"/charlcd/*.o
	kernel_make "$1" -s M="$2" "${objects[@]}" >&2
	(cd "$2" && aarch64-linux-gnu-objdump -sr "${objects[@]}") | sha256sum
}

# Equal object code means equal offsets, values and types for all that the driver uses.
charlcd_declarations_match() {
	local tree=$SCRATCH/tree header=$SCRATCH/tree/$DRIVER/charlcd/abi.h ours

	[[ ! $(why_not_kernel "$1") ]] || skip "$(why_not_kernel "$1")"
	copy_tree "$tree"
	ours=$(charlcd_users "$1" "$tree")

	sed -i 's/int height, width;/int width, height;/' "$header"
	[[ $(charlcd_users "$1" "$tree") != "$ours" ]]

	cp "$(source_dir "$1")/drivers/auxdisplay/charlcd.h" "$header"
	same "$ours" "$(charlcd_users "$1" "$tree")"
}

a_kernel_that_is_too_old_gets_one_line() {
	local output

	copy_tree "$SCRATCH/old"
	output=$(! kernel_make "$MAIN_KERNEL" -s M="$SCRATCH/old" VERSION=5 PATCHLEVEL=15 modules 2>&1)
	contains 's6a00xx needs Linux 6.1 or later, and this is 5.15' "$output"
	same 1 "$(grep -vc '^make' <<<"$output")"
}

# in_tree MAKE_ARGUMENT...: fails on any warning about our files.
in_tree() {
	local log=$SCRATCH/in-tree.log

	quietly "$log" make -C "$linux" O="$linux.out" -j"$JOBS" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- "$@"
	same '' "$(grep -iE 'warning|error' "$log" |
		grep -iE "$BINDINGS|/s6a00xx/[a-z0-9/-]*\.|unmet" || true)"
}

# The copy shares its files with the cache, and sed -i leaves the originals alone.
copy_into_a_kernel_tree() {
	rm -rf "$linux" "$linux.out"
	cp -alH "$(source_dir "$MAIN_KERNEL")" "$linux"
	cp -r "$TOP/Documentation" "$linux"
	rsync -r --exclude-from="$TOP/.gitignore" --exclude=charlcd/abi.h "$TOP/drivers" "$linux"
	sed -i "/^endif # AUXDISPLAY/i $(grep ^source "$TOP/Kconfig")" "$linux/drivers/auxdisplay/Kconfig"
	sed -i '$a obj-y += s6a00xx/' "$linux/drivers/auxdisplay/Makefile"
	sed -i '/ks0108/{p;s||s6a00xx/index|;s|\.rst||}' "$linux/Documentation/admin-guide/auxdisplay/index.rst"

	mkdir "$linux.out"
	grep -v HD44780 "$(kernel_dir "$MAIN_KERNEL")/wanted.config" >"$linux.out/wanted.config"
	printf 'CONFIG_S6A00XX_%s\n' GPIO=y I2C=m SPI=m >>"$linux.out/wanted.config"
	in_tree KCONFIG_ALLCONFIG="$linux.out/wanted.config" allnoconfig
}

driver_builds_in_a_kernel_tree() {
	in_tree W=1 drivers/auxdisplay/
	ls "$linux.out"/drivers/auxdisplay/{charlcd,s6a00xx/{core/probe,bus/gpio,s6a00xx-i2c,s6a00xx-spi}}.o
}

# Debian 12's dt-schema is older than the kernel asks for, and trips over unrelated bindings.
bindings_build_in_a_kernel_tree() {
	local binding

	find "$linux/Documentation/devicetree/bindings" -regextype egrep -name '*.yaml' \
		! -regex ".*/($BINDINGS)\.yaml" ! -name '*peripheral-props.yaml' -delete
	in_tree DT_SCHEMA_MIN_VERSION=2022.8 DT_SCHEMA_FILES=auxdisplay/ dt_binding_check
	for binding in ${BINDINGS//|/ }; do
		ls "$linux.out/Documentation/devicetree/bindings/auxdisplay/$binding.example.dtb"
	done
}

documents_build_in_a_kernel_tree() {
	in_tree SPHINXDIRS="admin-guide/auxdisplay $DEVELOPERS" htmldocs
	ls "$linux.out"/Documentation/output/{"$MANUAL","$DEVELOPERS"}/index.html
	same '' "$("$linux/scripts/get_abi.pl" validate --dir "$TOP/Documentation/ABI" 2>&1)"
}

linux=$CACHE/build/in-tree

check charlcd_declarations_match "$MAIN_KERNEL"
check charlcd_declarations_match "$OLD_VERSION-arm64"
check a_kernel_that_is_too_old_gets_one_line
check copy_into_a_kernel_tree
check driver_builds_in_a_kernel_tree
check bindings_build_in_a_kernel_tree
check documents_build_in_a_kernel_tree
rm -rf "$linux" "$linux.out"
finish
