# SPDX-License-Identifier: GPL-2.0
"""Panel's text, glyphs, frames and errors."""

import gc
import multiprocessing
import os
import subprocess
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest

from s6a00xx import BadValueError, Cursor, NoPanelError, Panel, UnsupportedError

HEART = [".#.#.", "#####", "#####", ".###.", "..#.."]


def test_the_screen_and_its_rows_are_text(lcd_panel, glass):
    lcd_panel.text = "Zürich\r\n21°C\n"
    lcd_panel[-1] = "last\n"
    assert glass() == "Zürich|21°C||last"
    assert (len(lcd_panel), lcd_panel[0]) == (4, "Zürich".ljust(20))
    assert [row.rstrip() for row in lcd_panel] == ["Zürich", "21°C", "", "last"]

    lcd_panel.text = lcd_panel.text
    lcd_panel[0] = ""
    assert glass() == "|21°C||last"
    lcd_panel.clear()
    assert glass() == ""


@pytest.mark.parametrize("text, picture", [
    (["a", "b"], "a|b"), (("a\n", "", "c\n"), "a||c"), ([1, 2], "[1, 2]"), (21.5, "21.5"),
    ("21°".encode(), "21°"), ("\nlow", "|low"), ("a\tb", "a b"),
    ("\33[1;31mred\33[0m", "red"), ("a\rb", "a|b"), ("a\fb", "a|b"),
    ("a\ud800b", "a?b"), ("caf\udce9", "café")])
def test_what_text_takes(lcd_panel, glass, text, picture):
    lcd_panel.text = text
    assert glass() == picture


def test_wraps_and_aligns(lcd_panel, glass):
    lcd_panel.print("The quick brown fox jumps over the dog", wrap=True, align="center")
    lcd_panel.print(42, row=-1, align="right")
    assert glass() == "The quick brown fox| jumps over the dog||" + "42".rjust(20)
    assert lcd_panel.lay_out("word " * 2000, wrap=True) == ["word word word word"] * 500
    assert lcd_panel.lay_out("") == [""]
    with pytest.raises(BadValueError, match="align"):
        lcd_panel.print("x", align="middle")


def test_text_that_does_not_fit_is_refused_or_cut(lcd_panel, glass):
    lcd_panel.text = "stays"
    for text, cure in ("x" * 21, "wrap=True"), ("1\n2\n3\n4\n5", "cut=True"):
        with pytest.raises(BadValueError, match=cure):
            lcd_panel.text = text
    for line in "x" * 21, "x" * 5000, "one\n2 two", 42:
        with pytest.raises(BadValueError):
            lcd_panel[0] = line
    for row in 4, -5, 1 << 32:
        with pytest.raises(IndexError, match="0 to 3"):
            lcd_panel[row] = "x"
    assert glass() == "stays"

    lcd_panel.print("x" * 19 + "ガ\n2\n3\n4\n5", cut=True)
    assert glass() == "x" * 19 + "|2|3|4"


@pytest.mark.parametrize("letter", "xä")
def test_cutting_ten_megabytes_takes_little_memory(lcd_panel, glass, letter):
    text = letter * 10_000_000 + "\nend"
    tracemalloc.start()
    lcd_panel.print(text, cut=True)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert glass() == letter * 20 + "|end"
    assert peak < 1_000_000


def test_cells(lcd_panel):
    cells = ["e\u0301", "👨\u200d👩\u200d👧", "🇩🇪", "👍🏽", "🇫🇷", "Ж", " ", "\0", "\1"]
    assert lcd_panel.cells("\ufeff" + "".join(cells)) == cells


def test_a_slice_of_cells_fits(lcd_panel, glass):
    lcd_panel.print("".join(lcd_panel.cells("x" * 19 + "ガ")[:20]))
    assert glass() == "x" * 19 + "カ"


@pytest.mark.parametrize("dots, rows", [
    (HEART, [10, 31, 31, 14, 4]), ("\n".join(HEART), [10, 31, 31, 14, 4]), ([10, 31], [10, 31]),
    (["--#--"], [4]), (["o o", "", "01", "     "], [20, 0, 8])])
def test_glyphs(lcd_panel, dots, rows):
    assert lcd_panel.define_glyph(1, dots) == "\1"
    assert lcd_panel.cgram[8:16] == bytes(rows).ljust(8, b"\0")
    assert lcd_panel.user_glyphs == {1}


@pytest.mark.parametrize("slot, dots", [(-1, HEART), (8, HEART), (1 << 32, HEART), (0, [0] * 9),
                                        (0, [256]), (0, "######"), (0, None)])
def test_bad_glyphs(lcd_panel, slot, dots):
    with pytest.raises(BadValueError):
        lcd_panel.define_glyph(slot, dots)
    assert lcd_panel.user_glyphs == set()


def test_a_frame_goes_out_at_its_end(lcd_panel, glass):
    lcd_panel.text = "old"
    lcd_panel.light = False
    with lcd_panel.frame():
        lcd_panel.clear()
        with lcd_panel.frame():
            lcd_panel[1] = "new"
        lcd_panel.cursor = Cursor(1, 3)
        lcd_panel.light = True
        assert (glass(), lcd_panel.cursor, lcd_panel.light) == ("old", None, False)
    assert (glass(), lcd_panel.cursor, lcd_panel.light) == ("|new", (1, 3, "line"), True)


def test_a_frame_that_fails_changes_no_row(lcd_panel, glass):
    with pytest.raises(KeyError), lcd_panel.frame():
        lcd_panel[0] = "dropped"
        raise KeyError
    with pytest.raises(BadValueError), lcd_panel.frame():
        lcd_panel[1] = "dropped"
        lcd_panel[2] = "x" * 21
    lcd_panel[3] = "shown"
    assert glass() == "|||shown"


def test_a_frame_goes_on_after_an_error_that_was_caught(lcd_panel, glass):
    lcd_panel.light = False
    with lcd_panel.frame():
        lcd_panel[0] = "outer"
        with pytest.raises(BadValueError):
            lcd_panel.print("x" * 21)
        with pytest.raises(BadValueError, match="one line"):
            lcd_panel[1] = "one\ntwo"
        with pytest.raises(KeyError), lcd_panel.frame():
            lcd_panel.text = "inner\ninner"
            lcd_panel.light = True
            raise KeyError
    assert (glass(), lcd_panel.light) == ("outer", False)


def test_threads_have_frames_of_their_own(lcd_panel, glass):
    def count(row):
        for number in range(100):
            with lcd_panel.frame():
                lcd_panel.print(f"{row}°{number}", row=row)

    with ThreadPoolExecutor() as pool, lcd_panel.frame():
        lcd_panel[0] = "main"
        list(pool.map(count, (1, 2, 3)))
        assert glass() == "|1°99|2°99|3°99"
    assert glass() == "main|1°99|2°99|3°99"


def test_a_child_can_draw_though_a_thread_had_the_panel_at_the_fork(lcd_panel, glass):
    has_it, forked = threading.Event(), threading.Event()

    def stalled_calls():
        has_it.set()
        forked.wait()
        yield from ()

    with ThreadPoolExecutor() as pool:
        pool.submit(lcd_panel._handle.send_frame, stalled_calls())
        has_it.wait()
        child = multiprocessing.get_context("fork").Process(target=lcd_panel.print, args=["child"],
                                                            daemon=True)
        child.start()
        forked.set()
    child.join(10)
    assert glass() == "child"


def test_has_knows_the_light(lcd_panel):
    assert lcd_panel.has("light") and lcd_panel.has("brightness")
    assert not lcd_panel.has("reverse") and not hasattr(lcd_panel, "reverse")
    with pytest.raises(UnsupportedError, match="reverse"):
        lcd_panel.reverse = True


@pytest.mark.parametrize("name, value", [
    ("light", "off"), ("brightness", "50"), ("brightness", 101), ("brightness", float("nan")),
    ("cursor", (4, 0)), ("cursor", (0, 0, "box")), ("cgram", 8), ("charset", "latin1")])
def test_a_bad_value_is_told_what_the_knob_takes(lcd_panel, name, value):
    with pytest.raises(BadValueError, match=f"{name} takes "):
        setattr(lcd_panel, name, value)


@pytest.mark.parametrize("name", ["backlite", "rows", "glass", "path"])
def test_a_misspelt_knob_or_a_fact_cannot_be_set(lcd_panel, name):
    with pytest.raises(AttributeError):
        setattr(lcd_panel, name, 1)


def test_a_panel_goes_by_name_or_by_the_environment(lcd_panel, monkeypatch):
    Panel("virtual:1602").text = "small"
    monkeypatch.setenv("S6A00XX_PANEL", "virtual:1602")
    assert list(Panel()) == ["small".ljust(16), " " * 16]
    for name in 99, -1, "no-such-label":
        with pytest.raises(NoPanelError):
            Panel(name)


def test_a_closed_panel_says_so_and_leaves_its_text(glass):
    with Panel() as panel:
        panel.text = "stays"
    panel.close()
    with pytest.raises(NoPanelError, match="closed"):
        panel.clear()
    assert glass() == "stays"


def test_panels_that_are_dropped_leave_no_file_open(lcd_panel):
    gc.collect()
    before = len(os.listdir("/proc/self/fd"))
    for _ in range(10):
        Panel().text = "x"
    assert len(os.listdir("/proc/self/fd")) == before


def test_another_program_shares_the_fixtures_panel_until_its_exit_handlers(glass):
    subprocess.run([sys.executable, "-c", "import atexit, s6a00xx\n"
                    "atexit.register(lambda: panel.print('bye'))\n"
                    "panel = s6a00xx.Panel()"], check=True)
    assert glass() == "bye"


@pytest.mark.parametrize("lcd_panel, size", [(None, (20, 4)), (None, (20, 4)), ("1602", (16, 2))],
                         indirect=["lcd_panel"])
def test_the_fixture_is_fresh_each_time(lcd_panel, glass, size):
    assert (glass(), lcd_panel.user_glyphs) == ("", set())
    assert (lcd_panel.columns, lcd_panel.rows) == size
    lcd_panel.text = lcd_panel.define_glyph(0, HEART)
