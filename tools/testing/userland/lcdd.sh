# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# The guest's side of host/lcdd_test.sh.

# shellcheck source=../selftests/s6a00xx/tap.sh
. /tests/tap.sh

YWROBOT='i2c_line_RS=0x01 i2c_line_RW=0x02 i2c_line_EN=0x04 i2c_line_BL=0x08 BacklightInvert=yes
	i2c_line_D4=0x10 i2c_line_D5=0x20 i2c_line_D6=0x40 i2c_line_D7=0x80'

glass() {
	lcdsim text | xargs
}

# start_lcdd SPEC SETTINGS: the settings are words for the driver's section.
start_lcdd() {
	lcdsim fit "$1 16x2"
	{
		printf '%s\n' '[server]' DriverPath=/lib/ Driver=hd44780 User=root Backlight=on \
			Heartbeat=off 'Hello="Hello,"' 'Hello="world"' 'GoodBye="Good"' 'GoodBye="bye"' \
			'[menu]' MenuKey=Escape EnterKey=Enter UpKey=Up DownKey=Down \
			'[hd44780]' Size=16x2 Backlight=yes \
			"Device=/dev/$(basename /sys/devices/platform/board0/i2c-*)"
		echo "$2" | xargs -n 1
	} >/tmp/LCDd.conf

	LCDd -f -c /tmp/LCDd.conf >/tmp/LCDd.log 2>&1 &
	lcdd=$!
	trap 'kill $lcdd 2>/dev/null; wait; grep -i hd44780 /tmp/LCDd.log' EXIT

	# The driver shows its own name for the first two seconds.
	sleep 4
	same 'Hello, world' "$(glass)"
	same on "$(lcdsim light)"
}

stop_lcdd() {
	kill "$lcdd"
	wait "$lcdd"
	trap - EXIT
	same 'Good bye' "$(glass)"
}

# LCDd's first byte lowers E, RS and R/W at once, which breaks an S6A0069's hold time.
lcdd_drives_an_s6a0069() {
	start_lcdd "s6a0069 osc=270000 backpack=$1" "ConnectionType=i2c Port=0x27 $2"
	same 1 "$(lcdsim count breaks)"
	fails 'hold' lcdsim check
	lcdsim clear
	stop_lcdd
	lcdsim check
}

lcdd_drives_the_backpack_of_its_defaults() {
	lcdd_drives_an_s6a0069 lcdxio ''
}

lcdd_drives_the_common_backpack() {
	lcdd_drives_an_s6a0069 ywrobot "$YWROBOT"
}

# It gives "clear" 1.6 ms, and this chip needs four times that.
lcdd_drives_a_ws0010_with_longer_waits() {
	start_lcdd 'ws0010 backpack' "ConnectionType=i2c Port=0x27 $YWROBOT DelayMult=4"
	stop_lcdd
	lcdsim check
}

# It raises E together with RS, which breaks a setup time.
lcdd_drives_the_plate_and_reads_its_keys() {
	start_lcdd 's6a0069 osc=270000 plate' 'ConnectionType=piplate Port=0x20 Keypad=yes
		KeyDirect_1=Escape'
	same '#ffffff' "$(lcdsim colour)"
	fails 'setup' lcdsim check

	lcdsim keys select
	usleep 200000
	lcdsim keys
	sleep 1
	contains Options "$(glass)"
	stop_lcdd
}

ifconfig lo up

check lcdd_drives_the_backpack_of_its_defaults
check lcdd_drives_the_common_backpack
check lcdd_drives_a_ws0010_with_longer_waits
check lcdd_drives_the_plate_and_reads_its_keys
finish
