# SPDX-License-Identifier: GPL-2.0
"""Times full frames from Python on a 20x4 backpack at 100 kHz, as bench.c does from C."""

from __future__ import annotations

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from typing import NamedTuple

from s6a00xx import Panel
from s6a00xx.rplcd import CharLCD

# An address and 80 cells, each of four I2C bytes of nine clocks.
WIRE_MS = 81 * 4 * 9 / 100
MOST_OVER_THE_WIRE = 1.15

# RPLCD is no Debian package, so this is a measurement: performance.rst gives its method.
RPLCD_CPU_MS = 8.6

WINDOW_SECONDS = 0.4


class Figures(NamedTuple):
    right_ms: float
    cpu_ms: float


def lcdsim(command: str) -> list[int]:
    return [int(word) for word in subprocess.check_output(["lcdsim", command]).split()]


def measure_once(draw: Callable[[str], object], letter: str) -> Figures:
    _, cpu_before = lcdsim("clock")
    start = time.monotonic_ns()
    draw(letter * 20)
    time.sleep(WINDOW_SECONDS)
    right_at, cpu = lcdsim("clock")
    return Figures((right_at - start) / 1e6, (cpu - cpu_before) / 1e6)


def measure(draw: Callable[[str], object]) -> Figures:
    """The median of nine frames, in each of which every cell changes."""
    frames = [measure_once(draw, letter) for letter in "abcdefghi"]
    return Figures(statistics.median(frame.right_ms for frame in frames),
                   statistics.median(frame.cpu_ms for frame in frames))


def workloads(lcd: CharLCD) -> dict[str, Callable[[str], object]]:
    def row_by_row(line: str) -> None:
        for row in range(4):
            lcd.cursor_pos = (row, 0)
            lcd.write_string(line)

    def cleared_first(line: str) -> None:
        lcd.clear()
        row_by_row(line)

    return {"one string": lambda line: lcd.write_string(line * 4),
            "row by row": row_by_row, "clear(), then row by row": cleared_first}


def judge(what: str, figure: float, target: float) -> bool:
    met = 0 < figure <= target
    print(f"  {what:52} {figure:8.2f}  < {target:<6.3g} {'met' if met else 'MISSED'}")
    return met


def main() -> bool:
    panel = Panel()
    draws = {f"CharLCD, {name}": draw for name, draw in workloads(CharLCD()).items()}
    draws["Panel.text"] = lambda line: setattr(panel, "text", f"{line}\n" * 4)
    background_ms = measure(len).cpu_ms

    verdicts = []
    print("\nPython, on a backpack at 100 kHz")
    for name, draw in draws.items():
        right_ms, cpu_ms = measure(draw)
        cpu_ms -= background_ms
        if panel.text != "\n".join(["i" * 20] * 4):
            sys.exit(f"{name} left {panel.text!r}")
        print(f"{name}: glass right in {right_ms:.1f} ms, on {cpu_ms:.2f} ms of CPU")
        verdicts += [judge("over the wire's limit", right_ms / WIRE_MS, MOST_OVER_THE_WIRE),
                     judge("CPU, over RPLCD's", cpu_ms / RPLCD_CPU_MS, 1 / 3)]

    lcdsim("check")
    return all(verdicts)


if __name__ == "__main__":
    sys.exit(not main())
