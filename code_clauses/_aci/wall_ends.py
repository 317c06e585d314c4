"""What both editions ask about the ends of a special wall: whether the stress needs a boundary, and up to where."""

from collections.abc import Iterator

from codecheck.calc import Provision, Result, Symbol, given, holds, not_applicable, not_checked, step
from codecheck.calc.derivation import missing_keys
from codecheck.calc.expression import Input
from codecheck.calc.presentation import asking_for
from codecheck.members.hoops import HoopSets
from codecheck.members.many import known
from codecheck.members.sections import Sections
from codecheck.members.wall_actions import elastic_stress
from codecheck.members.wall_parts import Ends
from codecheck.members.walls import Walls, WallStations
from codecheck.model.walls import StructuralWall
from codecheck.units import STRESS

from .wall_rules import Clause

_UP_TO_LOW_STRESS = (
    "The close hoops must go on until the stress is below 0.15 f′c. Leave out hoops.length, and describe the wall "
    "above them as a part of its own."
)


def _stands_on_hoops(wall: StructuralWall) -> bool:
    below = wall.below
    if below is None:
        return False
    return any(zone.hoops for _, zone in below.named_zones) or any(one and one.hoops for one in below.flanges)


def stress_and_limit(at: WallStations, end: Ends, provision: Provision) -> tuple[Symbol, Symbol]:
    """Return the compression at an end, and that above which it needs a boundary.

    A boundary that has begun goes on to a lower stress, and one is taken to have begun if the part below has hoops.
    """
    fc = given("fc", at.element.fc, STRESS, "concrete cylinder strength")
    if at.element.models.same(_stands_on_hoops):
        limit = step("f_lim", 0.15 * fc, "stress down to which the boundary of the part below goes on", provision)
    else:
        limit = step("f_lim", 0.2 * fc, "stress that needs a boundary", provision)
    return elastic_stress(at, end), limit


def with_steps(result: Result, *steps: Symbol) -> Result:
    """Return `result` with the `steps` that say why it applies, or why it does not."""
    return Result(result.working._replace(also=(*result.working.also, *steps)), None, result.location, result.case)


def unless_needed(clause: Clause, measure: Symbol, limit: Symbol) -> Result | None:
    """Return the result for an end whose `measure` is not known to reach the `limit`, and else None."""
    if not (known(measure) and known(limit)):
        return not_checked(clause, asking_for(missing_keys([measure, limit])))
    if holds(measure > limit):
        return None
    return with_steps(not_applicable(clause, "No special boundary is needed."), measure, limit)


def has_hoops(flange: Sections) -> bool:
    return flange.same(lambda one: bool(one.hoops))


def hooped_flanges(wall: Walls, end: Ends) -> list[Sections]:
    """Return the flanges, if this end is their tip and has no zone, and each has hoops across its whole width."""
    if not wall.across or end.zone is not None or end.flange is not None:
        return []
    flanges = [edge.flange for edge in Walls(wall.batch, wall.owners).edges if edge.flange is not None]
    return flanges if all(map(has_hoops, flanges)) else []


def height_by_stress(clause: Clause, wall: Walls, hoops: HoopSets) -> Iterator[Result]:
    """Yield a doubt if close hoops that the stress needs stop below the top, where the stress is not known."""
    if hoops.vary and not holds(Input.of(wall.level + hoops.length) >= wall.h_w):
        yield not_checked(clause, _UP_TO_LOW_STRESS)
