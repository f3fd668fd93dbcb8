# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Which kernels can take the driver, and putting it into them with DKMS.
# Sourced, by "make install" and by the package.

# Removing a kernel can leave its folder behind, with only what depmod or DKMS wrote.
installed_kernels() {
	local folder

	for folder in /lib/modules/*; do
		if [ -e "$folder/modules.order" ] || [ -e "$folder/kernel" ] || has_headers "$folder/build"; then
			echo "${folder##*/}"
		fi
	done | sort -V
}

has_headers() {
	[ -f "$1/Makefile" ] && [ -f "$1/.config" ]
}

# is_too_old CONFIG_FILE: its heading is such as "# Linux/arm64 5.15.84 Kernel Configuration".
is_too_old() {
	grep -qsE '^# Linux/[^ ]+ ([345]|6\.0)[.-]' "$1"
}

is_32_bit_os_on_64_bit_kernel() {
	[ "$(uname -m)" = aarch64 ] || return
	case $(dpkg --print-architecture 2>/dev/null) in
	armhf | armel) ;;
	*) [ "$(getconf LONG_BIT)" = 32 ] ;;
	esac
}

# check_headers FOLDER: if the modules cannot be built against it, says what to do and fails.
check_headers() {
	if has_headers "$1"; then
		is_too_old "$1/.config" || return 0
		echo "s6a00xx needs Linux 6.1 or later, and the kernel in $1 is older."
	elif [ "$1" = "/lib/modules/$(uname -r)/build" ] && is_32_bit_os_on_64_bit_kernel; then
		cat <<-EOF
			s6a00xx: this is a 32-bit OS under a 64-bit kernel, for which apt has no headers.
			Install the 64-bit OS. Or, on a Pi 4 with Bookworm, boot the 32-bit kernel: add
			  arm_64bit=0
			to config.txt and reboot. A Pi 5 has no 32-bit kernel.
		EOF
	else
		cat <<-EOF
			s6a00xx: there are no kernel headers in $1. Install them and try again:
			  sudo apt install linux-headers-\$(uname -r)
			On Raspberry Pi OS 11 the package is raspberrypi-kernel-headers, and on Armbian
			it is linux-headers-BRANCH-FAMILY. If the kernel was just updated, reboot first.
		EOF
	fi >&2
	return 1
}

# Prints the installed kernels that have headers, and are new enough.
fit_kernels() {
	local kernel

	for kernel in $(installed_kernels); do
		if check_headers "/lib/modules/$kernel/build" 2>/dev/null; then
			echo "$kernel"
		fi
	done
}

dkms_versions() {
	dkms status s6a00xx 2>/dev/null | sed -n 's|^s6a00xx[/,] *\([^,:]*\).*|\1|p' | sort -u
}

kernels_with_driver() {
	dkms status s6a00xx 2>/dev/null |
		sed -n 's|^s6a00xx[/,] *[^,]*, \([^,]*\),.*: installed.*|\1|p' | sort -uV
}

has_driver() {
	kernels_with_driver | grep -qxF "$1"
}

# remove_from_dkms VERSION...
remove_from_dkms() {
	local version

	for version; do
		dkms remove "s6a00xx/$version" --all
		rm -rf "/usr/src/s6a00xx-$version"
	done
}

# announce_builds KERNEL...
announce_builds() {
	[ $# != 0 ] || return 0
	echo "The driver is built $([ $# = 1 ] && echo once || echo $# times), for Linux $*."
	echo 'On a slow board, such as a Pi Zero, each build takes many minutes.'
}

# with_progress FOLDER COMMAND...: while the command builds there, counts the files twice a minute.
with_progress() {
	local reporter status=0

	(
		# "wait" lets the trap run at once, and the sleep must not hold the output open.
		trap 'kill $! 2>/dev/null; exit' TERM
		while kill -0 $$; do
			sleep "${PROGRESS_SECONDS:-30}" >/dev/null &
			wait $!
			echo "  $(find "$1" -name '*.o' ! -name 's6a00xx*' | wc -l) of at most" \
				"$(find "$1" -name '*.c' ! -name 's6a00xx*' | wc -l) files compiled"
		done
	) 2>/dev/null &
	reporter=$!
	shift
	"$@" || status=$?
	kill $reporter
	wait $reporter || true
	return $status
}

# build_with_dkms VERSION KERNEL [OPTION...]
build_with_dkms() {
	local version="$1" kernel="$2"

	shift 2
	with_progress "/var/lib/dkms/s6a00xx/$version/build/drivers" \
		dkms install "s6a00xx/$version" -k "$kernel" "$@"
}

# DKMS skips an unfit kernel with hardly a word.
report_kernels() {
	local kernel headers running served

	served=$(kernels_with_driver)
	echo
	for kernel in $(installed_kernels); do
		headers=/lib/modules/$kernel/build
		if echo "$served" | grep -qxF "$kernel"; then
			echo "Linux $kernel has the driver."
		elif ! has_headers "$headers"; then
			echo "Linux $kernel is without the driver: it has no headers."
		elif is_too_old "$headers/.config"; then
			echo "Linux $kernel is without the driver: it is older than 6.1."
		else
			echo "Linux $kernel is without the driver: it was not built."
		fi
	done

	running=$(uname -r)
	if ! echo "$served" | grep -qxF "$running"; then
		echo "The running kernel, $running, will have no /dev/lcd."
		check_headers "/lib/modules/$running/build" || true
	fi
}
