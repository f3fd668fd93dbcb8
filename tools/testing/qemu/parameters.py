#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Applies parameters to a Raspberry Pi overlay, and prints the source of what is left.

    parameters.py OVERLAY.dtbo [NAME[=VALUE]...]

Debian 12 has none of the Pi's tools that do this. It knows the kinds of target
that our overlays use, and dtmerge_test.sh compares it with the Pi's dtmerge.
"""
from __future__ import annotations

import re
import struct
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field

BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9
TRUTH = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}


@dataclass
class Property:
    data: bytes = b""
    # The cells that are phandles, by offset: a node of the overlay, or a label of the board.
    links: dict[int, Node | str] = field(default_factory=dict)


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, Property] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def child(self, name: str) -> Node | None:
        return next((node for node in self.children if node.name == name), None)

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path, self
        for node in self.children:
            yield from node.walk(f"{path}/{node.name}")


def cell(data: bytes, at: int = 0) -> int:
    return int.from_bytes(data[at:at + 4], "big")


def string(data: bytes, at: int) -> str:
    return data[at:data.index(0, at)].decode()


def read_tree(blob: bytes) -> Node:
    at, names = cell(blob, 8), cell(blob, 12)
    stack = [Node("")]
    while (token := cell(blob, at)) != END:
        at += 4
        if token == BEGIN_NODE:
            node = Node(string(blob, at))
            stack[-1].children.append(node)
            stack.append(node)
            at += len(node.name) + 1
        elif token == END_NODE:
            stack.pop()
        elif token == PROPERTY:
            length, name = struct.unpack_from(">II", blob, at)
            at += 8 + length
            stack[-1].properties[string(blob, names + name)] = Property(blob[at - length:at])
        at += -at % 4
    return stack[0].children[0]


def find_links(root: Node) -> None:
    nodes = dict(root.walk())
    by_phandle = {cell(node.properties.pop("phandle").data): node
                  for node in nodes.values() if "phandle" in node.properties}

    for label, places in nodes["/__fixups__"].properties.items():
        for place in places.data.decode().split("\0")[:-1]:
            path, name, offset = place.split(":")
            nodes[path].properties[name].links[int(offset)] = label

    for path, fixups in nodes["/__local_fixups__"].walk():
        for name, offsets in fixups.properties.items():
            linking = nodes[path].properties[name]
            for (at,) in struct.iter_unpack(">I", offsets.data):
                linking.links[at] = by_phandle[cell(linking.data, at)]


def targets(parameter: Property) -> Iterator[tuple[Node | str | None, str]]:
    """Yields each node with its target, in which "&OFFSET" stands for a phandle."""
    at = 0
    while at < len(parameter.data):
        node, target = parameter.links.get(at), string(parameter.data, at + 4)
        at += 4 + len(target) + 1
        while target.endswith("="):
            target += f"&{at},"
            at += 4
            if "{" in target:
                rest = string(parameter.data, at)
                target += rest
                at += len(rest) + 1
        yield node, target


def look_up(table: str, key: str) -> str:
    entries = dict(re.findall(r"([^=,]*)=('[^']*'|[^,]*)", table))
    if key not in entries and "" not in entries:
        sys.exit(f"no match for '{key}'")
    return str(entries.get(key, entries.get(""))).strip("'")


def number(value: str) -> int:
    return TRUTH[value] if value in TRUTH else int(value, 0)


def set_cell(node: Node, name: str, at: int, value: int, link: Node | str | None) -> None:
    if name == "reg" and "@" in node.name:
        node.name = f"{node.name.split('@')[0]}@{value:x}"
    if name == "reg" and name not in node.properties:
        return

    changed = node.properties.setdefault(name, Property())
    changed.data = changed.data[:at].ljust(at, b"\0") + value.to_bytes(4, "big") + \
        changed.data[at + 4:]
    changed.links.pop(at, None)
    if link:
        changed.links[at] = link


def set_target(node: Node, target: str, value: str, links: dict[int, Node | str]) -> None:
    parts = re.fullmatch(r"([^:?={]+)(\?|:\d+)?(?:=(.*?),?|\{(.*)\})?", target)
    if not parts:
        sys.exit(f"unknown kind of target: {target}")
    name, kind, literal, table = parts.groups()
    value = look_up(table, value) if table else literal or value

    if kind == "?" and number(value):
        node.properties[name] = Property()
    elif kind == "?":
        node.properties.pop(name, None)
    elif kind and value.startswith("&"):
        set_cell(node, name, int(kind[1:]), 0, links[int(value[1:])])
    elif kind:
        set_cell(node, name, int(kind[1:]), number(value), None)
    elif name == "name":
        node.name = value
    elif name == "status" and (value in TRUTH or value in ("0", "1")):
        node.properties[name] = Property(b"okay\0" if number(value) else b"disabled\0")
    else:
        node.properties[name] = Property(value.encode() + b"\0")


def switch_fragments(root: Node, target: str, value: str) -> None:
    for how, which in re.findall(r"([-+=!])(\d+)", target):
        awake = how == "+" or (how != "-" and (how == "=") == bool(number(value)))
        dict(root.walk())[f"/fragment@{which}"].children[0].name = \
            "__overlay__" if awake else "__dormant__"


def apply(root: Node, word: str) -> None:
    name, _, value = (word if "=" in word else word + "=true").partition("=")
    overrides = root.child("__overrides__")
    if not overrides or name not in overrides.properties:
        sys.exit(f"unknown parameter '{name}'")

    parameter = overrides.properties[name]
    for node, target in list(targets(parameter)):
        if isinstance(node, Node):
            set_target(node, target, value, parameter.links)
        else:
            switch_fragments(root, target, value)


def merge_inner_fragments(root: Node) -> list[Node]:
    """Returns the other fragments that are awake, which are for the board."""
    outer = []
    for fragment in root.children:
        content = fragment.child("__overlay__")
        if not content or not fragment.name.startswith("fragment@"):
            continue
        target = fragment.properties.get("target", Property()).links.get(0)
        if isinstance(target, Node):
            target.properties.update(content.properties)
            target.children += content.children
        else:
            outer.append(fragment)
    return outer


def print_node(node: Node) -> None:
    print(f"n{id(node)}: {node.name} {{")
    for name, value in node.properties.items():
        parts, at = [], 0
        for offset, link in sorted(value.links.items()):
            parts += [f"[{value.data[at:offset].hex()}]",
                      f"<&n{id(link)}>" if isinstance(link, Node) else f"<&{link}>"]
            at = offset + 4
        print(name, "=", ", ".join([*parts, f"[{value.data[at:].hex()}];"]))

    # Nodes that a parameter has given one name become one, and the later wins.
    named: dict[str, Node] = {}
    for child in node.children:
        if named.setdefault(child.name, child) is not child:
            named[child.name].properties.update(child.properties)
    for child in named.values():
        print_node(child)
    print("};")


def main() -> None:
    with open(sys.argv[1], "rb") as file:
        root = read_tree(file.read())
    find_links(root)
    for word in sys.argv[2:]:
        apply(root, word)

    print("/dts-v1/; /plugin/; / {")
    for fragment in merge_inner_fragments(root):
        print_node(fragment)
    print("};")


if __name__ == "__main__":
    main()
