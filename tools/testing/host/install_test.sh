#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# "make install" and "make deb", from a clone, for the test kernels. They really
# install, each test into fresh throw-away layers over this machine's directories.
# The modules are loaded only in QEMU.
#
# kernels: 6.12-arm64 6.1-arm64-nocharlcd
# packages: build-essential debhelper dh-dkms dh-python dkms fakeroot git libvterm-dev lintian
# packages: pkgconf python3-pytest

if ((EUID == 0)) && [[ ! ${OWN_MOUNTS:-} ]] && unshare --mount true; then
	OWN_MOUNTS=1 exec unshare --mount "$0"
fi

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/fake-pi.sh"

trap '! mountpoint -q "$LAYERS" || umount -l "$LAYERS"; rm -rf "$SCRATCH"' EXIT

FIRST_RELEASE=2973d76
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
OTHER_LACKS=(I2C SPI_MASTER)
CLONE=$SCRATCH/clone
OLD=$SCRATCH/old
TOOLS=(lcdctl lcdterm)
PACKAGES=(s6a00xx-dkms s6a00xx-utils libs6a00xx1 libs6a00xx-dev)

make_clone() {
	commit_tree "$SCRATCH/origin"
	git clone -q "file://$SCRATCH/origin" "$CLONE"
}

unpack_first_release() {
	git -C "$TOP" cat-file -e $FIRST_RELEASE 2>/dev/null || skip 'needs the history'
	mkdir -p "$OLD"
	git -C "$TOP" archive $FIRST_RELEASE | tar -C "$OLD" -x
}

# says PART COMMAND...: the command succeeds, and says PART.
says() {
	local output

	output=$("${@:2}" 2>&1) || { echo "$output" && return 1; }
	contains "$1" "$output"
}

add_other_kernel() {
	add_image '' "$OTHER"
	add_headers '' "$OTHER" "${OTHER_LACKS[@]}"
}

# installed_files_show_text RELEASE OVERLAY: boots with nothing of the driver but what was installed.
installed_files_show_text() {
	local root=$SCRATCH/root kernel

	kernel=$(kernel_of_release "$1")
	rm -rf "$root"
	cp -r "$(root_dir "$kernel")" "$root"
	rm -r "$root/lib/modules" "$root"/overlays/*
	install_modules "$kernel" "$root" "/lib/modules/$1"/updates/dkms/*.ko
	cp /boot/firmware/overlays/*.dtbo "$root/overlays"

	same 'one two three four' "$(ROOT=$root run "$kernel" "lcdsim fit 's6a0073 ${2/gpio/4bit} 20x4' &&
		lcdsim overlay /overlays/s6a00xx-$2.dtbo && autoload && ${FOUR_ROWS/dev\/lcd/dev/lcd0}")"
}

# only_this_version_is_in PREFIX RELEASE...
only_this_version_is_in() {
	local tool

	same "$(printf "s6a00xx/$VERSION, %s: installed\n" "${@:2}" | sort)" \
		"$(dkms status s6a00xx | sed 's/, [^,]*:/:/' | sort)"
	same "/usr/src/s6a00xx-$VERSION" "$(echo /usr/src/s6a00xx*)"
	for tool in "${TOOLS[@]}"; do
		same "$1/bin/$tool" "$(find /usr/bin /usr/local/bin -name "$tool")"
		says "$VERSION" "$1/bin/$tool" --version
		ls "$1/share/man/man1/$tool".1*
	done
	ls "$1/share/bash-completion/completions/lcdctl"
	python_package_is_in "$1"
	library_is_in "$1"
	same 1 "$(find {/etc,/lib}/udev/rules.d -name '*s6a00xx*' | wc -l)"
	overlays_are_in /boot/firmware/overlays
}

python_package_is_in() {
	local package

	package=$(setpriv --reuid nobody /usr/bin/python3 -I -c \
		'import s6a00xx.rplcd; print(*s6a00xx.__path__)')
	[[ $package == "$1"/@(lib|share)/* ]] || same "a folder in $1" "$package"
	diff -r -x __pycache__ -x libs6a00xx.so "$CLONE/tools/python/s6a00xx" "$package"
	says lcd_panel /usr/bin/python3 -I -m pytest --fixtures -p no:cacheprovider "$(mktemp -dp "$LAYERS")"
}

# C and Python each reach a virtual panel through it, and LCDd's driver is where LCDd looks.
library_is_in() {
	local -x XDG_RUNTIME_DIR=$LAYERS S6A00XX_PANEL=virtual
	local flags

	same "$1 $VERSION" "$(pkg-config --variable=prefix s6a00xx) $(pkg-config --modversion s6a00xx)"
	read -ra flags < <(pkg-config --cflags --libs s6a00xx)
	cc -o "$LAYERS/hello" "$CLONE/tools/lib/examples/hello.c" "${flags[@]}"
	"$LAYERS/hello"
	says Hello /usr/bin/python3 -I -c 'import s6a00xx; print(s6a00xx.Panel().text)'
	contains "$1/lib/" "$(realpath -e "/usr/lib/$(cc -print-multiarch)/lcdproc/s6a00xx.so")"
}

overlays_are_in() {
	local bus

	for bus in gpio i2c spi; do
		cmp "$(root_dir "$MAIN_KERNEL")/overlays/s6a00xx-$bus.dtbo" "$1/s6a00xx-$bus.dtbo"
	done
}

nothing_is_left() {
	same '' "$(find /boot /lib/modules/ "$LAYERS"/{etc,usr}/upper /var/lib/dkms \
		'(' -name '*s6a00xx*' -o -name 'lcdctl*' -o -name 'lcdterm*' ')' -print)"
}

# A kernel update on Ubuntu makes a new folder. A firmware package runs no kernel hook.
overlays_come_back_after_updates() {
	local hooks

	for hooks in /etc/kernel/postinst.d /etc/initramfs/post-update.d; do
		rm -rf /boot/firmware/new
		mkdir -p /boot/firmware/new/overlays
		same '' "$(run-parts --regex s6a00xx --arg="$RUNNING" "$hooks" 2>&1)"
		overlays_are_in /boot/firmware/new/overlays
	done

	mkdir -p "$LAYERS/firmware/DEBIAN"
	printf '#!/bin/sh\nrm /boot/firmware/*/overlays/*\n' >"$LAYERS/firmware/DEBIAN/postinst"
	chmod +x "$LAYERS/firmware/DEBIAN/postinst"
	publish firmware 1
	dpkg -i "$ARCHIVE"/firmware_*.deb
	overlays_are_in /boot/firmware/current/overlays
	overlays_are_in /boot/firmware/new/overlays
}

use_ubuntus_folders() {
	mkdir /boot/firmware/current
	mv /boot/firmware/{,current/}overlays
}

# call_it_linux_5_15 HEADERS
call_it_linux_5_15() {
	sed -i 's|^\(# Linux/arm64\) [^ ]*|\1 5.15.84|' "$1/.config"
}

install_says_what_a_kernel_lacks() {
	become_a_pi
	fails 'sudo apt install linux-headers' make -C "$CLONE" install KVER=0.0

	mv "/lib/modules/$RUNNING/build" "$LAYERS/plain"
	fails 'sudo apt install linux-headers' make -C "$CLONE" install
	call_it_linux_5_15 "$LAYERS/plain"
	fails 'needs Linux 6.1 or later' make -C "$CLONE" install KDIR="$LAYERS/plain"
	mv "$LAYERS/plain" "/lib/modules/$RUNNING/build"
	fails 'needs Linux 6.1 or later' make -C "$CLONE" install
	nothing_is_left
}

install_says_what_helps_a_32_bit_os() {
	local output

	become_a_pi
	pretend uname -m aarch64
	pretend dpkg --print-architecture armhf
	rm -r "/lib/modules/$RUNNING/build"
	fails arm_64bit=0 make -C "$CLONE" install
	fails 'Install the 64-bit OS' make -C "$CLONE" modules
	nothing_is_left

	# The kernel that the advice leads to has the driver by then.
	add_other_kernel
	output=$(! make -C "$CLONE" install 2>&1)
	contains arm_64bit=0 "$(tail -n 6 <<<"$output")"
	contains 'this system has no driver' "$output"
	[[ $output != *'apt install linux-headers'* ]]
	only_this_version_is_in /usr/local "$OTHER"
}

install_serves_every_kernel_and_uninstall_leaves_nothing() {
	local output

	become_a_pi
	add_other_kernel
	add_image '' 6.0-bare
	add_image '' 6.0-old
	mkdir /lib/modules/{6.0-old/build,6.0-removed}
	cp /boot/config-6.0-old /lib/modules/6.0-old/build/.config
	touch /lib/modules/6.0-old/build/Makefile

	output=$(PROGRESS_SECONDS=1 make -C "$CLONE" install)
	contains "The driver is built 2 times, for Linux $OTHER $RUNNING." "$output"
	contains "Build 2 of 2: Linux $RUNNING" "$output"
	grep -qE ' [1-9][0-9]* of at most [1-9][0-9]* files compiled' <<<"$output"
	same '  sudo lcdctl setup' "$(grep -v '^make' <<<"$output" | tail -n 1)"
	same "Linux 6.0-bare is without the driver: it has no headers.
Linux 6.0-old is without the driver: it is older than 6.1.
Linux $OTHER has the driver.
Linux $RUNNING has the driver." "$(grep '^Linux ' <<<"$output")"
	same '' "$(git -C "$CLONE" status --porcelain --ignored)"
	only_this_version_is_in /usr/local "$RUNNING" "$OTHER"
	same 's6a00xx-gpio.ko s6a00xx.ko' "$(cd "/lib/modules/$OTHER/updates/dkms" && LC_ALL=C && echo *)"
	installed_files_show_text "$OTHER" gpio
	installed_files_show_text "$RUNNING" i2c

	rm -r "/lib/modules/$OTHER/build"
	make -C "$CLONE" uninstall
	nothing_is_left
}

# install_gets_headers_from_apt NAME: of the kernel's package, after "linux-image-".
install_gets_headers_from_apt() {
	become_a_pi
	rm -r "/lib/modules/$RUNNING/build"
	add_image "$LAYERS/linux-image-$1" "$OTHER"
	publish "linux-image-$1" 1
	publish linux-image-rpi 1 "linux-image-$1 (= 1)"
	dpkg -i "$ARCHIVE"/*.deb

	# Headers of another version are for another kernel.
	[[ $1 == "$OTHER" ]] || publish "linux-headers-$1" 2
	add_headers "$LAYERS/linux-headers-$1" "$OTHER" "${OTHER_LACKS[@]}"
	publish "linux-headers-$1" 1
	publish linux-headers-rpi 1 "linux-headers-$1 (= 1)"

	says "The running kernel, $RUNNING, will have no /dev/lcd" make -C "$CLONE" install
	only_this_version_is_in /usr/local "$OTHER"
	same installed "$(dpkg-query -W -f '${db:Status-Status}' linux-headers-rpi)"
}

install_keeps_the_overlays_where_the_firmware_reads_them() {
	become_a_pi
	use_ubuntus_folders
	mkdir -p /boot/firmware/test/extra
	printf '%s\r\n' '[pi5]' os_prefix=test/ overlay_prefix=extra/ >/boot/firmware/config.txt
	says 'sudo lcdctl setup' make -C "$CLONE" install
	overlays_are_in /boot/firmware/current/overlays
	overlays_are_in /boot/firmware/test/extra
	overlays_come_back_after_updates

	mount -t tmpfs none /sys/module
	same '' "$(/usr/local/libexec/s6a00xx/boot-overlays advise | grep Reboot)"
	mkdir /sys/module/s6a00xx
	says 'Reboot first' /usr/local/libexec/s6a00xx/boot-overlays advise
	umount /sys/module

	# A boot partition that cannot be written must not fail an update.
	echo stale >/boot/firmware/new/overlays/s6a00xx-spi.dtbo
	mount -o remount,ro /boot
	says 'cannot write' dpkg --configure -a
	run-parts --regex s6a00xx /etc/kernel/postinst.d
	mount -o remount,rw /boot

	printf 'include lcd.txt\r\n' >>/boot/firmware/config.txt
	printf '%s\r\n' '#dtoverlay=s6a00xx-spi' dtoverlay=s6a00xx-i2c,addr=0x3f >/boot/firmware/lcd.txt
	same '  /boot/firmware/lcd.txt:2:dtoverlay=s6a00xx-i2c,addr=0x3f' \
		"$(make -C "$CLONE" uninstall | grep dtoverlay)"
	nothing_is_left
}

install_updates_the_first_release() {
	become_a_pi
	unpack_first_release
	make -C "$OLD" install
	add_other_kernel

	# An update that does not build leaves the installed version in place.
	cp -r "$CLONE" "$LAYERS/broken"
	echo broken >"$LAYERS/broken/$DRIVER/core/power.c"
	fails 'the installed one stays' make -C "$LAYERS/broken" install
	contains "s6a00xx/1.0.0, $RUNNING" "$(dkms status s6a00xx | grep ': installed$')"

	# So does one that cannot be built for a kernel that has the driver.
	mv "/lib/modules/$RUNNING/build" "$LAYERS/headers"
	fails "Linux $RUNNING has the driver, but no headers" make -C "$CLONE" install
	contains "s6a00xx/1.0.0, $RUNNING" "$(dkms status s6a00xx | grep ': installed$')"
	mv "$LAYERS/headers" "/lib/modules/$RUNNING/build"

	make -C "$CLONE" install KVER="$OTHER"
	only_this_version_is_in /usr/local "$RUNNING" "$OTHER"
	installed_files_show_text "$RUNNING" spi
}

one_kernels_failure_spares_the_others_and_installing_again_mends_it() {
	become_a_pi
	add_other_kernel
	printf 'modules:\n\tfalse\n' >"/lib/modules/$OTHER/build/Makefile"
	fails "DKMS failed for Linux $OTHER;" make -C "$CLONE" install
	only_this_version_is_in /usr/local "$RUNNING"

	rm -r "/lib/modules/$OTHER"
	add_other_kernel
	make -C "$CLONE" install
	only_this_version_is_in /usr/local "$RUNNING" "$OTHER"
}

packages_are_lintian_clean() {
	make -C "$CLONE" deb
	lintian --allow-root --fail-on error,warning "$CLONE"/build/*.deb
}

packages_update_the_first_release_and_purge() {
	become_a_pi
	unpack_first_release
	make -C "$OLD" deb
	dpkg -i "$OLD"/build/*.deb

	# It is neither running nor the newest.
	add_other_kernel
	says 'sudo lcdctl setup' dpkg -i "$CLONE"/build/s6a00xx-*.deb
	XDG_RUNTIME_DIR=$LAYERS /usr/bin/python3 -I -c 'import s6a00xx; s6a00xx.Panel("virtual")'
	dpkg -i "$CLONE"/build/lib*.deb
	only_this_version_is_in /usr "$RUNNING" "$OTHER"
	installed_files_show_text "$RUNNING" spi
	fails 'the Debian package is installed' make -C "$CLONE" install
	use_ubuntus_folders
	overlays_come_back_after_updates

	# The hooks stay until the purge, and then have nothing to do.
	dpkg --remove "${PACKAGES[@]}"
	run-parts --regex s6a00xx /etc/kernel/postinst.d
	same '' "$(find /boot -name '*s6a00xx*')"
	dpkg --purge "${PACKAGES[@]}"
	nothing_is_left
}

# packages_take_over_from_make_install OLD|CLONE
packages_take_over_from_make_install() {
	become_a_pi
	[[ $1 != OLD ]] || unpack_first_release
	make -C "${!1}" install
	dpkg -i "$CLONE"/build/*.deb
	only_this_version_is_in /usr "$RUNNING"
	dpkg --purge "${PACKAGES[@]}"
	nothing_is_left
}

package_skips_a_kernel_that_is_too_old() {
	become_a_pi
	mv "/lib/modules/$RUNNING" /lib/modules/5.15.84
	pretend uname -r 5.15.84
	call_it_linux_5_15 /lib/modules/5.15.84/build
	says 'needs Linux 6.1 or later' dpkg -i "$CLONE"/build/s6a00xx-dkms_*.deb
	same '' "$(dkms status s6a00xx | grep installed)"
}

make_clone
check install_says_what_a_kernel_lacks
check install_says_what_helps_a_32_bit_os
check install_serves_every_kernel_and_uninstall_leaves_nothing
check install_gets_headers_from_apt "$OTHER"
check install_gets_headers_from_apt current-bcm2711
check install_keeps_the_overlays_where_the_firmware_reads_them
check install_updates_the_first_release
check one_kernels_failure_spares_the_others_and_installing_again_mends_it
check packages_are_lintian_clean
check packages_update_the_first_release_and_purge
check packages_take_over_from_make_install OLD
check packages_take_over_from_make_install CLONE
check package_skips_a_kernel_that_is_too_old
finish
