#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# lcdctl marquee.

. "${0%/*}/lcdctl.sh"

# follow_first_dot LINE COMMAND...: where that line's first dot is, each time it moves.
follow_first_dot() {
	local line="$1"

	shift
	touch /tmp/running
	{ "$@" || true; rm /tmp/running; } &
	while [ -e /tmp/running ]; do
		lcdsim dots | sed -n "${line}s/#.*//p" | tr -d '\n' | wc -c
		usleep 20000
	done | uniq | xargs
}

marquee_moves_by_dots_where_the_chip_can() {
	attach 'ks0074 4bit 3x2'
	lcdctl print top
	contains '14 13 12 11 10 9 8 7 6 5 4 3 2 1 0' \
		"$(follow_first_dot 10 lcdctl marquee --row 1 --speed 2 --repeat 1 L)"
	shows top
	same '' "$(cat $KNOBS/scroll_rows)"
}

# With no cell to spare in RAM, dots that leave on the left would come back on the right.
marquee_does_not_wrap_round_a_full_line() {
	attach 's6a0073 spi 20x4'
	lcdctl clear
	places=$(follow_first_dot 2 lcdctl marquee --speed 5 --repeat 1 L)
	same 'right left' "$(echo "${places#0 }" | xargs -n 1 |
		awk '$1 > 80 { print "right" } $1 < 20 { print "left" }' | uniq | xargs)"
}

marquee_moves_by_cells_elsewhere() {
	attach 's6a0094 spi 4x2'
	lcdctl print ''
	contains '15 10 5 0' "$(follow_first_dot 2 lcdctl marquee -s 5 -n 1 L)"
}

marquee_takes_any_length_and_cleans_up_when_stopped() {
	attach 's6a0073 spi 20x4'
	lcdctl print ''
	lcdctl set scroll_rows 3
	seq 20000 >/tmp/long
	(trap '' HUP && exec lcdctl marquee -s 2) </tmp/long >/dev/null 2>&1 &
	usleep 250000
	kill -HUP $!
	sleep 15
	kill $!
	wait $!
	shows '6 7 8 9 10 11 12 13'
	same '3 0' "$(cat $KNOBS/scroll_rows $KNOBS/scroll_dots | xargs)"
}

marquee_joins_lines_and_drops_escapes() {
	attach 's6a0094 spi 8x2'
	lcdctl clear
	printf '\033[1mab\033[0m\ncd\n' | lcdctl marquee -s 10 >/dev/null 2>&1 &
	soon shows 'ab cd'
	kill $!
	wait $!
}

# Whether the row has moved, and by dots.
is_between_cells() {
	[ "$(knobs scroll_rows)" = "$1|" ] && [ "$(knobs scroll_dots)" != '0|' ]
}

holds() {
	same "$1" "$(knobs text)"
}

marquee_gives_lines_their_rows() {
	attach 'ks0074 spi 8x4'
	printf 'keep\n\n\nthis' | lcdctl print
	printf 'fits\nABCDEFGHIJ\n' | lcdctl marquee --lines --row 1 --repeat 1 --speed 100
	shows 'keep|fits||this'

	printf 'abcdefghi\nstill\nABCDEFGHIJKL\n' | lcdctl marquee --lines >/dev/null 2>&1 &
	soon shows 'abcdefgh|still|ABCDEFGH|this'
	soon is_between_cells 0,2
	soon holds 'defghi  |still   |DEFGHIJK|this    |'
	kill $!
	wait $!
	same '|0|' "$(knobs scroll_rows scroll_dots)"
	contains 'only 4 of the 5 lines' "$(seq 5 | lcdctl marquee -L -n 1 2>&1)"
	shows '1|2|3|4'
}

marquee_follows_a_status() {
	attach 's6a0073 spi 8x2'
	start_fed lcdctl marquee --lines --follow
	printf 'artist\r\ntitle\r\n\r\n' >&4
	soon shows 'artist|title'
	printf '0:01\tABCDEFGHIJKLMNOPQRST\n' >&4
	soon shows '0:01|ABCDEFGH'
	soon holds '0:01    |EFGHIJKL|'
	printf '0:02\tABCDEFGHIJKLMNOPQRST\n' >&4
	soon grep -q 0:02 $KNOBS/text
	same '' "$(grep '[ABCD]' $KNOBS/text)"
	printf 'sto\020' >&4
	usleep 200000
	printf 'pped\n' >&4
	soon shows stopped
	exec 4>&-
	wait $!
	same '|0|' "$(knobs scroll_rows scroll_dots)"

	seq 50000 | lcdctl marquee --follow --row 1
	shows 'stopped|50000'
	printf 'a last long line' | lcdctl marquee --follow --speed 100
	shows 'a last l|50000'
	fails 'takes no TEXT' lcdctl marquee --follow words
}

two_marquees_both_move_and_leave_nothing_behind() {
	attach 's6a0073 spi 8x2'
	for order in first_ends_first second_ends_first; do
		lcdctl marquee --row 0 abcdefghijkl >/dev/null 2>&1 &
		first=$!
		soon is_between_cells 0
		lcdctl marquee --row 1 ABCDEFGHIJKL >/dev/null 2>&1 &
		second=$!
		soon grep -q cdefghij $KNOBS/text
		soon grep -q EFGHIJKL $KNOBS/text
		soon is_between_cells 0
		if [ $order = first_ends_first ]; then
			kill $first
			wait $first
			soon is_between_cells 1
			kill $second
			wait $second
		else
			kill $second
			wait $second
			soon is_between_cells 0
			kill $first
			wait $first
		fi
		same '|0|' "$(knobs scroll_rows scroll_dots)"
		lcdctl clear
	done
}

marquee_scrolls_on_the_later_chips() {
	for panel in 'ssd1803a spi 20x4' 'us2066 spi 16x2' 's6a0069 4bit 40x2'; do
		attach "$panel"
		lcdctl clear
		printf 'still\n%040d end\n' 0 | lcdctl marquee --lines -s 20 >/dev/null 2>&1 &
		[ ! -e $KNOBS/scroll_dots ] || soon is_between_cells 1
		soon grep -q '0 end' $KNOBS/text
		kill $!
		wait $!
		contains 'still' "$(lcdsim text)"
		lcdsim check
	done
}

marquee_outlasts_a_bus_error() {
	attach "s6a0069 backpack 8x2 reg=$((0x3f))"
	start_fed lcdctl marquee --follow
	echo one >&4
	soon holds 'one     |        |'
	echo two >&4
	soon holds 'two     |        |'
	exec 4>&-
	wait $! || echo "status $?" >>/tmp/messages
	same 1 "$(grep -c 'bus error' /tmp/messages)"
	contains 'status 1' "$(cat /tmp/messages)"
}

a_killed_marquee_leaves_nothing_behind() {
	attach 's6a0073 spi 8x2'
	lcdctl print L
	before=$(lcdsim dots)
	lcdctl marquee --speed 0.2 text >/dev/null 2>&1 &
	soon is_between_cells 0
	kill -9 $!
	wait $! || true
	same '|0|' "$(knobs scroll_rows scroll_dots)"
	lcdctl print L
	same "$before" "$(lcdsim dots)"
}

check marquee_moves_by_dots_where_the_chip_can
check marquee_does_not_wrap_round_a_full_line
check marquee_moves_by_cells_elsewhere
check marquee_takes_any_length_and_cleans_up_when_stopped
check marquee_joins_lines_and_drops_escapes
check marquee_gives_lines_their_rows
check marquee_follows_a_status
check two_marquees_both_move_and_leave_nothing_behind
check marquee_scrolls_on_the_later_chips
check marquee_outlasts_a_bus_error
check a_killed_marquee_leaves_nothing_behind
lcdsim detach
finish
