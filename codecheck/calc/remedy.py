"""What would make a check pass, found by varying one input of the same check. Many rows are solved together."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import count, islice
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from codecheck.units import STRESS, Array, Catalogue, CodecheckError, Measure, Quantity, UnitSystem, quantity

from .buildable import Choice, Need, choices
from .grouping import Index, Mask, Numbers, in_groups, numbers
from .stock import Stock

if TYPE_CHECKING:
    from .result import Result

_PRECISION = 1e-4
_REACH = (1.1, 1.3, 1.7, 2.5, 4, 8, 16, 32)
_MOST_CHOICES = 24


class Means(NamedTuple):
    """Something on the drawing that moves a lever, as a column's bars move its strength.

    `gives` takes some rows and new values, and returns figures to which the lever is proportional. With a "most" in its
    `layout`, it is a count. If it `replaces` the lever, then the lever's own fix is offered only where it finds none.
    """

    name: str
    meaning: str
    dim: int
    now: Numbers
    gives: Callable[[Index, Array], Array]
    layout: Mapping[str, Numbers]
    replaces: bool = False


class Lever(NamedTuple):
    """An input that a designer can change. `recheck` makes the check again, for some rows, with new values of it.

    `layout` holds what is known of the room for a change, as `buildable.Need` lists it.
    """

    name: str
    meaning: str
    dim: int
    now: Numbers
    recheck: Callable[[Index, Numbers], "Result"]
    layout: Mapping[str, Numbers] = {}
    means: Means | None = None

    def values_in(self, rows: Index) -> Array:
        """Return the input's present value in each of `rows`."""
        return _in_rows(self.now, rows)

    def in_row(self, row: int) -> "Lever":
        """Return the lever of one `row` alone."""
        now = float(self.values_in(np.array([row]))[0])
        layout = self.layout_in(row)
        return Lever(self.name, self.meaning, self.dim, now, lambda rows, new: self.recheck(rows + row, new), layout)

    def layout_in(self, row: int) -> dict[str, float]:
        """Return what is known of the layout of one `row`."""
        return {key: float(_in_rows(value, np.array([row]))[0]) for key, value in self.layout.items()}

    def through(self, means: Means) -> "Lever":
        """Return the lever of the `means` that moves this one."""

        def recheck(rows: Index, values: Numbers) -> "Result":
            before, after = (means.gives(rows, one) for one in (_in_rows(means.now, rows), values * np.ones(len(rows))))
            ratio = np.divide(after, before, out=np.ones(len(rows)), where=before > 0)
            return self.recheck(rows, numbers(self.values_in(rows) * ratio))

        return Lever(means.name, means.meaning, means.dim, means.now, recheck, means.layout)

    def trial(self, rows: Index, values: Array) -> tuple[Mask, Array]:
        """Return whether each of `rows` passes at its one of `values`, and the logarithm of its utilisation, or NaN."""
        passes, ratios = np.zeros(len(rows), bool), np.full(len(rows), np.nan)
        for part, found in in_groups(
            np.arange(len(rows)), lambda part: self.recheck(rows[part], numbers(values[part]))
        ):
            if not isinstance(found, CodecheckError):
                passes[part] = found.passes
                ratios[part] = found.utilisation  # NumPy stores None as NaN
        return passes, np.log(np.where((ratios > 0) & (ratios < np.inf), ratios, np.nan))


def _in_rows(values: Numbers, rows: Index) -> Array:
    return np.full(len(rows), values) if np.size(values) == 1 else np.asarray(values)[rows]


@dataclass(frozen=True)
class Fix:
    """One change that makes a failed check pass, with the clause's other inputs as they are.

    Attributes:
        name: the input to change.
        text: the change in words. For an area of steel, it names bars that provide the area.
        measure: its new value, as a float in N, mm and s.
    """

    name: str
    text: str
    measure: Measure

    @property
    def value(self) -> Quantity:
        """The new value, as a quantity."""
        return quantity(float(self.measure), self.measure.dim)

    def __str__(self) -> str:
        return self.text


def threshold(lever: Lever, rows: Index, *, more_helps: bool = False) -> tuple[Array, Mask]:
    """Return the value at which each row just passes, and whether larger values pass.

    The value is NaN where nothing within reach changes the verdict. With `more_helps`, the search goes only upwards
    from a failure and downwards from a pass.
    """
    near = lever.values_in(rows)
    passes, near_excess = lever.trial(rows, near)
    far, far_excess = np.full(len(rows), np.nan), np.full(len(rows), np.nan)
    directions = [np.where(passes, -1.0, 1.0)] if more_helps else [np.ones(len(rows)), -np.ones(len(rows))]
    for reach in _REACH:
        for direction in directions:
            if len(open_rows := np.flatnonzero(np.isnan(far) & (near > 0))):
                values = near[open_rows] * reach ** direction[open_rows]
                verdicts, excess = lever.trial(rows[open_rows], values)
                changed = verdicts != passes[open_rows]
                far[open_rows[changed]] = values[changed]
                far_excess[open_rows[changed]] = excess[changed]

    good, under = np.where(passes, [near, near_excess], [far, far_excess])
    bad, over = np.where(passes, [far, far_excess], [near, near_excess])
    for attempt in count():
        span = np.abs(np.log(bad / good))
        if not len(wide := np.flatnonzero(span > _PRECISION)):
            break
        # Most checks follow a power of the input, so a straight line in logarithms lands next to the answer.
        share = np.full(len(wide), 0.5)
        if attempt % 3 < 2:
            np.divide(under[wide], under[wide] - over[wide], out=share, where=under[wide] < over[wide])
        margin = 0.4 * _PRECISION / span[wide]
        middle = good[wide] * (bad[wide] / good[wide]) ** np.clip(share, margin, 1 - margin)
        verdicts, excess = lever.trial(rows[wide], middle)
        good[wide[verdicts]], under[wide[verdicts]] = middle[verdicts], excess[verdicts]
        bad[wide[~verdicts]], over[wide[~verdicts]] = middle[~verdicts], excess[~verdicts]
    return np.where(np.isnan(far), np.nan, good), good > bad


def fixes(
    levers: Iterable[Lever], rows: Index, system: UnitSystem, catalogue: Catalogue | None = None
) -> list[list[Fix]]:
    """Return, for each of the failed `rows`, the changes that can be built and would each make it pass."""
    found: list[list[Fix]] = [[] for _ in rows]
    stock = Stock.of(catalogue, system.name)
    for lever in levers:
        moved = dict(_solved(lever.through(lever.means), rows, system, stock)) if lever.means else {}
        for n, fix in moved.items():
            found[n].append(fix)
        for n, fix in _solved(lever, rows, system, stock):
            if not (lever.means and lever.means.replaces and n in moved):
                found[n].append(fix)
    return found


def _solved(lever: Lever, rows: Index, system: UnitSystem, stock: Stock) -> Iterator[tuple[int, Fix]]:
    """Yield the fix that one lever gives, for each place in `rows` that has one."""
    now = lever.values_in(rows)

    def fix(n: int, value: float, larger: bool = True, example: str = "") -> tuple[int, Fix]:
        measure = Measure(value, lever.dim)
        change = f"{'at least' if larger else 'at most'} {system(measure)}" + (example and f", such as {example}")
        return n, Fix(lever.name, f"{lever.meaning} {change} (now {system.show(now[n], lever.dim)})", measure)

    if "most" in lever.layout:
        most = _in_rows(lever.layout["most"], rows)
        counts = {n: map(Choice, range(int(now[n]) + 1, int(most[n]) + 1)) for n in range(len(rows))}
        yield from (fix(n, choice.value) for n, choice in _first_to_pass(lever, rows, counts).items())
        return
    exact, larger = threshold(lever, rows)
    figures, built = {}, {}
    for n in np.flatnonzero(~np.isnan(exact)).tolist():
        need = Need(*lever[:3], now[n], exact[n], bool(larger[n]), lever.layout_in(rows[n]))
        figures[n] = [Choice(_rounded(exact[n], need.larger, lever.dim, system)), Choice(exact[n])]
        options = choices(need, stock, system)
        if options is not None and lever.dim == STRESS.dim:
            options = filter(partial(_is_within_range, lever.in_row(rows[n])), options)
        built[n] = figures[n] if options is None else options
    chosen = _first_to_pass(lever, rows, built)
    # An arrangement of bars is one way to provide an area, so the fix is still the area that is needed.
    least = _first_to_pass(lever, rows, {n: figures[n] for n in chosen if chosen[n].example and lever.name != "d_b"})
    for n, choice in chosen.items():
        value = (min if larger[n] else max)(least.get(n, choice).value, choice.value)
        yield fix(n, value, bool(larger[n]), choice.example)


def _is_within_range(lever: Lever, grade: Choice) -> bool:
    """Say whether a material's `grade` brings no new warning, as one beyond the range of a formula would."""
    try:
        before, after = (
            lever.recheck(np.zeros(1, np.intp), value).warnings for value in (lever.now, float(grade.value))
        )
    except CodecheckError:
        return False
    return len(after) <= len(before)


def _first_to_pass(lever: Lever, rows: Index, options: Mapping[int, Iterable[Choice]]) -> dict[int, Choice]:
    """Recheck the `options` of each place in `rows` in turn, and return the first that passes."""
    left, found = {n: islice(own, _MOST_CHOICES) for n, own in options.items()}, dict[int, Choice]()
    while tried := {n: choice for n, own in left.items() if (choice := next(own, None))}:
        passes, _ = lever.trial(rows[list(tried)], np.array([choice.value for choice in tried.values()], float))
        found |= {n: choice for (n, choice), passed in zip(tried.items(), passes, strict=True) if passed}
        left = {n: left[n] for n in tried if n not in found}
    return found


def _rounded(exact: float, upwards: bool, dim: int, system: UnitSystem) -> float:
    """Return `exact` to three figures in the reader's units."""
    shown = system.number(exact, dim)
    last_figure = 10.0 ** (math.floor(math.log10(shown)) - 2)
    return float((math.ceil if upwards else math.floor)(shown / last_figure) * last_figure * (exact / shown))
