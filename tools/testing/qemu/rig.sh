# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash source-path=SCRIPTDIR
#
# The whole rig, for a script to source.

. "$(dirname "${BASH_SOURCE[0]}")/common.sh"
. "$RIG/debian.sh"
. "$RIG/kernel.sh"
. "$RIG/image.sh"
. "$RIG/machine.sh"
