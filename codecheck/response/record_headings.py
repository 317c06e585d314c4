"""The headings of a ground motion's columns: what each column holds, and in what unit."""

import math
import re
from typing import NamedTuple

from codecheck.units.numbers import normalise

from .record_headers import ACCELERATION_WORD, TIME_WORD, is_aside, motion_named
from .record_units import acceleration_factor, other_motion, seconds_in

_BRACKETS = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_COMPONENT = r"n-?s|e-?w|u-?d|up|a?_?[xyz]|a|ag|h[12]|[hbe][nlh][enz12]|north|east|vert\w*|long\w*|trans?\w*"
_LIKE_A_UNIT = re.compile(r"[/%^*]|\b(?:k?g|gal|counts?|m?v|volts?|[cm]?m|min\w*|h|hours?|hz)\b", re.I)
# "X1" and "acc x 1" name components, whereas "acc x 0.1" and "100 x acc" are scaled.
_MULTIPLIER = re.compile(
    r"(?<![a-z])x(?: ?(?:10|\d*[.,]\d|\d+e[-+]?\d)| (?!1\b)\d)|[*/×÷] ?\.?\d|10\^|\de-\d|\d ?[*×]"
    r"|^[\d.,]+ ?x |^0[.,]\d|\btimes \d",
    re.I,
)
_ROLES = {
    "spectrum": r"^(?:periods?|per[ií]odo|tn|freq\w*|周期|振動数)$|(?<![a-z])(?:p?s[av]|sd|spectral acc\w*)(?![a-z])",
    "sample": r"^(?:#|n|i|k|no\.?|nr\.?|num\w*|id|idx|index|row"
    r"|(?:sample|step|point)s?(?:[ _]?(?:no\.?|num\w*|#|index))?|番号)$",
    "time": rf"^t$|^(?:elapsed |rel\w*[ _])?(?:{TIME_WORD})(?! ?(?:histor|series))|^timestamp$",
    "acceleration": rf"{ACCELERATION_WORD}|^(?:{_COMPONENT})$",
}


class Heading(NamedTuple):
    """One column's heading.

    Attributes:
        name: its text without the unit.
        role: "time", "sample", "acceleration", "velocity", "displacement" or "spectrum"; empty if it does not say.
        unit: the unit that it gives, which may be one that is not known.
        other_unit: a second unit that contradicts the first, as one in a row of units below it may.
    """

    name: str = ""
    role: str = ""
    unit: str = ""
    other_unit: str = ""


def _is_unit(text: str) -> bool:
    # "0.01 s" is a unit only under a name of time. Elsewhere it is a step.
    return bool(acceleration_factor(text) or (text[:1].isalpha() and seconds_in(text)) or other_motion(text))


def _role(name: str) -> str:
    return motion_named(name) or next((role for role, words in _ROLES.items() if re.search(words, name, re.I)), "")


def _name_and_unit(cell: str) -> tuple[str, str]:
    if _is_unit(cell):
        return "", cell
    for found in _BRACKETS.finditer(cell):
        parts = [part.strip().removeprefix("in ") for part in re.split("[,;:]", found[1])]
        rest = normalise(f"{cell[: found.start()]} {cell[found.end() :]}")
        of_time = filter(seconds_in, parts if _role(rest) == "time" else ())
        if unit := next(filter(_is_unit, parts), None) or next(of_time, None):
            if _MULTIPLIER.search(rest):
                return rest, cell  # a multiplier outside the brackets may work either way
            if any(re.match(r"[x×*/] ?(?:10|\d*[.,]\d)|10\^", part) for part in parts if not _is_unit(part)):
                return rest, cell  # as in "(gal, x 0.1)"
            if re.fullmatch("[au]_?g", rest, re.I):
                return "acceleration", unit  # the ground's, and neither g nor a millionth of it
            return ("", rest) if _is_unit(rest) and not _role(rest) else (rest, unit)
    # The unit may follow a known name without brackets, as in "acc g", "acc_g" and "t/ms".
    for found in re.finditer(r" in |[ _/,:]+|(?=%)", cell):
        name, unit = cell[: found.start()], cell[found.end() :]
        if _is_unit(unit) and _role(name) and not re.search(r"[ =:][-+.\d]+$|[%/]$", name):
            return name, unit
    last = _BRACKETS.search(cell)
    if last and (role := _role(name := cell[: last.start()].strip())):
        is_scaled_time = role == "time" and re.fullmatch(r"x? ?\d+ ?ms", last[1])
        if is_scaled_time or _LIKE_A_UNIT.search(last[1]):
            return name, last[1]
    return cell, ""


def _other_unit(name: str, unit: str) -> str:
    """Return a unit that is left in a heading's `name`, if it contradicts the `unit` that was taken."""
    rest, other = _name_and_unit(name)
    if not (rest and other):
        return ""
    for size_of in (acceleration_factor, seconds_in):
        if (first := size_of(unit)) and (second := size_of(other)):
            return "" if math.isclose(first, second) else other
    return other if acceleration_factor(unit) and other_motion(other) == "velocity" else ""


def _heading(cell: str) -> Heading:
    name, unit = _name_and_unit(cell)
    by_unit = "acceleration" if acceleration_factor(unit) else "time" if seconds_in(unit) else other_motion(unit)
    role = _role(name)
    # "x (cm)" is a displacement, whereas "acc (cm/s)" is an acceleration with a slip in its unit.
    if by_unit and role == "acceleration" and not re.search(ACCELERATION_WORD, name, re.I):
        role = by_unit
    return Heading(name, role or by_unit, unit, _other_unit(name, unit))


def _splittings(line: str) -> list[list[str]]:
    """Return the ways to split a `line` into cells, the likeliest first."""
    line = re.sub(r"^ *(?:#+(?![,;\t])|%(?! ?g)|//|!)? *(?:columns? *:)?", "", line, flags=re.I)
    outside = r"(?![^(\[]*[)\]])"
    marks = [mark for mark in ("\t", ";", ",", "|") if mark in line]
    ways = [re.split(re.escape(mark) + outside, line) for mark in marks]
    ways += [re.split(gap + outside, line.strip()) for gap in (r"\s{2,}(?![\s(\[])", r"\s+(?![\s(\[])")]
    ways += [re.split(r"\s+(?![\s(\[]|(?:%?g|gal|m?s|sec|\w+/\S+)(?!\S))", line.strip())]  # a unit joins its name
    ways += [re.split(r"(?<=[)\]])\s+(?=\S)", line.strip()), [line]]
    return [[normalise(cell).strip("\"' ") for cell in cells] for cells in ways]


def _cells(line: str, filled: list[int], first_rises: bool) -> list[str] | None:
    """Return a cell of `line` for each column of numbers, which are at the places `filled`, if it has them."""
    width, ways = len(filled), _splittings(line)
    if width == 1 and filled == [0]:
        return [ways[-1][0].strip(",; ")]
    if len(ways[0]) > filled[-1] and re.search("[\t;,|]", line) and (len(ways[0]) == width or filled[-1] >= width):
        return [ways[0][n] for n in filled]
    for cells in ways:
        if len(named := list(filter(None, cells))) == width:
            return named
    if len(ways[0]) > width and _heading(ways[0][0]).role in ("time", "sample", "spectrum"):
        return ways[0][:width]  # the last columns are empty
    if first_rises and len(ways[0]) == width - 1 and (width > 2 or _heading(ways[0][0]).role != "time"):
        return ["", *ways[0]]
    return None


def read_headings(lines: list[str], filled: list[int], first_rises: bool) -> list[Heading]:
    """Return each column's heading, from the last line of a header, or from a line of names above one of units.

    Args:
        lines: the header.
        filled: the places of the cells that hold numbers, in a row of samples.
        first_rises: whether the first column rises like times, and so may have no heading.
    """
    blank = [Heading()] * len(filled)
    worded = [line for line in lines if re.search(r"[^\W_]", line)][-2:]
    rows = [_cells(line, filled, first_rises) for line in worded]
    if not rows or not rows[-1]:
        return blank
    cells, bare = rows[-1], [cell.strip("()[]-") for cell in rows[-1]]
    are_units = any(bare) and all(_is_unit(cell) or (len(bare) > 1 and seconds_in(cell)) for cell in bare if cell)
    if are_units and len(rows) == 2 and rows[0] and not is_aside(worded[0]):
        cells = [f"{name} ({unit})" if unit else name for name, unit in zip(rows[0], bare, strict=True)]
    headings = list(map(_heading, cells))
    if len(headings) == 1 and headings[0].role in ("time", "sample") and not first_rises:
        return blank
    is_title = is_aside(worded[-1]) or re.search(r"[:=] ?[-+.]?\d", worded[-1])
    if first_rises and len(headings) > 1 and headings[0].role in ("acceleration", "velocity", "displacement"):
        is_title = True  # it stands above times, as "Acceleration at Kobe, 1995" may
    is_known = are_units or any(heading.name and heading.role for heading in headings)
    if is_title or (not is_known and any(heading.unit and not heading.name for heading in headings)):
        return blank
    return headings if is_known or (len(headings) > 1 and " " not in "".join(cells)) else blank
