# SPDX-License-Identifier: GPL-2.0
"""A Sphinx extension that makes the manual's reference from the files that define it.

A page asks for a part with the comment ".. generated: NAME". A kernel's own Sphinx, which lacks
this extension, builds the same page without that part.
"""

import re
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from textwrap import dedent, indent
from typing import Any

import s6a00xx

TOP = Path(__file__).parents[2]
CATALOG = TOP / "drivers/auxdisplay/s6a00xx/catalog"


def read(path: str) -> str:
    return (TOP / path).read_text(encoding="utf-8")


def as_prose(text: str) -> str:
    """Keeps plain text from being read as markup."""
    return re.sub(r"[\\*`|]|_\b", r"\\\g<0>", text)


def heading(title: str, rule: str) -> str:
    return f"{title}\n{rule * len(title)}"


def definition(term: str, text: str) -> str:
    return f"``{term}``\n{indent(as_prose(text.strip()), '  ')}"


def modules() -> Iterator[str]:
    yield subprocess.check_output(
        ["awk", "-f", CATALOG / "parse.awk", "-f", TOP / "tools/docs/modules.awk",
         CATALOG / "catalog.txt"], text=True)


def parameters() -> Iterator[str]:
    """In dts/README, a parameter's name starts in column 8, and its text in column 32."""
    opening, *overlays = read("dts/README").split("\nName:")
    # The page of modules has that table, from the catalog.
    yield "::\n\n" + indent(re.sub(r"(?ms)^Modules .*?\n\n", "", opening), "  ")
    for overlay in overlays:
        name, info, table = re.split(r"\nInfo:|(?:\nLoad:.*)?\nParams: ", overlay)
        yield heading(name.strip().replace("<all four>", "Every overlay"), "=")
        yield as_prose(" ".join(info.split()))
        for entry in re.split(r"\n+ {8}(?=\S)", table):
            yield definition(entry[:24].strip(), " ".join(entry[24:].split()))


def attributes() -> Iterator[str]:
    for entry in re.split(r"\n\n(?=What:)", read("Documentation/ABI/testing/sysfs-class-s6a00xx")):
        names = re.findall(r"^What:.*lcd<N>/(.+)", entry, re.M)
        text = dedent(entry.partition("Description:\n")[2])
        yield definition(", ".join(names), text) if names else as_prose(text)


def comment_as_text(comment: str) -> Iterator[str]:
    """A paragraph of "@name:" lines lists parameters, and one that starts with a tab is a table."""
    for paragraph in comment.split("\n\n"):
        if paragraph.startswith("\t"):
            yield "::\n\n" + paragraph.expandtabs()
            continue
        for part in re.split(r"\n(?=@\w+:|Return:)", paragraph):
            text = as_prose(" ".join(part.split()))
            text = re.sub(r"^@(\w+):", r":param \1:", text)
            yield re.sub(r"(?<!\S)@(\w+)", r"*\1*", text)


def library() -> Iterator[str]:
    """Goes through the header's comments, each with the declaration that follows it."""
    header = read("tools/lib/s6a00xx.h").partition("\n")[2]
    pattern = r"^/\*(\*?)\s(.*?)\s*\*/\n(\w[^;]*;|#define[^\n]*)?"
    undocumented = set(re.findall(r"^\w.*\b(s6a00xx_\w+)\(", header, re.M))

    for is_function, comment, code in re.findall(pattern, header, re.M | re.S):
        comment = re.sub(r"^ \* ?", "", comment, flags=re.M).strip()
        if is_function:
            name, _, comment = comment.partition("() - ")
            undocumented.remove(name)
            yield f".. c:function:: {' '.join(code.rstrip(';').split())}"
            yield indent("\n\n".join(comment_as_text(comment)), "   ")
            continue
        # A comment that stands alone opens a section, and starts with its title.
        title = re.match(r"([A-Z][a-z ]+)(?:[.:] |\n\n|$)", comment)
        if title and not code:
            yield heading(title[1], "=")
            comment = comment[title.end():]
        yield from comment_as_text(comment)
        if code:
            yield ".. code-block:: c\n\n" + indent(code.expandtabs(), "   ")

    if undocumented:
        raise ValueError(f"s6a00xx.h has no comment for {', '.join(sorted(undocumented))}")


def python() -> Iterator[str]:
    yield ".. autoclass:: s6a00xx.Panel\n   :members:\n   :inherited-members:"
    yield ".. autoclass:: s6a00xx.Cursor"
    for name in s6a00xx.__all__:
        if name.endswith("Error"):
            yield f".. autoexception:: s6a00xx.{name}\n   :show-inheritance:"


def developers() -> Iterator[str]:
    yield ".. toctree::\n   :hidden:\n\n   /driver-api/s6a00xx/index"


PARTS: dict[str, Callable[[], Iterator[str]]] = {
    part.__name__: part for part in (modules, parameters, attributes, library, python, developers)}


def generated(mark: re.Match[str]) -> str:
    return "\n\n".join(PARTS[mark[1]]())


def fill_in(app: Any, page: str, source: list[str]) -> None:
    # As in a kernel's manual, the path of a page is a link to it.
    source[0] = re.sub(r"(?<!\S)Documentation(/[\w/-]+)\.rst", r":doc:`\1`", source[0])
    source[0] = re.sub(r"(?m)^\.\. generated: (.*)", generated, source[0])


def setup(app: Any) -> None:
    app.connect("source-read", fill_in)
