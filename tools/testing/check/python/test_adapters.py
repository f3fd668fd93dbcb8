# SPDX-License-Identifier: GPL-2.0
"""s6a00xx.lcddriver and s6a00xx.adafruit."""

import pytest

from s6a00xx import Panel, adafruit, lcddriver

PINS = 27, 22, 25, 24, 23, 18
BELL = [4, 14, 14, 14, 31, 0, 4, 0]
on_a_16x2 = pytest.mark.parametrize("lcd_panel", ["1602"], indirect=True)


def test_lines_count_from_1_and_the_rest_of_a_row_stays(glass):
    lcd = lcddriver.lcd()
    for line in 1, 2, 3, 4:
        lcd.lcd_display_string(f"line {line}", line)
    lcd.lcd_display_string("L")
    lcd.lcd_display_string("N", 2, 2)
    lcd.lcd_display_string_pos("E", 3, 3)
    lcd.display_string("!", 0)
    assert glass() == "Line 1|liNe 2|linE!3|line 4"
    lcd.lcd_clear()
    assert glass() == ""


@pytest.mark.parametrize("lcd_panel, picture", [
    ("2004", "x" * 20 + "||x|four"), ("1602", "x" * 16), ("1604", "x" * 16 + "||xxxxx|four"),
    ("4004", "x" * 21 + "|||four")], indirect=["lcd_panel"])
def test_a_long_line_runs_on_as_on_the_chip(glass, picture):
    lcd = lcddriver.Lcd(addr=0x3f)
    lcd.lcd_display_string("x" * 21, 1)
    lcd.lcd_display_string("four", 4)
    assert glass() == picture


def test_characters_are_codes_of_the_rom(glass):
    lcd = lcddriver.Lcd()
    lcd.lcd_display_string(f"21{chr(223)}C\xff~\xf4", 1)
    lcd.lcd_display_extended_string("{0xDF}{0xe4}{1}", 2)
    lcd.lcd_display_string(b"5\xdf", 3)
    lcd.lcd_display_string("5€ガ", 4)
    assert glass() == "21°C█→Ω|°µ{1}|5°|5€カ゛"


@pytest.mark.parametrize("lcd_panel", ["dogm204"], indirect=True)
def test_a_chip_with_another_font_still_has_the_degree_sign(glass):
    lcddriver.lcd().lcd_display_string("21\xdfC @$_", 1)
    assert glass() == "21°C @$_"


def test_the_three_ways_to_define_characters(lcd_panel):
    lcd = lcddriver.Lcd()
    custom = lcddriver.CustomCharacters(lcd)
    custom.char_8_data = [f"{row:05b}" for row in BELL]
    custom.load_custom_characters_data()
    lcd.lcd_load_custom_chars([BELL, BELL[::-1]])
    lcd.lcd_write(lcddriver.LCD_SETCGRAMADDR | 2 * 8)
    for row in BELL:
        lcd.lcd_write_char(row)
    assert lcd_panel.cgram[:32] == bytes(BELL + BELL[::-1] + BELL + [31, *[17] * 6, 31])
    assert lcd_panel.cgram[56:] == bytes(BELL)

    lcd.lcd_write(0xc1)
    lcd.lcd_write_char(2)
    lcd.lcd_write(8 + 7, lcddriver.Rs)
    assert lcd_panel[1].rstrip() == " \2\7"


@pytest.mark.parametrize("instructions, picture, cursor", [
    ([0x94], "ab||x", None), ([0xd5], "ab||| x", None), ([0x02], "xb", None),
    ([0x01], "x", None), ([0x10], "ax", None), ([0x14], "ab x", None), ([0x1c], " abx", None),
    ([0x08], "", None), ([0x08, 0x0e], "abx", (0, 3, "line")),
    ([0x04, 0x0d], "abx", (0, 1, "blink")), ([0x33, 0x28, 0x00], "abx", None),
    ([0x1c, 0x07], "abx", None), ([0xe7, 0x14], "xb", None)])
def test_instructions(lcd_panel, glass, instructions, picture, cursor):
    lcd = lcddriver.lcd()
    lcd.lcd_display_string("ab")
    for instruction in instructions:
        lcd.lcd_write(instruction)
    lcd.lcd_write_char(ord("x"))
    assert (glass(), lcd_panel.cursor) == (picture, cursor)


@pytest.mark.parametrize("variant, lit_by_writing", [(lcddriver.lcd, True), (lcddriver.Lcd, False)])
def test_the_light_of_each_variant(lcd_panel, variant, lit_by_writing):
    lcd_panel.light = False
    lcd = variant()
    for off in (lambda: lcd.backlight(0), lambda: lcd.lcd_backlight("Off"), lcd.backlight_off,
                lambda: lcd.lcd_device.write_cmd(lcddriver.LCD_NOBACKLIGHT)):
        assert lcd_panel.light
        off()
        assert not lcd_panel.light
        lcd.lcd_display_string("x", 1)
        assert lcd_panel.light == lit_by_writing
        lcd.lcd_backlight("on")
    with pytest.raises(ValueError, match="'on' or 'off'"):
        lcd.lcd_backlight("dim")


def test_each_message_counts_its_newlines_from_the_top(glass):
    lcd = adafruit.Adafruit_CharLCD(*PINS, 20, 4)
    lcd.message("a\nb\nc\nd\nE")
    lcd.set_cursor(3, 2)
    lcd.message(f"21{chr(223)}\nB")
    assert glass() == "a|B|c  21°|E"


@on_a_16x2
def test_a_last_newline_leaves_two_rows_alone(glass):
    lcd = adafruit.Adafruit_CharLCD(*PINS, 16, 2, 4)
    lcd.message("one\ntwo\nhidden")
    assert glass() == "one|two"


@on_a_16x2
def test_moving_and_direction(glass):
    lcd = adafruit.Adafruit_CharLCD(*PINS, 16, 2)
    lcd.message("abc")
    lcd.move_right()
    assert glass() == " abc"
    lcd.move_left()
    lcd.autoscroll(True)
    lcd.message("d")
    assert glass() == "bcd"
    lcd.autoscroll(False)
    lcd.home()
    lcd.set_right_to_left()
    lcd.message("\n12")
    assert glass() == "abcd|" + "21".rjust(16)


def test_the_cursor_the_display_and_glyphs_by_their_older_names(lcd_panel, glass):
    lcd = adafruit.Adafruit_CharLCD(pin_rs=25, pin_e=24, pins_db=[23, 17, 21, 22])
    lcd.begin(16, 2)
    lcd.setCursor(2, 1)
    lcd.createChar(9, BELL)
    lcd.message("\1")
    assert lcd_panel.cgram[8:16] == bytes(BELL)
    for step, style, picture in ((lcd.cursor, "line", "|  \1"), (lcd.blink, "blink", "|  \1"),
                                 (lcd.noDisplay, None, ""), (lcd.display, "blink", "|  \1"),
                                 (lcd.noBlink, "line", "|  \1"), (lcd.noCursor, None, "|  \1")):
        step()
        assert (lcd_panel.cursor, glass()) == (style and (1, 3, style), picture)


def test_a_plain_light_is_on_for_any_level_or_colour(lcd_panel):
    lcd = adafruit.Adafruit_CharLCD(*PINS, 20, 4, 4, enable_pwm=True, initial_backlight=0)
    assert not lcd_panel.light
    lcd.set_backlight(0.5)
    assert lcd_panel.light
    plate = adafruit.Adafruit_CharLCDPlate()
    plate.set_color(0, 0, 0)
    assert not lcd_panel.light
    plate.backlight(plate.BLUE)
    assert lcd_panel.light


def test_buttons(lcd_panel, monkeypatch):
    plate = adafruit.Adafruit_CharLCDPlate(busnum=1)
    assert plate.buttons() == 0
    Panel().press("left")
    assert not plate.is_pressed(adafruit.UP)
    assert (plate.buttons(), plate.buttons()) == (1 << plate.LEFT, 0)

    monkeypatch.setattr(adafruit, "TAP_SECONDS", 0)
    Panel().press("left")
    assert not plate.buttonPressed(plate.LEFT)
    with pytest.raises(ValueError, match="SELECT"):
        plate.is_pressed(5)
