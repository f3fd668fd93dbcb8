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

# exec_lcdd [WRAPPER...]: LCDd itself frees little before it ends.
exec_lcdd() {
	LD_PRELOAD="$(cc -print-file-name=libasan.so) ${preload:-}" \
		ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0 \
		S6A00XX_PANEL=${default_panel:-$S6A00XX_PANEL} exec "$@" LCDd -f -c "$SCRATCH/LCDd.conf"
}

# For an LCDd that should not start at all.
exec_lcdd_briefly() {
	exec_lcdd timeout 10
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

on_its_layer() {
	S6A00XX_LAYER=$(lcdctl get layers | cut -d' ' -f1):$S6A00XX_PANEL "$@"
}

# Once its screen shows, the server is listening.
start_lcdd() {
	configure "$@"
	lcdctl reset
	lcdctl light "${light_before:-on}"
	exec_lcdd >"$SCRATCH/LCDd.log" 2>&1 &
	lcdd=$!
	trap stop_lcdd EXIT
	soon has_on_glass LCDproc
	exec 3<>"/dev/tcp/127.0.0.1/$port"
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

has_ended() {
	! kill -0 "$lcdd" 2>/dev/null
}

# It ends with 0 unless it hangs, or a sanitizer has stopped it.
stop_lcdd() {
	trap - EXIT
	kill "$lcdd" 2>/dev/null || true
	soon has_ended || kill -KILL "$lcdd"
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

an_accent_stays_with_its_letter() {
	local acute=$'\xcc\x81'

	start_lcdd
	widget one string "1 1 e${acute}x"
	widget many string "1 2 e$acute$acute$acute$acute$acute${acute}x"
	soon shows 'éx|éx|||'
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

	# These leave the glass at the top and at the bottom.
	tell 'widget_set s up 1 2 27' 'widget_set s low 2 6 27'
	soon shows '█|█| ▃| █|'
}

icons_are_pictures() {
	local icon

	start_lcdd
	widget icon icon '2 1 STOP'
	for icon in STOP:■ BLOCK_FILLED:█ HEART_OPEN:♡ HEART_FILLED:♥ ARROW_UP:↑ ARROW_DOWN:↓ \
		ARROW_LEFT:← ARROW_RIGHT:→ CHECKBOX_OFF:□ CHECKBOX_ON:✓ CHECKBOX_GRAY:▒ \
		SELECTOR_AT_LEFT:▶ SELECTOR_AT_RIGHT:◀ ELLIPSIS:… PAUSE:⏸ PLAY:▶ PLAYR:◀ FF:⏩ FR:⏪ \
		NEXT:⏭ PREV:⏮ REC:⏺; do
		tell "widget_set s icon 2 1 ${icon%:*}"
		soon shows " ${icon#*:}||||"
	done
}

the_heart_beats_beside_other_icons() {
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

# The layer's rows, with each glyph as the halves of it that have dots at their outer edge.
halves() {
	python3 -Ic '
import sys
text, cgram = (open(name, encoding="utf-8").read() for name in sys.argv[1:])
glyphs = map(bytes.fromhex, cgram.splitlines())
halves = {slot: " ▀▄█"[bool(dots[0]) + 2 * bool(dots[7])] for slot, dots in enumerate(glyphs)}
for row in text.translate(halves).splitlines():
    print(row.rstrip())' <(on_its_layer lcdctl get text) <(on_its_layer lcdctl get cgram)
}

each_big_number_has_its_shape() {
	local -x S6A00XX_PANEL=virtual:4004
	local digit

	start_lcdd
	for digit in {0..9}; do
		widget "digit$digit" num "$((4 * digit + 1)) $digit"
	done
	widget last string '40 4 .'
	soon has_on_glass '.|'
	same "$(printf '%s\n' \
		'█▀█ ▀█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█' \
		'█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█' \
		'█ █  █  █     █   █   █ █ █   █ █ █   █' \
		'█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█.')" "$(halves)"
}

the_cursor_follows_the_client() {
	start_lcdd
	tell 'screen_set s -cursor under -cursor_x 5 -cursor_y 2'
	soon on_its_layer reads cursor '1 4 line'
	tell 'screen_set s -cursor block'
	soon on_its_layer reads cursor '1 4 blink'
	tell 'screen_set s -wid 40 -cursor_x 21'
	soon on_its_layer reads cursor off
	tell 'screen_set s -cursor_x 20'
	soon on_its_layer reads cursor '1 19 blink'
	tell 'screen_set s -cursor off'
	soon on_its_layer reads cursor off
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

a_light_that_was_off_goes_out_again() {
	light_before=off start_lcdd
	soon reads backlight 1
	stop_lcdd
	reads backlight 0
}

# LCDd draws ten frames in this wait.
only_changes_are_sent() {
	start_lcdd
	widget ready string '1 1 ready'
	soon shows 'ready||||'
	lcdctl light off
	on_its_layer lcdctl print other
	sleep 0.2
	shows 'other||||'

	tell 'widget_set s ready 1 1 changed'
	soon shows 'changed||||'
	reads backlight 0
}

# The emptied file ends the layer, and a folder that others may write to is refused.
it_says_once_that_the_panel_is_away_and_comes_back() {
	start_lcdd
	widget ready string '1 1 ready'
	soon shows 'ready||||'
	chmod 777 "$SCRATCH/s6a00xx"
	: >"$SCRATCH/s6a00xx/2004"
	sleep 0.3
	chmod 700 "$SCRATCH/s6a00xx"
	soon shows 'ready||||'
	same 's6a00xx: the layer on virtual has ended' "$(grep s6a00xx: "$SCRATCH/LCDd.log")"
}

a_signal_waits_for_the_end_of() {
	cd "$SCRATCH"
	cc -D_GNU_SOURCE -Wall -Werror -fPIC -shared -o signal.so "$TOP/tools/testing/check/lcdd-signal.c"
	preload=$SCRATCH/signal.so start_lcdd
	touch "$1"
	soon has_ended
	stop_lcdd
	fails 'No such file' rm "$1"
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
	contains " 10 0-3 $lcdd showing LCDd" "$(lcdctl get layers)"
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
	local priority

	for priority in high 5x 0 101; do
		configure "Priority=$priority"
		fails 's6a00xx: Priority takes a number' exec_lcdd_briefly
	done
	configure Panel=virtual:1603
	fails 1603 exec_lcdd_briefly
}

check text_overlaps_and_is_cut_by_cells
check an_accent_stays_with_its_letter
check bars_are_right_to_the_dot
check icons_are_pictures
check the_heart_beats_beside_other_icons
check big_numbers_fill_the_height
check each_big_number_has_its_shape
check the_cursor_follows_the_client
check a_client_switches_the_light_and_it_comes_back
check a_light_that_was_off_goes_out_again
check only_changes_are_sent
check it_says_once_that_the_panel_is_away_and_comes_back
check a_signal_waits_for_the_end_of openat
check a_signal_waits_for_the_end_of poll
check keys_reach_the_client_and_the_menu
check a_notice_covers_it_and_it_covers_the_base
check the_lcdproc_client_shows_the_memory
check the_file_names_the_panel_and_priority
check a_bad_setting_is_named
finish
