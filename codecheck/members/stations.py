"""Stations: a row for each place along an element and each combination, with the actions that occur together."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, Generic

import numpy as np

from codecheck.calc import Symbol, assuming, given, holds, minimum, need, sqrt, step
from codecheck.calc.checkers import Batch, ElementKind
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index, agreed, numbers
from codecheck.calc.sheet import missing
from codecheck.model import Loads, Section
from codecheck.model.actions import ACTIONS
from codecheck.units import LENGTH, MOMENT, NUMBER, Array

from .action_sets import AXIAL_LOAD, MOMENT_X, MOMENT_Y, PRINTED, SHEAR_X, SHEAR_Y, TORSION, ActionSource
from .diagrams import at_three_points, between
from .elements import BOTH_SENSES, Every, G, Place, Region, Rule
from .hoops import HoopSets
from .many import Many
from .sections import Sections

_SAME_PLACE = 0.005  # a peak this near the middle is the midspan station itself
_UNIFORM = "Between the places at which the actions are given, the load is taken as uniform."
_FROM_THE_END = (
    "The moment at the cut-off follows from the end's, with a shear that falls evenly to zero at midspan. "
    "Give actions at both ends and midspan to check it exactly."
)
_POINT_LOADS = "The shears show that the load is not uniform. The actions between the stations allow for point loads."


def _shared(places: Iterable[Place]) -> list[Place]:
    """Return `places` with one object for all that are alike, so that a question about them is asked only once."""
    seen: dict[Any, Place] = {}
    by_identity: Callable[[Section | None], Any] = id  # comparing two sections is slow
    return [
        seen.setdefault(one._replace(section=by_identity(one.section), hoops_of=by_identity(one.hoops_of)), one)
        for one in places
    ]


class StationTable(Generic[G]):
    """Every station of a batch of elements: each of their places under each set of actions that acts there."""

    def __init__(self, source: "EveryStation[G]", batch: Batch) -> None:
        self.view = view = source.elements.view
        self.batch = batch
        self.actions = actions = view.action_table(batch, source.rule)
        places_on = source.places or view.places_on
        checked = np.bincount(actions.owners, minlength=len(batch.elements)).tolist()
        own = [list(places_on(element)) if rows else [] for element, rows in zip(batch.elements, checked, strict=True)]
        listed = Many.of(_shared(chain.from_iterable(own)), batch.store)
        self.places = Many(listed.items, np.arange(len(listed.items)), batch.store)

        # Join each set of actions with each place of its element.
        counts = np.array(list(map(len, own)), np.intp)
        repeats = counts[actions.owners]
        sets = np.repeat(np.arange(len(repeats)), repeats)
        first_place = (np.cumsum(counts) - counts)[actions.owners]
        places = listed.index[np.arange(len(sets)) + np.repeat(first_place - (np.cumsum(repeats) - repeats), repeats)]
        facts = [(p.takes, p.x, p.peak_of, *(p.peak_within or (np.nan, np.nan))) for p in self.places.items]
        takes, x, turning, low, high = np.array(facts, float).reshape(-1, 5)[places].T
        peak = actions.peaks(MOMENT_X)[sets]
        if (turning == MOMENT_Y).any():
            peak = np.where(turning == MOMENT_Y, actions.peaks(MOMENT_Y)[sets], peak)
        acts = (takes.astype(int) & actions.column("acts_at")[sets].astype(int)) > 0
        acts &= actions.column("is_checked")[sets].astype(bool)
        acts &= np.isnan(low) | ((low < peak) & (peak <= high) & (abs(peak - 0.5) > _SAME_PLACE))
        rows = np.flatnonzero(acts)

        both_ways = source.elements.both_ways
        twice = np.array([both_ways and view.works_across(element) for element in batch.elements], bool)
        rows = np.repeat(rows, 1 + twice[actions.owners[sets[rows]]])
        self.across = np.diff(rows, prepend=-1) == 0
        self.sets: Index = sets[rows]
        self.place: Index = places[rows]
        self.x: Array = np.where(np.isnan(low), x, peak)[rows]
        self.owners: Index = actions.owners[self.sets]
        self._values: dict[tuple[int, int], Array] = {}

    def at(self, rows: Index, action: int, sign: int = 1) -> Array:
        """Return an action at some stations, as `ActionTable.at` does. Each is found once, however groups split."""
        if (action, sign) not in self._values:
            self._values[action, sign] = np.full(len(self.sets), np.nan)
        values = self._values[action, sign]
        if len(new := rows[np.isnan(values[rows])]):
            values[new] = self.actions.at(self.sets[new], action, self.x[new], sign)
        return values[rows]

    def labels(self, rows: Index) -> Sequence[str]:
        origins = self.actions.origin[self.sets[rows]].tolist()
        labels = []
        for origin, place, x in zip(origins, self.place[rows].tolist(), self.x[rows].tolist(), strict=True):
            combination, name = self.actions.origins[origin].label, self.places.items[place].name
            if self.places.items[place].peak_within:
                name = f"{name} at {x:.2f} of the length"
            labels.append(f"{combination}, {name}" if combination and name else combination or name)
        return labels

    def take(self, rows: Index) -> "Stations[G]":
        return self.batch.once(self, rows.tobytes(), lambda: Stations(self, rows))


class Stations(Generic[G]):
    """A group of stations. An action that was not given is a missing symbol, in every row of the group or in none.

    Seen across the frame, the section is turned, and the two moments and the two shears change places.
    """

    def __init__(self, table: StationTable[G], rows: Index) -> None:
        self.table = table
        self.rows = rows
        self.element: G = table.view(table.batch, table.owners[rows], agreed(table.across[rows]))

    def take(self, rows: Index) -> "Stations[G]":
        return Stations(self.table, self.rows[rows])

    @property
    def location(self) -> str | None:
        return self.element.location

    @cached_property
    def places(self) -> Many[Place]:
        return self.table.places.take(self.table.place[self.rows])

    @property
    def x(self) -> Input:
        """The place, as a share of the length from end 1."""
        return Input(numbers(self.table.x[self.rows]), 0)

    @property
    def region(self) -> Region:
        return self.places.same(lambda place: place.region)

    @cached_property
    def section(self) -> Sections:
        section = Sections.like(self.places.each(lambda place: place.section))
        return section.turned if self.element.across else section

    @cached_property
    def hoops(self) -> HoopSets:
        lender = self.places.optional(lambda place: place.hoops_of)
        return HoopSets.of(self.section) if lender is None else borrowed_hoops(self.section, Sections.like(lender))

    @cached_property
    def seismic(self) -> bool:
        """Whether seismic detailing must suit these actions: they have earthquake, or none of the element's has."""
        return agreed(self.table.actions.column("seismic")[self.table.sets[self.rows]])

    def _action(self, action: int) -> Symbol:
        actions, sets, x = self.table.actions, self.table.sets[self.rows], self.table.x[self.rows]
        sign = 1 if action not in (MOMENT_X, MOMENT_Y) or not agreed(actions.is_uneven[sets]) else self._sense(action)
        return actions.symbol(sets, action, x, sign, self.table.at(self.rows, action, sign))

    def _sense(self, moment: int) -> int:
        """Between the stations an uneven moment is only known to lie within bounds. Return the sign of the worse."""
        senses = self.places.same(lambda place: place.senses if moment == MOMENT_X else BOTH_SENSES)
        if len(senses) == 1:
            return 1 if senses[0] else -1
        return 1 if agreed(self.table.at(self.rows, moment, 1) >= -self.table.at(self.rows, moment, -1)) else -1

    @cached_property
    def P(self) -> Symbol:
        """The axial load, compression positive."""
        return self._action(AXIAL_LOAD)

    @cached_property
    def M(self) -> Symbol:
        """The moment, sagging positive."""
        if self.places.same(lambda place: place.from_the_end):
            return self._hogging_from_the_end()
        return self._checked(MOMENT_Y if self.element.across else MOMENT_X, lambda place: bool(place.senses))

    def _hogging_from_the_end(self) -> Symbol:
        """Return the moment a little way into the span, where only the actions at the end are given."""
        M = self._action(MOMENT_X)
        if not M.given or holds(M >= 0):
            return M
        l_n = given("l_n", self.element.models.quantity(LENGTH, _clear_span), LENGTH, "clear span")
        xi = given("xi", self.x, NUMBER, "share of the span from the end to the cut-off")
        M_x = step("M_x", M + abs(self._action(SHEAR_X)) * l_n * xi * (1 - xi), "design moment at the cut-off")
        sagging = given("M_s", self.element.models.numbers(_sagging_at_an_end), MOMENT, "greatest sagging moment")
        if holds(sagging > 0):
            swaying = (M - sagging) / 2 * (1 - 2 * xi)
            M_x = step("M_x2", minimum(M_x, swaying), "the same, or that of the earthquake with no gravity load")
        if assumption := self.places.same(lambda place: place.assumption):
            assuming(M_x, assumption)
        return assuming(M_x, _FROM_THE_END)

    def _checked(self, action: int, is_checked: Callable[[Place], bool]) -> Symbol:
        """Return the moment or the shear, with what its place lacks or assumes."""
        symbol = self._action(action)
        if not symbol.given:
            return symbol
        if lacks := self.places.same(lambda place: place.lacks if is_checked(place) else ""):
            return missing(lacks, symbol.dim, symbol.name, symbol.meaning)
        if assumption := self.places.same(lambda place: place.assumption):
            assuming(symbol, assumption)
        if self.places.same(lambda place: place.x not in (0, 0.5, 1) or bool(place.peak_within)):
            assuming(
                symbol, _POINT_LOADS if agreed(self.table.actions.is_uneven[self.table.sets[self.rows]]) else _UNIFORM
            )
        return symbol

    @cached_property
    def M_y(self) -> Symbol:
        """The moment about the other axis. A positive one compresses the side of positive x."""
        return self._action(MOMENT_X if self.element.across else MOMENT_Y)

    @cached_property
    def V(self) -> Symbol:
        """The shear. A circle has no axes of its own, so it takes the resultant of the two."""
        V = self._checked(SHEAR_Y if self.element.across else SHEAR_X, lambda place: place.takes_shear)
        if V.given and self.section.is_round and self.V_y.given and not self.section.is_negligible(self.V_y):
            return step("V_r", sqrt(V**2 + self.V_y**2), "resultant design shear")
        return V

    @cached_property
    def V_y(self) -> Symbol:
        """The shear in the other direction."""
        return self._action(SHEAR_X if self.element.across else SHEAR_Y)

    @cached_property
    def T(self) -> Symbol:
        return self._action(TORSION)

    def end_moment_ratio(self, action: int) -> Input | None:
        """Return the lesser end moment over the greater, about one axis. Single curvature is positive.

        It is None unless load cases give that moment at both ends, and one of those is more than negligible.
        """
        if not self.element.models.same(lambda element: _gives_both_ends(element, ACTIONS[action])):
            return None
        ends = self.table.actions.values[self.table.sets[self.rows]][:, action, ::2]
        peak = abs(ends).max(axis=1)
        if self.section.is_negligible(given("M", numbers(peak), MOMENT, "")):
            return None
        return Input(numbers(ends.prod(axis=1) / peak**2), 0)

    def unfactored(self, letter: str, action: int) -> Input | None:
        """Return the sum of one type of load case at each station, or None unless such a case gives the action."""
        key = ACTIONS[action]

        def summed(loads: ActionSource) -> Sequence[float]:
            cases = loads.of_type(letter).values() if isinstance(loads, Loads) else ()
            lists = [at_three_points(getattr(case, key)) for case in cases if getattr(case, key)]
            return [sum(values) for values in zip(*lists, strict=True)]

        sums = self.element.models.each(lambda element: summed(self.table.view.actions_on(element)))
        if not sums.same(bool):
            return None
        first, middle, last = np.array(sums.items)[sums.index].T
        return Input(numbers(between(first, middle, last, self.table.x[self.rows], action)), PRINTED[action].kind.dim)

    def all_of_element(self, moment: int = MOMENT_X) -> tuple[Array, Array]:
        """Return the axial load and one `moment` at every station of the first row's element that gives both."""
        table, actions = self.table, self.table.actions
        own = table.owners == table.owners[self.rows[0]]
        rows = np.flatnonzero(own & actions.is_given[table.sets][:, [AXIAL_LOAD, moment]].all(axis=1))
        loads, moments = (actions.at(table.sets[rows], action, table.x[rows]) for action in (AXIAL_LOAD, moment))
        return loads, moments


def _sagging_at_an_end(beam: Any) -> float:
    """Return the greatest design moment that may act at an end. Load cases give each of theirs a row of its own."""
    return float(max([0, *beam.moment, *(row.moment or 0 for row in beam.combinations if not row.midspan)]))


def _clear_span(beam: Any) -> Any:
    return need(beam.length, "clear_span")


def _gives_both_ends(element: Any, key: str) -> bool:
    return bool(element.loads) and any(len(getattr(case, key)) > 1 for case in element.loads.cases.values())


def borrowed_hoops(section: Sections, lender: Sections) -> HoopSets:
    """Return the hoops of a beam's end as they continue into its midspan section, or through one that gives none."""
    text = "The midspan section gives no hoops, so those of the ends continue through it."
    if section.same(lambda one: bool(one.hoops or one.hoopless)):
        text = "The end's hoops run on into the midspan section."
    lent = HoopSets.of(lender)
    return HoopSets(lent.hoops, section, text, lent.none)


@dataclass(frozen=True)
class EveryStation(Generic[G]):
    """Asks for a checker to run on every station of some `elements`, under the combinations of `rule`.

    `places` gives an element's places, where a code wants others than the usual ones.
    """

    elements: Every[G]
    rule: Rule
    places: Callable[[Any], Iterable[Place]] | None = None

    @property
    def kind(self) -> ElementKind:
        return self.elements.kind

    def table(self, batch: Batch) -> StationTable[G]:
        return batch.once(None, self, lambda: StationTable(self, batch))


def stations(
    rule: Rule, *elements: Every[G], places: Callable[[Any], Iterable[Place]] | None = None
) -> list[EveryStation[G]]:
    """Return the sources for `CODE.on` that give the stations of each kind of `elements`."""
    return [EveryStation(kind, rule, places) for kind in elements]
