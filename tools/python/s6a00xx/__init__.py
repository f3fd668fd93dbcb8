# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the s6a00xx Linux driver.

    from s6a00xx import Panel
    Panel().print("Hello", align="center")

Programs written for other libraries import s6a00xx.rplcd, s6a00xx.lcddriver or
s6a00xx.adafruit instead.
"""

from ._errors import (AccessError, BadValueError, BusError, NoPanelError, PanelError,
                      UnsupportedError)
from ._knobs import Cursor
from ._panel import Panel

__all__ = ["AccessError", "BadValueError", "BusError", "Cursor", "NoPanelError", "Panel",
           "PanelError", "UnsupportedError"]
