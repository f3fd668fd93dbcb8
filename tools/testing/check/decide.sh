# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash source-path=SCRIPTDIR disable=SC2034
#
# Builds decide.c, and makes a Pi's boot folder for it.

. "$(dirname "${BASH_SOURCE[0]}")/../host/host.sh"

BOOT=$SCRATCH/boot
CONFIG=$BOOT/config.txt

# Setup is short-lived, and frees nothing.
export ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0

copy_tree "$SCRATCH/tree"
(cd "$SCRATCH/tree/tools/lcdctl" && make -sf setup/setup.mk setup/{catalog,parameters}.inc &&
	gcc -D_GNU_SOURCE -Wall -Wextra -Werror -fsanitize=address,undefined -iquote . \
		-o "$SCRATCH/decide" ../testing/check/decide.c replace.c setup/{catalog,util}.c \
		setup/decide/*.c setup/gather/config.c setup/system/files.c setup/apply/save.c) || exit

# given CONFIG [NAME CONTENTS]...: with escapes as in printf.
given() {
	rm -rf "$BOOT"
	mkdir "$BOOT"
	set -- config.txt "$@"
	while (($#)); do
		printf '%b' "$2" >"$BOOT/$1"
		shift 2
	done
}
