#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# Every overlay parameter, through the Raspberry Pi's own dtmerge, or else parameters.py.
#
# kernels: 6.12-arm64
# packages: git python3

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/overlays.sh"

BASE=$SCRATCH/base.dtb
DTB=$SCRATCH/merged.dtb
FIRST_RELEASE=2973d76
SECOND_RELEASE=a6f0ce9
# The controller and the multiplexer, in Raspberry Pi's own trees up to the Pi 4.
BEHIND_BUS_0=(/soc/i2c@7e205000 /soc/i2c0mux)

merge_by_pi() {
	dtmerge "$1" "$DTB" "${@:2}"
}

merge_by_stand_in() {
	with_parameters "$SCRATCH/merged.dtbo" "${@:2}" && fdtoverlay -i "$1" -o "$DTB" "$SCRATCH/merged.dtbo"
}

command -v dtmerge >/dev/null && merger=merge_by_pi || merger=merge_by_stand_in

# merge OVERLAY PARAMETER...: into $base, which is the bare board unless set.
merge() {
	local output

	output=$($merger "${base:-$BASE}" "${file:-$(overlay_file "$1")}" "${@:2}" 2>&1) && return
	echo "$output"
	return 1
}

# Prints each enabled panel on a line: its node's name, and its properties in order.
panels() {
	dtc -q -s -O dts "$DTB" | awk '
		/\{$/ { node = $1; properties = "" }
		/;$/ && !/(phandle = |"okay"|\};)/ { $1 = $1; properties = properties " " $0 }
		/\};$/ { if (properties ~ /display-width/ && properties !~ /"disabled"/) print node properties
			properties = "" }'
}

# Prints the one panel as "COMPATIBLE COLUMNSxROWS".
glass() {
	local pattern='compatible = "([^"]*)".*height-chars = <(\w+)>.*width-chars = <(\w+)>'

	[[ $(panels) =~ $pattern ]]
	echo "${BASH_REMATCH[1]} $((BASH_REMATCH[3]))x$((BASH_REMATCH[2]))"
}

# sets PARAMETER PROPERTY VALUE, on $node of $overlay with the parameters in $with.
sets() {
	local format=-tu

	[[ $3 == [a-z]* ]] && format=-ts
	merge "$overlay" ${with:+"$with"} "$1"
	same "$1: $3" "$1: $(fdtget $format "$DTB" "$node" "$2" || echo absent)"
	echo "${1%%=*}" >>"$SCRATCH/tried-$overlay"
}

# each_data_pin_moves CONTROLLER NEW_LINE DEFAULT_LINE...: and the others stay.
each_data_pin_moves() {
	local lines=("${@:3}") i

	for i in "${!lines[@]}"; do
		sets "pin_d$((8 - ${#lines[@]} + i))=$2" data-gpios \
			"$(printf "$1 %s 0\n" "${lines[@]:0:i}" "$2" "${lines[@]:i+1}" | xargs)"
	done
}

tried_every_parameter() {
	same "$(parameters_of "$overlay")" "$(sort -u "$SCRATCH/tried-$overlay")"
}

common_parameters() {
	local name

	sets chip=ks0094 compatible samsung,s6a0094
	fails 'no match' merge "$overlay" chip=st7920
	sets module=dogs104 display-width-chars 10
	fails 'no match' merge "$overlay" module=1603
	node=${node%/*}/left sets name=left compatible "samsung,${default_chip:-s6a0073}"

	sets display_width=12 display-width-chars 12
	sets display_height=2 display-height-chars 2
	sets instruction_set=2 samsung,instruction-set 2
	sets font_width=6 samsung,font-width 6
	sets oscillator_hz=250000 samsung,oscillator-hz 250000
	sets contrast=0 samsung,contrast 0
	sets bias=4 samsung,bias 4
	sets power_mode=external-v0 samsung,power-mode external-v0
	sets regulator_ratio=327 samsung,regulator-ratio-percent 327
	sets character_rom=hd44780-a02 samsung,character-rom hd44780-a02
	sets rom_bank=2 samsung,rom-bank 2
	sets label=hall label hall
	sets refresh_interval_ms=5000 samsung,refresh-interval-ms 5000
	sets top_view samsung,reverse-commons ''
	sets top_view samsung,reverse-segments ''
	sets oscillator_trim_hz=420000 solomon,oscillator-hz 420000
	sets temperature_ppm=1500 solomon,temperature-coefficient-ppm 1500
	for name in clock_divider {oscillator,vcomh}_level phase{1,2}_period; do
		sets "$name=3" "wisechip,${name//_/-}" 3
	done
	switches samsung, read_back extension_driver reverse_{segments,commons} external_{resistors,clock} \
		backlight_on continuous_row default_panel output_pattern_b
	switches wisechip, external_vsl gpio_{high,low} regulator_off sequential_segments swap_segment_halves
}

# switches VENDOR PARAMETER...
switches() {
	local name

	for name in "${@:2}"; do
		sets "$name" "$1${name//_/-}" ''
		sets "$name=off" "$1${name//_/-}" absent
	done
}

pwm_bl_gives_a_dimmer() {
	node=/s6a00xx-pwm@d sets pwm_bl=13 gpios "$gpio 13 0"
	same "$(fdtget "$DTB" /s6a00xx-pwm@d phandle) 0 4000000 0" "$(fdtget "$DTB" /s6a00xx-backlight@d pwms)"
	same "$(fdtget "$DTB" /s6a00xx-backlight@d phandle)" "$(fdtget "$DTB" "$node" backlight)"
}

status_of() {
	local path

	for path; do
		fdtget -d absent "$DTB" "$path" status
	done | xargs
}

# each_bus_can_be_chosen NODE: $BASE has buses 2 to 6 on boards 3 to 7.
each_bus_can_be_chosen() {
	local bus boards=(2 0 3 4 5 6 7) multiplexer

	for bus in "${!boards[@]}"; do
		node=/board${boards[bus]}/i2c/$1 sets "i2c$bus" reg $((16#${1#*@}))
		((bus)) && multiplexer=disabled || multiplexer=okay
		same "$multiplexer $multiplexer" "$(status_of "${BEHIND_BUS_0[@]}")"
	done
	with=i2c0 node=/board1/i2c/$1 sets i2c-path=/board1/i2c reg $((16#${1#*@}))
}

# A dtparam= line that is meant for the board goes to the last overlay, if that has its name.
the_board_s_own_parameters_switch_a_bus_and_move_no_panel() {
	local overlay line later home

	for overlay in i2c plate; do
		for line in :0 i2c0:2 i2c1:0 i2c3:4 i2c-path=/board1/i2c:1; do
			home=/board${line#*:}/i2c
			for later in i2c{0,1}={on,off} 'i2c0=on i2c1=on' ${line%:*}; do
				# shellcheck disable=SC2086
				merge $overlay addr=0x21 ${line%:*} $later
				contains @21 "$line $later: $(fdtget -l "$DTB" "$home")"
				same okay "$(status_of "$home")"
			done
		done
	done

	merge i2c i2c1 i2c0
	same display@27 "$(fdtget -l "$DTB" /board0/i2c)"
	merge i2c i2c0=on
	same 'okay okay okay' "$(status_of /board2/i2c "${BEHIND_BUS_0[@]}")"
	base=$DTB merge i2c i2c0=off
	same 'disabled disabled disabled' "$(status_of /board2/i2c "${BEHIND_BUS_0[@]}")"
	merge i2c i2c3 i2c1=on
	same okay "$(status_of /board0/i2c)"
}

# Compiles each of the kernel's own trees for a Pi up to the 4, and prints its file.
mainline_trees() {
	local linux source tree

	linux=$(source_dir "$MAIN_KERNEL")
	for source in "$linux"/arch/arm/boot/dts/broadcom/bcm2*-rpi-*.dts; do
		tree=$SCRATCH/$(basename "$source" .dts).dtb
		[[ -e $tree ]] || cpp -nostdinc -undef -x assembler-with-cpp -I "$linux/include" "$source" |
			dtc -q -@ -o "$tree"
		echo "$tree"
	done
}

labels_needed_by() {
	fdtget -p "$1" /__fixups__ | sort
}

# needs_no_label_that_a_pi_may_lack OVERLAY LABEL...: those that it needed in the second release.
needs_no_label_that_a_pi_may_lack() {
	local trees tree

	mapfile -t trees < <(mainline_trees)
	((${#trees[@]} > 10))
	for tree in "${trees[@]}"; do
		same "${tree##*/}: " "${tree##*/}: $(labels_needed_by "$(overlay_file "$1")" |
			grep -vxF -f <(printf '%s\n' "${@:2}"; fdtget -p "$tree" /__symbols__))"
	done
}

# The firmware gives the label i2c_arm to the header's bus. The trees do not have it.
the_i2c_overlays_apply_to_mainline_s_trees() {
	local base overlay bus

	for base in $(mainline_trees); do
		bus=$(fdtget "$base" /__symbols__ i2c1)
		fdtput -ts "$base" /__symbols__ i2c_arm "$bus"
		fdtput -ts "$base" /aliases i2c "$bus"
		for overlay in i2c plate; do
			merge $overlay addr=0x21 i2c0=on
			contains @21 "$(fdtget -l "$DTB" "$bus")"
		done
		merge i2c i2c0
		same "$(fdtget "$base" "${BEHIND_BUS_0[0]}" phandle)" "$(fdtget "$DTB" "${BEHIND_BUS_0[0]}" phandle)"
		contains display@27 "$(fdtget -l "$DTB" "$(fdtget "$base" /__symbols__ i2c0)")"
	done
}

gpio_overlay_takes_its_parameters_at_width() {
	local overlay=gpio node=/display-$1bit with=bus_width=$1 lines=(6 13 19 26)

	sets bus_width="$1" status okay
	same 1 "$(panels | wc -l)"

	(($1 == 4)) || lines=(22 23 24 25 "${lines[@]}")
	each_data_pin_moves "$gpio" 2 "${lines[@]}"
	sets pin_en=3 enable-gpios "$gpio 3 0"
	sets pin_en2=2 enable-gpios "$gpio 21 0 $gpio 2 0"
	sets module=4004 enable-gpios "$gpio 21 0 $gpio 12 0"
	sets module=4002 enable-gpios "$gpio 21 0"
	sets pin_rs=4 rs-gpios "$gpio 4 0"
	sets pin_rw=5 rw-gpios "$gpio 5 0"
	sets pin_bl=7 backlight-gpios "$gpio 7 0"
	sets pin_reset=8 reset-gpios "$gpio 8 1"
	sets pin_cs=9 cs-gpios "$gpio 9 1"
	sets pin_rd=10 rd-gpios "$gpio 10 1"
	sets pin_wr=11 wr-gpios "$gpio 11 1"
	sets pin_wr=11 enable-gpios absent
	pwm_bl_gives_a_dimmer
	common_parameters
	(($1 == 4)) || tried_every_parameter
}

spi_overlay_takes_its_parameters() {
	local overlay=spi node=/board0/spi/display with=

	sets speed=250000 spi-max-frequency 250000
	sets pin_rs=4 rs-gpios "$gpio 4 0"
	sets pin_bl=7 backlight-gpios "$gpio 7 0"
	sets pin_reset=8 reset-gpios "$gpio 8 1"
	switches samsung, no_streaming
	pwm_bl_gives_a_dimmer
	sets cs=1 reg 1
	node=/board0/spi/spidev@0 sets cs=0 status disabled
	node=/board0/spi/spidev@1 sets cs=0 status absent
	node=/board0/spi/spidev@0 sets cs=1 status absent
	node=/board0/spi/spidev@1 sets cs=1 status disabled
	common_parameters
	tried_every_parameter
}

i2c_overlay_takes_its_parameters() {
	local overlay=i2c node=/board0/i2c/display with=''

	node=/board0/i2c/display@3f sets addr=0x3f reg 63
	each_bus_can_be_chosen display@27
	sets backpack=LCDPLUG samsung,backpack-expander mcp23008
	sets backpack=lcdplug samsung,backpack-rw-pin absent
	fails 'no match' merge i2c backpack=plate
	pwm_bl_gives_a_dimmer

	sets pin_d4=0 samsung,backpack-data-pins '0 5 6 7'
	sets pin_d5=0 samsung,backpack-data-pins '4 0 6 7'
	sets pin_d6=0 samsung,backpack-data-pins '4 5 0 7'
	sets pin_d7=0 samsung,backpack-data-pins '4 5 6 0'
	sets pin_en=4 samsung,backpack-enable-pin 4
	sets pin_en2=3 samsung,backpack-enable2-pin 3
	sets pin_rw=5 samsung,backpack-rw-pin 5
	sets pin_rs=6 samsung,backpack-rs-pin 6
	sets pin_bl=7 samsung,backpack-backlight-pin 7
	sets bl_active_low samsung,backpack-backlight-active-low ''
	sets gpio_bl=7 backlight-gpios "$gpio 7 0"
	sets gpio_reset=8 reset-gpios "$gpio 8 1"
	common_parameters
	tried_every_parameter
}

plate_overlay_takes_its_parameters() {
	local overlay=plate node=/board0/i2c/display-plate with='' default_chip=s6a0069

	node=/board0/i2c/display-plate@21 sets addr=0x21 reg 33
	each_bus_can_be_chosen display-plate@20
	common_parameters
	tried_every_parameter
}

# gives GLASS PARAMETER...: on each bus, also with the values in capitals.
gives() {
	local overlay parameter value capitals=()

	for parameter in "${@:2}"; do
		value=${parameter#*=}
		capitals+=("${parameter%=*}=${value^^}")
	done
	for overlay in gpio i2c spi; do
		merge $overlay "${@:2}"
		same "${*:2}: $1" "${*:2}: $(glass)"
		merge $overlay "${capitals[@]}"
		same "${capitals[*]}: $1" "${capitals[*]}: $(glass)"
	done
}

a_chip_alone_has_a_size_that_it_can_drive() {
	local name

	for name in s6a0069 ks0066 hd44780; do gives 'samsung,s6a0069 16x2' chip=$name; done
	for name in {s6a,ks}0072; do gives 'samsung,s6a0072 16x1' chip="$name"; done
	for name in {s6a,ks}0073; do gives 'samsung,s6a0073 20x4' chip="$name"; done
	for name in {s6a,ks}0074; do gives 'samsung,ks0074 16x4' chip="$name"; done
	for name in {s6a,ks}0094; do gives 'samsung,s6a0094 16x4' chip="$name"; done
	gives 'solomon,ssd1803a 20x4' chip=ssd1803a
	gives 'wisechip,us2066 20x4' chip=us2066
	gives 'samsung,s6a0072 8x2' chip=s6a0072 display_height=2
}

a_module_needs_no_other_parameter() {
	local name

	for name in $(names_of module); do
		case $name in
		dip204) gives 'samsung,s6a0073 20x4' module="$name" ;;
		dogm081* | dogm16*) gives "sitronix,st7036 $((10#${name:4:2}))x${name:6:1}" module="$name" ;;
		dot3k | dothat) gives 'sitronix,st7036 16x3' module="$name" ;;
		nhd-c0220biz) gives 'sitronix,st7036 20x2' module="$name" ;;
		aqm0802) gives 'sitronix,st7032 8x2' module="$name" ;;
		aqm1602* | sb1602 | nhd-c0216ciz) gives 'sitronix,st7032 16x2' module="$name" ;;
		grove* | waveshare* | dfr0464*) gives 'icore,aip31068 16x2' module="$name" ;;
		raspdac*) gives 'winstar,ws0010 16x2' module="$name" ;;
		weh*) gives "winstar,ws0010 ${name:3:2}x${name: -1}" module="$name" ;;
		dog*) gives "solomon,ssd1803a ${name:4:2}x4" module="$name" ;;
		nhd-*) gives "wisechip,us2066 ${name:6:2}x${name:5:1}" module="$name" ;;
		so*) gives "wisechip,us2066 ${name:2:2}x${name:5:1}" module="$name" ;;
		widehk-oled) gives 'wisechip,us2066 16x2' module="$name" ;;
		oled*) gives "wisechip,us2066 ${name:4:2}x${name: -1}" module="$name" ;;
		*) gives "samsung,s6a0069 $((10#${name: -4:2}))x${name: -1}" module="$name" ;;
		esac
	done

	merge spi module=dogs164
	contains 'bias = <0x06>; samsung,contrast = <0x2a>; samsung,regulator-ratio-percent = <0x168>' "$(panels)"
	merge spi module=nhd-0216aw
	contains wisechip,sequential-segments "$(panels)"
	merge i2c module=oled1602
	same 'display@3c compatible = "wisechip,us2066"; display-height-chars = <0x02>;'\
' display-width-chars = <0x10>; reg = <0x3c>;' "$(panels)"
}

each_flag_of_a_module_can_be_turned_off() {
	local name flag parameter

	for name in $(names_of module); do
		merge i2c module="$name"
		for flag in $(panels | grep -oP '\b(samsung|solomon|wisechip),[a-z-]+(?=;)'); do
			parameter=${flag#*,}
			merge i2c module="$name" "${parameter//-/_}=off"
			same "$name: " "$name: $(panels | grep -o "$flag")"
		done
	done
}

a_board_brings_its_pins_and_a_colour_module_its_leds() {
	local overlay=gpio node=/display-4bit with=''

	sets module=raspdac data-gpios "$gpio 25 0 $gpio 24 0 $gpio 23 0 $gpio 27 0"
	sets module=raspdac rs-gpios "$gpio 7 0"
	sets module=raspdac enable-gpios "$gpio 8 0"
	sets module=raspdac-v2 data-gpios "$gpio 25 0 $gpio 24 0 $gpio 23 0 $gpio 15 0"
	with=pin_d5=2 sets module=raspdac data-gpios "$gpio 25 0 $gpio 2 0 $gpio 23 0 $gpio 27 0"

	overlay=spi node=/board0/spi/display@0
	sets module=dot3k rs-gpios "$gpio 25 0"
	sets module=dothat reset-gpios "$gpio 12 1"
	with=pin_rs=20 sets module=dothat rs-gpios "$gpio 20 0"
	with=module=dothat sets module=dogm163 leds absent
	node=/board0/i2c/backlight@54 sets module=dothat compatible pimoroni,dothat-backlight

	overlay=i2c
	with=i2c3 node=/board4/i2c/display@3e sets module=grove-rgb samsung,backlight-kind grove
	node=/board0/i2c/display@3e sets module=dfr0464-v2 samsung,backlight-kind dfrobot-v2
	with=backlight_on=off node=/board0/i2c/display@3e sets module=grove-rgb samsung,backlight-on absent
	with=module=grove-rgb node=/board0/i2c/display@3e sets module=grove samsung,backlight-kind absent
}

# each_order DONE REST...: prints every order of the words.
each_order() {
	local words=("${@:2}") i

	((${#words[@]})) || echo "$1"
	for i in "${!words[@]}"; do
		each_order "$1 ${words[i]}" "${words[@]:0:i}" "${words[@]:i+1}"
	done
}

# any_order_gives PATTERN OVERLAY PARAMETER...
any_order_gives() {
	local first line

	merge "${@:2}"
	first=$(panels)
	[[ $first =~ ^$1 && $first != *$'\n'* ]] || same "$1" "$first"
	while read -ra line; do
		merge "$2" "${line[@]}"
		same "${line[*]}: $first" "${line[*]}: $(panels)"
	done < <(each_order '' "${@:3}")
}

the_order_of_parameters_does_not_matter() {
	any_order_gives 'left .*us2066.*0x19 0x00 .*height-chars = <0x02>.*width-chars = <0x0c>' gpio \
		name=left bus_width=8 module=1602 chip=us2066 display_width=12
	any_order_gives 'left .*data-gpios = <\w+ 0x06 .*enable-gpios = <\w+ 0x04' gpio \
		name=left pin_en=4 bus_width=4
	any_order_gives 'display-8bit@8 .*enable-gpios = <\w+ 0x08 0x00 \w+ 0x16 0x00>' gpio \
		module=4004 pin_en=8 pin_en2=22 bus_width=8
	any_order_gives 'display@0 .*height-chars = <0x02>.*0x10.*bias = <0x05>.*contrast = <0x07>.*<0xbe>' spi \
		module=dogs164 display_height=2 contrast=7 bias=5 regulator_ratio=190
	any_order_gives 'display@3d .*reg = <0x3d>' i2c addr=0x3d chip=us2066 module=2002
	any_order_gives 'display@3c .*reg = <0x3c>' i2c chip=us2066 module=2002
	any_order_gives 'display@27 .*reg = <0x27>' i2c chip=hd44780 module=oled2002
	any_order_gives 'left .*reg = <0x3c>' i2c name=left module=dogm204
	any_order_gives 'display@20 .*reg = <0x20>' i2c backpack=adafruit chip=hd44780 module=2004
	any_order_gives 'display@21 .*reg = <0x21>' i2c backpack=adafruit addr=0x21 module=2004
	any_order_gives 'display@27 .*0x27>; samsung,backpack-backlight-pin = <0x07>; \S* = <0x00 0x01 0x04 0x03>; \S*enable-pin = <0x02>' \
		i2c backpack=mjkdz pin_d6=4 pin_en=2 bl_active_low=off
}

# Nodes were named otherwise then, and a backpack was an expander.
lines_for_the_first_release_give_the_same_panel() {
	local line before

	git -C "$TOP" cat-file -e $FIRST_RELEASE 2>/dev/null || skip 'needs the history'
	git -C "$TOP" show "$FIRST_RELEASE:dts/s6a00xx-$1-overlay.dts" | dtc -q -@ -o "$SCRATCH/first.dtbo"
	while read -ra line; do
		file=$SCRATCH/first.dtbo merge "$1" "${line[@]}"
		before=$(panels | cut -d' ' -f2-)
		merge "$1" "${line[@]}"
		same "${line[*]}: $before" "${line[*]}: $(panels | cut -d' ' -f2-)"
	done < <(
		echo
		each_order '' display_height=2 font_width=6 "$2"
		each_order '' chip=ks0074 display_height=2 "$2"
		each_order '' chip=ks0074 display_height=1 read_back
		each_order '' chip=ks0074 display_width=12 pin_bl=18
		each_order '' chip=s6a0072 display_width=4 display_height=2
		each_order '' chip=s6a0094 display_width=16 contrast=3 pin_rs=4
		each_order '' chip=ks0094 display_width=12 display_height=3
	)
}

# Each name that it had, and lines in which parameters overrule one another.
lines_for_the_second_release_give_the_same_panel() {
	local line before

	git -C "$TOP" cat-file -e $SECOND_RELEASE 2>/dev/null || skip 'needs the history'
	git -C "$TOP" archive $SECOND_RELEASE dts | tar -x -C "$SCRATCH"
	make -s -C "$SCRATCH/dts"
	while read -ra line; do
		file=$SCRATCH/dts/s6a00xx-${line[0]}.dtbo merge "${line[@]}"
		before=$(panels)
		merge "${line[@]}"
		same "${line[*]}: $before" "${line[*]}: $(panels)"
	done <<-EOF
		$(awk '$1 == "chip" || $1 == "module" {
			for (i = split($2, names, ","); i; i--) print "i2c", $1 "=" names[i] }' "$SCRATCH/dts/panels")
		i2c pin_d5=0 pin_rs=5 bl_active_low chip=hd44780 addr=0x3f gpio_bl=4 i2c-path=/board1/i2c
		gpio pin_d7=2 pin_wr=3 module=oled1604 pin_rs=4 bus_width=8 backlight_on
		gpio pin_en=3 pin_d4=2 module=1602 name=auxdisplay read_back pin_rw=16
		spi contrast=1 module=dogs104 top_view cs=1 power_mode=external
	EOF
}

# two_lines_give_two_panels BUS OVERLAY FIRST_LINE SECOND_LINE: the first is wired to the glass.
two_lines_give_two_panels() {
	local first second

	IFS=, read -ra first <<<"$3"
	IFS=, read -ra second <<<"$4"
	merge "$2" display_width=12 "${second[@]}"
	base=$DTB merge "$2" "${first[@]}"
	same 2 "$(panels | wc -l)"

	# shellcheck disable=SC2016
	same '12 20 Hello' "$(run "$MAIN_KERNEL" "lcdsim fit 's6a0073 $1 20x4' && autoload"' &&
		cd /sys/class/s6a00xx && echo Hello >$(dirname $(grep -l 20 */columns))/text &&
		sleep 1 && echo $(sort */columns) $(lcdsim text)')"
}

# merged_tree_shows_text PANEL OVERLAY PARAMETER...
merged_tree_shows_text() {
	merge "${@:2}"
	same 'one two three four' "$(run "$MAIN_KERNEL" "lcdsim fit '$1' && autoload && $FOUR_ROWS")"
}

# The two number their phandles differently.
tree_without_phandles() {
	dtc -q -s -O dts "$DTB" | grep -v 'phandle =' |
		sed -E '/(gpios|leds|pwms|backlight|pinctrl-0) =/s/0x[89][0-9a-f]{3}\b/\&/g'
}

the_stand_in_agrees_with_dtmerge() {
	local line

	[[ $merger == merge_by_pi ]] || skip 'dtmerge is not installed'
	while read -ra line; do
		merge "${line[@]}"
		tree_without_phandles >"$SCRATCH/expected"
		merger=merge_by_stand_in merge "${line[@]}"
		tree_without_phandles | diff "$SCRATCH/expected" -
	done < <(documented_lines)
}

virt_dtb "$MAIN_KERNEL" "$BASE"
for bus in 2 3 4 5 6; do
	fdtput -p -ts "$BASE" /aliases i2c$bus /board$((bus + 1))/i2c
done
for path in "${BEHIND_BUS_0[@]}"; do
	fdtput -p -ts "$BASE" "$path" status disabled
done
gpio=$(fdtget "$BASE" /board0/gpio phandle)

check gpio_overlay_takes_its_parameters_at_width 4
check gpio_overlay_takes_its_parameters_at_width 8
check spi_overlay_takes_its_parameters
check i2c_overlay_takes_its_parameters
check plate_overlay_takes_its_parameters
check the_board_s_own_parameters_switch_a_bus_and_move_no_panel
check needs_no_label_that_a_pi_may_lack gpio gpio
check needs_no_label_that_a_pi_may_lack spi gpio spi0 spidev0 spidev1
check needs_no_label_that_a_pi_may_lack i2c gpio i2c_arm
check needs_no_label_that_a_pi_may_lack plate gpio i2c_arm
check the_i2c_overlays_apply_to_mainline_s_trees
check merged_tree_shows_text 's6a0073 8bit 20x4' gpio bus_width=8 pin_rw=16 read_back pin_reset=17
check merged_tree_shows_text 's6a0094 4bit-80 16x4' gpio chip=s6a0094 display_width=16 pin_wr=16 pin_cs=5
check merged_tree_shows_text 's6a0094 spi 16x4' spi chip=ks0094 display_width=16 pin_rs=20
check merged_tree_shows_text 's6a0073 i2c 20x4' i2c module=DIP204 name=auxdisplay backlight_on
check merged_tree_shows_text 's6a0069 i2c 20x4' i2c chip=hd44780 display_width=20 display_height=4
check merged_tree_shows_text 's6a0069 4bit 20x4' gpio module=2004 name=auxdisplay
check merged_tree_shows_text 's6a0069 4bit 40x4' gpio module=4004
check merged_tree_shows_text 'ssd1803a spi 10x4' spi module=dogs104 no_streaming
check merged_tree_shows_text 'ssd1803a i2c-native 16x4' i2c module=dogs164 gpio_reset=17
check merged_tree_shows_text 'us2066 i2c-native 20x4' i2c module=nhd-0420cw
check a_chip_alone_has_a_size_that_it_can_drive
check a_module_needs_no_other_parameter
check each_flag_of_a_module_can_be_turned_off
check a_board_brings_its_pins_and_a_colour_module_its_leds
check the_order_of_parameters_does_not_matter
check lines_for_the_first_release_give_the_same_panel gpio bus_width=8
check lines_for_the_first_release_give_the_same_panel spi cs=1
check lines_for_the_second_release_give_the_same_panel
check two_lines_give_two_panels 4bit gpio '' pin_en=0,pin_rs=1,pin_d4=2,pin_d5=3,pin_d6=7,pin_d7=12
check two_lines_give_two_panels 8bit gpio bus_width=8,name=left \
	name=right,pin_en=0,pin_rs=1,pin_d4=2,pin_d5=3,pin_d6=7,pin_d7=12
check two_lines_give_two_panels spi spi '' cs=1
check two_lines_give_two_panels i2c i2c '' addr=0x3f
check the_stand_in_agrees_with_dtmerge
finish
