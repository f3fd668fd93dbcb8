#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# pip installs the Python package into a virtual environment, away from the checkout.
# Debian's wheels stand in for the package index.
#
# packages: git python3-setuptools-whl python3-venv python3-wheel-whl rsync

. "$(dirname "$0")/host.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
ORIGIN=$SCRATCH/origin
VENV=$SCRATCH/venv

pip() {
	env -i PATH=/usr/bin HOME="$SCRATCH" "$VENV/bin/pip" "$1" --quiet --no-cache-dir "${@:2}"
}

pip_offline() {
	pip "$1" --no-index --find-links /usr/share/python-wheels "${@:2}"
}

is_installed_whole() {
	local installed

	installed=$(echo "$VENV"/lib/python3*/site-packages/s6a00xx)
	diff -r -x __pycache__ "$TOP/tools/python/s6a00xx" "$installed"
	same "$installed $VERSION" "$("$VENV/bin/python" -I -c 'if True:
		import importlib.metadata, s6a00xx.rplcd
		print(*s6a00xx.__path__, importlib.metadata.version("s6a00xx"))')"
	fails 'NoPanelError: [Errno 2] there is no panel lcd99' \
		"$VENV/bin/python" -I -c 'from s6a00xx import Panel; Panel(99)'

	pip uninstall --yes s6a00xx
	[[ ! -e $installed ]]
}

pip_installs_from_a_git_url() {
	pip_offline install "git+file://$ORIGIN#subdirectory=tools/python"
	is_installed_whole
}

pip_installs_from_a_wheel() {
	pip_offline wheel --wheel-dir wheels "$ORIGIN/tools/python"
	same '' "$(git -C "$ORIGIN" status --porcelain)"
	pip install --no-index "wheels/s6a00xx-$VERSION-py3-none-any.whl"
	is_installed_whole
}

commit_tree "$ORIGIN"
cd "$SCRATCH"
/usr/bin/python3 -m venv "$VENV"
check pip_installs_from_a_git_url
check pip_installs_from_a_wheel
finish
