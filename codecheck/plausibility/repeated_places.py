"""Doubts about a combination that has two rows at one place, and is no envelope."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from codecheck.calc.doubts import Doubt
from codecheck.members.rows import at_each_place
from codecheck.model import Beam, Column
from codecheck.model.actions import Combination
from codecheck.units import MOMENT

from .diagrams import PLANES, Named
from .statics import small_moment
from .usual import doubt

_A_JOINT = (
    "In {}, the moment steps by {} within the length, as at a joint. The hinges are then closer together than was "
    "taken; divide the member there."
)
_OF_THE_SECTION = 0.02  # times fc A h, about a lightly reinforced section's strength; a slab's mesh gives smaller steps
_LARGE_STEP = 0.3  # of the combination's greatest moment; a secondary beam's torsion gives much less


def about_repeated_places(member: Beam | Column, named: Named, length_key: str) -> Iterator[Doubt]:
    """Yield a doubt if a row seems to stand in place of an end's, or if the moment steps as it does at a joint."""
    ends = {row.end for row in member.combinations if row.end and row.at is None}
    for name, rows in named.items():
        places = at_each_place(rows)
        pairs = [own for own in places if len(own) == 2]
        has_a_lone_row = any(len(own) == 1 for own in places)
        for first, second in pairs if name else ():
            is_typed = first.at is None and (first.end or first.midspan) and first.name == name
            if is_typed and (lacking := ends - {row.end for row in rows}) and (has_a_lone_row or first == second):
                yield doubt("combinations", "{} has two rows at one place, and none for end {}.", name, min(lacking))
            elif has_a_lone_row and not is_typed and member.hinges:
                step = _step(first, second, rows, member)
                if step and (isinstance(member, Column) or _is_held_up(member, first.at)):
                    yield doubt(length_key, _A_JOINT, name, MOMENT(step))


def _is_held_up(beam: Beam, at: float | None) -> bool:
    """Say whether a beam hogs `at` a place, with its shear reversing there, as it does over a support."""
    rows: dict[str, list[Combination]] = defaultdict(list)
    for row in (row for row in beam.combinations if row.at == at):
        rows[row.name].append(row)
    least = 10 * small_moment(beam.section)
    return any(
        len(own) == 2
        and (own[0].shear or 0) * (own[1].shear or 0) < 0
        and all((row.moment or 0) < -least for row in own)
        for own in rows.values()
    )


def _step(first: Combination, second: Combination, rows: Sequence[Combination], member: Beam | Column) -> float:
    """Return the step in the moment between two rows at one place, or zero if it is too small to be a joint's."""
    section = member.section
    least = _OF_THE_SECTION * section.concrete.fc * section.A_g * section.depth
    for moment, _ in PLANES:
        step = abs((getattr(first, moment) or 0) - (getattr(second, moment) or 0))
        greatest = max(abs(getattr(row, key) or 0) for row in rows for key, _ in PLANES)
        if step > max(_LARGE_STEP * greatest, least):
            return step
    return 0.0
