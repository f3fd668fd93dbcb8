# SPDX-License-Identifier: GPL-2.0
"""The file with lcd_display_string() that tutorials hand out, on the s6a00xx driver.

It goes by lcddriver, I2C_LCD_driver, RPi_I2C_driver or drivers. A program changes only its
import, as in ``from s6a00xx import lcddriver as I2C_LCD_driver``.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from types import SimpleNamespace

from . import _instructions as op
from ._byte_chip import ByteChip, codes
from ._errors import BadValueError
from ._instructions import *  # noqa: F401, F403
from ._wiring import Choice, find_panel

# The backpack's pins.
Rs, Rw, En = 0x01, 0x02, 0x04
LCD_NOBACKLIGHT, LCD_BACKLIGHT = 0, 0x08

SWITCH_WORDS = {"on": True, "off": False}


class Lcd:
    """The newer variant, whose light stays as it was set.

    An address picks the panel, and so does `panel`: a number, a label or a Panel.
    """

    _writing_lights_it = False

    def __init__(self, address: int | None = None, port: int = 1, *, addr: int | None = None,
                 panel: Choice = None) -> None:
        found = find_panel(panel, address or addr, port)
        # Lines 3 and 4 are those of a 20x4, unless the glass has its own.
        self.__chip = ByteChip(found, None if found.rows > 2 else 20)
        self.panel = self.__chip.panel
        self.lcd_device = self.lcd = self.device = SimpleNamespace(write_cmd=self.__set_pins)
        self.__set_pins(LCD_BACKLIGHT)

    def __set_pins(self, pins: int) -> None:
        self.__is_lit = bool(pins & LCD_BACKLIGHT)
        self.__chip.set_light(self.__is_lit)

    def __note_a_write(self) -> None:
        if self._writing_lights_it and not self.__is_lit:
            self.__set_pins(LCD_BACKLIGHT)

    def lcd_display_string(self, string: object, line: int = 1, pos: int = 0) -> None:
        """Writes on line 1 to 4, from column `pos`. Any other `line` means at the cursor.

        Each character up to 255 is a code of the chip's ROM, so chr(223) is a degree sign.
        """
        with self.__chip.lock:
            if line in (1, 2, 3, 4):
                self.__chip.move(line - 1, pos)
            self.__chip.store(codes(string))
            self.__chip.show()
        self.__note_a_write()

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """The same, but {0xDF} and the like stand for codes."""
        text = re.sub(r"\{(0[xX][0-9a-fA-F]{2})\}", lambda code: chr(int(code[1], 16)), string)
        self.lcd_display_string(text, line)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carries out an HD44780's instruction, or with `mode` Rs writes a code."""
        self.__chip.send(cmd, mode & Rs)
        self.__note_a_write()

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        """Writes a code at the cursor."""
        self.lcd_write(charvalue, mode)

    def lcd_clear(self) -> None:
        """Blanks the screen and goes home. Text that is written again at once never blinks."""
        self.lcd_write(op.LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Defines the characters from 0 on, by eight rows of five dots each."""
        self.__chip.load_glyphs(0, [row for glyph in fontdata for row in glyph])
        self.__note_a_write()

    def lcd_backlight(self, state: int | str) -> None:
        """Takes 1 or "on", and 0 or "off"."""
        on = SWITCH_WORDS.get(state.lower()) if isinstance(state, str) else state
        if on not in (False, True):
            raise BadValueError(f"the backlight takes 1, 0, 'on' or 'off', not {state!r}")
        self.__set_pins(LCD_BACKLIGHT if on else LCD_NOBACKLIGHT)

    def backlight_on(self, state: int = 1) -> None:
        """The same as lcd_backlight(1)."""
        self.lcd_backlight(state)

    def backlight_off(self) -> None:
        """The same as lcd_backlight(0)."""
        self.lcd_backlight(0)

    def display_on(self) -> None:
        """Shows the text again."""
        self.lcd_write(op.LCD_DISPLAYCONTROL | op.LCD_DISPLAYON)

    def display_off(self) -> None:
        """Hides the text, and keeps it."""
        self.lcd_write(op.LCD_DISPLAYCONTROL | op.LCD_DISPLAYOFF)

    # What other variants call them.
    lcd_display_string_pos = display_string = lcd_display_string
    backlight = lcd_backlight
    clear = lcd_clear
    write = lcd_write


class lcd(Lcd):
    """The older variants, in which any write switches the light on again."""

    _writing_lights_it = True


class CustomCharacters:
    """Holds `char_1_data` to `char_8_data`: eight strings each, such as "01010"."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in range(1, 9):
            setattr(self, f"char_{number}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        """Makes them the codes {0x00} to {0x07}."""
        glyphs = (getattr(self, f"char_{number}_data") for number in range(1, 9))
        self.lcd.lcd_load_custom_chars([int(row, 2) for row in glyph[:8]] for glyph in glyphs)
