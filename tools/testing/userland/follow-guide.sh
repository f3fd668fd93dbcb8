# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Types the commands of the manual's guide into one shell, as its reader does. Sourced after
# tap.sh, by a test that has "soon" and "glass".

GUIDE_STEPS=$(realpath "$(dirname "${BASH_SOURCE[0]}")/guide-steps.awk")

last_step_succeeded() {
	((step_status == 0)) || { cat "$step_output" && same 'status 0' "status $step_status"; }
}

step() {
	last_step_succeeded
	last_step=$1
	echo "step: $1"
	eval "$1" >"$step_output" 2>&1 </dev/null || step_status=$?
}

# prints LINE: "..." stands for the rest of a line. Only a complaint excuses a failure.
prints() {
	if [[ $1 == *... ]]; then
		contains $'\n'"${1%...}" $'\n'"$(<"$step_output")"
	else
		contains $'\n'"$1"$'\n' $'\n'"$(<"$step_output")"$'\n'
	fi
	[[ $1 != 'lcdctl: '* ]] || step_status=0
}

glass_is() {
	same "$1" "$(glass)"
}

# Prints the box of "lcdctl show" in the form that "glass" has.
box_rows() {
	sed -n 's/^|//p' | sed 's/ *|$//' | paste -sd '|' | sed 's/|*$//'
}

# "lcdctl show" must print this box. After any other step, it is on the glass.
leaves() {
	last_step_succeeded
	if [[ $last_step == lcdctl*' show' ]]; then
		same "$1" "$(box_rows <"$step_output")"
	else
		soon glass_is "$1"
	fi
}

# follow_guide PAGE PROMPT: it saves the guide's programs in the current folder.
follow_guide() {
	local script last_step step_output=$PWD/step-output step_status=0

	script=$(awk -v prompt="$2" -f "$GUIDE_STEPS" "$1")
	contains $'\nleaves ' "$script"
	eval "$script"
	last_step_succeeded
}
