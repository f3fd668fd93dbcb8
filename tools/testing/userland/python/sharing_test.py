# SPDX-License-Identifier: GPL-2.0
"""Programs that share one glass, and programs for Adafruit's plate."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable

from rig import PanelTest
from s6a00xx import adafruit, lcddriver

# It knows nothing of layers. It shows each line of its input, beside its own glyph 0.
PROGRAM = """
import sys
from s6a00xx.rplcd import CharLCD

lcd = CharLCD("PCF8574", 0x27, cols=20, rows=4)
lcd.create_char(0, [int(sys.argv[1])] * 8)
for line in sys.stdin:
    lcd.clear()
    lcd.write_string("\\0\\r\\n" + line.strip())
    lcd.close()
    print("shown", flush=True)
"""


class Layers(PanelTest):
    def lcdctl(self, *words: str) -> subprocess.Popen[str]:
        process = subprocess.Popen(["lcdctl", "--panel", str(self.panel.number), *words],
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        return self.enterContext(process)

    def tell(self, program: subprocess.Popen[str], line: str) -> None:
        print(line, file=program.stdin, flush=True)
        self.assertEqual(program.stdout.readline(), "shown\n")

    def soon(self, is_so: Callable[[], bool]) -> None:
        end = time.monotonic() + 20
        while not is_so() and time.monotonic() < end:
            time.sleep(0.05)
        self.assertTrue(is_so(), self.board.text())

    def both_show(self, upper: str, lower: str) -> None:
        self.assertEqual(self.board.text().split("|")[1::2], [upper, lower])
        self.assertEqual(self.board.dots(0, 0), ["#.#.#"] * 8)
        self.assertEqual(self.board.dots(2, 0), [".###."] * 8)

    def test_two_rplcd_programs_share_the_glass_under_a_notice(self) -> None:
        self.panel.text = "base"
        upper = self.lcdctl("layer", "--rows", "0-1", sys.executable, "-c", PROGRAM, "21")
        lower = self.lcdctl("layer", "--rows", "2-3", sys.executable, "-c", PROGRAM, "14")
        self.tell(upper, "12:00")
        self.tell(lower, "21°C")
        self.both_show("12:00", "21°C")

        notice = self.lcdctl("notify", "--seconds", "4", "Doorbell")
        self.soon(lambda: self.board.text().strip("| ") == "Doorbell")
        self.tell(upper, "12:01")
        self.tell(lower, "9°C")
        self.assertEqual(self.board.text().strip("| "), "Doorbell")
        self.assertEqual(notice.wait(), 0)
        self.panel.flush()
        self.both_show("12:01", "9°C")

        for program in upper, lower:
            program.communicate()
        self.soon(lambda: self.board.text() == "base")

    def test_a_layer_of_pythons_own(self) -> None:
        self.panel.text = "a\nb"
        with self.panel.layer(rows=1) as layer:
            layer.text = layer.define_glyph(0, [21] * 8)
            self.assertEqual(self.board.dots(1, 0), ["#.#.#"] * 8)
            self.assertEqual(self.panel.user_glyphs, set())
        self.panel.flush()
        self.shows("a|b")


class Plate(PanelTest):
    spec = "s6a0069 plate 16x2"

    def test_text_and_colours(self) -> None:
        plate = adafruit.Adafruit_CharLCDPlate()
        self.assertEqual(self.board.sim("colour").strip(), "#ffffff")
        plate.message(f"21{chr(223)}C\nplate")
        self.shows("21°C|plate")
        plate.set_color(1.0, 0.5, 0.0)
        self.assertEqual(self.board.sim("colour").strip(), "#ffff00")
        plate.backlight(plate.TEAL)
        self.assertEqual(self.board.sim("colour").strip(), "#00ffff")

    def test_a_button_is_pressed_while_it_is_held(self) -> None:
        plate = adafruit.Adafruit_CharLCDPlate()
        self.assertEqual(plate.buttons(), 0)
        for keys, buttons in (["up"], 1 << plate.UP), (["select", "left"], 0b10001), ([], 0):
            self.board.sim("keys", *keys)
            time.sleep(0.2)
            self.assertEqual((plate.buttons(), plate.buttons()), (buttons, buttons))

    def test_lcddriver_finds_a_backpack_by_its_address(self) -> None:
        board, _ = self.another("s6a0069 backpack 16x2 address=0x3f")
        lcddriver.lcd(0x3f).lcd_display_string(f"5{chr(223)}", 2, 1)
        self.assertEqual((board.text(), board.is_lit()), ("| 5°", True))
