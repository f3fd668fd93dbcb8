# SPDX-License-Identifier: GPL-2.0
"""The model of an HD44780, for libraries that hand it instructions and codes as they are."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from contextlib import suppress

from . import _instructions as op
from ._chip import A00_SIGNS, FIRST_ROM_CODE, RAM_CELLS, Chip
from ._errors import UnsupportedError
from ._panel import Panel

# The fonts of the modules that those libraries drive. On a panel with one of these, a program's
# codes are taken as that font's. On any other, they are taken as the commonest's, hd44780-a00.
HD44780_ROMS = ("hd44780-a00", "hd44780-a02", "st7066-0b", "cyrillic")
SECOND_LINE = 0x40


class ByteChip(Chip):
    def __init__(self, panel: Panel, cols: int | None) -> None:
        super().__init__(panel, cols)
        self.control = op.LCD_DISPLAYON
        self._glyph_dots = bytearray(64)
        self._glyph_address: int | None = None
        self._has_hd44780_rom = self.rom() in HD44780_ROMS
        self.instruct(op.LCD_CLEARDISPLAY)

    def instruct(self, code: int) -> None:
        """Carries out an instruction. The bus and the font are the driver's to set."""
        code &= 0xff
        kind = 1 << code.bit_length() >> 1
        with self.lock:
            if kind in (op.LCD_SETDDRAMADDR, op.LCD_RETURNHOME, op.LCD_CLEARDISPLAY):
                self._glyph_address = None

            if kind == op.LCD_SETDDRAMADDR:
                self.move(*divmod(code - kind, SECOND_LINE))
            elif kind == op.LCD_SETCGRAMADDR:
                self._glyph_address = code - kind
            elif kind == op.LCD_CURSORSHIFT:
                self._nudge(1 if code & op.LCD_MOVERIGHT else -1, code & op.LCD_DISPLAYMOVE)
            elif kind == op.LCD_DISPLAYCONTROL:
                self._control(code - kind)
            elif kind == op.LCD_ENTRYMODESET:
                self.step = 1 if code & op.LCD_ENTRYLEFT else -1
                self.scrolls = bool(code & op.LCD_ENTRYSHIFTINCREMENT)
            elif kind == op.LCD_RETURNHOME:
                self.home()
            elif kind == op.LCD_CLEARDISPLAY:
                self.clear()

    def _nudge(self, step: int, whole_display: int) -> None:
        if whole_display:
            self.shift(step)
        else:
            self.address += (self.address + step) % RAM_CELLS - self.address % RAM_CELLS
            self.show_cursor()

    def _control(self, flags: int) -> None:
        self.control = flags
        self.cursor = ("blink" if flags & op.LCD_BLINKON else
                       "line" if flags & op.LCD_CURSORON else "hide")
        if self.is_on != bool(flags & op.LCD_DISPLAYON):
            self.switch(not self.is_on)
        self.show_cursor()

    def move(self, row: int, column: int) -> None:
        with self.lock:
            self._glyph_address = None
            self.address = self.address_of(row, column)
            self.show_cursor()

    def store(self, text: str) -> None:
        """Takes each character as a code, for the text or a glyph. show() sends the text."""
        if self._glyph_address is not None:
            self._store_dots(self._glyph_address, text)
            return
        for is_code, run in itertools.groupby(text, lambda character: character <= "\xff"):
            self.put(list(map(self._cell, run)) if is_code else self.panel.cells("".join(run)))

    def _cell(self, code: str) -> str:
        # The chip shows its eight glyphs for the first sixteen codes.
        if code < "\x10":
            return chr(ord(code) % 8)
        if code == " " or not self._has_hd44780_rom and (" " < code <= "~" or code in A00_SIGNS):
            return A00_SIGNS.get(code, code)
        return chr(FIRST_ROM_CODE + ord(code))

    def _store_dots(self, start: int, codes: str) -> None:
        addresses = [(start + offset) % 64 for offset in range(len(codes))]
        for address, code in zip(addresses, codes):
            self._glyph_dots[address] = ord(code) & 0xff
        self._glyph_address = (start + len(codes)) % 64
        with self.glass.deadline_paused(), self.panel.frame():
            for slot in {address // 8 for address in addresses}:
                self.define_glyph(slot, self._glyph_dots[8 * slot:8 * slot + 8])

    def load_glyphs(self, first_slot: int, rows: Iterable[int]) -> None:
        """Later text goes to the screen again. A real chip would put it into the next glyph."""
        with self.lock:
            self._store_dots(8 * first_slot, "".join(chr(row & 0xff) for row in rows))
            self._glyph_address = None

    def send(self, code: int, is_data: object) -> None:
        if not is_data:
            self.instruct(code)
            return
        with self.lock:
            self.store(chr(code & 0xff))
            self.show()

    def set_light(self, on: object) -> None:
        """Ignores a light that has no switch, as those libraries do."""
        with self.glass.deadline_paused(), suppress(UnsupportedError):
            self.panel.backlight = bool(on)


def codes(text: object) -> str:
    """A string, bytes, or a list of characters or codes, as one character for each code."""
    if not isinstance(text, Iterable):
        return str(text)
    return "".join(part if isinstance(part, str) else chr(part) for part in text)
