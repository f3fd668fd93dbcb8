# SPDX-License-Identifier: GPL-2.0
"""s6a00xx.Panel, judged by the simulated glass."""

from __future__ import annotations

import os
import re
import subprocess
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import cast
from unittest import mock

from rig import Board, PanelTest, python
from s6a00xx import (BadValueError, BusError, Cursor, NoPanelError, Panel, UnsupportedError,
                     _sysfs)
from s6a00xx._knobs import Knob, Knobs
from s6a00xx._layout import Alignment

HEART = [".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....", "....."]

# Each takes one cell: a letter and its accent, a family, a flag, and a thumb with a skin tone.
CLUSTERS = ["e\u0301", "👨\u200d👩\u200d👧", "🇩🇪", "👍🏽"]


class Text(PanelTest):
    def test_finds_the_panel_with_dev_lcd_or_takes_a_number(self) -> None:
        self.assertEqual((Panel().number, Panel().chip, Panel().has_dev_lcd), (0, "s6a0073", True))
        self.assertEqual([panel.number for panel in Panel.all()], [0, 1])
        self.assertEqual((Panel(1).columns, Panel(1).rows, Panel(1).chip), (20, 4, "s6a0069"))

    def test_the_screen_and_its_rows_are_text(self) -> None:
        self.panel.text = "Zürich\r\n21°C\n"
        self.panel[-1] = "last"
        self.shows("Zürich|21°C||last")
        self.assertEqual(self.panel[0], "Zürich".ljust(20))
        self.assertEqual([row.rstrip() for row in self.panel], ["Zürich", "21°C", "", "last"])

        self.panel.text = self.panel.text
        self.panel[0] = ""
        self.shows("|21°C||last")
        self.panel.clear()
        self.shows("")

    def test_wraps_and_aligns(self) -> None:
        self.panel.print("The quick brown fox jumps over the dog", wrap=True, align="center")
        self.shows("The quick brown fox| jumps over the dog")
        self.panel.print(42, row=3, align="right")
        self.shows("The quick brown fox| jumps over the dog||" + "42".rjust(20))

    def test_lays_text_out_as_lcdctl_does(self) -> None:
        texts = ["a" * 45, "  indented " + "b" * 20, " " * 22 + "c", "one\n\n\ttwo  ",
                 "x" * 19 + "ガ", "\ufeffbom \x7f", " ".join(CLUSTERS * 4), "x" * 20 + "   y",
                 " " * 12 + "temperature", " " * 50 + "\nblank", " " + "x" * 19 + "ガ"]
        alignments: list[Alignment] = ["center", "right"]
        for text in texts:
            for align in alignments:
                with self.subTest(text=text, align=align):
                    subprocess.run(["lcdctl", "--panel", "1", "print", "--wrap", "--align", align,
                                    text], check=True)
                    expected = self.panel.text
                    self.panel.clear()
                    self.panel.print(text, wrap=True, align=align)
                    self.assertEqual(self.panel.text, expected)

    def test_the_driver_counts_the_cells_and_the_glass_stays(self) -> None:
        self.panel.text = "stays"
        self.board.sim("clear")
        cells = [*CLUSTERS, "🇫🇷", "🇮🇹", "ガ", "", "Ж", "\1"]
        self.assertEqual(Panel(1).cells("\ufeff" + "".join(cells)), cells)
        self.assertEqual(self.board.count("i2c_transfers"), 0)
        self.shows("stays")

    def test_text_that_does_not_fit_is_refused_or_cut(self) -> None:
        self.panel.text = "stays"
        for text, cure in ("x" * 21, "wrap=True"), ("1\n2\n3\n4\n5", "cut=True"), ("\33", "tab"):
            with self.assertRaisesRegex(BadValueError, cure):
                self.panel.text = text
        for line in "x" * 21, "x" * 5000, "one\n2 two":
            with self.assertRaises(BadValueError):
                self.panel[0] = line
        with self.assertRaisesRegex(IndexError, "0 to 3"):
            self.panel[4] = "x"
        self.shows("stays")

        self.panel.print("x" * 19 + "ガ\n2\n3\n4\n5", cut=True)
        self.shows("x" * 19 + "|2|3|4")

    def test_glyphs(self) -> None:
        self.panel.text = (self.panel.define_glyph(1, HEART) +
                           self.panel.define_glyph(7, [10, 31, 31, 14, 4]) +
                           self.panel.define_glyph(0, "\n".join(HEART)))
        for column in range(3):
            self.assertEqual(self.board.dots(0, column), HEART)
        self.assertEqual(self.panel.user_glyphs, {0, 1, 7})

        for slot in -1, 8:
            with self.assertRaisesRegex(BadValueError, "0 to 7"):
                self.panel.define_glyph(slot, HEART)
        bad: list[list[int] | str] = [[0] * 9, [256], "######"]
        for dots in bad:
            with self.assertRaisesRegex(BadValueError, "up to 8 rows"):
                self.panel.define_glyph(0, dots)

    def test_a_frame_goes_out_at_its_end_with_its_rows_in_one_write(self) -> None:
        self.panel.text = "a\nb\nc\nd"
        self.board.sim("clear")
        with mock.patch("os.pwrite", wraps=os.pwrite) as write:
            with self.panel.frame():
                self.panel.clear()
                with self.panel.frame():
                    self.panel[0] = "a"
                self.panel.print("B\nc\nd", row=1)
                self.panel.backlight = True
                self.assertEqual(write.call_count, 0)
        self.assertEqual((write.call_count, self.board.count("blanks")), (2, 0))
        self.shows("a|B|c|d")
        self.assertTrue(self.board.is_lit())

    def test_a_frame_that_fails_changes_no_row(self) -> None:
        with self.assertRaises(KeyError), self.panel.frame():
            self.panel[0] = "dropped"
            raise KeyError
        with self.assertRaises(BadValueError), self.panel.frame():
            self.panel[1] = "dropped"
            self.panel[2] = "x" * 21
        self.panel[3] = "shown"
        self.shows("|||shown")

    def test_an_inner_frame_that_fails_drops_only_its_own_changes(self) -> None:
        self.panel.backlight = False
        with self.panel.frame():
            self.panel[0] = "outer"
            with self.assertRaises(KeyError), self.panel.frame():
                self.panel.text = "inner\ninner"
                self.panel.backlight = True
                raise KeyError
        self.assertEqual((self.board.text(), self.board.is_lit()), ("outer", False))

    def test_threads_have_frames_of_their_own(self) -> None:
        def count(row: int) -> None:
            for number in range(10):
                with self.panel.frame():
                    self.panel.print(f"{row}°{number}", row=row)
                    time.sleep(0.001)

        with ThreadPoolExecutor() as pool, self.panel.frame():
            self.panel[0] = "main"
            list(pool.map(count, (1, 2, 3)))
            self.shows("|1°9|2°9|3°9")
        self.shows("main|1°9|2°9|3°9")

    def test_works_while_another_program_holds_dev_lcd(self) -> None:
        self.addCleanup(Panel().reset)
        with open("/dev/lcd", "wb", buffering=0) as lcd:
            lcd.write(b"\fone")
            result = python("from s6a00xx import Cursor, Panel\n"
                            "Panel().print('21°C', row=2); Panel().cursor = Cursor(3, 1)")
            self.assertEqual(result.stderr, "")
            lcd.write(b" two")
            Panel().flush()
        self.assertEqual(Board(0).text(), "one two||21°C")
        self.assertEqual(Board(0).dots(3, 1)[7], "#####")


class Errors(PanelTest):
    def test_no_panel(self) -> None:
        with self.assertRaisesRegex(NoPanelError, "no panel lcd9.*lcdctl list"):
            Panel(9)
        with mock.patch.object(_sysfs, "CLASS_DIRECTORY", "/sys/class/none"):
            with self.assertRaisesRegex(NoPanelError, "lcdctl setup"):
                Panel()

    def test_a_panel_that_goes_and_comes_back(self) -> None:
        board, panel = self.another("s6a0069 4bit 16x2")
        board.sim("detach")
        with self.assertRaises(NoPanelError):
            panel.text = "gone"
        board.attach("s6a0069 4bit 16x2")
        panel.text = "back"
        self.assertEqual(board.text(), "back")

    def test_not_in_the_group(self) -> None:
        result = python("from s6a00xx import Panel; print(Panel().rows); Panel().text = 'é'",
                        "stranger")
        self.assertEqual(result.stdout, "4\n")
        self.assertRegex(result.stderr, r"AccessError: .*adduser \$USER video")

    def test_a_value_out_of_range(self) -> None:
        with self.assertRaisesRegex(BadValueError, "scroll_dots is out of range.*0 to 48"):
            Panel().scroll_dots = 49
        with self.assertRaisesRegex(BadValueError, "contrast is out of range.*0 to 63"):
            self.another("ssd1803a spi 20x4")[1].contrast = 64
        for name, value in (("reverse", "off"), ("scroll_dots", 1.5), ("scroll_dots", -1),
                            ("icons", "1-3"), ("icons", [200]), ("charset", "latin1"),
                            ("cgram", 8), ("cgram", bytes(65)), ("cursor", (4, 0)),
                            ("cursor", (0, 0, "box"))):
            with self.subTest(name), self.assertRaisesRegex(BadValueError, f"{name}.* takes "):
                setattr(Panel(), name, value)

    def test_a_value_of_the_wrong_type(self) -> None:
        _, panel = self.another("s6a0069 backpack 16x2 rgb=0x62")
        for name, value in ("brightness", "50"), ("color", 0xff0000), ("color", "red"):
            with self.subTest(name), self.assertRaisesRegex(BadValueError, f"{name} takes "):
                setattr(panel, name, value)
        with self.assertRaisesRegex(BadValueError, "takes a string"):
            panel[0] = cast(str, 42)

    def test_a_knob_that_the_chip_lacks(self) -> None:
        self.assertFalse(self.panel.has("reverse"))
        self.assertFalse(hasattr(self.panel, "reverse"))
        with self.assertRaisesRegex(UnsupportedError, r"\(s6a0069\) has no reverse.*lcdctl get"):
            self.panel.reverse = True

    def test_a_misspelt_knob_or_a_fact_cannot_be_set(self) -> None:
        for name in "backlite", "rows":
            with self.assertRaises(AttributeError):
                setattr(self.panel, name, 1)

    def test_a_bus_error_loses_no_part_of_a_frame(self) -> None:
        self.board.sim("unplug")
        with self.assertRaisesRegex(BusError, "check the wiring"), self.panel.frame():
            self.panel.backlight = True
            self.panel.text = "kept"
        self.board.sim("plug")
        self.panel.refresh()
        self.shows("kept")


class Settings(PanelTest):
    spec = "ssd1803a spi 20x4 backlight"

    def test_panel_has_every_attribute_of_the_abi(self) -> None:
        abi = Path("/tests/sysfs-class-s6a00xx").read_text()
        names = set(re.findall(r"^What:.*/lcd<N>/(\w+)$", abi, re.MULTILINE))
        self.assertLessEqual({"text", "contrast", "iconram"}, names)

        # Rows are written by index.
        self.assertEqual(names - set(dir(Panel)), {"row_text"})
        self.assertEqual({name for name in vars(Knobs) if name[0] != "_"} - names, set())

    def test_every_knob_of_every_kind_of_chip_takes_what_it_gives(self) -> None:
        knobs = [knob for knob in vars(Knobs).values() if isinstance(knob, Knob)]
        others = "s6a0094 spi 16x4", "us2066 spi 20x4", "s6a0073 4bit 12x4", "s6a0069 plate 16x2"
        panels = [self.another(spec, 3 + i)[1] for i, spec in enumerate(others)]
        for knob in knobs:
            with self.subTest(knob.name):
                panel = next(each for each in [self.panel, *panels] if each.has(knob.name))
                value = getattr(panel, knob.name)
                if knob.takes:
                    setattr(panel, knob.name, value)
                self.assertEqual(getattr(panel, knob.name), value)

    def test_knobs_have_their_types_and_reach_the_driver(self) -> None:
        for name, value, text in (("reverse", True, "1"), ("contrast", 17, "17"),
                                  ("icons", frozenset({0, 2, 3, 4, 79}), "0,2-4,79"),
                                  ("icons", frozenset(), ""), ("charset", "raw", "raw"),
                                  ("cursor", Cursor(1, 2, "blink"), "1 2 blink"),
                                  ("cursor", None, "off")):
            setattr(self.panel, name, value)
            self.assertEqual(Path(self.panel.path, name).read_text().strip(), text)
            self.assertEqual(getattr(self.panel, name), value)
            self.assertIs(type(getattr(self.panel, name)), type(value))

    def test_a_light_with_only_a_switch(self) -> None:
        self.panel.light = True
        self.assertEqual((self.board.is_lit(), self.panel.brightness), (True, 100))
        self.panel.brightness = 0
        self.assertEqual((self.board.is_lit(), self.panel.light), (False, False))
        with self.assertRaisesRegex(UnsupportedError, "pwm_bl"):
            self.panel.brightness = 50
        with self.assertRaisesRegex(UnsupportedError, "has no backlight_color"):
            self.panel.color = (255, 0, 0)
        with self.assertRaisesRegex(BadValueError, "0 to 100"):
            self.panel.brightness = 101

    def test_an_oleds_light(self) -> None:
        board, panel = self.another("us2066 spi 20x4")
        panel.text = "glows"
        panel.light = False
        self.assertEqual(board.text(), "")
        panel.brightness = 20
        self.assertEqual((board.text(), panel.contrast, panel.brightness), ("glows", 51, 20))

    def test_colour_leds(self) -> None:
        board, panel = self.another("s6a0069 backpack 16x2 rgb=0x62")
        panel.color = (255, 100, 0)
        self.assertEqual(board.sim("colour").strip(), "#ff6400")
        panel.brightness = 20
        self.assertEqual((board.sim("colour").strip(), panel.color), ("#331400", (51, 20, 0)))
        with panel.frame():
            panel.color = (0, 0, 255)
            panel.brightness = 20
        self.assertEqual(board.sim("colour").strip(), "#000033")
        panel.color = (0, 0, 0)
        self.assertEqual((board.sim("colour").strip(), panel.brightness), ("#000000", 0))

    def test_leds_that_are_only_on_or_off(self) -> None:
        board, panel = self.another("s6a0069 plate 16x2")
        panel.color = (0, 255, 255)
        with self.assertRaisesRegex(UnsupportedError, "0 or 255"):
            panel.color = (255, 128, 0)
        self.assertEqual(board.sim("colour").strip(), "#00ffff")


class PlainFiles(unittest.TestCase):
    """For what this guest's kernel cannot be: one with pwm-gpio, or with an older driver."""

    def setUp(self) -> None:
        directory = self.enterContext(tempfile.TemporaryDirectory())
        self.enterContext(mock.patch.object(_sysfs, "CLASS_DIRECTORY", directory))
        self.path = Path(directory, "lcd0")
        (self.path / "dimmer").mkdir(parents=True)
        for name in "chip", "cursor", "backlight", "dimmer/brightness":
            (self.path / name).write_text("0")
        (self.path / "dimmer/max_brightness").write_text("40")

    def test_a_dimmer_is_never_rounded_down_to_dark(self) -> None:
        for percent, level, read in (1, "1", 2), (50, "20", 50):
            Panel(0).brightness = percent
            self.assertEqual((self.path / "dimmer/brightness").read_text(), level)
            self.assertEqual(Panel(0).brightness, read)

    def test_an_older_driver(self) -> None:
        (self.path / "cursor").unlink()
        with self.assertRaisesRegex(UnsupportedError, "older.*reboot"):
            Panel(0)
