# SPDX-License-Identifier: GPL-2.0
"""Adafruit_CharLCD, on the s6a00xx driver. A program changes only its import.

Write ``from s6a00xx import adafruit as LCD``. The classes also have the names of Adafruit's
older files, such as begin(), setCursor() and buttonPressed().
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from contextlib import suppress
from functools import partialmethod

from . import _instructions as op
from ._byte_chip import ByteChip, codes
from ._errors import BadValueError, UnsupportedError
from ._instructions import *  # noqa: F401, F403
from ._wiring import Choice, find_panel

SELECT, RIGHT, DOWN, UP, LEFT = range(5)
KEYS = ("select", "right", "down", "up", "left")
USUAL_ADDRESS = 0x20

# A tap between two looks at a button counts, unless the program looked away for longer.
TAP_SECONDS = 0.5


def share(level: float, is_dimmed: bool) -> float:
    return min(max(level, 0), 1) if is_dimmed else bool(level)


class Adafruit_CharLCD:
    """A panel on GPIOs, or else the default one. `panel` picks a number, a label or a Panel.

    Wiring is ignored. `cols` and `lines` default to the glass's size.
    """

    def __init__(self, rs: object = None, en: object = None, d4: object = None,
                 d5: object = None, d6: object = None, d7: object = None,
                 cols: int | None = None, lines: int | None = None, backlight: object = None,
                 invert_polarity: bool = True, enable_pwm: bool = False, gpio: object = None,
                 pwm: object = None, initial_backlight: float = 1.0, *, pin_rs: object = None,
                 pin_e: object = None, pins_db: object = None, GPIO: object = None,
                 panel: Choice = None) -> None:
        self._chip = ByteChip(find_panel(panel, on_gpios=True), cols)
        self.panel = self._chip.panel
        self._cols = cols or self._chip.columns
        self._lines = lines or self._chip.rows
        self._pwm_enabled = enable_pwm
        self._start_light(initial_backlight)

    def _start_light(self, level: float) -> None:
        self.set_backlight(level)

    def begin(self, cols: int, lines: int) -> None:
        """Sets the size again."""
        self._cols, self._lines = cols, lines

    def write8(self, value: int, char_mode: bool = False) -> None:
        """Carries out an HD44780's instruction, or with `char_mode` writes a code."""
        self._chip.send(value, char_mode)

    def message(self, text: object) -> None:
        """Writes at the cursor. The first newline goes to row 1, the next to row 2, and so on.

        Each character up to 255 is a code of the chip's ROM, so chr(223) is a degree sign.
        """
        with self._chip.lock:
            for row, line in enumerate(codes(text).split("\n")):
                if row:
                    self.set_cursor(0 if self._chip.step == 1 else self._cols - 1, row)
                self._chip.store(line)
            self._chip.show()

    def clear(self) -> None:
        """Blanks the screen and goes home. Text that is written again at once never blinks."""
        self._chip.instruct(op.LCD_CLEARDISPLAY)

    def home(self) -> None:
        """Moves the cursor to the first cell, and undoes any shift."""
        self._chip.instruct(op.LCD_RETURNHOME)

    def set_cursor(self, col: int, row: int) -> None:
        """Moves the cursor. Both count from 0."""
        # Adafruit's check also accepts the row just below the last. On two rows, that is hidden.
        self._chip.move(max(row, 0) if row <= min(self._lines, 3) else self._lines - 1, col)

    def _control(self, flag: int, on: object) -> None:
        others = self._chip.control & ~flag
        self._chip.instruct(op.LCD_DISPLAYCONTROL | others | (flag if on else 0))

    def enable_display(self, enable: bool) -> None:
        """False hides the text, and keeps it."""
        self._control(op.LCD_DISPLAYON, enable)

    def show_cursor(self, show: bool) -> None:
        """Underlines the cursor's cell."""
        self._control(op.LCD_CURSORON, show)

    def blink(self, blink: bool = True) -> None:
        """Makes the cursor's cell blink."""
        self._control(op.LCD_BLINKON, blink)

    def move_left(self) -> None:
        """Moves the picture a cell to the left."""
        self._chip.shift(-1)

    def move_right(self) -> None:
        """Moves the picture a cell to the right."""
        self._chip.shift(1)

    def set_left_to_right(self) -> None:
        """Text runs to the right from now on."""
        self._chip.step = 1

    def set_right_to_left(self) -> None:
        """Text runs to the left from now on."""
        self._chip.step = -1

    def autoscroll(self, autoscroll: bool = True) -> None:
        """Makes the picture move as text is written, and not the cursor."""
        self._chip.scrolls = bool(autoscroll)

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        """Defines character 0 to 7 by eight rows of five dots."""
        self._chip.load_glyphs(location % 8, pattern[:8])

    def set_backlight(self, backlight: float) -> None:
        """0 is off, and 1 on. With `enable_pwm`, a light that can be dimmed takes any between."""
        level = share(backlight, self._pwm_enabled)
        if self._pwm_enabled:
            with self._chip.glass.deadline_paused(), suppress(UnsupportedError):
                self._chip.panel.brightness = 100 * level
                return
        self._chip.set_light(level)

    # The older files' names.
    write4bits = write8
    setCursor = set_cursor
    createChar = create_char
    scrollDisplayLeft = DisplayLeft = move_left
    scrollDisplayRight = move_right
    leftToRight = set_left_to_right
    rightToLeft = set_right_to_left
    display = partialmethod(enable_display, True)
    noDisplay = partialmethod(enable_display, False)
    cursor = partialmethod(show_cursor, True)
    noCursor = partialmethod(show_cursor, False)
    noBlink = partialmethod(blink, False)
    noAutoscroll = partialmethod(autoscroll, False)


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    """The same, with a light of three colours."""

    def __init__(self, rs: object = None, en: object = None, d4: object = None,
                 d5: object = None, d6: object = None, d7: object = None,
                 cols: int | None = None, lines: int | None = None, red: object = None,
                 green: object = None, blue: object = None, gpio: object = None,
                 invert_polarity: bool = True, enable_pwm: bool = False, pwm: object = None,
                 initial_color: Sequence[float] = (1.0, 1.0, 1.0), *,
                 panel: Choice = None) -> None:
        self.__initial_color = initial_color
        super().__init__(cols=cols, lines=lines, enable_pwm=enable_pwm, panel=panel)

    def _start_light(self, level: float) -> None:
        self.set_color(*self.__initial_color)

    def set_color(self, red: float, green: float, blue: float) -> None:
        """Each is 0 for off, or 1 for on. With `enable_pwm`, LEDs that dim take any between.

        A light of one colour is on for any but black.
        """
        for is_dimmed in self._pwm_enabled, False:
            with self._chip.glass.deadline_paused(), suppress(UnsupportedError):
                self._chip.panel.color = [round(255 * share(part, is_dimmed))
                                          for part in (red, green, blue)]
                return
        self._chip.set_light(red or green or blue)

    def set_backlight(self, backlight: float) -> None:
        """Sets all three colours to that level."""
        self.set_color(backlight, backlight, backlight)


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    """The panel at that I2C address. Without one: that at 0x20, or else the default panel."""

    def __init__(self, address: int | None = None, busnum: int = 1, cols: int | None = None,
                 lines: int | None = None, *, panel: Choice = None) -> None:
        found = find_panel(panel, address or USUAL_ADDRESS, busnum, or_default=not address)
        super().__init__(cols=cols, lines=lines, panel=found)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    """The plate at that I2C address. Without one: that at 0x20, or else the default panel."""

    SELECT, RIGHT, DOWN, UP, LEFT = range(5)
    OFF, RED, GREEN, YELLOW, BLUE, VIOLET, TEAL, WHITE = range(8)
    ON = WHITE

    def __init__(self, address: int | None = None, busnum: int = 1, cols: int | None = None,
                 lines: int | None = None, *, addr: int | None = None, debug: bool = False,
                 panel: Choice = None) -> None:
        # The older file takes the bus first. No chip has an address below 8.
        if address is not None and address < 8:
            busnum, address = address, (busnum if busnum >= 8 else 0)
        address = address or addr
        found = find_panel(panel, address or USUAL_ADDRESS, busnum, or_default=not address)
        super().__init__(cols=cols, lines=lines, panel=found)
        self.__taps: dict[str, float] = {}
        self.__looked = time.monotonic()

    def is_pressed(self, button: int) -> bool:
        """Whether SELECT, RIGHT, DOWN, UP or LEFT is held, or was tapped just now."""
        if button not in range(len(KEYS)):
            raise BadValueError(f"a button is SELECT, RIGHT, DOWN, UP or LEFT, not {button!r}")
        panel = self._chip.panel
        with self._chip.lock:
            self.__taps.update(dict.fromkeys(panel.keys(timeout=0), self.__looked))
            self.__looked = time.monotonic()
            tapped = self.__taps.pop(KEYS[button], None)
            return (tapped is not None and self.__looked - tapped < TAP_SECONDS or
                    panel._handle.call("lcd_key_is_down", KEYS[button].encode()) > 0)

    buttonPressed = is_pressed

    def buttons(self) -> int:
        """A bit for each button that is pressed, from SELECT in bit 0."""
        return sum(self.is_pressed(button) << button for button in range(len(KEYS)))

    def begin(self, cols: int, lines: int) -> None:
        """Sets the size again, and clears the screen."""
        super().begin(cols, lines)
        self.clear()

    def backlight(self, color: int) -> None:
        """Takes OFF, ON, RED, GREEN, BLUE, YELLOW, TEAL, VIOLET or WHITE of this class."""
        self.set_color(color & self.RED, color & self.GREEN, color & self.BLUE)

    def stop(self) -> None:
        """Switches the light off."""
        self.backlight(self.OFF)
