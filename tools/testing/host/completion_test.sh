#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
# packages: gcc libc6-dev
#
# lcdctl's bash completion, as installed. A directory stands in for the panel.

. "$(dirname "$0")/host.sh"

PANEL=$SCRATCH/lcd0

copy_tree "$SCRATCH/tree"
make -s -C "$SCRATCH/tree/tools/lcdctl" DESTDIR="$SCRATCH" PREFIX=/usr install
PATH=$SCRATCH/usr/bin:$PATH
# shellcheck disable=SC1091
. "$SCRATCH/usr/share/bash-completion/completions/lcdctl"

mkdir "$PANEL"
for setting in rows columns reverse; do
	echo 2 >"$PANEL/$setting"
done

# offers CHOICES WORD...: for the last word, through whatever function bash was given.
offers() {
	local function

	function=$(complete -p lcdctl | awk '{ print $3 }')
	COMP_WORDS=(lcdctl "${@:2}")
	COMP_CWORD=$(($# - 1))
	"$function" lcdctl || true
	same "$1" "${COMPREPLY[*]}"
}

it_completes_commands() {
	offers 'print page marquee bar big clear notify layer light reset glyph keys show get set save restore list setup doctor' ''
	offers 'bar big' --panel 1 b
	offers '' print ''
}

it_completes_the_options_of_a_command() {
	offers '--row --speed --repeat --lines --follow --panel --help --version' marquee --
	offers '--seconds --repeat --align --row --wrap --panel --help --version' page --
	offers '' page --seconds ''
	offers '--panel --help --version' -
	offers center big --align c
	offers 'left center right' print --align =
	offers right print --align = r
	offers '' bar --label ''
	offers '2 3 4' -H 2 big -H ''
	offers '1602 2004 grove' setup -y -m ''
	offers '0 1 2 3' print -w -r ''
	offers 'ywrobot mjkdz adafruit plate' setup --backpack ''
}

it_completes_the_settings_of_the_panel() {
	offers 'reverse rows' -p "$PANEL" get r
	offers 'reverse refresh reset row_text' set --panel = "$PANEL" r
	offers 'on off' set reverse ''
	offers 'on off orange' light o
	offers "$PANEL/rows" glyph 0 "$PANEL/ro"
}

the_version_is_that_of_the_driver() {
	contains "PACKAGE_VERSION=\"$(lcdctl --version | cut -d' ' -f3)\"" "$(cat "$TOP/dkms.conf")"
}

check it_completes_commands
check it_completes_the_options_of_a_command
check it_completes_the_settings_of_the_panel
check the_version_is_that_of_the_driver
finish
