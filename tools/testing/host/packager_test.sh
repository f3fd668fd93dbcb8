#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# "make -C tools install", as Buildroot or Yocto would run it: not as root, into a staging
# folder, and with a cross compiler that has no libvterm. headers_test.sh has the modules' side.
#
# packages: file gcc-arm-linux-gnueabihf libc6-dev-armhf-cross libvterm-dev musl-tools pkgconf rsync

. "$(dirname "$0")/host.sh"

CROSS=arm-linux-gnueabihf
TREE=$SCRATCH/tree
STAGE="$SCRATCH/tree/a stage"
BINARIES=(bin/lcdctl lib/libs6a00xx.so lib/lcdproc/s6a00xx.so)

as_user() {
	((EUID)) || set -- setpriv --reuid nobody --regid nogroup --clear-groups "$@"
	"$@"
}

# Each of the flags leaves a mark in what it builds.
make_tools() {
	as_user make -C "$TREE/tools" -j"$JOBS" CC=$CROSS-gcc CFLAGS='-O0 -frecord-gcc-switches' \
		CPPFLAGS="-include $SCRATCH/mark.h" LDFLAGS=-Wl,--build-id=0x1cd01cd0 PREFIX=/opt/lcd "$@"
}

tools_install_into_a_stage() {
	local output

	umask 077
	output=$(make_tools DESTDIR="$STAGE" install)
	contains 'lcdterm is left out' "$output"
	same opt/lcd "$(cd "$STAGE" && echo */*)"

	cd "$STAGE/opt/lcd"
	find . ! -type d ! -empty -printf '%P %m %l\n' | sed 's/ $//' | LC_ALL=C sort | diff - <(cat <<-EOF
		bin/lcdctl 755
		include/s6a00xx.h 644
		lib/lcdproc/s6a00xx.so 644
		lib/libs6a00xx.a 644
		lib/libs6a00xx.so 777 libs6a00xx.so.1
		lib/libs6a00xx.so.1 644
		lib/pkgconfig/s6a00xx.pc 644
		lib/udev/rules.d/60-s6a00xx.rules 644
		share/bash-completion/completions/lcdctl 644
		share/man/man1/lcdctl.1 644
	EOF
	)
	same '' "$(find "$STAGE" -type d ! -perm 755)"
	same '' "$(grep -rlF "$STAGE" . || true)"
}

each_binary_is_built_with_the_compiler_and_flags_given() {
	local binary seen

	for binary in "${BINARIES[@]}"; do
		echo "$binary"
		contains ', ARM,' "$(file -bL "$STAGE/opt/lcd/$binary")"
		seen=$($CROSS-readelf -n -p .comment -p .GCC.command.line "$STAGE/opt/lcd/$binary")
		contains 'from CPPFLAGS' "$seen"
		contains ' -O0 ' "$seen"
		contains 'Build ID: 1cd01cd0' "$seen"
	done
}

the_folders_can_be_chosen() {
	local stage=$STAGE/other

	make_tools DESTDIR="$stage" LIBDIR=/lib64 LCDD_DIR=/drivers UDEV_RULE=/rules/lcd.rules install
	ls "$stage"/{lib64/libs6a00xx.so.1,drivers/s6a00xx.so,rules/lcd.rules}
	grep -x libdir=/lib64 "$stage/lib64/pkgconfig/s6a00xx.pc"
	same 'bin include share' "$(cd "$stage/opt/lcd" && echo *)"
}

a_part_that_cannot_be_installed_fails_the_whole() {
	as_user mkdir -p "$STAGE/blocked/opt/lcd"
	as_user touch "$STAGE/blocked/opt/lcd/include"
	fails 'opt/lcd/include' make_tools DESTDIR="$STAGE/blocked" install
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

# musl-gcc sees none of the system's headers, not even the kernel's.
lcdctl_builds_and_runs_on_musl() {
	mkdir "$SCRATCH/include"
	ln -s /usr/include/{linux,asm-generic,"$(gcc -dumpmachine)"/asm} "$SCRATCH/include"
	make -sB -C "$TREE/tools/lcdctl" CC=musl-gcc CPPFLAGS="-idirafter $SCRATCH/include" \
		CFLAGS='-O0 -Werror' LDFLAGS=-static

	export XDG_RUNTIME_DIR=$SCRATCH
	"$TREE/tools/lcdctl/lcdctl" --row 1 print -p virtual -5 °C
	contains '|-5 °C ' "$("$TREE/tools/lcdctl/lcdctl" -p virtual show)"
}

clean_leaves_only_the_sources() {
	rm -r "$STAGE"
	make -C "$TREE/tools" clean
	copy_tree "$SCRATCH/fresh"
	diff -r "$SCRATCH/fresh" "$TREE"
}

copy_tree "$TREE"
echo '#ident "from CPPFLAGS"' | install -m 644 /dev/stdin "$SCRATCH/mark.h"
chmod a+x "$SCRATCH"
((EUID)) || chown -R nobody "$TREE"
check tools_install_into_a_stage
check each_binary_is_built_with_the_compiler_and_flags_given
check the_folders_can_be_chosen
check a_part_that_cannot_be_installed_fails_the_whole
check a_program_builds_against_the_stage
check lcdctl_builds_and_runs_on_musl
check clean_leaves_only_the_sources
finish
