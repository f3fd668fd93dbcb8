# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Builds a guest of Debian's own arm64 packages, with systemd and udev. Sourced after rig.sh.
#
# The packages are only unpacked, so nothing of arm64 has to run on the host.
# systemd makes the users and groups as it boots.

USERLAND=$CACHE/userland
USERLAND_PACKAGES=(bash coreutils dash findutils grep iproute2 kmod libc-bin libncurses6
	libpython3-stdlib mawk mount mpc ncurses-base procps python3-minimal sed systemd
	systemd-sysv udev usr-is-merged util-linux)
# Taken without what they depend on: LCDd needs no Perl, but its package's scripts do.
USERLAND_LEAVES=(lcdproc)

fetch_userland() (
	local wanted="${USERLAND_PACKAGES[*]} ${USERLAND_LEAVES[*]}" packages

	lock_downloads
	[[ $(cat "$USERLAND/.fetched" 2>/dev/null) == "$wanted" ]] && return
	say "Downloading Debian's userland for arm64"
	rm -rf "$USERLAND"
	mkdir -p "$USERLAND"/{dev,proc,root,run,sys,tmp,usr/{bin,lib,sbin},var/log}
	ln -s usr/bin usr/lib usr/sbin "$USERLAND"

	quietly "$CACHE/apt-arm64.log" guest_apt arm64 update
	packages=$(with_dependencies arm64 "${USERLAND_PACKAGES[@]}")
	mapfile -t packages <<<"$packages"
	unpack_packages arm64 "$USERLAND" "${packages[@]}" "${USERLAND_LEAVES[@]}"

	# The guest lives in RAM.
	rm -rf "$USERLAND"/usr/{share/{doc,info,locale,man},lib/{*/gconv,*/perl-base,udev/hwdb.d}}
	echo "$wanted" >"$USERLAND/.fetched"
)

add_python_package() {
	install -D -m 644 -t "$1/usr/lib/python3/dist-packages/s6a00xx" "$TOP"/tools/python/s6a00xx/*.py
	cp "$CACHE/build/programs-arm64/tools/lib/libs6a00xx.so.1" "$1/usr/lib/aarch64-linux-gnu"
}

# add_python DIRECTORY: for a busybox guest, in which no service takes CPU time.
add_python() {
	fetch_userland
	mkdir -p "$1/usr/lib"
	cp -a "$USERLAND"/usr/lib/{aarch64-linux-gnu,python3*} "$1/usr/lib"
	cp -a "$USERLAND"/usr/bin/python3* "$1/usr/bin"
	ln -sf /usr/lib/aarch64-linux-gnu/ld-linux-aarch64.so.1 "$1/lib"
	add_python_package "$1"
}

# build_userland KERNEL DIRECTORY: adds what build_test_root has built for that kernel.
build_userland() {
	local built root=$2 units=$2/etc/systemd/system

	fetch_userland
	built=$(root_dir "$1")
	cp -a "$USERLAND" "$root"
	mkdir -p "$root"/usr/local/bin "$units/multi-user.target.wants"
	cp -r "$built"/lib/{modules,lcdsim.ko} "$root/usr/lib"
	cp "$built"/usr/bin/{lcdctl,lcdterm,lcdsim,run-job} "$root/usr/local/bin"
	cp "$built"/usr/share/*.bdf "$root/usr/share"
	cp "$built/usr/share/s6a00xx.udev" "$root/usr/lib/udev/rules.d/60-s6a00xx-utils.rules"
	add_python_package "$root"

	cp "$RIG/debian/init" "$root"
	cp "$RIG/debian/job.service" "$units"
	ln -s ../job.service "$units/multi-user.target.wants"
	ln -s /dev/null "$units/getty.target"

	# What the packages' scripts and the installer would have done.
	ln -s mawk "$root/usr/bin/awk"
	echo LANG=C.UTF-8 >"$root/etc/locale.conf"
	printf '%032d\n' 1 >"$root/etc/machine-id"
	echo '127.0.0.1 localhost' >"$root/etc/hosts"
	printf 'u member - - /tmp\nm member video\nu stranger - - /tmp\n' \
		>"$root/usr/lib/sysusers.d/people.conf"
	chmod -R a+rX "$root"
}
