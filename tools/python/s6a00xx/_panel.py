# SPDX-License-Identifier: GPL-2.0
"""Panel: the text, glyphs, light and knobs of one display."""

from __future__ import annotations

import operator
import threading
from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager

from ._errors import BadValueError, BusError, NoPanelError, UnsupportedError
from ._knobs import Knobs
from ._layout import Alignment, Ruler, aligned, trimmed, whole_characters, wrapped
from ._sysfs import CLASS_DIRECTORY, Directory, encode, panel_numbers

GLYPH_ROWS = 8
GLYPH_COLUMNS = 5
LEDS = ("led_red", "led_green", "led_blue")
FULL_COLOR = 255
TEXT = "a line that fits the row, with no control characters but tab and glyphs 0 to 7"

# A file's name, the value, the values that it takes, and the offset.
Write = tuple[str, bytes, str, int]


class Frame(threading.local):
    """What one thread has changed within Panel.frame(), and not yet sent."""

    def __init__(self) -> None:
        self.is_open = False
        self.writes: list[Write] = []
        self.rows: dict[int, str] = {}


def steps(share: float, most: int) -> int:
    """That share of the greatest level. A dim light is not rounded down to none."""
    return max(round(share * most), 1) if share else 0


def shares_of(levels: bytes, most: list[int]) -> list[float]:
    return [int(level) / top for level, top in zip(levels.split(), most)]


def glyph_row(row: int | str) -> int:
    if not isinstance(row, str):
        return row
    if len(row) > GLYPH_COLUMNS:
        raise ValueError
    return sum(1 << (GLYPH_COLUMNS - 1 - x) for x, dot in enumerate(row) if dot not in " .0")


class Panel(Knobs):
    """A character display: /sys/class/s6a00xx/lcdN, for the number given.

    With no number it is the panel that has /dev/lcd, or else the first. Each
    change returns once the glass has it. Threads may share a Panel.
    """

    # With these, a misspelt knob is an error and not a new attribute.
    __slots__ = ("number", "_directory", "_ruler", "_frame", "__weakref__")

    def __init__(self, number: int | None = None) -> None:
        if number is None:
            numbers = panel_numbers()
            if not numbers:
                raise NoPanelError(f"there is no panel in {CLASS_DIRECTORY}; run 'sudo lcdctl "
                                   "setup' to add one, or 'lcdctl doctor' to learn why")
            number = max(numbers, key=lambda each: Directory(each).read("has_dev_lcd"))

        self.number = operator.index(number)
        self._directory = Directory(self.number)
        self._ruler = Ruler(self._directory)
        self._frame = Frame()

        self._read("chip")
        if not self.has("cursor"):
            raise UnsupportedError("the running s6a00xx driver is older than this package; "
                                   "install the driver of the same version, and reboot")

    @classmethod
    def all(cls) -> list[Panel]:
        """Every panel, by number."""
        return [cls(number) for number in panel_numbers()]

    def __repr__(self) -> str:
        return f"Panel({self.number})"

    @property
    def path(self) -> str:
        """The panel's directory in sysfs."""
        return self._directory.path

    def has(self, name: str) -> bool:
        """Whether this chip and its wiring have that knob."""
        return self._directory.has(name)

    # Frames

    @contextmanager
    def frame(self) -> Iterator[Panel]:
        """Holds back this thread's changes, and sends them as the block ends.

        Glyphs and knobs go first, and then all the rows in one step. An exception
        in the block drops them all. Reading gives the panel as it still is.
        """
        frame = self._frame
        if frame.is_open:
            before = list(frame.writes), dict(frame.rows)
            try:
                yield self
            except BaseException:
                frame.writes, frame.rows = before
                raise
            return

        frame.writes, frame.rows = [], {}
        frame.is_open = True
        try:
            yield self
        finally:
            frame.is_open = False
        self._send(frame.writes, frame.rows)

    def _read(self, name: str) -> bytes:
        return self._directory.read(name)

    def _write(self, name: str, value: bytes, takes: str, offset: int = 0) -> None:
        if self._frame.is_open:
            self._frame.writes.append((name, value, takes, offset))
        else:
            self._send([(name, value, takes, offset)], {})

    def _write_rows(self, rows: dict[int, str]) -> None:
        if self._frame.is_open:
            self._frame.rows.update(rows)
        else:
            self._send([], rows)

    def _send(self, writes: list[Write], rows: dict[int, str]) -> None:
        if rows:
            lines = "".join(f"{row} {line}\n" for row, line in rows.items())
            writes = [*writes, ("row_text", encode(lines), TEXT, 0)]

        bus_error = None
        for name, value, takes, offset in writes:
            try:
                self._directory.write(name, value, offset)
            except BadValueError as error:
                if "max_contrast" in takes:
                    takes = takes.replace("max_contrast", str(self.max_contrast))
                raise BadValueError(f"{error}; it takes {takes}") from None
            except BusError as error:
                # The driver has kept this value, so let it have the others too.
                bus_error = error
        if bus_error:
            raise bus_error

    # Text

    @property
    def text(self) -> str:
        """The screen, a full line for each row. Setting it is the same as print()."""
        return self._read("text").decode()[:-1]

    @text.setter
    def text(self, text: str) -> None:
        self.print(text)

    def _row_number(self, row: int) -> int:
        rows = self.rows
        if not -rows <= operator.index(row) < rows:
            raise IndexError(f"there is no row {row}; {self._directory.name} has 0 to {rows - 1}")
        return row % rows

    def __len__(self) -> int:
        return self.rows

    def __iter__(self) -> Iterator[str]:
        return iter(self.text.split("\n"))

    def __getitem__(self, row: int) -> str:
        return self.text.split("\n")[self._row_number(row)]

    def __setitem__(self, row: int, line: str) -> None:
        """Replaces one row. The line may go on into the cells that scrolling brings in."""
        if not isinstance(line, str):
            raise BadValueError(f"a row takes a string, not {line!r}; use str() or print()")
        line = line.removesuffix("\n")
        if "\n" in line:
            raise BadValueError("a row takes one line; use print(text, row=...) for several")
        self._write_rows({self._row_number(row): line})

    def cells(self, line: str) -> list[str]:
        """What each cell would hold. A character of two cells is followed by ""."""
        return self._ruler.cells(line)

    def lay_out(self, text: str, *, wrap: bool = False, align: Alignment = "left",
                cut: bool = False) -> list[str]:
        """The rows that print() would make of the text, however many there are."""
        columns = self.columns
        rows: list[list[str]] = []
        for line in text.replace("\t", " ").rstrip(" \r\n").split("\n"):
            cells = trimmed(self.cells(line.removesuffix("\r")))
            if wrap:
                rows += wrapped(cells, columns)
            elif cut or len(cells) <= columns:
                rows.append(cells[:whole_characters(cells, columns)])
            else:
                raise BadValueError(f"a line of {len(cells)} cells does not fit in {columns} "
                                    "columns; use print() with wrap=True or cut=True")
        return [aligned(cells, columns, align) for cells in rows]

    def print(self, text: object, *, row: int | None = None, wrap: bool = False,
              align: Alignment = "left", cut: bool = False) -> None:
        """Replaces the screen, or with `row` only the rows that the text needs from there.

        `wrap` breaks lines between words. Text that does not fit is an error, unless `cut`.
        """
        lines = self.lay_out(str(text), wrap=wrap, align=align, cut=cut)
        room = range(0 if row is None else self._row_number(row), self.rows)
        if len(lines) > len(room) and not cut:
            raise BadValueError(f"{len(lines)} rows of text do not fit in {len(room)}; "
                                "use print() with cut=True, or show lay_out()'s rows in turn")
        if row is None:
            lines += [""] * len(room)
        self._write_rows(dict(zip(room, lines)))

    def clear(self) -> None:
        """Blanks every row."""
        self.print("")

    def define_glyph(self, slot: int, dots: Iterable[int] | Iterable[str] | str) -> str:
        """Gives a slot its dots, and returns the character that shows them.

        There are up to eight rows, top first: numbers, or strings such as ".#.#.".
        """
        try:
            rows: Iterable[int | str] = dots.split() if isinstance(dots, str) else dots
            glyph = bytes(map(glyph_row, rows)).ljust(GLYPH_ROWS, b"\0")
        except (TypeError, ValueError):
            glyph = b""
        if len(glyph) != GLYPH_ROWS:
            raise BadValueError("a glyph has up to 8 rows, each a byte or up to 5 dots such as "
                                f"'.#.#.'; {dots!r} is not that")

        takes = "a slot from 0 to 7, or to 3 on an S6A0072 and 5 on an S6A0094"
        if operator.index(slot) < 0:
            raise BadValueError(f"there is no slot {slot}; a glyph takes {takes}")
        self._write("cgram", glyph, takes, slot * GLYPH_ROWS)
        return chr(slot)

    # The light

    @property
    def light(self) -> bool:
        """Whether the backlight is on, or an OLED is awake."""
        return not self.power_down if self.oled else self.backlight

    @light.setter
    def light(self, on: bool) -> None:
        if on not in (False, True):
            raise BadValueError(f"light takes True or False, not {on!r}; see also brightness")
        if self.oled:
            self.power_down = not on
        else:
            self.backlight = on

    @property
    def oled(self) -> bool:
        """Whether the dots themselves give the light."""
        return self.has("oled")

    def _dimmer(self) -> tuple[str, list[int]] | None:
        """The file that dims the light, and the greatest of each level in it."""
        if self.oled and self.has("contrast"):
            return "contrast", [self.max_contrast]
        if self.has("dimmer"):
            return "dimmer/brightness", [int(self._read("dimmer/max_brightness"))]
        if self.has("backlight_color") and min(self._led_steps()) > 1:
            return "backlight_color", self._led_steps()
        return None

    def _led_steps(self) -> list[int]:
        self._read("backlight_color")
        return [int(self._read(f"{led}/max_brightness")) for led in LEDS]

    def _shares(self, name: str, most: list[int]) -> list[float]:
        return shares_of(self._read(name), most)

    def _coming_shares(self, name: str, most: list[int]) -> list[float]:
        """The same, once this thread's frame has been sent."""
        for written, levels, *_ in reversed(self._frame.writes if self._frame.is_open else []):
            if written == name:
                return shares_of(levels, most)
        return self._shares(name, most)

    def _set_shares(self, name: str, most: list[int], shares: Iterable[float]) -> None:
        levels = b" ".join(b"%d" % steps(share, top) for share, top in zip(shares, most))
        self._write(name, levels, f"levels up to {most}")

    @property
    def brightness(self) -> int:
        """The light in percent. 0 switches it off and keeps its level; more switches it on."""
        dimmer = self._dimmer()
        return steps(max(self._shares(*dimmer)) if dimmer else 1, 100) if self.light else 0

    @brightness.setter
    def brightness(self, percent: float) -> None:
        try:
            is_in_range = 0 <= percent <= 100
        except TypeError:
            is_in_range = False
        if not is_in_range:
            raise BadValueError(f"brightness takes 0 to 100, not {percent!r}")
        dimmer = self._dimmer()
        if dimmer and percent:
            # Colour LEDs keep their mix, and the strongest gets the percentage.
            shares = self._coming_shares(*dimmer)
            mix = [share / max(shares) for share in shares] if any(shares) else [1.0]
            self._set_shares(*dimmer, (part * percent / 100 for part in mix))
        elif percent not in (0, 100):
            raise UnsupportedError(f"{self._directory.name} cannot dim its light; use 0 or 100, "
                                   "or wire it to a GPIO and give the overlay pwm_bl")
        self.light = percent > 0

    @property
    def color(self) -> tuple[int, ...]:
        """Red, green and blue, each 0 to 255. Black switches the light off, and any other on."""
        shares = self._shares("backlight_color", self._led_steps())
        return tuple(steps(share if self.light else 0, FULL_COLOR) for share in shares)

    @color.setter
    def color(self, color: tuple[int, ...]) -> None:
        most = self._led_steps()
        if (not isinstance(color, Sized) or len(color) != len(LEDS) or
                any(part not in range(FULL_COLOR + 1) for part in color)):
            raise BadValueError(f"color takes (red, green, blue), each 0 to 255, not {color!r}")
        if any(top == 1 and 0 < part < FULL_COLOR for part, top in zip(color, most)):
            raise UnsupportedError(f"the LEDs of {self._directory.name} are only on or off; "
                                   "give each part of the color as 0 or 255")
        if any(color):
            self._set_shares("backlight_color", most, (part / FULL_COLOR for part in color))
        self.light = any(color)

    # Commands

    def flush(self) -> None:
        """Waits until the glass has all that was written, also to /dev/lcd."""
        self._write("flush", b"1", "1")

    def refresh(self) -> None:
        """Sends every register and all text to the chip again."""
        self._write("refresh", b"1", "1")

    def reset(self) -> None:
        """Clears the text and glyphs, and puts every knob back as the board starts."""
        self._frame.rows.clear()
        self._write("reset", b"1", "1")
