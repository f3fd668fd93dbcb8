# SPDX-License-Identifier: GPL-2.0
"""Sphinx's settings for "make htmldocs". In Documentation/, they would hide a kernel's own."""

import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path[:0] = str(Path(__file__).parent), str(Path(__file__).parents[1] / "python")

project = "s6a00xx"
html_title = "The s6a00xx manual"
html_show_copyright = False
root_doc = "admin-guide/auxdisplay/s6a00xx/index"
extensions = ["sphinx.ext.autodoc", "reference"]
highlight_language = "none"
default_role = "literal"
smartquotes = False
autodoc_member_order = "bysource"
