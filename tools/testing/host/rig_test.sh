#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# What the test rig does on other machines than this one. Each test has an empty cache
# and a pretended apt, so nothing is installed or built.

. "$(dirname "$0")/host.sh"

# pretend_a_machine DEBIAN_VERSION [PACKAGE]: nothing is installed, and apt lacks PACKAGE.
pretend_a_machine() {
	fake=$(mktemp -d -p "$SCRATCH")
	export DEBIAN_VERSION=$1 XDG_CACHE_HOME=$fake/cache PATH=$fake:$PATH
	unset ONLY KSRC

	printf '#!/bin/sh\nexit 1\n' >"$fake/dpkg-query"
	printf '#!/bin/sh\nexec "$@"\n' >"$fake/sudo"
	cat >"$fake/apt-get" <<-EOF
		#!/bin/sh
		case "\$* " in
		*' ${2:-nothing} '*) echo 'E: Unable to locate package ${2:-}' >&2; exit 100 ;;
		*update* | *--simulate*) ;;
		*) echo "\$*" >>$fake/installed; exit 1 ;;
		esac
	EOF
	chmod +x "$fake"/{apt-get,dpkg-query,sudo}
}

a_machine_without_the_packages_is_told_before_anything_is_installed() {
	pretend_a_machine 12.0 "linux-source-$MAIN_VERSION"
	fails "Unable to locate package linux-source-$MAIN_VERSION" make -C "$TOP" "$1"
	fails 'They run on Debian 12 and 13' make -C "$TOP" "$1"
	[[ ! -e $fake/installed ]]
}

a_cache_in_which_linux_cannot_be_built_is_refused() {
	pretend_a_machine 12.0
	XDG_CACHE_HOME="$fake/my cache" fails 'Set XDG_CACHE_HOME' make -C "$TOP" demo
	[[ ! -e $fake/installed ]]
}

debian_13_skips_the_suites_of_linux_6_1_and_says_why() {
	pretend_a_machine 13.0
	same 'ok 1 6.1-arm64:knobs_test # SKIP only Debian 12 has the source of Linux 6.1
ok 2 6.1-arm:knobs_test # SKIP only Debian 12 has the source of Linux 6.1
# 2 skipped
0 passed, 0 failed' "$(ONLY='6\.1-.*:knobs_test' "$RIG/test" 2>/dev/null | grep -E '^(ok|#|0)')"
}

# the_userland_test_asks_for DEBIAN_VERSION SOURCES
the_userland_test_asks_for() {
	pretend_a_machine "$1"
	ONLY=host:userland fails failed "$RIG/test"
	same "$2" "$(grep -o 'linux-source-[0-9.]*' "$fake/installed" | xargs)"
}

# Debian 12's packages have /bin/busybox, and Debian 13's have /usr/bin/busybox.
a_guests_program_is_found_when_its_package_has_it_in() {
	local CACHE=$SCRATCH/cache package=$SCRATCH/package-${1//\//-}

	install -D /dev/null "$package/$1/busybox"
	mkdir -p "$CACHE" "$package/DEBIAN"
	printf '%s\n' 'Package: busybox' 'Version: 1' 'Architecture: all' \
		'Maintainer: test <test@localhost>' 'Description: test' >"$package/DEBIAN/control"
	chmod 755 "$package/DEBIAN"
	# shellcheck disable=SC2317
	guest_apt() {
		[[ $2 == update ]] || dpkg-deb --build "$package" .
	}

	fetch_packages arm64 "$package.unpacked" busybox
	ls "$package.unpacked/usr/bin/busybox"
}

lint_names_a_call_that_is_too_new_for_linux_6_1_21() {
	local status=0 output

	mkdir "$SCRATCH/drivers"
	cat >"$SCRATCH/drivers/new.c" <<-'EOF'
		static int helper(struct spi_device *spi)
		{
			/* Neither in_a_comment() nor the others below count. */
			guard(mutex)(&lock);
			spi->ops->member("in_a_string()", sizeof(*spi));
			return helper(spi) + spi_setup(spi) + !spi_get_device_match_data(spi);
		}
	EOF
	output=$(DRIVERS=$SCRATCH/drivers "$TOP/tools/testing/oldest-kernel/check") || status=$?
	same '1 guard() spi_get_device_match_data()' "$status $(grep -o '^\w*()' <<<"$output" | xargs)"
}

for target in demo test lint; do
	check a_machine_without_the_packages_is_told_before_anything_is_installed $target
done
check a_cache_in_which_linux_cannot_be_built_is_refused
check debian_13_skips_the_suites_of_linux_6_1_and_says_why
check the_userland_test_asks_for 12.0 'linux-source-6.1 linux-source-6.12'
check the_userland_test_asks_for 13.0 linux-source-6.12
check a_guests_program_is_found_when_its_package_has_it_in bin
check a_guests_program_is_found_when_its_package_has_it_in usr/bin
check lint_names_a_call_that_is_too_new_for_linux_6_1_21
finish
