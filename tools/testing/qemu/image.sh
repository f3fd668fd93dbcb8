# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Builds the modules and programs, and packs a guest. Sourced after kernel.sh.
#
# Everything is built in copies of the tree under the cache, so that the tree
# stays clean and each kernel keeps its objects.

DRIVER=drivers/auxdisplay/s6a00xx
SELFTESTS=tools/testing/selftests/s6a00xx

# mirror NAME: bring that copy up to date, and print only its path. rsync would also name
# each folder that is gone but still holds old objects.
mirror() {
	mkdir -p "$CACHE/build/$1"
	rsync -rlpc --delete --exclude-from="$TOP/.gitignore" --exclude=.git \
		--exclude='*_test' --exclude=/tools/testing/lcdsim/user/lcdsim \
		--exclude=/tools/testing/bench/bench{,-lcdd} "$TOP/" "$CACHE/build/$1" >/dev/null
	echo "$CACHE/build/$1"
}

# Prints the packages for a guest on that kernel, so that they come in one go.
guest_packages() {
	local libc=libc6-dev-arm64-cross

	[[ $(kernel_arch "$1") == arm ]] && libc=libc6-dev-armhf-cross
	echo "$(kernel_packages "$1") $libc linux-source-$MAIN_VERSION qemu-system-arm" \
		"device-tree-compiler cpio kmod rsync pcf2bdf xfonts-base"
}

# build_modules KERNEL DIRECTORY [MAKE_ARGUMENT...]: any warning is an error.
build_modules() {
	local log=$CACHE/modules.log

	quietly "$log" kernel_make "$1" M="$2" "${@:3}" modules
	if grep -iE 'warning|error' "$log" >&2; then
		find "$2" -name '*.o' -delete
		die "the build for Linux $1 has warnings"
	fi
}

packages_dir() {
	echo "$CACHE/packages-$(kernel_arch "$1")"
}

# build_programs KERNEL DIRECTORY...
build_programs() {
	local prefix tree directory usr

	prefix=$(cross_prefix "$1")
	usr=$(packages_dir "$1")/usr
	tree=$(mirror "programs-$(kernel_arch "$1")")
	quietly "$CACHE/programs.log" make -C "$tree/tools/lib" -j"$JOBS" CC="${prefix}gcc" AR="${prefix}ar"
	for directory in tools/testing/lcdsim/user tools/lcdctl "${@:2}"; do
		quietly "$CACHE/programs.log" make -C "$tree/$directory" -j"$JOBS" CC="${prefix}gcc" \
			AR="${prefix}ar" LDFLAGS='-static -s' LINUX="$(source_dir "$MAIN_VERSION")"
	done
	quietly "$CACHE/programs.log" make -C "$tree/tools/lcdterm" CC="${prefix}gcc" \
		CPPFLAGS="-I'$usr/include'" LDFLAGS="-static -s -L'$usr/lib/${prefix%-}'"
	quietly "$CACHE/programs.log" make -C "$tree" overlays
}

# install_modules KERNEL ROOT FILE...
install_modules() {
	local release directory

	release=$(cat "$(kernel_dir "$1")/include/config/kernel.release")
	directory=$2/lib/modules/$release
	mkdir -p "$directory"
	cp "${@:3}" "$directory"
	[[ $1 == *-nocharlcd ]] || cp "$(kernel_dir "$1")"/drivers/auxdisplay/*.ko "$directory"
	touch "$directory"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$2" "$release"
}

root_dir() {
	echo "$CACHE/root-$1"
}

# build_root KERNEL [PROGRAM_DIRECTORY...]: the guest's files, in root_dir.
build_root() {
	local kernel=$1 arch packages modules programs root font

	arch=$(kernel_arch "$kernel")
	read -ra packages <<<"$(guest_packages "$kernel")"
	need "${packages[@]}"
	fetch_packages "$arch" "$(packages_dir "$kernel")" busybox-static libvterm-dev
	unpack_source "$MAIN_VERSION"
	build_kernel "$kernel"

	say "Building the modules and programs for Linux $kernel"
	modules=$(mirror "$kernel")
	build_modules "$kernel" "$modules" W=1
	build_modules "$kernel" "$modules/tools/testing/lcdsim"
	build_programs "$@"
	programs=$CACHE/build/programs-$arch

	root=$(root_dir "$kernel")
	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,etc,overlays,proc,sys,tests,tmp,usr/bin,usr/share}
	cp "$(packages_dir "$kernel")/usr/bin/busybox" "$root/bin"
	cp "$RIG/guest/init" "$root"
	cp "$RIG"/guest/* "$programs"/tools/{lcdctl/lcdctl,lcdterm/lcdterm,testing/lcdsim/user/lcdsim} \
		"$root/usr/bin"
	cp "$programs"/dts/*.dtbo "$root/overlays"
	for font in 6x12 6x13; do
		pcf2bdf -o "$root/usr/share/$font.bdf" "/usr/share/fonts/X11/misc/$font.pcf.gz"
	done
	install_modules "$kernel" "$root" "$modules/$DRIVER"/*.ko
	cp "$modules/tools/testing/lcdsim/lcdsim.ko" "$root/lib"
}

# build_test_root KERNEL: the same, with the selftests and what they read.
build_test_root() {
	local root tests

	build_root "$1" "$SELFTESTS"
	root=$(root_dir "$1")
	tests=$CACHE/build/programs-$(kernel_arch "$1")/$SELFTESTS
	cp "$tests"/*_test "$tests"/*.sh "$root/tests"
	cp "$TOP/Documentation/ABI/testing/sysfs-class-s6a00xx" "$root/usr/share"
	cp "$TOP/tools/packaging/s6a00xx.rules" "$root/usr/share/s6a00xx.udev"
}
