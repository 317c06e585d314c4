"""Doubts about the rows above a schedule's headings, which are taken as a title, and about an office's headings."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from codecheck.calc.doubts import Doubt
from codecheck.units import FORCE, LENGTH, MOMENT, InputError, read_unit
from codecheck.units.numbers import normalise

from .columns import Column
from .statements import doubts_about_mapping, doubts_about_places, doubts_about_statement
from .tables import Row, Table, text_of

_BEFORE_UNITS = re.compile(
    r"\b(?:in|en|are|units?)\b|[(\[:=]"
    r"|(?:\b(?:forces|loads|shears|moments|schedule|table)\b| [-–—](?= ))(?![ –—-]+in\b)",
    re.IGNORECASE,
)
_ABOUT_UNITS = re.compile(r"\b(?:units?|forces?|loads?|shears?|moments?|actions?|dimensions?|lengths?)\b|単位", re.I)
_ALLOWS_OTHERS = re.compile(r"\b(?:unless|except|u\.?n\.?o|u\.?o\.?n)\b", re.IGNORECASE)
# A title may call the tonne-force a tonne, though no heading may.
_TONNES = re.compile(r"^(?:t|tonnes?|tons?)(?=$|[-.·・*]?c?m$)", re.IGNORECASE)
# Nor may a column be read in these, so each is compared as the known unit that is nearest in size.
_OTHER_NAMES = {"トン": "t", "klbf": "kip", "klb": "kip", "daN": "kgf"}
_OTHER_NAME = re.compile("^(?:" + "|".join(_OTHER_NAMES) + ")")
_MULTIPLIER = re.compile(
    r"(?<![\d.,])(?:10+|0[.,]0*1|10 ?\^ ?-?\d|1,000) ?[x×*]? ?(?P<after>[^\s\d,;()\[\]]+)"
    r"|(?P<before>[^\s\d,;:()\[\]×*/]+) ?[x×*/] ?(?:10|1,000|0[.,]0*1)"
)
_POWER_OF_TEN = r"(?:10+(?: ?\^ ?-?\d)?|1,000|1e[+-]?\d|0[.,]0*1|'000|thousands?|hundreds?)(?![\d.,])"
_SCALED = re.compile(
    rf"(?:(?<![a-z])x|[×*]|(?<! )/) ?{_POWER_OF_TEN}|(?<![a-z\d.,]){_POWER_OF_TEN} ?(?P<after>[^\s\d,;()\[\]]+)", re.I
)
_WORD = re.compile(r"[a-z]+(?:\^?\d)?|トン", re.IGNORECASE)
_MOST_WORDS_IN_A_UNIT = 3
_SAYS_NOTHING = re.compile(
    r"(?:\W|\d|schedule|table|beam|column|joint|section|level|stor(?:e?y|ies)|floor|of|s\b)*+", re.I
)
_JOINERS = ("and", "or", "of", "/", "-", "–", "metric")
_LEVER_ARMS = (1.0, 10.0, 1000.0, 25.4, 304.8)  # mm, cm, m, in and ft
_LONGEST_TITLE = 500


def doubts_about_title(table: Table, above: Sequence[Row], columns: Sequence[Column]) -> Iterator[Doubt]:
    """Yield a doubt if the rows `above` the headings hold data, and another if they contradict a column's unit."""
    if lost := next((number for number, cells in above if _is_data(cells, columns)), None):
        text = f"A row of data seems to stand above the headings, and was not read: {table.place(lost)}."
        yield Doubt("rows", f"{text} Move it below them.")
    lines = [normalise(" ".join(map(text_of, cells))[:_LONGEST_TITLE]) for _, cells in above]
    lines += (
        table.where.rpartition(", sheet ")[2:] if ", sheet " in table.where else ()
    )  # a sheet's name is a title too
    yield from doubts_about_statement(f"The title of {table.where}", ". ".join(lines), columns)
    yield from doubts_about_places(table.where, columns)
    cases = [column for column in columns if column.path == ("case",)]
    for column in columns:
        heading = normalise(column.wording or column.heading)[:_LONGEST_TITLE]
        where = f"The heading {heading!r} of {table.where}"
        yield from doubts_about_statement(where, heading, [column, *cases])
        if column.wording:
            yield from doubts_about_mapping(where, heading, column, is_load_case=bool(cases))
        if column.wording and column.unit and (other := _other_unit(heading, column.unit)):
            yield Doubt("units", f"{where} says {other!r}, but its column is read in plain {column.unit}.")
    if scaled := next((found for line in lines for found in _with_multipliers(line)), None):
        yield Doubt("units", f"The title of {table.where} gives the unit {scaled}, but no multiplier is applied.")
    for _, cells in above:  # a row of units may stand above the headings
        for column in (column for column in columns if column.index < len(cells) and len(cells) > 1):
            word = text_of(cells[column.index]).strip("[]()")
            if len(word) > 1 and _size(word) and _contradicted(column.unit, [word]):
                yield Doubt("units", f"The column {column.heading!r} of {table.where} has {word} above it.")
    declared = [unit for line in lines for unit in _declared(line)]
    for column in columns if declared else ():
        if other := _contradicted(column.unit, declared):
            yield Doubt(
                "units",
                f"The title of {table.where} gives the unit {other}, but the column {column.heading!r} is read in "
                f"{column.unit}.",
            )
            return


def doubts_about_unread_units(where: str, cell: Any, columns: Sequence[Column]) -> Iterator[Doubt]:
    """Yield a doubt if a `cell` at `where`, in a column of units that is not read, contradicts another column's."""
    words = [word for word in re.split(r"[,; ]+", normalise(text_of(cell))[:_LONGEST_TITLE]) if word and _size(word)]
    for column in columns:
        if other := _contradicted(column.unit, words):
            yield Doubt("units", f"{where} says {other}, but the column {column.heading!r} is read in {column.unit}.")
            return


def unread_title(above: Sequence[Row]) -> str:
    """Return the lone cells `above` the headings, unless they only name the table.

    No list of phrases can be complete, so whatever else a title says is pointed out.
    """
    filled = ([cell for cell in cells if cell != ""] for _, cells in above)
    lines = (normalise(text_of(cells[0]))[:_LONGEST_TITLE] for cells in filled if len(cells) == 1)
    return " / ".join(line for line in lines if not _SAYS_NOTHING.fullmatch(line))


def _is_data(cells: Sequence[object], columns: Sequence[Column]) -> bool:
    """Say whether a row fills most of the columns, with a number under each heading of a quantity."""
    filled = [(column, text_of(cells[column.index])) for column in columns if column.index < len(cells)]
    filled = [(column, text) for column, text in filled if text]
    numbers = [re.match(r"[\[+−.-]*\d", text) for column, text in filled if column.leaf is float]
    is_numbering = all(text.isdecimal() and int(text[:9]) == column.index + 1 for column, text in filled)
    return 2 * len(filled) > len(columns) and bool(numbers) and all(numbers) and not is_numbering


def _size(word: str) -> tuple[int, float] | None:
    """Return the dimension and the factor of a unit, or None if `word` is not one."""
    try:
        unit = read_unit(_TONNES.sub("tf", _OTHER_NAME.sub(lambda found: _OTHER_NAMES[found[0]], word)))
    except InputError:
        return None
    return (unit.dim, unit.factor) if unit.dim else None


def _with_multipliers(line: str) -> Iterator[str]:
    """Yield each unit of force or moment that a line about units scales, as in "Forces in 10 kN" or "kN x 10"."""
    for found in _MULTIPLIER.finditer(line):
        if _ABOUT_UNITS.fullmatch(found["before"] or ""):  # as in "Forces x 10"
            yield found[0]
        size = _size((found["after"] or found["before"]).rstrip("."))
        leads = r"\bin|\bof|[:=x×*(\[]|単位" if _ABOUT_UNITS.search(line) else r"(?<![a-z])x|×"
        is_declared = found["before"] or re.search(rf"(?:{leads}) ?$", line[: found.start()], re.I)
        if size and size[0] in (FORCE.dim, MOMENT.dim) and is_declared:
            yield found[0]


def _other_unit(heading: str, unit: str) -> str:
    """Return the words of a `heading` that scale or contradict its column's `unit`, as in "P x10" or "P (tf) max"."""
    if not (own := _size(unit)):
        return ""
    for found in _SCALED.finditer(heading):
        after = found["after"]
        if after is None or after in ("x", "×", "*") or ((size := _size(after)) and size[0] == own[0]):
            return found[0]
    return _contradicted(unit, list(_units_in(heading, own[0])))


def _units_in(heading: str, dim: int) -> Iterator[str]:
    """Yield the units in a `heading`: any that fills a bracket, and those of the dimension `dim` anywhere."""
    words = list(_WORD.finditer(heading))
    for n, first in enumerate(words):
        for last in words[n : n + _MOST_WORDS_IN_A_UNIT]:
            before, after = heading[: first.start()], heading[last.end() :]
            text = heading[first.start() : last.end()].replace("_", " ")
            # N and T are symbols too, and "in" is a word.
            is_clear = (len(text) > 1 and text.lower() != "in") or before.endswith(("(", "[", "/"))
            is_in_brackets = before.endswith(("(", "[")) and after.startswith((")", "]"))
            if is_clear and (size := _size(text)) and (size[0] == dim or is_in_brackets):
                yield text


def _declared(line: str) -> Iterator[str]:
    """Yield the units that a line declares, as in "Forces in tf and tf-m" or "Units: kip, ft"."""
    if _ALLOWS_OTHERS.search(line):
        return
    is_about_units = _ABOUT_UNITS.search(line)
    for found in _BEFORE_UNITS.finditer(line):
        for word in re.findall(r"[^\s,;&()\[\]]+", line[found.end() :]):
            word = word.rstrip(".")
            if word == "T" and re.search(r"\bT ?=", line):
                break  # a symbol that the title explains
            if _size(word):
                if is_about_units or len(word) > 1:  # a lone N may be the north wing
                    yield word
            elif word.lower() not in _JOINERS:
                break


def _contradicted(unit: str, declared: Sequence[str]) -> str:
    """Return a `declared` unit that a column's `unit` contradicts, or "" if any agrees or none bears on it."""
    if not (own := _size(unit)):
        return ""
    dim, factor = own
    sizes = {word: size for word in declared if (size := _size(word))}
    # Drawings say that all dimensions are in mm or inches, and still give spans in metres or feet.
    ratios: Sequence[float] = (1.0, 1000.0, 0.001, 12.0, 1 / 12) if dim == LENGTH.dim else (1.0,)
    rivals = {word: size for word, (kind, size) in sizes.items() if kind == dim}
    if not rivals and dim in (FORCE.dim, MOMENT.dim):  # a unit of force implies that of a moment, and the reverse
        rivals = {word: size for word, (kind, size) in sizes.items() if kind in (FORCE.dim, MOMENT.dim)}
        ratios = _LEVER_ARMS if dim == MOMENT.dim else tuple(1 / arm for arm in _LEVER_ARMS)
    agrees = any(math.isclose(factor, size * ratio, rel_tol=1e-4) for size in rivals.values() for ratio in ratios)
    return "" if agrees else next(iter(rivals), "")
