# SPDX-License-Identifier: GPL-2.0
"""Reads the arguments of RPLCD's two constructors, and finds the panel that they mean."""

from __future__ import annotations

import glob
import os
import re
from typing import Any, NamedTuple

from ._errors import BadValueError, NoPanelError
from ._panel import Panel


class Options(NamedTuple):
    panel: Panel
    cols: int | None
    rows: int | None
    dotsize: int
    charmap: str
    auto_linebreaks: bool
    backlight_enabled: bool


def i2c_places(panel: Panel) -> list[tuple[int, int]]:
    """The bus and address of the panel, or of the expander whose GPIOs it is wired to."""
    device = os.path.realpath(f"{panel.path}/device")
    found = (re.search(r"[/:](\d+)-([0-9a-f]{4})$", path)
             for path in [device, *glob.glob(f"{glob.escape(device)}/supplier:i2c:*")])
    return [(int(match[1]), int(match[2], 16)) for match in found if match]


def panel_at(address: int, port: int) -> Panel:
    # With no panel at all, Panel() has the better advice.
    panels = Panel.all() or [Panel()]
    places = {place: panel for panel in panels for place in i2c_places(panel)}
    ports = [bus for bus, its_address in places if its_address == address]

    # Bus numbers differ between boards, so the port only has to tell two panels apart.
    if port in ports or len(ports) == 1:
        return places[port if port in ports else ports[0], address]

    known = [f"address={at:#04x}, port={bus}" for bus, at in places]
    known += [f"panel={panel.number}" for panel in panels if not i2c_places(panel)]
    raise NoPanelError(f"there is no panel at address {address:#04x} on port {port}; "
                       f"give {' or '.join(known)}, or run 'sudo lcdctl setup'")


def panel_on_gpios() -> Panel:
    wired = [panel for panel in Panel.all()
             if os.path.realpath(f"{panel.path}/device/subsystem").endswith("/platform")]
    return max(wired, key=lambda panel: panel.has_dev_lcd) if wired else Panel()


def for_i2c(i2c_expander: str | None = None, address: int | None = None,
            expander_params: object = None, port: int = 1, cols: int | None = None,
            rows: int | None = None, dotsize: int = 8, charmap: str = "A02",
            auto_linebreaks: bool = True, backlight_enabled: bool = True, *,
            panel: int | None = None) -> Options:
    found = panel_at(address, port) if panel is None and address is not None else Panel(panel)
    return Options(found, cols, rows, dotsize, charmap, auto_linebreaks, backlight_enabled)


def for_gpio(numbering_mode: object = None, pin_rs: int | None = None, pin_rw: int | None = None,
             pin_e: int | None = None, pins_data: object = None, pin_backlight: int | None = None,
             backlight_mode: str = "active_low", backlight_enabled: bool = True,
             cols: int | None = None, rows: int | None = None, dotsize: int = 8,
             charmap: str = "A02", auto_linebreaks: bool = True, compat_mode: bool = False, *,
             panel: int | None = None) -> Options:
    found = panel_on_gpios() if panel is None and pin_e is not None else Panel(panel)
    return Options(found, cols, rows, dotsize, charmap, auto_linebreaks, backlight_enabled)


def read_arguments(*args: Any, **kwargs: Any) -> Options:
    names_i2c = kwargs.keys() & {"i2c_expander", "address", "expander_params", "port"}
    is_i2c = names_i2c or args and isinstance(args[0], str)
    options = for_i2c(*args, **kwargs) if is_i2c else for_gpio(*args, **kwargs)

    if options.charmap not in ("A00", "A02", "ST0B"):
        raise BadValueError(f"charmap is 'A00', 'A02' or 'ST0B', not {options.charmap!r}")
    if options.dotsize not in (8, 10):
        raise BadValueError(f"dotsize is 8 or 10, not {options.dotsize!r}")

    cols, rows = options.panel.columns, options.panel.rows
    if options.cols not in (None, cols) or options.rows not in (None, rows):
        raise BadValueError(f"lcd{options.panel.number} is {cols}x{rows}, not "
                            f"{options.cols or cols}x{options.rows or rows}; give cols={cols}, "
                            f"rows={rows}, or if the glass is otherwise, run 'sudo lcdctl setup'")
    return options
