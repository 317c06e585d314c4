"""What a schedule's heading means, worked out from the model, and how the cells under it are read."""

import re
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from codecheck.model.actions import OWN_CASE_ADVICE, LoadCase, Loads
from codecheck.model.faces import Faces
from codecheck.model.fields import NOT_KEYS, Directed
from codecheck.units import Decimal, InputError, read_quantity, read_unit
from codecheck.units.bars import as_table
from codecheck.units.curtains import curtains_named, split_curtains
from codecheck.units.numbers import EITHER_READING, NUMERAL, PLAIN_NUMBER, normalise, read_number
from codecheck.units.spelling import nearest

from .draft import CURTAINS
from .limits import UNUSABLE
from .lists import items_of
from .tables import folded, text_of

Path = tuple[str | int, ...]
WITH_UNIT = re.compile(r"(.+?) ?(?:\[(?!\d+\])([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_TYPE_OF_CASE = re.compile(r"loads ?\. ?([^.]+?) ?\. ?type", re.IGNORECASE)
_BARE = re.compile(rf"{NUMERAL}|[\d /-]+", re.ASCII)
_DASHES = re.compile("[-‐‑–—―−－ー]+")
_LEADING = re.compile(NUMERAL, re.ASCII)
_BARE_SPACING = re.compile(r".*@ ?[\d.,/ ]+")
_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"}  # as a CSV file keeps them
_TIMES = re.compile(r" ?[x×*] ?", re.IGNORECASE)
_TRUTH = dict.fromkeys(("true", "yes", "y", "1", "wahr", "vrai"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "faux"), False
)
# A wall's boundary zone takes these beside the keys of a section.
_ZONE_FIELDS = {key: info.annotation for key, info in Faces.model_fields.items()} | {
    "length": float,
    "thickness": float,
}
_ENDS = {"bottom": 1, "left": 1, "top": 2, "right": 2}
BARS_IN_A_CELL = ("hoops", *CURTAINS)  # the keys of tables that one cell can give, as in D13@100
NO_UNIT = ("", "-", "—")
WIDTH_BY_DEPTH = "b x h"  # a heading whose cells give two keys, as in 400x700


@dataclass
class Column:
    """A column of a schedule fills the key at `path` in each row's table."""

    index: int
    heading: str
    path: Path
    leaf: Any  # float for a quantity, bool, int, a Literal, or anything else for text
    listed: bool  # true if one cell holds a whole list
    unit: str = ""
    is_reversed: bool = False  # true if the column's signs are the opposite of the project's
    is_depth_first: bool = False  # true if its cells give h x b
    wording: str = ""  # the office's own words for it: a mapped heading, and the heading of its group

    def read(self, decimal: Decimal, names: Container[str], cell: Any) -> Any:
        """Return a cell's value. `names` are those defined so far, which are not split even at a separator."""
        if cell == UNUSABLE or (self.leaf is float and cell in _ERRORS):
            raise InputError("shows an error, or a formula with no saved value; mend it and save the workbook")
        if self.path[0] == WIDTH_BY_DEPTH:
            return _width_and_depth(text_of(cell), self.unit, decimal, "hb" if self.is_depth_first else "bh")
        if not self.listed:
            if self.leaf is float and isinstance(cell, str) and cell.startswith("[") and ";" in cell:
                raise InputError(f"{cell!r:.40} is a list, but this column takes one value")
            return self._one(cell, decimal)
        if isinstance(cell, str) and cell not in names:
            return [self._one(item, decimal) for item in items_of(cell, names)]
        return [self._one(cell, decimal)]

    def _one(self, cell: Any, decimal: Decimal) -> Any:
        if self.leaf in (float, int) and isinstance(cell, str) and _DASHES.fullmatch(cell):
            raise InputError(f"{cell!r:.20} is not a number; write 0 for zero, or leave the cell empty for no value")
        if self.leaf is float:
            text = quantity_text(cell, self.unit, decimal)
            return _with_other_sign(text) if self.is_reversed else text
        if self.leaf is bool:
            if folded(cell) not in _TRUTH:
                raise InputError(f"{cell!r:.60} must be true or false")
            return _TRUTH[folded(cell)]
        if self.leaf is int:
            if word := _number_named(self.path[-1], text_of(cell)):
                return word
            number = read_number(text_of(cell), decimal)
            return int(number) if number.is_integer() else number
        if self.leaf is not str and get_origin(self.leaf) is Literal:
            choices = get_args(self.leaf)
            alike = [choice for choice in choices if _plain(choice) == _plain(cell)]
            return alike[0] if len(alike) == 1 else text_of(cell)
        text = text_of(cell).replace("\u00a0", " ")
        if self.unit and self.path[-1] in (*BARS_IN_A_CELL, "size"):
            bars, curtains = split_curtains(text) if set(self.path[-2:]) & set(CURTAINS) else (text, None)
            if _BARE_SPACING.fullmatch(normalise(bars)):
                text = f"{curtains}-{bars} {self.unit}" if curtains else f"{text} {self.unit}"
        if self.path[-1] in BARS_IN_A_CELL:  # as a table, so that columns such as hoops.steel can add to it
            return as_table(text)
        # A data frame writes storey 1 as 1.0.
        return text.removesuffix(".0") if self.path == ("storey",) else text


def _number_named(key: str | int, word: str) -> int | None:
    """Return the number that a word stands for, in a column of curtains or of ends."""
    return curtains_named(word) if key == "curtains" else _ENDS.get(folded(word)) if key == "end" else None


def _with_other_sign(text: str) -> str:
    return text[1:] if text.startswith("-") else f"-{text.removeprefix('+')}"


def _width_and_depth(text: str, unit: str, decimal: Decimal, keys: str) -> dict[str, str]:
    sides = _TIMES.split(normalise(text))
    if len(sides) != 2:
        raise InputError(f"{text!r:.40} must be a width and a depth, such as 400x700")
    if _BARE.fullmatch(sides[0]) and (found := _LEADING.match(sides[1])):
        unit = sides[1][found.end() :].strip() or unit  # in 40x70 cm, the unit serves both
    return {key: quantity_text(side, unit, decimal) for key, side in zip(keys, sides, strict=True)}


def quantity_text(cell: Any, unit: str, decimal: Decimal) -> str:
    """The quantity as text that reads the same under any decimal mark. A unit in the cell overrides `unit`."""
    if isinstance(cell, float):
        return f"{_unmistakable(cell)} {unit}".strip()
    if unit and isinstance(cell, str) and PLAIN_NUMBER.fullmatch(cell):
        return f"{cell} {unit}"
    text = normalise(str(cell))
    if unit and _BARE.fullmatch(text):
        text = f"{text} {unit}"
    if (found := _LEADING.match(text)) and EITHER_READING.fullmatch(found[0]):
        return _unmistakable(read_quantity(text, decimal).number) + text[found.end() :]
    return text


def _unmistakable(number: float) -> str:
    text = repr(number).removesuffix(".0")
    return f"{text}0" if EITHER_READING.fullmatch(text) else text


@lru_cache(maxsize=1024, typed=True)
def _plain(word: Any) -> str:
    return re.sub("[ _-]", "", folded(word))


def unit_in(cell: Any) -> str | None:
    """The unit that a cell of a unit row gives: "" for none, and None if it is no unit."""
    text = normalise(text_of(cell))
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    if text in NO_UNIT:
        return ""
    try:
        read_unit(text)
    except InputError:
        return None
    return None if text == "1" else text


def match_key(word: str, known: Iterable[str]) -> str:
    """The key in any letter case, unless case is all that tells two keys apart."""
    keys = list(known)
    alike = [word] if word in keys else [key for key in keys if _plain(key) == _plain(word)]
    if len(alike) > 1:
        raise InputError(f"could be {' or '.join(alike)}; write it in exactly that letter case")
    if not alike:
        raise InputError(f"unknown key {word!r}; {nearest(word, keys)}")
    return alike[0]


def case_name(word: str) -> str:
    """Return the standard load case that `word` spells in any letter case, or else `word` as a name of the user's."""
    return next((name for name in Loads.model_fields if _plain(name) == _plain(word)), word)


def fields_of(model: Any) -> dict[str, Any]:
    return {
        key: info.annotation for key, info in model.model_fields.items() if key not in ("codes", "differs", *NOT_KEYS)
    }


def bare(annotation: Any) -> Any:
    """The type without its validators and its None."""
    while get_origin(annotation) in (Annotated, Union, UnionType):
        annotation = next(arg for arg in get_args(annotation) if arg is not NoneType)
    return annotation


def _is(annotation: Any, base: type) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, base)


def own_cases(headings: Iterable[str]) -> list[str]:
    """Return the load cases that headings such as `loads.EX.type` declare. Any other name may be a misspelling."""
    found = (_TYPE_OF_CASE.fullmatch(normalise(heading)) for heading in headings)
    return [match[1] for match in found if match and case_name(match[1]) not in Loads.model_fields]


def _case_in_heading(word: str, own: Sequence[str]) -> str:
    try:
        return match_key(word, [*Loads.model_fields, *own])
    except InputError as error:
        raise InputError(f"{error} {OWN_CASE_ADVICE}") from None


def column_for(index: int, heading: str, fields: Mapping[str, Any], cases: Sequence[str]) -> Column:
    """Return the column that a heading describes. `cases` are the load cases that the table itself declares."""
    key, unit = normalise(heading), ""
    key = key.replace("×", "x")
    if len(key) > 200:
        raise InputError("is too long to be a heading")
    if found := WITH_UNIT.fullmatch(key):
        key, unit = found[1], (found[2] or found[3] or "").strip()
    if folded(key) == "h x b" and WIDTH_BY_DEPTH in fields:
        return replace(
            column_for(index, f"{WIDTH_BY_DEPTH} [{unit}]" if unit else WIDTH_BY_DEPTH, fields, cases),
            is_depth_first=True,
        )
    words = [word.strip() for word in re.sub(r"\[(\d+)\]", r".\1", key).split(".")]
    path: list[str | int] = [match_key(words.pop(0), fields)]
    now, listed = bare(fields[str(path[0])]), False
    while True:
        if _is(now, Directed) and not (words and words[0].upper() in ("X", "Y")):
            now = bare(fields_of(now)["X"])
        elif get_origin(now) in (tuple, list):
            if words and words[0].isdecimal():
                if not 1 <= int(words[0]) <= 1000:
                    raise InputError("items are numbered from 1 to 1000")
                path.append(int(words.pop(0)) - 1)
            elif words:
                path.append(0)
            elif listed:
                raise InputError(f"takes a list of lists; give each its own column, as in {key}.1")
            else:
                listed = True
            now = bare(get_args(now)[0])
        elif not words:
            break
        elif now is Loads:
            path.append(_case_in_heading(words.pop(0), cases))
            now = LoadCase
        elif _is(now, BaseModel):
            inner = fields_of(now) | (_ZONE_FIELDS if str(path[-1]).startswith("boundary") else {})
            path.append(match_key(words.pop(0), inner))
            now = bare(inner[str(path[-1])])
        else:
            raise InputError(f"{path[-1]} has no key {words[0]!r}")
    unit = "" if unit in NO_UNIT else unit
    if unit and now is float:
        read_unit(unit)
    return Column(index, heading, tuple(path), now, listed, unit)


def dotted(path: Path) -> str:
    """The path as validation words it."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def nested(values: Iterable[tuple[Path, Any]]) -> dict[Any, Any]:
    """Return the tables within tables that hold each value at its path. `with_lists` turns numbered keys to lists."""
    root: dict[Any, Any] = {}
    for path, value in values:
        table = root
        if len(path) > 1:
            for part in path[:-1]:
                table = table.setdefault(part, {})
                if type(table) is not dict:
                    break
        if type(table) is not dict or path[-1] in table:
            raise InputError(f"{dotted(path)} is given both whole and in parts; clear one of the cells")
        # Equal cells are read once, but a sweep alters one item of one list, so each row needs its own.
        table[path[-1]] = value.copy() if type(value) in (list, dict) else value
    return root


def with_lists(value: Any) -> Any:
    """Return `value` with each table whose keys are all numbers made into a list."""
    if not isinstance(value, dict):
        return value
    if value and all(isinstance(key, int) for key in value):
        # A gap matters where position has a meaning, as for a moment at each station, but not between layers of bars.
        if len(value) <= max(value) and not all(isinstance(item, dict) for item in value.values()):
            raise InputError(f"item {max(value) + 1} of a list is given, but an earlier one is empty")
        return [with_lists(value[key]) for key in sorted(value)]
    return {key: with_lists(item) for key, item in value.items()}
