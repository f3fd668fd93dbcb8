# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Where "make install" puts all but the modules. Sourced, also by the package,
# which takes over from it.

PREFIX=/usr/local
TOOLS='lcdctl lcdterm'
PYTHON_PATH=$PREFIX/share/s6a00xx/python
UDEV_RULE=/etc/udev/rules.d/60-s6a00xx.rules

# Named apart from the package's, which dpkg keeps until it is purged.
DPKG_HOOK=/etc/dpkg/dpkg.cfg.d/s6a00xx-local
KERNEL_HOOKS='/etc/kernel/postinst.d/zzz-s6a00xx-local /etc/initramfs/post-update.d/zzz-s6a00xx-local'

# The system's Python may have been another version when the package was installed.
remove_python_package() {
	rm -rf $PYTHON_PATH $PREFIX/lib/python3*/*-packages/s6a00xx.pth \
		/usr/lib/python3*/*-packages/s6a00xx.pth
}

remove_local_files() {
	local tool

	remove_python_package
	# shellcheck disable=SC2086
	rm -rf $DPKG_HOOK $KERNEL_HOOKS $UDEV_RULE $PREFIX/libexec/s6a00xx $PREFIX/share/s6a00xx
	for tool in $TOOLS; do
		rm -f "$PREFIX/bin/$tool" "$PREFIX/share/man/man1/$tool.1" \
			"$PREFIX/share/bash-completion/completions/$tool"
	done
}
