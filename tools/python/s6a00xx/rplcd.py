# SPDX-License-Identifier: GPL-2.0
"""RPLCD's CharLCD, on the s6a00xx driver. A program changes only its import."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, NoReturn

from ._chip import A00_SIGNS, FIRST_ROM_CODE, RAM_CELLS, Chip
from ._errors import BadValueError, UnsupportedError
from ._wiring import Choice, find_panel

__all__ = ["CharLCD", "cleared", "cursor"]

MOST_ROWS = 4
LINE_BREAKS = re.compile(r"(\r\n|\n\r|\r|\n)")
OTHER_CONTROLS = re.compile(r"[\x08-\x1f\x7f-\x9f]")

# The arguments of RPLCD's two constructors, in their order.
I2C_NAMES = ("i2c_expander", "address", "expander_params", "port", "cols", "rows", "dotsize",
             "charmap", "auto_linebreaks", "backlight_enabled")
GPIO_NAMES = ("numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
              "backlight_mode", "backlight_enabled", "cols", "rows", "dotsize", "charmap",
              "auto_linebreaks", "compat_mode")


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def check_choice(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise BadValueError(f"{name} is {' or '.join(map(repr, choices))}, not {value!r}")


class CharLCD:
    """Takes the arguments of RPLCD.i2c.CharLCD or of RPLCD.gpio.CharLCD.

    An address picks the panel, and so does `panel`: a number, a label or a Panel. Wiring is
    ignored. `cols` and `rows` default to the glass's size, and what is beyond it is hidden.
    """

    # The names with two underscores leave all others to the programs that subclass this.
    def __init__(self, *args: Any, panel: Choice = None, **kwargs: Any) -> None:
        is_i2c = kwargs.keys() & I2C_NAMES[:4] or args and isinstance(args[0], str)
        names = I2C_NAMES if is_i2c else GPIO_NAMES
        if extra := [*args[len(names):], *(kwargs.keys() - names)]:
            raise TypeError(f"CharLCD() got an unexpected argument {extra[0]!r}")
        self.__start(panel, **dict(zip(names, args)), **kwargs)

    def __start(self, panel: Choice, address: int | None = None, port: int = 1,
                pin_e: int | None = None, cols: int | None = None, rows: int | None = None,
                dotsize: int = 8, charmap: str = "A02", auto_linebreaks: bool = True,
                backlight_enabled: bool = True, **wiring: object) -> None:
        check_choice("charmap", charmap, "A00", "A02", "ST0B")
        check_choice("dotsize", dotsize, 8, 10)
        if cols not in (None, *range(1, 81)) or rows not in (None, 1, 2, 3, 4):
            raise BadValueError(f"cols is 1 to 80 and rows 1 to 4, not {cols!r} and {rows!r}")

        found = find_panel(panel, address, port, on_gpios=pin_e is not None)
        self.__chip = chip = Chip(found, cols)
        self.panel = chip.panel
        self.lcd = LCDConfig(rows or chip.rows, cols or chip.columns, dotsize)
        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self._cursor_pos = (0, 0)

        # Many programs write the codes of the commonest ROM's degree sign and block as text.
        # RPLCD's default charmap lets those through.
        means_a00 = charmap == "A00" or (charmap == "A02" and chip.rom() == "hd44780-a00")
        self.__signs = A00_SIGNS if means_a00 else {}

        self.clear()
        if chip.panel.has("backlight"):
            self.backlight_enabled = backlight_enabled

    def close(self, clear: bool = False) -> None:
        """Returns once the glass is as the program has left it."""
        with self.__chip.lock:
            if clear:
                self.clear()
            self.__chip.glass.settle()

    def __move(self, row: int, column: int) -> None:
        self._cursor_pos = row, column
        self.__chip.address = self.__chip.address_of(row, column)

    def __break_line(self, controls: str) -> None:
        row, column = self._cursor_pos
        if "\r" in controls:
            column = 0 if self.__chip.step == 1 else self.lcd.cols - 1
        if "\n" in controls:
            row = row + 1 if row + 1 < self.lcd.rows else 0
        self.__move(row, column)

    def __sign_for(self, cell: str) -> str:
        """ß has the code of the ROM's degree sign. After a letter, it really means ß."""
        chip, (row, column) = self.__chip, self._cursor_pos
        if cell == "ß" and column != (0 if chip.step == 1 else self.lcd.cols - 1):
            if (chip.glass.ram[chip.address_of(row, column - chip.step)] or "").isalpha():
                return cell
        return self.__signs.get(cell, cell)

    def __put(self, cells: list[str]) -> None:
        step, cols, done = self.__chip.step, self.lcd.cols, 0
        has_no_sign = self.__signs.keys().isdisjoint(cells)
        while done < len(cells):
            row, column = self._cursor_pos
            room = max(cols - column if step == 1 else column + 1, 1)
            run = cells[done:done + room] if has_no_sign else [self.__sign_for(cells[done])]
            self.__chip.put(run)
            done += len(run)
            self._cursor_pos = row, (column := column + step * len(run))
            self.recent_auto_linebreak = self.auto_linebreaks and not 0 <= column < cols
            if self.recent_auto_linebreak:
                self.__break_line("\r\n")

    # Writing

    def write_string(self, value: Iterable[str]) -> None:
        """Writes text at the cursor. LF moves down a row, and CR to the row's start."""
        with self.__chip.lock:
            for part in LINE_BREAKS.split("".join(value)):
                if not part.startswith(("\r", "\n")):
                    self.__put(self.__chip.panel.cells(OTHER_CONTROLS.sub(" ", part)))
                # After an automatic line break, CR LF would only leave a row empty.
                elif len(part) == 1 or not self.recent_auto_linebreak:
                    self.__break_line(part)
            self.__chip.show()

    def write(self, value: int) -> None:
        """Writes one of the ROM's codes, or a custom character, at the cursor."""
        if operator.index(value) not in range(256):
            raise BadValueError(f"write() takes a code from 0 to 255, not {value}; "
                                "use write_string() for text")
        with self.__chip.lock:
            self.__put([chr(FIRST_ROM_CODE + value)])
            self.__chip.show()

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
        with self.__chip.lock:
            self._cursor_pos = (0, 0)
            self.__chip.clear()

    def home(self) -> None:
        """Moves the cursor to the first cell, and undoes any shift."""
        with self.__chip.lock:
            self._cursor_pos = (0, 0)
            self.__chip.home()

    def shift_display(self, amount: int) -> None:
        """Moves the picture that many cells to the right, or to the left if negative."""
        self.__chip.shift(operator.index(amount))

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Defines character 0 to 7 by eight rows of five dots."""
        # This is the exception that RPLCD documents.
        if location not in range(8) or len(bitmap) != 8:
            raise AssertionError("a custom character has a location from 0 to 7, and 8 rows")
        self.__chip.define_glyph(location, bitmap)

    # Properties

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """(row, column). Without auto_linebreaks, it may be beyond the glass."""
        return self._cursor_pos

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
        with self.__chip.lock:
            self.__move(row, column)
            self.__chip.show_cursor()

    @property
    def cursor_mode(self) -> str:
        """'hide', 'line' or 'blink'."""
        return self.__chip.cursor

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        check_choice("cursor_mode", value, "hide", "line", "blink")
        with self.__chip.lock:
            self.__chip.cursor = value
            self.__chip.show_cursor()

    @property
    def text_align_mode(self) -> str:
        """'left', or 'right' for text that runs from right to left."""
        return "left" if self.__chip.step == 1 else "right"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        check_choice("text_align_mode", value, "left", "right")
        self.__chip.step = 1 if value == "left" else -1

    @property
    def write_shift_mode(self) -> str:
        """What moves as text is written: the 'cursor' or the 'display'."""
        return "display" if self.__chip.scrolls else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        check_choice("write_shift_mode", value, "cursor", "display")
        self.__chip.scrolls = value == "display"

    @property
    def display_enabled(self) -> bool:
        """False hides the text, and keeps it."""
        return self.__chip.is_on

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self.__chip.switch(bool(value))

    @property
    def backlight_enabled(self) -> bool:
        """The backlight's switch. As in RPLCD, it is a ValueError if there is none."""
        self.__require_backlight()
        return self.__chip.panel.backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self.__require_backlight()
        with self.__chip.glass.deadline_paused():
            self.__chip.panel.backlight = bool(value)

    def __require_backlight(self) -> None:
        panel = self.__chip.panel
        if not panel.has("backlight"):
            raise BadValueError(f"lcd{panel.number} ({panel.chip}) has no switch for its "
                                "backlight; if one is wired to a GPIO, give the overlay pin_bl")


# RPLCD makes each property of two methods, which programs call too.
for _name, _member in list(vars(CharLCD).items()):
    if isinstance(_member, property):
        setattr(CharLCD, f"_get_{_name}", _member.fget)
        setattr(CharLCD, f"_set_{_name}", _member.fset)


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
