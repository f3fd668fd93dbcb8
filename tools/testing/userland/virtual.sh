# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source-path=SCRIPTDIR
#
# The guest's side of host/virtual_test.sh. It has a module of each chip that a virtual panel
# can have, and each height.

# shellcheck source=../selftests/s6a00xx/tap.sh
. /tests/tap.sh

LIT='backlight samsung,backlight-on'

# the_twins_agree MODULE SPEC SEED STEPS
the_twins_agree() {
	lcdsim attach "$2"
	autoload
	XDG_RUNTIME_DIR=$(mktemp -d) twins "$1" "$3" "$4"
	lcdsim check
}

check the_twins_agree 2004 "s6a0069 8bit 20x4 $LIT" 1 1000
check the_twins_agree 1602 "s6a0069 8bit 16x2 $LIT" 2 400
check the_twins_agree 1601 "s6a0069 8bit 16x1 $LIT" 3 400
check the_twins_agree 4004 "s6a0069 8bit 40x4 $LIT" 11 400
check the_twins_agree dip204 "s6a0073 8bit 20x4 $LIT" 4 400
check the_twins_agree dogm204 "ssd1803a 8bit 20x4 $LIT" 5 400
check the_twins_agree oled2002 'us2066 8bit 20x2' 6 400
check the_twins_agree grove-rgb 'aip31068 i2c-native 16x2 rgb=0x62 samsung,backlight-on' 7 400
check the_twins_agree aqm0802 "st7032 i2c-native 8x2 $LIT" 8 400
check the_twins_agree dogm163 "st7036 8bit 16x3 reset $LIT" 9 400
check the_twins_agree weh1602 'ws0010 8bit 16x2' 10 400
finish
