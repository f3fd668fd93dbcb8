# SPDX-License-Identifier: GPL-2.0
"""Simulated panels for the Python package's tests. lcd0 is there already, with /dev/lcd."""

from __future__ import annotations

import os
import subprocess
import sys
import unittest
from typing import ClassVar

from s6a00xx import Panel


class Board:
    """One of the simulator's boards. It tells what a person would see."""

    def __init__(self, number: int) -> None:
        self.number = number

    def sim(self, *words: str) -> str:
        environment = {**os.environ, "BOARD": str(self.number)}
        return subprocess.check_output(["lcdsim", *words], env=environment).decode()

    def attach(self, spec: str) -> Panel:
        before = {panel.number for panel in Panel.all()}
        self.sim("attach", spec)
        subprocess.run(["udevadm", "settle"], check=True)
        panel, = (panel for panel in Panel.all() if panel.number not in before)
        return panel

    def remove(self) -> None:
        try:
            self.sim("check")
        finally:
            self.sim("detach")

    def text(self) -> str:
        """With "|" between the rows, and no blanks at the ends."""
        return "|".join(row.rstrip() for row in self.sim("text").split("\n")).rstrip("|")

    def dots(self, row: int, column: int) -> list[str]:
        lines = self.sim("dots").split()[8 * row:8 * row + 8]
        return [line[5 * column:5 * column + 5] for line in lines]

    def count(self, name: str) -> int:
        return int(self.sim("count", name))

    def is_lit(self) -> bool:
        return self.sim("light").strip() == "on"


class PanelTest(unittest.TestCase):
    """Its tests share a panel of that spec, which each finds as it starts."""

    spec = "s6a0069 backpack 20x4"
    board = Board(2)
    panel: ClassVar[Panel]

    @classmethod
    def setUpClass(cls) -> None:
        cls.panel = cls.board.attach(cls.spec)
        cls.addClassCleanup(cls.board.remove)

    def setUp(self) -> None:
        self.board.sim("check")
        self.panel.reset()

    def another(self, spec: str, number: int = 3) -> tuple[Board, Panel]:
        board = Board(number)
        self.addCleanup(board.remove)
        return board, board.attach(spec)

    def shows(self, text: str) -> None:
        self.assertEqual(self.board.text(), text)


def python(program: str, user: str = "member") -> subprocess.CompletedProcess[str]:
    """Runs a program as "member", who is in the group video, or as "stranger", who is not."""
    return subprocess.run(["setpriv", "--reuid", user, "--regid", user, "--init-groups",
                           sys.executable, "-c", program],
                          capture_output=True, encoding="utf-8", timeout=30)
