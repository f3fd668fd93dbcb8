# SPDX-License-Identifier: GPL-2.0
"""s6a00xx.rplcd.CharLCD, judged by the simulated glass."""

from __future__ import annotations

import os
import time
from typing import Any

from rig import Board, PanelTest, python
from s6a00xx import Panel
from s6a00xx.rplcd import CharLCD

FULL = "abcdefghijklmnopqrst"
START = "from s6a00xx.rplcd import CharLCD; lcd = CharLCD('PCF8574', 0x27)\n"

# Without a pause between calls, the timer of clear() would get no turn on one processor.
PAUSE_SECONDS = 0.005


class LCDTest(PanelTest):
    def setUp(self) -> None:
        super().setUp()
        self.start()

    def start(self, **arguments: Any) -> None:
        self.lcd = CharLCD("PCF8574", 0x27, **arguments)
        self.lcd.close()
        self.addCleanup(self.lcd.close)

    def write_at(self, row: int, column: int, text: str) -> None:
        self.lcd.cursor_pos = (row, column)
        self.lcd.write_string(text)


class Writing(LCDTest):
    def test_the_cursor(self) -> None:
        def blinks() -> bool:
            return self.board.sim("draw") != self.board.sim("draw", "blinked")

        self.lcd.cursor_mode = "line"
        self.write_at(1, 2, "H")
        self.assertEqual((self.board.dots(1, 3)[7], blinks()), ("#####", False))
        self.lcd.shift_display(1)
        self.assertEqual(self.board.dots(1, 4)[7], "#####")
        self.lcd.cursor_mode = "blink"
        self.assertEqual((self.board.dots(1, 4)[7], blinks()), (".....", True))
        self.lcd.cursor_mode = "hide"
        self.assertEqual((self.board.dots(1, 4)[7], blinks()), (".....", False))

    def test_a_display_that_is_off_keeps_its_text(self) -> None:
        self.lcd.cursor_mode = "line"
        self.lcd.write_string("one")
        self.lcd.display_enabled = False
        self.lcd.write_string(" two")
        self.assertNotIn("#", self.board.sim("dots"))
        self.lcd.display_enabled = True
        self.shows("one two")

    def test_custom_characters(self) -> None:
        self.lcd.write_string("a\3")
        self.lcd.create_char(3, (31, 0, 17, 0, 0, 0, 0, 0xe1))
        self.lcd.write(3)
        self.shows("a₃₃")
        self.assertEqual(self.board.dots(0, 2)[::7], ["#####", "....#"])

    def test_raw_codes_and_the_letters_that_stand_for_them(self) -> None:
        for code in b"21\xdf\x7e":
            self.lcd.write(code)
        self.lcd.write_string(f" 5{chr(223)}C {chr(255) * 2}")
        self.shows("21°→ 5°C ██")
        self.write_at(1, 0, "Straße")
        self.assertEqual(self.panel[1].rstrip(), "Straße")

    def test_a_bar_or_a_degree_sign_is_no_letter_of_the_text_before_it(self) -> None:
        self.lcd.write_string(FULL + "CPU" + chr(255) * 2)
        self.write_at(2, 0, chr(223))
        self.lcd.text_align_mode = "right"
        self.write_at(3, 19, chr(223))
        self.shows(f"{FULL}|CPU██|°|{'°':>20}")

    def test_the_backlight(self) -> None:
        self.assertTrue(self.board.is_lit())
        self.lcd.backlight_enabled = False
        self.assertEqual((self.board.is_lit(), self.lcd.backlight_enabled), (False, False))
        self.lcd.backlight_enabled = True
        self.start(backlight_enabled=False)
        self.assertFalse(self.board.is_lit())

    def test_other_rows_and_dev_lcd_are_left_to_other_programs(self) -> None:
        self.addCleanup(Panel().reset)
        with open("/dev/lcd", "wb", buffering=0) as device:
            lcd = CharLCD()
            device.write(b"\f\ntheirs")
            lcd.write_string("ours")
        self.assertEqual(Board(0).text(), "ours|theirs")


class Arguments(LCDTest):
    def test_those_of_i2c(self) -> None:
        board, panel = self.another("s6a0069 backpack 16x2 address=0x3f")
        CharLCD("PCF8574", 0x3f, None, 1, 16, 2, 8, "A00", True, True).write_string("one")
        CharLCD(i2c_expander="MCP23008", address=0x27, cols=20, rows=4).write_string("two")
        self.assertEqual((board.text(), self.board.text()), ("one", "two"))
        self.assertEqual(CharLCD(panel=panel.number).lcd, (2, 16, 8))
        with self.assertRaisesRegex(OSError, "no panel at address 0x20.*address=0x3f"):
            CharLCD("PCF8574", 0x20)

    def test_the_port_tells_two_at_one_address_apart(self) -> None:
        board, panel = self.another("s6a0069 backpack 16x2")
        port = int(os.readlink(f"{panel.path}/device").rpartition("/")[2].partition("-")[0])
        self.assertEqual(CharLCD("PCF8574", 0x27, port=port).panel.number, panel.number)
        with self.assertRaisesRegex(OSError, f"port={port}"):
            CharLCD("PCF8574", 0x27, port=99)

    def test_an_expanders_address_picks_the_panel_on_its_gpios(self) -> None:
        board, _ = self.another("s6a0069 plate 16x2")
        CharLCD("MCP23017", 0x20, {"gpio_bank": "B"}).write_string("plate")
        self.assertEqual(board.text(), "plate")

    def test_those_of_gpio(self) -> None:
        board, _ = self.another("s6a0069 4bit 16x2")
        CharLCD(10, 15, 18, 16, [21, 22, 23, 24], None, "active_low", True, 16, 2, 8, "A02", True,
                False).write_string("one")
        self.assertEqual(board.text(), "one")
        lcd = CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24], numbering_mode=11)
        with self.assertRaisesRegex(ValueError, "no switch.*pin_bl"):
            lcd.backlight_enabled = False


class Clearing(LCDTest):
    def test_clear_and_the_same_text_sends_nothing(self) -> None:
        for turn in range(20):
            self.lcd.clear()
            self.lcd.clear()
            for row in range(4):
                self.write_at(row, 0, "row ")
                time.sleep(PAUSE_SECONDS)
                self.lcd.write_string(str(row))
            if not turn:
                self.board.sim("clear")
            time.sleep(0.005 * turn)
        self.assertEqual(self.board.count("changes"), 0)

    def test_time_on_a_slow_bus_does_not_count(self) -> None:
        board, _ = self.another("s6a0069 backpack 20x4 address=0x3f i2c-hz=25000")
        lcd = CharLCD("PCF8574", 0x3f)
        lcd.write_string("x" * 80)
        board.sim("clear")
        lcd.clear()
        for _row in range(4):
            lcd.write_string(FULL)
            time.sleep(PAUSE_SECONDS)
        self.assertEqual(board.count("blanks"), 0)

    def test_nor_does_the_time_for_glyphs(self) -> None:
        board, _ = self.another("s6a0069 backpack 20x4 address=0x3f i2c-hz=25000")
        lcd = CharLCD("PCF8574", 0x3f)
        lcd.write_string(FULL)
        board.sim("clear")
        lcd.clear()
        for slot in range(8):
            lcd.create_char(slot, [slot + 1] * 8)
        lcd.write_string(FULL)
        self.assertEqual(board.count("blanks"), 0)

    def test_what_is_not_written_again_goes(self) -> None:
        self.lcd.write_string("a long line\r\nand more")
        self.lcd.clear()
        self.lcd.write_string("short")
        time.sleep(0.1)
        self.shows("short")

    def test_it_goes_too_while_a_loop_keeps_clearing_or_writing(self) -> None:
        for step in self.lcd.clear, self.lcd.home:
            self.write_at(3, 0, "old")
            self.lcd.clear()
            for number in range(60):
                step()
                self.lcd.write_string(str(number % 10) * 20)
                time.sleep(0.002)
            self.assertEqual(self.panel[3].strip(), "")

    def test_clear_takes_other_programs_text(self) -> None:
        self.lcd.write_string("ours")
        self.panel.text = "ours and theirs\ntheirs"
        self.lcd.close(clear=True)
        self.shows("")

    def test_it_spares_the_text_of_a_later_charlcd(self) -> None:
        self.lcd.write_string("first")
        self.lcd.clear()
        CharLCD("PCF8574", 0x27).write_string("2nd")
        time.sleep(0.1)
        self.shows("2nd")

    def test_a_lone_clear_takes_effect_however_the_program_goes_on(self) -> None:
        for ending in ("lcd.clear()",
                       "lcd.clear(); import os, time; time.sleep(0.1); os._exit(0)",
                       "import atexit; atexit.register(lcd.clear)",
                       "import threading; threading.Timer(0.1, lcd.clear).start()",
                       "import multiprocessing as m; m.Process(target=lcd.clear).start()"):
            with self.subTest(ending):
                result = python(START + "lcd.write_string('text')\n"
                                "print(lcd.panel[0], flush=True)\n" + ending)
                self.assertEqual((result.stdout.strip(), result.stderr), ("text", ""))
                self.shows("")

    def test_the_child_of_a_fork_draws_on_a_clear_screen(self) -> None:
        # The second pause ends while the timer is blanking the screen.
        for pause in 0, 0.06:
            with self.subTest(pause):
                result = python(START + "import multiprocessing as m, time\n"
                                "def draw():\n"
                                "    for text in 'Hi', '!':\n"
                                "        lcd.write_string(text); time.sleep(0.2)\n"
                                f"lcd.write_string('x' * 80); lcd.clear(); time.sleep({pause})\n"
                                "child = m.get_context('fork').Process(target=draw, daemon=True)\n"
                                "child.start(); child.join(5)")
                self.assertEqual(result.stderr, "")
                self.shows("Hi!")

    def test_a_daemon_that_keeps_clearing_lets_the_program_end(self) -> None:
        result = python(START + "import threading, time\n"
                        "def loop():\n"
                        "    while True: lcd.clear(); lcd.write_string('x'); time.sleep(0.01)\n"
                        "threading.Thread(target=loop, daemon=True).start(); time.sleep(0.1)")
        self.assertEqual((result.returncode, result.stderr), (0, ""))
