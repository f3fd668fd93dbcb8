# SPDX-License-Identifier: GPL-2.0
"""Finds the panel that a program for another library means, by the wiring that it names."""

from __future__ import annotations

import glob
import os
import re
from typing import Union

from ._errors import NoPanelError
from ._panel import Panel

Choice = Union[Panel, int, str, None]


def i2c_addresses(panel: Panel) -> list[tuple[int, int]]:
    """The bus and address of the panel, or of the expander whose GPIOs it is wired to."""
    device = os.path.realpath(f"{panel.path}/device")
    found = (re.search(r"[/:](\d+)-([0-9a-f]{4})$", path)
             for path in [device, *glob.glob(f"{glob.escape(device)}/supplier:i2c:*")])
    return [(int(match[1]), int(match[2], 16)) for match in found if match]


def panel_at(address: int, port: int, or_default: bool) -> Panel:
    panels = Panel.all()
    wired = {where: panel for panel in panels for where in i2c_addresses(panel)}
    ports = [bus for bus, its_address in wired if its_address == address]

    # Bus numbers differ between boards, so the port only has to tell two panels apart.
    if port in ports or len(ports) == 1:
        return wired[port if port in ports else ports[0], address]
    if or_default or not any(panel.path for panel in panels):
        return Panel()

    known = [f"address={at:#04x}, port={bus}" for bus, at in wired]
    known += [f"panel={panel.number}" for panel in panels if not i2c_addresses(panel)]
    raise NoPanelError(f"there is no panel at address {address:#04x} on port {port}; "
                       f"give {' or '.join(known)}, or run 'sudo lcdctl setup'")


def find_panel(choice: Choice, address: int | None = None, port: int = 1, *,
               on_gpios: bool = False, or_default: bool = False) -> Panel:
    """Tries `choice`, a virtual $S6A00XX_PANEL, `address`, a real $S6A00XX_PANEL, then pins."""
    named = os.environ.get("S6A00XX_PANEL", "")
    if choice is not None or named.partition(":")[0] == "virtual":
        return choice if isinstance(choice, Panel) else Panel(choice)
    if address is not None:
        return panel_at(address, port, or_default or bool(named))

    wired = [panel for panel in (Panel.all() if on_gpios and not named else ())
             if os.path.realpath(f"{panel.path}/device/subsystem").endswith("/platform")]
    return max(wired, key=lambda panel: panel.has_dev_lcd) if wired else Panel()
