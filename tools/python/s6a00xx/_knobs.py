# SPDX-License-Identifier: GPL-2.0
"""Typed properties, each of which stands for the library's knob of the same name."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING, Generic, Literal, NamedTuple, Optional, TypeVar, Union, overload

from ._errors import BadValueError
from ._library import decode

if TYPE_CHECKING:
    from ._panel import Panel

Got = TypeVar("Got")
Given = TypeVar("Given")


class Cursor(NamedTuple):
    """Where the cursor shows, and how."""

    row: int
    column: int
    style: Literal["line", "blink"] = "line"


class Knob(Generic[Got, Given]):
    """The driver checks ranges. `takes` is for error messages; empty means read-only."""

    def __init__(self, parse: Callable[[bytes], Got], format: Callable[[Given], bytes], doc: str,
                 takes: str = "") -> None:
        self.parse, self.format = parse, format
        self.__doc__ = doc
        self.takes = takes

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, panel: None, owner: type) -> Knob[Got, Given]: ...

    @overload
    def __get__(self, panel: Panel, owner: type) -> Got: ...

    def __get__(self, panel: Panel | None, owner: type) -> Knob[Got, Given] | Got:
        return self if panel is None else self.parse(panel._read(self.name))

    def __set__(self, panel: Panel, value: Given) -> None:
        if not self.takes:
            raise AttributeError(f"{self.name} is a fact about the panel, and cannot be set")
        try:
            panel._write(self.name, self.format(value))
        except BadValueError as error:
            takes = f"0 to {panel.max_contrast}" if self.name == "contrast" else self.takes
            raise BadValueError(f"{error}; {self.name} takes {takes}") from None
        except (TypeError, ValueError):
            raise BadValueError(f"{self.name} takes {self.takes}, not {value!r}") from None


def format_numbers(numbers: Iterable[float], between: bytes = b" ") -> bytes:
    return between.join((b"%.9f" % number).rstrip(b"0").rstrip(b".") for number in numbers)


def format_switch(value: bool) -> bytes:
    # Any string would count as true, even "off".
    if value not in (False, True):
        raise ValueError
    return b"1" if value else b"0"


def parse_set(data: bytes) -> frozenset[int]:
    runs = (run.split(b"-") for run in data.strip().split(b",") if run)
    return frozenset(n for run in runs for n in range(int(run[0]), int(run[-1]) + 1))


def parse_cursor(data: bytes) -> Cursor | None:
    if data.strip() == b"off":
        return None
    row, column, style = data.split()
    return Cursor(int(row), int(column), "blink" if style == b"blink" else "line")


def format_cursor(value: Cursor | None) -> bytes:
    if value is None:
        return b"off"
    row, column, style = Cursor(*value)
    return format_numbers([row, column]) + (" " + style).encode()


# The kinds of knob: the types that it gives and takes, how it is parsed, and how it is formatted.
Switch = partial(Knob[bool, bool], lambda data: bool(int(data)), format_switch,
                 takes="True or False")
Number = partial(Knob[int, float], int, lambda number: format_numbers([number]))
Word = partial(Knob[str, str], lambda data: decode(data).removesuffix("\n"),
               lambda word: (word + "\n").encode())
NumberSet = partial(Knob[frozenset[int], Iterable[int]], parse_set,
                    lambda numbers: format_numbers(numbers, b",") + b"\n")
Levels = partial(Knob[tuple[int, ...], Union[Iterable[int], str]],
                 lambda data: tuple(map(int, data.split())),
                 lambda value: value.encode() if isinstance(value, str) else format_numbers(value))
Memory = partial(Knob[bytes, bytes], bytes, lambda value: memoryview(value).tobytes(),
                 takes="at most as many bytes as reading it gives")
CursorKnob = partial(Knob[Optional[Cursor], Optional[Cursor]], parse_cursor, format_cursor)

ROWS = "a set of row numbers, from 0 to rows - 1"
ICONS = "a set of the chip's icon numbers, from 0"
MILLISECONDS = "0 for off, or milliseconds up to a day"


class Knobs:
    """The attributes of Documentation/ABI/testing/sysfs-class-s6a00xx, and the light."""

    __slots__ = ()

    chip = Word("The chip's name, such as 's6a0073'.")
    character_rom = Word("The font in the chip's ROM.", "the name of one of the chip's ROMs")
    rows = Number("The height of the glass in cells.")
    columns = Number("The width of the glass in cells. It follows font_width.")
    has_dev_lcd = Switch("Whether /dev/lcd writes to this panel.", takes="")
    max_contrast = Number("The greatest value of contrast.")
    path = Word("The panel's directory in sysfs, if it has one.")
    label = Word("The name that the overlay gave it, if any.")
    glass = Word("What shows, with all layers: a full line for each row.")
    glyph_slots = Number("How many custom glyphs the chip holds.")
    line_cells = Number("The length of a row, with its hidden cells.")
    flashing = Switch("Whether the backlight is on only for the flash of ESC[L*.", takes="")

    light = Switch("Whether the backlight is on, or an OLED is awake.")
    brightness = Number("The light in percent. 0 switches it off and keeps its level; more "
                        "switches it on.", "0 to 100")
    color = Levels("The light's colour. Black switches it off, and any other on.",
                   "(red, green, blue), each 0 to 255, or a string such as 'orange' or '#f80'")

    backlight = Switch("The backlight's switch.")
    backlight_color = Levels("Red, green and blue, in the LEDs' own steps.",
                             "three levels up to each LED's max_brightness, not all 0")
    blink_rows = NumberSet("The rows that flash inverted.", ROWS)
    charset = Word("How /dev/lcd reads bytes.", "'utf-8', 'hd44780' or 'raw'")
    contrast = Number("The contrast, or an OLED's brightness.", "0 to max_contrast")
    cursor = CursorKnob("The cursor. None leaves it to /dev/lcd.",
                        "None, or Cursor(row, column, 'line' or 'blink') within the glass")
    cursor_invert = Switch("The cell at the cursor flashes inverted.")
    dark_at_shutdown = Switch("Halting leaves the glass blank and unlit.")
    double_height_rows = NumberSet("The rows that are twice as tall.",
                                   "a set of rows that the chip can double, and the glass can hold")
    fade_blink = Switch("The picture fades out and in, over and over.")
    fade_interval = Number("How slow a fade is.", "0 to 15")
    fade_out = Switch("The picture fades to dark.")
    font_width = Number("The dots across a cell.", "5 or 6")
    glyph_blink = Switch("Icons and custom glyphs may blink.")
    high_power = Switch("A stronger supply for a large glass.")
    icons = NumberSet("The lit icons.", ICONS)
    icons_blink = NumberSet("The icons that blink when lit.", ICONS)
    icons_blink_reverse = NumberSet("The icons whose byte blinks in reverse.", ICONS)
    idle_timeout_ms = Number("The light goes out when the picture has stood this long.",
                             MILLISECONDS)
    line_shift = Number("The line of DDRAM at the top of the glass.", "0 to 3")
    low_power = Switch("The chip runs slower.")
    mirror_glyphs = Switch("Swaps left and right within each cell.")
    mirror_x = Switch("Reverses the order of the segments.")
    mirror_y = Switch("Swaps top and bottom.")
    power_down = Switch("Stops driving the glass.")
    refresh_interval_ms = Number("How often all is sent again.", MILLISECONDS)
    reverse = Switch("Light dots on dark.")
    rom_bank = Number("Which of the chip's fonts is in use.", "0 to 2, or to 3 with four fonts")
    scroll_dots = Number("How far scroll_rows are moved to the left.", "0 to 48")
    scroll_rows = NumberSet("The rows that scroll_dots moves.", ROWS)
    shift_rows = NumberSet("The rows that /dev/lcd's display shift moves.", ROWS)
    shutdown_text = Word("What stays after a halt. A backslash and n start a new row.", "a line")
    turn_ms = Number("How long each layer that takes turns shows.", "milliseconds")
    user_glyphs = NumberSet("The glyph slots that the driver may not draw in.",
                            "a set of the chip's slot numbers, from 0 to at most 7")

    cgram = Memory("The dots of all custom glyphs.")
    ddram = Memory("The ROM code of each cell.")
    iconram = Memory("The icons as the chip stores them.")
