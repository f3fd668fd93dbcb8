#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR source-path=SCRIPTDIR/../qemu
#
# Holds the virtual panel to the real driver, with the same seeded streams, frames and layers.
#
# kernels: 6.12-arm64

. "$(dirname "$0")/../qemu/rig.sh"

ROOT=$SCRATCH/root
LIB=$TOP/tools/lib

cp -r "$(root_dir "$MAIN_KERNEL")" "$ROOT"
cp "$TOP/tools/testing/userland/virtual.sh" "$ROOT/tests"
"$(cross_prefix "$MAIN_KERNEL")gcc" -static -O1 -Wall -Werror -D_GNU_SOURCE -iquote "$LIB" \
	-iquote "$TOP/$DRIVER" -I"$TOP/$DRIVER/uapi" -I"$TOP/$SELFTESTS" \
	-I"$TOP/tools/testing/lcdsim/user" -o "$ROOT/usr/bin/twins" \
	"$TOP/tools/testing/host/twins.c" "$TOP/$SELFTESTS/stream.c" \
	"$CACHE/build/programs-arm64/tools/lib/libs6a00xx.a"

run "$MAIN_KERNEL" 'sh /tests/virtual.sh'
