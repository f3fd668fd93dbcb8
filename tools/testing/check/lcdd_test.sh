#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Debian's LCDd with our driver, on the virtual panel. host/lcdd_test.sh has real ones.
#
# packages: lcdproc python3

. "$(dirname "$0")/../host/host.sh"

export XDG_RUNTIME_DIR=$SCRATCH S6A00XX_PANEL=virtual LC_ALL=C.UTF-8
unset S6A00XX_LAYER
PATH=$SCRATCH/tree/tools/lcdctl:$PATH:/usr/sbin

copy_tree "$SCRATCH/tree"
make -s -C "$SCRATCH/tree/tools/lcdctl" CFLAGS=-O0 &
make -s -C "$SCRATCH/tree/tools/lcdd" CFLAGS='-g -fsanitize=address,undefined -Werror' \
	LCDD_DIR="$SCRATCH/drivers" install
wait $!

# configure SETTING...: for the driver's section. It sets "port" to one that is free.
configure() {
	port=$(python3 -Ic 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
	printf '%s\n' '[server]' "DriverPath=$SCRATCH/drivers/" Driver=s6a00xx Bind=127.0.0.1 \
		"Port=$port" "User=$(id -un)" ReportToSyslog=no Heartbeat=open FrameInterval=20000 \
		ServerScreen=no '[menu]' MenuKey=Escape EnterKey=Enter UpKey=Up DownKey=Down \
		'[s6a00xx]' "$@" >"$SCRATCH/LCDd.conf"
}

# LCDd itself frees little before it ends.
exec_lcdd() {
	LD_PRELOAD=$(cc -print-file-name=libasan.so) ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 \
		S6A00XX_PANEL=${default_panel:-$S6A00XX_PANEL} exec LCDd -f -c "$SCRATCH/LCDd.conf"
}

soon() {
	for _ in {1..200}; do
		"$@" >/dev/null && return
		sleep 0.02
	done
	"$@"
}

# With "#" for a glyph, "|" after each row, and no spaces before that.
glass() {
	lcdctl get glass | tr '\000-\007' '[#*]' | sed 's/ *$/|/' | tr -d '\n'
}

shows() {
	same "$1" "$(glass)"
}

has_on_glass() {
	contains "$1" "$(glass)"
}

reads() {
	same "$2" "$(lcdctl get "$1")"
}

# Once its screen shows, the server is listening.
start_lcdd() {
	configure "$@"
	lcdctl reset
	exec_lcdd >"$SCRATCH/LCDd.log" 2>&1 &
	lcdd=$!
	trap stop_lcdd EXIT
	soon has_on_glass LCDproc
	exec 3<>"/dev/tcp/127.0.0.1/$port"
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

# It ends with 0 unless a sanitizer has stopped it.
stop_lcdd() {
	trap - EXIT
	kill "$lcdd" || true
	wait "$lcdd" || {
		cat "$SCRATCH/LCDd.log"
		exit 1
	}
}

tell() {
	printf '%s\n' "$@" >&3
}

# widget NAME TYPE ARGUMENTS
widget() {
	tell "widget_add s $1 $2" "widget_set s $1 $3"
}

text_overlaps_and_is_cut_by_cells() {
	start_lcdd
	widget title title Hi
	widget latin string $'1 2 "caf\xe9 21\xb0C"'
	widget utf8 string '1 3 "Жук ガ café"'
	widget over string '2 3 -'
	widget long string '18 4 "too long"'
	widget outside scroller '0 4 20 9 h 1 "abcde"'
	soon shows '██ Hi ██████████████|café 21°C|Ж-к カ゛ café|bcde             too|'
}

bars_are_right_to_the_dot() {
	local dots

	start_lcdd
	widget across hbar '3 1 1'
	for dots in 1:▎ 4:▊ 5:█ 12:██▍ 43:████████▌ 999:██████████████████; do
		tell "widget_set s across 3 1 ${dots%:*}"
		soon shows "  ${dots#*:}||||"
	done
	widget up vbar '1 4 19'
	widget low vbar '2 4 1'
	tell 'widget_del s across'
	soon shows '|▃|█|█▁|'
}

icons_are_pictures() {
	local icon x=1

	start_lcdd
	for icon in HEART_FILLED ARROW_UP CHECKBOX_ON CHECKBOX_OFF PLAY PAUSE NEXT ELLIPSIS; do
		widget "$icon" icon "$x 1 $icon"
		x=$((x + 2))
	done
	soon shows '♥ ↑ ✓ □ ▶ ⏸ ⏭ …||||'

	# Those have taken all of the glyph slots.
	tell 'widget_del s NEXT' 'screen_set s -heartbeat on'
	soon has_on_glass '♡|'
	soon has_on_glass '♥|'
}

numbers_are() {
	local -x S6A00XX_PANEL=virtual:$1

	start_lcdd
	widget one num '1 1'
	widget colon num '4 10'
	widget eight num '5 8'
	soon shows "$2"
	stop_lcdd
}

big_numbers_fill_the_height() {
	numbers_are 2004 '## ####| #  ###| # ## #|### ###|'
	numbers_are 1602 '## ####|#######|'
	numbers_are 1601 '1  :8|'
}

the_cursor_follows_the_client() {
	start_lcdd
	tell 'screen_set s -cursor under -cursor_x 5 -cursor_y 2'
	soon layer_has_cursor '1 4 line'
	tell 'screen_set s -cursor block'
	soon layer_has_cursor '1 4 blink'
	tell 'screen_set s -cursor off'
	soon layer_has_cursor off
}

layer_has_cursor() {
	S6A00XX_LAYER=$(lcdctl get layers | cut -d' ' -f1):virtual reads cursor "$1"
}

a_client_switches_the_light_and_it_comes_back() {
	start_lcdd
	tell 'backlight off'
	soon reads backlight 0
	tell 'backlight on'
	soon reads backlight 1
	tell 'backlight off'
	soon reads backlight 0

	stop_lcdd
	reads backlight 1
	shows '||||'
}

keys_reach_the_client_and_the_menu() {
	local key line

	start_lcdd
	tell 'client_add_key Up Down Left Right Enter 1'
	widget ready string '1 1 ready'
	soon shows 'ready||||'
	for key in up:Up down:Down left:Left right:Right select:Enter 1:1; do
		lcdctl set press "${key%:*}"
		while read -r -t 5 line <&3 && [[ $line != key* ]]; do :; done
		same "key ${key#*:}" "$line"
	done
	lcdctl set press back
	soon has_on_glass Options
}

a_notice_covers_it_and_it_covers_the_base() {
	start_lcdd
	lcdctl print base
	widget first string '1 1 before'
	widget second string '1 2 below'
	soon shows 'before|below|||'

	lcdctl notify --seconds 60 --row 0 Notice 3>&- >/dev/null 2>&1 &
	soon has_on_glass Notice
	tell 'widget_set s first 1 1 after' 'widget_set s second 1 2 live'
	soon has_on_glass 'Notice|live|'
	kill $!
	soon shows 'after|live|||'
}

the_lcdproc_client_shows_the_memory() {
	start_lcdd
	tell 'screen_del s'
	lcdproc -f -c /dev/null -s 127.0.0.1 -p "$port" '!'{C,I,L,T,A} M 3>&- >/dev/null 2>&1 &
	soon has_on_glass Totl
	has_on_glass MEM
	kill $!
}

the_file_names_the_panel_and_priority() {
	local -x S6A00XX_PANEL=virtual:1602
	local default_panel=virtual

	start_lcdd Panel=virtual:1602 Priority=60
	contains " 60 0-1 $lcdd showing LCDd" "$(lcdctl get layers)"
}

a_bad_setting_is_named() {
	configure Priority=high
	fails 's6a00xx: Priority takes a number' eval exec_lcdd
	configure Panel=virtual:1603
	fails 1603 eval exec_lcdd
}

check text_overlaps_and_is_cut_by_cells
check bars_are_right_to_the_dot
check icons_are_pictures
check big_numbers_fill_the_height
check the_cursor_follows_the_client
check a_client_switches_the_light_and_it_comes_back
check keys_reach_the_client_and_the_menu
check a_notice_covers_it_and_it_covers_the_base
check the_lcdproc_client_shows_the_memory
check the_file_names_the_panel_and_priority
check a_bad_setting_is_named
finish
