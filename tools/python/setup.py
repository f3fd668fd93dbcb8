# SPDX-License-Identifier: GPL-2.0
# Only some machines have stubs for setuptools.
# mypy: warn-unused-ignores=False
"""Builds libs6a00xx into the package, if there are a compiler and the library's source.

Without that copy, or on a machine that cannot load it, the package uses the installed
library. So one wheel is still good for any machine.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import setup  # type: ignore
from setuptools.command.build_py import build_py  # type: ignore

HERE = Path(__file__).resolve().parent


def build_library(copy: Path) -> None:
    copy.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as objects:
        try:
            subprocess.run(["make", "-C", HERE.parent / "lib", f"O={objects}", "shared"],
                           check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            print(f"s6a00xx: cannot build the library, so the installed one will be used: {error}",
                  file=sys.stderr)
            return
        shutil.copy(Path(objects, "libs6a00xx.so.1"), copy)


class BuildWithLibrary(build_py):  # type: ignore
    def run(self) -> None:
        super().run()
        is_editable = getattr(self, "editable_mode", False)
        build_library(Path(HERE if is_editable else self.build_lib, "s6a00xx/libs6a00xx.so"))


setup(cmdclass={"build_py": BuildWithLibrary})
