# SPDX-License-Identifier: GPL-2.0
"""Cuts text into cells, and wraps and aligns those in rows."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal

from ._errors import BadValueError
from ._sysfs import Directory

Alignment = Literal["left", "center", "right"]

# More code points than the longest emoji has. It bounds what one cell adds to a write.
LONGEST_CHARACTER = 16
REMEMBERED_WIDTHS = 4096


class Ruler:
    """Learns from the driver how many cells a character beyond ASCII takes."""

    def __init__(self, directory: Directory) -> None:
        self._directory = directory
        self._width = lru_cache(REMEMBERED_WIDTHS)(self._measure)

    def _measure(self, text: str) -> int:
        columns = int(self._directory.read("columns"))
        widths = (width for width in range(columns)
                  if self._directory.fits(text + "." * (columns - width)))
        return next(widths, columns)

    def cells(self, line: str) -> list[str]:
        if line.isascii() and line.isprintable():
            return list(line)

        # A code point that makes the character before it no wider belongs to that one.
        # A space stays bare, so that lines still break and end there.
        characters: list[str] = []
        for point in line:
            last = characters[-1] if characters else ""
            if point <= "~" or self._width(last + point) > self._width(last):
                characters.append(point)
            elif last not in ("", " ") and len(last) < LONGEST_CHARACTER:
                characters[-1] += point

        cells = []
        for character in characters:
            cells.append(character)
            if not character.isascii():
                cells += [""] * (self._width(character) - 1)
        return cells


def trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and cells[end - 1] == " ":
        end -= 1
    return cells[:end]


def whole_characters(cells: list[str], end: int) -> int:
    """Moves a row's end back, if it falls within a character of two cells."""
    return end - 1 if cells[end:end + 1] == [""] else end


def wrapped(cells: list[str], columns: int) -> Iterator[list[str]]:
    """Breaks at the last space that fits, or within a word that is longer than a row."""
    start = 0
    while len(cells) - start > columns:
        end = start + columns
        while end > start and cells[end] != " ":
            end -= 1
        if end == start and cells[start] != " ":
            end = whole_characters(cells, start + columns)
        # An indent is dropped if the first word does not fit after it.
        if trimmed(cells[start:end]):
            yield cells[start:end]

        start = end
        while cells[start] == " ":
            start += 1
    yield cells[start:]


def aligned(cells: list[str], columns: int, align: Alignment) -> str:
    cells = trimmed(cells)
    spare = columns - len(cells)
    indents = {"left": 0, "center": spare // 2, "right": spare}
    if align not in indents:
        raise BadValueError(f"align is 'left', 'center' or 'right', not {align!r}")
    return " " * indents[align] + "".join(cells) if cells else ""
