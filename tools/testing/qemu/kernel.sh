# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Builds test kernels from Debian's sources. Sourced after debian.sh.
#
# A kernel is named VERSION-ARCH[-debug], such as 6.12-arm64. Each part after
# the version adds the fragment of that name in configs/. The version "own" is
# the tree at $KSRC. The ending -nocharlcd takes charlcd away.

MAIN_VERSION=6.12
MAIN_KERNEL=$MAIN_VERSION-arm64
OLD_VERSION=6.1

# This one also has pi.config, which a guest with Debian's userland needs.
if is_debian_12; then
	PI_KERNEL=$OLD_VERSION-arm64
else
	PI_KERNEL=$MAIN_KERNEL
fi
PLAIN_KERNEL=$PI_KERNEL-nocharlcd

# Prints why this machine cannot build that kernel, or nothing if it can.
why_not_kernel() {
	[[ $1 != "$OLD_VERSION"-* ]] || is_debian_12 ||
		echo "only Debian 12 has the source of Linux $OLD_VERSION"
}

kernel_arch() {
	cut -d- -f2 <<<"$1"
}

cross_prefix() {
	case $(kernel_arch "$1") in
	arm64) echo aarch64-linux-gnu- ;;
	arm) echo arm-linux-gnueabihf- ;;
	*) die "no such kernel: $1 (try $MAIN_KERNEL)" ;;
	esac
}

# QEMU cannot place an uncompressed 32-bit kernel.
image_name() {
	[[ $(kernel_arch "$1") == arm ]] && echo zImage || echo Image
}

source_dir() {
	[[ $1 == own-* ]] && realpath "$KSRC" || echo "$CACHE/linux-source-${1%%-*}"
}

kernel_dir() {
	echo "$CACHE/kernel-$1"
}

# kernel_make KERNEL ARGUMENT...
kernel_make() {
	make -C "$(source_dir "$1")" O="$(kernel_dir "$1")" -j"$JOBS" \
		ARCH="$(kernel_arch "$1")" CROSS_COMPILE="$(cross_prefix "$1")" "${@:2}"
}

kernel_packages() {
	local prefix

	prefix=$(cross_prefix "$1")
	[[ $1 == own-* ]] || printf 'linux-source-%s ' "${1%%-*}"
	echo "gcc-${prefix%-} gcc libc6-dev make flex bison bc xz-utils perl"
}

unpack_source() {
	local version=${1%%-*} source stamp

	source=$(source_dir "$1")
	need "linux-source-$version" xz-utils
	stamp=$(dpkg-query -W "linux-source-$version")
	[[ $(cat "$source/.unpacked" 2>/dev/null) == "$stamp" ]] && return

	say "Unpacking Linux $version into $CACHE"
	rm -rf "$source" "$CACHE/kernel-$version"-*
	tar -C "$CACHE" -I 'xz -T0' -xf "/usr/src/linux-source-$version.tar.xz"
	echo "$stamp" >"$source/.unpacked"
}

# The tree may have been edited, so make runs again. Another tree starts afresh.
use_own_source() {
	local dir

	dir=$(kernel_dir "$1")
	[[ $(realpath -m "$dir/source") == "$(source_dir "$1")" ]] || rm -rf "$dir"
	rm -f "$dir/.built"
}

# Copies a build's output to LOG, and counts the objects every 15 seconds.
show_progress() {
	local line objects=0 start=$SECONDS last=$SECONDS

	tee "$1" | while read -r line; do
		[[ $line == CC* ]] && ((++objects))
		((SECONDS - last >= 15)) || continue
		last=$SECONDS
		echo "    $((last - start)) s: $objects files compiled" >&2
	done
}

# Prints the options that a kernel is to have.
wanted_config() {
	local base=${1%-nocharlcd} part parts edits='' fragments=("$RIG/configs/base.config")

	IFS=- read -ra parts <<<"${base#*-}"
	for part in "${parts[@]}"; do
		fragments+=("$RIG/configs/$part.config")
	done
	[[ $base != "$PI_KERNEL" ]] || fragments+=("$RIG/configs/pi.config")
	[[ $base == "$1" ]] || edits+='/HD44780\|CHARLCD/d;'

	# Linux 7.3 knows this option by a shorter name.
	grep -q '^config PROC_SYSCTL' "$(source_dir "$1")/fs/proc/Kconfig" || edits+='s/PROC_SYSCTL/SYSCTL/;'
	grep -h '^CONFIG' "${fragments[@]}" "$RIG/configs/newer.config" | sed "$edits"
}

# charlcd is only a module, so a copy of the kernel that has it leaves next to nothing to compile.
copy_kernel_with_charlcd() {
	local dir

	dir=$(kernel_dir "$1")
	build_kernel "${1%-nocharlcd}"
	rm -rf "$dir"
	cp -aH "${dir%-nocharlcd}" "$dir"
	rm -rf "$dir"/{.built,drivers/auxdisplay}
}

build_kernel() {
	local kernel=$1 dir packages wanted lost

	read -ra packages <<<"$(kernel_packages "$kernel")"
	need "${packages[@]}"
	if [[ $kernel == own-* ]]; then
		use_own_source "$kernel"
	else
		unpack_source "$kernel"
	fi

	wanted=$(wanted_config "$kernel")
	dir=$(kernel_dir "$kernel")
	[[ $(cat "$dir/.built" 2>/dev/null) == "$wanted" ]] && return

	if [[ $kernel == *-nocharlcd ]]; then
		copy_kernel_with_charlcd "$kernel"
		say "Taking charlcd out of a copy of Linux ${kernel%-*}"
	else
		say "Building Linux $kernel: about 650 files the first time"
	fi
	mkdir -p "$dir"
	echo "$wanted" >"$dir/wanted.config"
	quietly "$dir/build.log" kernel_make "$kernel" \
		KCONFIG_ALLCONFIG="$dir/wanted.config" allnoconfig
	if lost=$(grep -vxF -f "$dir/.config" -f "$RIG/configs/newer.config" "$dir/wanted.config"); then
		die "Linux $kernel does not take $lost"
	fi
	if ! kernel_make "$kernel" "$(image_name "$kernel")" modules 2>&1 |
		show_progress "$dir/build.log"; then
		tail -n 40 "$dir/build.log" >&2
		die "Linux $kernel did not build; see $dir/build.log"
	fi
	echo "$wanted" >"$dir/.built"
}
