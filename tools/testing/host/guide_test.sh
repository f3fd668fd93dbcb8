#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Boots Debian's userland with a panel that nothing describes, and runs ../userland/guide there.
#
# kernels: 6.1-arm64

. "$(dirname "$0")/../qemu/rig.sh"
. "$RIG/../qemu/userland.sh"

ROOT=$SCRATCH/root

build_userland "$PI_KERNEL" "$ROOT"
install -D -t "$ROOT/tests" "$TOP/$SELFTESTS/tap.sh" \
	"$TOP"/tools/testing/userland/{guide,guide-steps.awk,follow-guide.sh,guest.sh} \
	"$TOP/Documentation/admin-guide/auxdisplay/s6a00xx/guide.rst"

OPTIONS='PANEL="s6a0069 backpack 20x4"' run "$PI_KERNEL" /tests/guide
