# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# Where things are, and how the scripts report. Sourced.

set -euo pipefail

RIG=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
TOP=$(cd "$RIG/../../.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/s6a00xx
JOBS=$(nproc)

# Variables given to the calling make must not reach the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL
PATH=$PATH:/usr/sbin:/sbin:$CACHE/bin

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly() {
	local log=$1

	shift
	"$@" >"$log" 2>&1 </dev/null && return
	tail -n 60 "$log" >&2
	die "'$*' failed; all its output is in $log"
}

# Checkouts share the cache, so they take turns.
lock_cache() {
	exec 9>"$CACHE/lock"
	flock -n 9 && return
	say "Waiting for another run that is using $CACHE"
	flock 9
}

[[ $CACHE != *[[:space:]:]* ]] ||
	die "Linux cannot be built in '$CACHE'. Set XDG_CACHE_HOME to a path with no space or colon"
mkdir -p "$CACHE"
