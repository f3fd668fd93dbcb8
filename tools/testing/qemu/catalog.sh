# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Asks the driver's table of chips, modules and backpacks. Sourced after rig.sh.

CATALOG=$TOP/$DRIVER/catalog

# catalog STATEMENTS [AWK_OPTION...]: runs them on what parse.awk has read.
catalog() {
	LC_ALL=C awk "${@:2}" -f "$CATALOG/parse.awk" -f <(echo "END { $1 }") \
		"${TABLE:-$CATALOG/catalog.txt}"
}
