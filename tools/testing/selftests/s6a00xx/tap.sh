# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For tests in the shell, in the guest and on the host. A test is a function
# whose name is a sentence; it runs in a subshell that stops at the first failure.

# A crashed tool may exit with any status, so a skip must also say so.
SKIP_STATUS=4
SKIP_MARK='skipped because: '
test_number=0
any_failed=0

echo "KTAP version 1"

# same EXPECTED SEEN
same() {
	[ "$1" = "$2" ] && return
	printf 'expected: %s\n     got: %s\n' "$1" "$2"
	return 1
}

# contains PART TEXT: an empty PART is a mistake in the test.
contains() {
	case $2 in *"$1"*) [ ! "$1" ] || return 0 ;; esac
	printf 'expected "%s" in: %s\n' "$1" "$2"
	return 1
}

# fails PART COMMAND...: the command is there, fails without crashing, and says PART.
fails() {
	local part="$1" output status=0

	shift
	output=$("$@" 2>&1) || status=$?
	case $status in
	0) echo "succeeded: $*" ;;
	# The shell cannot run it; or SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE or SIGSEGV.
	126 | 127 | 13[2-6] | 139) printf 'status %s: %s\n%s\n' "$status" "$*" "$output" ;;
	*) [ ! "$part" ] || contains "$part" "$output"; return ;;
	esac
	return 1
}

skip() {
	echo "$SKIP_MARK$*"
	exit $SKIP_STATUS
}

# check FUNCTION [ARGUMENT...]
check() {
	local name output status

	test_number=$((test_number + 1))
	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?

	name=$(printf '%s' "$*" | tr '\n#' '  ')
	case $status:$output in
	0:*) printf 'ok %s %s\n' $test_number "$name" ;;
	"$SKIP_STATUS":*"$SKIP_MARK"*)
		printf 'ok %s %s # SKIP %s\n' $test_number "$name" "${output##*"$SKIP_MARK"}"
		;;
	*)
		printf '%s\n' "$output" "status $status" | sed 's/^/# /'
		printf 'not ok %s %s\n' $test_number "$name"
		any_failed=1
		;;
	esac
}

finish() {
	echo "1..$test_number"
	[ "$any_failed" = 0 ] && [ "$test_number" != 0 ]
}
