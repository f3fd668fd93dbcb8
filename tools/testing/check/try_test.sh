#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# "make try", in a fresh copy of the tree.
#
# packages: bsdutils

. "$(dirname "$0")/../host/host.sh"

export XDG_RUNTIME_DIR=$SCRATCH CFLAGS=-O0
TREE="$SCRATCH/a tree"

copy_tree "$TREE"
cd "$TREE" || exit

with_no_terminal_it_draws_once_and_its_advice_works() {
	local output

	output=$(make -s try </dev/null)
	contains '|21 °C ♥ Grüße Привет|' "$output"
	contains '#...#' "$output"
	contains '|My own text         |' "$(sh -ec "$(grep '^  ' <<<"$output")")"
}

soon_on_terminal() {
	for _ in {1..300}; do
		grep -qs "$1" "$SCRATCH/terminal" && return
		sleep 0.1
	done
	cat -v "$SCRATCH/terminal" >&2
	return 1
}

# type_until LAST_KEY
type_until() {
	soon_on_terminal Each && printf '\033[A' && soon_on_terminal 'You pressed up'
	printf %b "$1"
	soon_on_terminal 'My own text'
}

on_a_terminal_it_moves_takes_keys_and_leaves_nothing_running() {
	rm -f "$SCRATCH/terminal"
	type_until "$1" | script -qfc 'make -s try' "$SCRATCH/terminal" >/dev/null
	grep -q 'You pressed up' "$SCRATCH/terminal"
	grep -q 'My own text' "$SCRATCH/terminal"
	for _ in {1..50}; do
		[[ $(tools/lcdctl/lcdctl -p virtual get layers) ]] || return 0
		sleep 0.1
	done
	false
}

a_missing_compiler_is_named() {
	fails 'needs no-such-cc' make -s try CC=no-such-cc
}

check with_no_terminal_it_draws_once_and_its_advice_works
check on_a_terminal_it_moves_takes_keys_and_leaves_nothing_running q
check a_missing_compiler_is_named
finish
