# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Makes this machine look like a Pi, in throw-away layers over its directories.
# Sourced after host.sh, and used only in a mount namespace of the test's own.

LAYERS=$SCRATCH/layers
ARCHIVE=$LAYERS/archive

# The Pi has two kernels. The other one lacks charlcd, and goes by a made-up release, since
# on Debian 13 both are the same version.
RUNNING=$(kernel_release "$MAIN_KERNEL")
OTHER=6.1.0-other

kernel_of_release() {
	[[ $1 == "$OTHER" ]] && echo "$PLAIN_KERNEL" || echo "$MAIN_KERNEL"
}

# Each call starts from the machine's own files.
mount_layers() {
	local directory

	if mountpoint -q "$LAYERS"; then
		umount -l /lib/modules /run /boot /var /usr /etc "$LAYERS"
	fi
	mkdir -p "$LAYERS"
	mount -t tmpfs layers "$LAYERS"
	for directory in /etc /usr /var; do
		mkdir -p "$LAYERS$directory"/{upper,work}
		mount -t overlay layer "$directory" \
			-o "lowerdir=$directory,upperdir=$LAYERS$directory/upper,workdir=$LAYERS$directory/work"
	done
	mkdir -p /lib/modules
	for directory in /boot /run /lib/modules; do
		mount -t tmpfs empty "$directory"
	done
}

# become_a_pi: it runs the main test kernel, with headers, and apt knows only $ARCHIVE.
become_a_pi() {
	[[ ${OWN_MOUNTS:-} ]] || skip 'needs root, for a mount namespace'
	mount_layers
	mkdir -p /boot/firmware/overlays "$LAYERS/bin" "$ARCHIVE"
	PATH=$LAYERS/bin:$PATH

	rm -rf /etc/apt/sources.list.d/* /etc/kernel/postinst.d/*
	echo "deb [trusted=yes] copy:$ARCHIVE ./" >/etc/apt/sources.list
	echo 'APT::Sandbox::User "root";' >/etc/apt/apt.conf.d/99-test
	touch "$ARCHIVE/Packages"

	# Indexing the man pages and optimising the tools would only take time.
	rm -f /var/lib/man-db/auto-update
	export CFLAGS=-O0

	add_image '' "$RUNNING"
	add_headers '' "$RUNNING"
	pretend uname -r "$RUNNING"
}

# pretend COMMAND OPTION ANSWER
pretend() {
	local stub=$LAYERS/bin/$1

	[[ -e $stub ]] || printf '#!/bin/sh\nexec /usr/bin/%s "$@"\n' "$1" >"$stub"
	sed -i "1a [ \"\$*\" != $2 ] || exec echo $3" "$stub"
	chmod +x "$stub"
	hash -r
}

# add_image ROOT RELEASE
add_image() {
	mkdir -p "$1/boot" "$1/lib/modules/$2"
	echo "# Linux/arm64 $2 Kernel Configuration" >"$1/boot/config-$2"
	touch "$1/boot/vmlinuz-$2" "$1/lib/modules/$2"/modules.{order,builtin,builtin.modinfo}
}

# add_headers ROOT RELEASE [OPTION_THAT_IT_LACKS...]
add_headers() {
	local tree headers option without=''

	tree=$(kernel_dir "$(kernel_of_release "$2")")
	headers=$1/lib/modules/$2/build
	mkdir -p "$headers"
	ln -s "$tree/include" "$headers"
	cp "$tree/.config" "$headers"
	for option in "${@:3}"; do
		sed -i "/^CONFIG_$option=/d" "$headers/.config"
		without+=" CONFIG_$option="
	done

	# The same sources are installed many times over, so each set is compiled only once.
	cat >"$headers/build-once" <<-EOF
		set -e
		built=$SCRATCH/built-\$({ echo $2$without; cd "\$1" &&
			find Kbuild drivers -type f | sort | xargs sha256sum; } | sha256sum | cut -c -16)
		if [ ! -d \$built ]; then
			make -C $tree ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- M="\$1"$without modules
			install -D -t \$built "\$1"/$DRIVER/*.ko
		fi
		cp \$built/*.ko "\$1/$DRIVER"
	EOF
	# shellcheck disable=SC2016
	printf 'MAKEOVERRIDES =\nmodules:\n\t+sh build-once $(M)\nclean:\n' >"$headers/Makefile"
}

# publish PACKAGE VERSION [DEPENDS]: apt gets a package of what is in $LAYERS/PACKAGE.
publish() {
	mkdir -p "$LAYERS/$1/DEBIAN"
	printf '%s\n' "Package: $1" "Version: $2" 'Architecture: all' 'Maintainer: test <test@localhost>' \
		${3:+"Depends: $3"} 'Description: test' >"$LAYERS/$1/DEBIAN/control"
	dpkg-deb --build "$LAYERS/$1" "$ARCHIVE" >/dev/null
	(cd "$ARCHIVE" && dpkg-scanpackages --multiversion . >Packages 2>/dev/null)
}
