# SPDX-License-Identifier: GPL-2.0
"""What the tests of the Python package share. They run on the virtual panel."""

import time

import pytest


@pytest.fixture
def glass(lcd_panel):
    """Gives what shows, with "|" between the rows, and no blanks at the ends."""
    return lambda: "|".join(row.rstrip() for row in lcd_panel.glass.split("\n")).rstrip("|")


@pytest.fixture
def pauses(glass, monkeypatch):
    """Nothing sleeps. Each pause is noted, as what showed and for how long."""
    noted = []
    monkeypatch.setattr(time, "sleep", lambda seconds: noted.append((glass(), seconds)))
    return noted
