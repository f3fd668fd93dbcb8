#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Text that this project did not write: Debian's locales, and real programs' output.
#
# kernels: 6.12-arm64
# packages: busybox locales mawk ncurses-bin

. "$(dirname "$0")/host.sh"

export LC_ALL=C.UTF-8
TABLES=$TOP/$DRIVER/text/tables

# Each day and month name that has a Latin, Cyrillic or Greek letter and is not all ASCII.
calendar_names() {
	local escaped

	escaped=$(sed -sE ':more; /\/$/ { N; s/\/\n//; b more }' /usr/share/i18n/locales/* |
		grep -aE '^(ab_?)?(alt_)?(day|mon)\s' | grep -aoP '"\K[^";]+(?=")' |
		sed -E 's/<U(....)>/\\u\1/g; s/<U(.{8})>/\\U\1/g')
	printf '%b\n' "$escaped" | grep -P '[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]' |
		grep -P '[^ -~]' | sort -u
}

# A job that reads each screen of names back, with no slot free, on each "SPEC/BANK".
show_names_job() {
	echo "cat >/tmp/names <<'END'"
	printf '日\tThis screen alone\thas a question\tmark.\n'
	calendar_names | tr '\n' ' ' | grep -oP '(\PM\pM*){1,20}' | paste - - - -
	echo END
	printf 'set --'
	printf " '%s'" "$@"
	cat <<'END'

set -e
modprobe s6a00xx-spi
for rom; do
	BOARD=1 lcdsim attach "${rom%/*}"
	cd /sys/class/s6a00xx/lcd0
	[ "${rom#*/}" = 0 ] || echo "${rom#*/}" >rom_bank
	echo 0-7 >user_glyphs
	screens=0
	while IFS='	' read -r a b c d; do
		echo "$a
$b
$c
$d" >text
		while read -r row; do
			case $row in *'?'*) echo "$rom: $row" ;; esac
		done <text
		screens=$((screens + 1))
	done </tmp/names
	[ $screens -gt 100 ] || echo "only $screens screens"
	cd /
	BOARD=1 lcdsim detach
done
END
}

no_day_or_month_shows_a_question_mark() {
	local names

	names=$(calendar_names)
	contains $'\nчетвер\n' "$names"
	contains $'\nΜαΐου\n' "$names"
	same "$(printf '%s: ?\n' "$@")" "$(run "$MAIN_KERNEL" "$(show_names_job "$@")" 2>&1 || echo failed)"
}

coloured_output() {
	tput clear
	tput sc
	tput civis
	tput tsl && printf title && tput fsl
	tput setaf 2 && tput bold && printf OK && tput sgr0
	printf ' disk\r\n'
	echo 'a match here' | GREP_COLORS='' grep --color=always match
	(cd / && LS_COLORS='' ls -d --color=always --hyperlink=always tmp)
	printf 'rubbish' && tput cup 3 2 && printf 'end' && tput el
}

real_programs_show_their_text() {
	local term job="modprobe s6a00xx-spi; BOARD=1 lcdsim attach 's6a0073 spi 20x4'"

	for term; do
		job+="
			echo $(TERM=$term coloured_output | base64 -w 0) | base64 -d >/dev/lcd
			echo 1 >/sys/class/s6a00xx/lcd0/flush
			BOARD=1 lcdsim text | xargs"
	done
	same "$(printf 'OK disk a match here tmp ruend\n%.0s' "$@")" "$(run "$MAIN_KERNEL" "$job")"
}

make_tables() {
	(cd "$1" && LC_ALL=C "${@:2}" -f to-c.awk ./*.txt)
}

another_awk_makes_the_same_tables() {
	cmp <(make_tables "$TABLES" mawk) <(make_tables "$TABLES" busybox awk)
}

# a_mistake_in_a_table_is_named TABLE LINES MESSAGE
a_mistake_in_a_table_is_named() {
	cp -rT "$TABLES" "$SCRATCH/tables"
	printf '%b\n' "$2" >>"$SCRATCH/tables/$1"
	fails "$3" make_tables "$SCRATCH/tables" awk
}

check no_day_or_month_shows_a_question_mark 's6a0073 spi 20x4/0' \
	"s6a0073 spi 20x4 samsung,character-rom="{ascii,hd44780-a00,hd44780-a02,cyrillic,st7066-0b}/0 \
	{ssd1803a,us2066}' spi 20x4/'{0,1,2}
check real_programs_show_their_text xterm-256color linux screen tmux-256color rxvt-unicode
check another_awk_makes_the_same_tables
check a_mistake_in_a_table_is_named stand-ins.txt 'x €' 'U+20AC has a stand-in already'
check a_mistake_in_a_table_is_named stand-ins.txt '日 月\n月 日' 'go round in a circle'
check a_mistake_in_a_table_is_named shapes.txt '日\n@@@@' "'@@@@' is not five dots"
check a_mistake_in_a_table_is_named shapes.txt '日\n@@@@@' 'lack rows'
check a_mistake_in_a_table_is_named roms.txt '80 a b c' 'sixteen signs'
check a_mistake_in_a_table_is_named roms.txt "60 $(printf ' --%.0s' {1..16})" 'U+0062 is missing'
finish
