"""The actions of many elements as one table, with a row for each element and combination. Nothing is pruned."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np

from codecheck.calc import Expr, Symbol, assuming, given, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index, Mask, agreed, agreed_label, greatest_of_each_run, numbers
from codecheck.calc.sheet import missing
from codecheck.model import Loads
from codecheck.model.actions import ACTIONS
from codecheck.units import FORCE, Array

from .action_sets import (
    AXIAL_LOAD,
    BETWEEN,
    MOMENT_X,
    MOMENT_Y,
    PRINTED,
    SHEAR_X,
    TYPE_NAMES,
    ActionSource,
    Note,
    Origin,
    combined_origins,
    given_origin,
    layout_of,
)
from .combinations import Combinations
from .diagrams import MOMENT_OF, Diagram, Shape, at_three_stations, between, peak_of
from .uneven_loads import UnevenLoads


class ActionSources:
    """What acts on each of some elements: its load cases, or the sets that were given, which every code shares.

    Attributes:
        loads: the load cases of the elements that have them, by the element's place.
        alike: those elements, in lists whose cases have the same layout, and so the same combinations.
        unfactored: for each of them, by case, each of the six actions at end 1, the middle and end 2.
        shapes: for each element with a load that is not uniform, or with sets that act between stations, its cases.
        owners, origin, values, origins: the given sets, as in `ActionTable`, but with one value for each action.
    """

    def __init__(self, sources: Iterable[ActionSource], lengths: Iterable[float | None]) -> None:
        self.loads: dict[int, Loads] = {}
        length_of: dict[int, float | None] = {}
        self.unfactored: dict[int, Array] = {}
        self.shapes: dict[int, dict[str, Shape]] = {}
        owners, origin, values = list[int](), list[int](), list[float | None]()
        kinds: dict[tuple[str, int, Note | None], int] = {}
        for owner, (source, length) in enumerate(zip(sources, lengths, strict=True)):
            if isinstance(source, Loads):
                self.loads[owner], length_of[owner] = source, length
                continue
            for one in source:
                owners.append(owner)
                origin.append(kinds.setdefault((one.label, one.acts_at, one.note), len(kinds)))
                values += one.values
                if one.along is not None:
                    self.shapes.setdefault(owner, {})[one.label] = Shape.of(one.along, length)
        self.alike = self._read_the_cases(length_of)
        as_given = np.array(values, float).reshape(-1, len(ACTIONS))  # None becomes NaN
        left_out = np.isnan(as_given)
        # Sets share an origin if they are of one kind and leave out the same actions.
        keys = np.array(origin, np.intp) * 2 ** len(ACTIONS) + left_out @ 2 ** np.arange(len(ACTIONS))
        _, firsts, self.origin = np.unique(keys, return_index=True, return_inverse=True)
        listed = list(kinds)
        self.origins = [given_origin(left_out[n].tolist(), *listed[origin[n]]) for n in firsts.tolist()]
        self.owners: Index = np.array(owners, np.intp)
        self.values: Array = np.where(left_out, 0.0, as_given)

    def _read_the_cases(self, length_of: dict[int, float | None]) -> list[list[int]]:
        """Fill in `unfactored` and `shapes` for the elements that have load cases, and return those that are alike."""
        cases_of = {owner: loads.cases for owner, loads in self.loads.items()}
        values, counts = at_three_stations(case for cases in cases_of.values() for case in cases.values())
        is_given, may_kink = counts > 0, (counts[:, [MOMENT_X, MOMENT_Y]] == 3).any(axis=1).tolist()
        alike: dict[Hashable, list[int]] = {}
        own = slice(0)
        for owner, cases in cases_of.items():
            own = slice(own.stop, own.stop + len(cases))
            self.unfactored[owner] = values[own]
            alike.setdefault(layout_of(cases, is_given[own]), []).append(owner)
            if length_of[owner] and any(may_kink[own]):
                shapes = {name: Shape.of(case, length_of[owner]) for name, case in cases.items()}
                if any(shape.kinks for shape in shapes.values()):
                    self.shapes[owner] = shapes
        return list(alike.values())


class ActionTable:
    """Every set of actions of some elements. An element whose rule is None has no rows.

    Attributes:
        owners: for each row, the place of its element in `sources`.
        values: for each row, each of the six actions at end 1, the middle and end 2. One that was not given is zero.
        origins: the distinct origins, which `origin` picks from for each row.
    """

    def __init__(self, sources: ActionSources, rules: Sequence[Combinations | None]) -> None:
        self._loads = sources.loads
        self._unfactored = sources.unfactored
        self._shapes = sources.shapes
        self._count = len(rules)
        self.origins: list[Origin] = list(sources.origins)
        alike: dict[tuple[Combinations, int], list[int]] = {}
        for layout, members in enumerate(sources.alike):
            for owner in members:
                if (rule := rules[owner]) is not None:
                    alike.setdefault((rule, layout), []).append(owner)
        kept = np.array([rule is not None for rule in rules], bool)[sources.owners]
        everywhere = np.repeat(sources.values[kept, :, None], 3, axis=2)
        parts = [(sources.owners[kept], sources.origin[kept], everywhere)]
        parts += (self._combined(owners, rule) for (rule, _), owners in alike.items())
        owners, origin, values = (np.concatenate(column) for column in zip(*parts, strict=True))
        order = np.argsort(owners, kind="stable")
        self.owners: Index = owners[order]
        self.origin: Index = origin[order]
        self.values: Array = values.take(order, axis=0)
        self._columns: dict[str, Any] = {}
        self._uneven_loads: dict[int, UnevenLoads] = {}
        self._peaks: dict[int, Array] = {}
        self._extremes: dict[Hashable, tuple[Index, Array]] = {}

    def _combined(self, owners: list[int], rule: Combinations) -> tuple[Index, Index, Array]:
        origins, names = combined_origins(self._loads[owners[0]], rule), list(self._loads[owners[0]].cases)
        factors = [[(origin.factors or {}).get(name, 0.0) for name in names] for origin in origins]
        cases = np.array([self._unfactored[owner] for owner in owners])
        values = np.array(factors) @ cases.reshape(len(owners), len(names), 3 * len(ACTIONS))
        origin = np.tile(np.arange(len(origins)) + len(self.origins), len(owners))
        self.origins += origins
        return np.repeat(owners, len(origins)), origin, values.reshape(-1, len(ACTIONS), 3)

    def column(self, field: str) -> Any:
        """Return one field of each row's origin."""
        if field not in self._columns:
            self._columns[field] = np.array([getattr(origin, field) for origin in self.origins])[self.origin]
        return self._columns[field]

    @cached_property
    def _notes(self) -> tuple[list[Note], Index]:
        """The distinct notes, and the one that each origin has for each action."""
        places: dict[Note, int] = {}
        index = [[places.setdefault(note, len(places)) for note in origin.notes] for origin in self.origins]
        return list(places), np.array(index, np.intp).reshape(-1, len(ACTIONS))

    @cached_property
    def is_given(self) -> Mask:
        """For each row, whether each of the six actions was given."""
        notes, index = self._notes
        return np.array([not note.lacks for note in notes], bool)[index][self.origin]

    def at(self, rows: Index, action: int, x: Array, sign: int = 1) -> Array:
        """Return an action at the share `x` of the length in each of `rows`. `sign` is as for `Diagram.at`."""
        first, middle, last = self.values.reshape(-1, 3).take(rows * len(ACTIONS) + action, axis=0).T
        found: Array = between(first, middle, last, x, action)
        if self._shapes:
            if action != AXIAL_LOAD:
                found = found + self._uneven(MOMENT_OF.get(action, action)).added(rows, action, x, sign)
            for n in np.flatnonzero(self._is_given_along[rows]).tolist():
                found[n] = self.diagram(rows[n]).at(action, x[n], sign)
        return found

    def sizes(self, action: int) -> Array:
        """Return, for each row, the greatest size of an action at the ends and the middle."""
        greatest: Array = reduce(np.maximum, abs(self.values[:, action].T))
        return greatest

    def _uneven(self, moment: int) -> UnevenLoads:
        if moment not in self._uneven_loads:
            shapes = {owner: own for owner, own in self._shapes.items() if owner in self._loads}
            factors = [origin.factors for origin in self.origins]
            self._uneven_loads[moment] = UnevenLoads(
                moment, shapes, self._unfactored, self.owners, self.origin, factors
            )
        return self._uneven_loads[moment]

    @cached_property
    def _is_given_along(self) -> Mask:
        """For each row, whether it has a diagram that was given, and not combined from load cases."""
        return self.has_a_diagram & ~np.isin(self.owners, list(self._loads))

    @cached_property
    def has_a_diagram(self) -> Mask:
        """For each row, whether its actions do not simply follow from `values`."""
        has_one: Mask = np.isin(self.owners, list(self._shapes)) & (self.column("acts_at").astype(int) & BETWEEN > 0)
        return has_one

    def diagram(self, row: int) -> Diagram:
        origin, shapes = self.origins[self.origin[row]], self._shapes[self.owners[row]]
        factors = origin.factors or ({origin.label: 1.0} if origin.label in shapes else {})
        return Diagram([(factor, shapes[name]) for name, factor in factors.items()])

    @cached_property
    def is_uneven(self) -> Mask:
        """For each row, whether its element has a load that is not uniform."""
        uneven = [owner for owner, shapes in self._shapes.items() if any(shape.kinks for shape in shapes.values())]
        return np.isin(self.owners, uneven)

    def peaks(self, action: int) -> Array:
        """Return, for each row, the share of the length at which a moment turns. It may be NaN, or beyond the ends."""
        if action not in self._peaks:
            peaks = self._peaks[action] = peak_of(*self.values[:, action].T)
            if self._shapes:
                self._uneven(action).find_peaks(self.values[:, action], peaks)
                for row in np.flatnonzero(self._is_given_along).tolist():
                    peaks[row] = self.diagram(row).peak(action)
        return self._peaks[action]

    def symbol(self, rows: Index, action: int, x: Array, sign: int = 1, found: Array | None = None) -> Symbol:
        """Return an action as a step, or as a missing input. The sum of its load cases is written out for one row.

        `found` is what `at` gives for the same arguments, if the caller has it already.
        """
        notes, index = self._notes
        note, kind = notes[agreed_label(index[self.origin[rows], action])], PRINTED[action].kind
        if note.lacks:
            return missing(note.lacks, kind.dim, note.name, note.meaning)
        values = numbers(self.at(rows, action, x, sign) if found is None else found)
        if note.provision is None:
            symbol = given(note.name, values, kind, note.meaning)
        else:
            formula = self._sum(rows[0], action, float(x[0]), sign) if len(rows) == 1 else Input(values, kind.dim)
            symbol = step(note.name, Expr(values, kind.dim, formula.form), note.meaning, note.provision)
        symbol.remarks = note.remarks
        return symbol

    def _sum(self, row: int, action: int, x: float, sign: int) -> Expr:
        loads, (letter, kind, meaning) = self._loads[self.owners[row]], PRINTED[action]
        where = "" if x in (0, 0.5, 1) else f", at {x:.3f} of the length"
        total: Expr | None = None
        for name, factor in (self.origins[self.origin[row]].factors or {}).items():
            if getattr(loads.cases[name], ACTIONS[action]):
                shape = self._shapes.get(self.owners[row], {}).get(name) or Shape(loads.cases[name], {})
                size = shape.at(action, x, sign * factor)
                case = "ps" if name == "prestress" else "".join(filter(str.isalnum, name))
                about = f"{meaning} from {TYPE_NAMES.get(name) if name in TYPE_NAMES else f'case {name}'}{where}"
                value = given(f"{letter}_{case}", float(size), kind, about)
                term = value if abs(factor) == 1 else abs(factor) * value
                if total is None:
                    total = term if factor >= 0 else -term
                else:
                    total = total + term if factor >= 0 else total - term
        return Input(0.0, kind.dim) if total is None else total

    def _extreme(self, sizes: Array, eligible: Mask) -> tuple[Index, Array]:
        """Return each element's eligible row with the greatest size, or -1, and the share of the length where it is."""
        rows = np.flatnonzero(eligible)
        is_first = np.diff(self.owners[rows], prepend=-1) != 0
        rows = rows[greatest_of_each_run(reduce(np.maximum, sizes.T)[rows], is_first)]
        best, x = np.full(self._count, -1), np.zeros(self._count)
        best[self.owners[rows]], x[self.owners[rows]] = rows, sizes[rows].argmax(axis=1) / 2
        return best, x

    @cached_property
    def _has_an_axial_load(self) -> Mask:
        """For each element, whether any of its sets gives one."""
        return np.bincount(self.owners, self.is_given[:, AXIAL_LOAD], self._count) > 0

    def axial_load(self, owners: Index, greatest: bool) -> Symbol:
        """Return each element's least or greatest axial load with earthquake, or of all its sets if none has any."""
        if (key := ("load", greatest)) not in self._extremes:
            sizes = self.values[:, AXIAL_LOAD] * (1 if greatest else -1)
            self._extremes[key] = self._extreme(sizes, self.column("seismic"))
        best, x = self._extremes[key]
        rows = best[owners]
        if agreed(~self.is_given[rows, AXIAL_LOAD] & self._has_an_axial_load[owners]):
            none = given("P_u", 0, FORCE, "design axial load")
            return assuming(none, "A combination that gives no axial load is taken to have none.")
        return self.symbol(rows, AXIAL_LOAD, x[owners])

    def simple_span_shears(self, lengths: Array) -> Array:
        """Return each element's greatest shear at each end if its ends carried no moment, from its own `lengths`."""
        rows = np.flatnonzero(self.column("is_checked"))
        first, _, last = self.values[rows, MOMENT_X].T
        from_moments = np.outer((last - first) / lengths[self.owners[rows]], [1, -1])
        greatest = np.zeros((self._count, 2))
        np.maximum.at(greatest, self.owners[rows], abs(self.values[rows, SHEAR_X, ::2]) - from_moments)
        return greatest

    def end_shears_within(self, owners: Index, limits: Array) -> Array:
        """Return, for each of `owners`, the greatest shear at an end that does not exceed its limit, or else NaN."""
        limit_of = np.full(self._count, np.nan)
        limit_of[owners] = limits
        rows = np.flatnonzero(self.column("is_checked"))
        sizes = abs(self.values[rows, SHEAR_X, ::2])
        greatest = np.full(self._count, np.nan)
        within = np.where(sizes <= limit_of[self.owners[rows], None], sizes, np.nan)
        np.fmax.at(greatest, self.owners[rows], np.fmax(*within.T))
        found: Array = greatest[owners]
        return found

    def largest(self, owners: Index, action: int, with_earthquake: bool, end: float | None) -> Symbol | None:
        """Return each element's largest `action` of either sign, anywhere or at an `end`, or None if none is given."""
        if (key := (action, with_earthquake, end)) not in self._extremes:
            eligible = self.is_given[:, action] & self.column("has_earthquake" if with_earthquake else "is_checked")
            sizes = abs(self.values[:, action])
            if end is not None:
                sizes = np.where(np.arange(3) == 2 * end, sizes, -1)
            self._extremes[key] = self._extreme(sizes, eligible)
        best, x = self._extremes[key]
        return None if agreed(best[owners] < 0) else self.symbol(best[owners], action, x[owners])
