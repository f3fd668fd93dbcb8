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

# lookup PROPERTY NAME: what the built overlays set it to, for that chip or module.
lookup() {
	targets | grep -F "$1{" | grep -oP "[{,]$2=\K('[^']*'|[^,}]*)" | head -n 1 | tr -d "'"
}

readme_lists_every_parameter_of() {
	same "$(parameters_of "$1")" "$(awk -v own="s6a00xx-$1" '
		$1 == "Name:" { wanted = $2 == own || $2 == "<all" }
		wanted && sub(/^(Params: |        )/, "") && /^[a-z][a-z0-9_-]*  / { print $1 }' "$README" | sort)"
}

every_vendor_property_of_the_bindings_has_a_parameter() {
	same "$(sed -En 's/^  ([a-z]+,[a-z0-9-]+):$/\1/p' "$BINDINGS"/*.yaml | sort -u)" \
		"$(targets | grep -oP '(samsung|solomon|wisechip),[a-z0-9-]+(?=[:?]|$)' |
			grep -vxE 'samsung,s6a0073' | sort -u)"
}

the_driver_takes_the_size_of_every_chip_and_module() {
	local name chip panel panels job=''

	panels=$(for name in $(names_of chip) $(names_of module); do
		chip=$(lookup compatible "$name")
		echo "${chip#*,} 8bit $(lookup display-width-chars:0 "$name")x$(lookup display-height-chars:0 "$name")"
	done | sort -u)
	while read -r panel; do
		job+="lcdsim attach '$panel' && lcdctl print Hello && lcdctl set flush 1 && lcdsim check &&
			echo $panel \$(lcdsim text); lcdsim detach; "
	done <<<"$panels"
	same "${panels//$'\n'/$' Hello\n'} Hello" "$(run "$MAIN_KERNEL" "modprobe s6a00xx-gpio; $job")"
}

for overlay in gpio spi i2c; do
	check readme_lists_every_parameter_of $overlay
done
check every_vendor_property_of_the_bindings_has_a_parameter
check the_driver_takes_the_size_of_every_chip_and_module
finish
