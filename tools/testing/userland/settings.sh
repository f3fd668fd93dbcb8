# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Saved settings and the light, under Debian's udev. Sourced by "run", before all else.

SAVED=/etc/s6a00xx.conf

forget_the_settings() {
	rm -f $SAVED /usr/local/sbin/lcdctl /etc/udev/rules.d/61-lcd.rules
	lcdctl reset
}

# The guest boots with the manual's file, moved to this panel's place.
saved_settings_are_there_from_boot_on() {
	trap forget_the_settings EXIT
	systemctl start sys-class-s6a00xx-lcd0.device
	same 60000 "$(cat "$KNOBS/idle_timeout_ms")"
	contains "lcdctl: $SAVED, line 5: brightness = 40%: this panel has no dimmer" "$(dmesg)"
}

the_group_gets_the_panel_only_with_its_settings() {
	local file waiters=()

	trap forget_the_settings EXIT
	bash -ec "$(./examples settings.rst 'Settings that last' | sed 's/^sudo //')"
	fails 'use sudo' as member bash -c 'lcdctl set reverse on; lcdctl save'

	# udev finds this lcdctl first, which is slow.
	mkdir -p /usr/local/sbin
	printf '#!/bin/sh\nsleep 2\nexec /usr/local/bin/lcdctl "$@"\n' >/usr/local/sbin/lcdctl
	chmod +x /usr/local/sbin/lcdctl

	modprobe -r s6a00xx-spi
	for file in /dev/lcd "$KNOBS/text"; do
		as member timeout 30 bash -c "until [[ -w $file ]]; do sleep 0.1; done
			grep -qx hd44780 $KNOBS/charset" &
		waiters+=($!)
	done
	modprobe s6a00xx-spi
	wait "${waiters[0]}"
	wait "${waiters[1]}"
	udevadm settle
	same 0 "$(cat "$KNOBS/reverse")"
}

a_rule_of_ones_own_still_works_and_gives_way() {
	trap forget_the_settings EXIT
	./examples settings.rst 'At boot' 2 >/etc/udev/rules.d/61-lcd.rules
	reload_the_driver
	same hd44780 "$(cat "$KNOBS/charset")"
	as member bash -ec "printf '\f21\337C' >/dev/lcd; echo 1 >$KNOBS/flush"
	shows '21°C'

	lcdctl set charset raw
	lcdctl save
	reload_the_driver
	same raw "$(cat "$KNOBS/charset")"
}

the_group_video_may_use_the_light() {
	export BOARD=2
	trap 'lcdsim detach; reload_the_driver' EXIT
	replace_the_panel 's6a0069 backpack 16x2 rgb=0x62'

	as member bash -ec "$(./examples light.rst)"
	same '#663300' "$(lcdsim colour)"
	as member bash -ec "echo 255 >$KNOBS/led_blue/brightness"
	same '#6633ff' "$(lcdsim colour)"
	fails "join the group 'video'" as stranger lcdctl light off
}

systemd_leaves_the_level_of_a_panels_backlight_alone() {
	local units

	[[ -e /sys/class/backlight/s6a00xx-backlight ]]
	units=$(systemctl list-units --all --plain --no-legend 'systemd-backlight@*' | cut -d' ' -f1)
	contains systemd-backlight@backlight:lamp.service "$units"
	same '' "$(grep s6a00xx <<<"$units" || true)"
}

check saved_settings_are_there_from_boot_on
check the_group_gets_the_panel_only_with_its_settings
check a_rule_of_ones_own_still_works_and_gives_way
check the_group_video_may_use_the_light
check systemd_leaves_the_level_of_a_panels_backlight_alone
