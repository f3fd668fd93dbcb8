#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
# packages: gcc libc6-dev make python3 rsync
#
# The steps of the manual's guide that need no hardware, in a fresh copy of the tree.

. "$(dirname "$0")/../host/host.sh"
. "$RIG/../userland/follow-guide.sh"

export XDG_RUNTIME_DIR=$SCRATCH CFLAGS=-O0
unset S6A00XX_PANEL S6A00XX_LAYER

glass() {
	tools/lcdctl/lcdctl --panel virtual show | sed -n 's/^|//p' | sed 's/ *|$//' |
		paste -sd '|' | sed 's/|*$//'
}

the_guide_works_on_the_virtual_panel() {
	copy_tree "$SCRATCH/clone"
	cd "$SCRATCH/clone"
	trap end_jobs EXIT
	follow_guide Documentation/admin-guide/auxdisplay/s6a00xx/guide.rst '$'
}

check the_guide_works_on_the_virtual_panel
finish
