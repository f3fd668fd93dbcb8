#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# "make -C tools install", as Buildroot or Yocto would run it: not as root, into a staging
# folder, and with a cross compiler that has no libvterm. headers_test.sh has the modules' side.
#
# packages: file gcc-arm-linux-gnueabihf libc6-dev-armhf-cross libvterm-dev pkgconf rsync

. "$(dirname "$0")/host.sh"

CROSS=arm-linux-gnueabihf
TREE=$SCRATCH/tree
STAGE="$SCRATCH/tree/a stage"

as_user() {
	((EUID)) || set -- setpriv --reuid nobody --regid nogroup --clear-groups "$@"
	"$@"
}

tools_install_into_a_stage() {
	local output

	output=$(as_user make -C "$TREE/tools" -j"$JOBS" CC=$CROSS-gcc CFLAGS=-O0 DESTDIR="$STAGE" \
		PREFIX=/opt/lcd install)
	contains 'lcdterm is left out' "$output"
	same opt/lcd "$(cd "$STAGE" && echo */*)"

	cd "$STAGE/opt/lcd"
	ls include/s6a00xx.h lib/{libs6a00xx.a,udev/rules.d/60-s6a00xx.rules} share/man/man1/lcdctl.1
	same 'ARM ARM ARM' \
		"$(file -bL bin/* lib/libs6a00xx.so lib/lcdproc/s6a00xx.so | cut -d, -f2 | xargs)"
	same '' "$(grep -rlF "$STAGE" . || true)"
}

a_program_builds_against_the_stage() {
	local flags

	ln -s "$STAGE" "$SCRATCH/sysroot"
	read -ra flags < <(PKG_CONFIG_SYSROOT_DIR=$SCRATCH/sysroot \
		PKG_CONFIG_LIBDIR=$SCRATCH/sysroot/opt/lcd/lib/pkgconfig pkg-config --cflags --libs s6a00xx)
	$CROSS-gcc -o "$SCRATCH/hello" "$TREE/tools/lib/examples/hello.c" "${flags[@]}"
	contains '[libs6a00xx.so.1]' "$($CROSS-readelf -d "$SCRATCH/hello")"
	$CROSS-gcc -static -o "$SCRATCH/hello" "$TREE/tools/lib/examples/hello.c" "${flags[@]}"
}

clean_leaves_only_the_sources() {
	rm -r "$STAGE"
	make -C "$TREE/tools" clean
	copy_tree "$SCRATCH/fresh"
	diff -r "$SCRATCH/fresh" "$TREE"
}

copy_tree "$TREE"
chmod a+x "$SCRATCH"
((EUID)) || chown -R nobody "$TREE"
check tools_install_into_a_stage
check a_program_builds_against_the_stage
check clean_leaves_only_the_sources
finish
