# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. Commands, options, panels and settings come from lcdctl itself.

_lcdctl_options() {
	"$1" ${2:+"$2"} --help 2>/dev/null | awk '$1 ~ /^-.,$/ { print $2 }'
}

# The names that the help gives as examples for an option.
_lcdctl_names() {
	"$1" setup --help | sed -n "/ $2 /{ s/.*such as //; s/,\\| or / /g; p }"
}

# Their names, and the labels that end their lines.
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
	local current=${COMP_WORDS[COMP_CWORD]} word option='' choices='' words=() panel=()

	# bash makes three words of --name=value.
	[[ $current == = ]] && current=''
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ $option ]]; then
			[[ $word == = ]] && continue
			[[ $option == -p || $option == --panel ]] && panel=(--panel "$word")
			option=''
			continue
		fi
		case $word in
		-[AaBbHlmnPprSs] | --address | --align | --backpack | --bus | --height | --label | \
			--module | --panel | --priority | --repeat | --row | --rows | --seconds | --speed)
			option=$word
			;;
		-*) ;;
		*) words+=("$word") ;;
		esac
	done

	case $option:$current:${words[0]-}:${#words[@]} in
	-a:* | --align:*) choices='left center right' ;;
	-B:* | --backpack:*) choices=$(_lcdctl_names "$1" --backpack) ;;
	-b:* | --bus:*) choices="gpio spi $(compgen -G '/sys/bus/i2c/devices/i2c-*' | sed 's/.*-//')" ;;
	-m:* | --module:*) choices=$(_lcdctl_names "$1" --module) ;;
	-H:* | --height:*) choices='2 3 4' ;;
	-p:* | --panel:*) choices=$(_lcdctl_panels "$1") ;;
	-r:* | --row:*) choices='0 1 2 3' ;;
	-*) ;;
	:-*) choices=$(_lcdctl_options "$1" "${words[0]-}") ;;
	*:0) choices=$("$1" --help | sed -n 's/^  \([a-z]\+\).*/\1/p') ;;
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
