# SPDX-License-Identifier: GPL-2.0
"""Panel's layers, widgets and keys. The library draws, and this module sleeps."""

from __future__ import annotations

import itertools
import math
import select
import time
from collections.abc import Iterable, Iterator
from ctypes import byref, c_char_p, c_double, c_int, c_uint, c_void_p
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from ._errors import BadValueError
from ._library import (BY_LINES, PROTOTYPES, TAKE_TURNS, TEXT, Alignment, Call, Handle, alignment,
                       as_text, encode, integer)

PROTOTYPES.update({
    "lcd_layer": (c_int, c_void_p, c_int, c_int, c_int, c_uint, c_void_p),
    "lcd_notify": (c_int, c_void_p, c_int, c_int, *TEXT, c_uint, c_void_p),
    "lcd_bar": (c_int, c_void_p, c_int, c_char_p, c_double, c_double),
    "lcd_big": (c_int, c_void_p, c_int, c_int, *TEXT, c_uint),
    "lcd_page": (c_int, c_void_p, c_int, *TEXT, c_uint, c_int),
    "lcd_keys_fd": (c_int, c_void_p),
    "lcd_read_key": (c_int, c_void_p, c_int, c_void_p),
    "lcd_key_is_down": (c_int, c_void_p, c_char_p),
    "marquee_new": (c_int, c_void_p, c_int, c_uint, c_void_p),
    "marquee_set_text": (c_int, c_void_p, *TEXT),
    "marquee_step": (c_int, c_void_p, c_void_p),
    "marquee_free": (None, c_void_p),
})

Self = TypeVar("Self", bound="Widgets")


def positive(name: str, number: float) -> float:
    if not 0 < number < math.inf:
        raise BadValueError(f"{name} takes a number above 0, not {number!r}")
    return number


def passes(repeat: int | None) -> Iterable[int]:
    return itertools.count() if repeat is None else range(integer(repeat))


class Widgets:
    __slots__ = ()

    if TYPE_CHECKING:
        # Panel has these.
        _handle: Handle

        def _adopt(self, handle: Handle) -> None: ...

        def _row(self, row: int | None) -> int: ...

        def _change(self, *calls: Call) -> None: ...

    def layer(self: Self, *, priority: int = 10, rows: int | Iterable[int] | None = None,
              take_turns: bool = False) -> Self:
        """A Panel of its own over these `rows`: one, or a run such as ``range(2)``, or all.

        It covers them from its first change until it is closed, or its program ends. Each
        row shows its layer of the highest `priority`, 1 to 100, and among equals the newest.
        Those of one priority that `take_turns` show one after another, for turn_ms each.
        """
        first = count = 0
        if rows is not None:
            numbers = sorted(map(self._row, rows if isinstance(rows, Iterable) else [rows]))
            if not numbers or numbers != list(range(numbers[0], numbers[-1] + 1)):
                raise BadValueError(f"rows takes a row, or a run such as range(2), not {rows!r}")
            first, count = numbers[0], len(numbers)

        handle = Handle()
        self._handle.call("lcd_layer", integer(priority), first, count,
                          TAKE_TURNS * bool(take_turns), byref(handle.pointer))
        layer = object.__new__(type(self))
        layer._adopt(handle)
        return layer

    def close(self) -> None:
        """Ends a layer, as leaving its ``with`` block does. A whole panel keeps its text."""
        self._handle.close()

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def notify(self, text: object, *, seconds: float = 5, priority: int = 50,
               row: int | None = None, align: Alignment = "left") -> None:
        """Covers the glass with a text, wrapped and cut, and returns once it has gone again.

        With `row`, it covers only the rows that the text needs from there.
        """
        positive("seconds", seconds)
        notice = Handle()
        try:
            self._handle.call("lcd_notify", integer(priority), self._row(row),
                              *encode(as_text(text)), alignment(align), byref(notice.pointer))
            time.sleep(seconds)
        finally:
            notice.close()

    def bar(self, value: float, full: float = 100, *, row: int = 0, label: str = "") -> None:
        """Fills a row with `label` and a bar of `value` / `full`, to the dot."""
        self._change(("lcd_bar", self._row(row), encode(label)[0] or None, float(value),
                      float(full)))

    def big(self, text: object, *, row: int | None = None, height: int | None = None,
            align: Alignment = "center") -> None:
        """Shows digits, ":", "." and "-" over 2 to 4 rows, and other signs at normal size.

        Without `height`, they go down to the last row. With `row`, other rows stay.
        """
        self._change(("lcd_big", self._row(row), integer(height or 0), *encode(as_text(text)),
                      alignment(align)))

    def page(self, text: object, *, seconds: float = 3, repeat: int | None = 1,
             row: int | None = None, align: Alignment = "left") -> None:
        """Wraps a text, and shows it a page at a time, from `row` down. The last page stays.

        A form feed starts a page. It returns after `repeat` passes, or with None never.
        """
        positive("seconds", seconds)
        arguments = self._row(row), *encode(as_text(text)), alignment(align)
        for _ in passes(repeat):
            for number in itertools.count():
                another_follows = self._handle.call("lcd_page", *arguments, number)
                time.sleep(seconds)
                if not another_follows:
                    break

    def marquee(self, text: object, *, row: int = 0, speed: float = 4, repeat: int | None = 1,
                by_lines: bool = False) -> None:
        """Scrolls a text through a row at `speed` cells a second, by dots where the chip can.

        With `by_lines`, each line has its own row, and moves only if it is too long. It
        returns after `repeat` passes, or with None never; but at once if no line moves.
        """
        positive("speed", speed)
        handle, marquee, cells = self._handle, c_void_p(), c_double()
        free = partial(handle.call, "marquee_free", on=marquee)
        with handle.lock:
            handle.call("marquee_new", self._row(row), BY_LINES * bool(by_lines), byref(marquee))
            handle.dependents.append(free)
        try:
            handle.call("marquee_set_text", *encode(as_text(text)), on=marquee)
            for _ in passes(repeat):
                is_last = 0
                while not is_last:
                    start = time.monotonic()
                    is_last = handle.call("marquee_step", byref(cells), on=marquee)
                    if not cells.value:
                        return
                    time.sleep(max(start + cells.value / speed - time.monotonic(), 0))
        finally:
            with handle.lock:
                if free in handle.dependents:
                    handle.dependents.remove(free)
                    free()

    def keys(self, timeout: float | None = None) -> Iterator[str]:
        """Yields each key as it is pressed or repeats, until none comes for `timeout` seconds.

        They are "up", "down", "left", "right", "select", "back", and "1" to "9". From the
        first call on, the Panel keeps the keys that have not been read yet.
        """
        poller = select.poll()
        poller.register(self._handle.call("lcd_keys_fd"), select.POLLIN)

        def wait_for_key() -> str:
            end = None if timeout is None else time.monotonic() + timeout
            key = c_char_p()
            # The wait is here, so that other threads can draw meanwhile.
            while not self._handle.call("lcd_read_key", 0, byref(key)):
                if not poller.poll(None if end is None else max(end - time.monotonic(), 0) * 1000):
                    return ""
            return (key.value or b"").decode()

        return iter(wait_for_key, "")

    def press(self, key: str) -> None:
        """Taps a key of a virtual panel, for a test."""
        self._handle.call("lcd_set", b"press", *encode(key))
