#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR disable=SC2016
#
# No failure passes: in tap.sh, or in the count that the rig makes of a suite's output.

. "$(dirname "$0")/../host/host.sh"

# counted PASSED FAILED SKIPPED STATUS LINE...: for a suite that printed those lines.
counted() {
	same "$1 $2 $3" "$(printf '%s\n' "${@:5}" | awk -v status="$4" -f "$RIG/verdict.awk" |
		cut -d' ' -f-3)"
}

# suite_gives PASSED FAILED SKIPPED SCRIPT: in bash, and in a shell as plain as the guest's.
suite_gives() {
	local shell output status

	for shell in bash sh; do
		status=0
		output=$("$shell" -c '. "$0"; '"$4" "$TOP/$SELFTESTS/tap.sh" 2>&1) || status=$?
		counted "${@:1:3}" "$status" "$output"
	done
}

# test_gives PASSED FAILED SKIPPED BODY
test_gives() {
	suite_gives "${@:1:3}" "t() { $4; }; check t; finish"
}

a_test_passes_or_fails_by_its_first_failure() {
	test_gives 1 0 0 'same a a; contains b abc; fails oops sh -c "echo oops; exit 1"'
	test_gives 0 1 0 'same a b; true'
	test_gives 0 1 0 'echo "ok 2 printed by the test"; false'
}

only_a_test_that_says_so_is_skipped() {
	test_gives 0 0 1 'echo noise; skip no tool'
	test_gives 0 1 0 'sh -c "exit 4"'
	suite_gives 1 0 0 'check true "# SKIP"; finish'
}

a_crash_is_not_the_failure_that_a_test_expects() {
	test_gives 0 1 0 'fails oops sh -c "echo oops; ulimit -c 0; kill -SEGV \$\$"'
	test_gives 0 1 0 'fails oops sh -c "echo oops; ulimit -c 0; kill -ABRT \$\$"'
	test_gives 0 1 0 'fails "not found" no-such-tool'
	test_gives 0 1 0 'fails "" true'
}

nothing_is_no_part_to_look_for() {
	test_gives 0 1 0 'contains "$(true)" text'
}

a_suite_must_run_to_its_end() {
	suite_gives 0 1 0 finish
	suite_gives 1 1 0 'check true; exit 0; check false; finish'
	counted 1 1 0 0 1..2 'ok 1 first'
	counted 1 1 0 1 1..1 'ok 1 first'
	counted 0 1 0 0 1..0
	counted 2 0 1 0 1..1 'ok 1 first' 1..2 'ok 1 second' 'ok 2 third # SKIP no PWM'
}

a_program_that_exits_in_a_kselftest_fails() {
	local verdict

	for verdict in SKIP XFAIL XPASS; do
		counted 1 1 0 0 1..2 'ok 1 first' "ok 2 second # $verdict unknown"
	done
}

check a_test_passes_or_fails_by_its_first_failure
check only_a_test_that_says_so_is_skipped
check a_crash_is_not_the_failure_that_a_test_expects
check nothing_is_no_part_to_look_for
check a_suite_must_run_to_its_end
check a_program_that_exits_in_a_kselftest_fails
finish
