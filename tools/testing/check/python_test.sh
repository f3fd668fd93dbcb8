#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck source-path=SCRIPTDIR
#
# The Python package on the virtual panel, with the library under ASan and UBSan.
#
# packages: build-essential python3-pytest

. "$(dirname "$0")/../host/host.sh"

TESTS=$TOP/tools/testing/check/python

# Python's own allocator would hide its buffers from ASan, and it frees little at exit.
the_package_passes_its_tests() {
	LD_PRELOAD=$(cc -print-file-name=libasan.so) ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 \
		PYTHONMALLOC=malloc PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$TOP/tools/python \
		S6A00XX_LIBRARY=$SCRATCH/lib/libs6a00xx.so.1 \
		/usr/bin/python3 -m pytest --quiet --tb=short --capture=sys -p no:cacheprovider -W error \
		--basetemp="$SCRATCH/pytest" "$TESTS"
}

make -s -j"$(nproc)" -C "$TOP/tools/lib" O="$SCRATCH/lib" shared \
	CFLAGS='-g -fsanitize=address,undefined' LDFLAGS=-fsanitize=address,undefined >&2
check the_package_passes_its_tests
finish
