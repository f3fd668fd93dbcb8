# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Gets kernels' headers from apt. Sourced after layout.sh.

# The package that holds that kernel.
image_package() {
	dpkg-query -S "/boot/vmlinuz-$1" "/lib/modules/$1" "/usr/lib/modules/$1" 2>/dev/null |
		grep -oE '(linux-image-[^,: ]+|raspberrypi-kernel)' | head -n 1
}

# The installed packages, such as linux-image-rpi-v8, through which updates of that one come.
tracking_packages() {
	dpkg-query -W -f '${db:Status-Status} ${Package} ${Depends},\n' 'linux-image-*' 2>/dev/null |
		awk -v image="$1" '$1 == "installed" {
			for (i = 3; i <= NF; i++) if ($i == image || $i == image ",") print $2
		}'
}

# Where a package's name has no release in it, only the same version fits.
headers_of_package() {
	echo "$1=$(dpkg-query -W -f '${Version}' "$1")" |
		sed 's/^linux-image-/linux-headers-/; s/^raspberrypi-kernel/&-headers/'
}

install_if_apt_can() {
	# Left to itself, apt takes a name that it does not know for a regular expression.
	set -- install -y --no-install-recommends --no-remove -o APT::Cmd::Pattern-Only=true "$1"
	apt-get --simulate "$@" >/dev/null 2>&1 && apt-get "$@"
}

lacks_useful_headers() {
	! has_headers "/lib/modules/$1/build" || return
	! is_too_old "/boot/config-$1" || return
	! { is_32_bit_os_on_64_bit_kernel && [ "$1" = "$(uname -r)" ]; }
}

# install_missing_headers KERNEL...: a kernel whose headers apt lacks is no error here.
install_missing_headers() {
	local kernel image package

	command -v apt-get >/dev/null || return 0
	for kernel; do
		lacks_useful_headers "$kernel" || continue
		update_package_lists || true
		install_if_apt_can "linux-headers-$kernel" || true
		image=$(image_package "$kernel")
		[ "$image" ] || continue
		if lacks_useful_headers "$kernel"; then
			install_if_apt_can "$(headers_of_package "$image")" || continue
		fi

		# Without these the next kernel would come without headers, and so without the driver.
		for package in $(tracking_packages "$image"); do
			install_if_apt_can "$(headers_of_package "$package")" || true
		done
	done
}
