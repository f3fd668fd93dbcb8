#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# The tools lose no output: not to a bus error, to each other, or to a wrong guess at the encoding.

. "${0%/*}/lcdctl.sh"

dots_are() {
	same "$1" "$(lcdsim dots)"
}

# a_bus_error_loses_nothing SPEC [WORD]: each command, or each that has WORD, draws the same
# picture whether or not the panel is plugged in while it runs.
a_bus_error_loses_nothing() {
	local expected

	attach "$1"
	while read -r command; do
		case $command in *"${2:-}"*) ;; *) continue ;; esac
		lcdctl reset
		sh -c "$command"
		expected=$(lcdsim dots)
		contains '#' "$expected" >/dev/null || same 'a picture' "none from $command"

		lcdctl reset
		lcdsim unplug
		sh -c "$command" 2>/tmp/messages && echo 'status 0' >>/tmp/messages
		lcdsim plug
		same "$command: 1 of 1" \
			"$command: $(grep -c 'bus error' /tmp/messages) of $(wc -l </tmp/messages)"
		soon dots_are "$expected"
	done <<-'EOF'
		printf 'a\nb\nc' | lcdctl print -r 1
		printf 'a\nb' | lcdctl print
		printf 'a\fb\nc' | lcdctl page -r 1 -S 0.1 -n 1
		printf 'a\nb' | lcdctl marquee --lines -n 1
		lcdctl bar -r 2 42
		seq 42 | lcdctl bar
		lcdctl big 12:34
		lcdctl big -r 1 -H 3 12:34
		printf '\001' | lcdctl print 2>/dev/null; echo '#.#' | lcdctl glyph 1
		lcdctl set text hello
		printf 'a\nb' | lcdterm
	EOF
}

# lines FIRST: the dots of two rows.
lines() {
	lcdsim dots | tail -n +$(($1 * 8 + 1)) | head -n 16
}

# Which cells are lit at an edge, on each line. That is the same in every style of digit.
outline() {
	lines "$1" | sed 's/...../& /g; s/\.[.#]\{3\}\. /_/g; s/[.#]\{5\} /#/g'
}

# Two clocks in turn. Each looks as it does alone, and leaves the other's dots as they are.
two_big_numbers_share_the_glyphs() {
	local row=0 other before

	attach 's6a0073 spi 20x4'
	for time; do
		lcdctl big -r0 -H2 "$time"
		outline 0 >"/tmp/alone-$time"
	done

	lcdctl clear
	for time; do
		other=$((2 - row))
		before=$(lines $other)
		lcdctl big -r$row -H2 "$time"
		same "$before" "$(lines $other)"
		same "$(cat "/tmp/alone-$time")" "$(outline $row)"
		row=$other
	done
	same '|' "$(knobs user_glyphs)"
	lcdsim check
}

big_refuses_to_spoil_other_rows() {
	attach 's6a0073 spi 20x4'
	printf '\n\n\n\001\002\003\004\005\006' | lcdctl print
	before=$(lcdctl show)
	fails 'the other rows of lcd0 leave 2 free' lcdctl big -r0 -H2 12
	same "$before" "$(lcdctl show)"
	lcdctl big -H2 12
}

# reads_as TEXT FORMAT: with "0" for glyph 0, and "1" for glyph 1.
reads_as() {
	for command in print 'page -S 0.01 -n 1' 'marquee -L -n 1' 'marquee -L -f'; do
		lcdctl clear
		# shellcheck disable=SC2059,SC2086
		printf "$2" | lcdctl $command
		same "$command $1" "$command $(tr '\000\001' 01 <$KNOBS/text | xargs)"
	done
}

glyph_0_is_not_taken_for_utf_16() {
	attach 's6a0073 spi 20x4'
	reads_as '0 0 0' '\000 \000 \000\n'
	reads_as '0 0 0' ' \000 \000 \000'
	reads_as 0a0b0 '\000a\000b\000\n'
	reads_as a0b0 'a\000b\000'
	reads_as '0-0 0-0' '\000-\000\n\000-\000\n'
	reads_as 010a0b0c0d '\000\001\000a\000b\000c\000d'
	reads_as 0a0b0c0d0e0 '\357\273\277\000a\000b\000c\000d\000e\000'

	reads_as word '\000w\000o\000r\000d\000\n'
	reads_as OK 'O\000K\000\n\000'
	reads_as OK '\000O\000K\000\r\000\n'
	# bar can show no glyph, so it has no doubt.
	printf '\0005\0000\000\n' | lcdctl bar - 1000
	shows █
}

check a_bus_error_loses_nothing 's6a0069 backpack 20x4'
check a_bus_error_loses_nothing 's6a0069 backpack 20x4 read-back' big
check a_bus_error_loses_nothing 's6a0069 backpack 20x4 read-back' glyph
check two_big_numbers_share_the_glyphs 23:59 12:34:56 11:11 10:08:47 08:00 11:11:11 23:58
check two_big_numbers_share_the_glyphs 12:34:56 23:59 20:48:07 1
check big_refuses_to_spoil_other_rows
check glyph_0_is_not_taken_for_utf_16
lcdsim detach
finish
