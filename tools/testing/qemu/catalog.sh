# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# From the driver's table of chips, modules and backpacks to a simulated panel and
# its overlay. Sourced after rig.sh.

CATALOG=$TOP/$DRIVER/catalog

# catalog STATEMENTS [AWK_OPTION...]: runs them on what parse.awk has read.
catalog() {
	LC_ALL=C awk "${@:2}" -f "$CATALOG/parse.awk" -f <(echo "END { $1 }") \
		"${TABLE:-$CATALOG/catalog.txt}"
}

# names_of chip|module|backpack
names_of() {
	catalog "for (i = 1; i <= $1s; i++) print $1[i, \"names\"]" | tr , '\n'
}

# look_up chip|module|backpack NAME EXPRESSIONS: prints them, where i is the number of that entry.
look_up() {
	catalog "for (i = 1; i <= $1s; i++) if (has($1[i, \"names\"], name)) print $3" -v name="${2,,}"
}

overlay_file() {
	echo "${ROOT:-$(root_dir "$MAIN_KERNEL")}/overlays/s6a00xx-$1.dtbo"
}

# with_parameters OUTPUT OVERLAY_FILE PARAMETER...: makes an overlay that needs none.
with_parameters() {
	local source

	source=$("$RIG/parameters.py" "${@:2}") && dtc -q -o "$1" <<<"$source"
}

# hardware_for OVERLAY PARAMETER...: prints the panel that the line is meant for, in lcdsim's words.
hardware_for() {
	local word chip=s6a0073 size=20x4 buses words='' bus
	local -A given=()

	for word in "${@:2}"; do
		given[${word%%=*}]=${word#*=}
	done

	[[ $1 != plate ]] || chip=s6a0069 size=16x2
	if [[ ${given[module]:-} ]]; then
		read -r chip size words < <(look_up module "${given[module]}" \
			'chip[module[i, "chip"], "name"], module[i, "size"], module[i, "properties"],
			module[i, "name"] ~ /-5v$/ ? "5v" : "", module[i, "lamp"] ? "light=" module[i, "lamp"] : "",
			module[i, "light"] ? "light=" module[i, "light"] : ""')
	elif [[ ${given[chip]:-} ]]; then
		read -r chip size < <(look_up chip "${given[chip]}" 'chip[i, "name"], chip[i, "size"]')
	fi
	buses=$(look_up chip "$chip" 'chip[i, "buses"]')
	[[ $size != 40x4 ]] || given[backpack]=dual

	case $1 in
	gpio) bus=${given[bus_width]:-4}bit${given[pin_wr]:+-80} ;;
	i2c) [[ $buses == *i2c* ]] && bus=i2c-native || bus=backpack=${given[backpack]:-ywrobot} ;;
	*) bus=$1 ;;
	esac

	[[ ${given[instruction_set]:-} != 2 ]] || words+=' ie-low'
	echo "$chip $bus ${given[display_width]:-${size%x*}}x${given[display_height]:-${size#*x}}" \
		"$words${given[addr]:+ address=${given[addr]}}${given[top_view]:+ top-view}" \
		"${given[character_rom]:+rom=${given[character_rom]}}" | xargs
}
