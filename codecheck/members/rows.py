"""A member's `combinations`: the sets of actions that its rows give, and those that they imply between them."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from codecheck.model.actions import ACTIONS, Combination, LoadCase, actions_of

from .action_sets import BETWEEN, END_1, END_2, MIDDLE, UNPLACED, GivenSet, combination_in
from .diagrams import fits_a_uniform_load, moment_beyond


def sets_of(rows: Sequence[Combination], length: float | None) -> Iterator[GivenSet]:
    """Yield the actions of each row, and then those along the span of each combination that has a midspan row."""
    in_the_span = {combination_of(row) for row in rows if row.midspan} - {""}
    for row in rows:
        acts_at = MIDDLE if row.midspan else {None: END_1 | END_2, 1: END_1, 2: END_2}[row.end]
        if not row.midspan and combination_of(row) not in in_the_span:
            acts_at |= UNPLACED
        yield GivenSet(row.name, actions_of(row), acts_at, at=row.at)
    for name, (firsts, middles, lasts) in rows_by_place(rows).items():
        if middles and (firsts or lasts):
            places = [_extremes(own) for own in (firsts, middles, lasts) if own]
            diagrams = list(product(*places))
            if not lasts:
                diagrams = [(end, middle, _other_end(end, middle, length)) for end, middle in diagrams]
            elif not firsts:
                diagrams = [(_other_end(end, middle, length), middle, end) for middle, end in diagrams]
            diagrams = _in_equilibrium(diagrams, length) or [*diagrams, *_swaying(firsts, lasts)]
            for n, three in enumerate(diagrams, 1):
                yield from _along(f"{name or 'unnamed rows'} ({n})" if len(diagrams) > 1 else name, three)


def combination_of(row: Combination) -> str:
    """An export's rows are each named for their station too."""
    return row.name if row.at is None else combination_in(row.name)


def at_each_place(rows: Iterable[Combination]) -> list[list[Combination]]:
    """Return one combination's `rows` in a list for each place. An export's rows have their station in their name."""
    places: dict[Hashable, list[Combination]] = {}
    for row in rows:
        places.setdefault((row.name, row.end, row.midspan, row.at), []).append(row)
    return list(places.values())


def rows_by_place(rows: Sequence[Combination]) -> dict[str, list[list[Combination]]]:
    """Return the rows of each name that act at end 1, at midspan and at end 2, without those that give `at`."""
    named: dict[str, list[list[Combination]]] = {}
    for row in rows:
        if row.at is None:
            for place in (1,) if row.midspan else {None: (0, 2), 1: (0,), 2: (2,)}[row.end]:
                named.setdefault(row.name, [[], [], []])[place].append(row)
    return named


def _other_end(end: Combination, middle: Combination, length: float | None) -> Combination:
    """Return the end that was not given, under a uniform load. Without the shears, the beam is taken as symmetric."""
    if not length or end.moment is None or middle.moment is None or end.shear is None or middle.shear is None:
        return end
    # With this sign, the shear is the slope of the moment away from the given end.
    sign = 1 if (middle.moment - end.moment) * (end.shear + middle.shear) >= 0 else -1
    moment = moment_beyond(end.moment, (sign * end.shear, sign * middle.shear), length / 2, length)
    return end.changed(moment=moment, shear=2 * middle.shear - end.shear)


def in_order(row: Combination) -> list[tuple[bool, float]]:
    """Return a key by which rows sort the same, in whatever order they were typed."""
    return [(value is None, value or 0) for value in actions_of(row)]


def _extremes(rows: Sequence[Combination]) -> list[Combination]:
    """Return the rows of one place that have the least and the greatest moment and shear.

    Where several rows share a name and a place, nothing says which go together, so the extremes are paired every way.
    """
    rows = sorted(rows, key=in_order)
    bent = [row for row in rows if row.moment is not None] or rows
    chosen = [pick(bent, key=lambda row: row.moment or 0) for pick in (min, max)]
    chosen += (pick(rows, key=lambda row: row.shear or 0) for pick in (min, max))
    return list({tuple(in_order(row)): row for row in chosen}.values())


def _in_equilibrium(diagrams: list[tuple[Combination, ...]], length: float | None) -> list[tuple[Combination, ...]]:
    """Return the `diagrams` whose shears show that their rows go together, if those use every row."""

    def fits(three: Sequence[Any]) -> bool:
        moments, shears = [row.moment for row in three], [row.shear for row in three]
        return None not in (*moments, *shears) and fits_a_uniform_load(moments, shears, length or 0)

    fitting = list(filter(fits, diagrams)) if length and len(diagrams) > 1 else []
    used, given = ({(n, id(row)) for three in own for n, row in enumerate(three)} for own in (fitting, diagrams))
    return diagrams if len(diagrams) == 1 else fitting if used == given else []


def _swaying(firsts: Sequence[Combination], lasts: Sequence[Combination]) -> Iterator[tuple[Combination, ...]]:
    """Yield the diagrams of the earthquake alone, where an envelope's end moments reverse.

    An envelope may not show its lightest gravity load, under which the span is bent most like this.
    """
    for ends, (one, other) in ((firsts, (1, -1)), (lasts, (-1, 1))):
        moments = [row.moment for row in ends if row.moment is not None]
        if moments and min(moments) < 0 < max(moments):
            half = (min(moments) - max(moments)) / 2
            yield tuple(Combination.model_construct(moment=sign * half) for sign in (one, 0, other))


def _along(label: str, three: Sequence[Combination]) -> Iterator[GivenSet]:
    lists = {action: tuple(getattr(row, action) for row in three) for action in ACTIONS}
    along: dict[str, Any] = {action: values for action, values in lists.items() if None not in values}
    if "moment" in along:
        middle = tuple(along[action][1] if action in along else None for action in ACTIONS)
        yield GivenSet(label, middle, BETWEEN, along=LoadCase.model_construct(**along))
