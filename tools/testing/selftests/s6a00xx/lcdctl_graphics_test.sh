#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# lcdctl bar, big and glyph.

. "${0%/*}/lcdctl.sh"

bar_is_exact_to_the_dot() {
	for panel in 's6a0073 4bit 4x2' 's6a0094 8bit 4x2'; do
		attach "$panel"
		lcdctl print ''
		lcdctl bar 7 20
		same '#######.............' "$(lcdsim dots | sed -n 4p)"
	done
	attach 's6a0073 4bit 8x2'
	lcdctl print keep
	lcdctl bar --row 1 --label 'CPU ' 62.5% 200
	shows 'keep|CPU ██▌'
	fails '--row must be 0 to 1' lcdctl bar -r 2 1
}

# bar_has DOTS ARGUMENT...
bar_has() {
	local dots="$1"

	shift
	lcdctl print '?'
	lcdctl bar "$@"
	same "$* $dots" "$* $(lcdsim dots | sed -n 4p | tr -cd '#' | wc -c)"
}

bar_takes_numbers_as_programs_print_them() {
	attach 's6a0073 spi 20x4'
	for value in 42 41,5 ' 42 %' +4.2e1 042 42,000 "42.3'C" '42 °C' "$(printf '42\302\240%%\r')"; do
		bar_has 42 "$value"
	done
	for value in 1,250.0 1.250,0 '1 250' "1'250"; do
		bar_has 25 "$value" 5000
	done
	bar_has 50 1,000,000 2.000.000
	bar_has 100 110
	bar_has 100 1e999
	bar_has 0 -5
	bar_has 0 '−0,5'
	for value in '' % nan 12x 1,2,3 '4 2'; do
		fails 'VALUE must be a number' lcdctl bar "$value"
	done
	fails 'could mean either' lcdctl bar 1,250 5000
	fails 'MAX must be over 0' lcdctl bar 1 0
}

bar_follows_standard_input() {
	attach 's6a0073 spi 8x2'
	lcdctl clear
	start_fed lcdctl bar --label 'CPU '
	echo 50 >&4
	soon shows 'CPU ██'
	printf '\nn/a\n 25%%\n' >&4
	soon shows 'CPU █'
	exec 4>&-
	wait $! || echo "status $?" >>/tmp/messages
	contains 'line 3: the value must be a number' "$(cat /tmp/messages)"
	contains 'status 1' "$(cat /tmp/messages)"
	seq 20000 | lcdctl bar - 40000
	shows ████
	printf '\377\3762\0005\0\r\0\n\0' | lcdctl bar
	shows ██
}

# Every lit line of dots is as long as the bar.
bar_is_even_on_every_rom() {
	for rom in ks0073 hd44780-a00 hd44780-a02 ascii; do
		attach "s6a0073 spi 4x2 rom=$rom samsung,character-rom=$rom"
		lcdctl clear
		for dots in 6 7 8 9 10; do
			lcdctl bar $dots 20
			same "$rom $dots" \
				"$rom $(lcdsim dots | grep '#' | sort -u | tr -cd '#' | wc -c)"
		done
	done
}

# big_outline HEIGHT TEXT: which of three cells are lit, from the top down, at each change.
big_outline() {
	lcdctl big --align left --height "$1" -- "$2"
	lcdsim dots | head -n $(($1 * 8)) | cut -c1-15 |
		sed 's/...../& /g; s/\.\.\.\.\. /_/g; s/[.#]\{5\} /#/g' | uniq | xargs
}

big_draws_each_sign() {
	attach "$1"
	while read -r sign outline; do
		same "$sign $outline" "$sign $(big_outline "$2" "$sign")"
	done <<-'EOF'
		0 ### #_# ###
		1 ##_ _#_ ###
		2 ### __# ### #__ ###
		3 ### __# ### __# ###
		4 #_# ### __#
		5 ### #__ ### __# ###
		6 ### #__ ### #_# ###
		7 ### __#
		9 ### #_# ### __# ###
		- ___ ##_ ___
		8 ### #_# ### #_# ###
	EOF
	same '############### #####.....##### ############### #####.....##### ###############' \
		"$(lcdsim dots | cut -c1-15 | head -n $(($2 * 8)) | uniq | xargs)"

	# Where slots are short, a dot is the ROM's, which stands a line above the bottom.
	same '___ #__ ___ #__' "$(big_outline "$2" : | sed 's/ ___$//')"
	same '___ #__' "$(big_outline "$2" . | sed 's/ ___$//')"
	same '|' "$(knobs user_glyphs)"
	lcdsim check
}

big_lays_out_a_clock() {
	attach 's6a0073 spi 20x4'
	printf '\n\n\nkeep' | lcdctl print
	lcdctl big --row 1 --height 2 -8.8
	shows '|     ₅₅ ₇₄₇ ₇₄₇|        ₇₅₇₃₇₅₇|keep'
	echo 88:88:88 | lcdctl big
	same 20 "$(lcdsim dots | sed -n '6{s/^\.*//;s/\.*$//;p}' | awk '{ print int((length + 4) / 5) }')"
	before=$(lcdsim dots)
	fails 'needs 21 columns, and lcd0 has 20' lcdctl big 1234567
	printf '1\n2' | fails 'one line' lcdctl big
	fails 'needs 2 rows, and lcd0 has 1' lcdctl big --row 3 1
	same "$before" "$(lcdsim dots)"
}

big_leaves_a_users_glyphs_alone() {
	attach 's6a0073 spi 20x2'
	lcdctl set user_glyphs 0
	lcdctl big 12:34:56
	same '' "$(lcdsim text | tr -cd .)"
	same '' "$(lcdctl show | grep ₀)"

	attach 's6a0094 spi 16x2'
	echo '#.#' | lcdctl glyph 5
	lcdctl big 12:34
	same '14 00 00 00 00 00 00 00' "$(lcdctl get cgram | tail -n 1)"
	same '5|' "$(knobs user_glyphs)"
	lcdctl set user_glyphs 0-1,5
	fails 'needs 4 glyph slots, and lcd0 has 3 free' lcdctl big 1
}

glyph_loads_a_drawing() {
	attach 's6a0072 4bit 8x2'
	printf '.#.#.\r\n#####\r\n\r\n  #\r\n' >/tmp/heart
	lcdctl glyph 1 /tmp/heart
	printf '\001' | lcdctl print
	same '.#.#. ##### ..... ..#.. .....' "$(lcdsim dots | head -n 5 | cut -c1-5 | xargs)"
	fails 'SLOT must be a whole number from 0 to 3' lcdctl glyph 4 /tmp/heart
	echo '######' | fails 'line 1 has 6 dots' lcdctl glyph 0
	echo '#?' | fails 'line 1, column 2' lcdctl glyph 0
	yes '#' | head -n 9 | fails 'over 8 lines' lcdctl glyph 0
	fails 'No such file' lcdctl glyph 0 /tmp/missing
}

check bar_is_exact_to_the_dot
check bar_takes_numbers_as_programs_print_them
check bar_follows_standard_input
check bar_is_even_on_every_rom
check big_lays_out_a_clock
check big_leaves_a_users_glyphs_alone
check glyph_loads_a_drawing
check big_draws_each_sign 's6a0072 4bit 8x2' 2
check big_draws_each_sign 's6a0094 spi 16x3' 3
check big_draws_each_sign 's6a0094 spi 16x4' 4
check big_draws_each_sign 'ks0074 spi 16x4' 3
lcdsim detach
finish
