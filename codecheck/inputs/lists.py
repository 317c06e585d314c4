"""Lists that are written in one cell."""

import math
import re
from collections.abc import Container, Iterable

from codecheck.units import Decimal, InputError, read_unit
from codecheck.units.numbers import NUMERAL, normalise, read_number

_PLUS = re.compile(r"\+(?<=[^+]\+)(?<![\d.][eE]\+)")  # not a number's sign, nor its exponent's
_IN_BRACKETS = re.compile(r";|, ")
_ANY_SEPARATOR = re.compile(r"[+;\[\]] ?|, ")
_NARROW = str.maketrans("＋；［］", "+;[]")
_NUMBER = r"\s*[+-]?\s*[\d.]+(?:[eE][+-]?\d+)?\s*"
_UNSIGNED = r"(\d[\d.,]*(?:[eE][+-]?\d+)?)[^\d+＋;]*"
_UNSIGNED_PAIR = re.compile(rf"{_UNSIGNED}(?<![\d.,][eE])[+＋]\s*{_UNSIGNED}")
_PLAIN_PAIR = re.compile(r"(\d+(?:\.\d\d?)?)\+(\d+(?:\.\d\d?)?)", re.ASCII)  # under any decimal mark
_ON_TWO_LINES = re.compile(r"\d[^\S\n\r\t\v]*[\n\r\t\v]\s*\d")
_LETTER = re.compile(r"[^\W\d]|['\"]")
_NUMBER_AND_UNIT = re.compile(rf"{NUMERAL} ?(.*)", re.ASCII)
# A spreadsheet makes a formula of whatever is typed with a sign first.
WORKED_OUT_LIST = re.compile(rf"{_NUMBER}(?:\+{_NUMBER})+|(?=\s*[+-]){_NUMBER}(?:[-+/]{_NUMBER})+")


def items_of(cell: str, names: Container[str]) -> list[str]:
    """Return the items of `[a; b]`, `a; b` or `a+b`. An item that is one of `names` is never split."""
    text = cell if cell.isascii() else cell.translate(_NARROW)
    parts = list(map(str.strip, _PLUS.split(text)))
    if (";" not in text and text[0] != "[") or all(part in names for part in parts):
        return parts
    if text[0] != "[":
        return [part.strip() for part in text.split(";")]
    if text[-1] != "]":
        raise InputError(f"{cell!r:.40} has no closing bracket; add it, or put the whole cell in quotes")
    parts = [part.strip() for part in _IN_BRACKETS.split(text[1:-1])]
    if len(parts) == 1 and "," in text:
        raise InputError(f"{cell!r:.40} could be one value or two; part the values with ; or remove the brackets")
    return parts


def looks_like_a_sum(cell: str, decimal: Decimal) -> bool:
    """Say whether a cell is `a+b` with no signs, and not in the rising order of a least and a greatest value."""
    if plain := _PLAIN_PAIR.fullmatch(cell):
        return float(plain[1]) >= float(plain[2]) > 0
    found = _UNSIGNED_PAIR.fullmatch(cell)
    try:
        return found is not None and read_number(found[1], decimal) >= read_number(found[2], decimal) > 0
    except InputError:
        return False  # reading the cell reports it


def unit_of_some_items(cell: str, unit: str) -> str:
    """Return another unit than the column's `unit`, if a list gives one to some items and leaves others bare."""
    if not _LETTER.search(cell):
        return ""
    try:
        items = (_NUMBER_AND_UNIT.fullmatch(normalise(item)) for item in items_of(cell, ()))
        written = [item[1] for item in items if item]
        others = (own for own in written if own and not math.isclose(read_unit(own).factor, read_unit(unit).factor))
        return next(others, "") if "" in written else ""
    except InputError:
        return ""  # reading the cell reports it


def is_on_two_lines(cell: object) -> bool:
    """Say whether a line break or a tab parts two numbers in a cell. It reads as the space that groups thousands."""
    return isinstance(cell, str) and not cell.isprintable() and bool(_ON_TWO_LINES.search(cell))


def all_items(cells: Iterable[str]) -> set[str]:
    """Return the items of many cells together, each once. This is quick, and only good enough to survey them."""
    texts = set("+".join(cells).split("+"))
    return {item for text in texts for item in _ANY_SEPARATOR.split(text)}
