"""Adds the rows of schedules that list parts of elements: storeys, load cases, combinations and plates."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from typing import Any, get_args

from codecheck.model.actions import OWN_CASE_ADVICE, LoadCase, Loads
from codecheck.model.grids import Grid
from codecheck.model.project import KINDS
from codecheck.model.whole_buildings import ModelFile
from codecheck.units.spelling import nearest

from .columns import bare, case_name, fields_of
from .draft import Draft, Entry
from .tables import folded
from .whole_members import MEMBERS

# For each kind of schedule: the column that names the element, and the key that they fill.
PARTS = {
    "storey": ("building", "storeys"),
    "load": ("element", "loads"),
    "combination": ("element", "combinations"),
    "plate": ("slab", "plates"),
}
_WHOLE = {"grid": Grid, "model": ModelFile}  # a building's tables that hold lists by storey
_CASE_WORDS = {"dead": "D", "live": "L", "earthquake": "E", "wind": "W", "snow": "S"}


@dataclass(slots=True)
class Places:
    """Says where a key was typed, in an element that takes `parts` or `cells` from rows other than its `own`."""

    own: Callable[[str], str]
    parts: dict[str, Callable[[str], str]] = field(default_factory=dict)
    cells: dict[str, Callable[[str], str]] = field(default_factory=dict)  # by the whole key, in lower case

    def __call__(self, key: str) -> str:
        if key.lower() in self.cells:
            return self.cells[key.lower()](key)
        for prefix, place in self.parts.items():
            if key == prefix or key.startswith(f"{prefix}."):
                return place(key[len(prefix) + 1 :])
        return self.own(key)


def _within(place: Callable[[str], str], table: str, key: str) -> str:
    """Return the `place` of a key of the one item that a row adds to the list named `table`."""
    return place(f"{table}[1].{key}" if key else table)


class PartRows:
    """Adds the rows of one `kind` of schedule to the elements of the `draft` that they name.

    Attributes:
        fields: the type of each key that a column may hold, apart from the codes' tables.
        needed: the keys that must have a column.
    """

    def __init__(self, draft: Draft, code_ids: Iterable[str], kind: str) -> None:
        self.draft, self._code_ids, self._kind = draft, tuple(code_ids), kind
        owner, key = PARTS[kind]
        self._kinds = [k for k, model in KINDS.items() if key in model.model_fields and owner in ("element", k)]
        model = LoadCase if kind == "load" else bare(get_args(bare(fields_of(KINDS[self._kinds[0]])[key]))[0])
        self.fields = fields_of(model) | {owner: str} | ({"case": str} if kind in ("load", "combination") else {})
        if kind == "storey":
            self.fields |= {"name": str, "storey": int} | _WHOLE
        self.needed = (owner, "case") if kind == "load" else (owner,)

    def add(self, every_row: Iterable[Entry], where: str) -> None:
        """Add `every_row` of one table. `where` names that table in warnings."""
        kind, kinds, (owner, key) = self._kind, self._kinds, PARTS[self._kind]
        homes = {name: self.draft.entries[k] for k in kinds for name in self.draft.entries[k]}
        by_case: dict[str, list[str]] = {}
        for name in homes:
            by_case.setdefault(folded(name), []).append(name)
        groups: dict[str, list[Entry]] = {}
        for row in every_row:
            name = row.data.pop(owner)
            alike = [name] if name in homes else by_case.get(folded(name), [])
            if len(alike) == 1:
                groups.setdefault(alike[0], []).append(row)
            else:
                self.draft.fault(
                    f"{row.place(owner)}: there is no {' or '.join(kinds)} {name!r}; {nearest(name, homes)}"
                )
        if kind in ("load", "combination"):
            self._warn_of_lost_cases(where, groups)
        for name, rows in groups.items():
            old = homes[name][name]
            places = old.place if isinstance(old.place, Places) else Places(old.place)
            data = dict(old.data)
            homes[name][name] = Entry(data, places, old.decimal, defaults=old.defaults)
            if not isinstance(data.get(key, []), dict | list | tuple) or (kind == "storey" and key in data):
                self.draft.fault(f"{rows[0].place(owner)}: {old.place(key)} gives them too; keep one")
            elif kind == "load":
                self._add_loads(data, places, rows)
            else:
                self._add_items(data, places, key, self._storeys(data, places, rows) if kind == "storey" else rows)
            if any(row.doubts for row in rows):
                home = next(k for k in kinds if homes[name] is self.draft.entries[k])
                prefixes = {id(place): f"{prefix}." for prefix, place in places.parts.items()}
                for row in rows:
                    self.draft.doubts_of_row(home, name, row, prefixes.get(id(row.place), ""))

    def _warn_of_lost_cases(self, where: str, groups: dict[str, list[Entry]]) -> None:
        """Warn of each case that an element lacks, though at least half of those of its kind have it."""
        for kind in (*MEMBERS, "wall"):
            cases = {
                name: {str(row.data.get("case") or row.data.get("name", "")) for row in rows} - {""}
                for name, rows in groups.items()
                if name in self.draft.entries[kind]
            }
            counts = Counter(case for own in cases.values() for case in own)
            for case in sorted(case for case, count in counts.items() if len(cases) <= 2 * count < 2 * len(cases)):
                lacking = [name for name, own in cases.items() if case not in own]
                others = f" and {len(lacking) - 1} more" * (len(lacking) > 1)
                self.draft.warnings.append(f"{where}: has no row of {case} for {lacking[0]}{others}")

    def _add_loads(self, data: dict[str, Any], places: Places, rows: list[Entry]) -> None:
        if not isinstance(data.get("loads", {}), dict):
            return  # validation reports it
        loads = data["loads"] = dict(data.get("loads", {}))
        for row in rows:
            typed = row.data.pop("case")
            case = _CASE_WORDS.get(folded(typed)) or case_name(typed)
            if case not in Loads.model_fields and "type" not in row.data:
                hint = f"{nearest(case, Loads.model_fields)} {OWN_CASE_ADVICE}"
                self.draft.fault(f"{row.place('case')}: unknown key {case!r}; {hint}")
            elif case in loads or (case not in Loads.model_fields and folded(case) in map(folded, loads)):
                self.draft.fault(
                    f"{row.place('case')}: this element already has the case {case}; list its stations, as [a; b]"
                )
            else:
                loads[case] = row.data
                places.parts[f"loads.{case}"] = row.place

    def _add_items(self, data: dict[str, Any], places: Places, key: str, rows: list[Entry]) -> None:
        given = data.get(key, [])
        items = data[key] = [given] if isinstance(given, dict) else list(given)
        for row in rows:
            if key == "combinations" and "case" in row.data and "name" not in row.data:
                row.data["name"] = row.data.pop("case")
            items.append(row.data)
            places.parts[f"{key}[{len(items)}]"] = row.place

    def _storeys(self, building: dict[str, Any], places: Places, rows: list[Entry]) -> list[Entry]:
        """Return the `rows` from the bottom up. Their keys for a code, a grid or a model go to the `building`."""
        labels = [(row.data.pop("storey", None), row.data.pop("name", "")) for row in rows]
        numbers = [
            n if n is not None else int(name) if name.isdecimal() and len(name) < 9 else None for n, name in labels
        ]
        if any(n is not None for n, _ in labels) or None not in numbers:
            if set(numbers) != set(range(1, len(rows) + 1)):
                self.draft.fault(
                    f"{rows[0].place('storey')}: number this building's storeys 1 to {len(rows)}, each once"
                )
                return rows
            rows = [rows[numbers.index(n)] for n in range(1, len(rows) + 1)]
        elif any(name for _, name in labels):
            self.draft.warnings.append(f"{rows[0].place('name')}: {labels[0][1]!r} is taken as the lowest storey")
        for code in (*self._code_ids, *_WHOLE):
            tables = [row.data.pop(code, {}) for row in rows]
            if any(tables):
                own = building.get(code, {})
                lists = self._by_storey(tables, rows, code)
                if not isinstance(own, dict) or not isinstance(lists, dict) or own.keys() & lists.keys():
                    self.draft.fault(f"{rows[0].place(code)}: the building gives this too; keep one")
                else:
                    building[code] = own | lists
                    for key, (n, row) in product(lists, enumerate(rows, 1)):
                        places.parts[f"{code}.{key}[{n}]"] = partial(_within, row.place, f"{code}.{key}")
        return rows

    def _by_storey(self, values: list[Any], rows: list[Entry], key: str) -> Any:
        """Turn one value for each storey into what the building takes: a list, or one value that all share."""
        if all(isinstance(value, dict) for value in values):
            keys = dict.fromkeys(inner for value in values for inner in value)
            return {k: self._by_storey([value.get(k) for value in values], rows, f"{key}.{k}") for k in keys}
        if all(isinstance(value, list) and len(value) == 1 for value in values):
            return [value[0] for value in values]
        if any(value != values[0] for value in values):
            row = rows[values.index(None) if None in values else 0]
            self.draft.fault(
                f"{row.place(key)}: give one value in every storey, the same if it is the whole building's"
            )
        return values[0]
