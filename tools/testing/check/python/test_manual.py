# SPDX-License-Identifier: GPL-2.0
"""The manual's examples in Python."""

import subprocess
from pathlib import Path

from s6a00xx import Panel

TOP = Path(__file__).parents[4]


def run_example(page, section):
    """Gives the names that the section's first block defines."""
    path, = (TOP / "Documentation").rglob(page)
    names = {}
    exec(subprocess.check_output([TOP / "tools/testing/userland/examples", path, section, "1"]),
         names)
    return names


def test_the_example_of_a_test(lcd_panel):
    run_example("python.rst", "Tests without a panel")["test_greeting"](lcd_panel)


def test_the_menu(lcd_panel, glass, monkeypatch, capsys):
    pictures, real_keys = [], Panel.keys

    def person(menu, timeout):
        keys = real_keys(menu, timeout)
        for key in "up", "up", "left", "select":
            pictures.append(glass())
            lcd_panel.press(key)
            yield next(keys)

    monkeypatch.setattr(Panel, "keys", person)
    lcd_panel.text = "before"
    run_example("recipes.rst", "A menu")
    assert pictures == ["> Play|Stop|Next|Shut down", "> Shut down", *["> Next|Shut down"] * 2]
    assert (capsys.readouterr().out, glass()) == ("Next\n", "before")
