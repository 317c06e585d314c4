"""Finds a moment that peaks between the rows of a combination, where no diagram is drawn through those rows."""

from collections import defaultdict
from collections.abc import Sequence

from codecheck.model import Beam, Column
from codecheck.model.actions import Combination
from codecheck.units import MOMENT

from .action_sets import END_1, END_2, combination_in
from .elements import Place
from .sections import negligible_size

_SHEAR_OF = {"moment": "shear", "moment_y": "shear_y"}
_HIGHER = 1.02  # a peak that is less than this many times the greatest given moment needs no row
_STEADY = 0.1  # the share by which a steady shear may differ from the slope between the end moments


def unseen_peak(member: Beam | Column, *moments: str) -> list[Place]:
    """Return a place that asks for a row, if a shear changes sign between two rows and one of these `moments` peaks."""
    rows: dict[str, list[Combination]] = defaultdict(list)
    for row in member.combinations:
        rows[combination_in(row.name)].append(row)
    for name, own in sorted(rows.items()):
        # Rows that share a place are an envelope's, whose shears do not go with their moments.
        if len({(row.name, row.end, row.midspan, row.at) for row in own}) == len(own) > 1:
            for moment in moments:
                if _peaks_between(member, own, moment):
                    lacks = f"a row of {name or 'the combinations'} where its {_SHEAR_OF[moment]} is zero"
                    return [Place("peak", member.section, "span", 0.5, END_1 | END_2, takes_shear=False, lacks=lacks)]
    return []


def _peaks_between(member: Beam | Column, rows: Sequence[Combination], moment: str) -> bool:
    pairs = [(getattr(row, _SHEAR_OF[moment]), getattr(row, moment)) for row in rows]
    pairs = [(V, M) for V, M in pairs if V is not None and M is not None]
    up = min((pair for pair in pairs if pair[0] >= 0), default=None)
    down = max((pair for pair in pairs if pair[0] <= 0), default=None)
    if not (up and down and up[0] and down[0]):
        return False
    length, fall = member.length or 10 * member.section.depth, up[0] - down[0]
    slopes = (abs(up[1] + sign * down[1]) / length for sign in (1, -1))
    is_even = abs(up[0] + down[0]) < _STEADY * fall / 2
    if len(pairs) == 2 and is_even and any(abs(slope / up[0] - 1) < _STEADY for slope in slopes):
        return False  # a steady shear, given as the forces on the two ends
    V, M = min(up, down, key=lambda pair: abs(pair[0]))
    rise = V**2 / fall * length / (len(pairs) - 1) / 2
    greatest = max(abs(M) for _, M in pairs)
    return bool(abs(M) + rise > _HIGHER * greatest + negligible_size(member.section, MOMENT.dim))
