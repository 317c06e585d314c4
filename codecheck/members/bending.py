"""Sections under a design axial load and a moment in one direction: what a code's strength factor depends on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import itemgetter

import numpy as np

from codecheck.calc import Symbol, given
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index, Numbers, for_each_row, numbers, splitting
from codecheck.model.sections import Layer, Section
from codecheck.section.bending import Bendable, Rows, Solution
from codecheck.section.roots import find_roots
from codecheck.units import FORCE, LENGTH, NUMBER, Array

from .legs import is_counted
from .many import Many
from .sections import Sections
from .strength import Bent
from .theory import Materials

_LEAST_FACTOR = 0.5  # every code's strength factor lies between this and 1
_CLOSE = 1e-7
_FOLD = 0.03  # in the factor; a narrower fold in the design curve may be missed


@dataclass(frozen=True)
class MoreSteel:
    """A trial with the bars' area multiplied by `scale`: all of them if `whole`, or those on the tension side."""

    whole: bool
    scale: Array


def varied_layers(used: Materials, sagging: bool, whole: bool) -> Bendable:
    """Return the section with the layers marked that a trial of more steel scales."""
    section = used.bendable.section
    stretched = [(layer.depth > section.depth / 2) == sagging for layer in section.layers]
    varied = [n for n, layer in enumerate(section.layers) if not layer.in_slab and (whole or stretched[n])]
    return replace(used.bendable, varied=tuple(varied))


def bar_layout(section: Section, layers: Sequence[Layer]) -> dict[str, float]:
    """Return the area of some `layers`, with what a fix must know to place others. Uncounted bars count as none."""
    bars = sum(len(layer.xs) for layer in layers) if is_counted(section) else 0
    return {"area": sum(layer.area for layer in layers), "bars": bars, "width": section.width, "A_g": section.A_g}


def layouts(rows: Many[dict[str, float]]) -> dict[str, Numbers]:
    """Return the layouts of many rows as one."""
    return {key: rows.numbers(itemgetter(key)) for key in rows.items[0]}


@dataclass(frozen=True)
class Bending:
    """`P` is None for a beam with no axial load. `direction` is that of a biaxial moment, as the solver takes it."""

    bent: Bent
    P: Symbol | None
    direction: Numbers | None = None
    trial: MoreSteel | None = None

    @property
    def section(self) -> Sections:
        return self.bent.section

    @property
    def is_solvable(self) -> bool:
        """Whether the steel and the axial load are known."""
        return self.bent.unknown(self.P) is None

    @cached_property
    def rows(self) -> Rows:
        rows = self.bent.rows(self.direction, balanced=True)
        if self.trial is None:
            return rows
        marked = self.bent.materials.kept(varied_layers, self.bent.sagging, self.trial.whole)
        return replace(rows, sections=marked.items, scale=self.trial.scale)

    @cached_property
    def _solved(self) -> list[tuple[Index, Array, Array]]:
        """For each time that some rows were solved: those rows, their loads, and the fields of their solution."""
        return []

    def solve(self, loads: Array, rows: Index | None = None) -> Solution:
        """Return the strengths of some `rows`, or of all. No row is solved twice for one load."""
        rows = np.arange(len(loads)) if rows is None else rows
        found, wanted = np.empty((len(Solution._fields), len(self.section))), np.full(len(self.section), np.nan)
        wanted[rows] = loads
        is_known = np.zeros(len(wanted), bool)
        for earlier, their_loads, solution in self._solved:
            same = np.flatnonzero(wanted[earlier] == their_loads)
            found[:, earlier[same]], is_known[earlier[same]] = solution.take(same, axis=1), True
        if len(new := rows[~is_known[rows]]):
            found[:, new] = solution = np.array(self.rows.take(new).solve(wanted[new]))
            self._solved.append((new, wanted[new], solution))
        return Solution(*found.take(rows, axis=1))

    def balanced_load(self) -> Input:
        """Return the balanced axial load in this direction. It is taken as zero if the deepest steel cannot yield."""
        return Input(numbers(np.nan_to_num(self.rows.balanced_loads())), FORCE.dim)

    def at_own_strain(
        self, factor: Callable[[Symbol, Input, Input], Symbol], tendon_strain: float, least: float
    ) -> Symbol:
        """Return a factor that depends on the strain at nominal strength, under a load that depends on the factor.

        Args:
            factor: takes the depth of the neutral axis, that of the deepest steel, and that steel's yield strain.
                Both depths are square to the neutral axis, which a biaxial moment inclines.
            tendon_strain: the yield strain to take for a tendon.
            least: the least value that `factor` can give.
        """
        loads, every_row = self.bent.loads(self.P), np.arange(len(self.section))

        def at(rows: Index, trial: Array) -> Symbol:
            found = self.solve(loads[rows] / trial, rows)
            depth = np.clip(found.c, 1e-3, 1e3 * found.d_t)
            c = given("c", numbers(depth), LENGTH, "depth of the neutral axis at nominal strength")
            eps_y = np.where(found.eps_y > 0, found.eps_y, tendon_strain)
            return factor(c, Input(numbers(found.d_t), LENGTH.dim), Input(numbers(eps_y), NUMBER.dim))

        if self.P is None:
            return at(every_row, np.ones(len(loads)))
        return at(every_row, settled(lambda rows, trial: at(rows, trial).value, len(loads), least))


def settled(factor: Callable[[Index, Array], Numbers], count: int, least: float = _LEAST_FACTOR) -> Array:
    """Return, for each of `count` rows, the strength factor that `factor` gives back when it is tried.

    Where the design curve folds back, as it does behind a wide flange, several factors do so. The least is taken, so
    the search starts from the `least` factor that there is.
    """

    def given_back(rows: Index, trial: Array) -> Array:
        return for_each_row(factor(rows, trial), len(rows)) if len(rows) else trial

    def change(rows: Index, trial: Array) -> Array:
        return trial - given_back(rows, trial)

    with splitting(False):
        # A step from each end of the range lands on the answer wherever the factor is constant, as it mostly is.
        every_row = np.arange(count)
        low = given_back(every_row, np.full(count, least))
        at_low, high = change(every_row, low), low.copy()
        if not len(rows := np.flatnonzero(at_low)):
            return low
        high[rows] = given_back(rows, np.ones(len(rows)))
        at_high = np.ones(count)  # any but zero serves where `low` is the answer
        at_high[rows] = change(rows, high[rows])
        found = find_roots(change, low, high, np.full(count, _CLOSE), (at_low, at_high))
        if len(unbracketed := np.flatnonzero(np.isnan(found))):
            a, b = (np.full(len(unbracketed), end) for end in (least, 1.0))
            wide = a - low[unbracketed], b - high[unbracketed]
            found[unbracketed] = find_roots(lambda rows, x: change(unbracketed[rows], x), a, b, b * _CLOSE, wide)
        return _least_root(change, low, at_low, found)


def _least_root(change: Callable[[Index, Array], Array], low: Array, at_low: Array, found: Array) -> Array:
    """Return the first root of `change` above `low`, where it is `at_low`. It is no more than the root `found`."""
    found = np.where((abs(at_low) <= _CLOSE) & (low < found), low, found)
    a, at_a, b, at_b = low.copy(), at_low.copy(), low.copy(), np.full(len(low), -1.0)
    rows = np.flatnonzero(at_low < -_CLOSE)
    while len(rows):
        b[rows] = a[rows] + np.maximum(-at_a[rows], _FOLD)  # no root lies between a trial and what it gives back
        if len(rows := rows[b[rows] < found[rows] - _CLOSE]):
            at_b[rows] = change(rows, b[rows])
            rows = rows[at_b[rows] < 0]
            a[rows], at_a[rows] = b[rows], at_b[rows]
    own = np.flatnonzero(at_b >= 0)
    ends = at_a[own], at_b[own]
    found[own] = find_roots(lambda some, x: change(own[some], x), a[own], b[own], np.full(len(own), _CLOSE), ends)
    return found
