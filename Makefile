# SPDX-License-Identifier: GPL-2.0

KVER ?= $(shell uname -r)
KERNEL_SRC ?= /lib/modules/$(KVER)/build
KDIR ?= $(KERNEL_SRC)

RIG := tools/testing/qemu
PACKAGING := tools/packaging
HTML_DIR ?= build/html

.PHONY: all modules modules_install overlays lcdctl lcdterm install uninstall deb try demo \
	check test test-all test-rest lint bench fuzz picture htmldocs clean help

all: modules overlays lcdctl

modules modules_install:
	@$(PACKAGING)/check-kernel "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

overlays:
	$(MAKE) -C dts

lcdctl lcdterm:
	$(MAKE) -C tools/$@

install uninstall:
	@$(PACKAGING)/$@

deb:
	@$(PACKAGING)/build-deb

try:
	@tools/lib/virtual/try

demo bench picture:
	@$(RIG)/$@

check:
	@$(RIG)/test check

test:
	@$(RIG)/test quick

test-all test-rest:
	@$(RIG)/test $(@:test-%=%)

lint:
	@tools/testing/lint

fuzz:
	@tools/testing/fuzz/run

htmldocs:
	@command -v sphinx-build >/dev/null || { echo 'This needs Sphinx: sudo apt install python3-sphinx' >&2; exit 1; }
	@sphinx-build -q -E -W --keep-going -c tools/docs Documentation "$(HTML_DIR)"
	@echo 'The manual is $(HTML_DIR)/admin-guide/auxdisplay/s6a00xx/index.html'

clean:
	[ ! -d "$(KDIR)" ] || $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean
	$(MAKE) -C tools clean
	$(MAKE) -C dts clean
	$(RM) -r build

help:
	@echo 'Anywhere, with only a C compiler:'
	@echo '  try        a virtual panel in the terminal'
	@echo 'On a Raspberry Pi:'
	@echo '  all        build the modules, overlays and lcdctl [KVER= KDIR=]'
	@echo '  lcdterm    build lcdterm, which needs libvterm-dev'
	@echo '  install    install all that for every kernel, through DKMS [KVER=]; uninstall undoes it'
	@echo '  deb        build Debian packages into build/'
	@echo 'For packagers, with "make -C tools install [DESTDIR= PREFIX= CC=]":'
	@echo '  modules, modules_install   [KDIR= or KERNEL_SRC=, INSTALL_MOD_PATH=]'
	@echo 'On Debian 12 or 13, with no panel:'
	@echo '  demo       a simulated panel [CHIP=s6a0073 BUS=4bit SIZE=20x4 BACKPACK= SETUP=1]'
	@echo '  check      the tests that need no kernel [ONLY=pattern]'
	@echo '  test       those, and every chip, bus and knob on one kernel [ONLY=pattern KSRC=kernel-source]'
	@echo '  test-all   also other kernels, long runs, packaging and a real userland'
	@echo '  test-rest  only what test-all adds'
	@echo '  lint       checkpatch, sparse, W=1, dt-schema, shellcheck, Sphinx'
	@echo '  htmldocs   build the manual into build/html, with python3-sphinx'
	@echo '  bench      time this driver and hd44780'
	@echo '  fuzz       fuzz the parsers [MINUTES=10]'
	@echo '  picture    draw the picture in the README again'
