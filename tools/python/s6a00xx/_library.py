# SPDX-License-Identifier: GPL-2.0
"""Loads libs6a00xx, and translates values, handles and errors between it and Python."""

from __future__ import annotations

import ctypes
import errno
import operator
import os
import threading
import weakref
from collections.abc import Callable, Iterable
from ctypes import byref, c_char_p, c_int, c_size_t, c_ssize_t, c_uint, c_void_p
from functools import cache
from typing import Any, Literal

from ._errors import (AccessError, BadValueError, BusError, NoPanelError, PanelError,
                      UnsupportedError)

SONAME = "libs6a00xx.so.1"
PATHS = f"{os.path.dirname(__file__)}/libs6a00xx.so", SONAME, f"/usr/local/lib/{SONAME}"

# Constants and functions of s6a00xx.h. _widgets.py adds the functions that it calls.
SCREEN = -1
Alignment = Literal["left", "center", "right"]
ALIGNMENTS = {"left": 0x1, "center": 0x2, "right": 0x4}
WRAP, CUT, BY_LINES, TAKE_TURNS, ANY_DOT = 0x8, 0x10, 0x20, 0x40, 0x100

# The name of a function, and its arguments after the handle.
Call = tuple[Any, ...]

TEXT = c_char_p, c_ssize_t
BUFFER = c_char_p, c_size_t
PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "list": (c_ssize_t, *BUFFER),
    "cells": (c_ssize_t, *TEXT, *BUFFER),
    "lcd_open": (c_int, c_char_p, c_void_p),
    "lcd_close": (None, c_void_p),
    "lcd_error": (c_char_p, c_void_p),
    "lcd_has": (c_int, c_void_p, c_char_p),
    "lcd_get": (c_ssize_t, c_void_p, c_char_p, *BUFFER),
    "lcd_number": (c_int, c_void_p, c_char_p),
    "lcd_set": (c_int, c_void_p, c_char_p, *TEXT),
    "lcd_print": (c_int, c_void_p, c_int, *TEXT, c_uint),
    "lcd_set_row": (c_int, c_void_p, c_int, *TEXT),
    "lcd_lay_out": (c_ssize_t, c_void_p, *TEXT, c_uint, *BUFFER),
    "lcd_set_glyph": (c_int, c_void_p, c_int, c_char_p),
    "lcd_parse_glyph": (c_int, c_void_p, *TEXT, c_uint, c_char_p),
    "lcd_begin": (None, c_void_p),
    "lcd_commit": (c_int, c_void_p, c_uint),
    "lcd_cancel": (None, c_void_p),
}


@cache
def library() -> dict[str, Callable[..., Any]]:
    """The functions, by their names without "s6a00xx_". pip's own copy comes first."""
    chosen = os.environ.get("S6A00XX_LIBRARY")
    for path in [chosen] if chosen else PATHS:
        try:
            loaded = ctypes.CDLL(path)
            return {name: ctypes.CFUNCTYPE(*types, use_errno=True)((f"s6a00xx_{name}", loaded))
                    for name, types in PROTOTYPES.items()}
        except (OSError, AttributeError):
            continue
    raise NoPanelError(f"cannot load {chosen or SONAME}; install the driver's tools, by 'sudo make "
                       "install' or the Debian package s6a00xx-utils; or install gcc and make, "
                       "and then this package again")


def encode(text: str) -> tuple[bytes, int]:
    """Text as the library takes it: bytes, and how many."""
    try:
        # A file name that is not UTF-8 gets its bytes back, and the driver can show those.
        data = text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:
        data = text.encode("utf-8", "replace")
    return data, len(data)


def decode(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


def alignment(align: Alignment) -> int:
    if align not in ALIGNMENTS:
        raise BadValueError(f"align is 'left', 'center' or 'right', not {align!r}")
    return ALIGNMENTS[align]


def integer(number: int) -> int:
    """ctypes would drop the bits that an int of C lacks."""
    if abs(operator.index(number)) >= 1 << 31:
        raise BadValueError(f"{number} is out of range")
    return operator.index(number)


def as_text(text: object) -> str:
    if isinstance(text, (list, tuple)) and all(isinstance(line, str) for line in text):
        return "\n".join(line.removesuffix("\n") for line in text)
    return decode(text) if isinstance(text, bytes) else str(text)


def read_buffer(function: Callable[..., int], *arguments: object) -> bytes:
    """Calls a function that fills a buffer, with a larger one if it asks for that."""
    length = 1023
    while True:
        buffer = ctypes.create_string_buffer(length + 1)
        length = function(*arguments, buffer, len(buffer))
        if length < 0:
            raise PanelError(os.strerror(-length))
        if length < len(buffer):
            return buffer.raw[:length]


def read_lines(function: Callable[..., int], *arguments: object) -> list[str]:
    return decode(read_buffer(function, *arguments)).split("\n")[:-1]


def exception(code: int, words: str, bus_code: int) -> PanelError:
    if code == errno.ENODEV:
        return NoPanelError(errno.ENOENT, words)
    if code in (errno.EACCES, errno.EROFS):
        return AccessError(code, words)
    if code in (errno.EINVAL, errno.ERANGE):
        return BadValueError(words)
    if code == errno.EOPNOTSUPP:
        return UnsupportedError(words)
    return BusError(bus_code, words) if code == errno.EIO else PanelError(words)


class Handle:
    """A struct s6a00xx_lcd, which one thread at a time may use."""

    _all: weakref.WeakSet[Handle] = weakref.WeakSet()

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.pointer = c_void_p()
        # What has to be freed before the handle, such as a marquee that another thread runs.
        self.dependents: list[Callable[[], object]] = []
        self._functions = library()
        self._all.add(self)
        # A program's own exit handlers may still draw.
        weakref.finalize(self, self._functions["lcd_close"], self.pointer).atexit = False

    def open(self, name: str | None) -> None:
        encoded = None if name is None else encode(name)[0]
        self._check(self._functions["lcd_open"](encoded, byref(self.pointer)))

    def close(self) -> None:
        with self.lock:
            while self.dependents:
                self.dependents.pop()()
            self._functions["lcd_close"](self.pointer)
            self.pointer.value = None

    def call(self, name: str, *arguments: object, on: c_void_p | None = None) -> int:
        """Calls a function on this handle, or `on` one of its marquees."""
        with self.lock:
            if not self.pointer:
                raise NoPanelError(errno.ENOENT, "this Panel has been closed")
            return self._check(self._functions[name](on or self.pointer, *arguments) or 0)

    def try_out(self, call: Call) -> None:
        """Draws and drops the result, so that a frame's error comes from the line that made it."""
        with self.lock:
            self.call("lcd_begin")
            try:
                self._check(self._functions[call[0]](self.pointer, *call[1:]))
            finally:
                self._functions["lcd_cancel"](self.pointer)

    def send_frame(self, calls: Iterable[Call]) -> None:
        bus_error = None
        with self.lock:
            self.call("lcd_begin")
            try:
                for call in calls:
                    try:
                        self.call(*call)
                    except BusError as error:
                        # The driver has kept this value, so let it have the others too.
                        bus_error = error
                self.call("lcd_commit", 0)
            finally:
                self._functions["lcd_cancel"](self.pointer)
        if bus_error:
            raise bus_error

    def _check(self, result: int) -> int:
        if result < 0:
            bus_code = ctypes.get_errno()
            words = self._functions["lcd_error"](self.pointer).decode(errors="replace")
            raise exception(-result, words, bus_code)
        return result

    @classmethod
    def _renew_after_fork(cls) -> None:
        """A thread that held a lock does not exist in the child."""
        for handle in cls._all:
            handle.lock = threading.RLock()
            if handle.pointer:
                handle.call("lcd_cancel")


os.register_at_fork(after_in_child=Handle._renew_after_fork)
