# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Gets Debian's packages, for this machine and for a guest. Sourced after common.sh.

# Debian 13 differs from 12 in that it has no Linux 6.1 and no dt-schema.
: "${DEBIAN_VERSION:=$(cat /etc/debian_version 2>/dev/null || true)}"

is_debian_12() {
	[[ $DEBIAN_VERSION == 12* ]]
}

has_apt() {
	command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

is_installed() {
	[[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>&1) == installed ]]
}

install_packages() {
	local root=() refusal

	if ((EUID)); then
		command -v sudo >/dev/null || die "there is no sudo, so run this as root: apt-get install $*"
		root=(sudo)
	fi
	"${root[@]}" apt-get -qq update

	# Left to itself, apt takes a name that it does not know for a regular expression.
	set -- install -y --no-install-recommends -o APT::Cmd::Pattern-Only=true "$@"
	if ! refusal=$(apt-get -qq --simulate "$@" 2>&1 >/dev/null); then
		echo "$refusal" >&2
		die "this machine's apt cannot install what the tests need. They run on Debian 12 and 13"
	fi
	quietly "$CACHE/apt.log" "${root[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=600 "$@"
}

# need PACKAGE...: installs those that are missing on this machine.
need() {
	local package missing=()

	has_apt || die "this machine has no apt. The tests run on Debian 12 and 13"
	for package in $(printf '%s\n' "$@" | sort -u); do
		if [[ $package == dt-schema ]] && ! is_debian_12; then
			borrow_dt_schema
		elif ! is_installed "$package"; then
			missing+=("$package")
		fi
	done
	((${#missing[@]})) || return 0

	say "Installing Debian packages: ${missing[*]}"
	install_packages "${missing[@]}"
}

# The address of Debian's archive, as this machine's apt has it.
debian_mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk '$1 ~ /^(bookworm|trixie|stable|oldstable)$/ && !found++ { print $2 } END { exit !found }' ||
		die "found no Debian 12 or 13 among apt's sources"
}

# guest_apt ARCH[@SUITE] ARGUMENT...: apt-get with a state of its own, so that the host gains
# no architecture. The ARCH "host" is this machine's. A SUITE replaces this machine's release.
guest_apt() {
	local arch=${1%@*} suite=${1#*@} state=$CACHE/apt-$1 sources=() mirror

	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	case $arch in
	arm) arch=armhf ;;
	host) arch=$(dpkg --print-architecture) ;;
	esac
	if [[ $1 == *@* ]]; then
		mirror=$(debian_mirror) || return
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" \
			>"$state/sources.list"
		sources=(-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=-)
	fi
	apt-get -o APT::Architecture="$arch" -o APT::Architectures="$arch" "${sources[@]}" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::Status=/dev/null \
		-o Dir::Cache="$state/cache" -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

# with_dependencies ARCH PACKAGE...: prints their names, and those of all that they need.
with_dependencies() {
	guest_apt "$1" -o pkgCacheGen::Essential=none -o Dir::Cache::pkgcache= \
		-o Dir::Cache::srcpkgcache= --simulate --no-install-recommends install "${@:2}" |
		awk '$1 == "Inst" { print $2 }'
}

# unpack_packages ARCH DIRECTORY PACKAGE...: runs none of their scripts.
unpack_packages() {
	local debs=$2/.debs deb

	mkdir -p "$debs"
	(cd "$debs" && quietly "$CACHE/apt-$1.log" guest_apt "$1" download "${@:3}")
	for deb in "$debs"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x -C "$2" --keep-directory-symlink
	done
	rm -r "$debs"
}

# Suites run side by side, and share apt's state and what it downloads. The lock is
# held until the calling subshell ends.
lock_downloads() {
	exec 8>"$CACHE/downloads.lock"
	flock 8
}

# fetch_packages ARCH DIRECTORY PACKAGE...: unpacks Debian's packages there, once.
fetch_packages() (
	lock_downloads
	[[ $(cat "$2/.fetched" 2>/dev/null) == "$DEBIAN_VERSION ${*:3}" ]] && return
	say "Downloading Debian's ${*:3} for $1"
	rm -rf "$2"

	# A program is then in /usr/bin, even if Debian 12's package has it in /bin.
	mkdir -p "$2/usr/bin"
	ln -s usr/bin "$2"

	quietly "$CACHE/apt-$1.log" guest_apt "$1" update
	unpack_packages "$@"
	echo "$DEBIAN_VERSION ${*:3}" >"$2/.fetched"
)

# Debian 12's dt-schema is pure Python, so it runs from the cache on Debian 13. It comes
# from the mirror that this machine uses, with the older jsonschema that it needs.
borrow_dt_schema() {
	local borrowed=$CACHE/dt-schema program

	need debian-archive-keyring python3-{attr,libfdt,pyrsistent,rfc3987,ruamel.yaml}
	fetch_packages host@bookworm "$borrowed" dt-schema python3-jsonschema

	mkdir -p "$CACHE/bin"
	for program in "$borrowed"/usr/bin/dt-*; do
		printf '#!/bin/sh\nPYTHONWARNINGS=ignore PYTHONPATH=%s exec %s "$@"\n' \
			"$borrowed/usr/lib/python3/dist-packages" "$program" >"$CACHE/bin/${program##*/}"
	done
	chmod +x "$CACHE"/bin/*
}
