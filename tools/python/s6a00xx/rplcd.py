# SPDX-License-Identifier: GPL-2.0
"""RPLCD's CharLCD, on the s6a00xx driver. A program changes only its import.

RPLCD lets a program see how an HD44780 stores and shifts its text. That is
modelled here, so it is the same on every chip, and the driver gets whole rows.
"""

from __future__ import annotations

import operator
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, NoReturn

from ._errors import BadValueError, UnsupportedError
from ._glass import Glass, Row
from ._knobs import Cursor
from ._rplcd_arguments import read_arguments

__all__ = ["CharLCD", "cleared", "cursor"]

# An HD44780 has one line of 80 cells, or two of 40. Rows 2 and 3 continue rows 0 and 1.
RAM_CELLS = 80
MOST_ROWS = 4

# In the driver's text, this character and the 255 after it are the ROM's codes.
FIRST_ROM_CODE = 0x10FE00

LINE_BREAKS = re.compile(r"(\r\n|\n\r|\r|\n)")
OTHER_CONTROLS = re.compile(r"[\x08-\x1f\x7f-\x9f]")


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def one_of(name: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise BadValueError(f"{name} is {' or '.join(map(repr, choices))}, not {value!r}")
    return value


class CharLCD:
    """Takes the arguments of RPLCD.i2c.CharLCD or of RPLCD.gpio.CharLCD.

    An address picks the panel, and so does panel=NUMBER. Wiring is ignored.
    cols and rows must be those of the glass, or be left out.
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        options = read_arguments(*args, **kwargs)
        self._glass = Glass.of(options.panel)
        self.panel = self._glass.panel
        self.lcd = LCDConfig(self.panel.rows, self.panel.columns, options.dotsize)
        self.auto_linebreaks = options.auto_linebreaks

        self._line_cells = RAM_CELLS if self.lcd.rows == 1 else RAM_CELLS // 2
        self._row = self._column = 0
        self._just_wrapped = False
        self._text_align_mode = "left"
        self._write_shift_mode = "cursor"
        self._cursor_mode = "hide"
        self._display_enabled = True
        self._shown_cursor: Cursor | None = None

        # RPLCD's default charmap sends these two as DF and FF, where the commonest
        # ROM has a degree sign and a block. Many programs write them to get those.
        has_a00 = self.panel.has("character_rom") and self.panel.character_rom == "hd44780-a00"
        self._idioms = ("ß", "ÿ") if has_a00 and options.charmap == "A02" else ()

        self.panel.cursor = None
        self.clear()
        if self.panel.has("backlight"):
            self.backlight_enabled = options.backlight_enabled

    def close(self, clear: bool = False) -> None:
        """Returns once the glass is as the program has left it."""
        with self._glass.lock:
            if clear:
                self.clear()
            self._glass.settle()

    # The model

    def _address(self, row: int, column: int) -> int:
        return (row % 2 * (RAM_CELLS // 2) + row // 2 * self.lcd.cols + column) % RAM_CELLS

    def _window(self, row: int) -> tuple[int, int]:
        """Where the line that a row shows starts in RAM, and the first cell of it that shows."""
        line, first = divmod(self._address(row, 0), self._line_cells)
        return line * self._line_cells, (first + self._glass.shift) % self._line_cells

    def _visible(self, row: int) -> Row:
        if not self._display_enabled:
            return [" "] * self.lcd.cols
        start, first = self._window(row)
        return (self._glass.ram[start:start + self._line_cells] * 2)[first:first + self.lcd.cols]

    def _on_glass(self, address: int) -> tuple[int, int] | None:
        for row in range(self.lcd.rows):
            start, first = self._window(row)
            column = (address - start - first) % self._line_cells
            if 0 <= address - start < self._line_cells and column < self.lcd.cols:
                return row, column
        return None

    def _show(self, rows: Iterable[int]) -> None:
        self._glass.draw({row: self._visible(row) for row in rows})
        self._show_cursor()

    def _show_all(self) -> None:
        self._show(range(self.lcd.rows))

    def _show_cursor(self) -> None:
        wanted = None
        if self._display_enabled and self._cursor_mode != "hide":
            place = self._on_glass(self._address(self._row, self._column))
            if place:
                wanted = Cursor(*place, "blink" if self._cursor_mode == "blink" else "line")
        if wanted != self._shown_cursor:
            self._shown_cursor = wanted
            with self._glass.using_bus():
                self.panel.cursor = wanted

    def _carriage_return(self) -> None:
        self._column = 0 if self._text_align_mode == "left" else self.lcd.cols - 1

    def _line_feed(self) -> None:
        self._row = self._row + 1 if self._row + 1 < self.lcd.rows else 0

    def _follows_a_letter(self, step: int) -> bool:
        column = self._column - step
        if column == (-1 if step == 1 else self.lcd.cols):
            return False
        return (self._glass.ram[self._address(self._row, column)] or "").isalpha()

    def _put(self, cells: Iterable[str], written: set[int]) -> None:
        step = 1 if self._text_align_mode == "left" else -1
        for cell in cells:
            address = self._address(self._row, self._column)
            # After a letter, ß is meant as itself. It never starts a word.
            if cell in self._idioms and not (cell == "ß" and self._follows_a_letter(step)):
                cell = chr(FIRST_ROM_CODE + ord(cell))
            self._glass.ram[address] = cell
            written.add(address)

            if self._write_shift_mode == "display":
                self._glass.shift += step
            self._column += step
            self._just_wrapped = self.auto_linebreaks and not 0 <= self._column < self.lcd.cols
            if self._just_wrapped:
                self._carriage_return()
                self._line_feed()

    def _show_written(self, written: set[int]) -> None:
        """Leaves the other rows alone, since another program may be using them."""
        if self._glass.shift or self._write_shift_mode == "display":
            self._show_all()
        else:
            starts = (self._address(row, 0) for row in range(self.lcd.rows))
            self._show(row for row, start in enumerate(starts)
                       if not written.isdisjoint(range(start, start + self.lcd.cols)))

    def _cells(self, text: str) -> list[str]:
        cells = self.panel.cells(OTHER_CONTROLS.sub(" ", text))
        # A voiced kana is two cells. Each gets its own part, to be overwritten by itself.
        while "" in cells:
            second = cells.index("")
            parts = unicodedata.normalize("NFD", cells[second - 1])
            cells[second - 1:second + 1] = parts[0], parts[1:] or " "
        return cells

    # Writing

    def write_string(self, value: Iterable[str]) -> None:
        """Writes text at the cursor. LF moves down a row, and CR to the row's start."""
        with self._glass.lock:
            written: set[int] = set()
            for part in LINE_BREAKS.split("".join(value)):
                if not part.startswith(("\r", "\n")):
                    self._put(self._cells(part), written)
                # After an automatic line break, CR LF would only leave a row empty.
                elif len(part) == 1 or not self._just_wrapped:
                    if "\r" in part:
                        self._carriage_return()
                    if "\n" in part:
                        self._line_feed()
            self._show_written(written)

    def write(self, value: int) -> None:
        """Writes one of the ROM's codes, or a custom character, at the cursor."""
        if operator.index(value) not in range(256):
            raise BadValueError(f"write() takes a code from 0 to 255, not {value}; "
                                "use write_string() for text")
        with self._glass.lock:
            written: set[int] = set()
            self._put([chr(FIRST_ROM_CODE + value)], written)
            self._show_written(written)

    def cr(self) -> None:
        """Moves to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Moves down a row."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Moves to the start of the next row."""
        self.write_string("\r\n")

    def command(self, value: int) -> NoReturn:
        """Always refuses."""
        raise UnsupportedError("raw instructions would put the chip out of step with the driver; "
                               "use CharLCD's other methods, or the knobs of its .panel")

    def clear(self) -> None:
        """Blanks the screen and goes home. Text that is written again at once never blinks."""
        with self._glass.lock:
            self._glass.ram = [None] * RAM_CELLS
            self._row = self._column = self._glass.shift = 0
            self._glass.clear()
            self._show_cursor()

    def home(self) -> None:
        """Moves the cursor to the first cell, and undoes any shift."""
        with self._glass.lock:
            self._row = self._column = 0
            self.shift_display(self._glass.shift)

    def shift_display(self, amount: int) -> None:
        """Moves the picture that many cells to the right, or to the left if negative."""
        with self._glass.lock:
            self._glass.shift -= operator.index(amount)
            self._show(range(self.lcd.rows) if amount else ())

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Defines character 0 to 7 by eight rows of five dots."""
        # This is the exception that RPLCD documents.
        if location not in range(8) or len(bitmap) != 8:
            raise AssertionError("a custom character has a location from 0 to 7, and 8 rows")
        with self._glass.using_bus():
            self.panel.define_glyph(location, [row & 0x1f for row in bitmap])

    # Properties

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """(row, column). Without auto_linebreaks, it may be beyond the glass."""
        return self._row, self._column

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        try:
            row, column = map(operator.index, value)
        except (TypeError, ValueError):
            raise BadValueError(f"cursor_pos is (row, column), not {value!r}") from None

        rows, cols = self.lcd[:2] if self.auto_linebreaks else (MOST_ROWS, RAM_CELLS)
        if not (0 <= row < rows and 0 <= column < cols):
            raise BadValueError(f"cursor_pos takes rows 0 to {rows - 1} and columns 0 to "
                                f"{cols - 1}, not {value!r}")
        with self._glass.lock:
            self._row, self._column = row, column
            self._show_cursor()

    @property
    def cursor_mode(self) -> str:
        """'hide', 'line' or 'blink'."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        with self._glass.lock:
            self._cursor_mode = one_of("cursor_mode", value, "hide", "line", "blink")
            self._show_cursor()

    @property
    def text_align_mode(self) -> str:
        """'left', or 'right' for text that runs from right to left."""
        return self._text_align_mode

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._text_align_mode = one_of("text_align_mode", value, "left", "right")

    @property
    def write_shift_mode(self) -> str:
        """What moves as text is written: the 'cursor' or the 'display'."""
        return self._write_shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._write_shift_mode = one_of("write_shift_mode", value, "cursor", "display")

    @property
    def display_enabled(self) -> bool:
        """False hides the text, and keeps it."""
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        with self._glass.lock:
            self._display_enabled = bool(value)
            self._show_all()
            if not value:
                self._glass.settle()

    @property
    def backlight_enabled(self) -> bool:
        """The backlight's switch. As in RPLCD, it is a ValueError if there is none."""
        self._require_backlight()
        return self.panel.backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._require_backlight()
        with self._glass.using_bus():
            self.panel.backlight = bool(value)

    def _require_backlight(self) -> None:
        if self.panel.has("chip") and not self.panel.has("backlight"):
            raise BadValueError(f"lcd{self.panel.number} has no switch for its backlight; "
                                "if one is wired to a GPIO, give the overlay pin_bl")


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Moves the cursor before the block, as older RPLCD programs do."""
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clears the screen before the block, as older RPLCD programs do."""
    lcd.clear()
    yield
