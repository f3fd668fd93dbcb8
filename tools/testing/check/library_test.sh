#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
# packages: gcc libc6-dev make pkgconf
#
# libs6a00xx as it is installed: its examples, and the tests of library.c.

. "$(dirname "$0")/../host/host.sh"

SANITIZE=('-fsanitize=address,undefined' -ftrivial-auto-var-init=pattern -g)
USR=$SCRATCH/root/usr
export XDG_RUNTIME_DIR S6A00XX_PANEL=virtual LD_LIBRARY_PATH=$USR/lib
unset S6A00XX_LAYER

make -s -C "$TOP/tools/lib" O="$SCRATCH/build" CFLAGS="${SANITIZE[*]} -Werror" \
	DESTDIR="$SCRATCH/root" PREFIX=/usr install
cc "${SANITIZE[@]}" -I"$USR/include" -o "$SCRATCH/library" \
	"$TOP/tools/testing/check/library.c" "$USR/lib/libs6a00xx.a"

on_a_virtual_panel() {
	XDG_RUNTIME_DIR=$(mktemp -d -p "$SCRATCH") "$SCRATCH/library" "$1"
}

# A panel with colour LEDs, as a driver without /dev/lcdN shows it.
on_a_folder() {
	local file

	S6A00XX_PANEL=$(mktemp -d -p "$SCRATCH")
	for file in rows=2 columns=16 text= row_text= flush= cursor= backlight=0 \
		backlight_color='1 1 1' led_{red,green,blue}/max_brightness=255; do
		install -D -m 644 <(echo "${file#*=}") "$S6A00XX_PANEL/${file%=*}"
	done
	[[ ! $1 ]] || "$SCRATCH/library" "$1"
}

# example NAME ARGUMENT...: builds it as its users would, and runs it.
example() {
	local flags

	read -ra flags < <(PKG_CONFIG_SYSROOT_DIR=$SCRATCH/root PKG_CONFIG_PATH=$USR/lib/pkgconfig \
		pkg-config --cflags --libs s6a00xx)
	cc "${SANITIZE[@]}" -Wall -Wextra -Werror -o "$SCRATCH/$1" "$TOP/tools/lib/examples/$1.c" \
		"${flags[@]}"
	"$SCRATCH/$1" "${@:2}"
}

the_examples_build_and_run() {
	on_a_folder ''
	head -c 64 /dev/zero >"$S6A00XX_PANEL/cgram"
	example hello
	same Hello "$(cat "$S6A00XX_PANEL/text")"
	example meter 25
	same $'0     \1 Health\n1 ████' "$(cat "$S6A00XX_PANEL/row_text")"
	fails 'a layer needs' example ticker
	S6A00XX_PANEL=$SCRATCH/none fails 'there is no panel' "$SCRATCH/hello"
	XDG_RUNTIME_DIR=$SCRATCH S6A00XX_PANEL=virtual:0802 "$SCRATCH/ticker" x
}

it_exports_what_the_header_declares_and_no_more() {
	same "$(grep -oP '^\w.*?\Ks6a00xx_\w+(?=\()' "$USR/include/s6a00xx.h" | sort)" \
		"$(nm -D --defined-only "$USR/lib/libs6a00xx.so" | awk '$2 == "T" { print $3 }' | sort)"
	same '' "$(nm -g --defined-only "$USR/lib/libs6a00xx.a" | awk 'NF == 3 && $3 !~ /^(s6a00xx|_)_/')"
	contains '[libs6a00xx.so.1]' "$(readelf -d "$USR/lib/libs6a00xx.so")"
}

check it_exports_what_the_header_declares_and_no_more
check the_examples_build_and_run
check on_a_virtual_panel text_that_does_not_fit_is_refused_or_cut
check on_a_virtual_panel text_comes_apart_into_rows_and_cells
check on_a_virtual_panel pages_are_shown_by_number
check on_a_virtual_panel a_frame_is_held_back_until_its_commit
check on_a_virtual_panel a_layer_is_a_panel_of_its_rows
check on_a_virtual_panel a_layer_reads_its_knobs_as_the_driver_does
check on_a_virtual_panel a_handle_joins_the_layer_that_it_inherits
check on_a_virtual_panel a_marquee_moves_only_what_is_too_long
check on_a_virtual_panel a_scrolling_letter_keeps_its_case
check on_a_virtual_panel keys_come_by_name
check on_a_folder a_bus_that_says_einval_is_no_bad_value
check on_a_folder a_frame_goes_on_after_a_bus_error
check on_a_folder the_light_takes_what_people_write
finish
