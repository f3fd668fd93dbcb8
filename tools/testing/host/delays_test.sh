#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Removes each of the driver's delays in turn, and expects timing_test to fail.
# One build of a copy has them all, each behind a number that a parameter picks.
# $DELAYS, a regular expression, picks some of them by their file or their code.
#
# kernels: 6.12-arm64

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/../qemu/swift.sh"

tree=$SCRATCH/tree

NOT_FOR_A_RULE='# To request the next line takes longer than any hold, even on the swift machine.
get_line: spin_until
# A guard against an SPI controller that is faster than it was asked to be.
plain_stream: if (spacing_ns
# A timer ends this early only rarely. GPIO then waits for the chip itself, and the
# other buses take longer than that to deliver a byte.
sleep_until: spin_until_cond
# The hold after it is longer.
s6a0069_resync: s6a00xx_strobe(link, function | FUNCTION_8_BITS, protocol->home_ns)
# It is less than the 8 ns that the simulator takes off every interval on that machine.
ROUNDING_NS: ROUNDING_NS
# It saves CPU time: the busy flag keeps the rule.
poll_busy_flag: sleep_until'

# Numbers the delays in the copy, and prints "NUMBER FILE PLACE: CODE" for each.
number_delays() {
	(cd "$tree/$DRIVER" && "$TOP/tools/testing/host/number-delays" {bus,chips,core,flush,link}/*.c)
	cat >>"$tree/$DRIVER/core/probe.c" <<-'EOF'
		int removed_delay = -1;
		module_param(removed_delay, int, 0644);
		EXPORT_SYMBOL(removed_delay);
	EOF
}

build_guest() {
	copy_tree "$tree"
	number_delays >"$SCRATCH/delays"
	quietly "$SCRATCH/build.log" kernel_make "$MAIN_KERNEL" M="$tree" modules

	ROOT=$SCRATCH/root
	cp -r "$(root_dir "$MAIN_KERNEL")" "$ROOT"
	install_modules "$MAIN_KERNEL" "$ROOT" "$tree/$DRIVER"/*.ko
}

# Prints "NUMBER CASE: REASON" for the first case that fails. The one that last did is
# tried early, but a serial bus goes before it: without the link's sleep, a parallel bus
# spins through every wait, which takes the swift machine many minutes.
# shellcheck disable=SC2016
JOB='
modprobe s6a00xx
timing_test >/tmp/out || { cat /tmp/out; exit; }
echo "all in place"
cases=$(sed -n "s/^ok [0-9]* //p" /tmp/out)
serial=$(echo "$cases" | grep -m 1 "^bus.spi")
for number in $numbers; do
	echo $number >/sys/module/s6a00xx/parameters/removed_delay
	for case in $serial $last $cases; do
		timing_test -r $case >/tmp/out 2>&1 && continue
		echo "$number $case: $(grep "^# .*\.c:" /tmp/out | tail -n 1 | cut -d: -f4- | cut -c-90)"
		last=$case
		break
	done
done
echo "all tried"'

is_excused() {
	grep -qF -f <(grep -v '^#' <<<"$NOT_FOR_A_RULE") <<<"$1"
}

every_case_passes_with_all_delays() {
	contains 'all in place' "$(cat "$SCRATCH/failures")"
}

the_guest_tries_every_delay_in_time() {
	same 'all tried' "$(tail -n 1 "$SCRATCH/failures")"
}

is_missed() {
	grep -q "^${1%:} " "$SCRATCH/failures" || same 'a failure in timing_test' none
}

each_excuse_names_one_delay() {
	grep -v '^#' <<<"$NOT_FOR_A_RULE" | while read -r excuse; do
		same "1 $excuse" "$(grep -cF "$excuse" "$SCRATCH/delays") $excuse"
	done
}

build_guest
mapfile -t delays < <(while read -r delay; do
	is_excused "$delay" || echo "$delay"
done < <(grep -E -- "${DELAYS:-.}" "$SCRATCH/delays"))
TIMEOUT=1500 run_swift "$MAIN_KERNEL" "numbers='${delays[*]%% *}' $JOB" >"$SCRATCH/failures" || true

check every_case_passes_with_all_delays
check the_guest_tries_every_delay_in_time
check each_excuse_names_one_delay
((!any_failed)) || delays=()
for delay in "${delays[@]}"; do
	check is_missed "${delay%% *}:" "${delay#* }"
	sed -n "s/^${delay%% *} /# /p" "$SCRATCH/failures"
done
finish
