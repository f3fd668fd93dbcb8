# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. Commands and options come from its help, and panels and settings from
# its list and get.

# The names of the panels, and their labels.
_lcdctl_panels() {
	"$1" list 2>/dev/null | awk '{ print $1 } NF > 3 && $NF != "/dev/lcd" { print $NF }'
	echo virtual
}

_lcdctl_values() {
	case $1 in
	charset) echo utf-8 raw hd44780 ;;
	font_width) echo 5 6 ;;
	flush | refresh | reset) echo 1 ;;
	backlight | cursor_invert | dark_at_shutdown | fade_out | reverse | *_power | power_down | \
		fade_blink | glyph_blink | mirror_*) echo on off ;;
	esac
}

_lcdctl_settings() {
	"$@" get 2>/dev/null | cut -d' ' -f1
	echo text ddram cgram
}

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} before=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
	local commands command help word option='' choices='' words=() panel=()

	commands=$("$1" --help | sed -n 's/^  \([a-z]\+\).*/\1/p')
	command=$(printf '%s\n' "${before[@]}" | grep -m 1 -xF "$commands")
	help=$("$1" ${command:+"$command"} --help | grep '^  -')

	# bash makes three words of --name=value.
	[[ $current == = ]] && current=''
	for word in "${before[@]}"; do
		if [[ $option ]]; then
			[[ $word == = ]] && continue
			[[ $option == --panel ]] && panel=(--panel "$word")
			option=''
		elif [[ $word == -* ]]; then
			# The long name, if the option takes a value.
			option=$(grep -F -e " $word, " -e ", $word " <<<"$help" | awk '$3 ~ /^[A-Z]/ { print $2 }')
		else
			words+=("$word")
		fi
	done

	case $option:$current:$command:${#words[@]} in
	--bus:*) choices="gpio spi $(compgen -G '/sys/bus/i2c/devices/i2c-*' | sed 's/.*-//')" ;;
	--panel:*) choices=$(_lcdctl_panels "$1") ;;
	--row:*) choices='0 1 2 3' ;;
	-*) choices=$(grep -e ", $option " <<<"$help" | grep -oE '(\w+, )+\w+ or \w+' | sed 's/,\| or//g') ;;
	:-*) choices=$(awk '{ print $2 }' <<<"$help") ;;
	*:0) choices=$commands ;;
	*:get:1) choices=$(_lcdctl_settings "$1" "${panel[@]}") ;;
	*:set:1)
		choices=$(_lcdctl_settings "$1" "${panel[@]}" |
			grep -vxE 'chip|label|rows|columns|line_cells|glyph_slots|flashing|has_dev_lcd|oled|max_.*')
		choices+=' flush refresh reset row_text'
		;;
	*:set:2) choices=$(_lcdctl_values "${words[1]}") ;;
	*:light:1) choices='on off red green blue yellow cyan magenta white orange pink purple' ;;
	*:layer:1) choices=$(compgen -c -- "$current") ;;
	*:glyph:2)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -F _lcdctl lcdctl
