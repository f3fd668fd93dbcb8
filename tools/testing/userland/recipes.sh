# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Each recipe of recipes.rst. Sourced by "run".

start_recipe() {
	./examples recipes.rst "$@" >/tmp/recipe
	start_as_member bash /tmp/recipe
}

bus_errors() {
	awk '$1 == "bus_errors" { print $2 }' /sys/kernel/debug/s6a00xx/lcd0
}

has_more_bus_errors_than() {
	(($(bus_errors) > $1))
}

# unplugged COMMAND...: the wire is loose until what that starts has met a bus error.
unplugged() {
	local before

	before=$(bus_errors)
	lcdsim unplug
	"$@"
	soon has_more_bus_errors_than "$before"
	lcdsim plug
}

# The dots of the first three rows.
digits() {
	lcdsim dots | head -n 24
}

has_digits() {
	same "$1" "$(digits)"
}

the_address_follows_the_network() {
	local section='The hostname and IP address'

	echo pi >/proc/sys/kernel/hostname
	./examples recipes.rst "$section" 1 >/usr/local/bin/lcd-address
	./examples recipes.rst "$section" 2 >/etc/systemd/system/lcd-address.service
	trap 'systemctl stop lcd-address' EXIT
	unplugged bash -ec "$(./examples recipes.rst "$section" 3)"
	same enabled "$(systemctl is-enabled lcd-address)"
	soon shows 'pi|No network'

	ip link add wired up type dummy
	ip link add radio up type dummy
	ip address add 192.0.2.7/24 dev wired
	ip address add 198.51.100.200/24 dev radio
	soon shows 'pi|192.0.2.7|198.51.100.200'

	# The cable is pulled, and the address lingers.
	ip link set wired carrier off
	soon shows 'pi|198.51.100.200'
	ip link delete radio
	soon shows 'pi|No network'
	ip link set wired carrier on
	soon shows 'pi|192.0.2.7'

	# A modem or a VPN has a link with one peer.
	ip link add modem up type dummy
	ip address add 203.0.113.2 peer 203.0.113.1 dev modem
	soon shows 'pi|192.0.2.7|203.0.113.2'
}

a_container_can_use_the_panel() {
	local recipe

	recipe=$(./examples recipes.rst 'From a container')
	PATH=/tests:$PATH bash -ec "$recipe"
	shows 'From a container'

	PATH=/tests:$PATH bash -ec "$(grep -vF source=\$panel <<<"${recipe/From a/Device}")"
	shows 'Device container'
	PATH=/tests:$PATH bash -ec "$(grep -vF -- --device <<<"${recipe/From a/Folder}")"
	shows 'Folder container'
	PATH=/tests:$PATH fails 'in a container' bash -ec "$(grep -vE 'source=.panel|--device' <<<"$recipe")"

	recipe=${recipe/--device \/dev\/lcd0/--device /dev/lcd}
	PATH=/tests:$PATH bash -ec "${recipe%lcdctl print*} sh -c 'echo device >/dev/lcd'"
	soon shows 'device*'
}

two_programs_and_a_notice_share_the_glass() {
	date -s '2027-09-28 12:00:00' >/dev/null
	./examples recipes.rst 'Sharing the glass' >/tmp/recipe
	echo wait >>/tmp/recipe
	start_as_member bash /tmp/recipe
	soon shows 'Someone is at the|door'
	soon shows '12:0?:??||Björk'
}

the_large_clock_turns_with_the_minute() {
	local before after

	lcdctl big --row 0 --height 3 23:59
	before=$(digits)
	lcdctl big --row 0 --height 3 00:00
	after=$(digits)
	[[ $before != "$after" ]]
	lcdctl reset

	date -s '2027-09-28 23:59:50' >/dev/null
	unplugged start_recipe 'A clock' 1
	soon shows '*| *Tuesday 28 Sep'
	has_digits "$before"
	soon shows '*| *Wednesday 29 Sep'
	has_digits "$after"
}

the_small_clock_ticks() {
	date -s '2027-09-28 23:59:50' >/dev/null
	unplugged start_recipe 'A clock' 2
	soon shows '2027-09-28|23:59:5?'
	soon shows '2027-09-29|00:00:0?'
}

now_playing_follows_the_player() {
	mkfifo /tmp/songs
	python3 /tests/player.py </tmp/songs >/tmp/player.log 2>&1 &
	exec 3>/tmp/songs
	echo 'Björk/Hunter' >&3
	soon mpc current

	start_recipe 'Now playing'
	soon shows 'Björk|Hunter'
	sleep 1
	unplugged eval "echo 'Nobody/Sees this' >&3"
	echo 'Nina Simone/I Wish I Knew How It Would Feel to Be Free' >&3
	soon shows 'Nina Simone|I Wish*'
	soon shows 'Nina Simone|*Be Free*'
}

the_log_service_follows_the_journal() {
	./examples recipes.rst 'A followed log' 1 >/etc/systemd/system/lcd-log.service
	trap 'systemctl stop lcd-log' EXIT
	bash -ec "$(./examples recipes.rst 'A followed log' 2)"
	same enabled "$(systemctl is-enabled lcd-log)"

	printf '<4>%s\n' one two 'a warning of more than one row' | systemd-cat
	echo '<6>chatter' | systemd-cat
	soon shows 'one|two|a warning of more th|an one row'

	unplugged systemd-cat --priority=err echo 'while it was loose'
	soon shows '*while it was loose*'
	same 0 "$(systemctl show --value --property=NRestarts lcd-log)"

	modprobe -r s6a00xx-i2c
	modprobe s6a00xx-i2c
	echo '<3>back again' | systemd-cat
	soon shows '*back again'

	systemctl stop lcd-log
	same inactive "$(systemctl is-active lcd-log)"
}

connect_to_lcdd() {
	exec 3<>/dev/tcp/127.0.0.1/13666
}

lcdproc_drives_the_panel() {
	local greeting

	./examples recipes.rst LCDproc 1 >/etc/LCDd.conf
	mkdir /etc/systemd/system/lcdproc.service.d
	./examples recipes.rst LCDproc 2 >/etc/systemd/system/lcdproc.service.d/lcdterm.conf
	trap 'systemctl stop lcdproc' EXIT
	bash -ec "$(./examples recipes.rst LCDproc 3)"

	soon connect_to_lcdd
	echo hello >&3
	read -r greeting <&3
	contains 'wid 20 hgt 4' "$greeting"
	printf '%s\n' 'screen_add s' 'widget_add s a string' 'widget_add s b string' \
		'widget_add s c hbar' 'widget_set s a 1 1 {First cell}' \
		'widget_set s b 12 4 {last cell}' 'widget_set s c 1 2 50' >&3
	soon shows 'First cell|==========||           last cell'
	unplugged eval "echo 'widget_set s a 3 3 {moved}' >&3"
	soon shows '|==========|  moved|           last cell'
	exec 3>&-

	lcdproc -f M >/tmp/lcdproc.log 2>&1 &
	soon shows '*MEM*SWAP*Totl*Free*'
	kill $!

	systemctl stop lcdproc
	same inactive "$(systemctl is-active lcdproc)"
}

# On I2C, unlike SPI, a loose wire gives errors.
export BOARD=2
check replace_the_panel 's6a0069 backpack 20x4'
check the_address_follows_the_network
check a_container_can_use_the_panel
check the_large_clock_turns_with_the_minute
check the_small_clock_ticks
check now_playing_follows_the_player
check two_programs_and_a_notice_share_the_glass
check the_log_service_follows_the_journal
check lcdproc_drives_the_panel
