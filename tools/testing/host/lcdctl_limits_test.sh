#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
# packages: gcc libc6-dev make rsync
#
# lcdctl with more input than it has memory for. A directory stands in for the panel.

. "$(dirname "$0")/host.sh"

PANEL=$SCRATCH/lcd0
DATA_KIB=8192
INPUT_BYTES=9000000

copy_tree "$SCRATCH/tree"
make -s -C "$SCRATCH/tree/tools/lcdctl"

mkdir "$PANEL"
echo 2 >"$PANEL/rows"
echo 8 >"$PANEL/columns"
head -c 64 /dev/zero >"$PANEL/cgram"

# What it says goes to standard output, with the exit status after it.
lcdctl() (
	truncate -s 0 "$PANEL"/{text,row_text,user_glyphs}
	ulimit -d $DATA_KIB
	timeout --preserve-status "${STOP_AFTER:-60}" "$SCRATCH/tree/tools/lcdctl/lcdctl" \
		--panel "$PANEL" "$@" 2>&1 && echo 'status 0' || echo "status $?"
)

# flood UNIT: so many bytes of that, over and over. It fails if its reader leaves early.
flood() {
	awk -v unit="$1" -v bytes=$INPUT_BYTES 'BEGIN {
		while (length(unit) < 4000)
			unit = unit unit
		for (; bytes > 0; bytes -= length(unit))
			printf "%s", unit
	}'
}

written() {
	same "$2" "$(tr '\n' '|' <"$PANEL/$1")"
}

print_keeps_one_screen() {
	local said

	said=$(flood 'line\n' | lcdctl print)
	contains $'cut to fit 8x2; page and marquee show more\nstatus 0' "$said"
	written text 'line|line|'
	contains 'status 0' "$({ flood x; echo; echo second; } | lcdctl print)"
	written text 'xxxxxxxx|second|'
	same 'status 0' "$({ printf a; flood ' '; echo b; flood '\n'; } | lcdctl print --wrap)"
	written text 'a|b|'
	same 'status 0' "$({ printf a; flood $'\xe2\x80\x8b'; echo b; } | lcdctl print)"
	same ab "$(LC_ALL=C tr -d '\200-\377' <"$PANEL/text")"
	same 'status 0' "$({ printf '\033]0;'; flood title; printf '\aOK'; } | lcdctl print)"
	written text 'OK||'
}

print_gives_up_on_endless_input() {
	contains 'over 64 MiB, and the rest was not read' "$(yes | lcdctl print)"
	written text 'y|y|'
}

# The input is read 65536 bytes at a time.
a_character_may_lie_across_two_reads() {
	for encoding in UTF-8 UTF-16 UTF-32; do
		for spaces in 16381 32765 65532 65533 65534; do
			same 'status 0' "$(printf "a%${spaces}s🔔\r\n\032" '' |
				iconv -f UTF-8 -t $encoding | lcdctl print --wrap)"
			same "$encoding $spaces a 🔔" "$encoding $spaces $(xargs <"$PANEL/text")"
		done
	done
}

marquee_keeps_what_it_can_show() {
	contains $'cut after 500000 characters\nstatus 0' \
		"$(flood 'word\n' | STOP_AFTER=5 lcdctl marquee)"
	contains $'lines have a row; without --lines, all show\nstatus 0' \
		"$(flood 'word\n' | lcdctl marquee --lines -n 1)"
	written row_text '0 word|1 word|'
	same 'status 0' "$({ flood x; echo; echo last; } | lcdctl marquee --follow)"
	contains '0 last' "$(cat "$PANEL/row_text")"
	same 'status 0' "$({ flood '\n'; printf 'a\tb\n'; } | lcdctl marquee --follow --lines)"
	written row_text '0 a|1 b|'
}

page_reads_only_what_it_shows() {
	same 'status 0' "$(yes | STOP_AFTER=1 lcdctl page -S 0.01)"
	written text 'y|y|'
	same 'status 0' "$({ flood '\n'; echo last; } | lcdctl page -S 0.01 -n 2)"
	same last "$(xargs <"$PANEL/text")"
}

# Each row here has over 600 bytes, so that the pages soon fill their store.
page_repeats_what_it_has_kept() {
	local line

	line=a$(printf '\363\240\200\240%.0s' {1..159})
	echo 4 >"$PANEL/rows"
	contains 'only its first 410 pages are repeated' \
		"$(yes "$line" | head -n 1700 | lcdctl page -S 0.01 -n 2)"
	echo 2 >"$PANEL/rows"
}

options_may_be_cut_short_as_in_every_release() {
	same 'status 0' "$(lcdctl print --a center x)"
	written text '   x||'
	same 'status 0' "$(lcdctl marquee --s 1000 --rep 1 x)"
}

the_others_refuse_a_flood() {
	contains $'over 65536 characters\nstatus 1' "$(flood 1 | lcdctl big)"
	contains $'over 65536 characters\nstatus 1' "$(flood '#\n' | lcdctl glyph 0)"
	contains 'line 1: the value must be a number' "$({ flood 1; echo; echo 50; } | lcdctl bar)"
	written row_text '0 ████|'
}

check print_keeps_one_screen
check print_gives_up_on_endless_input
check a_character_may_lie_across_two_reads
check marquee_keeps_what_it_can_show
check page_reads_only_what_it_shows
check page_repeats_what_it_has_kept
check options_may_be_cut_short_as_in_every_release
check the_others_refuse_a_flood
finish
