# SPDX-License-Identifier: GPL-2.0
"""Panel: the text, glyphs, light and knobs of one display."""

from __future__ import annotations

import ctypes
import itertools
import operator
import re
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from ._errors import BadValueError
from ._knobs import Knobs
from ._library import (ANY_DOT, CUT, SCREEN, WRAP, Alignment, Call, Handle, alignment, as_text,
                       encode, integer, library, read_buffer, read_lines)
from ._widgets import Widgets

GLYPH_ROWS = 8

# No glass reaches beyond this much of a line, or beyond this many lines.
START_OF_A_LINE = re.compile(r"^(.{0,16384}).*", re.MULTILINE)
FIRST_LINES = 16


@contextmanager
def layout_flags(align: Alignment, wrap: bool, cut: bool) -> Iterator[int]:
    """Yields the library's flags, and adds a hint in Python's terms to "does not fit"."""
    flags = alignment(align) | WRAP * bool(wrap) | CUT * bool(cut)
    try:
        yield flags
    except BadValueError as error:
        cure = " (wrap=True, cut=True)" if "does not fit" in str(error) else ""
        raise BadValueError(f"{error}{cure}") from None


class Frame(threading.local):
    """The calls that one thread has made within Panel.frame(); None outside it."""

    calls: list[Call] | None = None


class Panel(Knobs, Widgets):
    """A character display, or a layer of one.

    `number` is the N of lcdN, a label, "virtual" or "virtual:MODULE". Without it, the
    panel is $S6A00XX_PANEL, or else the one that has /dev/lcd, or else the first.

    ``panel[ROW]`` reads or replaces a row, which may go on into the hidden cells. Each
    change returns once the glass has it. Threads may share a Panel.
    """

    # With these, a misspelt knob is an error and not a new attribute.
    __slots__ = ("number", "_handle", "_frame", "__weakref__")

    def __init__(self, number: int | str | None = None) -> None:
        if number is not None and not isinstance(number, str):
            number = f"lcd{operator.index(number)}"
        handle = Handle()
        handle.open(number)
        self._adopt(handle)

    def _adopt(self, handle: Handle) -> None:
        self._handle = handle
        self._frame = Frame()
        self.number = handle.call("lcd_number", b"number")

    @classmethod
    def all(cls) -> list[Panel]:
        """Every panel, by number."""
        return [cls(name) for name in read_lines(library()["list"])]

    def __repr__(self) -> str:
        return f"Panel({self.number})"

    def has(self, name: str) -> bool:
        """Whether this chip and its wiring have that knob, or "keys"."""
        return self._handle.call("lcd_has", encode(name)[0]) > 0

    # Frames

    @contextmanager
    def frame(self) -> Iterator[Panel]:
        """Holds back this thread's changes, and sends them as the block ends.

        Knobs go first, and then rows, glyphs and the cursor in one step. An exception
        in the block drops them all. Reading gives the panel as it still is.
        """
        outer = self._frame.calls
        calls = self._frame.calls = list(outer or ())
        try:
            yield self
        finally:
            self._frame.calls = outer
        if outer is None:
            self._change(*calls)
        else:
            outer[:] = calls

    def _change(self, *calls: Call) -> None:
        """Makes the calls as one frame, or within frame() adds them to that."""
        if self._frame.calls is not None:
            for call in calls:
                if call[0] != "lcd_set":
                    self._handle.try_out(call)
            self._frame.calls += calls
        elif len(calls) == 1:
            self._handle.call(*calls[0])
        elif calls:
            self._handle.send_frame(calls)

    def _read(self, name: str) -> bytes:
        return read_buffer(self._handle.call, "lcd_get", name.encode())

    def _write(self, name: str, value: bytes) -> None:
        self._change(("lcd_set", name.encode(), value, len(value)))

    # Text

    @property
    def text(self) -> str:
        """This picture, a full line for each row. Setting it is the same as print()."""
        return self._read("text").decode()[:-1]

    @text.setter
    def text(self, text: str | Sequence[str]) -> None:
        self.print(text)

    def _row(self, row: int | None) -> int:
        """Counts a negative row from the end. Some chips have lines below the glass."""
        if row is None:
            return SCREEN
        row, rows = operator.index(row), len(self)
        if row < -rows or row >= rows and row >= self._handle.call("lcd_number", b"lines"):
            raise IndexError(f"there is no row {row}; this panel has 0 to {rows - 1}")
        return row + rows if row < 0 else row

    def __len__(self) -> int:
        return self._handle.call("lcd_number", b"rows")

    def __iter__(self) -> Iterator[str]:
        return iter(self.text.split("\n"))

    def __getitem__(self, row: int) -> str:
        return list(self)[self._row(operator.index(row))]

    def __setitem__(self, row: int, line: str) -> None:
        if not isinstance(line, str):
            raise BadValueError(f"a row takes a string, not {line!r}; use str() or print()")
        self._change(("lcd_set_row", self._row(operator.index(row)), *encode(line)))

    def cells(self, line: str) -> list[str]:
        """What each cell would hold. Any N of these, joined, take N cells."""
        return read_lines(library()["cells"], *encode(line))

    def lay_out(self, text: str, *, wrap: bool = False, align: Alignment = "left",
                cut: bool = False) -> list[str]:
        """The rows that print() would make of the text, however many there are."""
        with layout_flags(align, wrap, cut) as flags:
            return read_lines(self._handle.call, "lcd_lay_out", *encode(as_text(text)), flags)

    def print(self, text: object, *, row: int | None = None, wrap: bool = False,
              align: Alignment = "left", cut: bool = False) -> None:
        """Replaces the screen, or with `row` only the rows that the text needs from there.

        A list of strings gives a line each. `wrap` breaks lines between words, and `align` is
        "left", "center" or "right". Text that does not fit is an error, unless `cut`.
        """
        text = as_text(text)
        if cut and len(text) > 1 << 20:
            # Avoid encoding a huge text, most of which cannot show.
            starts = itertools.islice(START_OF_A_LINE.finditer(text), FIRST_LINES)
            text = "\n".join(start[1] for start in starts)
        with layout_flags(align, wrap, cut) as flags:
            self._change(("lcd_print", self._row(row), *encode(text), flags))

    def clear(self) -> None:
        """Blanks every row."""
        self.print("")

    def define_glyph(self, slot: int, dots: Iterable[int] | Iterable[str] | str) -> str:
        """Gives a slot its dots, and returns the character that shows them.

        There are up to eight rows, top first: numbers, or strings such as ".#.#.".
        """
        try:
            rows: Iterable[int | str] = dots.split() if isinstance(dots, str) else dots
            glyph = bytes(map(self._glyph_row, rows)).ljust(GLYPH_ROWS, b"\0")
        except (TypeError, ValueError):
            glyph = b""
        if len(glyph) != GLYPH_ROWS:
            raise BadValueError("a glyph has up to 8 rows, each a byte or up to 5 dots such as "
                                f"'.#.#.'; {dots!r} is not that")
        self._change(("lcd_set_glyph", integer(slot), glyph))
        return chr(slot)

    def _glyph_row(self, row: int | str) -> int:
        if not isinstance(row, str):
            return row
        dots = ctypes.create_string_buffer(GLYPH_ROWS)
        self._handle.call("lcd_parse_glyph", *encode(row or "."), ANY_DOT, dots)
        return dots.raw[0]

    # Commands

    def flush(self) -> None:
        """Waits until the glass has all that was written, also to /dev/lcd."""
        self._write("flush", b"1")

    def refresh(self) -> None:
        """Sends every register and all text to the chip again."""
        self._write("refresh", b"1")

    def reset(self) -> None:
        """Clears the text and glyphs, and puts every knob back as the board starts."""
        if self._frame.calls:
            self._frame.calls.clear()
        self._write("reset", b"1")

    @property
    def oled(self) -> bool:
        """Whether the dots themselves give the light."""
        return self.has("oled")
