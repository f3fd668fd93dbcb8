#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# pip installs the Python package into a virtual environment, away from the checkout.
# Debian's wheels stand in for the package index.
#
# packages: build-essential git python3-pytest python3-setuptools-whl python3-venv python3-wheel-whl rsync

. "$(dirname "$0")/host.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
ORIGIN=$SCRATCH/origin
VENV=$SCRATCH/venv
TOOLS=/usr/bin

pip() {
	env -i PATH="$TOOLS" HOME="$SCRATCH" "$VENV/bin/pip" "$1" --quiet --no-cache-dir "${@:2}"
}

pip_offline() {
	pip "$1" --no-index --find-links /usr/share/python-wheels "${@:2}"
}

# Away from the checkout, and from any library that the loader would find.
draws() {
	mkdir -p -m 700 runtime
	env -i XDG_RUNTIME_DIR="$PWD/runtime" "$@" "$VENV/bin/python" -I -c 'if True:
		from s6a00xx import Panel
		Panel("virtual").text = "21°C"
		print(ascii(Panel("virtual")[0].rstrip()))'
}

is_installed_whole() {
	local installed

	installed=$(echo "$VENV"/lib/python3*/site-packages/s6a00xx)
	diff -r -x __pycache__ -x libs6a00xx.so "$TOP/tools/python/s6a00xx" "$installed"
	same "$installed $VERSION" "$("$VENV/bin/python" -I -c 'if True:
		import importlib.metadata, s6a00xx.rplcd
		print(*s6a00xx.__path__, importlib.metadata.version("s6a00xx"))')"
	fails 'NoPanelError: [Errno 2] there is no panel lcd99' \
		"$VENV/bin/python" -I -c 'from s6a00xx import Panel; Panel(99)'
	same "'21\\xb0C'" "$(draws)"

	echo 'def test_it(lcd_panel): assert lcd_panel.rows == 4' >test_it.py
	env -i PYTHONPATH=/usr/lib/python3/dist-packages "$VENV/bin/python" -B -m pytest \
		--basetemp=pytest-tmp test_it.py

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

without_a_compiler_it_uses_the_installed_library() {
	local wheel

	mkdir no-compiler installed
	ln -s /usr/bin/{make,sh,sed,awk,mkdir} no-compiler
	TOOLS=$PWD/no-compiler pip_offline install "$ORIGIN/tools/python"
	if ! /sbin/ldconfig -p | grep -q libs6a00xx.so.1; then
		fails "'sudo make install' or the Debian package s6a00xx-utils" draws
	fi

	wheel=$(echo wheels/*.whl)
	/usr/bin/python3 -m zipfile -e "$wheel" unpacked
	cp unpacked/s6a00xx/libs6a00xx.so installed/libs6a00xx.so.1
	same "'21\\xb0C'" "$(draws LD_LIBRARY_PATH="$PWD/installed")"

	# So does a wheel from another kind of machine.
	echo 'not for this processor' >"$(echo "$VENV"/lib/python3*/site-packages)/s6a00xx/libs6a00xx.so"
	same "'21\\xb0C'" "$(draws LD_LIBRARY_PATH="$PWD/installed")"
}

commit_tree "$ORIGIN"
cd "$SCRATCH"
/usr/bin/python3 -m venv "$VENV"
check pip_installs_from_a_git_url
check pip_installs_from_a_wheel
check without_a_compiler_it_uses_the_installed_library
finish
