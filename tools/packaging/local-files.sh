# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Where "make install" puts all but the modules. Sourced, also by the package,
# which takes over from it.

PREFIX=/usr/local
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
	for tool in lcdctl lcdterm; do
		rm -f "$PREFIX/bin/$tool" "$PREFIX/share/man/man1/$tool.1" \
			"$PREFIX/share/bash-completion/completions/$tool"
	done
	rm -f $PREFIX/lib/libs6a00xx.* $PREFIX/lib/pkgconfig/s6a00xx.pc $PREFIX/include/s6a00xx.h \
		$PREFIX/lib/lcdproc/s6a00xx.so

	# Ours is a link. A file of that name is the package's.
	find /usr/lib/*/lcdproc /usr/lib/lcdproc -name s6a00xx.so -type l -delete 2>/dev/null || true
	rmdir $PREFIX/lib/lcdproc /usr/lib/*/lcdproc 2>/dev/null || true
	ldconfig
}
