# SPDX-License-Identifier: GPL-2.0
"""Panel's layers, widgets and keys."""

import threading
import time

import pytest

from s6a00xx import BadValueError, NoPanelError, Panel


def test_a_layer_is_a_panel_of_its_rows_until_it_is_closed(lcd_panel, glass):
    lcd_panel.text = "a\nb\nc\nd"
    with lcd_panel.layer(rows=range(1, 3)) as layer:
        layer[-1] = "over"
        lcd_panel[1] = "B"
        assert (glass(), layer.rows, layer[1].rstrip()) == ("a||over|d", 2, "over")
    assert glass() == "a|B|c|d"


def test_the_highest_layer_shows_and_a_dropped_one_ends(lcd_panel, glass):
    high, low = lcd_panel.layer(priority=11, rows=0), lcd_panel.layer()
    high.text = "high"
    low.text = "low\nlow"
    assert glass() == "high|low"
    del high
    assert glass() == "low|low"


def test_layers_take_turns(lcd_panel, glass):
    lcd_panel.turn_ms = 100
    layers = [lcd_panel.layer(take_turns=True) for _ in range(2)]
    layers[0].text, layers[1].text = "one", "two"
    seen, end = set(), time.monotonic() + 5
    while len(seen) < 2 and time.monotonic() < end:
        seen.add(glass())
    assert seen == {"one", "two"}


@pytest.mark.parametrize("arguments", [{"rows": (0, 3)}, {"rows": ()}, {"priority": 0},
                                       {"priority": 101}, {"priority": (1 << 32) + 1}])
def test_bad_layers(lcd_panel, arguments):
    with pytest.raises(BadValueError):
        lcd_panel.layer(**arguments)


def test_a_notice_comes_and_goes(lcd_panel, glass, pauses):
    lcd_panel.text = "a\nb"
    lcd_panel.notify("Someone is at the front door")
    lcd_panel.notify("Hi", row=1, seconds=2, align="right")
    assert pauses == [("Someone is at the|front door", 5), ("a|" + "Hi".rjust(20), 2)]
    assert glass() == "a|b"


def test_an_interrupted_notice_goes_too(lcd_panel, glass, monkeypatch):
    def interrupt(seconds):
        raise KeyboardInterrupt

    monkeypatch.setattr(time, "sleep", interrupt)
    with pytest.raises(KeyboardInterrupt) as kept:
        lcd_panel.notify("gone")
    assert kept.traceback and glass() == ""


def test_a_bar_and_big_digits_join_a_frame(lcd_panel, glass):
    with lcd_panel.frame():
        lcd_panel.bar(1, 4, row=-1, label="CPU ")
        lcd_panel.big("1 h", row=0, height=3, align="left")
        assert glass() == ""
    *digits, bar = glass().split("|")
    assert bar == "CPU ████"
    assert all(row.strip() for row in digits) and "".join(digits).count("h") == 1
    with pytest.raises(ValueError):
        lcd_panel.bar("half")


def test_two_big_numbers_in_a_frame_share_their_tiles(lcd_panel, glass):
    def draw():
        lcd_panel.big("12:34", row=0, height=2)
        lcd_panel.big("56:78", row=2, height=2)

    with lcd_panel.frame():
        draw()
    in_a_frame = glass()
    lcd_panel.reset()
    draw()
    assert in_a_frame == glass() and all(in_a_frame.split("|"))


def test_pages(lcd_panel, glass, pauses):
    lcd_panel[0] = "title"
    lcd_panel.page("1\n2\n3\n4\fend", row=1, seconds=1, repeat=2)
    assert pauses == [("title|1|2|3", 1), ("title|4", 1), ("title|end", 1)] * 2
    assert glass() == "title|end"


def test_a_marquee_passes_through_its_row(lcd_panel, pauses):
    lcd_panel[0] = "top"
    lcd_panel.marquee("news", row=1, speed=0.1)
    pictures = [picture for picture, _ in pauses]
    assert pictures.index("top|" + "news".rjust(20)) + 16 == pictures.index("top|news")
    assert all(9 < seconds <= 10 for _, seconds in pauses)

    lcd_panel.marquee("news", row=1, repeat=2)
    assert len(pauses) == 3 * len(pictures)


def test_a_marquee_of_lines_that_fit_returns_at_once(lcd_panel, glass, pauses):
    lcd_panel.marquee(["one", "two"], by_lines=True, repeat=None)
    assert (glass(), pauses) == ("one|two", [])


def test_closing_a_layer_stops_its_marquee(lcd_panel, glass, monkeypatch):
    layer = lcd_panel.layer()
    monkeypatch.setattr(time, "sleep", lambda seconds: layer.close())
    with pytest.raises(NoPanelError, match="closed"):
        layer.marquee("for ever", repeat=None)
    assert glass() == ""


@pytest.mark.parametrize("widget, name", [("notify", "seconds"), ("page", "seconds"),
                                          ("marquee", "speed")])
@pytest.mark.parametrize("number", [0, -1, float("nan")])
def test_a_bad_time_draws_nothing(lcd_panel, glass, widget, name, number):
    with pytest.raises(BadValueError, match=name):
        getattr(lcd_panel, widget)("text", **{name: number})
    assert glass() == ""


def test_keys_wait_their_turn_and_end_with_the_timeout(lcd_panel):
    keys = lcd_panel.keys(timeout=0.01)
    for key in "up", "select":
        Panel().press(key)
    assert list(keys) == ["up", "select"]


def test_another_thread_draws_while_one_waits_for_a_key(lcd_panel, glass):
    def draw_and_press():
        lcd_panel.text = "drawn"
        Panel().press("down")

    keys = lcd_panel.keys(timeout=10)
    threading.Timer(0.02, draw_and_press).start()
    assert (next(keys), glass()) == ("down", "drawn")
