#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Builds lcdterm for this machine, and gives it rubbish under valgrind, which also
# sees into libvterm. A directory stands in for the panel.
#
# packages: gcc libc6-dev libvterm-dev make rsync valgrind

. "$(dirname "$0")/host.sh"

INSTALLED=$SCRATCH/installed/usr/local

builds_without_a_warning_and_installs() {
	copy_tree "$SCRATCH/tree"
	make -s -C "$SCRATCH/tree/tools/lcdterm" CFLAGS='-O2 -g -Werror' install \
		DESTDIR="$SCRATCH/installed"
	contains 'Usage: lcdterm' "$("$INSTALLED/bin/lcdterm" --help)"
	contains '.TH LCDTERM' "$(cat "$INSTALLED/share/man/man1/lcdterm.1")"
}

# Nearly all of a static program is resident, and each of these brings in tens of KiB of glibc.
calls_none_of_the_large_functions_of_libc() {
	local calls

	calls=$(nm --undefined-only "$INSTALLED/bin/lcdterm")
	contains vterm_new "$calls"
	same '' "$(grep -E 'scanf|strto(d|f|ld)|atof|glob|getpw|getgr' <<<"$calls")"
}

# Sequences of every kind with wild numbers, among wide, combining and broken characters.
random_stream() {
	LC_ALL=C awk -v seed="$1" '
		function any(list, parts) { return parts[1 + int(rand() * split(list, parts, "|"))] }
		function byte(from, to) { return sprintf("%c", from + int(rand() * (to - from + 1))) }
		function numbers(count, all) {
			for (count = any("0|1|1|1|2|2|40"); count--; all = all (count ? any(";|;|:") : ""))
				all = all any("|0|1|2|3|4|6|7|20|69|1049|9999|2147483646|99999999999999999999")
			return all
		}
		BEGIN {
			for (srand(seed); steps++ < 20000;) {
				printf "%s", "\033[" any("|||?|>") numbers() any("|||||| |$|!|\047") byte(64, 126)
				printf "%s", any("|||\033" byte(48, 123) "|\033" byte(32, 47) any("0|B|6|8"))
				printf "%s", any("|a|some text|漢|👍🏽|🇩🇪|\314\201|\342\200\215|\343\200\252|\302\233|\n|\r|\t")
				printf "%s", any("||" byte(1, 31) "|" byte(128, 255))
			}
		}'
}

real_files() {
	cat /lib/terminfo/*/* "$INSTALLED/bin/lcdterm"
}

# survives COLUMNS ROWS SOURCE...
survives() {
	local panel

	panel=$(mktemp -d -p "$SCRATCH")
	echo "$1" >"$panel/columns"
	echo "$2" >"$panel/rows"
	touch "$panel/text"
	{ "${@:3}" && printf '\033c='; } |
		timeout 300 valgrind -q --error-exitcode=1 "$INSTALLED/bin/lcdterm" --panel "$panel"
	same '=' "$(head -n "$2" "$panel/text" | xargs)"
}

check builds_without_a_warning_and_installs
check calls_none_of_the_large_functions_of_libc
check survives 20 4 random_stream 1
check survives 16 1 random_stream 2
check survives 1 2 random_stream 3
check survives 20 4 real_files
finish
