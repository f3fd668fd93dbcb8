# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash source-path=SCRIPTDIR
#
# Which suites there are, and how each runs. Sourced after rig.sh.
#
# A suite is KERNEL:PROGRAM, or check:SCRIPT or host:SCRIPT for a script in that folder.
# All are found by their names, so none can be left out. A PROGRAM-long runs with LONG=1,
# and a PROGRAM-32bit in the 32-bit guest's userland.

. "$RIG/swift.sh"

TESTING=$TOP/tools/testing

# A sanitizer's finding must not pass for the status 1 that a test may be expecting.
export ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=halt_on_error=1:abort_on_error=1:print_stacktrace=1

# The slowest start first, so that the processors finish together.
SLOW_PROGRAMS=(property_test healing_test compatibility_test traffic_test matrix_test)

guest_programs() {
	(cd "$TOP/$SELFTESTS" && printf '%s\n' "${SLOW_PROGRAMS[@]}" *_test.c *_test.sh) |
		sed 's/\.c$//' | grep -vx -e stress_test -e leaks_test.sh | awk '!seen[$0]++'
}

# scripts_in check|host
scripts_in() {
	(cd "$TESTING/$1" && printf "$1:%s\n" *_test.sh)
}

check_suites() {
	scripts_in check
}

quick_suites() {
	guest_programs | sed "s/^/$MAIN_KERNEL:/"
	check_suites
}

rest_suites() {
	echo "$MAIN_KERNEL-debug:stress"
	(cd "$TOP/$SELFTESTS" && grep -l 'getenv("LONG")' -- *_test.c) |
		sed "s/\(.*\)\.c/$MAIN_KERNEL:\1-long/"
	scripts_in host
	printf '%s\n' {"$MAIN_KERNEL-debug","$OLD_VERSION-arm64","$PLAIN_KERNEL"}:{device,layers,panels,crowd}_test
	echo "$OLD_VERSION-arm64:twins_test"
	printf "$PLAIN_KERNEL:%s\n" lcdctl_{graphics,page,save}_test.sh
	printf "$MAIN_KERNEL:%s-32bit\n" {device,layers}_test
	printf "$MAIN_KERNEL-debug:%s\n" {i2c,stream,alphabet,idle,writers,plate,lights}_test new_device_test.sh
	printf "$OLD_VERSION-arm64:%s\n" {overlay,new_device,lcdctl_light}_test.sh {idle,writers}_test \
		{healing,matrix,bitbang,node,knobs,sysfs,charset,lifetime,complaints,hosts,i2c,plate}_test
	printf '%s\n' {"$MAIN_VERSION","$OLD_VERSION"}-arm:{,later_}knobs_test
}

all_suites() {
	rest_suites
	quick_suites
}

# suite_needs kernels|packages SUITE: a script lists its own in a comment, where
# 6.1-arm64 stands for $PI_KERNEL.
suite_needs() {
	if [[ $2 == @(check|host):* ]]; then
		sed -n "s/^# $1: //p" "$TESTING/${2/://}" | xargs -rn 1 |
			sed "s/^$OLD_VERSION-arm64/$PI_KERNEL/"
	elif [[ $1 == kernels && ! $(why_not_kernel "$2") ]]; then
		echo "${2%%:*}"
		[[ $2 != *-32bit ]] || echo "$MAIN_VERSION-arm"
	fi
}

# run_32_bit KERNEL JOB: a 32-bit userland on a 64-bit kernel, as many a Pi has.
run_32_bit() {
	local root

	root=$(mktemp -d -p "$SCRATCH")
	cp -a "$(root_dir "$MAIN_VERSION-arm")/." "$root"
	rm -r "${root:?}/lib"
	cp -a "$(root_dir "$1")/lib" "$root"
	ROOT=$root run "$@"
}

run_suite() {
	local kernel=${1%%:*} program=${1#*:}

	if [[ $(why_not_kernel "$kernel") ]]; then
		printf 'KTAP version 1\n1..1\nok 1 %s # SKIP %s\n' "$program" "$(why_not_kernel "$kernel")"
		return
	fi

	case $1 in
	check:*) timeout --foreground 600 "$TESTING/${1/://}" ;;
	host:*) "$TESTING/${1/://}" ;;
	*:stress)
		CLOCK=real TIMEOUT=1500 run "$kernel" 'stress_test && lifetime_test && leaks_test.sh'
		;;
	*-debug:crowd_test) CLOCK=real TIMEOUT=1500 run "$kernel" "$program" ;;
	# Its checkers make this kernel too slow to be timed.
	*-debug:plate_test) run "$kernel" "$program -T takes_a_frame_nearly_as_fast_as_the_wire_can" ;;
	*:timing_test | *:coarse_clock_test) run_swift "$kernel" "$program" ;;
	*-32bit) run_32_bit "$kernel" "${program%-32bit}" ;;
	*-long) TIMEOUT=1500 run "$kernel" "LONG=1 ${program%-long}" ;;
	# These use spi-gpio, whose clock a softirq would stall: see wiring.rst.
	*:bitbang_test | *:matrix_test | *:sysfs_test) OPTIONS=threadirqs run "$kernel" "$program" ;;
	*) run "$kernel" "$program" ;;
	esac
}
