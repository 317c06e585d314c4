"""Doubts about beams and columns."""

from collections.abc import Iterable, Iterator, Sequence

from codecheck.calc.doubts import Doubt
from codecheck.members.diagrams import at_three_points
from codecheck.model import Beam, Column
from codecheck.model.members import Transfer
from codecheck.model.sections import Section
from codecheck.units import FORCE, MOMENT

from .axial_load import about_design_loads, about_gravity, about_one_combination
from .column_joints import about_its_joints
from .combination_names import about_the_names, about_the_types, names_an_earthquake
from .diagrams import Diagram, Named, by_combination, by_place, diagrams_of
from .flipped_moments import about_flipped_moments
from .lost_moments import about_column_moments
from .lost_rows import about_lost_rows
from .lost_shears import LONGEST_SPECIMEN, about_its_own_weight, about_the_shears
from .lost_zeros import about_lost_zeros
from .repeated_places import about_repeated_places
from .statics import (
    about_a_lone_shear,
    about_design_actions,
    about_load_cases,
    about_the_sense,
    own_shear,
    small_moment,
)
from .stations import about_stations
from .usual import LONGEST_BEAM, LONGEST_COLUMN, doubt


def about_beam(beam: Beam) -> Iterable[Doubt]:
    named = by_combination(beam)
    diagrams = list(diagrams_of(beam, named))
    return _first_of_each_key(*_about_a_beam(beam, named, diagrams), *about_lost_zeros(beam, diagrams))


def about_column(column: Column) -> Iterable[Doubt]:
    named = by_combination(column)
    return _first_of_each_key(*_about_a_column(column, named), *about_lost_zeros(column, diagrams_of(column, named)))


def _first_of_each_key(*doubts: Doubt) -> Iterable[Doubt]:
    """Several rules may see one slip, and the first speaks for all."""
    first: dict[str, Doubt] = {}
    for one in doubts:
        first.setdefault(one.key, one)
    return first.values()


def _about_a_beam(beam: Beam, named: Named, diagrams: Sequence[Diagram]) -> Iterator[Doubt]:
    yield from _about_the_member(beam, named, "clear_span", LONGEST_BEAM)
    is_given = beam.gravity_shear is not None and (beam.gravity_shear or (beam.clear_span or 0) > LONGEST_SPECIMEN)
    if is_given and abs(beam.gravity_shear or 0) < 0.6 * own_shear(beam):
        text = "{} is less than the {} from the beam's own weight."
        yield doubt("gravity_shear", text, beam.gravity_shear, FORCE(own_shear(beam)))
    if beam.loads:
        yield from _about_the_dead_load(beam)
    elif beam.combinations:
        rows = [row for row in beam.combinations if row.moment is not None]
        first, middle, last = ([row.moment or 0 for row in place] for place in by_place(rows))
        yield from about_the_sense("combinations.moment", [first, last], middle, beam.section)
        yield from about_stations(beam, named)
    if beam.gravity_shear is not None and beam.hinges:
        yield from _about_the_gravity_shear(beam, named, abs(beam.gravity_shear))
    if not beam.hinges:
        yield from _about_the_hinges(beam)
    yield from about_flipped_moments(beam, diagrams)
    yield from about_its_own_weight(beam, named)
    if beam.transfer:
        yield from about_transfer(beam.transfer, beam.section, "transfer")
    if beam.tendon_slope > 0.4:
        yield doubt(
            "tendon_slope", "A slope of {} is very steep. Give the rise over the run.", f"{beam.tendon_slope:g}"
        )


def _about_a_column(column: Column, named: Named) -> Iterator[Doubt]:
    yield from _about_the_member(column, named, "clear_height", LONGEST_COLUMN)
    yield from about_column_moments(column, named)
    yield from about_its_joints(column)
    if column.loads:
        yield from about_gravity(column.loads, column.section, column.length)
    elif column.combinations:
        loads = [row.axial_load for row in column.combinations if row.axial_load is not None]
        yield from about_design_loads("combinations.axial_load", loads, column.section, column.length)
        yield from (one for rows in named.values() for one in about_one_combination(rows, column))
        lone = [row.shear_y or 0 for row in column.combinations if row.moment is not None and row.moment_y is None]
        yield from about_a_lone_shear("combinations.moment_y", lone, column)
    else:
        yield from about_design_loads("axial_load", column.axial_load or (), column.section, column.length)
        if column.shear_y and column.moment and column.moment_y is None:
            yield from about_a_lone_shear("moment_y", [column.shear_y], column)


def about_transfer(transfer: Transfer, section: Section, key: str) -> Iterator[Doubt]:
    if transfer.fci > 1.01 * section.concrete.fc:
        yield doubt(f"{key}.fci", "{} is more than the concrete's final strength.", transfer.fci)


def about_the_ductility(ductility: float | None) -> Iterator[Doubt]:
    if ductility and ductility < 1:
        yield doubt("curvature_ductility", "A ductility is the curvature over that at yield, so it is at least 1.")


def _about_the_member(member: Beam | Column, named: Named, key: str, longest: float) -> Iterator[Doubt]:
    section, length = member.section, member.length
    if length and length > longest * section.depth:
        yield doubt(key, "{} is {} times the section's depth.", length, round(length / section.depth))
    elif length and length < section.depth / 2:
        yield doubt(key, "{} is less than half of the section's depth.", length)
    elif length and section.hoops and section.hoops.length and section.hoops.length > 2 * length:
        yield doubt("section.hoops.length", "{} is far longer than the member.", section.hoops.length)
    yield from about_the_ductility(member.curvature_ductility)
    if member.loads:
        yield from about_load_cases(member, member.loads)
        yield from about_the_types(member.loads)
    elif member.combinations:
        yield from about_design_actions(member, named)
        yield from about_the_names(member, named)
        yield from about_lost_rows(member, named)
        yield from about_repeated_places(member, named, key)
    else:
        yield from about_design_actions(member, named)
    yield from about_the_shears(member, named)


def _about_the_gravity_shear(beam: Beam, named: Named, given: float) -> Iterator[Doubt]:
    """Only gravity makes a beam's shear vary along it, or exceed the shear that its end moments need."""
    at_ends, in_span = [abs(beam.shear or 0)], list[float]()
    for row in beam.combinations:
        if row.shear is not None:
            (in_span if row.midspan else at_ends).append(abs(row.shear))
    sizes = ([abs(row.shear) for row in rows if row.name and row.shear is not None] for rows in named.values())
    implied = max((max(own) - min(own) for own in sizes if own), default=0)
    if in_span:
        implied = max(implied, max(at_ends) - max(in_span))
    moments = [*beam.moment, *(row.moment for row in beam.combinations if row.moment is not None)]
    unexplained = max(at_ends) - 2 * max(map(abs, moments)) / beam.length if moments and beam.length else 0
    if given < 0.4 * implied:
        text = "{} is far below the {} that the combinations imply."
        yield doubt("gravity_shear", text, FORCE(given), FORCE(implied))
    elif given < 0.6 * unexplained:
        text = "{} is far below the {} of shear that the moments cannot explain."
        yield doubt("gravity_shear", text, FORCE(given), FORCE(unexplained))


def _about_the_hinges(beam: Beam) -> Iterator[Doubt]:
    """A beam that takes much of the earthquake in an elastic analysis will yield when the building does."""
    sway = gravity = 0.0
    if loads := beam.loads:
        sway = max((abs(M) for case in loads.of_type("E").values() for M in case.moment), default=0)
        gravity = sum(max(map(abs, case.moment), default=0) for case in loads.of_type("D").values())
    for place in by_place([row for row in beam.combinations if names_an_earthquake(row.name)])[::2]:
        moments = [row.moment or 0.0 for row in place] or [0.0]
        if (half_range := (max(moments) - min(moments)) / 2) > sway:
            sway, gravity = half_range, abs(max(moments) + min(moments)) / 2
    if sway > max(gravity / 2, 10 * small_moment(beam.section)):
        yield doubt("hinges", "The beam is said not to hinge, yet the earthquake bends it by {}.", MOMENT(sway))


def _about_the_dead_load(beam: Beam) -> Iterator[Doubt]:
    assert beam.loads is not None
    dead = beam.loads.of_type("D")
    V = sum(max(map(abs, case.shear), default=0) for case in dead.values())
    if 0 < V < 0.6 * own_shear(beam):
        text = "{} is less than the {} from the beam's own weight."
        yield doubt(f"loads.{next(iter(dead))}.shear", text, FORCE(V), FORCE(own_shear(beam)))
    if beam.service_moment:
        cases = [case for letter in ("D", "L", "prestress") for case in beam.loads.of_type(letter).values()]
        sums = map(sum, zip(*(at_three_points(case.moment) for case in cases), strict=True))
        for given, found in zip(at_three_points(beam.service_moment), sums, strict=False):
            if abs(found) > 0.02 * max(map(abs, beam.service_moment)) and given / found < 0.9:
                yield doubt("service_moment", "{} stands where the load cases give {}.", MOMENT(given), MOMENT(found))
