#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR disable=SC2016
# packages: gcc libc6-dev make rsync
#
# lcdctl on a virtual 20x4.

. "$(dirname "$0")/../host/host.sh"

copy_tree "$SCRATCH/tree"
make -s -C "$SCRATCH/tree/tools/lcdctl" CFLAGS='-fsanitize=address,undefined -Werror'
PATH=$SCRATCH/tree/tools/lcdctl:$PATH
# lcdctl is short-lived, and leaves its memory to the kernel.
export XDG_RUNTIME_DIR=$SCRATCH S6A00XX_PANEL=virtual ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0
unset S6A00XX_LAYER

# shows TEXT: with "|" between the rows, no blanks at the ends, and "#" for any custom glyph.
shows() {
	same "$1" "$(lcdctl get glass | tr '\0-\7' '#' | sed 's/ *$//' | tr '\n' '|' | sed 's/|*$//')"
}

fresh() {
	lcdctl reset
	trap end_jobs EXIT
	"$@"
}

each_command_has_its_own_options_and_help() {
	local command

	for command in $(lcdctl --help | sed -n 's/^  \([a-z]\+\) .*/\1/p'); do
		contains "Usage: lcdctl $command " "$(lcdctl "$command" --help)"
	done
	same 'height align row panel help version' "$(lcdctl big -h | grep -oP ', --\K\w+' | xargs)"

	lcdctl print --a center x
	lcdctl marquee --s 1000 --rep 1 --ro 1 x
	lcdctl -r 2 --l print bar -5
	lcdctl print -r3 -5 -- -w
	shows '         x||print|-5 -w'
	fails 'big takes no --wrap' lcdctl big --wrap 1
	fails '--row needs a value' lcdctl print x --row
	fails "no command 'dance'" lcdctl dance --wrap
	fails 'Usage: lcdctl COMMAND' lcdctl
}

the_man_page_has_each_command_with_its_options() {
	local page command section option

	page=$(sed 's/\\&\|\\f[BP]//g; s/\\-/-/g; s/\\(aq/'"'/g" "$SCRATCH/tree/tools/lcdctl/lcdctl.1")
	for command in $(lcdctl --help | sed -n 's/^  \([a-z]\+\) .*/\1/p'); do
		section=$(sed -n "/^\.SS $command\b/,/^\.S[SH]/p; /^\.SH OPTIONS/,/^\.PP/p" <<<"$page")
		sed -n 2p <<<"$section" | grep '^[A-Z][a-z]*s '
		while read -r option; do
			contains ".TP $option" "$(tr '\n' ' ' <<<"$section")"
		done < <(lcdctl "$command" --help | grep '^  -' | tr -s ' ')
	done
	same "$(lcdctl --help | sed -n 's/^  \([a-z]\+\) .*/\1/p')" "$(grep -oP '^\.SS \K[a-z]+' <<<"$page")"
	contains $'.SS glyph SLOT [FILE]\n' "$page"
}

big_shows_other_signs_at_normal_size() {
	lcdctl big -H2 -a left 8°C
	shows '###°C|###'
	lcdctl big -H2 -a left 8:8PM 8%
	shows '#######   ###|#######PM ###%'
}

big_spares_the_glyphs_of_other_rows_and_layers() {
	lcdctl print -r 3 'ŝĝĥĵ'
	lcdctl big -r 0 -H 3 12:34
	contains 'ŝĝĥĵ' "$(lcdctl get glass | tail -n 1)"
	lcdctl layer --rows 0-2 sh -ec 'lcdctl big 12:34; lcdctl get glass | tail -n 1 | grep ŝĝĥĵ'
	same '' "$(lcdctl get user_glyphs)"
}

marquee_outlasts_a_heap_of_accents() {
	{ printf a && printf '\314\201%.0s' {1..2100} && echo b; } | lcdctl marquee --follow
	contains b "$(lcdctl get text)"
}

programs_under_layer_see_only_its_rows() {
	lcdctl print $'a\nb\nc\nd'
	same 2 "$(lcdctl layer --rows 1-2 lcdctl get rows)"
	lcdctl layer --rows 1-2 sh -c 'lcdctl print -r 1 two && exec sleep 20' &
	soon shows 'a||two|d'
	contains "rows 1-2, priority 10, showing: lcdctl, process $!" "$(lcdctl show)"
	lcdctl print $'A\nB'
	kill $!
	wait $! || same 143 $?
	shows 'A|B'

	same 'A,,x,,' "$(lcdctl layer -r 1-3 lcdctl layer -r 1 sh -c 'lcdctl print x; lcdctl get glass' |
		tr -d ' ' | tr '\n' ,)"
	same 7 "$(lcdctl layer sh -c 'exit 7' || echo $?)"
	same 127 "$(lcdctl layer no-such-program 2>/dev/null || echo $?)"
	fails 'the last of --rows must be' lcdctl layer --rows 2-1 true
	S6A00XX_LAYER=999:virtual fails 'has ended' lcdctl print lost
	shows 'A|B'
}

notify_gives_the_glass_back() {
	lcdctl print $'a\nb\nc\nd'
	lcdctl notify --seconds 20 --row 1 'Someone is at the front door' &
	soon shows 'a|Someone is at the|front door|d'
	lcdctl print $'1\n2\n3\n4'
	kill -9 $!
	wait $! 2>/dev/null || true
	shows '1|2|3|4'
	contains 'was cut' "$(seq 5 | lcdctl notify -S 0.01 2>&1)"
	shows '1|2|3|4'
}

show_follows_the_glass_and_passes_keys_on() {
	mkfifo "$SCRATCH/typed"
	lcdctl keys >"$SCRATCH/keys" &
	lcdctl show --follow <"$SCRATCH/typed" >"$SCRATCH/shown" &
	exec 3>"$SCRATCH/typed"

	printf '#####\n#####\n#...#' | lcdctl glyph 1
	lcdctl print $'live \1'
	soon grep -q '^|live ⠉ *|$' "$SCRATCH/shown"
	grep -qxF '#...#' "$SCRATCH/shown"

	soon eval 'printf 1 >&3; sleep 0.1; test -s "$SCRATCH/keys"'
	printf '\033[A\033OD\n\177' >&3
	soon grep -q back "$SCRATCH/keys"
	same 'up left select back' "$(grep -v 1 "$SCRATCH/keys" | xargs)"
	printf q >&3
	wait $!
}

check fresh each_command_has_its_own_options_and_help
check the_man_page_has_each_command_with_its_options
check fresh big_shows_other_signs_at_normal_size
check fresh big_spares_the_glyphs_of_other_rows_and_layers
check fresh marquee_outlasts_a_heap_of_accents
check fresh programs_under_layer_see_only_its_rows
check fresh notify_gives_the_glass_back
check fresh show_follows_the_glass_and_passes_keys_on
finish
