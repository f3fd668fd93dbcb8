# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash source-path=SCRIPTDIR
#
# For tests that run on this machine. "make test" has built the guests already.

. "$(dirname "${BASH_SOURCE[0]}")/../qemu/rig.sh"
. "$RIG/../selftests/s6a00xx/tap.sh"

# A copy of the checkout, uncommitted work included, with nothing built in it.
copy_tree() {
	rsync -rlp --exclude-from="$TOP/.gitignore" --exclude=.git "$TOP/" "$1"
}

# The same, as a git repository.
commit_tree() {
	copy_tree "$1"
	git -C "$1" init -q
	git -C "$1" add .
	git -C "$1" -c user.name=test -c user.email=test@localhost commit -qm test
}

kernel_release() {
	cat "$(kernel_dir "$1")/include/config/kernel.release"
}

# shellcheck disable=SC2016,SC2034
FOUR_ROWS='printf "one\ntwo\nthree\nfour" >/dev/lcd && sleep 1 && lcdsim check && lcdsim text | xargs'

# soon COMMAND...: it succeeds within some seconds.
soon() {
	for _ in {1..100}; do
		"$@" >/dev/null 2>&1 && return
		sleep 0.05
	done
	"$@"
}

# With the shell's own kill, since a small Debian has no other.
end_jobs() {
	local job

	for job in $(jobs -p); do
		kill "$job" 2>/dev/null || true
	done
}
