#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
# packages: bsdutils gcc libc6-dev make python3 rsync
#
# The steps of the manual's guide that need no hardware, in a fresh copy of the tree.

. "$(dirname "$0")/../host/host.sh"
. "$RIG/../userland/follow-guide.sh"

export XDG_RUNTIME_DIR=$SCRATCH CFLAGS=-O0
unset S6A00XX_PANEL S6A00XX_LAYER

GUIDE=$TOP/Documentation/admin-guide/auxdisplay/s6a00xx/guide.rst

glass() {
	tools/lcdctl/lcdctl --panel virtual show | box_rows
}

the_guide_works_on_the_virtual_panel() {
	copy_tree "$SCRATCH/clone"
	cd "$SCRATCH/clone"
	trap end_jobs EXIT
	follow_guide "$GUIDE" '$'
}

# The rows of all boxes, without the terminal's escapes. A bar's length is left out: it swings.
plain_rows() {
	LC_ALL=C.UTF-8 sed -En 's/\x1b\[[0-9;?]*[A-Za-z]//g; s/█[^|]*/█/; s/^ *(\|.*\|).*/\1/p'
}

the_terminal_has_shown_each_row() {
	same '' "$(grep -m 4 '^  |' "$GUIDE" | plain_rows |
		grep -vxFf <(plain_rows <"$SCRATCH/terminal"))"
}

# The guide's first box is of a terminal, where the rows move. Its steps run without one.
make_try_shows_the_first_box() {
	cd "$SCRATCH/clone"
	{
		for _ in {1..300}; do
			! the_terminal_has_shown_each_row >/dev/null 2>&1 || break
			sleep 0.1
		done
		echo q
	} | LC_ALL=C.UTF-8 TERM=xterm script -qfc 'make -s try' "$SCRATCH/terminal" >/dev/null
	the_terminal_has_shown_each_row
}

check the_guide_works_on_the_virtual_panel
check make_try_shows_the_first_box
finish
