"""Finds the line of a project file that an error is about."""

import re
from contextlib import suppress
from typing import NamedTuple

from codecheck.text_files import decode
from codecheck.units import InputError

_MOST_PLACED = 50
_LINE_NUMBER = re.compile(r"\(at line (\d+), column")
_HEADING_OR_KEY = re.compile(r"\s*(?:\[\[?(?P<heading>[^\]=#]+)\]\]?\s*(?:#|$)|(?P<key>[^=#{\[]+)=)")


class Fault(NamedTuple):
    """An error's `text`, with the `number` and the words of its `line` where those are known."""

    text: str
    number: int = 0
    line: str = ""


def placed(faults: list[str], file: str, source: bytes) -> list[Fault]:
    """Return the `faults`, each with its line if it is in the project `file`, whose contents are `source`."""
    lines: list[str] = []
    with suppress(InputError):
        lines = decode(source, file)[0].split("\n") if faults else []
    keys = _lines_of_keys(lines)
    found = []
    for n, text in enumerate(faults):
        number = 0
        if text.startswith(f"{file}: ") and n < _MOST_PLACED:
            number = _line_of(text.removeprefix(f"{file}: "), keys)
        found.append(Fault(text, number, lines[number - 1].strip()) if 0 < number <= len(lines) else Fault(text))
    return found


def _lines_of_keys(lines: list[str]) -> dict[str, int]:
    """Return the number of the line on which each table or key starts, by its dotted path."""
    numbers: dict[str, int] = {}
    table = ""
    for number, line in enumerate(lines, 1):
        if found := _HEADING_OR_KEY.match(line):
            name = ".".join(part.strip().strip("\"'") for part in (found["heading"] or found["key"]).split("."))
            table = f"{name}." if found["heading"] else table
            numbers.setdefault(name if found["heading"] else table + name, number)
    return numbers


def _line_of(fault: str, keys: dict[str, int]) -> int:
    if stated := _LINE_NUMBER.search(fault):
        return int(stated[1])
    # An item of a list may be on any of its lines, so the list's own line stands for it.
    path = fault.partition(": ")[0].partition("[")[0]
    while path and path not in keys:
        path = path.rpartition(".")[0]
    return keys.get(path, 0)
