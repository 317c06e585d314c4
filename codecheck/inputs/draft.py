"""A project as it was written, before validation. Every source of input adds entries to one draft."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from codecheck.calc.doubts import Doubt
from codecheck.calc.remarks import Phrase
from codecheck.model.faces import FACES
from codecheck.model.project import KINDS
from codecheck.model.reinforcement import INHERITED_SIZE
from codecheck.model.structures import Structure
from codecheck.units import Decimal, InputError
from codecheck.units.bars import as_table
from codecheck.units.curtains import names_curtains
from codecheck.units.numbers import normalise
from codecheck.units.spacings import has_spacing

from . import limits

_WITH_LEGS = re.compile(r"\d+[ -]?leg|(?!1\b)\d+ ?-", re.IGNORECASE)  # as in "2 legs D12@90" and "4-D13@100"
_IN_A_SIZE = frozenset(("size", "area", "spacing", "spacing_elsewhere", "legs", "curtains"))
CURTAINS = ("vertical", "horizontal")  # the keys of a wall's spread bars


@dataclass(slots=True)
class Entry:
    """An entry is one table, as it was written.

    `place` turns the path of a key in it into words that let the user find it. A project keeps its draft and must be
    able to be pickled, so `place` is never a lambda.
    """

    data: dict[str, Any]
    place: Callable[[str], str]
    decimal: Decimal = Decimal.UNKNOWN
    doubts: tuple[Doubt, ...] = ()  # about a row, until it is known which table the row belongs to
    defaults: dict[str, Any] | None = None  # those of a row's schedule, which `data` already includes


@dataclass
class Draft:
    """A draft holds the entries of every kind, by name, and what was noticed while they were read."""

    file: str
    folder: Path
    job: Entry
    entries: dict[str, dict[str, Entry]] = field(default_factory=lambda: {kind: {} for kind in KINDS})
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)  # the members and files of an export that are not checked
    files: list[str] = field(default_factory=list)  # the full path of each file that was read
    contents: list[bytes] = field(default_factory=list)
    sources: dict[str, dict[str, Any]] = field(default_factory=dict)  # the tables that name other files
    structures: dict[str, Structure] = field(default_factory=dict)  # those of the model files, by building
    doubts: dict[tuple[str, str], list[Doubt]] = field(default_factory=dict)  # by the kind and name of their entry

    def doubt(self, kind: str, name: str, key: str, text: str | Phrase) -> None:
        """Note a doubt about one `key` of an entry. It makes an `input` result, and never stops the file opening."""
        known = self.doubts.setdefault((kind, name), [])
        if Doubt(key, text) not in known:  # a sweep validates one draft many times
            known.append(Doubt(key, text))

    def doubts_of_row(self, kind: str, name: str, row: Entry, prefix: str = "") -> None:
        """Note the doubts about a schedule's `row`, whose keys follow `prefix` in the entry that it belongs to."""
        for key, text in row.doubts:
            self.doubt(kind, name, f"{prefix}{key}", text)

    def fault(self, text: str) -> None:
        """Note a fault, which stops the file opening. It raises `InputError` once there are too many to list."""
        if len(self.faults) > limits.FAULTS:
            raise InputError(f"Stopped after {limits.FAULTS} faults.")
        self.faults.append(text)


@dataclass(frozen=True, slots=True)
class TablePlace:
    """Says where a key of one of the project file's tables is."""

    file: str
    table: str

    def __call__(self, key: str) -> str:
        return f"{self.file}: {'.'.join(filter(None, (self.table, key)))}"


def lower_keys(table: Any) -> dict[str, Any]:
    """Return a table with its keys in lower case. Anything that is not a table gives an empty one."""
    return {key.lower(): value for key, value in table.items()} if isinstance(table, dict) else {}


def merged(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """Return `base` with `changes`. Tables merge key by key; lists and plain values are replaced whole."""
    result = _not_replaced(base, changes)
    for key, value in changes.items():
        if key not in base and len(key) > 1:
            key = next((known for known in base if known.lower() == key.lower()), key)
        if key.lower() in ("hoops", *CURTAINS) and key in result:
            result[key], value = as_table(result[key]), as_table(value)
        both_tables = isinstance(value, dict) and isinstance(result.get(key), dict)
        result[key] = merged(result[key], value) if both_tables else value
    return result


def _not_replaced(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """Return `base` without what `changes` gives in another way."""
    replaced: list[str] = []
    changes = {key.lower(): value for key, value in changes.items()}
    if not _IN_A_SIZE.isdisjoint(changes):
        base = dict(_with_size_inherited(key, value) for key, value in base.items())
    if "size" in changes or "area" in changes:
        replaced += ("size", "area", "diameter", "count")
        if "spacing" in changes or has_spacing(changes.get("size")):
            replaced.append(INHERITED_SIZE)
    if has_spacing(size := changes.get("size")):
        replaced += ("spacing", "spacing_elsewhere") if "/" in str(size).replace("c/c", "") else ("spacing",)
        if _WITH_LEGS.match(normalise(str(size))):
            replaced.append("legs")
        if "curtains" in map(str.lower, base) and names_curtains(str(size)):
            replaced.append("curtains")
    if "bars" in changes:
        replaced += (*FACES, "layer_gap")
    if "top" in changes and "bottom" in changes:
        replaced.append("bars")
    return {key: value for key, value in base.items() if key.lower() not in replaced} if replaced else dict(base)


def _with_size_inherited(key: str, value: Any) -> tuple[str, Any]:
    return (INHERITED_SIZE if key.lower() == "size" and has_spacing(value) else key), value
