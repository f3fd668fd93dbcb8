# SPDX-License-Identifier: GPL-2.0
"""Reads and writes a panel's files, and puts the kernel's errors into words."""

from __future__ import annotations

import errno
import os
import re

from ._errors import (AccessError, BadValueError, BusError, NoPanelError, PanelError,
                      UnsupportedError)

CLASS_DIRECTORY = "/sys/class/s6a00xx"
LONGEST_VALUE = 4096


def panel_numbers() -> list[int]:
    names = os.listdir(CLASS_DIRECTORY) if os.path.isdir(CLASS_DIRECTORY) else []
    return sorted(int(name[3:]) for name in names if re.fullmatch(r"lcd\d+", name))


def encode(text: str) -> bytes:
    # A file name that is not UTF-8 gets its bytes back, and the driver can show those.
    return text.encode("utf-8", "surrogateescape")


class Directory:
    """One panel's directory. No file stays open, so it works again after a rebind."""

    def __init__(self, number: int) -> None:
        self.name = f"lcd{number}"
        self.path = f"{CLASS_DIRECTORY}/{self.name}"

    def has(self, name: str) -> bool:
        return os.path.exists(f"{self.path}/{name}")

    def read(self, name: str) -> bytes:
        try:
            file = os.open(f"{self.path}/{name}", os.O_RDONLY)
            try:
                return os.read(file, LONGEST_VALUE)
            finally:
                os.close(file)
        except OSError as error:
            raise self.explain(name, error) from None

    def write(self, name: str, value: bytes, offset: int = 0) -> None:
        try:
            self._write(name, value, offset)
        except OSError as error:
            raise self.explain(name, error) from None

    def _write(self, name: str, value: bytes, offset: int) -> None:
        file = os.open(f"{self.path}/{name}", os.O_WRONLY)
        try:
            os.pwrite(file, value, offset)
        finally:
            os.close(file)

    def fits(self, line: str) -> bool:
        """Asks the driver whether a line fits in a row, and leaves the glass alone.

        The driver checks lines in order, and refuses the control character in
        the second. So the write always fails, with ERANGE if the first is too long.
        """
        try:
            self._write("text", encode(line) + b"\n\x1f", 0)
        except OSError as error:
            if error.errno == errno.ERANGE:
                return False
            if error.errno != errno.EINVAL:
                raise self.explain("text", error) from None
        return True

    def explain(self, name: str, error: OSError) -> Exception:
        code = error.errno
        if code in (errno.EINVAL, errno.ERANGE):
            fault = "out of range" if code == errno.ERANGE else "not valid"
            return BadValueError(f"that value for {name} is {fault} on {self.name}")
        if code == errno.ENOENT and self.has("chip"):
            chip = self.read("chip").decode().strip()
            return UnsupportedError(f"{self.name} ({chip}) has no {name}, as its chip or wiring "
                                    "lacks that; check with Panel.has(), or run 'lcdctl get'")
        if code in (errno.ENOENT, errno.ENODEV):
            return NoPanelError(code, f"there is no panel {self.name}; "
                                "'lcdctl list' shows the panels")
        if code in (errno.EACCES, errno.EPERM):
            return AccessError(code, f"no permission for {self.path}/{name}; join the group "
                               "'video' with 'sudo adduser $USER video', and log in again")
        if code == errno.EROFS:
            return AccessError(code, f"{self.path} is read-only here; in a container, mount the "
                               "panel's directory for writing, as the manual's recipe does")
        if code in (errno.EMFILE, errno.ENFILE, errno.ENOMEM):
            return PanelError(f"cannot use {self.path}/{name}: {error.strerror}")
        return BusError(code, f"{self.name}: bus error ({error.strerror}); "
                        "the driver keeps trying, so check the wiring")
