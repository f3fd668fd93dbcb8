# SPDX-License-Identifier: GPL-2.0
"""An HD44780, as programs for other libraries see it.

Such programs depend on how that chip stores and shifts text. That is modelled here, so it is the
same on every chip, and the driver gets whole rows.
"""

from __future__ import annotations

from collections.abc import Iterable
from threading import RLock

from ._glass import Glass, Row
from ._knobs import Cursor
from ._panel import Panel

# An HD44780 has one line of 80 cells, or two of 40. Rows 2 and 3 continue rows 0 and 1, unless
# they are too wide for that. Then a second chip has them.
RAM_CELLS = 80
LINE_CELLS = 40

# In the driver's text, this character and the 255 after it are the ROM's codes.
FIRST_ROM_CODE = 0x10FE00
A00_SIGNS = {"\xdf": "°", "\xff": "█"}


class Chip:
    """`cols` is the width that the program believes in. Callers hold `lock` over a change."""

    def __init__(self, panel: Panel, cols: int | None) -> None:
        self.glass = Glass.of(panel)
        self.panel = self.glass.panel
        self.rows, self.columns = panel.rows, panel.columns
        self.address = 0
        self.step = 1
        self.scrolls = False
        self.is_on = True
        self.cursor = "hide"

        self._width = max(cols or 0, self.columns)
        self._line_cells = RAM_CELLS if self.rows == 1 else LINE_CELLS
        self._row_addresses = [self.address_of(row, 0) for row in range(self.rows)]
        self._written: set[int] = set()
        self._shown_cursor: Cursor | None = None
        self.panel.cursor = None

    @property
    def lock(self) -> RLock:
        return self.panel._handle.lock

    def rom(self) -> str:
        return self.panel.character_rom if self.panel.has("character_rom") else ""

    def address_of(self, row: int, column: int) -> int:
        if 2 * self._width > LINE_CELLS:
            return row // 2 * RAM_CELLS + (row % 2 * LINE_CELLS + column) % RAM_CELLS
        return (row % 2 * LINE_CELLS + row // 2 * self._width + column) % RAM_CELLS

    def _ram_line_of(self, row: int) -> tuple[int, int]:
        """Where the line that a row shows starts in RAM, and the first cell of it that shows."""
        line, first = divmod(self._row_addresses[row], self._line_cells)
        return line * self._line_cells, (first + self.glass.shift) % self._line_cells

    def _visible(self, row: int) -> Row:
        if not self.is_on:
            return [" "] * self.columns
        start, first = self._ram_line_of(row)
        return (self.glass.ram[start:start + self._line_cells] * 2)[first:first + self.columns]

    def put(self, cells: list[str]) -> None:
        """Stores cells from the address on. show() sends them."""
        ram, written, offset = self.glass.ram, self._written, self.address % RAM_CELLS
        first = self.address - offset
        for cell in cells:
            ram[first + offset] = cell
            written.add(first + offset)
            offset = (offset + self.step) % RAM_CELLS
        self.address = first + offset
        self.glass.shift += self.step * len(cells) if self.scrolls else 0

    def show(self, every_row: bool = False) -> None:
        """Leaves the rows that were not written alone, since another program may use them."""
        written, self._written = self._written, set()
        every_row = every_row or self.scrolls or self.glass.shift != 0
        self.glass.draw({row: self._visible(row) for row, start in enumerate(self._row_addresses)
                         if every_row or
                         not written.isdisjoint(range(start, start + self.columns))})
        self.show_cursor()

    def show_cursor(self) -> None:
        wanted = None
        for row in range(self.rows) if self.is_on and self.cursor != "hide" else ():
            start, first = self._ram_line_of(row)
            column = (self.address - start - first) % self._line_cells
            if 0 <= self.address - start < self._line_cells and column < self.columns:
                wanted = Cursor(row, column, "blink" if self.cursor == "blink" else "line")
        if wanted != self._shown_cursor:
            self._shown_cursor = wanted
            with self.glass.deadline_paused():
                self.panel.cursor = wanted

    def clear(self) -> None:
        self.glass.ram = [None] * (2 * RAM_CELLS)
        self.address = self.glass.shift = 0
        self.glass.clear()
        self.show_cursor()

    def home(self) -> None:
        self.address = 0
        self.shift(self.glass.shift)

    def shift(self, cells_to_the_right: int) -> None:
        with self.lock:
            self.glass.shift -= cells_to_the_right
            self.show(every_row=cells_to_the_right != 0)

    def switch(self, on: bool) -> None:
        with self.lock:
            self.is_on = on
            self.show(every_row=True)
            if not on:
                self.glass.settle()

    def define_glyph(self, slot: int, rows: Iterable[int]) -> None:
        with self.glass.deadline_paused():
            self.panel.define_glyph(slot, [row & 0x1f for row in rows])
