#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# lcdctl's text, settings and command line.

. "${0%/*}/lcdctl.sh"

print_shows_arguments_or_input_while_dev_lcd_is_held() {
	attach 's6a0073 4bit 12x4'
	exec 3>/dev/lcd
	lcdctl print 'a@b' '21°C'
	shows 'a@b 21°C'
	printf 'one\n\nthree\n' | lcdctl print
	shows 'one||three'
	lcdctl print --row 1 -- -5
	shows 'one|-5|three'
	lcdctl print </dev/null
	shows ''
}

print_wraps_and_aligns() {
	attach 's6a0073 4bit 12x4'
	lcdctl print --wrap 'Grüße aus dem Donaudampfschiff'
	shows 'Grüße aus|dem|Donaudampfsc|hiff'
	lcdctl print -w 'twelve chars fit'
	shows 'twelve chars|fit'
	printf 'ab\ne\314\201\n' | lcdctl print --align right
	shows '          ab|           é'
	lcdctl print -a center -w 'in the very middle'
	shows 'in the very|   middle'
}

an_indent_gives_way_to_a_whole_word() {
	attach 's6a0073 4bit 12x4'
	printf '    fits so\n    temperature\n%30sfar right\n' '' | lcdctl print -w
	shows '    fits so|temperature|far right'
	printf '%30s\n Donaudampfschiff\n' '' | lcdctl print -w
	shows '|Donaudampfsc|hiff'
	lcdctl print -w ' 12345678901ガ'
	shows '12345678901|₇₆'
}

print_warns_when_it_cuts() {
	attach 's6a0072 4bit 8x2'
	contains 'cut to fit 8x2' "$(lcdctl print 123456789 2>&1)"
	shows 12345678
	contains 'cut to fit' "$(seq 3 | lcdctl print 2>&1)"
	shows '1|2'
	contains 'cut to fit' "$(lcdctl print 1234567ガ 2>&1)"
	shows 1234567
	contains 'cut to fit 8x1' "$(seq 2 | lcdctl print --row 1 2>&1)"
}

print_reads_files_as_people_save_them() {
	attach 's6a0073 4bit 12x4'
	for bytes in '\303\251\342\202\254\r\nb\r\n' '\357\273\277\303\251\342\202\254\rb' \
		'\351\200\r\nb\r\n\032' '\377\376\351\0\254\040\r\0\n\0b\0' \
		'\376\377\0\351\040\254\0\n\0b' '\351\0\254\040\n\0b\0' \
		'\377\376\0\0\351\0\0\0\254\040\0\0\n\0\0\0b\0\0\0'; do
		# shellcheck disable=SC2059
		printf "$bytes" | lcdctl print
		shows 'é₇|b'
	done
	printf '\377\376\075\330\024\335' | lcdctl print
	shows '🔔'
	printf '\377\376a\0b' | fails 'middle of a UTF-16' lcdctl print
	printf 'a\n\020' | fails 'line 2: cannot show control character 0x10' lcdctl print
	shows '🔔'
}

print_drops_terminal_escapes() {
	attach 's6a0073 4bit 12x4'
	for bytes in '\033[32mOK\033[0m' '\033[38:2::1:2:3;1mO\033[KK\033(B\033[m\017' \
		'\033]0;t\303\251tle\007OK' '\033]8;;file:///a\033\\OK\033]8;;\033\134' \
		'\033[?25l\033[2 q\0337O\033=K\033[3' '\033Pq#0\033\\\033[H\033[2JOK\033' \
		'\033]ROK' '\033]P1ff8000OK' '\033kt\033\\OK' '\033[1\030O\033]0;t\032K'; do
		lcdctl clear
		# shellcheck disable=SC2059
		printf "$bytes" | lcdctl print --align right
		shows '          OK'
	done
	printf 'a\033]0;left open\nb\033[1\nc\r\033[K\nd' | lcdctl print
	shows 'a|b|c|d'
}

clear_blanks_the_text_and_reset_all_else() {
	attach 's6a0073 4bit 8x2'
	before=$(lcdctl get)
	lcdctl print -w 'first second'
	lcdctl set reverse on
	lcdctl set icons 0,5
	echo '#' | lcdctl glyph 2
	lcdctl clear --row 0
	shows '|second'
	lcdctl clear
	shows ''
	same '1|0,5|2|' "$(knobs reverse icons user_glyphs)"
	lcdctl print again
	lcdctl reset
	shows ''
	same "$before" "$(lcdctl get)"
}

get_set_and_show_reach_the_knobs() {
	attach 's6a0073 4bit 8x2'
	lcdctl set reverse on
	lcdctl set reverse off
	same 0 "$(lcdctl get reverse)"
	lcdctl set reverse 1
	same 1 "$(lcdctl get reverse)"
	for word in fifty none offer; do
		fails 'on or off' lcdctl set reverse $word
	done
	same 1 "$(lcdctl get reverse)"
	for word in N:0 True:1 f:0 ON:1; do
		lcdctl set reverse "${word%:*}"
		same "${word#*:}" "$(lcdctl get reverse)"
	done
	lcdctl set icons ''
	lcdctl set text 'é'
	lcdctl set ddram '41 01'
	contains '41 01 20 20' "$(lcdctl get ddram)"
	contains '|A₁      |' "$(lcdctl show)"
	contains 'reverse              1' "$(lcdctl show)"
	fails "has no setting 'contrast'" lcdctl set contrast 3
	fails "has no setting '../lcd0/rows'" lcdctl get ../lcd0/rows
	fails 'out of range' lcdctl set scroll_dots 49
	fails 'not in the right form' lcdctl set charset latin1
	fails 'rows can only be read' lcdctl set rows 1
	fails 'standard output: No space left' sh -c 'lcdctl get cgram >/dev/full'

	# This list reads "0", like a switch.
	attach 's6a0073 4bit 8x1'
	lcdctl set shift_rows all
}

it_picks_among_panels() {
	attach 's6a0073 4bit 8x2'
	BOARD=2 lcdsim attach 's6a0094 spi 16x3'
	same 'lcd0 s6a0073 8x2 /dev/lcd lcd1 s6a0094 16x3' "$(lcdctl list | xargs)"
	lcdctl print first
	lcdctl --panel 1 print second
	shows first
	BOARD=2 shows second
	same 3 "$(lcdctl get rows -p lcd1)"
	fails 'there is no panel lcd7' lcdctl -p 7 show
}

it_explains_its_command_line() {
	contains marquee "$(lcdctl --help)"
	lcdctl --version | grep -qx 'lcdctl (s6a00xx) [0-9]*\.[0-9]*\.[0-9]*'
	fails "no command 'dance'" lcdctl dance
	fails 'set takes NAME VALUE' lcdctl set reverse
	fails 'show takes no --wrap' lcdctl show --wrap
	fails 'left, center or right' lcdctl print --align up
}

check print_shows_arguments_or_input_while_dev_lcd_is_held
check print_wraps_and_aligns
check an_indent_gives_way_to_a_whole_word
check print_warns_when_it_cuts
check print_reads_files_as_people_save_them
check print_drops_terminal_escapes
check clear_blanks_the_text_and_reset_all_else
check get_set_and_show_reach_the_knobs
check it_picks_among_panels
check it_explains_its_command_line
lcdsim detach
finish
