#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Overlay lines on the simulated Pi, as if typed at run time: each must leave a lit,
# readable panel. The lines are the documents' examples, and one for each name.
#
# kernels: 6.12-arm64
# packages: python3

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/overlays.sh"

# The simulated panel is wired in one way only, so a line that moves it is moved back.
GPIO_WIRING=(pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26)

by_stand_in() {
	with_parameters "$1" "$(overlay_file "$2")" "${@:3}"
}

# A dry run, which only leaves the overlay in the current folder.
by_pi() {
	(cd "$SCRATCH" && dtoverlay -D -d "$ROOT/overlays" "$(overlay_file "$2")" "${@:3}" && mv dry_run.dtbo "$1")
}

# add_line OVERLAY PARAMETER...: adds to $job what tries it, and to $expected what that must print.
add_line() {
	local line=("$@") light=''

	case $1 in
	gpio) line+=("${GPIO_WIRING[@]}") ;;
	spi) [[ $* != *module=dot[3h]* ]] || line+=(pin_rs=20 pin_reset=17) ;;
	i2c | plate) [[ " $* " == *" i2c1 "* ]] || line+=(i2c-path=/board0/i2c) ;;
	esac
	count=$((count + 1))
	$apply "$ROOT/overlays/$count.dtbo" "${line[@]}"

	# A light that the driver cannot switch is wired to be always on.
	[[ ! $(hardware_for "$@") =~ backpack|plate|rgb=|light= && ! $* =~ _bl= ]] || light=' on'
	job+="echo \"$*:\" \$(try-overlay '$(hardware_for "$@")' /overlays/$count.dtbo ${light:+light})"$'\n'
	expected+="$*: Hello$light"$'\n'
}

# lines_light_up APPLIER LINES_COMMAND
lines_light_up() {
	local apply=$1 line job='' expected='' count=0 ROOT=$SCRATCH/root-$1-$2

	[[ $apply != by_pi ]] || command -v dtoverlay >/dev/null || skip 'dtoverlay is not installed'
	cp -r "$(root_dir "$MAIN_KERNEL")" "$ROOT"
	while read -ra line; do
		add_line "${line[@]}"
	done < <($2)
	((count > 15))
	run "$MAIN_KERNEL" "modprobe -a s6a00xx-gpio s6a00xx-i2c s6a00xx-spi; $job" >"$ROOT.out"
	diff <(printf %s "$expected") "$ROOT.out"
}

# On the first bus that it has.
a_line_for_each_name() {
	names_of backpack | sed 's/.*/i2c module=2004 backpack=& backlight_on/'
	catalog 'for (m = 1; m <= modules; m++) {
		bus = first(module[m, "buses"])
		print (bus == "spi-rs" ? "spi" : bus), "module=" module[m, "name"]
	}'
}

# Left alone, the Pi's GPIO17 is pulled low, which would hold the chip in reset.
examples_drive_the_reset_line_where_it_is_wired() {
	local line count=0

	while read -r line; do
		[[ $line =~ module=([^ ]+) ]] || continue
		[[ $(look_up module "${BASH_REMATCH[1]}" 'module[i, "wiring"]') =~ ^(dogm204|dogs|nhd-cw)$ ]] ||
			continue
		contains _reset=17 "$line"
		count=$((count + 1))
	done < <(documented_lines)
	((count > 4))
}

examples_fit_a_line_of_config_txt() {
	same '' "$(grep -rhoP 'dt(overlay|param)=\S{90,}' "$TOP"/{README.md,Documentation,dts/README} |
		awk 'length > 98')"
}

# in_guest HARDWARE SCRIPT OVERLAY PARAMETER...: prints the script's output on one line.
# The guest also has the files in $extra, if that is set.
in_guest() {
	local ROOT

	ROOT=$(mktemp -d -p "$SCRATCH")
	cp -r "$(root_dir "$MAIN_KERNEL")/." ${extra:+"$extra/."} "$ROOT"
	by_stand_in "$ROOT/overlays/line.dtbo" "${@:3}"
	run "$MAIN_KERNEL" "set -e; lcdsim fit '$1'; lcdsim overlay /overlays/line.dtbo; autoload
		cd /sys/class/s6a00xx/lcd0; $2; lcdsim check" | xargs
}

pwm_bl_dims_the_light() {
	# shellcheck disable=SC2016
	same '100 1 25 50 99 0 99' "$(in_guest 's6a0069 4bit 16x2' '
		duty() { echo 1 >flush; usleep 20000; lcdsim duty; }
		duty
		for level in 1 25 50 99; do echo $level >dimmer/brightness; duty; done
		echo 0 >backlight; duty
		echo 1 >backlight; duty' gpio module=1602 pwm_bl=18 backlight_on)"
}

# the_plate_has_a_switch_and_three_colours BOARD
the_plate_has_a_switch_and_three_colours() {
	# shellcheck disable=SC2016
	same 'on #ffffff off #000000 on #ff0000 #00ff00 #0000ff' "$(in_guest "s6a0069 $1 16x2" '
		light() { echo 1 >flush; lcdsim light; lcdsim colour; }
		light
		echo 0 >backlight; light
		echo 1 >backlight; echo 1 0 0 >backlight_color; light
		for colour in "0 1 0" "0 0 1"; do echo $colour >backlight_color; light | tail -n 1; done' plate)"
}

# With Debian's own libgpiod, whose commands differ between its versions 1 and 2.
the_manual_s_command_reads_the_plate_s_keys() {
	local extra=$CACHE/gpiod command

	if [[ ! -e $extra/usr/bin/gpioget ]]; then
		(
			lock_downloads
			unpack_packages arm64 "$extra" libc6 gpiod \
				"$(apt-cache depends gpiod | grep -om 1 'libgpiod.*')"
		)
		rm -rf "${extra:?}"/usr/{share,lib/*/gconv}
		[[ -d $extra/lib ]] || cp -r "$extra/usr/lib" "$extra"
	fi
	[[ -e $extra/usr/bin/gpiofind ]] && command='gpioget.*gpiofind' || command='gpioget --numeric'
	command=$(grep -m 1 "^  $command" "$TOP/Documentation/admin-guide/auxdisplay/s6a00xx/wiring.rst")

	same '0 0 0 0 0 1 0 0 0 1 0 1 0 0 0 0 0 1 0 0 0 0 0 1 0' "$(in_guest 's6a0069 plate 16x2' "
		for keys in '' 'select left' right down up; do
			lcdsim keys \$keys
			$command
		done" plate)"
}

check lines_light_up by_stand_in documented_lines
check lines_light_up by_pi documented_lines
check lines_light_up by_stand_in a_line_for_each_name
check examples_drive_the_reset_line_where_it_is_wired
check examples_fit_a_line_of_config_txt
check pwm_bl_dims_the_light
check the_plate_has_a_switch_and_three_colours plate
check the_plate_has_a_switch_and_three_colours plate-clone
check the_manual_s_command_reads_the_plate_s_keys
finish
