#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# The overlays against their README, the bindings and the driver. It needs no dtmerge.
#
# kernels: 6.12-arm64

. "$(dirname "$0")/host.sh"
. "$(dirname "$0")/overlays.sh"

README=$TOP/dts/README
BINDINGS=$TOP/Documentation/devicetree/bindings/auxdisplay

# Prints the targets of all parameters of all overlays, one a line.
targets() {
	cat "$(overlay_file gpio)" "$(overlay_file i2c)" "$(overlay_file spi)" | tr -c '[:print:]' '\n'
}

readme_lists_every_parameter_of() {
	same "$(parameters_of "$1")" "$(awk -v own="s6a00xx-$1" '
		$1 == "Name:" { wanted = $2 == own || $2 == "<all" }
		wanted && sub(/^(Params: |        )/, "") && /^[a-z][a-z0-9_-]*  / { print $1 }
		wanted && /^i2c0 to i2c6  / { for (bus = 0; bus <= 6; bus++) print "i2c" bus }' "$README" | sort)"
}

every_vendor_property_of_the_bindings_has_a_parameter() {
	same "$(sed -En 's/^  ([a-z]+,[a-z0-9-]+):$/\1/p' "$BINDINGS"/*.yaml | sort -u)" \
		"$(targets | grep -oP '(samsung|solomon|wisechip),[a-z0-9-]+(?=[:?]|$)' |
			grep -vxE 'samsung,s6a0073' | sort -u)"
}

# shows_hello_on_each LABEL:SCRIPT...: a script makes a panel, and calls "show".
shows_hello_on_each() {
	same "$(printf '%s Hello\n' "${@%%:*}")" "$(run "$MAIN_KERNEL" "
		modprobe -a s6a00xx-gpio s6a00xx-i2c s6a00xx-spi
		show() { lcdctl print Hello && lcdctl set flush 1 && lcdsim check && lcdsim text; }
		$(for line; do echo "echo ${line%%:*} \$(${line#*:})"; done)")"
}

# On board 0, spidev has the chip selects. An S6A0094 on a backpack needs its reset line.
the_driver_takes_every_chip_on_each_of_its_buses() {
	local lines

	mapfile -t lines < <(catalog '
		for (c = 1; c <= chips; c++)
			for (i = split(chip[c, "buses"], buses, ","); i; i--)
				print chip[c, "name"], buses[i], chip[c, "size"]' |
		sed 's/ gpio / 8bit /; s/ i2c / i2c-native /; s/spi-rs/spi/' |
		sed "s/.*/&: export BOARD=1; lcdsim attach '& reset' \&\& show; lcdsim detach/")
	shows_hello_on_each "${lines[@]}"
}

new_device_takes_every_module_that_has_i2c() {
	local name address lines=() adapter='/sys/devices/platform/board0/i2c-*'

	while read -r name address; do
		lines+=("$name: lcdsim fit '$(hardware_for i2c module="$name")' && cd $adapter &&
			echo $name $address >new_device && show; echo $address >delete_device")
	done < <(catalog '
		for (m = 1; m <= modules; m++)
			if (module[m, "buses"] ~ /i2c|backpack/)
				print module[m, "name"], usual_address(module[m, "chip"])')
	((${#lines[@]} > 20))
	shows_hello_on_each "${lines[@]}"
}

for overlay in gpio spi i2c plate; do
	check readme_lists_every_parameter_of $overlay
done
check every_vendor_property_of_the_bindings_has_a_parameter
check the_driver_takes_every_chip_on_each_of_its_buses
check new_device_takes_every_module_that_has_i2c
finish
