#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# The driver builds without a warning against the headers of Debian's own arm64 kernels, which
# lack charlcd: the one of Debian 13, and the newest that has been backported to it. The headers
# are made for Debian 13's compiler, so that is unpacked beside them, also on Debian 12.
#
# packages: debian-archive-keyring libc6-dev make rsync

. "$(dirname "$0")/host.sh"

RELEASE=trixie
COMPILER=$CACHE/compiler-$RELEASE

# use_compilers_libraries FOLDER...: the programs in there then run on an older Debian too.
use_compilers_libraries() {
	local program loader

	loader=$(echo "$COMPILER"/usr/lib/*/ld-linux*.so.[0-9])
	find "$@" -type f -executable ! -name '*.so*' ! -name '*.elf' | while read -r program; do
		[[ $(od -An -N4 -c "$program") == *'E   L   F' ]] || continue
		mv "$program" "$program.elf"
		# shellcheck disable=SC2016
		printf '#!/bin/sh\nexec %s --library-path %s --argv0 "$0" %s "$@"\n' \
			"$loader" "${loader%/*}" "$program.elf" >"$program"
		chmod +x "$program"
	done
}

fetch_compiler() {
	local packages

	quietly "$SCRATCH/apt.log" guest_apt "host@$RELEASE" update
	mapfile -t packages < <(with_dependencies "host@$RELEASE" gcc-aarch64-linux-gnu)
	fetch_packages "host@$RELEASE" "$COMPILER" "${packages[@]}"
	use_compilers_libraries "$COMPILER"/usr/{bin,libexec}
}

# fetch_headers SUITE: sets "headers", to a folder that serves as KDIR.
fetch_headers() {
	local root=$CACHE/headers-$1 package version

	quietly "$SCRATCH/apt.log" guest_apt "arm64@$1" update
	package=$(/usr/lib/apt/apt-helper cat-file "$CACHE/apt-arm64@$1"/lists/*_Packages* |
		sed -n '/^Package: linux-headers-arm64$/,/^$/p' | grep -oP 'linux-headers-\d\S*' |
		sort -V | tail -n 1)
	version=${package#linux-headers-}
	version=${version%-arm64}
	fetch_packages "arm64@$1" "$root" "$package" "linux-headers-$version-common"
	fetch_packages "host@$1" "$root-kbuild" "linux-kbuild-$version"
	use_compilers_libraries "$root-kbuild/usr/lib"
	ln -sfn "$root-kbuild/usr/lib/linux-kbuild-$version" "$root/usr/lib/linux-kbuild-$version"

	headers=$root/usr/src/$package
	sed -i "s|\([ =]\)/usr/src/|\1$root/usr/src/|" "$headers/Makefile"
	echo "$version" >>"$SCRATCH/versions"
}

# builds MAKE_ARGUMENT...: with no BTF and no depmod, whose absence is worth no warning.
builds() {
	PATH=$COMPILER/usr/bin:$PATH quietly "$SCRATCH/build.log" make -j"$JOBS" W=1 \
		CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0 "$@"
	same '' "$(grep -iE 'warning|error' "$SCRATCH/build.log" | grep -vE 'pahole|System\.map' || true)"
}

# As a distribution's recipe would do it.
modules_build_and_install_for() {
	local tree=$SCRATCH/$1 headers

	fetch_headers "$1"
	copy_tree "$tree"
	builds -C "$tree" KERNEL_SRC="$headers" modules
	builds -C "$tree" KERNEL_SRC="$headers" INSTALL_MOD_PATH="$tree/root" CONFIG_MODULE_SIG_ALL= \
		CONFIG_MODULE_COMPRESS_ALL= DEPMOD=true modules_install
	same 's6a00xx s6a00xx-gpio s6a00xx-i2c s6a00xx-spi' \
		"$(find "$tree/root" -name '*.ko*' -printf '%f\n' | cut -d. -f1 | LC_ALL=C sort | xargs)"
}

# Raspberry Pi OS will have that kernel with charlcd. It cannot be linked here, only compiled.
charlcd_folder_compiles_for() {
	local tree=$SCRATCH/$1 headers objects

	fetch_headers "$1"
	mapfile -t objects < <(cd "$tree" && printf '%s\n' "$DRIVER"/charlcd/*.c | sed 's/c$/o/')
	builds -C "$headers" M="$tree" CONFIG_CHARLCD=m KCPPFLAGS=-DCONFIG_CHARLCD_MODULE "${objects[@]}"
	(cd "$tree" && ls "${objects[@]}")
}

check fetch_compiler
check modules_build_and_install_for "$RELEASE-backports"
check charlcd_folder_compiles_for "$RELEASE-backports"
check modules_build_and_install_for "$RELEASE"
echo "# against Linux $(sort -uV "$SCRATCH/versions" | xargs)"
finish
