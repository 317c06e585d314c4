"""A member's actions, gathered by combination and by place. They are gathered once, and every rule shares them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from codecheck.members.action_sets import combination_in
from codecheck.model import Beam, Column
from codecheck.model.actions import Combination
from codecheck.model.base import listed

Named: TypeAlias = Mapping[str, Sequence[Combination]]  # rows, by the name of their combination
ByPlace: TypeAlias = Sequence[Sequence[float]]  # the values at end 1, at midspan and at end 2
PLANES = (("moment", "shear"), ("moment_y", "shear_y"))
_STATION = re.compile(r" at (\d+(?:\.\d+)?) m$")  # as an export's rows are named


class Diagram(NamedTuple):
    """The moments and shears of one load case or combination, in one plane.

    Attributes:
        key: the path of the moments, such as "loads.D.moment".
        name: what a message calls it. It is empty for design actions, which have no name.
        moments: those at each place. An envelope has several at a place, and a place may have none.
        shears: likewise.
        letter: the type of a load case, such as "D". It is empty for a combination.
        has_others: true if the combination has rows at other places too.
    """

    key: str
    name: str
    moments: ByPlace
    shears: ByPlace
    letter: str = ""
    has_others: bool = False

    def together(self) -> tuple[list[float], list[float]]:
        """Return the moments and shears if both ends, and perhaps midspan, have one of each. If not, return none."""
        counts = list(map(len, self.moments))
        if counts not in ([1, 0, 1], [1, 1, 1]) or counts != list(map(len, self.shears)):
            return [], []
        return [M for own in self.moments for M in own], [V for own in self.shears for V in own]


def values_in(sets: Iterable[Any], action: str) -> list[float]:
    """Return each value of one `action`, such as "shear", that is given in `sets`: cases, rows or an element itself."""
    return [value for one in sets for value in listed(getattr(one, action)) if value is not None]


def largest_in(sets: Iterable[Any], action: str) -> float:
    """Return the greatest size of one `action` in `sets`, which is zero if none gives it."""
    return max(map(abs, values_in(sets, action)), default=0.0)


def by_combination(member: Beam | Column) -> Named:
    """Return the rows of each named combination. Those with no name are taken together."""
    named: dict[str, list[Combination]] = {}
    for row in member.combinations:
        named.setdefault(combination_in(row.name), []).append(row)
    return named


def by_place(rows: Sequence[Combination]) -> list[list[Combination]]:
    """Return the rows at end 1, at midspan and at end 2."""
    first, last = ([row for row in rows if row.end == end or row.at == end - 1] for end in (1, 2))
    return [first, [row for row in rows if row.midspan or row.at == 0.5], last]


def share_along(row: Combination) -> float:
    """Return the share of the length at which a row acts. One that names no place is taken at end 1."""
    return row.at if row.at is not None else 0.5 if row.midspan else float(row.end == 2)


def is_balanced(named: Named, length: float) -> bool:
    """Say whether, in every combination, the shears give the change of moment from each station to the next.

    Such rows agree with each other, even if the moment is steady or something takes it away between the ends.
    """
    slack = 0.02 * max((abs(row.moment or 0) for rows in named.values() for row in rows), default=0)
    for name, rows in named.items():
        stations = sorted(
            ((_distance(row, length), row.moment or 0, row.shear or 0) for row in rows), key=itemgetter(0)
        )
        steps = [(b[0] - a[0], b[1] - a[1], (a[2] + b[2]) / 2) for a, b in pairwise(stations) if b[0] > a[0]]
        # Equal and opposite shears of any size would fit equal moments at two ends.
        if not (name and steps) or (len(steps) == 1 and stations[0][2] * stations[-1][2] <= 0):
            return False
        if any(abs(abs(change) - abs(V) * step) > 0.1 * abs(change) + slack for step, change, V in steps):
            return False
    return bool(named)


def _distance(row: Combination, length: float) -> float:
    found = _STATION.search(row.name)
    return 1000 * float(found[1]) if found else share_along(row) * length


def diagrams_of(member: Beam | Column, named: Named) -> Iterator[Diagram]:
    """Yield the diagrams of a `member` that have a moment at both ends. `named` are its combinations."""
    planes = PLANES if isinstance(member, Column) else PLANES[:1]
    if loads := member.loads:
        for name, case in loads.cases.items():
            for moment, shear in planes:
                if len(given := getattr(case, moment)) > 1:
                    moments, shears = _placed(given), _placed(getattr(case, shear))
                    yield Diagram(f"loads.{name}.{moment}", "this case", moments, shears, loads.letter_of(name))
    elif isinstance(member, Column) and len(member.moment) == 2:
        yield Diagram("moment", "", _placed(member.moment), ((), (), ()))
    for name, rows in named.items():
        places = by_place(rows)
        if isinstance(member, Column) and name and len(rows) == 2 and not any(places):
            places = [[rows[0]], [], [rows[1]]]  # they are taken as its ends
        for moment, shear in planes:
            moments, shears = _given(moment, places), _given(shear, places)
            if moments[0] and moments[2]:
                has_others = len(rows) != sum(map(len, places))
                yield Diagram(f"combinations.{moment}", name, moments, shears, has_others=has_others)


def _placed(values: Sequence[float]) -> ByPlace:
    return values[:1], values[1:-1], values[-1:]


def _given(action: str, places: Sequence[Sequence[Combination]]) -> ByPlace:
    return [values_in(rows, action) for rows in places]
