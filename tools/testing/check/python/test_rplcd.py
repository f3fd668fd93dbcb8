# SPDX-License-Identifier: GPL-2.0
"""s6a00xx.rplcd.CharLCD."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from s6a00xx import Panel
from s6a00xx.rplcd import CharLCD, cleared, cursor

FULL = "abcdefghijklmnopqrst"
on_a_16x2 = pytest.mark.parametrize("lcd_panel", ["1602"], indirect=True)


@pytest.fixture
def lcd(lcd_panel):
    return CharLCD("PCF8574", 0x27)


def write_at(lcd, row, column, text):
    lcd.cursor_pos = (row, column)
    lcd.write_string(text)


@pytest.mark.parametrize("text, picture, position", [
    ("ab\ncd", "ab|  cd", (1, 4)), ("abc\rx", "xbc", (0, 1)), ("a\r\nb\n\rc", "a|b|c", (2, 1)),
    ("a\n\n\n\nb", "ab", (0, 2)), ("a\tb\33c", "a b c", (0, 5)),
    (FULL + "x", FULL + "|x", (1, 1)), (FULL + "\r\nx", FULL + "|x", (1, 1)),
    (FULL + "\n\rx\r\ny", FULL + "|x|y", (2, 1)), (FULL + "\nx", FULL + "||x", (2, 1)),
    (FULL * 4 + "X", "|".join(["X" + FULL[1:]] + [FULL] * 3), (0, 1))])
def test_line_breaks(lcd, glass, text, picture, position):
    lcd.write_string(text)
    assert (glass(), lcd.cursor_pos) == (picture, position)


def test_the_methods_for_line_breaks(lcd, glass):
    for move, text in (lcd.home, "0"), (lcd.lf, "1"), (lcd.cr, "2"), (lcd.crlf, "3"):
        move()
        lcd.write_string(text)
    assert glass() == "0|21|3"


@pytest.mark.parametrize("text, picture, position", [
    (FULL + "xy", FULL + "||xy", (0, 22)), (FULL + "\r\nx", FULL + "|x", (1, 1))])
def test_without_automatic_breaks_a_row_runs_on_in_ram(lcd, glass, text, picture, position):
    lcd.auto_linebreaks = False
    lcd.write_string(text)
    assert (glass(), lcd.cursor_pos) == (picture, position)


def test_right_to_left(lcd, glass):
    lcd.text_align_mode = "right"
    write_at(lcd, 0, 1, "abc\r\nd")
    assert glass() == f"ba|{'c':>20}|{'d':>20}"


def test_shifting_runs_rows_0_and_2_into_each_other(lcd, glass):
    lcd.write_string("one\r\ntwo")
    lcd.shift_display(2)
    assert glass() == "  one|  two"
    lcd.shift_display(-3)
    assert glass() == f"ne|wo|{'o':>20}|{'t':>20}"
    lcd.home()
    assert (glass(), lcd.cursor_pos) == ("one|two", (0, 0))


def test_the_display_moves_as_text_is_written(lcd, glass):
    write_at(lcd, 0, 5, "top")
    lcd.write_shift_mode = "display"
    write_at(lcd, 1, 5, "abc")
    assert glass() == "  top|  abc"


@on_a_16x2
def test_a_shift_brings_in_what_is_beyond_two_rows(glass):
    lcd = CharLCD("PCF8574", 0x3f, auto_linebreaks=False)
    lcd.write_string(FULL)
    assert glass() == FULL[:16]
    lcd.shift_display(-4)
    assert glass() == FULL[4:]


@on_a_16x2
@pytest.mark.parametrize("size, picture", [
    ({"cols": 20, "rows": 4}, "Temperature: 21.|Humidity: 40%"), ({}, "Humidity: 40%21.|5C")])
def test_what_is_beyond_the_glass_is_hidden(glass, size, picture):
    CharLCD("PCF8574", 0x27, **size).write_string("Temperature: 21.5C\r\nHumidity: 40%")
    assert glass() == picture


@pytest.mark.parametrize("lcd_panel, cols, rows, picture", [
    ("1602", 20, 4, "a" * 16 + "|" + "b" * 16),
    ("1604", 20, 4, "|".join(letter * 16 for letter in "abcd")),
    ("2004", 16, 2, "c" * 16 + "|" + "d" * 16),
    ("2004", 16, 4, "|".join(letter * 16 for letter in "abcd")),
    ("4002", 20, 4, "a" * 20 + "|" + "b" * 20),
    ("4004", 40, 4, "|".join(letter * 40 for letter in "abcd"))], indirect=["lcd_panel"])
def test_any_size_of_program_on_any_size_of_glass(glass, cols, rows, picture):
    lcd = CharLCD("PCF8574", 0x27, cols=cols, rows=rows)
    lcd.write_string("".join(letter * cols for letter in "abcd"))
    assert (glass(), lcd.lcd) == (picture, (rows, cols, 8))


@pytest.mark.parametrize("lcd_panel", ["1604"], indirect=True)
def test_hidden_columns_do_not_run_into_the_lower_rows(glass):
    CharLCD("PCF8574", 0x27, cols=20, rows=4).write_string(FULL)
    assert glass() == FULL[:16]


@pytest.mark.parametrize("charmap, rest", [("A00", "█ 5°C"), ("A02", "█ 5°C"), ("ST0B", "ÿ 5ßC")])
def test_the_letters_that_stand_for_codes(glass, charmap, rest):
    CharLCD("PCF8574", 0x27, charmap=charmap).write_string("Straße CPU\xff 5\xdfC")
    assert glass() == "Straße CPU" + rest


def test_the_cursor_moves_by_cells(lcd, glass):
    lcd.write_string("e\u0301🇩🇪ガx")
    assert lcd.cursor_pos == (0, 5)
    write_at(lcd, 0, 3, "-")
    assert glass()[2:] == "カ-x"


def test_the_methods_behind_the_properties(lcd, lcd_panel):
    for name, value in (("cursor_pos", (1, 2)), ("cursor_mode", "blink"),
                        ("backlight_enabled", False), ("text_align_mode", "right"),
                        ("write_shift_mode", "display"), ("display_enabled", True)):
        getattr(lcd, f"_set_{name}")(value)
        assert getattr(lcd, f"_get_{name}")() == getattr(lcd, name) == value
    assert (lcd_panel.cursor, lcd_panel.light, lcd._cursor_pos) == ((1, 2, "blink"), False, (1, 2))


def test_a_subclass_may_use_any_name(glass):
    class Display(CharLCD):
        def __init__(self):
            super().__init__("PCF8574", 0x27)
            self.panel = self._row = self._address = self._chip = self._show = "mine"

        def show(self, text):
            super()._set_cursor_pos((1, 0))
            self.backlight_enabled = True
            self.write_string(text)

    Display().show("works")
    assert glass() == "|works"


def test_the_old_context_managers(lcd, glass):
    lcd.write_string("old")
    with cleared(lcd), cursor(lcd, 1, 1):
        lcd.write_string("new")
    assert glass() == "| new"


def test_two_on_one_panel_share_its_text(lcd, glass):
    other = CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24])
    lcd.write_string("Temp 21")
    write_at(other, 0, 15, "12:00")
    assert glass() == "Temp 21        12:00"
    other.close(clear=True)
    write_at(lcd, 0, 0, "Hi")
    assert glass() == "Hi"


def test_two_on_layers_do_not(lcd_panel, glass):
    upper, lower = (CharLCD(panel=lcd_panel.layer(rows=rows)) for rows in ((0, 1), (2, 3)))
    upper.write_string("upper")
    lower.write_string("low")
    assert glass() == "upper||low"


def test_one_may_follow_another_whose_panel_was_closed(glass):
    with Panel() as panel:
        CharLCD(panel=panel).write_string("first")
    CharLCD().write_string("next")
    assert glass() == "next"


def test_threads_write_whole_strings(lcd, lcd_panel):
    with ThreadPoolExecutor() as pool:
        list(pool.map(lcd.write_string, [letter * 19 + "°" for letter in "abcd"]))
    assert sorted(lcd_panel) == [letter * 19 + "°" for letter in "abcd"]


def test_bad_arguments_leave_the_glass_alone(lcd, glass):
    lcd.write_string("stays")
    for name, value in ("cols", 0), ("rows", 5), ("charmap", "A01"), ("dotsize", 9):
        with pytest.raises(ValueError, match=name):
            CharLCD("PCF8574", 0x27, **{name: value})
    with pytest.raises(TypeError, match="colums"):
        CharLCD("PCF8574", 0x27, colums=20)
    for args, kwargs, name in ((["PCF8574"], {"pin_e": 16}, "pin_e"),
                               (["PCF8574", 0x27], {"address": 0x27}, "address"),
                               ([None] * 14 + ["too many"], {}, "too many")):
        with pytest.raises(TypeError, match=name):
            CharLCD(*args, **kwargs)
    with pytest.raises(AttributeError, match="raw instructions"):
        lcd.command(1)
    with pytest.raises(AssertionError):
        lcd.create_char(8, [0] * 8)
    with pytest.raises(ValueError):
        lcd.write(256)
    for name, value in (("cursor_pos", (4, 0)), ("cursor_pos", (0, 20)), ("cursor_pos", 1),
                        ("cursor_mode", "box"), ("text_align_mode", "center"),
                        ("write_shift_mode", "both")):
        with pytest.raises(ValueError, match=name):
            setattr(lcd, name, value)
    assert glass() == "stays"
