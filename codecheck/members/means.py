"""The steel that would mend a check whose own input is only a result of it, such as a strength or a distance."""

from collections.abc import Callable, Sequence

import numpy as np

from codecheck.calc import Result, Symbol
from codecheck.calc.buildable import closest_hoops
from codecheck.calc.grouping import Index, Numbers, for_each_row
from codecheck.calc.remedy import Lever, Means
from codecheck.model import Hoops, Section
from codecheck.units import AREA, NUMBER, Array

from .bending import Bending, MoreSteel, bar_layout, layouts
from .elements import AxialRange
from .hoops import FaceName, HoopSets
from .joint_loads import JointColumn
from .joints import Joints
from .legs import held_bars
from .sections import Sections
from .strength import Bent
from .theory import Theory

_MOST_LEGS = 16


def by_more_legs(result: Result, hoops: HoopSets, faces: tuple[FaceName, ...], gap: str = "bar_gap") -> Result:
    """Return a check of the `gap` ("bar_gap" or "leg_gap") on some `faces`, which more legs can mend.

    A leg holds a bar, so a face with too few bars gets no such fix.
    """

    def means(_: Lever) -> Means | None:
        if (sets := hoops.hoops) is None:
            return None
        both_ways = "left" in faces

        def widest(section: Section, own: Hoops, legs: int) -> float:
            along, across = max(own.legs, legs), max(own.legs_across, legs if both_ways else 0)
            held = held_bars(section, along + own.diamonds, across + own.diamonds, float(own.d_h))
            return float(max(getattr(getattr(held, face), gap) for face in faces))

        def gives(rows: Index, legs: Array) -> Array:
            trials = list(zip(hoops.section.index[rows], sets.index[rows], legs.astype(int).tolist(), strict=True))
            gaps = {one: widest(hoops.section.items[one[0]], sets.items[one[1]], one[2]) for one in set(trials)}
            return np.array([gaps[one] for one in trials])

        now = sets.numbers(lambda own: min(own.legs, own.legs_across) if both_ways else own.legs)
        meaning = "legs each way" if both_ways else "legs in one set"
        return Means("legs", meaning, NUMBER.dim, now, gives, {"most": _MOST_LEGS}, replaces=True)

    return result.with_means(("h_x", "s_w"), means)


def by_more_sets(result: Result, joint: Joints) -> Result:
    """Return a check of the area of a joint's hoops, which more sets of them can mend."""

    def means(area: Lever) -> Means | None:
        if not (joint.core_height.given and joint.hoops.s.given):
            return None
        height = joint.core_height.value
        closest = np.vectorize(closest_hoops)(joint.hoops.leg_area.value)
        now = area.layout.get("sets", height / joint.hoops.s.value)
        meaning = "sets of hoops between the beam's bars"
        return Means("sets", meaning, NUMBER.dim, now, lambda _, sets: sets, {"most": height // closest})

    return result.with_means(("A_jh",), means)


def by_more_column_bars(
    result: Result,
    columns: Sequence[JointColumn],
    theory: Theory,
    strength: Callable[[Sections, AxialRange, MoreSteel], Symbol] | None = None,
) -> Result:
    """Return a check of the strength of some `columns`, which more steel in each can mend.

    Args:
        result: the check, whose lever is the strength of one column or the sum for two.
        columns: the columns whose strengths it takes.
        theory: how the nominal strength is found.
        strength: gives a column's strength with a trial of more steel, if that is not the least nominal one.
    """

    def least(section: Sections, loads: AxialRange, trial: MoreSteel) -> Numbers:
        if strength:
            return for_each_row(strength(section, loads, trial).value, len(section))
        found = []
        for sagging in section.senses:
            for P in loads:
                bent = Bent(section, theory, sagging)
                solution = Bending(bent, P, trial=trial).rows.solve(bent.loads(P))
                found.append(np.where(solution.beyond(bent.loads(P)), 0, np.maximum(solution.moment, 0)))
        return np.asarray(np.min(found, axis=0))

    def means(_: Lever) -> Means | None:
        section = columns[0].section
        layout = layouts(section.each(lambda one: bar_layout(one, [bars for bars in one.layers if not bars.in_slab])))
        now = for_each_row(layout.pop("area"), len(section))
        # One arrangement cannot be named for two unlike columns.
        other = columns[-1].section
        alike = [section.items[a] is other.items[b] for a, b in zip(section.index, other.index, strict=True)]

        def gives(rows: Index, areas: Array) -> Array:
            trial = MoreSteel(True, areas / now[rows])
            each = [least(one.section.take(rows), _in_rows(one.loads, rows), trial) for one in columns]
            return for_each_row(sum(each, 0.0), len(rows))

        return Means("A_st", "area of the column's bars", AREA.dim, np.where(alike, now, 0), gives, layout)

    return result.with_means(("M_n", "sumM_c"), means)


def _in_rows(loads: AxialRange, rows: Index) -> AxialRange:
    ends = [end.renamed(end.name) for end in (loads.least, loads.most)]
    for end in ends:
        end.value = end.value[rows] if np.ndim(end.value) else end.value
    return AxialRange(*ends)
