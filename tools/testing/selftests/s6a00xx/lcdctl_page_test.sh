#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# lcdctl page.

. "${0%/*}/lcdctl.sh"

# pages INPUT ARGUMENT...: the glass in the middle of each two seconds, for as long as page runs.
pages() {
	local input="$1"

	shift
	touch /tmp/running
	# shellcheck disable=SC2059
	{ printf "$input" | lcdctl page --seconds 2 "$@" || echo failed; rm /tmp/running; } &
	sleep 1
	while [ -e /tmp/running ]; do
		sleep 2 &
		printf '[%s]' "$(lcdsim text | sed 's/ *$//' | tr '\n' '|' | sed 's/|*$//')"
		wait $!
	done
}

it_wraps_and_shows_each_page_for_its_time() {
	attach 's6a0073 spi 8x2'
	same '[Grüße|aus dem][Donaudam|pfschiff][Ende]' \
		"$(pages '' --repeat 1 Grüße aus dem Donaudampfschiff Ende)"
	shows Ende
	same '[1|2][3][1|2][3]' "$(pages '1\r\n2\r\n3\r\n\r\n\r\n' -n 2)"
	same '[1234567é|ü]' "$(pages '\033[1m1234567e\314\201ü\033[m' -n 1)"
	same '[]' "$(pages '' -n 1)"
	lcdsim check
}

a_form_feed_starts_a_page() {
	attach 's6a0073 spi 8x2'
	same '[a][b|c][d][|e]' "$(pages '\fa\fb\nc\n\f\nd\f\f\n\ne\f' -n 1)"
	same '[a][b]' "$(pages '\377\376a\0\f\0b\0' -n 1)"
}

it_takes_a_row_and_an_alignment() {
	attach 's6a0073 spi 8x4'
	lcdctl print -w 'title second 33333333 4'
	same '[title|second|       a|       b][title|second|       c]' \
		"$(pages 'a\nb\nc' -n 1 --row 2 --align right)"
}

it_goes_round_until_it_is_stopped() {
	attach 's6a0073 spi 8x2'
	seq 3 | lcdctl page -S 0.5 >/dev/null 2>&1 &
	for page in '1|2' 3 '1|2' 3 '1|2'; do
		soon shows "$page"
	done
	kill $!
	wait $!
}

wake_ups() {
	grep ctxt_switches "/proc/$1/status"
}

a_single_page_wakes_nothing() {
	attach 's6a0073 spi 8x2'
	lcdctl page -S 0.1 still >/dev/null 2>&1 &
	sleep 1
	before=$(wake_ups $!)
	sleep 5
	same "$before" "$(wake_ups $!)"
	shows still
	kill $!
	wait $!
}

it_shows_input_as_it_comes() {
	attach 's6a0073 spi 8x2'
	start_fed lcdctl page -S 0.5
	echo one >&4
	soon shows one
	printf 'two\nthr\303' >&4
	soon shows 'one|two'
	sleep 1
	printf '\251e\n' >&4
	soon shows thrée
	kill $!
	wait $!

	yes endless | lcdctl page >/dev/null 2>&1 &
	soon shows 'endless|endless'
	kill $!
	wait $!
}

it_refuses_what_print_and_marquee_refuse() {
	attach 's6a0073 spi 8x2'
	printf 'a\n\020' | fails 'line 2: cannot show control character 0x10' lcdctl page
	fails '--seconds must be a number from 0.01' lcdctl page --seconds 0 a
	fails '--repeat must be a whole number' lcdctl page --repeat -1 a
	fails 'page takes no --speed' lcdctl page --speed 1 a
	fails 'standard input is closed' sh -c 'lcdctl page <&-'
}

check it_wraps_and_shows_each_page_for_its_time
check a_form_feed_starts_a_page
check it_takes_a_row_and_an_alignment
check it_goes_round_until_it_is_stopped
check a_single_page_wakes_nothing
check it_shows_input_as_it_comes
check it_refuses_what_print_and_marquee_refuse
lcdsim detach
finish
