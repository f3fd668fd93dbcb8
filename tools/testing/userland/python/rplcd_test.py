# SPDX-License-Identifier: GPL-2.0
"""s6a00xx.rplcd.CharLCD, judged by the simulated glass."""

from __future__ import annotations

import os
import time
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from rig import Board, PanelTest, python
from s6a00xx import Panel
from s6a00xx.rplcd import CharLCD, cleared, cursor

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

    def gives(self, text: str, picture: str, position: tuple[int, int]) -> None:
        with self.subTest(text):
            self.start(auto_linebreaks=self.lcd.auto_linebreaks)
            self.lcd.write_string(text)
            self.assertEqual((self.board.text(), self.lcd.cursor_pos), (picture, position))


class Writing(LCDTest):
    def test_cr_and_lf(self) -> None:
        self.gives("ab\ncd", "ab|  cd", (1, 4))
        self.gives("abc\rx", "xbc", (0, 1))
        self.gives("a\r\nb\n\rc", "a|b|c", (2, 1))
        self.gives("a\n\n\n\nb", "ab", (0, 2))
        self.gives("a\tb\33c", "a b c", (0, 5))

        self.lcd.lf()
        self.lcd.write_string("1")
        self.lcd.cr()
        self.lcd.write_string("2")
        self.lcd.crlf()
        self.lcd.write_string("3")
        self.shows("a b c|2    1|3")

    def test_automatic_line_breaks(self) -> None:
        self.gives(FULL + "x", FULL + "|x", (1, 1))
        self.gives(FULL + "\r\nx", FULL + "|x", (1, 1))
        self.gives(FULL + "\n\rx\r\ny", FULL + "|x|y", (2, 1))
        self.gives(FULL + "\nx", FULL + "||x", (2, 1))
        self.gives(FULL * 4 + "X", "|".join(["X" + FULL[1:]] + [FULL] * 3), (0, 1))

    def test_without_them_a_row_runs_on_as_the_chips_ram_does(self) -> None:
        self.start(auto_linebreaks=False)
        self.gives(FULL + "xy", FULL + "||xy", (0, 22))
        self.gives(FULL + "\r\nx", FULL + "|x", (1, 1))

    def test_right_to_left(self) -> None:
        self.lcd.text_align_mode = "right"
        self.write_at(0, 1, "abc\r\nd")
        self.shows(f"ba|{'c':>20}|{'d':>20}")

    def test_shifting_runs_rows_0_and_2_into_each_other(self) -> None:
        self.lcd.write_string("one\r\ntwo")
        self.lcd.shift_display(2)
        self.shows("  one|  two")
        self.lcd.shift_display(-3)
        self.shows(f"ne|wo|{'o':>20}|{'t':>20}")
        self.lcd.home()
        self.assertEqual((self.board.text(), self.lcd.cursor_pos), ("one|two", (0, 0)))

    def test_the_display_moves_as_text_is_written(self) -> None:
        self.write_at(0, 5, "top")
        self.lcd.write_shift_mode = "display"
        self.write_at(1, 5, "abc")
        self.shows("  top|  abc")

    def test_a_shift_brings_in_what_is_beyond_two_rows(self) -> None:
        board, _ = self.another("s6a0069 backpack 16x2 address=0x3f")
        lcd = CharLCD("PCF8574", 0x3f, auto_linebreaks=False)
        lcd.write_string(FULL)
        self.assertEqual(board.text(), FULL[:16])
        lcd.shift_display(-4)
        self.assertEqual(board.text(), FULL[4:])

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

    def test_the_cursor_moves_by_cells(self) -> None:
        self.lcd.write_string("e\u0301🇩🇪ガx")
        self.assertEqual(self.lcd.cursor_pos, (0, 5))
        self.write_at(0, 3, "-")
        self.assertEqual(self.board.text()[2:], "カ-x")

    def test_the_backlight(self) -> None:
        self.assertTrue(self.board.is_lit())
        self.lcd.backlight_enabled = False
        self.assertEqual((self.board.is_lit(), self.lcd.backlight_enabled), (False, False))
        self.lcd.backlight_enabled = True
        self.start(backlight_enabled=False)
        self.assertFalse(self.board.is_lit())

    def test_the_old_context_managers(self) -> None:
        self.lcd.write_string("old")
        with cleared(self.lcd), cursor(self.lcd, 1, 1):
            self.lcd.write_string("new")
        self.lcd.close()
        self.shows("| new")

    def test_other_rows_and_dev_lcd_are_left_to_other_programs(self) -> None:
        self.addCleanup(Panel().reset)
        with open("/dev/lcd", "wb", buffering=0) as device:
            lcd = CharLCD()
            device.write(b"\f\ntheirs")
            lcd.write_string("ours")
        self.assertEqual(Board(0).text(), "ours|theirs")

    def test_two_on_one_panel_share_its_text(self) -> None:
        other = CharLCD("PCF8574", 0x27)
        self.lcd.write_string("Temp 21")
        other.cursor_pos = (0, 15)
        other.write_string("12:00")
        self.shows("Temp 21        12:00")
        other.close(clear=True)
        self.write_at(0, 0, "Hi")
        self.shows("Hi")

    def test_threads_write_whole_strings(self) -> None:
        with ThreadPoolExecutor() as pool:
            list(pool.map(self.lcd.write_string, [letter * 19 + "°" for letter in "abcd"]))
        self.assertEqual(sorted(self.panel), [letter * 19 + "°" for letter in "abcd"])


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

    def test_bad_ones_leave_the_glass_alone(self) -> None:
        self.lcd.write_string("stays")
        with self.assertRaisesRegex(ValueError, "is 20x4, not 16x2; give cols=20, rows=4"):
            CharLCD("PCF8574", 0x27, cols=16, rows=2)
        with self.assertRaisesRegex(ValueError, "charmap"):
            CharLCD("PCF8574", 0x27, charmap="A01")
        with self.assertRaisesRegex(TypeError, "colums"):
            CharLCD("PCF8574", 0x27, colums=20)
        with self.assertRaisesRegex(AttributeError, "raw instructions"):
            self.lcd.command(1)
        with self.assertRaises(AssertionError):
            self.lcd.create_char(8, [0] * 8)
        with self.assertRaises(ValueError):
            self.lcd.write(256)
        for name, value in (("cursor_pos", (4, 0)), ("cursor_pos", (0, 20)), ("cursor_pos", 1),
                            ("cursor_mode", "box"), ("text_align_mode", "center"),
                            ("write_shift_mode", "both")):
            with self.assertRaisesRegex(ValueError, name):
                setattr(self.lcd, name, value)
        time.sleep(0.1)
        self.shows("stays")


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
