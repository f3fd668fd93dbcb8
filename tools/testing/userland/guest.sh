# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the tests in the Debian guest share. Sourced after tap.sh.

KNOBS=/sys/class/s6a00xx/lcd0

# as USER COMMAND...: "member" is in the group video, and "stranger" is not.
as() {
	setpriv --reuid "$1" --regid "$1" --init-groups "${@:2}"
}

# A service that systemd stops, with all its processes, when the test ends.
start_as_member() {
	trap 'systemctl stop example; lcdctl reset' EXIT
	systemd-run --quiet --collect --unit=example --uid=member -p IgnoreSIGPIPE=no "$@"
}

# With "|" between the rows, and no blanks at the ends.
glass() {
	lcdsim text | awk '{ sub(/ +$/, ""); all = all $0 "|" } END { sub(/\|+$/, "", all); print all }'
}

# soon COMMAND...: it succeeds within 20 seconds.
soon() {
	local end=$((SECONDS + 20))

	until "$@" >/dev/null 2>&1 || ((SECONDS > end)); do
		sleep 0.25
	done
	"$@"
}

# shows PATTERN: as in "case".
shows() {
	local seen

	seen=$(glass)
	# shellcheck disable=SC2053
	[[ $seen == $1 ]] || same "$1" "$seen"
}

reload_the_driver() {
	modprobe -r s6a00xx-spi
	udevadm control --reload
	udevadm trigger --settle --action=add --subsystem-match=spi
	udevadm settle
}

# replace_the_panel SPEC: one on $BOARD becomes lcd0.
replace_the_panel() {
	udevadm settle
	basename "$(realpath "$KNOBS/device")" >"$KNOBS/device/driver/unbind"
	lcdsim attach "$1"
	udevadm settle
	soon as member lcdctl print replaced
	shows replaced
}

# udev finds this one first.
slow_down_udevs_lcdctl() {
	mkdir -p /usr/local/sbin
	printf '#!/bin/sh\nsleep 2\nexec /usr/local/bin/lcdctl "$@"\n' >/usr/local/sbin/lcdctl
	chmod +x /usr/local/sbin/lcdctl
}
