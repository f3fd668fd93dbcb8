# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 source-path=SCRIPTDIR
#
# What the tests of lcdctl share. Sourced.

. "${0%/*}/tap.sh"

export BOARD=1
KNOBS=/sys/class/s6a00xx/lcd0

attach() {
	BOARD=2 lcdsim detach
	modprobe -a s6a00xx-gpio s6a00xx-spi s6a00xx-i2c
	lcdsim attach "$1"
}

# shows TEXT: with "|" between the rows, and no blanks at the ends.
shows() {
	same "$1" "$(lcdsim text | sed 's/ *$//' | tr '\n' '|' | sed 's/|*$//')" &&
		lcdsim check
}

# knobs NAME...: their values, with "|" after each.
knobs() {
	(cd $KNOBS && cat "$@") | tr '\n' '|'
}

# soon COMMAND...: it succeeds within some seconds.
soon() {
	for _ in $(seq 300); do
		"$@" >/dev/null 2>&1 && return
		usleep 20000
	done
	"$@"
}

# start_fed COMMAND...: runs it in the background, reading what is written to descriptor 4.
start_fed() {
	rm -f /tmp/feed
	mkfifo /tmp/feed
	"$@" </tmp/feed >/tmp/messages 2>&1 &
	exec 4>/tmp/feed
}

# A panel on board 10, whose backlight has PWM. Call it within a test.
attach_dimmed() {
	local phandle=/sys/firmware/devicetree/base/dimmer/phandle

	[ -e /sys/class/backlight/dimmer ] || skip 'this kernel has no pwm-gpio'
	lcdsim detach
	BOARD=10
	attach "s6a0069 4bit 16x2 backlight=0x$(od -An -tx1 $phandle | tr -d ' ')"
}

# has_duty PERCENT: of the time, the backlight's pin is high, give or take 1.
has_duty() {
	local duty

	usleep 20000
	duty=$(lcdsim duty)
	[ $(((${duty%.*} - $1) * (${duty%.*} - $1))) -le 1 ] || same "$1" "$duty"
}
