# SPDX-License-Identifier: GPL-2.0
"""s6a00xx.Panel, judged by the simulated glass."""

from __future__ import annotations

import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import cast

from rig import Board, PanelTest, python
from s6a00xx import BadValueError, BusError, Cursor, NoPanelError, Panel, UnsupportedError
from s6a00xx._knobs import Knob, Knobs

HEART = [".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....", "....."]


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
        with self.panel.frame():
            self.panel.clear()
            self.panel[0] = "a"
            self.panel.print("B\nc\nd", row=1)
            self.panel.backlight = True
            self.assertEqual(self.board.count("i2c_transfers"), 0)
        self.assertEqual(self.board.count("blanks"), 0)
        self.shows("a|B|c|d")
        self.assertTrue(self.board.is_lit())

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
        with self.assertRaisesRegex(BadValueError, "out of range; scroll_dots takes 0 to 48"):
            Panel().scroll_dots = 49
        with self.assertRaisesRegex(BadValueError, "out of range; contrast takes 0 to 63"):
            self.another("ssd1803a spi 20x4")[1].contrast = 64
        for name, value in (("reverse", "off"), ("scroll_dots", 1.5), ("scroll_dots", -1),
                            ("icons", "1-3"), ("icons", [200]), ("charset", "latin1"),
                            ("cgram", 8), ("cgram", bytes(65)), ("cursor", (4, 0)),
                            ("cursor", (0, 0, "box"))):
            with self.subTest(name), self.assertRaisesRegex(BadValueError, f"{name}.* takes "):
                setattr(Panel(), name, value)

    def test_a_value_of_the_wrong_type(self) -> None:
        _, panel = self.another("s6a0069 backpack 16x2 rgb=0x62")
        for name, value in ("brightness", "50"), ("color", 0xff0000), ("color", "reddish"):
            with self.subTest(name), self.assertRaisesRegex(BadValueError, f"{name} takes "):
                setattr(panel, name, value)
        with self.assertRaisesRegex(BadValueError, "takes a string"):
            panel[0] = cast(str, 42)

    def test_a_knob_that_the_chip_lacks(self) -> None:
        self.assertFalse(self.panel.has("reverse"))
        self.assertFalse(hasattr(self.panel, "reverse"))
        with self.assertRaisesRegex(UnsupportedError, "lcd1 has no .*reverse.*lcdctl get"):
            self.panel.reverse = True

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
        self.assertEqual({name for name in vars(Knobs) if name[0] != "_"} - names,
                         {"light", "brightness", "color", "path"})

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
        self.assertTrue(all(map(panel.has, ["color", "brightness", "light"])))
        panel.color = "red"
        self.assertEqual(board.sim("colour").strip(), "#ff0000")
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

    def test_a_percentage_gives_the_level_that_lcdctl_does(self) -> None:
        board, panel = self.another("s6a0069 backpack 16x2 rgb=0x62")
        for percent in 1, 10, 30, 50, 70:
            panel.color, panel.light = "white", False
            subprocess.run(["lcdctl", "--panel", str(panel.number), "light", f"{percent}%"],
                           check=True)
            expected = board.sim("colour")
            panel.color, panel.light = "white", False
            panel.brightness = percent
            self.assertEqual(board.sim("colour"), expected)

    def test_leds_that_are_only_on_or_off(self) -> None:
        board, panel = self.another("s6a0069 plate 16x2")
        panel.color = (0, 255, 255)
        with self.assertRaisesRegex(UnsupportedError, "0 or 255"):
            panel.color = (255, 128, 0)
        self.assertEqual(board.sim("colour").strip(), "#00ffff")


class PlainFiles(unittest.TestCase):
    """For what this guest cannot be: one with pwm-gpio, with eleven panels, or with none."""

    def default_among(self, *names: str) -> subprocess.CompletedProcess[str]:
        script = """mount -t tmpfs none /dev && mount -t tmpfs none /sys/class/s6a00xx
            for name; do
                mkdir /sys/class/s6a00xx/$name && cd /sys/class/s6a00xx/$name
                echo s6a0069 >chip; echo 2 >rows; echo 16 >columns; echo 0 >has_dev_lcd
            done
            python3 -c 'from s6a00xx import Panel; print(Panel.all(), Panel())'"""
        return subprocess.run(["unshare", "--mount", "sh", "-ec", script, "sh", *names],
                              capture_output=True, text=True)

    def test_panels_go_by_number(self) -> None:
        self.assertEqual(self.default_among("lcd10", "lcd2").stdout,
                         "[Panel(2), Panel(10)] Panel(2)\n")
        self.assertRegex(self.default_among().stderr, "NoPanelError.*lcdctl setup")

    def test_a_dimmer_is_never_rounded_down_to_dark(self) -> None:
        path = Path(self.enterContext(tempfile.TemporaryDirectory()), "lcd9")
        (path / "dimmer").mkdir(parents=True)
        for name, value in (("chip", "s6a0069"), ("rows", 2), ("columns", 16), ("cursor", "off"),
                            ("backlight", 0), ("dimmer/brightness", 0),
                            ("dimmer/max_brightness", 40)):
            (path / name).write_text(f"{value}\n")
        for percent, level, read in (1, 1, 3), (50, 20, 50):
            Panel(str(path)).brightness = percent
            self.assertEqual(int((path / "dimmer/brightness").read_text()), level)
            self.assertEqual(Panel(str(path)).brightness, read)
