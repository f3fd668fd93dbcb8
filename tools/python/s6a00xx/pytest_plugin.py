# SPDX-License-Identifier: GPL-2.0
"""The fixture lcd_panel. pytest finds it wherever this package is installed."""

from __future__ import annotations

from collections.abc import Iterator

import pytest

from ._glass import Glass
from ._panel import Panel


@pytest.fixture
def lcd_panel(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory,
              monkeypatch: pytest.MonkeyPatch) -> Iterator[Panel]:
    """A fresh virtual 20x4, which is the default panel for the test and the programs it starts.

    An indirect parameter, such as "1602", names another module of the catalog. The clear()
    of CharLCD and the adapters acts at once, so that a test need not wait for it.
    """
    module = getattr(request, "param", None)
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(tmp_path_factory.mktemp("lcd")))
    monkeypatch.setenv("S6A00XX_PANEL", f"virtual:{module}" if module else "virtual")
    monkeypatch.delenv("S6A00XX_LAYER", raising=False)
    monkeypatch.setattr(Glass, "_shared", {})
    monkeypatch.setattr(Glass, "_clears_at_once", True)
    with Panel() as panel:
        yield panel
