#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# The config.txt editor of "lcdctl setup", on scratch files.
#
# packages: gcc libc6-dev

. "$(dirname "$0")/host.sh"

LCDCTL=$TOP/tools/lcdctl
BOOT=$SCRATCH/boot
CONFIG=$BOOT/config.txt
OLD=dtoverlay=s6a00xx-i2c,module=1602,addr=0x27
NEW=dtoverlay=s6a00xx-i2c,module=2004,addr=0x27
BOM='\xef\xbb\xbf'

cp -r "$LCDCTL" "$SCRATCH/lcdctl"
awk -f "$LCDCTL/setup/parameters.awk" "$TOP/dts/README" >"$SCRATCH/lcdctl/setup/parameters.inc"
(cd "$SCRATCH/lcdctl" && gcc -D_GNU_SOURCE -Wall -Wextra -Werror -include env.h -iquote . \
	-o ../config-edit "$TOP/tools/testing/host/config-edit.c" replace.c \
	setup/{config-read,config-write,overlay,util}.c)

# given CONFIG [NAME CONTENTS]...: with escapes as in printf.
given() {
	rm -rf "$BOOT"
	mkdir "$BOOT"
	set -- config.txt "$@"
	while (($#)); do
		printf '%b' "$2" >"$BOOT/$1"
		shift 2
	done
}

edit() {
	"$SCRATCH/config-edit" ${DRY_RUN:+--dry-run} "$CONFIG" s6a00xx-i2c module=2004 addr=0x27 "$@"
}

# holds CONTENTS [NAME]
holds() {
	same "$(printf '%b' "$1" | cat -A)" "$(cat -A "$BOOT/${2:-config.txt}")"
}

# becomes BEFORE AFTER: with a backup, and a second run changes nothing more.
becomes() {
	given "$1"
	edit
	edit
	holds "$2"
	holds "$1" config.txt.before-lcdctl
	same 'config.txt config.txt.before-lcdctl' "$(cd "$BOOT" && echo *)"
}

a_new_line_goes_where_every_model_reads_it() {
	becomes '' "[all]\n$NEW\n"
	becomes '[cm4]\na=1\n[all]\n' "[cm4]\na=1\n[all]\n$NEW\n"
	becomes '[all]\n[pi5]\na=1\n' "[all]\n[pi5]\na=1\n[all]\n$NEW\n"
	becomes '[pi4]\n#[all]\n' "[pi4]\n#[all]\n[all]\n$NEW\n"
	becomes '[all]\n [none]\n' "[all]\n [none]\n[all]\n$NEW\n"
	becomes '[all]\ninclude missing.txt\n' "[all]\ninclude missing.txt\n[all]\n$NEW\n"
}

line_ends_and_other_bytes_stay() {
	becomes '[all]\r\na=1\r\n' "[all]\r\na=1\r\n$NEW\r\n"
	becomes '[all]\na=1' "[all]\na=1\n$NEW\n"
	becomes '[all]\r\n# a' "[all]\r\n# a\r\n$NEW\r\n"
	becomes "# \xe9\t\r\n$OLD\n\n\na=1 " "# \xe9\t\r\n$NEW\n\n\na=1 "
	becomes "a=1\r\n$OLD" "a=1\r\n$NEW"
	becomes "${BOM}a=1\n$OLD\n" "${BOM}a=1\n$NEW\n"
	becomes "$BOM$OLD\na=1\n" "${BOM}a=1\n[all]\n$NEW\n"
}

its_own_line_is_replaced_however_it_is_spelt() {
	local line

	for line in "$OLD" "  $OLD  " "$OLD # mine" "${OLD/,/:}" "${OLD/0x27/39}" "${OLD/=/ = }" \
		"${OLD/dtoverlay/device_tree_overlay}" "${OLD/,addr/\\ndtparam=addr}" \
		"${OLD/0x27/0x3f},addr=0x27" dtoverlay=hd44780-i2c-lcd,addr=0x27; do
		becomes "a=1\n$line\nb=2\n" "a=1\n$NEW\nb=2\n"
	done
}

other_lines_are_not_taken_for_its_own() {
	local line

	for line in "#$OLD" "${OLD/0x27/0x3f}" "${OLD/i2c/i2c-old}" "[none]\n$OLD\n[pi4]\n$OLD" \
		"${OLD/,addr/\\ndtoverlay=\\ndtparam=addr}" "${OLD/dtoverlay/dtoverlay_x}"; do
		becomes "$line\n[all]\n" "$line\n[all]\n$NEW\n"
	done
}

a_line_for_some_models_moves_to_where_all_read_it() {
	becomes "[pi4]\n$OLD\na=1\n[pi5]\n$OLD" "[pi4]\na=1\n[pi5]\n[all]\n$NEW\n"
	becomes "[pi4]\n$OLD\n[all]\n$OLD\na=1\n$OLD\n" "[pi4]\n[all]\n$NEW\na=1\n"
}

only_the_overlays_own_parameters_go_with_it() {
	becomes "$OLD\ndtparam=audio=on\n\ndtparam=pin_bl=3\n" "$NEW\ndtparam=audio=on\n\n"
	becomes "$OLD\r\n dtparam=spi=on,top_view,audio # x\r\n" "$NEW\r\n dtparam=spi=on,audio # x\r\n"
	becomes "$OLD\ndtoverlay=a\ndtparam=pin_bl=3\n" "$NEW\ndtoverlay=a\ndtparam=pin_bl=3\n"
}

included_files_are_searched_and_edited() {
	given 'include a.txt\n' a.txt 'include b.txt\n' b.txt "$OLD\ninclude config.txt\n"
	edit
	holds 'include a.txt\n'
	holds "$NEW\ninclude config.txt\n" b.txt
	holds "$OLD\ninclude config.txt\n" b.txt.before-lcdctl

	given '[pi4]\ninclude a.txt\n' a.txt "[all]\n$OLD\n"
	edit
	holds "[pi4]\ninclude a.txt\n[all]\n$NEW\n"
	holds '[all]\n' a.txt

	given "include a.txt\n$OLD\n" a.txt '[pi4]\n'
	edit
	holds "include a.txt\n[all]\n$NEW\n"
}

no_line_is_longer_than_98_characters() {
	local name

	name=name=$(printf '%049d' 0)
	given '[all]\r\n'
	edit "$name"
	holds "[all]\r\n$NEW,$name\r\n"
	same 98 "$(tr -d '\r' <"$CONFIG" | wc -L)"
	edit "${name}0" top_view
	holds "[all]\r\n$NEW\r\ndtparam=${name}0,top_view\r\n"
	edit
	holds "[all]\r\n$NEW\r\n"
	fails 'too long' edit "$name$name"
	holds "[all]\r\n$NEW\r\n"
}

the_change_is_shown_and_each_backup_is_kept() {
	given "$OLD\n"
	contains "  - $OLD"$'\n'"  + $NEW" "$(DRY_RUN=1 edit)"
	holds "$OLD\n"
	same config.txt "$(ls "$BOOT")"

	contains "  - $OLD"$'\n'"  + $NEW" "$(edit)"
	contains config.txt.before-lcdctl-2 "$(edit top_view)"
	holds "$OLD\n" config.txt.before-lcdctl
	holds "$NEW\n" config.txt.before-lcdctl-2
}

# The limit lets the backup through, and stops the new file half way.
a_write_that_fails_leaves_the_file_whole() {
	local text

	text="[all]\n#$(printf '%01010d' 0)\n"
	given "$text"
	(
		trap '' XFSZ
		ulimit -f 1
		fails "cannot write $CONFIG: File too large" edit
	)
	holds "$text"
	same 'config.txt config.txt.before-lcdctl' "$(cd "$BOOT" && echo *)"
}

a_file_that_the_firmware_does_not_read_is_refused() {
	given '\xff\xfea\x00=\x001\x00'
	fails UTF-16 edit
	given 'DO NOT EDIT THIS FILE\n\nIt has moved.\n'
	fails 'mount /boot/firmware' edit
	same config.txt "$(ls "$BOOT")"
}

check a_new_line_goes_where_every_model_reads_it
check line_ends_and_other_bytes_stay
check its_own_line_is_replaced_however_it_is_spelt
check other_lines_are_not_taken_for_its_own
check a_line_for_some_models_moves_to_where_all_read_it
check only_the_overlays_own_parameters_go_with_it
check included_files_are_searched_and_edited
check no_line_is_longer_than_98_characters
check the_change_is_shown_and_each_backup_is_kept
check a_write_that_fails_leaves_the_file_whole
check a_file_that_the_firmware_does_not_read_is_refused
finish
