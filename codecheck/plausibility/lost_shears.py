"""Doubts about shears that are far too small for the moments beside them, or for a beam's own weight."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from codecheck.calc.doubts import Doubt
from codecheck.model import Beam, Column
from codecheck.model.actions import Combination
from codecheck.units import FORCE, LENGTH, MOMENT

from .diagrams import PLANES, Named, is_balanced, share_along, values_in
from .statics import own_shear, small_moment
from .usual import doubt

LONGEST_SPECIMEN = 4000  # in mm; a shorter beam may be tested with no gravity load
# A moment changes by no more than the greater shear times the distance. Moments that come from two combinations may
# differ by twice that, and the shears may have been taken a little way from the face.
_MOST_CHANGE = 2.2


def about_the_shears(member: Beam | Column, named: Named) -> Iterator[Doubt]:
    """Yield a doubt for each plane in which a member's moment changes faster than its shears allow."""
    if not member.length or member.section.tendons:  # a tendon's moment may be listed without its shear
        return
    if isinstance(member, Beam) and member.shear and member.moment and min(member.moment) < 0 < max(member.moment):
        # Hogging at an end and sagging at midspan or the far end are at most a span apart.
        change, V = MOMENT(max(member.moment) - min(member.moment)), abs(member.shear)
        # A list of three that sags only in its middle is that of an end, midspan and the other end.
        is_in_order = len(member.moment) == 3 and max(member.moment[::2]) < 0
        if change > _MOST_CHANGE * V * member.length / (1 + is_in_order) + 10 * small_moment(member.section):
            yield doubt("shear", "Moments that differ by {} need far more shear than {}.", change, FORCE(V))
    groups = [rows for rows in named.values() if len(rows) > 1]
    for moment, shear in PLANES:
        found = (one for rows in groups for one in _too_steep(member, rows, moment, shear))
        if first := next(found, None):
            yield first


def _too_steep(member: Beam | Column, rows: Sequence[Combination], moment: str, shear: str) -> Iterator[Doubt]:
    moments: dict[float, list[float]] = {}
    shears: dict[float, float] = {}
    for row in rows:
        x, M, V = share_along(row), getattr(row, moment), getattr(row, shear)
        if M is not None:
            moments.setdefault(x, []).append(M)
        if V is not None and (V or row.at is not None or not row.midspan):  # a typed zero may mean "not needed"
            shears[x] = max(shears.get(x, 0), abs(V))
    if len(moments) < 2 or not shears:
        return
    slack = 0.1 * max(abs(M) for own in moments.values() for M in own) + 10 * small_moment(member.section)
    for (a, first), (b, second) in pairwise(sorted(moments.items())):
        if any(x not in shears for x in (a, b) if x in (0, 1)):
            continue
        # Two rows at one station may lie either side of a point moment, so only the gap between the ranges counts.
        change = max(min(first) - max(second), min(second) - max(first))
        if rows[0].at is None:
            change = max(abs(min(first) - min(second)), abs(max(first) - max(second)))
        V, distance = max(shears.get(x, max(shears.values())) for x in (a, b)), (b - a) * (member.length or 0)
        if change > _MOST_CHANGE * V * distance + slack:
            text = "The moment changes by {} over {}, which needs far more shear than {}."
            yield doubt(f"combinations.{shear}", text, MOMENT(change), LENGTH(distance), FORCE(V))


def about_its_own_weight(beam: Beam, named: Named) -> Iterator[Doubt]:
    """Yield a doubt if a full-size beam's design actions are less than its own weight gives."""
    if (beam.clear_span or 0) <= LONGEST_SPECIMEN or beam.section.tendons:
        return
    prefix, rows = "combinations." if beam.combinations else "", beam.combinations
    shears = values_in([beam, *(row for row in rows if share_along(row) in (0, 1))], "shear")
    V = max(map(abs, shears), default=0)
    M = max([0, *map(abs, beam.moment), *(abs(row.moment or 0) for row in rows)])
    at_midspan = own_shear(beam) * (beam.clear_span or 0) / 12  # with both ends fixed
    text = "{} is less than the {} from the beam's own weight."
    if shears and 0.6 * own_shear(beam) > V and not _is_held_along_its_span(beam, named):
        yield doubt(f"{prefix}shear", text, FORCE(V), FORCE(own_shear(beam)))
    elif 0 < M < 0.6 * at_midspan and not _is_held_along_its_span(beam, named):
        yield doubt(f"{prefix}moment", text, MOMENT(M), MOMENT(at_midspan))


def _is_held_along_its_span(beam: Beam, named: Named) -> bool:
    """Loads move a shear one way along a span. If it also moves back, a wall or the ground holds the beam up."""
    for rows in named.values():
        shears = [row.shear or 0 for row in sorted(rows, key=share_along)]
        steps = [b - a for a, b in pairwise(shears)]
        if len(steps) > 2 and min(max(steps), -min(steps)) > 0.1 * max(map(abs, shears)):
            return is_balanced(named, beam.length or 0)
    return False
