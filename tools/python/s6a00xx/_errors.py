# SPDX-License-Identifier: GPL-2.0
"""The exceptions. Each is also the built-in one that a caller would think of catching."""


class PanelError(Exception):
    """Any error of this package. Its message names the cause and the cure."""


class NoPanelError(PanelError, OSError):
    """There is no such panel, or it has gone."""


class AccessError(PanelError, PermissionError):
    """This user may not change the panel."""


class BusError(PanelError, OSError):
    """The panel did not answer. The driver keeps the change, and sends it when it can."""


class BadValueError(PanelError, ValueError):
    """A value is out of range or in the wrong form, and was not taken."""


class UnsupportedError(PanelError, AttributeError):
    """This chip or board lacks the feature."""
