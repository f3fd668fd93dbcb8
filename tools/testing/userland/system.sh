# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# udev, bash, Python and curses, as Debian has them. Sourced by "run".

modules_load_by_themselves() {
	udevadm settle
	contains s6a00xx_spi "$(lsmod)"
	contains charlcd "$(lsmod)"
	same 20 "$(cat "$KNOBS/columns")"
}

the_group_video_may_use_the_panel() {
	as member bash -ec "printf '\fone\ntwo' >/dev/lcd; echo 1 >$KNOBS/flush"
	shows 'one|two'
	as member lcdctl print three
	shows three
	as member lcdterm echo four
	shows four
	same '' "$(as member find "$KNOBS/" -maxdepth 1 -type f -perm -200 ! -name uevent ! -writable)"
}

others_may_only_read() {
	fails 'Permission denied' as stranger bash -c 'echo no >/dev/lcd'
	fails 'Permission denied' as stranger bash -c "echo 1 >$KNOBS/reverse"
	fails "join the group 'video'" as stranger lcdterm echo no
	same 0 "$(as stranger cat "$KNOBS/reverse")"
}

knobs_example_runs() {
	local example

	trap 'lcdctl reset' EXIT
	example=$(./examples knobs.rst "$1")
	as member "$2" "$3" "$example"
	shows "$4"
}

python_curses_draws_and_takes_keys() {
	local status=0

	mkfifo /tmp/keys
	as member lcdterm python3 /tests/menu.py </tmp/keys &
	exec 3>/tmp/keys
	soon shows '*20x4*|?> Grüße * ?|?  21°C * ?|*'
	printf '\033OB' >&3
	soon shows '*20x4*|?  Grüße * ?|?> 21°C * ?|*'
	printf q >&3
	wait $! || status=$?
	same 11 "$status"
}

watch_shows_the_date() {
	date -s '2027-03-01 12:00:00' >/dev/null
	start_as_member lcdterm watch -t date
	soon shows 'Mon Mar  1 12:00:??|UTC 2027'
	date -s '2027-03-02 08:30:00' >/dev/null
	soon shows 'Tue Mar  2 08:30:??|UTC 2027'
}

check modules_load_by_themselves
check the_group_video_may_use_the_panel
check others_may_only_read
check knobs_example_runs 'From the shell' bash -ec 'Kitchen|21.5°C||last row only'
check knobs_example_runs 'With lcdctl' bash -ec '*CPU █*'
check python_curses_draws_and_takes_keys
check watch_shows_the_date
