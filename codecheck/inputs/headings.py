"""Turns an office's own headings into keys."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from codecheck.units import InputError, read_unit
from codecheck.units.numbers import normalise
from codecheck.units.spelling import nearest

from .columns import NO_UNIT, WITH_UNIT, unit_in
from .tables import folded, text_of


class Heading(NamedTuple):
    """One heading of a table.

    Attributes:
        text: the heading as it is written, for messages.
        key: the key and the unit that it stands for, or "" if its column is not read.
        rule: the entry of the mapping that it matched, or "".
        is_reversed: true if the column's signs are the opposite of the project's.
        group: the cell of the row above that spans it, unless `text` holds that already.
    """

    text: str
    key: str
    rule: str = ""
    is_reversed: bool = False
    group: str = ""


class Headings:
    """A mapping from an office's headings to keys. Any heading that it does not name must be a key itself."""

    def __init__(self, mapping: Any = None) -> None:
        mapping = {} if mapping is None else mapping
        if not isinstance(mapping, Mapping) or not all(isinstance(key, str) for key in mapping.values()):
            raise InputError('headings: give a table of text, such as { "Mark" = "name", "Remarks" = "" }')
        self.keys: dict[str, str] = {str(heading): key.strip() for heading, key in mapping.items()}
        self._rules: dict[str, list[str]] = {}
        for heading in self.keys:
            self._rules.setdefault(_plain(heading), []).append(heading)

    def of(self, cells: Sequence[Any], above: Sequence[Any]) -> list[Heading]:
        """Return the headings of one row. A cell of the row `above` may head a group of them, as "End 1 / Top"."""
        if not self.keys:
            return [_as_written(text_of(cell)) for cell in cells]
        headings, group = [], ""
        for index in range(max(len(cells), len(above))):
            own, upper = (text_of(row[index]) if index < len(row) else "" for row in (cells, above))
            group = upper or group
            spellings = [f"{group} / {own}", own] if own else [upper]
            mapped = next(filter(None, map(self._mapped, spellings)), None)
            heading = mapped or _as_written(own or (upper if upper.startswith("#") or folded(upper) == "name" else ""))
            headings.append(heading._replace(group=group) if heading.text == own else heading)
        while headings and not headings[-1].text:
            headings.pop()
        return headings

    def _mapped(self, text: str) -> Heading | None:
        name, unit = _name_and_unit(text)
        for wanted in (text, name) if unit else (text,):
            rules = [wanted] if wanted in self.keys else self._rules.get(_plain(wanted), [])
            if len(rules) == 1:
                key = self.keys[rules[0]]
                if key and unit and not _name_and_unit(key)[1]:
                    key = f"{key} [{unit}]"
                return Heading(text, key.removeprefix("-"), rules[0], key.startswith("-"))
        return None

    def missing(self, found: Sequence[Heading]) -> Iterable[str]:
        """Yield a fault for each mapped heading that is not among those `found`, as its values would be lost."""
        matched = {heading.rule for heading in found}
        others = [heading.text for heading in found if heading.text and not heading.rule]
        for rule, key in self.keys.items():
            if key and rule not in matched:
                hint = nearest(rule, others) if others else "add the column, or remove it from headings"
                yield f"has no heading {rule!r}, which headings names; {hint}"


def check_units_agree(heading: Heading) -> None:
    """Raise if the table and the mapping give one column different units."""
    written, mapped = _name_and_unit(heading.text)[1], _name_and_unit(heading.key)[1]
    last_word = heading.text.rpartition(" ")[2]  # as in "Mu kip-ft"; a lone letter is more likely a symbol
    if mapped and not written and " " in heading.text and len(last_word) > 1 and unit_in(last_word):
        written = last_word if read_unit(last_word).dim == read_unit(mapped).dim else ""
    if written and mapped and not math.isclose(read_unit(written).factor, read_unit(mapped).factor):
        raise InputError(f"the heading says {written}, and headings says {mapped}; remove the unit from headings")


def _as_written(text: str) -> Heading:
    return Heading(text, "" if text.startswith("#") else text)


def _plain(text: str) -> str:
    return folded(text).replace(" ", "")


def _name_and_unit(text: str) -> tuple[str, str]:
    """Part a heading from its unit. Other words in brackets, as in "Mu (top)", stay in the name."""
    found = WITH_UNIT.fullmatch(normalise(text)) if len(text) <= 200 else None
    unit = (found[2] or found[3] or "").strip() if found else ""
    return (found[1], unit) if found and unit not in NO_UNIT and unit_in(unit) else (text, "")
