# SPDX-License-Identifier: GPL-2.0
"""Keeps the clear() of CharLCD and the adapters from flickering.

Programs clear the screen and then write much the same again, over several
calls. So a clear leaves the old cells up for a moment. New text goes out at
once, on top of them, and a timer blanks those that are left over.
"""

from __future__ import annotations

import atexit
import os
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Optional

from ._errors import PanelError
from ._library import encode
from ._panel import Panel

# How long old cells stay after a clear. Time on the bus extends the first, up to the second.
GRACE_SECONDS = 0.05
LONGEST_GRACE_SECONDS = 0.5

# None is a cell that nothing has been written to since the last clear.
Row = list[Optional[str]]


class Glass:
    """What this process shows on one panel. Its users hold the lock of the panel's handle."""

    _shared: dict[tuple[object, ...], Glass] = {}
    _clears_at_once = False

    def __init__(self, panel: Panel, rows: int, columns: int) -> None:
        self.panel = panel
        # An HD44780's text and display shift, which each Chip on the panel edits.
        self.ram: Row = []
        self.shift = 0
        self._blank: Row = [None] * columns
        self._rows = [self._blank] * rows
        self._old_rows = [self._blank] * rows
        self._deadline = self._hard_deadline = 0.0
        self._timer: threading.Thread | None = None

    @classmethod
    def of(cls, panel: Panel) -> Glass:
        """All Chips on an open panel or layer share a Glass, so none blanks another's text."""
        size = panel.rows, panel.columns
        key = panel._read("name"), panel._read("layer"), *size
        if key not in cls._shared or not cls._shared[key].panel._handle.pointer:
            cls._shared[key] = cls(panel, *size)
        return cls._shared[key]

    def draw(self, rows: dict[int, Row]) -> None:
        for number, row in rows.items():
            self._rows[number] = row

        with self.deadline_paused():
            self._send(rows)

    @contextmanager
    def deadline_paused(self) -> Iterator[None]:
        """Takes the lock. Old cells stay for as much longer as the block takes."""
        with self.panel._handle.lock:
            start = time.monotonic()
            try:
                yield
            finally:
                self._deadline = min(self._deadline + time.monotonic() - start,
                                     self._hard_deadline)

    def clear(self) -> None:
        blank = [self._blank] * len(self._rows)
        # Nothing was drawn since the last clear: keep its old cells and its deadline.
        if self._rows == blank and self._old_rows != blank and self._start_timer():
            return

        # Blank at once the rows that we did not write, which may hold another program's text.
        stale = {n for n, row in enumerate(self._rows) if not any(row)} | set(self._left_over())
        self._old_rows, self._rows = self._rows, blank
        self._deadline = time.monotonic() + GRACE_SECONDS
        self._hard_deadline = time.monotonic() + LONGEST_GRACE_SECONDS
        if self._left_over() and not self._start_timer():
            stale.update(self._left_over())
            self._old_rows = blank
        self.draw(dict.fromkeys(stale, self._blank))

    def settle(self) -> None:
        """Blanks what is left over from before the last clear."""
        left_over = self._left_over()
        self._old_rows = [self._blank] * len(self._rows)
        self._send(left_over)

    def _left_over(self) -> list[int]:
        return [number for number, rows in enumerate(zip(self._rows, self._old_rows))
                if any(old and not new for new, old in zip(*rows))]

    def _send(self, numbers: Iterable[int]) -> None:
        calls = []
        for number in numbers:
            cells = zip(self._rows[number], self._old_rows[number])
            text = "".join([new or old or " " for new, old in cells])
            calls.append(("lcd_set_row", number, *encode(text)))
        self.panel._change(*calls)

    def _start_timer(self) -> bool:
        """Returns False if no thread can run any more, as when Python is exiting."""
        if Glass._clears_at_once:
            return False
        # The child of a fork has the object, but not the thread.
        if self._timer and self._timer.is_alive():
            return True

        # An exiting Python waits for a thread that is no daemon, even in a multiprocessing child,
        # which skips atexit. From then on use daemons, or a loop of clears would hold the exit up.
        daemon = not threading.main_thread().is_alive()
        self._timer = threading.Thread(target=self._settle_in_time, args=[daemon], daemon=daemon)
        try:
            self._timer.start()
        except RuntimeError:
            return False
        return True

    def _settle_in_time(self, daemon: bool) -> None:
        while True:
            time.sleep(max(self._deadline - time.monotonic(), 0))
            with self.panel._handle.lock:
                is_awaited = not daemon and not threading.main_thread().is_alive()
                if is_awaited or time.monotonic() >= self._deadline:
                    self._timer = None
                    self._settle_quietly()
                    return

    def _settle_quietly(self) -> None:
        # There is no caller to tell. After a bus error the driver sends the rows itself.
        with self.panel._handle.lock, suppress(PanelError):
            self.settle()

    @classmethod
    def _settle_all(cls) -> None:
        for glass in list(cls._shared.values()):
            glass._settle_quietly()


atexit.register(Glass._settle_all)
atexit.register(setattr, Glass, "_clears_at_once", True)
# The child has no timer. It settles too, in case another thread cleared just before the fork.
os.register_at_fork(before=Glass._settle_all, after_in_child=Glass._settle_all)
