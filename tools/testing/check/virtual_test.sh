#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# What the virtual panel has in place of the kernel: its file, locks, clock and keys.
# host/virtual_test.sh holds its pictures to the driver's.

. "$(dirname "$0")/../host/host.sh"

FLAGS=(-g '-fsanitize=address,undefined' -Werror)

make -s -C "$TOP/tools/lib" O="$SCRATCH" CFLAGS="${FLAGS[*]}" static
cc "${FLAGS[@]}" -Wall -Wextra -I"$TOP/tools/lib" -o "$SCRATCH/cases" \
	"$TOP/tools/testing/check/virtual.c" "$SCRATCH/libs6a00xx.a"

# Some cases wait for the clock, so all run at once.
cases=$("$SCRATCH/cases")
for name in $cases; do
	mkdir "$SCRATCH/$name"
	(
		status=0
		XDG_RUNTIME_DIR=$SCRATCH/$name "$SCRATCH/cases" "$name" || status=$?
		echo "status $status"
	) >"$SCRATCH/$name.log" 2>&1 &
done
wait

passes() {
	same 'status 0' "$(cat "$SCRATCH/$1.log")"
}

for name in $cases; do
	check passes "$name"
done
finish
