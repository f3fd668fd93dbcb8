# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# Driver=s6a00xx on real panels, for host/lcdd_test.sh. As on Debian, LCDd starts as root and
# goes on as nobody.

# shellcheck source=../selftests/s6a00xx/tap.sh
. /tests/tap.sh

soon() {
	for _ in $(seq 50); do
		"$@" >/dev/null && return
		usleep 100000
	done
	"$@"
}

shows() {
	contains "$1" "$(lcdsim text)"
}

light_is() {
	same "$1" "$(lcdsim light)"
}

tell() {
	printf '%s\n' "$@" >&3
}

# start_lcdd SPEC [USER]
start_lcdd() {
	lcdsim attach "$1"
	autoload
	lcdctl print base
	lcdctl light on
	printf '%s\n' '[server]' DriverPath=/lib/ Driver=s6a00xx "User=${2:-nobody}" \
		'[menu]' MenuKey=Left EnterKey=Enter UpKey=Up DownKey=Down >/tmp/LCDd.conf

	LCDd -f -c /tmp/LCDd.conf >/tmp/LCDd.log 2>&1 &
	lcdd=$!
	trap 'kill $lcdd; wait $lcdd; grep s6a00xx /tmp/LCDd.log' EXIT
	soon shows LCDproc

	rm -f /tmp/commands
	mkfifo /tmp/commands
	nc 127.0.0.1 13666 </tmp/commands >/dev/null 2>&1 &
	exec 3>/tmp/commands
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' \
		'widget_add s text string' 'widget_set s text 1 1 client'
	soon shows client
}

stop_lcdd() {
	trap - EXIT
	kill "$lcdd"
	wait "$lcdd"
	soon shows base
	lcdsim check
}

a_client_puts_the_light_out() {
	start_lcdd 's6a0069 backpack 20x4'
	light_is on
	tell 'backlight off'
	soon light_is off
	stop_lcdd
	light_is on
	same '' "$(grep s6a00xx: /tmp/LCDd.log)"
}

a_client_darkens_an_oled() {
	start_lcdd 'us2066 i2c-native 16x2'
	tell 'backlight off'
	soon fails '' shows client
	tell 'backlight on'
	soon shows client
	stop_lcdd
}

# dots_are ROW COUNT PATTERN: the first COUNT dots of that row of dots, counted from 1.
dots_are() {
	same "$3" "$(lcdsim dots | sed -n "$1p" | cut -c "-$2")"
}

bars_and_big_numbers_reach_the_dots() {
	start_lcdd 's6a0069 backpack 20x4'
	tell 'widget_del s text' 'widget_add s bar hbar' 'widget_set s bar 1 1 12'
	soon dots_are 1 15 '############...'
	tell 'widget_del s bar' 'widget_add s digit num' 'widget_set s digit 1 0'
	soon dots_are 12 15 '..###.....###..'
	dots_are 32 15 '..###########..'
	stop_lcdd
}

a_notice_covers_the_lcdproc_client() {
	start_lcdd 's6a0069 backpack 20x4'
	tell 'screen_del s'
	lcdproc -f -s 127.0.0.1 M >/dev/null 2>&1 &
	soon shows Totl
	lcdctl notify --seconds 2 Notice &
	soon shows Notice
	fails '' shows Totl
	wait $!
	soon shows Totl
	stop_lcdd
}

the_keys_of_the_plate_open_the_menu() {
	start_lcdd 's6a0069 plate 16x2'
	lcdsim keys left
	usleep 200000
	lcdsim keys
	soon shows Options
	stop_lcdd
}

it_goes_on_after_the_panel_was_away() {
	local device driver

	start_lcdd 's6a0069 backpack 20x4' root
	device=$(realpath /sys/class/s6a00xx/lcd0/device)
	driver=$(realpath "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
	sleep 1
	echo "${device##*/}" >"$driver/bind"
	lcdctl print base
	soon shows client
	same 1 "$(grep -c s6a00xx: /tmp/LCDd.log)"
	stop_lcdd
}

ifconfig lo up

check a_client_puts_the_light_out
check a_client_darkens_an_oled
check bars_and_big_numbers_reach_the_dots
check a_notice_covers_the_lcdproc_client
check the_keys_of_the_plate_open_the_menu
check it_goes_on_after_the_panel_was_away
finish
